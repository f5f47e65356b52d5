"""Finds room for labels in a figure. Lengths are centimetres on the paper."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import cos, dist, hypot, pi, sin
from unicodedata import east_asian_width

from tutor.core.message import LANGUAGES
from tutor.document.figure import Label, Point, Role, Window
from tutor.document.text import Text, spans

_LETTER, _LINE = 0.155, 0.36


def size_of(lines: Sequence[Text]) -> Point:
    """Half the width and half the height of a label."""
    texts = ("".join(map(str, spans(line, language))) for line in lines for language in LANGUAGES)
    return max(map(width_of, texts)) / 2 + 0.06, _LINE * len(lines) / 2


def width_of(text: str) -> float:
    return _LETTER * sum(map(_breadth, text))


def _breadth(char: str) -> float:
    if char in " .,:;|/()[]iljtfrI":
        return 0.7
    if char in "mwMW=+−≤≥" or east_asian_width(char) == "W":
        return 1.8
    return 1.35 if char.isupper() else 1.2


class Placer:
    """Each label takes the first of its spots that is least in the way."""

    def __init__(self, window: Window) -> None:
        self.window = window
        self._ink: list[tuple[float, float, float]] = []
        self._boxes: list[tuple[Point, Point]] = []

    def avoid_dots(self, points: Iterable[Point], weight: float = 6) -> None:
        self._ink += [(*self.window.on_paper(point), weight) for point in points]

    def avoid_line(self, points: Sequence[Point]) -> None:
        self._ink += _ink_of(map(self.window.on_paper, points))

    def avoid_box(self, centre: Point, half: Point) -> None:
        self._boxes.append((self.window.on_paper(centre), half))

    def _cost(self, spot: Point, half: Point) -> float:
        (x, y), (w, h) = spot, half
        outside = not (w <= x <= self.window.width - w and h <= y <= self.window.height - h)
        overlaps = sum(abs(x - u) < w + a and abs(y - v) < h + b for (u, v), (a, b) in self._boxes)
        ink = sum(
            weight for u, v, weight in self._ink if abs(x - u) < w + 0.04 and abs(y - v) < h + 0.04
        )
        return (100 if outside else 0) + 30 * overlaps + ink

    def _place(
        self, spots: Iterable[Point], lines: Sequence[Text], role: Role, stage: int | None
    ) -> Label:
        half = size_of(lines)
        best, least = (0.0, 0.0), float("inf")
        for spot in spots:
            if (cost := self._cost(spot, half)) < least:
                best, least = spot, cost
            if not least:
                break
        self._boxes.append((best, half))
        return Label(self.window.in_plane(best), lines, role, stage)

    def near(
        self,
        point: Point,
        lines: Sequence[Text],
        role: Role,
        stage: int | None = None,
        gap: float = 0.14,
    ) -> Label:
        (x, y), (w, h) = self.window.on_paper(point), size_of(lines)
        angles = [k * pi / 4 for k in (1, 3, 7, 5, 0, 2, 4, 6)]
        spots = (
            (x + _reach(cos(a)) * (w + far), y + _reach(sin(a)) * (h + far))
            for far in (gap * 0.7, gap + 0.25)
            for a in angles
        )
        return self._place(spots, lines, role, stage)

    def beside(
        self,
        start: Point,
        end: Point,
        lines: Sequence[Text],
        role: Role,
        stage: int | None = None,
        shares: Sequence[float] = (0.12, 0.88, 0.22, 0.78, 0.35, 0.65, 0.5, 0.05, 0.95),
    ) -> Label:
        """Next to a line, on its right (seen from `start`) if there is room."""
        return self._place(self._along(start, end, size_of(lines), shares), lines, role, stage)

    def on(self, points: Sequence[Point], lines: Sequence[Text], role: Role) -> Label:
        """On a line that is avoided already: as near its middle as other lines and labels allow."""
        line = [self.window.on_paper(point) for point in points]
        half, everything = size_of(lines), self._ink
        xs, ys = zip(*line, strict=True)
        own = set(_ink_of(line))
        self._ink = [
            (x, y, weight)
            for x, y, weight in everything
            if min(xs) - half[0] < x < max(xs) + half[0]
            and min(ys) - half[1] < y < max(ys) + half[1]
            and (x, y, weight) not in own
        ]
        shares = (0.5 + side * k / 25 for k in range(10) for side in (-1, 1))
        label = self._place((_part_way(line, share) for share in shares), lines, role, None)
        self._ink = everything
        return label

    def _along(
        self, start: Point, end: Point, half: Point, shares: Sequence[float]
    ) -> Iterator[Point]:
        (x0, y0), (x1, y1) = self.window.on_paper(start), self.window.on_paper(end)
        length = hypot(x1 - x0, y1 - y0) or 1
        nx, ny = (y1 - y0) / length, (x0 - x1) / length
        away = abs(nx) * half[0] + abs(ny) * half[1] + 0.07
        for side in (away, -away):
            for t in shares:
                yield x0 + t * (x1 - x0) + side * nx, y0 + t * (y1 - y0) + side * ny


def _reach(value: float) -> int:
    if abs(value) <= 0.1:
        return 0
    return 1 if value > 0 else -1


def _ink_of(line: Iterable[Point]) -> Iterator[tuple[float, float, float]]:
    for (x0, y0), (x1, y1) in pairwise(line):
        count = min(80, int(hypot(x1 - x0, y1 - y0) / 0.2) + 1)
        for k in range(count + 1):
            yield x0 + (x1 - x0) * k / count, y0 + (y1 - y0) * k / count, 1


def _part_way(line: Sequence[Point], share: float) -> Point:
    left = share * sum(dist(a, b) for a, b in pairwise(line))
    for (x0, y0), (x1, y1) in pairwise(line):
        length = hypot(x1 - x0, y1 - y0)
        if left < length:
            return x0 + (x1 - x0) * left / length, y0 + (y1 - y0) * left / length
        left -= length
    return line[-1]
