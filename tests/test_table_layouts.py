"""Tables as courses keep them: each is read as it was meant, or refused with its cause."""

import gzip

import pytest
from helpers import data, prose


def solved(cli, write, text, *options, name="t.csv"):
    return data(cli("solve", write(name, text), *options, "--format", "json"))


def refusal(cli, write, text, *options, name="t.csv"):
    return prose(cli("solve", write(name, text), *options, status=2).stderr)


def said(result):
    return " ".join(warning["message"] for warning in result["warnings"])


ORDER = {"P": "0", "Q": "3", "R": "3", "S": "9"}


@pytest.mark.parametrize(
    "text",
    [
        "Vorgang;Dauer;Nachfolger\nP;3;Q, R\nQ;6;S\nR;2;S\nS;4;-\n",
        "task,duration,Immediate successors\nP,3,Q,R\nQ,6,S\nR,2,S\nS,4,End\n",
        "task;duration;followed by\nP;3;Q and R\nQ;6;S\nR;2;S\nS;4\n",
        "task;predecessors;successors;duration\nP;-;Q R;3\nQ;P;S;6\nR;P;S;2\nS;Q R;-;4\n",
        "task;predecessors;Danach;duration\nP;-;Q R;3\nQ;P;S;6\nR;P;S;2\nS;Q R;-;4\n",
        "Tâche;Durée (jours);Prédécesseurs\nP;3;\nQ;6;P\nR;2;P\nS;4;Q+R\n",
        "Czynność;Czas;Predecessors\nP;3;\nQ;6;P\nR;2;P\nS;4;Q,R\nOgółem;15\n",
        "Task;Activity time (days);Activities immediately preceding\nP;3;-\nQ;6;P\nR;2;P\nS;4;Q,R\n",
        "Activity;Sign;Weeks;after\ndig;P;3;-\nbuild;Q;6;P\nwire;R;2;P\npaint;S;4;Q,R\n",
        "task;normal time;crash time;after\nP;3;2;-\nQ;6;5;P\nR;2;1;P\nS;4;4;Q,R\n",
        "name duration after\nP 3 -\nQ 6 P\nR 2 P\nS 4 Q, R\n",
        "Task  Time in days  Immediate predecessors\nP     3    -\nQ     6    P\nR     2    P\nS     4    Q R\n",
        "| Task | Days | After |\n|---|--:|---|\n| **P** | 3 | - |\n| Q | 6 | P |\n| R | 2 | P |\n| S | 4 | Q, R |\n",
        "\\begin{tabular}{lrl}\nTask & Days & After \\\\ \\hline\nP & 3 & -- \\\\\nQ & 6 & P \\\\\nR & 2 & P \\\\\nS & 4 & $Q, R$\n\\end{tabular}",
    ],
)
def test_a_projects_order_however_it_is_given(cli, write, text):
    result = solved(cli, write, text, name="t.txt")
    assert {k: a["earliest_start"] for k, a in result["activities"].items()} == ORDER


@pytest.mark.parametrize(
    ("text", "objective"),
    [
        ("Activity,Duration\n1-2,4\n1-3,1\n2-4,1\n3-4,1\n", "5"),
        ("Vorgang;Pfeil;Dauer\nA;(1,2);4\nB;(1,3);1\nC;(2,4);1\nD;(3,4);1\n", "5"),
        ("Faaliyet,Süre\na→b,4\na→c,1\nb→d,1\nc→d,1\n", "5"),
        ("Activity,to,tm,tp\n1-2,1,1,7\n2-3,1,4,7\n", "6"),
        ("Activity,worst,best,usual\n1-2,7,1,1\n2-3,7,1,4\n", "6"),
    ],
)
def test_activities_named_by_their_events(cli, write, text, objective):
    assert solved(cli, write, text)["objective"] == objective


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Nr;Dauer;Folgt\nP;3;-\nQ;6;P\nR;2;P\n", "`Folgt` holds activities"),
        ("Nr;Dauer;Warunek\n1;3;\n2;6;1\n3;2;1\n", "Head it `predecessors` or `successors`"),
        ("Задача;Срок;Связи\nP;3;-\nQ;6;P\nR;2;P,Z\nS;1;Q\n", "`Связи` holds activities"),
        ("task;days;after;also\nP;3;;\nQ;6;P;\nR;2;P;Q\n", "`also` holds activities"),
        ("task;days;Od;Do\nP;3;1;2\nQ;6;2;3\nR;2;2;4\n", "No column gives the order"),
        ("task;Czas;Koszt;after\nP;3;1;\nQ;6;9;P\n", "which column holds the durations"),
        ("task;days;successors\nP;3;Z\nQ;6;\n", "`Z` is not a known activity"),
        ("task;days\n1-2;3\n2-3;6\nlast;1\n", "`last` is not"),
        ("task;days;after\nP;3;\nQ;6;#REF!\n", "#REF!"),
        ("task;days;after\nP;3;\nQ;6;P\ndeadline;9\nTermin: 10\n", "given twice"),
    ],
)
def test_a_project_that_can_be_read_in_two_ways_is_refused(cli, write, text, words):
    assert words in refusal(cli, write, text)


