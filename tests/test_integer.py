"""Gomory's cuts and branch and bound."""

from itertools import product

import pytest
from helpers import agrees_with_highs, data, prose, random_problem, strings

import tutor
from tutor.core.numbers import Q, dot
from tutor.engines.search import search
from tutor.topics.integer import methods
from tutor.topics.linear.verify import is_feasible


def steps(problem, kind, **options):
    return [step for step in tutor.steps(problem, **options) if step.type == kind]


def test_the_cuts_of_the_example():
    cuts = steps(tutor.load("gomory"), "cut")
    assert [cut.source for cut in cuts] == ["x1", "x2", "x1"]
    assert list(map(str, cuts[0].data()["row"])) == ["0", "0", "-3/31", "-23/31", "-17/31"]
    assert [(strings(cut.inequality.terms), cut.inequality.upper) for cut in cuts] == [
        ({"x1": "-1", "x2": "3"}, 10),
        ({"x2": "1"}, 3),
        ({"x1": "1", "x2": "2"}, 9),
    ]


def test_an_integer_answer_has_no_prices(cli):
    answer = data(cli("solve", "gomory", "--format", "json"))
    assert answer["values"] == {"x1": "3", "x2": "3"}
    assert not {"shadow_prices", "reduced_costs"} & answer.keys()
    assert data(cli("solve", "gomory", "--relax", "--format", "json"))["objective"] == "548/31"


def test_a_cut_removes_its_vertex_and_no_integer_point():
    count = 0
    for seed in range(400):
        problem = random_problem(seed, integer=1, boxed=True)
        cuts = steps(problem, "cut")
        if cuts and len(problem.names) < 4:
            grid = (
                dict(zip(problem.names, map(Q, p), strict=True))
                for p in product(range(-4, 6), repeat=len(problem.names))
            )
            points = [point for point in grid if is_feasible(problem, point)]
            for cut in cuts:
                row = cut.inequality
                assert dot(row.terms, cut.position.point()) > row.upper
                assert all(dot(row.terms, point) <= row.upper for point in points)
                count += 1
    assert count > 30


@pytest.mark.parametrize("share", [1, 0.5])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"method": "gomory"},
        {"method": "branch-and-bound"},
        {"search": "best-first", "branch": "most-fractional"},
        {"branch": "penalty", "rule": "bland"},
    ],
)
def test_integer_optima_agree_with_highs(share, options):
    stopped = 0
    for seed in range(120):
        problem = random_problem(seed, integer=share, boxed=seed % 2)
        if problem.kind == "integer":
            result = tutor.solve(problem, limit=400, **options)
            stopped += result.status == "limit"
            assert result.status == "limit" or agrees_with_highs(problem, result), seed
    assert stopped <= 3


def test_dakins_tree():
    nodes = steps(tutor.load("gomory"), "node", method="branch-and-bound")
    assert [f"{n.visit.name} {n.bound} {n.outcome}" for n in nodes] == [
        "P1 548/31 branched", "P2 47/3 branched", "P4 13 integer", "P5 None infeasible",
        "P3 17 branched", "P6 76/5 branched", "P8 15 integer", "P9 14 bounded",
        "P7 None infeasible",
    ]  # fmt: skip


def test_search_and_branching_options_change_the_tree():
    problem = tutor.load("gomory")
    assert [n.visit.name for n in steps(problem, "node", search="best-first")][:4] == [
        "P1",
        "P2",
        "P3",
        "P6",
    ]
    assert steps(problem, "branch", branch="x2,x1")[0].variable == "x2"


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("max x\n2x - 2y = 1\nx, y integer", "infeasible"),
        ("max x\n2x - 3y = 1\nx, y integer", "unbounded"),
    ],
)
def test_an_unbounded_relaxation_proves_nothing_by_itself(text, status):
    assert tutor.solve(tutor.loads(text)).status == status


def test_auto_falls_back_from_cuts_to_branching(monkeypatch):
    monkeypatch.setattr(methods, "CUTS_BEFORE_BRANCHING", 1)
    result = tutor.solve(tutor.load("gomory"))
    assert (result.method, result.objective) == ("branch-and-bound", 15)
    assert "branch and bound finishes" in prose(tutor.explain(tutor.load("gomory")))


def test_cuts_that_do_not_finish_end_with_a_bound(monkeypatch):
    monkeypatch.setattr(methods, "MAX_CUTS", 1)
    result = tutor.solve(tutor.load("gomory"), method="gomory")
    assert (result.status, result.stopped.cause, result.bound) == ("limit", "cuts", Q(400, 23))


def test_a_stopped_search_gives_its_best_solution_and_bound():
    result = tutor.solve(tutor.load("gomory"), method="branch-and-bound", limit=5)
    assert (result.status, result.objective, result.bound) == ("limit", 13, 17)


def test_an_endless_dive_is_never_called_infeasible(monkeypatch):
    monkeypatch.setattr(search, "MAX_DEPTH", 20)
    result = tutor.solve(tutor.loads("min x\n2x - 2y = 1\nx, y integer"), method="branch-and-bound")
    assert (result.status, result.stopped.cause) == ("limit", "depth")


def test_mixed_cuts_stop_when_their_numbers_outgrow_a_page(cli, write):
    rows = "7 a + 2 b + 6 c + 9 d <= 28\n5 a + 6 b + 4 c + 7 d <= 27\na, b, c integer"
    file = write("mixed.lp", f"max 3 a + 6 b + 9 c + 8 d\n{rows}")
    text = prose(cli("solve", file, "--method", "gomory", status=3).stdout)
    assert "more than 100 digits" in text and "--method branch-and-bound" in text
    stopped, solved = (tutor.solve(tutor.load(file), method=m) for m in ("gomory", "auto"))
    assert solved.status == "optimal" and solved.objective <= stopped.bound
    assert stopped.bound.denominator <= 10**4
