"""Forms as students fill them in: other right answers, slips that are carried on, odd typing."""

import re
from pathlib import Path

import pytest
from helpers import data, prose
from test_forms_contract import feedback

import tutor
from tutor.core.numbers import Q
from tutor.framework.forms.numbers import read_number
from tutor.framework.forms.words import Unreadable


def toml(kind, **keys):
    return tutor.loads(f'kind = "{kind}"\n' + "".join(f"{k} = {v}\n" for k, v in keys.items()))


def verdict(problem, work, **options):
    marking = tutor.check(problem, work, **options)
    return marking.status, [(m.found, m.expected) for m in marking.mistakes]


def told(problem, work, **options):
    return prose(feedback(tutor.check(problem, work, **options)))


def solved_with(problem, *changes, **options):
    text = re.sub(" +", " ", tutor.form(problem, solved=True, **options))
    for old, new in changes:
        assert old in text, text
        text = text.replace(old, new)
    return text


CORRECT, INCOMPLETE = ("correct", []), ("incomplete", [])


@pytest.mark.parametrize(
    "text",
    [
        "19/8",
        "2,375",
        "2.375",
        "2 3/8",
        "2⅜",
        "19 / 8",
        "≈ 2.38",
        "z = 2.37",
        "2,375 €",
        "**19/8**",
        "+19/8.",
    ],
)
def test_a_number_as_it_is_typed(text):
    assert read_number(text).means(Q(19, 8))


@pytest.mark.parametrize(
    ("text", "value", "meant"),
    [
        ("–3", Q(-3), True),
        ("1.200", Q(1200), True),
        ("1.200,5", Q(2401, 2), True),
        ("2.4", Q(19, 8), False),
        ("2.39", Q(19, 8), False),
        ("20√5", 20 * 5**0.5, True),
        ("(1 + sqrt(5))/2", (1 + 5**0.5) / 2, True),
        ("45", 20 * 5**0.5, False),
        ("87 %", 0.8674, True),
    ],
)
def test_what_a_number_means(text, value, meant):
    assert read_number(text).means(value) is meant


@pytest.mark.parametrize(
    "text", ["many", "1/0", "sqrt(-1)", "sqrt(9**9**9)", "3 4", "%", "1e99999"]
)
def test_what_is_no_number(text):
    with pytest.raises(Unreadable):
        read_number(text)


ANSWER = "Value of x1: {}\nValue of x2: {}\nObjective value: {}\n"


def test_an_answer_is_told_why_it_is_wrong():
    for numbers, why in [
        ((8, 6, 312), "c2 comes to 14, but may be at most 13"),
        ((0, 10, 240), "has the value 240, but there is a better one, with 288"),
        ((8, 5, 280), "you have 280, but it is 288"),
    ]:
        text = told("first", ANSWER.format(*numbers), task="graphical")
        assert why in text and "1 mistake" in text
    assert verdict("first", "Outcome: it is unbounded", task="graphical")[1] == [
        ("it is unbounded", "optimal")
    ]


def test_any_optimal_point_is_right_also_rounded():
    problem = tutor.loads("max x1 + x2\nx1 + x2 <= 1")
    for point in [(1, 0), (0, 1), ("1/4", "0,75"), ("0.33", "0.666")]:
        assert verdict(problem, ANSWER.format(*point, 1), task="graphical") == CORRECT


def test_an_answer_without_its_working_is_incomplete():
    marking = tutor.check("first", ANSWER.format(8, 5, 288))
    assert marking.status == "incomplete"
    assert [step.outcome for step in marking.steps] == ["missing"] * 3 + ["right"] * 2


def test_tableaus_need_no_answer_lines():
    tableaus = tutor.form("first", solved=True).split("#")[0]
    assert verdict("first", tableaus) == CORRECT
    assert verdict("first", tableaus + "Value of x1:\nValue of x2:\n") == CORRECT


def test_a_line_that_cannot_be_read_is_named_and_is_no_mistake():
    marking = tutor.check(
        "first", "Dear tutor\n" + ANSWER.format("eight", 5, 288), task="graphical"
    )
    assert (marking.status, marking.mistakes) == ("incomplete", [])
    assert marking.data()["unread_lines"] == [1, 2]
    assert [step.outcome for step in marking.steps] == ["unread", "right"]
    assert verdict("first", "Dear tutor\n" + ANSWER.format(8, 5, 288), task="graphical") == CORRECT
    with pytest.raises(tutor.InputError, match="--template"):
        tutor.check("game", "See the photo")


