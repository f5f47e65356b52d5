"""The dense form of a tableau takes the same pivots to the same numbers as the sparse one."""

import random
from dataclasses import replace

import pytest
from helpers import agrees_with_highs, random_problem

import tutor
from tutor.core.numbers import Q
from tutor.render.json import json_text
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable
from tutor.topics.linear.simplex import dense


def working(problem, **options):
    try:
        return "".join(json_text(tutor.steps(problem, limit=60, **options)))
    except tutor.InputError as error:
        return str(error)


@pytest.mark.parametrize(
    "options",
    [{}, {"method": "big-m"}, {"method": "dual"}, {"method": "bounded"}, {"method": "auxiliary"},
     {"rule": "lexicographic"}, {"command": "sensitivity"}, {"integer": 0.7}],
    ids=str,
)  # fmt: skip
def test_both_forms_give_the_same_working(monkeypatch, options):
    options, pivots, pivoted = dict(options), [], dense.pivoted
    integer = options.pop("integer", 0.0)
    problems = [random_problem(seed, integer, boxed=bool(integer)) for seed in range(130)]
    problems = [replace(p, objective={x: c / 2 for x, c in p.objective.items()}) for p in problems]
    if options.get("method") == "dual":  # it needs costs that are not negative
        costs = ({x: abs(c) for x, c in p.objective.items()} for p in problems)
        problems = [
            replace(p, sense="min", objective=c) for p, c in zip(problems, costs, strict=True)
        ]
    sparse = [working(problem, **options) for problem in problems]
    monkeypatch.setattr(dense, "_FEWEST_ENTRIES", 0)
    monkeypatch.setattr(
        "tutor.topics.linear.simplex.tableau.pivoted", lambda *a: pivots.append(a) or pivoted(*a)
    )
    assert [working(problem, **options) for problem in problems] == sparse
    assert len(pivots) >= 15


def test_a_large_dense_problem_with_fractions():
    rng, names = random.Random(1), [f"x{j}" for j in range(1, 26)]

    def terms():
        return {x: Q(rng.randint(1, 99), rng.choice([1, 2, 10])) for x in names}

    rows = [Constraint.of(f"c{i}", terms(), "<=", Q(rng.randint(900, 1100))) for i in range(25)]
    problem = LinearProblem("max", terms(), tuple(map(Variable, names)), tuple(rows))
    *steps, result = tutor.steps(problem)
    last = [step for step in steps if step.type == "tableau"][-1]
    assert isinstance(last.position.tableau.z, dense.DenseRow)
    assert agrees_with_highs(problem, result)
