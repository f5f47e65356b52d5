"""The verifier refuses wrong certificates."""

from dataclasses import replace

import pytest

import tutor
from tutor.core.errors import VerificationError
from tutor.core.numbers import Q
from tutor.topics.linear import certificate
from tutor.topics.linear.result import OptimalSet, Ray
from tutor.topics.linear.verify import verify


def named(stem, *values):
    return {f"{stem}{k}": Q(value) for k, value in enumerate(values, 1)}


FORGERIES = [
    ("first", {"objective": Q(289)}),
    ("first", {"values": named("x", 0, 12)}),  # the right value, outside the region
    ("first", {"values": named("x", 0, 10), "objective": Q(240)}),  # feasible, not optimal
    ("first", {"values": None}),
    ("first", {"shadow_prices": named("c", 0, 16, 2)}),
    ("first", {"shadow_prices": named("c", 0, 0, Q(18, 5))}),  # the right total, not dual feasible
    ("first", {"shadow_prices": None}),
    ("first", {"reduced_costs": named("x", 0, 1)}),
    ("first", {"optimal_set": OptimalSet([named("x", 8, 5), named("x", 0, 10)])}),
    ("first", {"optimal_set": OptimalSet([named("x", 8, 5)], rays=[named("x", 8, -7)])}),
    ("first", {"status": "infeasible", "values": None, "farkas": named("c", -1, 0, 0)}),
    ("first", {"status": "infeasible", "values": None}),
    ("minimum", {"shadow_prices": named("c", 0, Q(-60, 7), Q(-40, 7))}),
    ("ray", {"ray": Ray(named("x", 1, 0), named("x", 1, 0))}),
    ("ray", {"ray": Ray(named("x", 5, 0), named("x", 1, 1))}),
    ("ray", {"ray": Ray(named("x", 1, 0), named("x", 0, 0))}),
    ("infeasible", {"farkas": named("c", 1, 0, -1)}),
    ("infeasible", {"farkas": named("c", -1, -1, 1)}),
    ("infeasible", {"farkas": named("c", 0, 0, 0)}),
    ("gomory", {"values": named("x", Q(16, 5), 3), "objective": Q(76, 5)}),
]


@pytest.mark.parametrize(("name", "changes"), FORGERIES)
def test_a_forged_result_is_refused(name, changes):
    problem = tutor.load(name)
    result = tutor.solve(problem)
    verify(problem, result)
    with pytest.raises(VerificationError):
        verify(problem, replace(result, **changes))


def test_an_answer_that_fails_its_check_is_not_shown(cli, monkeypatch):
    monkeypatch.setattr(certificate, "by_constraint", lambda form, y: named("c", 1, 1, 1))
    result = cli("solve", "first", status=70)
    assert result.stdout == ""
    assert "independent check" in result.stderr
