"""Nonlinear problems: each method, and agreement with scipy."""

import json
import math
import random
import sys
import threading
from dataclasses import replace

import pytest
from helpers import data, prose
from scipy.optimize import linprog, minimize
from sympy import log, sqrt

from tutor.core.errors import InputError, VerificationError
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.files.text import Source
from tutor.library.loading import parse
from tutor.library.running import prepare
from tutor.topics.nonlinear import time_limit
from tutor.topics.nonlinear.convexity import verdicts
from tutor.topics.nonlinear.verify import verify

BOWL = "min x1^2 + 2 x2^2 - 6 x1 - 8 x2"
QUADRATIC = BOWL + "; x1 + x2 <= 2; x1 >= 0; x2 >= 0"


def file_text(text):
    """`min f; constraint; constraint @ start`"""
    body, _, start = text.partition(" @ ")
    objective, *constraints = body.split("; ")
    lines = ['kind = "nonlinear"', f"{objective[:3]}imize = {json.dumps(objective[4:])}"]
    lines.append(f"subject_to = {json.dumps(constraints)}")
    return "\n".join(lines + [f"start = {json.dumps(start.split(','))}"] * bool(start))


def problem(text):
    return parse(Source("test.toml", file_text(text)))


def task(text, method="kkt", **settings):
    return prepare(problem(text), Options(method=method, settings=settings))


def solve(text, method="kkt", **settings):
    return task(text, method, **settings).result()


def steps(text, method, kind):
    return [step for step in task(text, method).steps() if step.type == kind]


@pytest.mark.parametrize(
    ("text", "convex"),
    [
        ("min (x - 2)^4 + (x - 2y)^2", True),
        ("max x^0.3 y^0.7", True),
        ("min ln(exp(x) + exp(y))", True),
        ("min sqrt(x^2 + y^2) - ln(4 - x^2)", True),
        ("min x^3; x >= 0", True),
        ("min x^3", False),
        ("min 1/x^2", False),  # convex on each side of 0, but not across it
        ("max sqrt(x y)", False),
        ("min x y", False),
        ("min x; x^2 + y^2 = 1", False),
    ],
)
def test_convexity(text, convex):
    assert all(verdict.convex for verdict in verdicts(problem(text))) == convex


@pytest.mark.parametrize(
    ("text", "objective", "argument"),
    [
        ("min x + 2y; x^2 + y^2 <= 1", -sqrt(5), "convex"),
        ("max ln(x) + 2 ln(y); x + y <= 3", 2 * log(2), "convex"),
        ("max sqrt(x) + sqrt(y); x + 2y <= 3", 3 * sqrt(2) / 2, "convex"),
        ("max x^0.25 y^0.75; x + 3y <= 8", Q(2), "convex"),
        ("min (x + y - 1)^2; x, y >= 0", Q(0), "convex"),
        ("min x^2 + y^2; x + y = 2; 2x + 2y = 4", Q(2), "convex"),
        ("max x y; x + y = 10", Q(25), "saddle-point"),
        ("min x + y; x^2 + y^2 = 2", Q(-2), "saddle-point"),
        ("min 100 (y - x^2)^2 + (1 - x)^2", Q(0), "squares"),
        ("min x^2 - y^2; x + y <= 2; x, y >= 0", Q(-4), "compact"),
        ("min x^4 + y^4 - 4xy", Q(-2), "coercive"),
    ],
)
def test_an_optimum_comes_with_its_argument(text, objective, argument):
    result = solve(text)
    assert (result.status, result.objective, result.argument) == ("optimal", objective, argument)


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("min x^2 + 1/x^2", "feasible"),
        ("min x^3 - 3x", "unbounded"),
        ("min x^2 - y; x, y >= 0", "unbounded"),
        ("min x^2; x + y <= 1; x + y >= 3", "infeasible"),
        ("min x; x^2 + y^2 <= 1; x + y >= 3", "infeasible"),
        ("min exp(x)", "inconclusive"),
        # The optimum of each is a point at which the constraints are not regular.
        ("min x; x^2 <= 0", "inconclusive"),
        ("min -x; y <= (1 - x)^3; x, y >= 0", "inconclusive"),
        ("min x; y^2 <= x^3; x <= 1", "inconclusive"),
    ],
)
def test_no_optimum_is_claimed_without_proof(text, status):
    assert solve(text).status == status


