"""A problem's own slack variables as its first basis, and the way out of a stall."""

import random
from collections import Counter
from dataclasses import replace

import pytest
from helpers import agrees_with_highs, prose, random_problem

import tutor
from tutor.core.numbers import ONE, Q
from tutor.topics.linear.problem import Constraint, Variable
from tutor.topics.linear.simplex import iteration

NORMAL_FORM = "max 3 x1 + 2 x2\nx1 + x2 + x3 = 4\n2 x1 + x2 + x4 = 6\n"
MIXED = "max 3 x1 + 2 x2\nx1 + x2 + x3 = 4\n2 x1 + x2 >= 2\n"


def tableaus(problem, **options):
    problem = tutor.loads(problem) if isinstance(problem, str) else problem
    return [step for step in tutor.steps(problem, **options) if step.type == "tableau"]


def first_basis(problem, **options):
    return " ".join(tableaus(problem, **options)[0].position.tableau.basis)


@pytest.mark.parametrize(
    ("text", "basis"),
    [
        (NORMAL_FORM, "x3 x4"),
        (MIXED, "x3 y1"),
        ("max x1\nx1 + x2 + x3 = 4", "x3"),
        ("max x1\n-x1 - x2 = -4", "x2"),
        ("max x1\n-x1 + x2 = -4", "y1"),
        ("max x1\nx1 + 2 x2 = 4", "y1"),
        ("max x1 + x2\nx1 + x2 = 4", "y1"),
        ("max x1\nx1 + x2 = 4\nx1 + x2 <= 5", "y1 x3"),
        ("max x1\nx1 + x2 = 4\nx2 free", "y1"),
        ("max x1\nx1 + x2 = 4\nbounds\nx2 <= 3", "y1 x3"),
        ("max x1\nx1 + x2 >= 4", "y1"),
    ],
)
def test_which_variables_start_in_the_basis(text, basis):
    assert first_basis(text) == basis


def test_the_working_and_the_canonical_form_say_so():
    problem = tutor.loads(NORMAL_FORM)
    assert "c1 and c2 hold their own slack" in prose(tutor.explain(problem))
    assert tutor.solve(problem).method == "primal"
    form = tutor.canonical(problem)
    assert (form.basis, form.artificials) == (("x3", "x4"), ())


@pytest.mark.parametrize(
    ("text", "options", "basis"),
    [
        (NORMAL_FORM, {"path": "x1:x4"}, "x3 x4"),
        (NORMAL_FORM, {"path": "x1:y2,x2:y1"}, "y1 y2"),
        (NORMAL_FORM, {"path": "x1:x6", "style": "stacked"}, "y1 y2"),
        (NORMAL_FORM, {"path": "x3:y1", "method": "big-m"}, "y1 y2"),
        (NORMAL_FORM, {"path": "x1:y2", "command": "sensitivity"}, "y1 y2"),
        (NORMAL_FORM + "int x1, x2, x3, x4", {"path": "x1:y2"}, "y1 y2"),
        (MIXED, {"path": "x1:y1"}, "x3 y1"),
        (MIXED, {"path": "x1:y2"}, "y1 y2"),
        (MIXED, {"path": "x3:y1"}, "y1 y2"),
    ],
)
def test_a_path_may_use_an_artificial_for_every_equation(text, options, basis):
    assert first_basis(text, **options) == basis


@pytest.mark.parametrize("path", ["x1:y1", "x1:x3"])
def test_a_wrong_path_is_refused_for_the_start_that_it_means(path):
    with pytest.raises(tutor.InputError, match=f"{path[3]}.* has ratio 4"):
        tableaus(NORMAL_FORM, path=path)


@pytest.mark.parametrize("path", ["", "x1:y2,x2:y1"])
def test_work_from_either_start_is_correct(cli, write, path):
    file = write("p.lp", NORMAL_FORM)
    work = write("work.txt", cli("solve", file, "--steps", "--path", path).stdout)
    assert "Correct and complete" in cli("check", file, work).stdout


def with_own_slacks(seed):
    problem, rng = random_problem(seed), random.Random(seed)
    rows, slacks = [], []
    for c in problem.constraints:
        if rng.random() < 0.7:
            slacks.append(Variable(f"s_{c.name}"))
            c = Constraint.of(c.name, {**c.terms, slacks[-1].name: ONE}, "=", c.sides[0][1])
        rows.append(c)
    return replace(problem, variables=(*problem.variables, *slacks), constraints=tuple(rows))


@pytest.mark.parametrize("method", ["auto", "big-m", "revised"])
def test_own_slacks_agree_with_highs(method):
    statuses = Counter()
    for seed in range(120):
        problem = with_own_slacks(seed)
        result = tutor.solve(problem, method=method)
        assert agrees_with_highs(problem, result), seed
        statuses[result.status] += 1
    assert min(statuses[s] for s in ("optimal", "unbounded", "infeasible")) > 5


def pieces(result):
    """Of several optimal bases, the start decides which is shown."""
    return [{**piece, "bases": None} for piece in result.data()["intervals"]]


def test_an_own_slack_may_get_a_cost_or_a_further_row():
    for seed in range(60):
        problem = with_own_slacks(seed)
        if not problem.constraints:
            continue
        x, c = problem.names[-1], problem.constraints[0]
        changes = [{"cost": [f"{x}=2"]}, {"add_constraint": [f"{x} + x1 >= 3"]}]
        for change in changes:
            result = tutor.solve(problem, command="whatif", **change)
            assert agrees_with_highs(result.problem, result), seed
        for change in ({"cost": [f"{x}=1"]}, {"rhs": [f"{c.name}=1"] if len(c.sides) == 1 else []}):
            if any(change.values()):
                both = (problem, replace(problem, own_slacks=False))
                new, old = (tutor.solve(p, command="parametric", **change) for p in both)
                assert pieces(new) == pieces(old), seed


def test_a_cut_from_own_slacks():
    text = "max x2\n3 x1 + 2 x2 + x3 = 6\n-3 x1 + 2 x2 + x4 = 0\nint x1, x2, x3, x4"
    assert first_basis(text) == "x3 x4"
    assert tutor.solve(tutor.loads(text), method="gomory").objective == Q(1)


def test_a_stall_brings_in_the_lexicographic_rule_from_the_basis_of_that_moment(monkeypatch):
    monkeypatch.setattr(iteration, "STALLING_PIVOTS", 3)
    steps = tableaus(tutor.load("cycling"))
    assert [step.position.number for step in steps if step.stalls] == [4]
    assert {step.position.rule for step in steps[3:]} == {"lexicographic"}
    assert steps[-1].position.start == steps[3].position.tableau.basis
    assert not any(step.repeats for step in steps)
    assert "the method is stalling" in prose(tutor.explain("cycling"))