SQUARE = toml("assignment", costs=[[1, 2, 3], [2, 4, 6], [3, 6, 9]])
PAIRS = "assignment\nA1: B3\na2 = b2\nA3 1\nOBJECTIVE VALUE = 10\n"


def matrices(*given):
    labels = ["First reduction", "Zweite Reduktion", *["Next matrix"] * 5]
    return "".join(
        f"{k}:\n{m.replace('/', chr(10))}\n" for k, m in zip(labels, given, strict=False)
    )


def test_the_hungarian_method_may_reduce_the_columns_first():
    work = matrices("0 0 0/1 2 3/2 4 6", "0 0 0/0 1 2/0 2 4", "1 0 0/0 0 1/0 1 3")
    assert verdict(SQUARE, work + PAIRS) == CORRECT
    assert verdict(SQUARE, work.rsplit("Next", 1)[0] + PAIRS) == INCOMPLETE


def test_a_slip_in_a_matrix_counts_once():
    work = matrices("0 1 2/0 2 4/0 3 7", "0 0 0/0 1 2/0 2 5", "1 0 0/0 0 1/0 1 4")
    assert verdict(SQUARE, work + PAIRS) == ("mistakes", [("7", "6")])


def test_a_column_cannot_be_assigned_twice():
    assert "B3 is assigned to A1 and A2" in told(SQUARE, PAIRS.replace("b2", "B3"))


def test_a_heuristic_may_break_its_ties_either_way():
    problem = toml("assignment", costs=[[1, 1], [2, 9]])
    work = "Cells: {}\nAssignment:\nA1 {}\nA2 {}\nObjective value: {}"
    assert verdict(problem, work.format("x11, x22", "B1", "B2", 10), method="greedy") == CORRECT
    assert verdict(problem, work.format("x12 x21", "B2", "B1", 3), method="greedy") == CORRECT
    assert verdict(problem, work.format("x21, x12", "B2", "B1", 3), method="greedy")[1] == [
        ("x21", "x11")
    ]


def test_a_slip_in_the_forward_pass_counts_once():
    activities = (
        '[{name="A", duration=2}, {name="B", duration=3, after=["A"]}, {name="C", duration=4}]'
    )
    work = "Times and floats:\nA 0 {} 0 {} 0 0 0\nB {} 0 0 0\nC 0 4 {}\nProject duration: {}\nCritical paths: A, B"
    problem = toml("project", activities=activities)
    assert verdict(problem, work.format(2, 2, "2 5 2 5", "1 5 1 1 1", 5)) == CORRECT
    slipped = work.format(2, 2, "2 6 2 5", "1 5 1 1 1", 5)
    assert verdict(problem, slipped)[1] == [("6", "5")]
    carried = (
        "Times and floats:\nA 0 2 1 3 1 0 0\nB 2 6 3 6 1 0 0\nC 0 4 2 6 2 2 2\nProject duration: 6"
    )
    assert verdict(problem, carried)[1] == [("6", "5")]


def test_a_slip_in_bellmans_tables_counts_once_with_the_policy_that_it_gives():
    problem = toml("allocation", budget=1, returns=[[0, 5], [0, 4]])
    work = (
        "Stage 2:\n0 0 0\n1 {0} 1\nStage 1:\n1 {1} {2}\nPolicy:\n1 {2}\n2 {3}\nObjective value: {1}"
    )
    assert verdict(problem, work.format(4, 5, 1, 0)) == CORRECT
    assert verdict(problem, work.format(7, 7, 0, 1)) == ("mistakes", [("7", "4")])


def test_a_slip_in_wagner_and_whitins_table_counts_once():
    changes = [
        ("| 2 | 7 | 10 | - | 7 |", "| 2 | 8 | 10 | - | 8 |"),
        ("| 19 | 16 | 12 | 12 |", "| | 16 | 13 | 13 |"),
    ]
    work = solved_with("lot-sizing-three", *changes, ("cost: 30", "cost: 31"))
    assert verdict("lot-sizing-three", work) == ("mistakes", [("8", "7")])


INTEGER = tutor.loads("max 5 x + 4 y\n2 x <= 3\n2 y <= 3\nint x, y")
TREE = """Search tree:
root | - | - | 13.5 | branched
b | root | y ≥ 2 | - | infeasible
a | root | y <= 1 | 23/2 | branched
c | a | x <= 1 | 9 | integer
d | a | x >= 2 | | unzulässig
Value of x: 1
Value of y: 1
Objective value: 9
"""


