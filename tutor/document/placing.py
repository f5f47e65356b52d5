"""Finds room for labels in a figure. Lengths are centimetres on the paper.

A label touches no line, dot or other label, and stands nearer to what it names than to anything
of the same sort. Where there is no such place, it moves away and a thin leader points back.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count, pairwise, product
from math import cos, dist, inf, sin, tau
from unicodedata import east_asian_width

from tutor.core.message import LANGUAGES
from tutor.document.decimals import with_decimals
from tutor.document.figure import Dots, Label, Point, Role, Shape, Stroke, Window
from tutor.document.ink import Box, Ink, Mark, between, outside, part_way
from tutor.document.maths import Math, Name
from tutor.document.text import Text, spans

_LETTER, _LINE = 0.155, 0.36
SCRIPT_SIZE = 0.75  # of a subscript or superscript
_FRAME = 0.08  # what a frame adds on each side
_THIN = 0.03
_LONGEST_LEADER = 12.0
_LINE_RADII: dict[Role, float] = {"band": 0.11, "optimum": 0.05, "path": 0.04}
_DOT_RADII: dict[Role, float] = {"optimum": 0.12, "lattice": 0.05}
_BACKGROUND = ("level", "outside")  # these give way to labels
_FROM_THE_ENDS = (0.12, 0.88, 0.22, 0.78, 0.35, 0.65, 0.5, 0.05, 0.95)
MIDDLE_FIRST = (0.5, *(0.5 + side * k / 25 for k in range(1, 12) for side in (-1, 1)))
_CORNERS = ((1, 1), (-1, 1), (1, -1), (-1, -1))
_AROUND = (
    *_CORNERS,
    *((1, 0), (0, 1), (-1, 0), (0, -1)),
    *((x * a, y * b) for a, b in ((1, 0.5), (0.5, 1)) for x, y in _CORNERS),
)


def size_of(lines: Sequence[Text]) -> Point:
    """Half the width and half the height of a label, in whichever spelling is the widest."""
    spellings = [*lines, *with_decimals(list(lines))]
    widths = (sum(map(_width, spans(line, lang))) for line in spellings for lang in LANGUAGES)
    return max(widths) / 2 + 0.06, _LINE * len(lines) / 2


def _width(span: object) -> float:
    """A subscript is set smaller than it is spelled."""
    atoms = span.atoms if isinstance(span, Math) else ()
    lowered = "".join(atom.sub for atom in atoms if isinstance(atom, Name))
    return width_of(str(span)) - (1 - SCRIPT_SIZE) * width_of(lowered)


def width_of(text: str) -> float:
    return _LETTER * sum(map(_breadth, text))


def _breadth(char: str) -> float:
    if char in " .,:;|/()[]iljtfrI":
        return 0.7
    if char in "mwMW=+−≤≥" or east_asian_width(char) == "W":
        return 1.8
    return 1.35 if char.isupper() else 1.2


def box_of(label: Label, window: Window) -> Box:
    box = Box(window.on_paper(label.at), size_of(label.lines))
    return box.grown(_FRAME) if label.boxed else box


def parted(stroke: Stroke, boxes: Iterable[Box], window: Window) -> list[Stroke]:
    """The stroke with a gap at each box. Only its last piece keeps the arrow."""
    whole = [window.on_paper(point) for point in stroke.points]
    pieces = [whole]
    for box in boxes:
        pieces = [rest for piece in pieces for rest in outside(piece, box.grown(_THIN))]
    if pieces == [whole]:
        return [stroke]
    return [
        replace(
            stroke,
            points=list(map(window.in_plane, piece)),
            arrow=stroke.arrow and piece is pieces[-1],
        )
        for piece in pieces
    ]


def with_gaps(shapes: Sequence[Shape], window: Window, role: Role = "level") -> list[Shape]:
    """The lines of this role, which labels need not avoid, stop short of them."""
    boxes = [box_of(shape, window) for shape in shapes if isinstance(shape, Label)]
    result: list[Shape] = []
    for shape in shapes:
        if isinstance(shape, Stroke) and shape.role == role:
            result += parted(shape, boxes, window)
        else:
            result.append(shape)
    return result


class Placer:
    """Tell it all that is drawn before asking for the first label."""

    def __init__(self, window: Window, shapes: Iterable[Shape] = ()) -> None:
        self.window = window
        self._ink = Ink()
        self._boxes: list[Box] = []
        self.avoid(shapes)

    def avoid(self, shapes: Iterable[Shape]) -> None:
        for shape in shapes:
            if isinstance(shape, Label):
                self.take(box_of(shape, self.window))
                self._avoid_line(shape.leader, 0)
            elif isinstance(shape, Stroke) and shape.role not in _BACKGROUND:
                self._avoid_line(shape.points, _LINE_RADII.get(shape.role, _THIN))
                if shape.arrow:
                    self._avoid_head(shape.points)
            elif isinstance(shape, Dots) and shape.role not in _BACKGROUND:
                for spot in map(self.window.on_paper, shape.points):
                    self._ink.add(Mark(spot, spot, _DOT_RADII.get(shape.role, 0.08)))

    def take(self, box: Box) -> None:
        self._boxes.append(box)

    def _avoid_line(self, points: Sequence[Point], radius: float) -> None:
        for start, end in pairwise(map(self.window.on_paper, points)):
            self._ink.add(Mark(start, end, radius))

    def _avoid_head(self, points: Sequence[Point]) -> None:
        before, tip = map(self.window.on_paper, points[-2:])
        if length := dist(before, tip):
            base, middle = (between(tip, before, back / length) for back in (0.24, 0.16))
            self._ink.add(Mark(base, middle, 0.1))

    def is_vacant(self, box: Box) -> bool:
        """Whether it keeps its distance from the other labels."""
        return not any(map(box.grown(0.04).overlaps, self._boxes))

    def _is_free(self, box: Box) -> bool:
        return not any(self._ink.within(box)) and self.is_vacant(box)

    def _is_shown(self, box: Box) -> bool:
        (x, y), (w, h) = box.grown(_THIN)
        return w <= x <= self.window.width - w and h <= y <= self.window.height - h

    def near(
        self, point: Point, lines: Sequence[Text], role: Role, stage: int | None = None
    ) -> Label:
        """The name of a point."""
        label, (x, y) = Label(point, lines, role, stage), self.window.on_paper(point)
        w, h = half = size_of(lines)
        for gap in (0.13, 0.2, 0.3):
            for right, up in _AROUND:
                box = Box((x + right * (w + gap), y + up * (h + gap)), half)
                marks = self._ink.within(box.grown(gap + 0.03))
                rivals = (m for m in marks if m.start == m.end and dist(m.start, (x, y)) > 0.05)
                if self._is_shown(box) and self._is_free(box) and not any(rivals):
                    return self.put(label, box)
        return self.led(label, [(x, y)])

    def inside(self, corners: Sequence[Point], lines: Sequence[Text], role: Role) -> Label:
        """The name of a convex area, as near its middle as there is room."""
        xs, ys = zip(*corners, strict=True)
        middle = (sum(xs) / len(xs), sum(ys) / len(ys))
        label = Label(middle, lines, role)
        centre, half = box_of(label, self.window)
        for share, corner in product((0, 0.15, 0.3, 0.45, 0.6), corners):
            box = Box(between(centre, self.window.on_paper(corner), share), half)
            if self._is_shown(box) and self._is_free(box):
                return self.put(label, box)
        return self.led(label, [centre])

    def beside(
        self,
        stroke: Stroke,
        lines: Sequence[Text],
        shares: Sequence[float] = _FROM_THE_ENDS,
        framed: bool = True,
    ) -> Label:
        """The name of a line, on its right if there is room. A series lends it a frame."""
        boxed = framed and stroke.series is not None
        label = Label(
            stroke.points[0], lines, stroke.role, stroke.stage, boxed, series=stroke.series
        )
        shares = [*shares, *(share for share in MIDDLE_FIRST if share not in shares)]
        half = box_of(label, self.window).half
        for clearance in (0.35, 0.22):
            for box in filter(self.is_vacant, self.spots_beside(stroke, half, shares, clearance)):
                return self.put(label, box)
        line = [self.window.on_paper(point) for point in stroke.points]
        return self.led(label, self._anchors(line, shares[:9]))

    def _anchors(self, line: Sequence[Point], shares: Sequence[float]) -> list[Point]:
        """Points of a line that no other line passes, if it has any."""
        places = [part_way(line, share) for share in shares]
        alone = [
            at for at, right in places if not self._rivals(Box(at, (0.1, 0.1)), line, at, right)
        ]
        return alone or [at for at, _ in places]

    def _rivals(self, box: Box, line: Sequence[Point], at: Point, right: Point) -> bool:
        """Whether the box meets a line that is not this one, nor runs on top of it at `at`."""

        def is_off(point: Point) -> bool:
            off = (point[0] - at[0]) * right[0] + (point[1] - at[1]) * right[1]
            return abs(off) > 0.01 and point not in line

        marks = (mark for mark in self._ink.within(box) if mark.start != mark.end)
        return any(is_off(mark.start) or is_off(mark.end) for mark in marks)

    def spots_beside(
        self, stroke: Stroke, half: Point, shares: Sequence[float], clearance: float
    ) -> Iterator[Box]:
        """Best first, the places next to a line that keep the `clearance` from other lines."""
        line = [self.window.on_paper(point) for point in stroke.points]
        places = [part_way(line, share) for share in shares]
        least = 0.03 + 1.5 * _LINE_RADII.get(stroke.role, _THIN)
        for gap in (least, least + 0.09):
            for side in (1, -1):
                for (x, y), (u, v) in places:
                    away = side * (abs(u) * half[0] + abs(v) * half[1] + gap)
                    box = Box((x + away * u, y + away * v), half)
                    clear = self._is_shown(box) and not any(self._ink.within(box))
                    if clear and not self._rivals(box.grown(clearance), line, (x, y), (u, v)):
                        yield box

    def spots_on(self, stroke: Stroke, half: Point, shares: Sequence[float]) -> Iterator[Box]:
        """The places in a line that no other line meets. It is to be `parted` there."""
        line = [self.window.on_paper(point) for point in stroke.points]
        for share in shares:
            box = Box(part_way(line, share)[0], half)
            at_an_end = any(box.grown(0.15).nearest(end) == end for end in (line[0], line[-1]))
            marks = self._ink.within(box.grown(_THIN))
            if not at_an_end and all(m.start in line and m.end in line for m in marks):
                yield box

    def put(self, label: Label, box: Box) -> Label:
        self.take(box)
        return replace(label, at=self.window.in_plane(box.centre))

    def led(self, label: Label, anchors: Sequence[Point]) -> Label:
        """In a free place, with a short leader to one of the anchors that crosses little."""
        half = box_of(label, self.window).half
        best, least = None, inf
        for far, anchor, box in _rings(anchors, half):
            if far >= least or (best and far > _LONGEST_LEADER):
                break
            if self._has_room(box) and (cost := far + self._confusion(box, anchor)) < least:
                best, least = (anchor, box), cost
        assert best, "the margin has no end"
        anchor, box = best
        self._ink.add(Mark(box.nearest(anchor), anchor, 0))
        leader = [self.window.in_plane(box.nearest(anchor)), self.window.in_plane(anchor)]
        return replace(self.put(label, box), leader=leader)

    def _confusion(self, box: Box, anchor: Point) -> float:
        """How much longer a leader may be to avoid what this one crosses and its label nears."""
        start = box.nearest(anchor)
        if any(other.grown(0.02).crossing(start, anchor) for other in self._boxes):
            return 100
        end = between(anchor, start, min(1, 0.05 / dist(anchor, start)))
        span = Box(
            between(start, end, 0.5), (abs(end[0] - start[0]) / 2, abs(end[1] - start[1]) / 2)
        )
        crossed = [mark for mark in self._ink.within(span) if mark.crosses(start, end)]
        on_the_way = (Box(between(start, end, share), (0.04, 0.04)) for share in (0.3, 0.5, 0.7))
        grazed = [spot for spot in on_the_way if any(self._ink.within(spot))]
        crowded = 0.5 if any(self._ink.within(box.grown(0.18))) else 0
        widens = 0 if self._is_shown(box) else 1.5
        return 0.6 * len(crossed) + 0.4 * len(grazed) ** 2 + crowded + widens

    def _has_room(self, box: Box) -> bool:
        """The margin on the right counts, since no scale stands there."""
        (x, y), (w, h) = box
        in_the_margin = x - w > self.window.width and y - h > 0.4
        return (self._is_shown(box) or in_the_margin) and self._is_free(box.grown(0.05))


def _rings(anchors: Sequence[Point], half: Point) -> Iterator[tuple[float, Point, Box]]:
    """Places round the anchors, ever further out."""
    for far in (0.35 * 1.3**ring for ring in count()):
        for x, y in anchors:
            for k in range(24):
                u, v = cos(tau * (k + 3) / 24), sin(tau * (k + 3) / 24)
                # The box's rim is about `far` from the anchor.
                away = far + 1 / max(abs(u) / half[0], abs(v) / half[1])
                yield far, (x, y), Box((x + away * u, y + away * v), half)
