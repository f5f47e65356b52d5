"""What proves a Kuhn-Tucker point optimal without convexity, or proves that there is no optimum."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, product

import sympy
from sympy import Poly

from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q
from tutor.topics.nonlinear.calculus import Smooth
from tutor.topics.nonlinear.exact import sign_at
from tutor.topics.nonlinear.polyhedra import Row, linear_rows, minimised, point_within
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.second_order import lagrangian_hessian
from tutor.topics.nonlinear.steps import Argument, Finding
from tutor.topics.nonlinear.systems import solutions
from tutor.topics.nonlinear.time_limit import in_time
from tutor.topics.nonlinear.vectors import (
    Vector,
    curvature,
    is_exact,
    negated,
    orthogonal_to,
    units,
)

_MOST_FOR_DIAGONALS = 4
_MOST_FOR_REGULARITY = 6


def is_saddle_point(finding: Finding) -> bool:
    """Whether x minimises a quadratic L(·, u) wherever the linear equations hold."""
    problem = finding.problem
    weighted = [g for g, u in zip(problem.g, finding.u, strict=True) if u != 0]
    if not all(function.is_quadratic for function in (problem.f, *weighted)):
        return False
    normals = [row.normal for row in linear_rows(problem).values() if row.is_equation]
    directions = orthogonal_to(normals, len(problem.variables))
    return curvature(lagrangian_hessian(finding), directions).falling is None


def is_least_conceivable(finding: Finding) -> bool:
    """Whether f is its value at the point plus terms, such as squares, that are never negative."""
    problem = finding.problem
    real = {x: sympy.Dummy(real=True) for x in problem.variables}
    constant, rest = problem.f.formula.as_coeff_Add()
    return bool(finding.value == constant and rest.xreplace(real).is_nonnegative)


def existence(problem: NonlinearProblem, budget: Budget) -> Argument | None:
    """Why polynomials attain a minimum, if any point is feasible."""
    if any(function.degree is None for function in (problem.f, *problem.g)):
        return None
    if _is_bounded(problem, budget):
        return "compact"
    everywhere = problem.f.formula.free_symbols == set(problem.variables)
    return "coercive" if everywhere and _grows(problem.f.formula) else None


def _grows(formula: sympy.Expr) -> bool:
    """Whether a polynomial tends to ∞ in every direction of its own variables."""
    own = Smooth(formula, sorted(formula.free_symbols, key=str))
    if own.is_quadratic:
        return bool(own.variables) and curvature(own.hessian(own.origin)).definite
    terms = in_time(lambda: dict(Poly(formula, *own.variables).terms()))
    if not terms:
        return False
    # Even powers of each variable alone must outweigh all other terms.
    tops = [max(powers) for powers in zip(*terms, strict=True)]
    pure = [tuple(top if i == j else 0 for j in range(len(tops))) for i, top in enumerate(tops)]
    if not all(terms.get(p, 0) > 0 and sum(p) % 2 == 0 and sum(p) for p in pure):
        return False
    return all(
        sum(Q(power, top) for power, top in zip(powers, tops, strict=True)) < 1
        or (size > 0 and all(power % 2 == 0 for power in powers))
        for powers, size in terms.items()
    )


def _is_bounded(problem: NonlinearProblem, budget: Budget) -> bool:
    """No direction is left open by the linear constraints and those that grow, such as a disc."""
    rows = [row._replace(constant=ZERO) for row in linear_rows(problem).values()]
    axes = dict(zip(problem.variables, units(len(problem.variables)), strict=True))
    for g, constraint in zip(problem.g, problem.constraints, strict=True):
        if _grows(g.formula) or (constraint.is_equation and _grows(-g.formula)):
            rows += [Row(axes[x], ZERO, True) for x in problem.variables if g.formula.has(x)]
    costs = [c for axis in axes.values() for c in (axis, negated(axis))]
    return all(minimised(c, rows, budget, len(axes)).objective == 0 for c in costs)


def is_regular(problem: NonlinearProblem, budget: Budget) -> bool:
    """Whether the gradients of the active constraints cancel at no feasible point.

    Where they do, a minimum need not satisfy the Kuhn-Tucker conditions.
    """
    if problem.is_linearly_constrained:
        return True
    if len(problem.g) > _MOST_FOR_REGULARITY:
        return False
    indices = range(len(problem.g))
    subsets = (s for size in indices for s in combinations(indices, size + 1))
    return not any(_may_cancel(problem, subset, budget) for subset in subsets)


def _may_cancel(problem: NonlinearProblem, subset: Sequence[int], budget: Budget) -> bool:
    u = [problem.u[i] for i in subset]
    mixture = sum(problem.u[i] * problem.g[i].formula for i in subset)
    equations = [sympy.diff(mixture, x) for x in problem.variables]
    equations += [problem.g[i].formula for i in {*subset, *problem.equations}]
    signed = [problem.u[i] for i in subset if i in problem.inequalities]
    wanted = [*(problem.g[i].formula for i in problem.inequalities), *(-w for w in signed)]
    # No weight is 0, or a smaller subset would cancel. So one of them may be taken as 1.
    found = solutions([*equations, [*signed, *u][0] - 1], [*u, *problem.variables], wanted, budget)
    return bool(found.gap) or any(
        all(sign_at(w, s.values) != 1 for w in wanted) for s in found.found
    )


def falls_for_ever(problem: NonlinearProblem, point: Vector, direction: Vector) -> bool:
    """Whether polynomials prove the ray feasible for large t, and f unbounded on it."""
    if any(function.degree is None for function in (problem.f, *problem.g)):
        return False
    f = problem.f.on_line(point, direction)
    if len(f) < 2 or f[-1] > 0:
        return False
    leading = [g.on_line(point, direction)[-1] for g in problem.g]
    return all(a == 0 if i in problem.equations else a <= 0 for i, a in enumerate(leading))


def falling_ray(
    problem: NonlinearProblem, points: Iterable[Vector], budget: Budget
) -> tuple[Vector, Vector] | None:
    """For a convex quadratic problem there is one exactly if it is unbounded."""
    if any(function.degree is None for function in (problem.f, *problem.g)):
        return None
    vertex = point_within(linear_rows(problem).values(), len(problem.variables), budget)
    bases = dict.fromkeys(point for point in (vertex, *points) if point and is_exact(point))
    for direction in _directions(problem, budget):
        budget.check_time()
        for point in bases:
            if falls_for_ever(problem, point, direction):
                return point, direction
    return None


def _directions(problem: NonlinearProblem, budget: Budget) -> Iterator[Vector]:
    f, size = problem.f, len(problem.variables)
    yield from (d for axis in units(size) for d in (axis, negated(axis)))
    if size <= _MOST_FOR_DIAGONALS:
        yield from product((ONE, -ONE, ZERO), repeat=size)
    if f.is_quadratic:
        hessian = f.hessian(f.origin)
        rows = [row._replace(constant=ZERO) for row in linear_rows(problem).values()]
        flat = [*(Row(row, ZERO, True) for row in hessian), Row(f.gradient(f.origin), ONE)]
        yield from filter(None, [point_within([*rows, *flat], size, budget)])
        within = orthogonal_to([row.normal for row in rows if row.is_equation], size)
        if falling := curvature(hessian, within).falling:
            yield from (falling, negated(falling))
