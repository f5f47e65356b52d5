"""`check` on other courses' layouts, what it does not read, and `lp-tutor layout`."""

from pathlib import Path

import pytest
from helpers import data, prose
from test_marking import FIRST_ONE, FIRST_TWO, RIGHT, found, marked
from test_marking_margins import said

import tutor
from tutor.core.errors import InputError
from tutor.render.plain import Plain

SMALL = "max z = 3x1 + 2x2\nx1 + x2 <= 4\nx1 <= 3"
THREE_KINDS = "min z = 4x1 + x2\n3x1 + x2 = 3\n4x1 + 3x2 >= 6\nx1 + 2x2 <= 4"
COSTS = """\
       Cj   3   2   0   0
CB  Base   x1  x2  h1  h2  Lado derecho
 0    h1    1   1   1   0   4
 0    h2    1   0   0   1   3
      Zj    0   0   0   0   0
 Cj - Zj    3   2   0   0

       Cj   3   2   0   0
CB  Base   x1  x2  h1  h2  Lado derecho
 0    h1    0   1   1  -1   1
 3    x1    1   0   0   1   3
      Zj    3   0   0   3   9
 Cj - Zj    0   2   0  -3
"""


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("", "", []),
        ("3   9", "3   8", [(2, "Zj", "Lado derecho", "8", "9")]),
        (" 3    x1", " 4    x1", [(2, "x1", "cB", "4", "3")]),
        ("2   0  -3", "2   0  -4", [(2, "Cj - Zj", "h2", "-4", "-3")]),
    ],
)
def test_costs_and_totals_are_marked(old, new, expected):
    marking = marked(COSTS.replace(old, new), tutor.loads(SMALL))
    assert [mistake[:5] for mistake in found(marking)] == expected
    assert (marking.finished, marking.path_tableaus) == (False, 3)


def test_rows_without_heads_or_labels():
    work = "1 1 1 0 4\n1 0 0 1 3\n-3 -2 0 0 0\n\n0 1 1 -1 1\n1 0 0 1 3\n0 0 2 1 11"
    assert marked(work, tutor.loads(SMALL)).status == "correct"


@pytest.mark.parametrize(
    ("raw", "first", "second"),
    [
        ("-4 -1 0 -M -M 0 0", "-4+7M -1+4M -M 0 0 0 9M", "0 (1+5M)/3 -M (4-7M)/3 0 0 4+2M"),
        ("-4 -1 0 -100 -100 0 0", "696 399 -100 0 0 0 900", "0 167 -100 -232 0 0 204"),
    ],
)
def test_big_m_before_and_after_pricing_out(raw, first, second):
    head = "Basic x1 x2 x3 R1 R2 x4 Solution\nz "
    rows = "\nR1 3 1 0 1 0 0 3\nR2 4 3 -1 0 1 0 6\nx4 1 2 0 0 0 1 4\n\n"
    later = "\nx1 1 1/3 0 1/3 0 0 1\nR2 0 5/3 -1 -4/3 1 0 2\nx4 0 5/3 0 -1/3 0 1 3"
    work = head + raw + rows + head + first + rows + head + second + later
    marking = marked(work, tutor.loads(THREE_KINDS))
    assert (found(marking), len(marking.tableaus), marking.method) == ([], 3, "big-m")


def test_work_in_rounded_decimals():
    work = RIGHT
    for fraction in (
        "-19/3",
        "19/8",
        "-1/8",
        "-1/3",
        "-5/3",
        "1/8",
        "3/8",
        "5/8",
        "2/3",
        "8/3",
        "1/3",
    ):
        top, bottom = map(int, fraction.split("/"))
        work = work.replace(fraction, f"{top / bottom:.2f}")
    assert marked(work).status == "correct"
    assert [m.found for m in marked(work.replace("2.67", "2.57")).mistakes] == ["257/100"]


@pytest.mark.parametrize(
    ("sentence", "claims"),
    [
        ("The problem is unbounded.", ["unbounded"]),
        ("Das Problem ist unzulässig.", ["infeasible"]),
        ("So it is not unbounded. The first basis was infeasible.", []),
    ],
)
def test_a_closing_claim(sentence, claims):
    assert [mistake.found for mistake in marked(f"{RIGHT}\n{sentence}").mistakes] == claims


def test_a_table_that_was_passed_over_is_listed(cli, write):
    work = write("w.txt", FIRST_TWO + "Notes\na 7 19 41\nb 6 17 43\n\n" + RIGHT[len(FIRST_TWO) :])
    result = data(cli("check", "first", work, "--format", "json", status=1))
    assert (result["status"], result["mistakes"], result["unread_lines"]) == (
        "incomplete",
        [],
        [14],
    )


def test_what_follows_from_a_slip_is_not_called_true():
    marking = marked(RIGHT.replace("-1/8 23", "-1/8 43").replace("2/3 4", "2/3 5"))
    assert "from your tableau 2 follows 24" in said(marking)


def test_a_kept_minimum_is_spoken_of_as_one():
    work = "BV x1 x2 s1 b\nz -2 3 0 0\ns1 1 1 1 4\n\nBV x1 x2 s1 b\nz 0 5 2 8\nx1 1 1 1 4"
    words = said(marked(work, tutor.loads("min z = 2x1 - 3x2\nx1 + x2 <= 4")))
    assert "raise z" in words
    assert "lower z" not in words.split("Instead")[0]


