"""Whether a small integer problem has a second optimum.

The optima are the points that keep the objective at its best value. Splitting their relaxation at
fractional values, until no part holds more than the known one, finds another if there is any.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from tutor.core.limits import Budget
from tutor.core.numbers import Q, ceiling, floor, is_whole
from tutor.topics.linear.methods import solved
from tutor.topics.linear.naming import unused
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Variable

_MOST_CELLS, _MOST_RELAXATIONS = 80, 60  # so that the answer does not wait for it


@dataclass(frozen=True)
class OtherOptimum:
    """Without a `point`, `settled` tells whether it is known that there is none."""

    point: Point | None
    settled: bool


def other_optimum(problem: LinearProblem, known: Point) -> OtherOptimum:
    if len(problem.variables) * (len(problem.constraints) + 1) > _MOST_CELLS:
        return OtherOptimum(None, settled=False)
    label = unused("optimum", [c.name for c in problem.constraints])
    level = Constraint.of(label, problem.objective, "=", problem.value(known) - problem.constant)
    optima = replace(problem, objective={}, constraints=(*problem.constraints, level))
    waiting = [optima]
    for _ in range(_MOST_RELAXATIONS):
        part = waiting.pop(0)
        if point := _point_in(part, known):
            fractional = [v for v in part.variables if v.integer and not is_whole(point[v.name])]
            if not fractional and point != known:
                return OtherOptimum(point, settled=True)
            if fractional:
                value = point[fractional[0].name]
                waiting += _split(part, fractional[0], floor(value), ceiling(value))
        if not waiting:
            return OtherOptimum(None, settled=True)
    return OtherOptimum(None, settled=False)


def _point_in(part: LinearProblem, known: Point) -> Point | None:
    """A point of the relaxation other than the known one, if there is any."""
    result = solved(part.relaxed(), Budget())
    if result.values is None or result.optimal_set is None:
        return None
    found, first = result.optimal_set, result.values
    onward = ({x: first[x] + d[x] for x in first} for d in (*found.rays, *found.lines))
    return next((p for p in (first, *found.vertices, *onward) if p != known), None)


def _split(part: LinearProblem, variable: Variable, below: Q, above: Q) -> Iterator[LinearProblem]:
    for bounded in (replace(variable, upper=below), replace(variable, lower=above)):
        variables = tuple(bounded if v is variable else v for v in part.variables)
        yield replace(part, variables=variables)
