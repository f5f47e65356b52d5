"""Other points that tell what an answer is: a better one close by, or one that is just as good."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import combinations, pairwise

from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q
from tutor.topics.nonlinear.calculus import Undefined
from tutor.topics.nonlinear.polyhedra import Row, minimised, point_of
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import NonlinearResult
from tutor.topics.nonlinear.vectors import (
    Vector,
    along,
    curvature,
    dot,
    floats,
    is_exact,
    negated,
    norm,
    units,
)

_STEPS = (Q(1, 40), Q(1, 20), Q(1, 10))
_MOST_FOR_DIAGONALS = 6
_ROUNDING = 1e-11


def better_point(problem: NonlinearProblem, x: Vector, tolerance: float) -> Vector | None:
    """A feasible point close by, towards which f falls by far more than the tolerance explains."""
    level = float(problem.f.value(x))
    excesses = [float(g.value(x)) for g in problem.g]
    active = [i for i, g in enumerate(excesses) if g > -1e-3 or i in problem.equations]
    for direction in _directions(problem, x):
        for kept in (problem.equations, active):
            with suppress(Undefined):
                way = [_onto(problem, along(x, t, direction), kept) for t in _STEPS]
                values = [level, *(float(problem.f.value(point)) for point in way)]
                falls = all(a > b for a, b in pairwise(values))
                clearly = level - values[-1] > 20 * tolerance + _ROUNDING * abs(level)
                near = norm(along(way[-1], -ONE, x)) < 0.5
                if falls and clearly and near and all(_is_feasible(problem, p) for p in way):
                    return way[-1]
    return None


def _directions(problem: NonlinearProblem, x: Vector) -> Iterator[Vector]:
    axes = units(len(x))
    pairs = combinations(axes, 2) if len(x) <= _MOST_FOR_DIAGONALS else ()
    found = [*axes, *(along(a, sign, b) for a, b in pairs for sign in (ONE, -ONE))]
    with suppress(Undefined):
        if falling := curvature(problem.f.hessian(x)).falling:
            found.append(along(problem.f.origin, 1 / norm(falling), falling))
    return (d for direction in found for d in (direction, negated(direction)))


def _onto(problem: NonlinearProblem, point: Vector, kept: Sequence[int]) -> Vector:
    """Projects the point onto each of these constraints in turn, until all are active."""
    for _ in range(20):
        before = point
        for g in (problem.g[i] for i in kept):
            excess, normal = float(g.value(point)), floats(g.gradient(point))
            if abs(excess) > _ROUNDING / 100 and (length := dot(normal, normal)):
                point = along(point, -excess / length, normal)
        if point is before:
            break
    return point


def _is_feasible(problem: NonlinearProblem, point: Vector) -> bool:
    pairs = zip(problem.g, problem.constraints, strict=True)
    excesses = (abs(g.value(point)) if c.is_equation else g.value(point) for g, c in pairs)
    return all(float(excess) <= _ROUNDING for excess in excesses)


def with_other_optimum(result: NonlinearResult, budget: Budget) -> NonlinearResult:
    if result.argument != "convex" or not result.point:
        return result
    return replace(result, other=_other_optimum(result.problem, result.point, budget))


def _other_optimum(problem: NonlinearProblem, x: Vector, budget: Budget) -> Vector | None:
    """Of a convex quadratic problem with linear constraints, whose optimum x is known.

    Its optima are the feasible x + d with H·d = 0 and ∇f(x)ᵀd = 0.
    """
    f = problem.f
    if not (f.is_quadratic and problem.is_linearly_constrained and is_exact(x)):
        return None
    if curvature(hessian := f.hessian(x)).definite:
        return None
    rows = [Row(normal, ZERO, True) for normal in (*hessian, f.gradient(x))]
    rows += [
        Row(g.gradient(x), g.value(x), i in problem.equations) for i, g in enumerate(problem.g)
    ]
    for costs in (c for axis in units(len(x)) for c in (negated(axis), axis)):
        direction = point_of(minimised(costs, rows, budget, len(x)))
        if direction and any(direction):
            return along(x, ONE, direction)
    return None
