"""Another optimal plan. Optimal plans are those that use only cells with the reduced cost 0."""

from dataclasses import replace

from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, total
from tutor.topics.linear.methods import solved
from tutor.topics.multi_transport.problem import as_linear
from tutor.topics.multi_transport.steps import AxialResult

_MOST_CELLS = 100


def with_alternative(result: AxialResult) -> AxialResult:
    """Ship as much as possible through the empty ones among those cells.

    If that leads to this very plan, it is a vertex that cannot be left, and so the only one.
    """
    problem, plan, y = result.problem, result.plan, result.potentials
    if result.status != "optimal" or not plan or y is None:
        return result
    tight = [i for i, c in problem.costs.items() if c == total(y[a][k] for a, k in enumerate(i))]
    if len(tight) > _MOST_CELLS:
        return result
    costs = {index: ZERO if index in plan else -ONE for index in tight}
    values = solved(as_linear(replace(problem, costs=costs)), Budget()).values or {}
    other = {index: amount for index in tight if (amount := values[problem.name(index)])}
    return replace(result, unique=other == plan, alternative=None if other == plan else other)
