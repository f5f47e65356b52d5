"""Problems in CSV files and workbooks."""

import openpyxl
import pytest
from helpers import data, prose

SMALL = "supply = [50, 70]\ndemand = [40, 40, 40]\ncosts = [[9, 1, 3], [4, 5, 8]]\n"


TABLES = {
    "labelled": ",B1,B2,B3,supply\nA1,9,1,3,50\nA2,4,5,8,70\ndemand,40,40,40,\n",
    "bare": "9,1,3,50\n4,5,8,70\n40,40,40\n",
    "corner": "9\t1\t3\t50\n4\t5\t8\t70\n40\t40\t40\t120\n",
    "numbered": "from/to,1,2,3,Supply\n1,9,1,3,50\n2,4,5,8,70\nDEMAND,40,40,40,120\n",
    "german": "Aufgabe 3;;;;\n;;;;\n;Köln;Bonn;Ulm;VORRAT\nW 1;9,0;1;3;50\n\nW 2;4;5;8;70\nNachfrage;40;40;40;\n",
    "indented": ",,,,,\n,,B1,B2,B3,a_i\n,A1,9,1,3,50\n,A2,4,5,8,70\n,b_j,40,40,40\n,,\n,Source: sheet 2\n",
    "margins first": ",supply,B1,B2,B3\ndemand,,40,40,40\nA1,50,9,1,3\nA2,70,4,5,8\n",
    "turned": ",A1,A2,demand\nB1,9,4,40\nB2,1,5,40\nB3,3,8,40\nsupply,50,70\n",
    "blanks": "   B1 B2 B3 supply\nA1  9  1  3 50\nA2  4  5  8 70\ndemand 40 40 40\n",
    "demand above": "Bedarf;40;40;40;\n;B1;B2;B3;Angebot\nA1;9;1;3;50\nA2;4;5;8;70\n",
    "no corner": "B1,B2,B3,supply\nA1,9,1,3,50\nA2,4,5,8,70\ndemand,40,40,40\n",
    "no row labels": "B1,B2,B3,supply\n9,1,3,50\n4,5,8,70\n40,40,40,\n",
}


@pytest.mark.parametrize("layout", TABLES)
def test_tables_as_people_save_them(cli, write, layout):
    for encoding in ("utf-8-sig", "cp1252", "utf-16"):
        file = write("t.csv", TABLES[layout].replace("\n", "\r\n").encode(encoding))
        result = data(cli("solve", file, "--format", "json"))
        assert result["amounts"] == [["0", "10", "40"], ["40", "30", "0"]]
    assert data(cli("solve", "-", "--format", "json", input=TABLES[layout]))["objective"] == "440"


def test_a_workbook(cli):
    book = openpyxl.Workbook()
    for row in (
        ["Plan"],
        [],
        ["", "X", "Y", "Supply"],
        ["P", 1 / 3, "-", 3],
        ["Q", 2, 1.5, 4],
        ["Demand", 3, 4, 7],
    ):
        book.active.append(row)
    book.save("t.xlsx")
    assert data(cli("solve", "t.xlsx", "--format", "json"))["objective"] == "7"


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        (
            "t.csv",
            TABLES["labelled"].replace("4,5,8", "4,,8"),
            "Row 3, column 3: The cell is empty",
        ),
        ("t.csv", TABLES["labelled"].replace("4,5,8", "4,5 €,8"), "`5 €` is not a number"),
        ("t.csv", TABLES["labelled"].replace(",70", ",-70"), "must not be negative"),
        ("t.csv", TABLES["labelled"].replace("A2", "A1"), "`A1` stands twice"),
        ("t.csv", ",B1,B2,supply\nA1,9,1,50\nA2,4,5,70\n", "row of demands is missing"),
        ("t.csv", "1,2\n3,4\n", "Add `--kind`"),
        ("t.csv", "\n\n", "empty"),
        ("t.toml", SMALL, "`kind` is missing"),
        ("t.toml", 'kind = "transprot"\n' + SMALL, "Did you mean `transport`"),
        ("t.toml", 'kind = "transport"\nsorces = []\n' + SMALL, "Did you mean `sources`"),
        ("t.toml", 'kind = "transport"\n' + SMALL.replace("4, 5, 8", "4, 5"), "`costs[2]`"),
    ],
)
def test_a_bad_table_is_named(cli, write, name, text, said):
    assert said in prose(cli("solve", write(name, text), status=2).stderr)


@pytest.mark.parametrize(
    ("text", "options", "kind", "objective"),
    [
        ("4,1\n2,3\n", ["--kind", "assignment"], "assignment", "3"),
        (",1,2\n1,4,1\n2,2,3\n", ["--kind", "assignment"], "assignment", "3"),
        ("Assignment for most profit\n,a,b\nP,4,1\nQ,2,3\n", [], "assignment", "7"),
        ("Zuordnung\n;a;b\nP;-;1,5\nQ;2;x\n", [], "assignment", "7/2"),
        ("assignment,a,b,Total\nP,4,1,5\nQ,2,3,5\nTotal,6,4,10\n", [], "assignment", "3"),
        ("assignment: minimise lost profit\n,a,b\nP,4,1\nQ,2,3\n", [], "assignment", "3"),
        ("payoff,left,right\nup,4,1\ndown,2,3\n", [], "game", "5/2"),
    ],
)
def test_other_kinds_of_table(cli, write, text, options, kind, objective):
    result = data(cli("solve", write("t.csv", text), *options, "--format", "json"))
    assert (result["kind"], result["objective"]) == (kind, objective)


@pytest.mark.parametrize(
    ("cost", "amount", "objective"),
    [
        ("1,5", "1.200", "1800"),
        ("1.5", "1,200", "1800"),
        ("2", "1 200", "2400"),
        ("1,125", "1.000,0", "1125"),
    ],
)
def test_the_tables_other_numbers_tell_its_decimal_mark(cli, write, cost, amount, objective):
    file = write("t.csv", f";B;supply\nA;{cost};{amount}\ndemand;{amount}\n")
    assert data(cli("solve", file, "--format", "json"))["objective"] == objective


def test_a_mark_that_may_group_digits_is_not_guessed(cli, write):
    file = write("t.csv", ";B;Angebot\nA;2;1.200\nBedarf;1.200\n")
    assert "could be 1200" in prose(cli("solve", file, status=2).stderr)


def test_a_file_in_two_encodings_keeps_its_names(cli, write):
    file = write("t.csv", ",Köln,supply\n".encode() + "Düren,2,1\ndemand,1\n".encode("cp1252"))
    assert "Düren → Köln" in cli("solve", file).stdout
