"""f with a penalty or a barrier added, and the first two derivatives of the sum."""

import math
from dataclasses import dataclass
from functools import reduce

from tutor.core.numbers import ONE, ZERO
from tutor.topics.nonlinear.calculus import Smooth, Undefined
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import (
    Matrix,
    Number,
    Vector,
    along,
    dot,
    over,
    plus,
    sum_of,
    times,
    units,
)


@dataclass(frozen=True)
class Penalised:
    """f + μ·Σ max(0, gᵢ + margin)ᵖ. An equation counts on both sides, and has no margin."""

    f: Smooth
    problem: NonlinearProblem
    mu: Number
    margin: float = 0
    power: int = 2

    def outer(self, i: int, excess: Number) -> tuple[Number, Number, Number]:
        """The term for a value of gᵢ, with its first two derivatives."""
        if not self.problem.constraints[i].is_equation:
            excess = plus(excess, self.margin) if self.margin else excess
            if excess <= 0:
                return ZERO, ZERO, ZERO
        p = self.power
        if p == 1:
            return times(self.mu, abs(excess)), self.mu if excess > 0 else -self.mu, ZERO
        factor = reduce(times, [abs(excess)] * (p - 2), self.mu)
        weighted = times(factor, excess)
        return times(weighted, excess), p * weighted, p * (p - 1) * factor

    def terms(self, point: Vector) -> list[tuple[Number, Number, Number]]:
        return [self.outer(i, g.value(point)) for i, g in enumerate(self.problem.g)]

    def value(self, point: Vector) -> Number:
        return plus(self.f.value(point), sum_of(term[0] for term in self.terms(point)))

    def gradient(self, point: Vector) -> Vector:
        total = self.f.gradient(point)
        for g, (_, slope, _) in zip(self.problem.g, self.terms(point), strict=True):
            total = along(total, slope, g.gradient(point)) if slope else total
        return total

    def hessian(self, point: Vector) -> Matrix:
        rows = self.f.hessian(point)
        for g, (_, slope, bend) in zip(self.problem.g, self.terms(point), strict=True):
            if bend:
                normal = g.gradient(point)
                rows = [
                    along(row, times(bend, a), normal) for row, a in zip(rows, normal, strict=True)
                ]
            if slope and not g.is_linear:
                rows = [along(a, slope, b) for a, b in zip(rows, g.hessian(point), strict=True)]
        return rows


class Barred(Penalised):
    """f − μ·Σ ln(−gᵢ)"""

    def outer(self, i: int, excess: Number) -> tuple[Number, Number, Number]:
        if excess >= 0:
            raise Undefined
        slope = over(-self.mu, excess)
        return times(-self.mu, math.log(-excess)), slope, over(-slope, excess)


@dataclass(frozen=True)
class Anchored(Barred):
    """f − μ·Σ ln(−gᵢ) + μ·‖x − anchor‖²"""

    anchor: Vector = ()

    def squared_distance(self, point: Vector) -> Number:
        away = along(point, -ONE, self.anchor)
        return dot(away, away)

    def value(self, point: Vector) -> Number:
        return plus(super().value(point), times(self.mu, self.squared_distance(point)))

    def gradient(self, point: Vector) -> Vector:
        return along(super().gradient(point), 2 * self.mu, along(point, -ONE, self.anchor))

    def hessian(self, point: Vector) -> Matrix:
        pairs = zip(super().hessian(point), units(len(point)), strict=True)
        return [along(tuple(row), 2 * self.mu, unit) for row, unit in pairs]


@dataclass(frozen=True)
class Smoothed(Penalised):
    """The power 1, with √(g² + width²) in the place of |g|."""

    width: float = 1.0

    def outer(self, i: int, excess: Number) -> tuple[Number, Number, Number]:
        g, mu = float(excess), float(self.mu)
        size = math.hypot(g, self.width)
        value, slope, bend = mu * size, mu * g / size, mu * (self.width / size) ** 2 / size
        if self.problem.constraints[i].is_equation:
            return value, slope, bend
        return (value + mu * g) / 2, (slope + mu) / 2, bend / 2  # max(0, g) = (|g| + g)/2