def test_each_case_is_judged():
    outcomes = [finding.outcome for finding in steps(QUADRATIC, "kkt", "solution")]
    assert outcomes == ["infeasible", "kept", "negative", "infeasible", *["negative"] * 3]
    assert solve(QUADRATIC).multipliers == (4, 0, 0)


def test_roots_without_a_formula_are_not_lost():
    """Himmelblau's function has nine stationary points, eight of them of degree 8."""
    result = solve("min (x^2 + y - 11)^2 + (x + y^2 - 7)^2")
    assert sorted(c.nature for c in result.candidates) == ["minimum"] * 4 + ["no-minimum"] * 5


def no_thread(thread):
    raise RuntimeError("can't start new thread")


@pytest.mark.parametrize("start", [threading.Thread.start, no_thread])
def test_a_case_that_takes_too_long_stays_open(monkeypatch, cli, write, start):
    monkeypatch.setattr(threading.Thread, "start", start)
    monkeypatch.setattr(time_limit, "SECONDS", 0.05)
    text = file_text("min x^7 y + y^5 z^3 + z^6 x - x y z + w^5 x; x^4 + y^6 + z^2 + w^2 x^2 = 7")
    output = prose(cli("solve", write("slow.toml", text), "--steps").stdout)
    assert "takes too long" in output and "Not solved in full: case 1." in output


def test_without_threads_quick_work_is_finished_and_no_trace_is_left(monkeypatch):
    monkeypatch.setattr(threading.Thread, "start", no_thread)
    before = sys.gettrace()
    assert solve("min x^4 + y^4 - 4 x y").objective == -2
    assert sys.gettrace() is before


@pytest.mark.parametrize(
    ("text", "point", "status", "reason"),
    [
        (QUADRATIC, "1, 1", "optimal", None),
        (QUADRATIC, "x2=2", "feasible", "point-fails"),
        (QUADRATIC, "(1/2, 1/2)", "feasible", "point-fails"),
        (QUADRATIC, "3 2", "inconclusive", "point-infeasible"),
        ("max x + y; x^2 + y^2 <= 1", "sqrt(2)/2, 1/sqrt(2)", "optimal", None),
        ("max x + y; x <= 1; y <= 1; x - y <= 0", "1, 1", "optimal", None),
        ("min x^x", "123456/1000003", "feasible", "point-fails"),
        ("min x^3 - 3x", "1", "feasible", None),
        ("min x; x^2 <= 0", "0", "feasible", "irregular"),
        ("min x - ln(x)", "0", "inconclusive", "point-undefined"),
    ],
)
def test_a_given_point(text, point, status, reason):
    result = solve(text, point=point)
    assert (result.status, result.reason) == (status, reason)


def test_wolfe_bars_a_column_whose_partner_is_basic():
    tableaus = [step.data() for step in steps(QUADRATIC, "wolfe", "tableau")]
    assert [t["barred"] for t in tableaus] == [["u1"], [], ["v2", "s1"], []]
    assert [t["pivot"]["enter"] for t in tableaus[:-1]] == ["x2", "u1", "x1"]


@pytest.mark.parametrize(
    ("text", "method", "says"),
    [
        ("min x^2 - y^2; x, y >= 0", "wolfe", "not positive semidefinite"),
        ("max x^2; x <= 1", "wolfe", "concave"),
        ("min x^4", "wolfe", "quadratic"),
        ("min x; x^2 <= 1", "wolfe", "c1 is not"),
        (QUADRATIC, "newton", "would ignore the constraints"),
        (BOWL, "penalty", "has none"),
        (QUADRATIC + " @ 2,2", "zoutendijk", "violates c1"),
        (QUADRATIC + " @ 0,1", "barrier", "strictly inside c2"),
        ("min x; x^2 + y^2 = 1", "zoutendijk", "straight lines"),
        ("min x^2; x + y = 1", "barrier", "leaves none"),
        ("min x - ln(x) @ -1", "gradient", "outside the domain"),
    ],
)
def test_a_method_that_does_not_apply_says_why(text, method, says):
    with pytest.raises(InputError, match=says):
        solve(text, method)