def test_a_project_without_an_order_says_so(cli, write):
    assert "No activity waits" in said(solved(cli, write, "task,days\nP,3\nQ,6\n"))


def test_lists_that_disagree_both_count(cli, write):
    result = solved(cli, write, "task;days;after;precedes\nP;3;;Q\nQ;6;P;R\nR;2;P;\n")
    assert result["objective"] == "11"
    assert "do not agree on Q before R" in said(result)


@pytest.mark.parametrize(
    "text",
    [
        ",A,B,supply\nN,9,1,50\nS,4,5,70\ndemand,50,70,\nTotal,13,6,120\n",
        ",A,B,supply\nN,9,1,50\nS,4,5,70\nYhteensä,13,6,120\ndemand,50,70,\n",
        ",A,B,supply\nN,9,1,50\nS,4,5,70\ndemand,50,70,\nall,,,120\n",
        ",A,B,Összes,supply\nN,9,1,10,50\nS,4,5,9,70\ndemand,50,70,120,\n",
        ",A,B,supply,Summe\nN,9,1,50,10\nS,4,5,70,9\ndemand,50,70,,\n",
        ",A,B,Podaż\nN,9,1,50\nS,4,5,70\nPopyt,50,70,\nOgółem,13,6,120\n",
    ],
)
def test_a_total_is_no_supplier_in_any_language(cli, write, text):
    result = solved(cli, write, text, "--kind", "transport")
    assert result["amounts"] == [["0", "50"], ["50", "20"]]
    assert "taken as a total" in said(result)


@pytest.mark.parametrize(
    ("text", "options", "count"),
    [
        (",A,B,supply\nW1,9,1,50\nW2,4,5,70\nW3,13,6,120\ndemand,50,70,\n", [], 3),
        (",A,B,supply\nUlm,9,1,50\nHof,4,5,70\nKiel,13,6,120\ndemand,100,140,\n", [], 3),
        (",A,B,supply\nShell,9,1,50\nTotal,4,7,70\ndemand,50,70,\n", [], 2),
        (",A,B,Total\nN,9,1,50\nS,4,5,70\nTotal,50,70,120\n", ["--kind", "transport"], 2),
    ],
)
def test_a_supplier_is_no_total(cli, write, text, options, count):
    assert len(solved(cli, write, text, *options)["amounts"]) == count


@pytest.mark.parametrize(
    "text",
    [
        "[[5, 2],\n [1, 3]]",
        "A = np.array([[5, 2], [1, 3]])",
        "[[5 2]\n [1 3]]\n",
        "A = [5 2; 1 3];",
        "{{5, 2}, {1, 3}}",
        "[5, 2]\n[1, 3]\n",
        "2\n5 2\n1 3\n",
        "\\begin{pmatrix} 5 & 2 \\\\ 1 & 3 \\end{pmatrix}",
        ",L,R,Row min\nU,5,2,2\nD,1,3,1\nColumn max,5,3,\n",
        ",L,R,najmniej\nU,5,2,2\nD,1,3,1\nnajwięcej,5,3,\n",
        ",L,R,Σ\nU,5,2,7\nD,1,3,4\nΣ,6,5,11\n",
        ",L,R,alles\nU,5,2,7\nD,1,3,4\nalles,6,5,11\n",
        ";L;R\nU;(5, -5);(2, -2)\nD;(1, -1);(3, -3)\n",
    ],
)
def test_a_game_in_every_dress(cli, write, text):
    result = solved(cli, write, text, "--kind", "game", name="g.txt")
    assert result["objective"] == "13/5"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (',C,D\nC,"3,3","0,5"\nD,"5,0","1,1"\n', "zero-sum"),
        (";C;D\nC;3,3;0,5\nD;5,0;1,1\n", "zero-sum"),
        (";C;D\nC;(2, 1);(0, 0)\nD;(0, 0);(1, 2)\n", "not a zero-sum game"),
        ("3 3\n5 2 1\n1 3 1\n", "size 3 × 3, but the table has 2 rows"),
        ("[[5, 2], [1, 3]", "never closed"),
        ("[[5, 2], [1, 3]]\n[4, 4]\n7 7 7", "empty"),
        ("[" * 1000 + "1", "no numbers"),
        ("[[[1]]]", "nested"),
    ],
)
def test_what_is_no_zero_sum_matrix_is_refused(cli, write, text, words):
    assert words in refusal(cli, write, text, "--kind", "game", name="g.txt")


