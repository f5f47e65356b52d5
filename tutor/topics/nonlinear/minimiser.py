"""A damped Newton method in floats, for the inner problems that are not themselves the lesson."""

import math
from typing import Literal, NamedTuple, Protocol

from tutor.core.limits import Budget
from tutor.topics.nonlinear.calculus import Undefined
from tutor.topics.nonlinear.vectors import (
    Matrix,
    Number,
    Vector,
    along,
    curvature,
    dot,
    floats,
    negated,
    norm,
    solved,
    units,
)

FAR = 1e12  # an iterate beyond this has diverged
_ITERATIONS = 200
_ROUNDING = 1e-14


class Function(Protocol):
    def value(self, point: Vector) -> Number: ...
    def gradient(self, point: Vector) -> Vector: ...
    def hessian(self, point: Vector) -> Matrix: ...


class Minimum(NamedTuple):
    point: Vector
    trouble: Literal["diverged", "stalled"] | None = None


def height(function: Function, point: Vector) -> float:
    """The value, or ∞ where the function or its gradient is undefined."""
    try:
        function.gradient(point)
        return float(function.value(point))
    except Undefined:
        return math.inf


def minimum(function: Function, start: Vector, budget: Budget) -> Minimum:
    """A local minimiser. It leaves a saddle along a direction of negative curvature."""
    x, moved = floats(start), 0.0
    for _ in range(_ITERATIONS):
        budget.check_time()
        try:
            gradient, hessian = function.gradient(x), function.hessian(x)
        except Undefined:
            return Minimum(x, "stalled")
        direction = newton_direction(hessian, gradient)
        following = _descended(function, x, gradient, direction) or _off_saddle(function, x)
        if following is None:
            settled = abs(dot(gradient, direction)) <= 1e-8 * (1 + abs(function.value(x)))
            return Minimum(x, None if settled else "stalled")
        x, moved = following, math.dist(x, following)
        if norm(x) > FAR:
            return Minimum(x, "diverged")
    if moved > 1e-3 * (1 + norm(x)):
        return Minimum(x, "diverged")
    return Minimum(x, None if abs(dot(gradient, direction)) <= 1e-8 else "stalled")


def newton_direction(hessian: Matrix, gradient: Vector) -> Vector:
    """With enough added to the diagonal to make the matrix positive definite."""
    size = max(abs(float(a)) for row in hessian for a in row) or 1e3 * norm(gradient) or 1.0
    axes = [floats(unit) for unit in units(len(gradient))]
    for shift in (0.0, *(size * 10.0**k for k in range(-12, 3))):
        shifted = [along(tuple(row), shift, unit) for row, unit in zip(hessian, axes, strict=True)]
        if curvature(shifted).definite and (direction := solved(shifted, negated(gradient))):
            return floats(direction)
    return floats(negated(gradient))


def _descended(function: Function, x: Vector, gradient: Vector, direction: Vector) -> Vector | None:
    """Armijo's rule. Where rounding hides the gain, a smaller gradient counts as one."""
    level, slope, length = function.value(x), dot(gradient, direction), norm(direction)
    step = min(1.0, 100 * (1 + norm(x)) / length) if length else 0.0
    while step * length > _ROUNDING * (1e-3 + norm(x)):
        trial = along(x, step, direction)
        value = height(function, trial)
        if value < level and value <= level + 1e-4 * step * slope:
            return trial
        level_kept = value <= level + _ROUNDING * (1 + abs(level))
        if level_kept and norm(function.gradient(trial)) < norm(gradient) / 2:
            return trial
        step /= 2
    return None


def _off_saddle(function: Function, x: Vector) -> Vector | None:
    falling = curvature(function.hessian(x)).falling
    level = function.value(x)
    for step in (sign * 0.25**k for k in range(10) for sign in (1, -1)) if falling else ():
        trial = along(x, step, falling or ())
        if height(function, trial) < level - 1e-12 * (1 + abs(level)):
            return trial
    return None
