"""`check`: work that begins late, its ratios, its answer and its own signs."""

import pytest
from helpers import prose
from test_marking import EXAMPLES, FIRST_ONE, FIRST_TWO, RIGHT, found, marked

import tutor
from tutor.document.explain import View, explain
from tutor.document.layout_presets import PRESETS
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines

LATE = RIGHT.removeprefix(FIRST_ONE)
LAST = RIGHT.removeprefix(FIRST_TWO)


def said(marking):
    return prose(" ".join(text_lines(explain([marking], View()), Plain(), 80)))


@pytest.mark.parametrize(
    "text",
    [
        LATE,
        LAST,
        LATE.replace("x3", "s1").replace("x4", "s2").replace("x5", "s3"),
        "BV s1 s3 b\ns2 2/3 -19/3 4\nx1 -1/3 8/3 8\nx2 1/3 -5/3 5\nz 1 16 288",
    ],
)
def test_work_that_begins_late(text):
    marking = marked(text)
    assert (marking.status, found(marking), marking.finished) == ("incomplete", [], True)
    assert "The tableaus before it are missing" in said(marking)


def test_a_slip_in_a_late_beginning():
    assert found(marked(LAST.replace("8/3", "7/3"))) == [(1, "x1", "x4", "7/3", "8/3", None)]


def test_work_that_begins_in_phase_two():
    problem = tutor.loads("min 2x + 3y\nx + y >= 4\nx <= 3")
    marking = marked("BV x y s1 s2 b\ny 0 1 -1 -1 1\nx 1 0 0 1 3\nz 0 0 3 1 -9\nZ = 9", problem)
    assert (found(marking), marking.finished) == ([], True)


@pytest.mark.parametrize(
    ("answer", "wrong"),
    [
        ("x1 = 4, x2 = 8, z = 300", ["x1", "x2", "z"]),
        ("Lösung: x₁*=8,x₂*=6 und z_max = 21·8 + 24·5 = 280.", ["x2", "zmax"]),
        ("x1 = 8\nx2 = 5\nx3 = x4 = 0\nz = -288", ["x3", "z"]),
        ("(x1, x2) = (5, 8)", ["x1", "x2"]),
        ("x* = (8; 4)", ["x2"]),
        ("x1 = 8 x2 = 5 z = 288", []),
        ("Probe: x1 + x2 = 13, 2 x1 = 16\nSchattenpreise: x4 = 16, x5 = 1", []),
    ],
)
def test_the_answer_below_the_last_tableau(answer, wrong):
    assert [m.row.replace("_", "") for m in marked(RIGHT + "\n" + answer).mistakes] == wrong


def test_the_answer_may_be_another_optimum():
    problem = tutor.loads("max x + y\nx + y <= 4")
    work = "BV x y s b\ns 1 1 1 4\nz -1 -1 0 0\n\nBV x y s b\nx 1 1 1 4\nz 0 0 1 4\n\n"
    assert marked(work + "x = 1, y = 3, z = 4", problem).status == "correct"
    assert marked(work + "x = 1, y = 2, z = 4", problem).status == "mistakes"


@pytest.mark.parametrize(
    ("ratios", "wrong"),
    [
        (("99", "13", "10"), [(1, "x3", "ratio", "99", "33", None)]),
        (("33/1 = 33", "-", "80/8 = 11"), [(1, "x5", "ratio", "11", "10", None)]),
        (("11", "13", "16"), []),
    ],
)
def test_ratios(ratios, wrong):
    lines = zip(FIRST_ONE.splitlines(), ("Q", *ratios, ""), strict=False)
    assert found(marked("\n".join(map(" ".join, lines)))) == wrong


def test_the_verdict_speaks_in_the_students_sign():
    work = FIRST_TWO.replace("-21 -24", "21 24").replace("-6 0 0 0 3 240", "6 0 0 0 -3 -240")
    assert "still has the positive entry 6" in said(marked(work))


@pytest.mark.parametrize("style", ["standard", "condensed", "dictionary"])
@pytest.mark.parametrize(("name", "method"), EXAMPLES)
def test_the_programs_own_working_may_begin_anywhere(name, method, style):
    problem = tutor.load(name)
    steps = list(tutor.steps(problem, method=method))
    for k, step in enumerate(steps):
        if step.type == "tableau" and problem.kind == "linear":
            work = "".join(text_lines(explain(steps[k:], View(PRESETS[style])), Plain(), 120))
            assert found(marked(work, problem)) == [], work
