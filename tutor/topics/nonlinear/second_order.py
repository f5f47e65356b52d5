"""What the second derivatives say about a Kuhn-Tucker point.

With H the Hessian of the Lagrange function, the point is a local minimum if dᵀHd > 0 for all d
along the constraints that have a multiplier. It is none if dᵀHd < 0 for some d along all active
ones. See Bazaraa, Sherali and Shetty, Nonlinear Programming, on second-order optimality conditions.
"""

from collections.abc import Sequence
from dataclasses import replace

from tutor.topics.nonlinear.calculus import Undefined
from tutor.topics.nonlinear.exact import numeric, sign_at
from tutor.topics.nonlinear.steps import Finding, SecondOrder
from tutor.topics.nonlinear.vectors import (
    Vector,
    along,
    curvature,
    is_exact,
    negated,
    orthogonal_to,
)


def lagrangian_hessian(finding: Finding) -> list[Vector]:
    problem, point = finding.problem, numeric(finding.x)
    rows = problem.f.hessian(point)
    for g, u in zip(problem.g, numeric(finding.u), strict=True):
        if u and not g.is_linear:
            rows = [along(a, u, b) for a, b in zip(rows, g.hessian(point), strict=True)]
    return rows


def second_order(finding: Finding) -> SecondOrder:
    problem, point = finding.problem, numeric(finding.x)
    values = dict(zip(problem.variables, finding.x, strict=True))
    active = [i for i, g in enumerate(problem.g) if sign_at(g.formula, values) == 0]
    binding = [i for i in active if finding.u[i] != 0 or i in problem.equations]
    try:
        hessian = lagrangian_hessian(finding)
    except Undefined:
        return SecondOrder(finding)
    if not all(map(is_exact, hessian)):
        # An entry that is 0 at the exact point is not quite 0 at the rounded one.
        hessian = [tuple(a if abs(float(a)) > 1e-9 else 0.0 for a in row) for row in hessian]

    def tangents(indices: Sequence[int]) -> list[Vector]:
        return orthogonal_to([problem.g[i].gradient(point) for i in indices], len(point))

    test = SecondOrder(finding, hessian, binding, tangents(binding))
    if curvature(hessian, test.tangents).definite:
        return replace(test, nature="minimum", shape="minimum")
    independent = len(tangents(active)) + len(active) == len(point)
    regular = independent or all(problem.g[i].is_linear for i in active)
    falling = curvature(hessian, tangents(active)).falling if regular else None
    if falling:
        test = replace(test, nature="no-minimum", shape="no-minimum", falling=falling)
    opposite = [negated(row) for row in hessian]
    pressed = [i for i in binding if i in problem.inequalities]
    if not pressed and curvature(opposite, test.tangents).definite:
        return replace(test, shape="maximum")
    rising = curvature(opposite, tangents(active)).falling
    # f also rises away from an inequality whose multiplier is positive.
    if falling and (rising or (pressed and independent)):
        return replace(test, shape="saddle", rising=rising)
    return test
