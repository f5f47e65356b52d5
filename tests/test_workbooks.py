"""What a workbook holds besides its cells' values: sheets, formulas, errors and a Solver model."""

import zipfile

import openpyxl
import pytest
import xlwt
from helpers import data, prose
from openpyxl.workbook.defined_name import DefinedName

GAME = [["payoff", "B1", "B2"], ["A1", 5, 2], ["A2", 1, 3]]
SOLVER = [
    ["Product mix"],
    [None, "Tables", "Chairs"],
    ["Units", 0, 0],
    ["Profit", 7, 4, "=SUMPRODUCT(B3:C3,B4:C4)"],
    [],
    [None, None, None, "Used", None, "Available"],
    ["Wood", 4, 2, "=SUMPRODUCT($B$3:$C$3,B7:C7)", "<=", 13],
    ["Glue", 2, 3, "=SUMPRODUCT($B$3:$C$3,B8:C8)", "<=", 11],
]
MODEL = {
    "typ": "1",
    "adj": "S!$B$3:$C$3",
    "num": "2",
    "lhs1": "S!$D$7:$D$8",
    "rel1": "1",
    "rhs1": "S!$F$7:$F$8",
    "lhs2": "S!$B$3:$C$3",
}


def workbook(hidden=(), solver=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append(row)
        for key, value in dict(solver).items():
            sheet.defined_names.add(DefinedName(f"solver_{key}", attr_text=value))
    book.save("t.xlsx")
    return book


def solved(cli, *options, file="t.xlsx"):
    return data(cli("solve", file, *options, "--format", "json"))


def refusal(cli, *options, file="t.xlsx"):
    return prose(cli("solve", file, *options, status=2).stderr)


def test_the_first_visible_sheet_with_a_problem_is_read(cli):
    other = [["payoff", "B1"], ["A1", 9]]
    workbook(hidden=["Old"], Cover=[["Sheet 3"], ["due", 12]], Old=other, Game=GAME, Next=other)
    result = solved(cli)
    assert result["objective"] == "13/5"
    assert "`Game` is read, but not Cover, Old, Next" in result["warnings"][0]["message"]
    assert solved(cli, "--kind", "game")["objective"] == "13/5"
    assert [solved(cli, "--sheet", name)["objective"] for name in ("old", "4")] == ["9", "9"]
    assert "Did you mean `Game`" in refusal(cli, "--sheet", "Gane")
    assert "this file is none" in refusal(cli, "--sheet", "1", file="first")


def test_a_workbook_on_standard_input(cli, tmp_path):
    workbook(S=GAME)
    run = cli("solve", "-", "--format", "json", input=(tmp_path / "t.xlsx").read_bytes())
    assert data(run)["objective"] == "13/5"


def test_hidden_rows_count_and_are_named(cli):
    book = workbook(S=[*GAME, ["A3", 9, 9]])
    book["S"].row_dimensions[4].hidden = True
    book.save("t.xlsx")
    result = solved(cli)
    assert (result["objective"], result["warnings"][0]["line"]) == ("9", 4)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([*GAME, ["#REF!", "#REF!", "#REF!"]], "error `#REF!`"),
        ([*GAME, ["A3", "=B2+1", "=C2"]], "`=B2+1` has no stored value"),
        ([["task", "days", "after"], ["P", 3], ["Q", 6, "=A2"]], "`=A2` has no stored value"),
        ([["task", "days", "after"], ["P", 3], ["Q", 6, "#N/A"]], "error `#N/A`"),
    ],
)
def test_a_cell_without_a_value_is_not_an_empty_one(cli, rows, words):
    workbook(S=rows)
    assert words in refusal(cli)


def test_totals_need_no_stored_value(cli):
    workbook(S=[*GAME, ["Ukupno", "=SUM(B2:B3)", "=SUM(C2:C3)"]])
    assert solved(cli)["objective"] == "13/5"


def test_an_error_cell_in_an_old_workbook(cli):
    book = xlwt.Workbook()
    sheet = book.add_sheet("S")
    for i, row in enumerate(GAME):
        for j, value in enumerate(row):
            sheet.write(i, j, value)
    book.save("t.xls")
    assert solved(cli, file="t.xls")["objective"] == "13/5"
    sheet.row(3).set_cell_error(1, "#REF!")
    book.save("t.xls")
    assert "#REF!" in refusal(cli, file="t.xls")


def ods(last_row):
    def cell(value):
        kind = (
            'o:value-type="string"'
            if isinstance(value, str)
            else f'o:value-type="float" o:value="{value}"'
        )
        return f"<table:table-cell {kind}><text:p>{value}</text:p></table:table-cell>"

    rows = ["".join(map(cell, row)) for row in GAME] + [last_row]
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows)
    content = (
        '<office:document-content xmlns:office="o" xmlns:table="t" xmlns:text="x" xmlns:calcext="c">'
        f'<office:body><office:spreadsheet><table:table table:name="S">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    with zipfile.ZipFile("t.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", content.replace(" o:", " office:"))


def test_an_open_document(cli):
    ods('<table:table-cell table:number-columns-repeated="1000"/>')
    assert solved(cli, file="t.ods")["objective"] == "13/5"
    ods(
        '<table:table-cell table:formula="of:=1/0" o:value-type="string" o:string-value="" calcext:value-type="error"><text:p>#DIV/0!</text:p></table:table-cell>'
    )
    assert "#DIV/0!" in refusal(cli, file="t.ods")
    ods(
        '<table:table-cell table:number-columns-repeated="9000000" o:value-type="float" o:value="1"/>'
    )
    assert "too large" in refusal(cli, file="t.ods")


def test_a_layout_for_the_solver(cli):
    workbook(S=SOLVER)
    assert "--sense" in refusal(cli)
    result = solved(cli, "--sense", "max")
    assert (result["values"], result["warnings"]) == ({"Tables": "17/8", "Chairs": "9/4"}, [])


@pytest.mark.parametrize(
    ("condition", "objective"),
    [({"rel2": "4"}, "22"), ({"rel2": "5"}, "11"), ({"rel2": "1", "rhs2": "2"}, "22")],
)
def test_the_solvers_own_model_counts(cli, condition, objective):
    workbook(S=SOLVER, solver=MODEL | condition)
    assert solved(cli)["objective"] == objective


def test_a_condition_that_only_the_solver_knows_is_refused(cli):
    workbook(S=SOLVER, solver=MODEL | {"lhs2": "S!$D$4", "rel2": "1", "rhs2": "20"})
    assert "condition on `S!$D$4`" in refusal(cli)


def test_a_right_hand_side_must_not_depend_on_the_variables(cli, tmp_path):
    workbook(S=[*SOLVER, ["Mix", 1, 0, "=SUMPRODUCT($B$3:$C$3,B9:C9)", "<=", "=2*C3"]])
    assert "`=2*C3` depends on the variables" in refusal(cli, "--sense", "max")


def test_a_damaged_workbook(cli, write):
    assert "damaged" in refusal(cli, file=write("t.xlsx", b"PK\x03\x04 nothing"))
    assert "damaged" in refusal(cli, file=write("t.xls", b"\xd0\xcf\x11\xe0 nothing"))
