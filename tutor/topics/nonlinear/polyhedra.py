"""Questions about linear constraints, answered by the project's simplex."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q, total
from tutor.topics.linear.methods import solved
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable
from tutor.topics.linear.steps import LinearResult
from tutor.topics.nonlinear.calculus import Smooth
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import Vector


class Row(NamedTuple):
    """normal·x + constant ≤ 0, or = 0."""

    normal: Vector
    constant: Q = ZERO
    is_equation: bool = False

    @classmethod
    def of(cls, g: Smooth, is_equation: bool = False) -> "Row":
        return cls(g.gradient(g.origin), g.value(g.origin), is_equation)


def linear_rows(problem: NonlinearProblem) -> dict[int, Row]:
    pairs = enumerate(zip(problem.g, problem.constraints, strict=True))
    return {i: Row.of(g, c.is_equation) for i, (g, c) in pairs if g.is_linear}


def minimised(
    costs: Sequence[Q], rows: Iterable[Row], budget: Budget, boxed: int = 0
) -> LinearResult:
    """The first `boxed` variables lie between −1 and 1, and the others are free."""
    names = [f"x{j + 1}" for j in range(len(costs))]
    variables = [
        Variable(x, Q(-1), Q(1)) if j < boxed else Variable(x, None) for j, x in enumerate(names)
    ]

    def terms(values: Sequence[Q]) -> dict[str, Q]:
        return {x: a for x, a in zip(names, values, strict=True) if a}

    constraints = [
        Constraint.of(f"c{i}", terms(row.normal), "=" if row.is_equation else "<=", -row.constant)
        for i, row in enumerate(rows)
    ]
    return solved(LinearProblem("min", terms(costs), tuple(variables), tuple(constraints)), budget)


def point_of(result: LinearResult) -> Vector | None:
    return None if result.values is None else tuple(result.values.values())


def point_within(rows: Iterable[Row], size: int, budget: Budget) -> Vector | None:
    return point_of(minimised([ZERO] * size, rows, budget))


def linear_contradiction(problem: NonlinearProblem, budget: Budget) -> dict[int, Q] | None:
    """Weights under which the linear gᵢ add up to a positive constant, if there are any."""
    rows = linear_rows(problem)
    farkas = minimised(problem.f.origin, rows.values(), budget).farkas if rows else None
    if farkas is None:
        return None
    weights = {i: y for k, i in enumerate(rows) if (y := farkas.get(f"c{k}"))}
    sign = 1 if total(y * rows[i].constant for i, y in weights.items()) > 0 else -1
    return {i: sign * y for i, y in weights.items()}
