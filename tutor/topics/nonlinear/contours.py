"""Level curves and regions of a function that is known on a grid, by marching squares.

A node is inside if its value is at most the level. A curve crosses each side of a cell that joins
an inside node to an outside one, at the place found by linear interpolation. Each piece runs with
the inside on its left, so the pieces join up, and an outline turns the other way than a hole.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import isfinite, nan

from tutor.document.figure import Point

Node = tuple[int, int]
Side = tuple[Node, Node]  # from its inside node to its outside one


@dataclass(frozen=True)
class Samples:
    """`values[j][i]` belongs to (`xs[i]`, `ys[j]`). It is nan where the function has no value."""

    xs: Sequence[float]
    ys: Sequence[float]
    values: Sequence[Sequence[float]]

    def curves(self, level: float) -> list[list[Point]]:
        """Where the function equals `level`, with its lower values on the right."""
        return [curve[::-1] for curve in self._traced(level, closed=False)]

    def regions(self, level: float) -> Iterator[list[Point]]:
        """Where it is at most `level`. A hole is joined to its outline by a seam of no width."""
        rings = list(self._traced(level, closed=True))
        outlines = sorted((ring for ring in rings if _area(ring) > 0), key=_area)
        holes = [ring for ring in rings if _area(ring) < 0]
        for outline in outlines:
            own = [hole for hole in holes if _encloses(outline, hole[0])]
            holes = [hole for hole in holes if hole not in own]
            yield [*outline, *(point for hole in own for point in (*hole, outline[0]))]

    def _value(self, node: Node) -> float:
        i, j = node
        return self.values[j][i] if 0 <= i < len(self.xs) and 0 <= j < len(self.ys) else nan

    def _traced(self, level: float, closed: bool) -> Iterator[list[Point]]:
        """If `closed`, a curve goes on along the border of the grid and of the domain."""
        following: dict[Side, Side] = {}
        for corners in self._crossed_cells(level):
            values = [self._value(node) for node in corners]
            if closed or all(map(isfinite, values)):
                following.update(_pieces(corners, values, level))
        continued = set(following.values())
        # Open curves are taken from their beginnings first. What then remains is closed.
        for start in sorted(following, key=lambda side: side in continued):
            sides = [start]
            while sides[-1] in following:
                sides.append(following.pop(sides[-1]))
            points = [self._crossing(side, level) for side in sides]
            if len(set(points)) > 1:
                yield [points[0], *(b for a, b in pairwise(points) if a != b)]

    def _crossed_cells(self, level: float) -> Iterator[list[Node]]:
        """Their corners, anticlockwise. The grid is framed by nodes that are outside."""
        frame = [False] * (len(self.xs) + 2)
        inside = [[False, *(_is_inside(v, level) for v in row), False] for row in self.values]
        for j, (below, above) in enumerate(pairwise([frame, *inside, frame]), -1):
            for i, (left, right) in enumerate(pairwise(zip(below, above, strict=True)), -1):
                if left != right or left[0] != left[1]:
                    yield [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]

    def _crossing(self, side: Side, level: float) -> Point:
        (i, j), (k, m) = side
        low, high = map(self._value, side)
        x, y = self.xs[i], self.ys[j]
        if not isfinite(high):
            return x, y
        share = (level - low) / (high - low)
        return x + share * (self.xs[k] - x), y + share * (self.ys[m] - y)


def _is_inside(value: float, level: float) -> bool:
    return value <= level and isfinite(value)


def _pieces(
    corners: Sequence[Node], values: Sequence[float], level: float
) -> Iterator[tuple[Side, Side]]:
    """The sides by which a curve enters and leaves a cell. At a saddle the centre decides."""
    inside = [_is_inside(value, level) for value in values]
    starts = [k for k in range(4) if inside[k - 1] and not inside[k]]
    ends = [k for k in range(4) if inside[k] and not inside[k - 1]]
    nearest = min if _is_inside(sum(values) / 4, level) else max
    for start in starts:
        _, end = nearest(((k - start) % 4, k) for k in ends)
        yield (corners[start - 1], corners[start]), (corners[end], corners[end - 1])


def _area(ring: Sequence[Point]) -> float:
    """Positive if the ring runs anticlockwise."""
    base = ring[0][1]
    return sum((x0 - x1) * (y0 + y1 - 2 * base) for (x0, y0), (x1, y1) in pairwise(ring)) / 2


def _encloses(ring: Sequence[Point], point: Point) -> bool:
    """Whether a ray from the point to the right crosses the ring an odd number of times."""
    x, y = point
    crossings = [
        x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for (x0, y0), (x1, y1) in pairwise(ring)
        if (y0 > y) != (y1 > y)
    ]
    return len([at for at in crossings if at > x]) % 2 == 1