def test_iterates_are_exact_while_they_are_short():
    points = [step.point for step in steps(BOWL + " @ 0,0", "gradient", "iterate")]
    assert points[:2] == [(Q(75, 41), Q(100, 41)), (Q(1875, 697), Q(1250, 697))]
    assert all(isinstance(value, float) for value in points[2])
    assert [step.point for step in steps(BOWL, "newton", "iterate")] == [(3, 2)]
    assert steps(QUADRATIC, "penalty", "iterate")[0].point == (Q(9, 5), Q(7, 5))


def test_the_line_search_takes_the_lowest_of_several_minima():
    (step,) = steps("min 3x^4 - 28x^3 + 84x^2 - 96x @ 0", "gradient", "iterate")
    assert step.point == (4,)


def test_zoutendijk_stops_at_the_boundary_and_turns_inward():
    first, second, *_ = steps(QUADRATIC + " @ 0.75,0.25", "zoutendijk", "iterate")
    assert (first.origin.direction, first.origin.reach, first.point) == (
        (1, 1),
        Q(1, 2),
        (Q(5, 4), Q(3, 4)),
    )
    assert list(second.origin.rows) == [0] and sum(second.origin.direction) < 0


@pytest.mark.parametrize(
    ("text", "method", "reason"),
    [
        ("min x^4 + y^2 @ 0,1", "newton", "singular"),
        ("min x^2 - y^2 @ 1,1", "newton", "saddle"),
        ("min x^2 - y^2 @ 1,0", "gradient", "saddle"),
        ("min x^3 @ 1", "newton", "saddle"),
        ("min x^2 + y^3 @ 1,0", "gradient", "saddle"),
        ("min -x^2 @ 1", "newton", "maximum"),
        ("min sqrt(1 + x^2) @ 2", "newton", "diverged"),
        ("min -ln(x) @ 1", "gradient", "diverged"),
        ("min exp(x)", "newton", "fading"),
        ("min x - ln(x) @ 3", "newton", "domain"),
        ("min sqrt(x) @ 1", "gradient", "domain"),
        ("min x^2; x^4 + 1 <= 0", "penalty", "never-feasible"),
    ],
)
def test_a_failure_is_named(text, method, reason):
    result = solve(text, method)
    assert (result.status, result.reason, result.objective) == ("inconclusive", reason, None)


def test_zoutendijk_ends_a_slow_zigzag():
    result = solve("min 500 (x - 3)^2 + 900 (y - 2)^2; x + y <= 2 @ -5,0", "zoutendijk")
    assert result.status == "converged" and result.iterations > 100
    assert math.dist(result.point, (15 / 14, 13 / 14)) < 1e-4


def test_tolerance_limit_and_start(cli):
    def run(*options, status=0):
        arguments = ("nonlinear-zigzag", "--method", "gradient", "--format", "json", *options)
        return data(cli("solve", *arguments, status=status))

    assert run("--tolerance", "0.1")["iterations"] < run()["iterations"]
    assert run("--limit", 2, status=3)["values"] == {"x1": "61/25", "x2": "9/25"}
    assert run("--start", "1, 0")["iterations"] == 0
    cli("solve", "nonlinear-zigzag", "--method", "newton", "--tolerance", "0", status=2)


def random_quadratic(seed):
    """Semidefinite, with all kinds of rows and some free variables, so that every ending occurs."""
    rng = random.Random(seed)
    n = rng.randint(1, 3)

    def row():
        return [rng.choice([-2, -1, 0, 1, 1, 2, 3]) for _ in range(n)]

    def text(numbers):
        return " + ".join(f"({a}) x{j + 1}" for j, a in enumerate(numbers))

    squares, c = [row() for _ in range(rng.randint(1, n))], row()
    rows = [(a, rng.choice(["<=", "<=", ">=", "="]), rng.randint(-1, 6)) for a in (row(), row())]
    rows = [r for r in rows if any(r[0])]
    rows += [([int(i == j) for i in range(n)], ">=", 0) for j in range(n) if rng.random() < 0.8]
    objective = " + ".join([*(f"({text(s)})^2" for s in squares), text(c)])
    source = "; ".join([f"min {objective}", *(f"{text(a)} {sign} {b}" for a, sign, b in rows)])
    return source, squares, c, rows


