"""The feasible region as half-spaces and corners, in exact arithmetic."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.topics.linear.problem import Constraint, LinearProblem, Point

Vector = tuple[Q, ...]


@dataclass(frozen=True)
class HalfSpace:
    """normal·x ≤ offset. `source` is the constraint or bound that it comes from."""

    normal: Vector
    offset: Q
    source: Constraint | None = None
    is_bound: bool = False

    def excess(self, point: Vector) -> Q:
        return total(a * x for a, x in zip(self.normal, point, strict=True)) - self.offset

    def flipped(self) -> "HalfSpace":
        return HalfSpace(tuple(-a for a in self.normal), -self.offset, self.source, self.is_bound)


def sides_of(
    constraint: Constraint, names: Sequence[str], is_bound: bool = False
) -> list[HalfSpace]:
    """One half-space per finite side, each with just that side as its source."""
    normal = tuple(constraint.terms.get(x, ZERO) for x in names)
    spaces = []
    for relation, rhs in constraint.sides:
        space = HalfSpace(
            normal, rhs, Constraint.of(constraint.name, constraint.terms, relation, rhs), is_bound
        )
        if relation != ">=":
            spaces.append(space)
        if relation != "<=":
            spaces.append(space.flipped())
    return spaces


def half_spaces(problem: LinearProblem) -> list[HalfSpace]:
    bounds = (Constraint(v.name, {v.name: ONE}, v.lower, v.upper) for v in problem.variables)
    return [
        *(space for c in problem.constraints for space in sides_of(c, problem.names)),
        *(space for bound in bounds for space in sides_of(bound, problem.names, True)),
    ]


def boundaries(spaces: Iterable[HalfSpace]) -> list[HalfSpace]:
    """One half-space for each line or plane: an equation has two, and 0 ≤ 1 has none."""
    found: dict[int, HalfSpace] = {}
    for space in spaces:
        if any(space.normal):
            found.setdefault(id(space.source or space), space)
    return list(found.values())


def _determinant(rows: Sequence[Vector]) -> Q:
    if len(rows) == 1:
        return rows[0][0]
    minors = ([(*row[:j], *row[j + 1 :]) for row in rows[1:]] for j in range(len(rows)))
    return total((-1) ** j * rows[0][j] * _determinant(minor) for j, minor in enumerate(minors))


def intersection(spaces: Sequence[HalfSpace]) -> Vector | None:
    """The one common point of two lines or three planes, by Cramer's rule."""
    whole = _determinant([space.normal for space in spaces])
    if not whole:
        return None
    return tuple(
        _determinant([(*s.normal[:j], s.offset, *s.normal[j + 1 :]) for s in spaces]) / whole
        for j in range(len(spaces))
    )


def crossings(spaces: Sequence[HalfSpace], dimension: int) -> list[Vector]:
    points = map(intersection, combinations(boundaries(spaces), dimension))
    return sorted({point for point in points if point is not None})


def corners(spaces: Sequence[HalfSpace], dimension: int) -> list[Vector]:
    return [p for p in crossings(spaces, dimension) if all(s.excess(p) <= 0 for s in spaces)]


def clipped(polygon: Sequence[Vector], spaces: Iterable[HalfSpace]) -> list[Vector]:
    """What is left of a convex polygon. It may be a segment, a point or nothing."""
    points = list(polygon)
    for space in spaces:
        kept = []
        for p, q in pairwise([*points, *points[:1]]):
            here, there = space.excess(p), space.excess(q)
            if here <= 0:
                kept.append(p)
            if here * there < 0:
                kept.append(
                    tuple(a + (b - a) * here / (here - there) for a, b in zip(p, q, strict=True))
                )
        points = list(dict.fromkeys(kept))
    return points


def as_vector(point: Point) -> Vector:
    return tuple(point.values())
