"""Where two models in the same variables differ, each time with a point that shows it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tutor.core.limits import Budget
from tutor.core.numbers import ONE, Q
from tutor.topics.linear.modelling.points import breaking, fractional, spanning_points
from tutor.topics.linear.problem import Constraint, LinearProblem, Point


@dataclass(frozen=True)
class Breach:
    """The point is feasible in one model, and breaks this condition of the other.

    The condition is a `row`, which may be a `variable`'s bounds; or else that variable is whole.
    """

    point: Point
    row: Constraint | None
    variable: str | None = None


def breaches(
    allowing: LinearProblem, forbidding: LinearProblem, budget: Budget
) -> Iterator[Breach]:
    for row in forbidding.constraints:
        if (point := breaking(allowing, row, budget)) is not None:
            yield Breach(point, row)
    for v in forbidding.variables:
        bounds = Constraint(v.name, {v.name: ONE}, v.lower, v.upper)
        if (point := breaking(allowing, bounds, budget)) is not None:
            yield Breach(point, bounds, v.name)
    for v in (v for v in forbidding.variables if v.integer):
        if (point := fractional(allowing, {v.name: ONE}, budget)) is not None:
            yield Breach(point, None, v.name)
            return  # whole numbers are one condition


@dataclass(frozen=True)
class Objectives:
    """On the feasible set the student's objective is `factor` times the teacher's plus a constant.

    Both count as maximised. Without such a factor, they differ at the `point`.
    """

    factor: Q | None
    point: Point | None  # where the two values differ, if they do anywhere


def compare_objectives(
    teacher: LinearProblem, student: LinearProblem, budget: Budget
) -> Objectives:
    points = spanning_points(teacher, budget)
    differing = [p for p in points if teacher.value(p) != student.value(p)]
    shown = max(differing, key=lambda point: any(point.values()), default=None)
    return Objectives(_factor(_rises(teacher, points), _rises(student, points)), shown)


def _rises(model: LinearProblem, points: Sequence[Point]) -> list[Q]:
    return [model.sign * (model.value(point) - model.value(points[0])) for point in points]


def _factor(ours: Sequence[Q], theirs: Sequence[Q]) -> Q | None:
    factor = next((b / a for a, b in zip(ours, theirs, strict=True) if a), ONE)
    return factor if all(b == factor * a for a, b in zip(ours, theirs, strict=True)) else None