@pytest.mark.parametrize(
    ("text", "kind", "objective"),
    [
        ("2 3\n4 7 5 30\n6 3 8 45\n20 25 30\n", "transport", "345"),
        ("3\n8 4 7\n5 Infinity 3\n9 6 INF\n", "assignment", "16"),
        ("[[8, 4, 7], [5, float('inf'), 3], [9, 6, np.inf]]", "assignment", "16"),
        ("0,5 4,5\n2,5 1,5\n", "assignment", "2"),
        ("3\n0 1 2\n1 0 4\n2 4 0\n", "tsp", "7"),
        ("0\n1 0\n2 4 0\n", "tsp", "7"),
    ],
)
def test_bare_numbers(cli, write, text, kind, objective):
    assert solved(cli, write, text, "--kind", kind, name="t.txt")["objective"] == objective


def test_sense_settles_a_table_of_costs(cli, write):
    assert (
        solved(cli, write, "4,1\n2,3\n", "--kind", "assignment", "--sense", "max")["objective"]
        == "7"
    )
    assert "direction is settled" in prose(cli("solve", "first", "--sense", "min", status=2).stderr)


@pytest.mark.parametrize(
    "text",
    [
        "item;value;weight\nP;10;5\nQ;7;4\nR;8;6\ncapacity;;9\n",
        "Rucksack\nKapazität: 9\nGegenstand;Gewicht;Nutzen\nP;5;10\nQ;4;7\nR;6;8\nSumme;15;25\n",
        "no,profit,size,capacity\n1,10,5,9\n2,7,4\n3,8,6\n",
        "item,P,Q,R\nvalue,10,7,8\nweight,5,4,6\ncapacity,9\n",
        "item,value,weight,ratio\nP,10,5,2\nQ,7,4,1.75\nR,8,6,1.33\nbudget,9\n",
        "knapsack\nrzecz;wartość;waga\nP;10;5\nQ;7;4\nR;8;6\nplecak;;9\n",
    ],
)
def test_a_knapsack(cli, write, text):
    assert solved(cli, write, text)["objective"] == "17"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("item,value,weight\nP,10,5\nQ,7,4\n", "capacity is missing"),
        ("item,value,weight,copies\nP,10,5,2\nQ,7,4,3\ncapacity,9\n", "Row 2, column 4"),
        ("rzecz,x,y\nP,10,5\nQ,7,4\ncapacity,9\n", "item, value, weight"),
    ],
)
def test_a_knapsack_that_is_not_understood(cli, write, text, words):
    assert words in refusal(cli, write, text, "--kind", "knapsack")


@pytest.mark.parametrize(
    ("text", "options", "objective"),
    [
        ("from,to,capacity\ns,a,5\ns,t,2\na,t,3\n", [], "5"),
        ("1 2 5\n1 3 2\n2 3 3\n", ["--kind", "max-flow"], "5"),
        ("von;nach;Kapazität\nA;B;5\nB;A;1\nB;C;3\nQuelle;B\nSenke;A\n", [], "1"),
        ("from,to,cost,capacity\n1,2,1,3\n2,3,1,\n1,3,4,9\n\nnode,supply\n1,5\n3,-5\n", [], "14"),
        ("from,to,cost\nA,B,2\nnode,supply,demand\nA,5,\nB,,5\n", [], "10"),
    ],
)
def test_a_list_of_arcs(cli, write, text, options, objective):
    assert solved(cli, write, text, *options)["objective"] == objective


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("from,to,capacity\nA,C,5\nB,C,2\n", "which node is the `source`"),
        ("from,to,lower,capacity\ns,a,1,5\na,t,0,3\n", "Row 2, column 3"),
        ("from,to,cost\nA,B,2\n", "supplies are missing"),
    ],
)
def test_a_list_of_arcs_that_leaves_something_open(cli, write, text, words):
    assert words in refusal(cli, write, text)


