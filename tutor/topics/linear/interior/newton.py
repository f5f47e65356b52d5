"""Newton's step towards the central path, in floats.

The central path of max cᵀx with Ax = b and x ≥ 0 solves Ax = b, Aᵀu − v = c and xⱼvⱼ = μ for each
μ > 0. With r = b − Ax, q = c − Aᵀu + v, dⱼ = xⱼ/vⱼ and hⱼ = μ/vⱼ − xⱼ + dⱼqⱼ, Newton's equations
reduce to A·D·Aᵀ·Δu = A·h − r. Then Δv = AᵀΔu − q and Δxⱼ = μ/vⱼ − xⱼ − dⱼΔvⱼ.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import inf, sqrt
from operator import mul

Vector = Sequence[float]

DAMPING = 0.9  # the share of the way to the boundary that a step may go
_NOISE = 1e-13  # a sum so much smaller than its terms is rounding


def dot(a: Iterable[float], b: Iterable[float]) -> float:
    return float(sum(map(mul, a, b)))


def largest(vector: Iterable[float]) -> float:
    return max(map(abs, vector), default=0.0)


def _net(terms: Sequence[float]) -> float:
    value = sum(terms)
    return value if abs(value) > _NOISE * largest(terms) else 0.0


def _moved(vector: Vector, length: float, change: Vector) -> list[float]:
    return [a + length * d for a, d in zip(vector, change, strict=True)]


@dataclass(frozen=True)
class Equations:
    """A by its columns, each without its zeros."""

    columns: Sequence[Mapping[int, float]]
    b: Vector
    c: Vector

    def terms(self, x: Vector) -> list[list[float]]:
        """Those of Ax, row by row."""
        rows: list[list[float]] = [[] for _ in self.b]
        for column, value in zip(self.columns, x, strict=True):
            for i, a in column.items():
                rows[i].append(a * value)
        return rows

    def priced(self, u: Vector) -> list[float]:
        """Aᵀu"""
        return [sum(a * u[i] for i, a in column.items()) for column in self.columns]

    def normal_matrix(self, d: Vector) -> list[list[float]]:
        """The lower triangle of A·D·Aᵀ."""
        lower = [[0.0] * (i + 1) for i in range(len(self.b))]
        for column, weight in zip(self.columns, d, strict=True):
            entries = list(column.items())
            for count, (i, a) in enumerate(entries, 1):
                row, factor = lower[i], a * weight
                for k, other in entries[:count]:
                    row[k] += factor * other
        return lower


@dataclass(frozen=True)
class InnerPoint:
    """x and v are positive. The equations need not hold yet."""

    equations: Equations
    x: Vector
    u: Vector
    v: Vector

    @cached_property
    def r(self) -> Vector:
        pairs = zip(self.equations.terms(self.x), self.equations.b, strict=True)
        return [-_net([*terms, -b]) for terms, b in pairs]

    @cached_property
    def q(self) -> Vector:
        triples = zip(self.equations.c, self.equations.priced(self.u), self.v, strict=True)
        return [_net([c, -price, v]) for c, price, v in triples]

    @property
    def gap(self) -> float:
        return dot(self.x, self.v)

    @property
    def errors(self) -> tuple[float, float, float]:
        """What is 0 at an optimum."""
        return self.gap, largest(self.r), largest(self.q)

    @property
    def weights(self) -> Vector:
        return [x / v for x, v in zip(self.x, self.v, strict=True)]


@dataclass(frozen=True)
class NewtonStep:
    origin: InnerPoint
    mu: float
    h: Vector
    right: Vector
    dx: Vector
    du: Vector
    dv: Vector

    @classmethod
    def towards(cls, mu: float, origin: InnerPoint) -> "NewtonStep":
        equations, d = origin.equations, origin.weights
        centring = [mu / v - x for x, v in zip(origin.x, origin.v, strict=True)]
        h = _moved(centring, 1, list(map(mul, d, origin.q)))
        right = _moved(list(map(sum, equations.terms(h))), -1, origin.r)
        du = _solved(equations.normal_matrix(d), right)
        dv = _moved(equations.priced(du), -1, origin.q)
        return cls(origin, mu, h, right, _moved(centring, -1, list(map(mul, d, dv))), du, dv)

    @cached_property
    def ratios(self) -> Vector:
        """For each j, the step length at which xⱼ or vⱼ would be 0."""
        primal, dual = map(_ratio, self.origin.x, self.dx), map(_ratio, self.origin.v, self.dv)
        return list(map(min, primal, dual))

    @property
    def length(self) -> float:
        return min(1.0, DAMPING * min(self.ratios))

    @cached_property
    def target(self) -> InnerPoint:
        old, length = self.origin, self.length
        pairs = ((old.x, self.dx), (old.u, self.du), (old.v, self.dv))
        return InnerPoint(old.equations, *(_moved(a, length, change) for a, change in pairs))


def _ratio(value: float, change: float) -> float:
    return -value / change if change < 0 else inf


def _solved(lower: Sequence[Vector], right: Vector) -> list[float]:
    """By Cholesky's L·Lᵀ. Where rounding has eaten a pivot, that unknown is left at 0."""
    factor: list[list[float]] = []
    for row in lower:
        new: list[float] = []
        for entry, earlier in zip(row, factor, strict=False):
            new.append((entry - dot(new, earlier)) / earlier[-1])
        pivot = row[-1] - dot(new, new)
        factor.append([*new, sqrt(pivot) if pivot > 1e-15 * row[-1] else inf])
    solution: list[float] = []
    for row, value in zip(factor, right, strict=True):
        solution.append((value - dot(solution, row)) / row[-1])
    for i in reversed(range(len(factor))):
        solution[i] /= factor[i][-1]
        solution[:i] = _moved(solution[:i], -solution[i], factor[i][:-1])
    return solution