def by_scipy(squares, c, rows):
    def dot(a, v):
        return sum(p * q for p, q in zip(a, v, strict=True))

    upper = [(a, b) for a, sign, b in rows if sign != ">="]
    upper += [([-v for v in a], -b) for a, sign, b in rows if sign != "<="]
    a_ub, b_ub = [a for a, _ in upper] or None, [b for _, b in upper] or None
    feasible = linprog([0] * len(c), a_ub, b_ub, bounds=(None, None))
    if feasible.status == 2:
        return "infeasible", None
    zeros = b_ub and [0] * len(b_ub)
    if linprog(c, a_ub, zeros, squares, [0] * len(squares), bounds=(-1, 1)).fun < -1e-9:
        return "unbounded", None
    found = minimize(
        lambda v: sum(dot(s, v) ** 2 for s in squares) + dot(c, v),
        feasible.x,
        method="SLSQP",
        constraints=[{"type": "ineq", "fun": lambda v, a=a, b=b: b - dot(a, v)} for a, b in upper],
        tol=1e-12,
    )
    return "optimal", found.fun


def test_quadratic_problems_agree_with_scipy():
    statuses, rescued = set(), 0
    for seed in range(30):
        source, *numbers = random_quadratic(seed)
        status, value = by_scipy(*numbers)
        *working, wolfe = task(source, "wolfe").steps()
        for result in (wolfe, solve(source)):
            assert result.status == status, source
            assert value is None or math.isclose(result.objective, value, abs_tol=1e-5), source
        statuses.add(status)
        restarts = sum(step.type == "linear-conditions" for step in working) - 1
        rescued += restarts and status == "optimal"
    assert statuses == {"optimal", "infeasible", "unbounded"} and rescued


@pytest.mark.parametrize("seed", range(4))
def test_smooth_convex_problems_agree_with_scipy(seed):
    a, b, c, d, r = (random.Random(seed * 9 + k).randint(1, 5) for k in range(5))

    def f(v):
        return (v[0] - a) ** 2 + b * (v[1] - 2) ** 2 + v[0] * v[1] + c * math.exp(-v[0] / 2)

    objective = f"min (x - {a})^2 + {b} (y - 2)^2 + x y + {c} exp(-x/2)"
    free = minimize(f, [0, 0], tol=1e-10).fun
    for method in ("gradient", "newton"):
        assert math.isclose(solve(objective, method).objective, free, abs_tol=1e-8)
    inside = {"type": "ineq", "fun": lambda v: [r - v[0] ** 2 - v[1] ** 2, 2 - v[0] - d * v[1]]}
    bound = minimize(f, [0, 0], method="SLSQP", constraints=inside, tol=1e-12).fun
    for method in ("zoutendijk", "penalty", "barrier"):
        result = solve(f"{objective}; x^2 + y^2 <= {r}; x + {d} y <= 2", method)
        assert result.status == "converged"
        assert math.isclose(result.objective, bound, abs_tol=1e-4)


@pytest.mark.parametrize(
    "forged",
    [
        {"objective": Q(-12)},
        {"multipliers": (Q(3), Q(0), Q(0))},
        {"point": (Q(3), Q(2)), "objective": Q(-17), "multipliers": (Q(0),) * 3},
        {"point": (Q(0), Q(2)), "objective": Q(-8), "multipliers": (Q(0), Q(-6), Q(0))},
        {"status": "unbounded", "ray": ((Q(0), Q(0)), (Q(1), Q(0)))},
        {"status": "infeasible", "weights": {0: Q(1), 1: Q(1), 2: Q(1)}},
    ],
)
def test_the_verifier_rejects_a_wrong_answer(forged):
    with pytest.raises(VerificationError):
        verify(problem(QUADRATIC), replace(solve(QUADRATIC), **forged))