@pytest.mark.parametrize(
    ("old", "new", "status", "count"),
    [
        ("", "", "correct", 0),
        ("23/2", "11", "correct", 0),
        ("23/2", "12", "mistakes", 1),
        ("x <= 1", "x <= 0", "mistakes", 1),
        ("9 | integer", "9 | bounded", "mistakes", 1),
        ("d | a | x >= 2 | | unzulässig\n", "", "incomplete", 0),
    ],
)
def test_a_search_may_branch_on_any_fractional_variable(old, new, status, count):
    found, mistakes = verdict(INTEGER, TREE.replace(old, new), method="branch-and-bound")
    assert (found, len(mistakes)) == (status, count)


def test_a_tour_may_start_anywhere_and_run_backwards():
    problem = toml(
        "tsp",
        distances=[[0, 1, 1, 5], [1, 0, 2, 3], [1, 2, 0, 9], [5, 3, 9, 0]],
        names=list("ABCD"),
    )
    options = {"method": "nearest-neighbor"}
    for tour, length in (("A-B-C-D-A", 17), ("c, b, d, a", 11), ("ADBC", 11)):
        assert verdict(problem, f"Tour: {tour}\nLength: {length}", **options) == CORRECT
    assert "rule does not lead" in told(problem, "Tour: A B D C\nLength: 14", **options)
    assert "D is visited 0 times" in told(problem, "Tour: A B C", **options)


def test_any_optimal_strategy_is_right():
    problem = toml("game", payoffs=[[1, 2], [1, 3]])
    form = "Row player's strategy:\n{}\nColumn player's strategy:\n{}\nExpected payoff to the row player: 1"
    row, column = (
        re.findall(r"\| +(\w+) \| +\|", part)[:2]
        for part in tutor.form(problem).split("strategy:")[1:]
    )
    work = form.format(f"{row[0]} 1/3\n{row[1]} 2/3", f"{column[0]} 1")
    assert verdict(problem, work) == INCOMPLETE
    assert "need concede only 1" in told(problem, form.format(f"{row[0]} 1", f"{column[1]} 1"))


MIXED = tutor.loads("min 2 a + 3 b\nr1: a + b >= 4\nr2: a - b <= 1\nr3: a + 3 b = 9\nb free")
DUAL = "max 4 p + q + 9 r\np + q + r <= 2\np - q + 3 r = 3\np >= 0\nq <= 0\nr free"


@pytest.mark.parametrize(
    "dual",
    [
        DUAL,
        "max 9y1 - y2 + 4y3\n3y1 + y2 + y3 = 3\n2y1 - 2y2 + 2y3 <= 4\ny2, y3 >= 0\ny1 frei",
        "min -4 p + q + 9 r\n-p + q + r >= -2\n-p - q + 3 r = -3\nr free",
        "max 4p − q + 9r − 9s\np − q + r − s ≤ 2\np + q + 3r − 3s ≤ 3\np + q + 3r − 3s ≥ 3",
    ],
)
def test_a_dual_in_any_names_order_and_signs(dual):
    marking = tutor.check(MIXED, f"Dual problem:\n{dual}\n", task="dual")
    assert [step.outcome for step in marking.steps] == ["right"] * 3 + ["missing"] * 2


@pytest.mark.parametrize(
    ("old", "new", "step"),
    [
        ("max", "min", 0),
        ("4 p", "5 p", 0),
        ("<= 2", ">= 2", 1),
        ("= 3", "<= 3", 1),
        ("q <= 0", "q >= 0", 2),
        ("r free", "", 2),
    ],
)
def test_a_slip_in_a_dual_costs_its_own_step(old, new, step):
    marking = tutor.check(MIXED, f"Dual problem:\n{DUAL.replace(old, new)}\n", task="dual")
    assert [len(s.mistakes) for s in marking.steps[:3]] == [int(k == step) for k in range(3)]


def test_at_a_degenerate_optimum_any_optimal_basis_gives_right_ranges():
    problem = tutor.loads("max x + y\nx <= 1\ny <= 1\nx + y <= 2")
    for sides, costs in [
        ("c1 1 0 1\nc2 1 0 1\nc3 0 2 inf", "x 0 ∞\ny 0 ∞"),
        ("c1 0 1 2\nc2 0 1 inf\nc3 1 1 2", "x 1 inf\ny 0 1"),
    ]:
        work = f"Right-hand sides:\n{sides}\nObjective coefficients:\n{costs}"
        assert verdict(problem, work, task="sensitivity") == CORRECT


