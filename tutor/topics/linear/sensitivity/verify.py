"""Checks that each price really holds up to the ends of its range."""

from dataclasses import replace

from tutor.core.errors import require
from tutor.core.numbers import Q
from tutor.topics.linear import verify as verifier
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.sensitivity.methods import SensitivityResult
from tutor.topics.linear.steps import LinearResult

_FAR = Q(10**9)
_MOST_CHECKED = 60  # ranges; each costs a pass over the whole problem


def verify(problem: LinearProblem, result: LinearResult) -> None:
    """At each end the moved solution is feasible and has the value that the prices promise."""
    verifier.verify(problem, result)
    if not isinstance(result, SensitivityResult):
        return
    values, prices = result.values or {}, result.shadow_prices or {}
    for c in problem.constraints[:_MOST_CHECKED]:
        found = result.rhs_ranges[c.name]
        for end, far in ((found.lambdas.low, -_FAR), (found.lambdas.high, _FAR)):
            step = far if end is None else end
            moved = c.with_side(c.nearest_side(values)[0], found.value + step)
            changed = replace(
                problem,
                constraints=tuple(moved if row is c else row for row in problem.constraints),
            )
            point = {x: value + step * found.change[x] for x, value in values.items()}
            promised = problem.value(values) + step * prices[c.name]
            require(
                verifier.is_feasible(changed, point) and problem.value(point) == promised,
                "a range is too wide",
            )
