"""Small vectors and matrices whose entries are exact for as long as they can be."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import reduce
from typing import Any, NamedTuple, TypeAlias

from tutor.core.numbers import ONE, ZERO, Q

Number: TypeAlias = Any  # a Q while it is exact, and else a float
Vector: TypeAlias = tuple[Number, ...]
Matrix: TypeAlias = Sequence[Sequence[Number]]

SHORT = 10**4  # the largest denominator of an exact iterate
_NOISE = 1e-13  # relative to a matrix's largest entry


def plus(a: Number, b: Number) -> Number:
    """A float if either is one. Rationals do not mix with floats by themselves."""
    return float(a) + float(b) if isinstance(a, float) or isinstance(b, float) else a + b


def times(a: Number, b: Number) -> Number:
    return float(a) * float(b) if isinstance(a, float) or isinstance(b, float) else a * b


def over(a: Number, b: Number) -> Number:
    return float(a) / float(b) if isinstance(a, float) or isinstance(b, float) else a / b


def sum_of(values: Iterable[Number]) -> Number:
    return reduce(plus, values, ZERO)


def comparable(value: Number) -> Any:
    """The number or vector in a form that compares exactly with floats and rationals alike."""
    if isinstance(value, tuple):
        return tuple(map(comparable, value))
    if isinstance(value, Q):
        return Fraction(int(value.numerator), int(value.denominator))
    return value


def is_exact(values: Iterable[Number]) -> bool:
    return all(isinstance(value, Q) for value in values)


def is_short(value: Number, denominator: int = SHORT) -> bool:
    return isinstance(value, Q) and value.denominator <= denominator and abs(value) < 10**9


def floats(values: Iterable[Number]) -> Vector:
    return tuple(map(float, values))


def uniform(values: Sequence[Number]) -> Vector:
    return tuple(values) if is_exact(values) else floats(values)


def shortened(point: Vector) -> Vector:
    return point if all(map(is_short, point)) else floats(point)


def nearest_rational(value: float, denominator: int = SHORT) -> Q:
    near = Fraction(value).limit_denominator(denominator)
    return Q(near.numerator, near.denominator)


def as_rational(value: Number) -> Q:
    """Every float is a rational."""
    return value if isinstance(value, Q) else Q(*float(value).as_integer_ratio())


def dot(a: Sequence[Number], b: Sequence[Number]) -> Number:
    return sum_of(times(x, y) for x, y in zip(a, b, strict=True))


def norm(vector: Sequence[Number]) -> float:
    return math.hypot(*floats(vector))


def along(point: Vector, step: Number, direction: Sequence[Number]) -> Vector:
    return uniform([plus(x, times(step, d)) for x, d in zip(point, direction, strict=True)])


def negated(vector: Sequence[Number]) -> Vector:
    return tuple(-value for value in vector)


def applied(matrix: Matrix, vector: Sequence[Number]) -> Vector:
    return tuple(dot(row, vector) for row in matrix)


def units(size: int) -> list[Vector]:
    return [tuple(ONE if i == j else ZERO for j in range(size)) for i in range(size)]


def _noise(matrix: Matrix) -> float:
    entries = [a for row in matrix for a in row]
    return 0 if is_exact(entries) else _NOISE * max(map(abs, floats(entries)))


def solved(matrix: Matrix, right: Sequence[Number]) -> Vector | None:
    """By Gauss-Jordan elimination. None if the matrix is singular."""
    rows = [[*row, b] for row, b in zip(matrix, right, strict=True)]
    noise = [_noise([row]) for row in matrix]
    for j in range(len(rows)):
        size, best = max((comparable(abs(rows[i][j])), i) for i in range(j, len(rows)))
        if size <= noise[best]:
            return None
        pivot = [over(a, rows[best][j]) for a in rows[best]]
        rows[best], noise[best] = rows[j], noise[j]
        rows = [
            [plus(a, -times(row[j], p)) for a, p in zip(row, pivot, strict=True)] for row in rows
        ]
        rows[j] = pivot
    return uniform([row[-1] for row in rows])


def orthogonal_to(normals: Matrix, size: int) -> list[Vector]:
    """A basis of the directions that are at right angles to all the normals."""
    basis = units(size)
    for normal in normals:
        rates = [dot(normal, b) for b in basis]
        size_of, k = max(((abs(r), k) for k, r in enumerate(rates)), default=(0, 0))
        if comparable(size_of) > 1e3 * _noise([normal]):
            pairs = enumerate(zip(basis, rates, strict=True))
            basis = [along(b, -r / rates[k], basis[k]) for i, (b, r) in pairs if i != k]
    return basis


class Curvature(NamedTuple):
    """`falling` is a direction d with dᵀHd < 0. Without one, H is positive semidefinite."""

    falling: Vector | None
    definite: bool


def curvature(matrix: Matrix, directions: Sequence[Vector] | None = None) -> Curvature:
    """Of a symmetric matrix on the span of `directions`, by completing squares."""
    basis = units(len(matrix)) if directions is None else list(directions)
    noise = _noise(matrix)
    images = [applied(matrix, b) for b in basis]
    form = [[dot(b, image) for image in images] for b in basis]
    while basis:
        least, largest = (pick((form[i][i], i) for i in range(len(basis))) for pick in (min, max))
        if least[0] < -noise:
            return Curvature(basis[least[1]], False)
        if largest[0] <= noise:
            return Curvature(_mixed_term(form, basis, noise), False)
        k = largest[1]
        shares = {i: form[i][k] / form[k][k] for i in range(len(basis)) if i != k}
        basis = [along(basis[i], -share, basis[k]) for i, share in shares.items()]
        form = [[form[i][j] - share * form[k][j] for j in shares] for i, share in shares.items()]
    return Curvature(None, True)


def _mixed_term(form: Matrix, basis: Sequence[Vector], noise: float) -> Vector | None:
    for i, row in enumerate(form):
        for j, entry in enumerate(row):
            if abs(entry) > 2 * noise:
                return along(basis[i], -ONE if entry > 0 else ONE, basis[j])
    return None


def leading_minors(definite: Matrix) -> list[Number]:
    """Of a positive or negative definite matrix: the running products of its pivots."""
    minors, rows = [ONE], [tuple(row) for row in definite]
    while rows:
        first, *others = rows
        minors.append(times(minors[-1], first[0]))
        rows = [along(row[1:], over(-row[0], first[0]), first[1:]) for row in others]
    return minors[1:]
