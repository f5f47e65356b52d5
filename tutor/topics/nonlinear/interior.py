"""Looks for a feasible point with short coordinates, or for a proof that there is none."""

from collections.abc import Collection, Iterator, Mapping

from sympy import S

from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q
from tutor.document.symbolic import to_expr
from tutor.topics.linear.algebra import solve
from tutor.topics.nonlinear.calculus import Smooth, Undefined
from tutor.topics.nonlinear.minimiser import height, minimum
from tutor.topics.nonlinear.penalty_functions import Penalised
from tutor.topics.nonlinear.polyhedra import linear_contradiction, linear_rows, point_within
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import Vector, along, curvature, dot, floats, nearest_rational


def is_smooth_at(problem: NonlinearProblem, point: Vector) -> bool:
    return all(function.is_smooth_at(point) for function in (problem.f, *problem.g))


def violated_constraints(
    problem: NonlinearProblem, point: Vector, strict: Collection[int] = ()
) -> list[int]:
    """The constraints that the point violates. Those in `strict` must not even be active."""
    excesses = [g.value(point) for g in problem.g]
    return [
        i
        for i, excess in enumerate(excesses)
        if excess > 0 or (excess == 0 and i in strict) or (excess and i in problem.equations)
    ]


def plain_points(problem: NonlinearProblem) -> list[Vector]:
    """Those of a few obvious points at which all functions are smooth."""
    size = len(problem.variables)
    points = [(value,) * size for value in (ZERO, ONE, Q(1, 2), Q(1, 10), -ONE, Q(10))]
    points.append(tuple(Q(j + 1) for j in range(size)))
    return [point for point in points if is_smooth_at(problem, point)]


def feasible_point(
    problem: NonlinearProblem, strict: Collection[int], budget: Budget
) -> Vector | None:
    for point in _tries(problem, budget):
        if is_smooth_at(problem, point) and not violated_constraints(problem, point, strict):
            return point
    return None


def _tries(problem: NonlinearProblem, budget: Budget) -> Iterator[Vector]:
    starts = [*([problem.start] if problem.start else []), *plain_points(problem)]
    yield from starts
    if vertex := point_within(linear_rows(problem).values(), len(problem.variables), budget):
        yield vertex
    nothing = Smooth(S.Zero, problem.variables)
    for margin in (1.0, 0.1, 1e-3, 1e-6):
        violation = Penalised(nothing, problem, 1.0, margin)
        for start in [s for s in starts if height(violation, floats(s)) < float("inf")][:2]:
            try:
                inner = minimum(violation, start, budget).point
            except Undefined:
                continue
            for denominator in (1, 2, 4, 10, 100, 10**4, 10**8):
                yield _on_equations(problem, tuple(nearest_rational(x, denominator) for x in inner))


def _on_equations(problem: NonlinearProblem, point: Vector) -> Vector:
    """Moves the first coordinates so that the linear equations hold exactly."""
    rows = [row for row in linear_rows(problem).values() if row.is_equation]
    gaps = [(dict(enumerate(r.normal)), -r.constant - dot(r.normal, point)) for r in rows]
    shift = solve(gaps, range(len(point))) if rows else None
    return along(point, ONE, list(shift.values())) if shift else point


def contradiction(problem: NonlinearProblem, budget: Budget) -> dict[int, Q] | None:
    """Weights under which the gᵢ add up to a linear or quadratic function that is always positive.

    Where the sum of the squared violations is least, the violations are such weights.
    """
    weights = linear_contradiction(problem, budget)
    if weights or problem.is_linearly_constrained or not all(g.is_quadratic for g in problem.g):
        return weights
    violation = Penalised(Smooth(S.Zero, problem.variables), problem, 1.0)
    point = minimum(violation, problem.f.origin, budget).point
    slopes = [float(slope) for _, slope, _ in violation.terms(point)]
    largest = max(map(abs, slopes))
    for denominator in (1, 2, 10, 10**3, 10**6) if largest else ():
        rounded = enumerate(nearest_rational(slope / largest, denominator) for slope in slopes)
        weights = {i: y for i, y in rounded if y}
        if (least_of_sum(problem, weights) or 0) > 0:
            return weights
    return None


def least_of_sum(problem: NonlinearProblem, weights: Mapping[int, Q]) -> Q | None:
    """The minimum of a weighted sum of quadratic gᵢ, if it has one."""
    formula = sum(to_expr(y) * problem.g[i].formula for i, y in weights.items())
    total = Smooth(formula, problem.variables)
    hessian, slope = total.hessian(total.origin), total.gradient(total.origin)
    rows = [(dict(enumerate(row)), -b) for row, b in zip(hessian, slope, strict=True)]
    point = solve(rows, range(len(rows)))
    if point is None or curvature(hessian).falling:
        return None
    least: Q = total.value(tuple(point.values()))
    return least