@pytest.mark.parametrize(
    ("text", "options", "objective"),
    [
        (",a,b,,\nmax,7,4,,\nwood,4,2,<=,13\nglue,2,3,<=,11\n", [], "191/8"),
        ("4;2;≤;13\n2;3;≤;11\n7;4\n", ["--sense", "max"], "191/8"),
        ("Gewinn maximieren\n;a;b;;b_i\nHolz;4;2;<=;13\nLeim;2;3;<=;11\nDB;7;4\n", [], "191/8"),
        (",a,b,rhs,\nmax,7,4\nwood,4,2,13,<=\nglue,2,3,11,<=\n", [], "191/8"),
        (",a,b,ist,,\nPlan,1,2\nmax,7,4,15\nwood,4,2,8,<=,13\nglue,2,3,8,<=,11\n", [], "191/8"),
        (",a,b,,\nmax,7,4\nwood,4,2,<=,13\nglue,2,3,<=,11\n,int,int\n", [], "22"),
        (",a,b,,\nmax,7,4\nwood,4,2,<=,13\nglue,2,3,<=,11\ninteger,yes,yes\n", [], "22"),
        (",a,b,,\nmax,7,4\nwood,4,2,<=,13\nglue,,3,<=,6\nupper bound,2,\n", [], "22"),
        (",a,b,,\nmax,7,4\nwood,4,2,<=,13\n,<=,<=\nmax sales,1,1\n", [], "11"),
        (",a,b,,\nmin,1,1\nfloor,1,2,>=,2\nlower,-inf,0\nupper,,4\n", [], "-2"),
        ("max 7 4\nwood 4 2 <= 13\nglue 2 3 <= 11\n", [], "191/8"),
    ],
)
def test_a_table_of_coefficients(cli, write, text, options, objective):
    result = solved(cli, write, text, *options)
    assert (result["objective"], result["warnings"]) == (objective, [])
    assert (
        data(cli("solve", "-", *options, "--format", "json", input=text))["objective"] == objective
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (",a,b\nprofit,7,4\nwood,4,2,<=,13\n", "--sense"),
        ("Maximum hours\n,a,b\nz,7,4\nwood,4,2,<=,13\n", "--sense"),
        (",a,b\nwood,4,2,<=,13\n", "objective is missing"),
        (",a,b\nmax,7,4\nmax sales,2,2\nwood,4,2,<=,13\n", "either could be the objective"),
        (",a,b\nmax,7,4\nwood,4,2,<=,13\nglue,2,3,,11\n", "Row 4, column 2"),
        (",a,b\nmax,7,4\nwood,4,2,<=,13\nall integer\n", "is a condition"),
        (",a,b\nmax,7,4,,100\nwood,4,2,<=,13\n", "`100` has no place"),
        (",a,b\nmax,7,4\nwood,4,2,<=,13\nglue,2,<=,11\n", "Line this row up"),
    ],
)
def test_a_table_of_coefficients_that_leaves_something_open(cli, write, text, words):
    assert words in refusal(cli, write, text)


@pytest.mark.parametrize(
    ("encoding", "name"), [("cp1250", "Płock"), ("cp1251", "Склад"), ("cp850", "Köln")]
)
def test_an_old_code_page_is_noticed_and_can_be_named(cli, write, encoding, name):
    file = write("t.csv", f",B,supply\n{name},2,1\ndemand,1\n".encode(encoding))
    assert "--encoding" in cli("solve", file).stderr
    told = cli("solve", file, "--encoding", encoding)
    assert f"{name} → B" in told.stdout
    assert not told.stderr


def test_western_names_and_units_give_no_warning(cli, write):
    text = "Kosten in €/m³\n,Zürich,supply\nD’Écosse – Œuvre,2,1\ndemand,1\n"
    assert not cli("solve", write("t.csv", text.encode("cp1252"))).stderr


@pytest.mark.parametrize(
    ("encoding", "words"), [("klingon", "not an encoding"), ("ascii", "t.lp:2")]
)
def test_a_wrong_encoding_is_named(cli, write, encoding, words):
    assert words in refusal(cli, write, "max x\nx <= 1 # ü", "--encoding", encoding, name="t.lp")


def test_a_packed_file_is_unpacked_within_the_limit(cli, write):
    assert solved(cli, write, gzip.compress(b"max x\nx <= 4"), name="t.lp.gz")["objective"] == "4"
    assert "too large" in refusal(cli, write, gzip.compress(b" " * 17_000_000), name="t.lp.gz")
    assert "damaged" in refusal(cli, write, gzip.compress(b"max x\nx <= 4")[:-9], name="t.lp.gz")


def test_a_pdf_is_refused_by_name(cli, write):
    assert "PDF file" in refusal(cli, write, b"%PDF-1.7", name="t.pdf")


@pytest.mark.parametrize(
    ("text", "objective"),
    [
        ("from,to,capacity\ns,a,inf\ns,t,２.５\na,t,3\n", "11/2"),
        ("```\nfrom,to,capacity\ns,a,5\na,t,3\nTotal,,8\n```\n", "3"),
        ("Course;OR;Smith\nweight;value;item\n5;10;P\n4;7;Q\n9;;capacity\n", "17"),
    ],
)
def test_lists_as_they_are_pasted(cli, write, text, objective):
    assert solved(cli, write, text)["objective"] == objective
