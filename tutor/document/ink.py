"""What is drawn on the paper so far, and whether it meets a box. Lengths are centimetres."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from math import ceil, dist, floor
from typing import NamedTuple

from tutor.document.figure import Point

_FAR = 500.0  # no page reaches further


class Box(NamedTuple):
    centre: Point
    half: Point  # of its width and height

    def grown(self, margin: float) -> "Box":
        return Box(self.centre, (self.half[0] + margin, self.half[1] + margin))

    def overlaps(self, other: "Box") -> bool:
        (x, y), (u, v) = self.centre, other.centre
        (w, h), (a, b) = self.half, other.half
        return abs(x - u) < w + a and abs(y - v) < h + b

    def crossing(self, start: Point, end: Point) -> tuple[float, float] | None:
        """The shares of the way at which a segment enters and leaves (Liang and Barsky)."""
        enters, leaves = 0.0, 1.0
        for a, b, middle, half in zip(start, end, self.centre, self.half, strict=True):
            if a != b:
                one, other = (middle - half - a) / (b - a), (middle + half - a) / (b - a)
                enters, leaves = max(enters, min(one, other)), min(leaves, max(one, other))
            elif abs(a - middle) >= half:
                return None
        return (enters, leaves) if enters < leaves else None

    def nearest(self, point: Point) -> Point:
        (x, y), (w, h) = self
        return min(max(point[0], x - w), x + w), min(max(point[1], y - h), y + h)


class Mark(NamedTuple):
    """A piece of a line with half its thickness. A dot starts where it ends."""

    start: Point
    end: Point
    radius: float

    def crosses(self, start: Point, end: Point) -> bool:
        def side(a: Point, b: Point, p: Point) -> float:
            return (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0])

        a, b = self.start, self.end
        return side(a, b, start) * side(a, b, end) < 0 < -side(start, end, a) * side(start, end, b)


class Ink:
    """Marks are filed by the square centimetres they touch, so a search looks at few."""

    def __init__(self) -> None:
        self._squares: defaultdict[tuple[int, int], list[Mark]] = defaultdict(list)

    def add(self, mark: Mark) -> None:
        if not (shares := Box((0, 0), (_FAR, _FAR)).crossing(mark.start, mark.end)):
            return
        start, end = (between(mark.start, mark.end, share) for share in shares)
        count, reach = ceil(dist(start, end) / 0.4) or 1, 0.2 + mark.radius
        boxes = (Box(between(start, end, k / count), (reach, reach)) for k in range(count + 1))
        for square in {square for box in boxes for square in _squares(box)}:
            self._squares[square].append(mark)

    def within(self, box: Box) -> Iterator[Mark]:
        seen: set[Mark] = set()
        for square in _squares(box):
            for mark in self._squares.get(square, ()):
                if mark not in seen and box.grown(mark.radius).crossing(mark.start, mark.end):
                    yield mark
                seen.add(mark)


def _squares(box: Box) -> Iterator[tuple[int, int]]:
    (x, y), (w, h) = box
    return product(range(floor(x - w), floor(x + w) + 1), range(floor(y - h), floor(y + h) + 1))


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def part_way(line: Sequence[Point], share: float) -> tuple[Point, Point]:
    """The point at this share of a line's length, and the unit vector to its right there."""
    left = share * sum(dist(a, b) for a, b in pairwise(line))
    for a, b in pairwise(line):
        length = dist(a, b)
        if left < length:
            return between(a, b, left / length), ((b[1] - a[1]) / length, (a[0] - b[0]) / length)
        left -= length
    return line[-1], (0.0, 1.0)


def outside(line: Sequence[Point], box: Box) -> list[list[Point]]:
    """The pieces of a line that are left when a box is cut out."""
    pieces = [[line[0]]]
    for start, end in pairwise(line):
        if not (shares := box.crossing(start, end)):
            pieces[-1].append(end)
            continue
        enters, leaves = shares
        if enters > 0:
            pieces[-1].append(between(start, end, enters))
        pieces.append([between(start, end, leaves), end] if leaves < 1 else [end])
    return [piece for piece in pieces if len(piece) > 1]