def test_work_that_begins_after_a_cut():
    text = tutor.explain(tutor.load("gomory"))
    marking = marked(text[text.index("Tableau 5") :], "gomory")
    assert (found(marking), marking.finished, len(marking.tableaus)) == ([], True, 5)


@pytest.mark.parametrize("method", ["graphical", "vertices", "fourier-motzkin", "revised"])
def test_working_without_tableaus_is_refused(method):
    with pytest.raises(InputError, match="simplex tableaus"):
        marked(tutor.explain(tutor.load("first"), method=method))


def test_branch_and_bound_is_not_accused():
    marking = marked(tutor.explain(tutor.load("gomory"), method="branch-and-bound"), "gomory")
    assert (found(marking), marking.status) == ([], "incomplete")
    assert "branch and bound" in said(marking)


@pytest.mark.parametrize(
    ("problem", "options"),
    [
        ("max x1 + x2\nx1 - x2 <= 1\nx1, x2 integer", {}),
        ("min 2 x1 + 3 x2\nx1 + x2 = 4\nx1 - x2 = 2", {"style": "condensed"}),
        ("max x\n2 x = 9\nx integer", {"style": "condensed"}),
        ("max 3 x1 + x2\nx1 + x2 <= 2\nx1 - x2 = 0\nx2 - x1 = 0", {"method": "big-m"}),
        ("min x1 + x2\nx1 + 2x2 >= 2\nx1 <= 5", {"style": "taha"}),
    ],
)
def test_own_working_of_odd_problems(problem, options):
    problem = tutor.loads(problem)
    marking = marked(tutor.explain(problem, **options), problem)
    assert (found(marking), marking.status) == ([], "correct")


@pytest.mark.parametrize("format", ["text", "markdown"])
@pytest.mark.parametrize("start", ["northwest", "vogel"])
def test_own_transport_working(format, start):
    work = tutor.explain(tutor.load("transport"), format, start=start)
    assert marked(work, "transport", start=start).status == "correct"
    assert found(marked(work.replace("(1)", "(2)"), "transport", start=start))


def test_a_file_beyond_the_limit_is_refused():
    with pytest.raises(InputError, match="characters"):
        marked(FIRST_ONE * 20_000)


def test_layout_prints_a_table_that_solve_follows(cli, write):
    problem = write("small.lp", SMALL)
    table = cli("layout", problem, write("slide.txt", COSTS.split("\n\n")[1])).stdout
    assert "phase_one" in table.partition("#")[2]
    Path("lp-tutor.toml").write_text(table, "utf-8")
    printed = prose(cli("solve", problem, "--steps").stdout.replace("│", " "))
    assert "C_B Base x₁ x₂ h₁ h₂ Lado derecho" in printed
    assert "C_j − Z_j 0 0 −2 −1" in printed
    assert "linear or integer" in prose(cli("layout", "transport", "slide.txt", status=2).stderr)


WYNDOR = "max P = 3x + 5y\nx <= 4\n2y <= 12\n3x + 2y <= 18"
BARE = """\
P x y s t u RHS
1 -3 -5 0 0 0 0
0 1 0 1 0 0 4
0 0 2 0 1 0 12
0 3 2 0 0 1 18
"""


@pytest.mark.parametrize("separator", [" ", " ; ", "，"])
def test_unlabelled_rows_with_an_objective_column(separator):
    work, problem = BARE.replace(" ", separator), tutor.loads(WYNDOR)
    marking = marked(work, problem)
    assert (found(marking), len(marking.tableaus)) == ([], 1)
    assert [m.found for m in marked(work.replace("12", "14"), problem).mistakes] == ["14"]


def test_a_sign_before_a_currency():
    marking = marked(COSTS.replace("0  -3", "0 -$3"), tutor.loads(SMALL))
    assert (found(marking), len(marking.tableaus)) == ([], 2)


@pytest.mark.parametrize(
    ("work", "sentence", "claims"),
    [
        (FIRST_TWO, "The problem is unbounded.", ["unbounded"]),
        (FIRST_TWO, "The problem is not unbounded.", []),
        (RIGHT, "Le problème n'est pas borné.", ["unbounded"]),
        (RIGHT, "Целевая функция не ограничена.", ["unbounded"]),
        (RIGHT, "Область не ограничена.", []),
    ],
)
def test_a_denial_of_the_optimum(work, sentence, claims):
    assert [mistake.found for mistake in marked(f"{work}\n{sentence}").mistakes] == claims


def test_a_corner_that_no_preset_negates_is_pointed_out():
    marking = marked(RIGHT.replace("240", "-240").replace("288", "-288"))
    remarks = ["minus the objective" in Plain()(t.remark) for t in marking.tableaus]
    assert (found(marking), remarks) == ([], [False, True, False])
    assert [m.found for m in marked(RIGHT.replace("288", "-288")).mistakes] == ["-288"]


def test_the_constant_of_a_dictionary_has_no_sign_of_its_own():
    first = "s1 = 4 - x1 - x2\ns2 = 3 - x1\nz = 3x1 + 2x2\n\n"
    second = "s1 = 1 - x2 + s2\nx1 = 3 - s2\nz = -9 + 2x2 - 3s2"
    marking = marked(first + second, tutor.loads(SMALL))
    assert [(m.tableau, m.found, m.expected) for m in marking.mistakes] == [(2, "-9", "9")]