def test_a_wrong_breakpoint_counts_once():
    problem = tutor.loads("max x + 2 y\nx + y <= 1")
    work = "Optimum by λ:\n-inf | {0} | 2\n{0} | ∞ | 1 + t"
    assert verdict(problem, work.format(1), task="parametric", cost="x=1") == CORRECT
    assert verdict(problem, work.format(3), task="parametric", cost="x=1")[1] == [("3", "1")]


def test_a_converted_problem_must_have_the_form_that_is_asked_for():
    problem = tutor.loads("min x - y\nx + y >= 2")
    work = "Converted problem:\nmax -x + y\n{}"
    assert verdict(problem, work.format("-x - y <= -2"), task="convert", to="max") == CORRECT
    assert "has ≤" in told(problem, work.format("x + y >= 2"), task="convert", to="max")
    assert verdict(problem, work.format("x + y - t = 2"), task="convert") == CORRECT


def test_savings_that_tie_may_be_taken_in_either_order():
    distances = [[0, 5, 5, 5], [5, 0, 2, 2], [5, 2, 0, 9], [5, 2, 9, 0]]
    problem = toml("vrp", distances=distances, demands=[0, 1, 1, 1], capacity=2, names=list("DABC"))
    for tours in ("D-A-B-D; D-C-D", "D C A D B D"):
        assert verdict(problem, f"Tours: {tours}\nLength: 22") == CORRECT
    assert "rule does not lead" in told(problem, "Tours: B C; A")
    assert "carries 3, but the capacity is 2" in told(problem, "Tours: B A C")


def test_a_flow_may_take_any_augmenting_paths():
    arcs = [("s", "a", 1), ("s", "b", 1), ("a", "b", 1), ("a", "t", 1), ("b", "t", 1)]
    listed = ", ".join(f'{{from="{i}", to="{j}", capacity={c}}}' for i, j, c in arcs)
    problem = toml("max-flow", source='"s"', sink='"t"', arcs=f"[{listed}]")
    answer = "Flows:\ns->a 1\ns → b 1\na->t 1\nb->t 1\nObjective value: 2\nMinimum cut: {s, a, b}"
    paths = "Augmenting paths:\ns-a-b-t | 1\n{}\n"
    assert verdict(problem, paths.format("s-b-a-t | 1") + answer) == CORRECT
    assert verdict(problem, paths.format("") + answer) == INCOMPLETE
    assert "nothing more can go" in told(problem, paths.format("s-b-t | 1") + answer)


def test_the_rest_of_a_lot_size_follows_from_the_students_own():
    problem = toml("eoq", demand=100, order_cost=10, holding_cost=1)
    work = "Order quantity: {}\nTime between orders: {}\nTotal cost per unit of time: {}"
    assert verdict(problem, work.format("20√5", "0,447", "44.72")) == CORRECT
    assert verdict(problem, work.format(50, "1/2", 45))[1] == [("50", "44.721360")]


def test_names_stay_text_whatever_they_hold():
    rows, columns = ["#1: Łódź", "a|b", "Outcome"], ["Frankfurt, Oder", "x - y", "2"]
    problem = toml(
        "assignment", costs=[[3, 1, 2], [1, 2, 3], [2, 3, 1]], rows=rows, columns=columns
    )
    assert verdict(problem, tutor.form(problem, solved=True)) == CORRECT


def test_the_command_writes_marks_and_lists_forms(cli, write):
    cli("check", "game", "--template", "--solved", "-o", "right.txt")
    blank = write("blank.txt", cli("check", "game", "--template", "--lang", "de").stdout)
    assert data(cli("check", "game", "right.txt", "--format", "json"))["status"] == "correct"
    assert "1 of 2" in cli("check", "game", "right.txt", blank, status=1).stdout
    assert tutor.check("game", "right.txt").status == tutor.check("game", Path("right.txt")).status
    assert "--template" in cli("check", "game", "--solved", status=2).stderr
    assert (
        "sensitivity"
        in cli("check", "first", "--template", "--task", "sensitivty", status=2).stderr
    )
    with pytest.raises(tutor.InputError, match=r"absent\.txt"):
        tutor.check("game", "absent.txt")
