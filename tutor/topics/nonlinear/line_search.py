"""The best step along a ray, and the longest feasible one. Short rationals are found exactly."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Literal

from tutor.core.numbers import ZERO, Q
from tutor.topics.nonlinear.calculus import Smooth, Undefined
from tutor.topics.nonlinear.minimiser import FAR
from tutor.topics.nonlinear.vectors import (
    Number,
    Vector,
    along,
    as_rational,
    comparable,
    dot,
    floats,
    is_exact,
    nearest_rational,
    norm,
    over,
)

MOST_DEGREE = 12  # up to which all stationary points on the ray are compared
_GROWTH = 1.5


class NoStep(Exception):
    """f falls along the whole ray, or right up to the edge of its domain."""

    def __init__(self, reason: Literal["diverged", "domain"]) -> None:
        super().__init__(reason)
        self.reason = reason


def is_low_polynomial(function: Smooth) -> bool:
    return function.degree is not None and function.degree <= MOST_DEGREE


def _boundary(holds: Callable[[float], bool], low: float, high: float) -> tuple[float, float]:
    """Neighbouring floats between `low`, where it holds, and `high`, where it does not."""
    for _ in range(200):
        middle = (low + high) / 2
        if not low < middle < high:
            break
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low, high


def _horner(coefficients: Sequence[Number], t: Number) -> Number:
    value = coefficients[-1]
    for a in coefficients[-2::-1]:
        value = value * t + a
    return value


def _derivative(coefficients: Sequence[Number]) -> list[Number]:
    return [k * a for k, a in enumerate(coefficients)][1:]


def _crossings(coefficients: Sequence[float], end: float) -> list[float]:
    """Where a polynomial changes its sign in (0, end): at most once between two of its turns."""
    if len(coefficients) < 2:
        return []
    stops = [0.0, *_crossings(_derivative(coefficients), end), end]
    return [
        _crossing(coefficients, low, high)
        for low, high in pairwise(stops)
        if (_horner(coefficients, low) > 0) != (_horner(coefficients, high) > 0)
    ]


def _crossing(coefficients: Sequence[float], low: float, high: float) -> float:
    above = _horner(coefficients, low) > 0
    return _boundary(lambda t: (_horner(coefficients, t) > 0) == above, low, high)[0]


def _recognised(t: float, vanishes: Callable[[Q], Number], exact: bool) -> Number:
    """The rational that `t` stands for, if it is an exact zero. A multiple one is found roughly."""
    for denominator, within in ((10**6, 1e-9), (100, 1e-3)) if exact else ():
        near = nearest_rational(t, denominator)
        try:
            if (
                abs(float(near) - t) <= within * t
                and is_exact([value := vanishes(near)])
                and not value
            ):
                return near
        except Undefined:
            continue
    return t


def best_step(f: Smooth, point: Vector, direction: Vector, reach: Number | None = None) -> Number:
    """The μ in [0, reach] that minimises f(point + μ·direction)."""
    exact = is_exact((*point, *direction))
    far = FAR / norm(direction)
    if is_low_polynomial(f):
        return _on_polynomial(f.on_line(point, direction), reach, far, exact)

    def slope(t: Number) -> Number:
        at = along(point, t, direction) if isinstance(t, Q) else along(floats(point), t, direction)
        f.value(at)
        return dot(f.gradient(at), direction)

    step = _first_minimum(
        slope, _first_try(point, direction), far if reach is None else float(reach)
    )
    if step is None and reach is None:
        raise NoStep("diverged")
    return reach if step is None else _recognised(step, slope, exact)


def _first_try(point: Vector, direction: Vector) -> float:
    return 1e-4 * (1e-3 + norm(point)) / norm(direction)


def _on_polynomial(phi: Sequence[Q], reach: Number | None, far: float, exact: bool) -> Number:
    if reach is None and len(phi) > 1 and phi[-1] < 0:
        raise NoStep("diverged")
    slope = _derivative(phi)
    if len(slope) == 2:
        turns = [-slope[0] / slope[1]]
    else:
        size = max(map(abs, slope), default=ZERO)
        roots = _crossings([float(a / size) for a in slope], far) if size else []
        turns = [_recognised(t, lambda q: _horner(slope, q), exact) for t in roots]
    steps = [t for t in turns if t > 0 and (reach is None or comparable(t) < comparable(reach))]
    steps += [] if reach is None else [reach]
    if not steps and slope and slope[0] < 0:
        raise NoStep("diverged")
    best = min(steps, key=lambda t: _horner(phi, as_rational(t)), default=ZERO)
    return best if exact else float(best)


def _first_minimum(slope: Callable[[float], Number], step: float, end: float) -> float | None:
    """Where the slope first turns positive. None if it has not by `end`."""

    def falls(t: float) -> bool:
        try:
            return bool(slope(t) <= 0)
        except Undefined:
            return False

    low = 0.0
    while falls(high := min(step, end)):
        if high == end:
            return None
        low, step = high, step * _GROWTH
    low, high = _boundary(falls, low, high)
    try:
        slope(high)
    except Undefined as error:
        raise NoStep("diverged" if error.overflow else "domain") from None
    return low


def longest_step(g: Smooth, point: Vector, direction: Vector) -> Number | None:
    """How far g(point + μ·direction) ≤ 0 holds. None if it always does."""
    exact = is_exact((*point, *direction))
    far = FAR / norm(direction)
    # Rounding may have put the point a hair outside. It must not get further out.
    level = max(float(g.value(point)), 0.0)
    if g.is_linear:
        rate = dot(g.gradient(point), direction)
        rises = rate > (0 if exact else 1e-12 * norm(g.gradient(point)))
        if not rises:
            return None
        return max(over(-g.value(point), rate), ZERO if exact else 0.0)

    def excess(t: Number) -> Number:
        return g.value(along(point, t, direction))

    if is_low_polynomial(g):
        constant, *others = floats(g.on_line(point, direction))
        step = next(iter(_crossings([min(constant, 0.0), *others], far)), None)
    else:
        step = _first_exit(excess, level, _first_try(point, direction), far)
    return None if step is None else _recognised(step, excess, exact)


def _first_exit(
    excess: Callable[[float], Number], level: float, step: float, end: float
) -> float | None:
    def inside(t: float) -> bool:
        try:
            return bool(excess(t) <= level)
        except Undefined:
            return False

    low = 0.0
    while inside(step):
        if step > end or math.isinf(step):
            return None
        low, step = step, step * _GROWTH
    return _boundary(inside, low, step)[0]
