"""Figures as SVG, written straight from their data. typst turns that into PNG or PDF.

Lengths are points from the window's upper left corner, and y grows downwards.
"""

from collections.abc import Iterator, Sequence
from math import dist

from tutor.core.message import Language
from tutor.core.optional import needs
from tutor.document import messages as say
from tutor.document.figure import Dots, Figure, Label, Point, Polygon, Shape, Stroke
from tutor.document.text import Text
from tutor.render.glyphs import lettering
from tutor.render.page import Document
from tutor.render.palette import INK, LEADER_WIDTH, Look, ink_of, look_of
from tutor.render.svg_text import LINE_HEIGHT, POINTS_PER_CM, PRINT, SCREEN, Anchor, Font, TextLine
from tutor.render.ticks import tick_label, ticks

_AXIS = Look(INK, 0.8)
_TICK, _MARGIN = 3.5, 5.0
_PIXELS_PER_INCH = 200
_PAGE = b"""
#set document(date: none)
#set page(width: auto, height: auto, margin: 0pt)
#image(bytes(sys.inputs.svg), format: "svg")
"""


def draw(figure: Figure, language: Language, kind: str = "svg") -> Document:
    """A file of this kind: svg, png or pdf."""
    if kind == "svg":
        return Document(f'<?xml version="1.0" encoding="utf-8"?>\n{svg(figure, language)}\n')
    with needs("typst", say.INSTEAD_OF_PICTURE()):
        import typst
    picture = lettering(svg(figure, language, PRINT))
    content = typst.compile(
        _PAGE,
        format="png" if kind == "png" else "pdf",
        ppi=_PIXELS_PER_INCH,
        sys_inputs={"svg": picture.text},
        ignore_system_fonts=not picture.system_fonts,
    )
    assert isinstance(content, bytes), "one page gives one file"
    return Document(content, warnings=picture.warnings)


def svg(figure: Figure, language: Language, font: Font = SCREEN) -> str:
    """The `<svg>` element. It refers to no id, so any number of them can share a page."""
    return _Drawing(figure, language, font).element()


class _Drawing:
    def __init__(self, figure: Figure, language: Language, font: Font) -> None:
        self.figure, self.language, self.font = figure, language, font
        self.width = figure.window.width * POINTS_PER_CM
        self.height = figure.window.height * POINTS_PER_CM
        # The paper grows to hold all of these, so that no text is cut off.
        self.corners: list[Point] = [(0, 0), (self.width, self.height)]

    def element(self) -> str:
        scales = list(self._scales())
        shapes, labels = [], []
        for index, shape in enumerate(self.figure.shapes):
            drawn = self._shape(shape)
            if shape.stage is not None:
                drawn = f'<g id="stage-{shape.stage}-{index}">{drawn}</g>'
            if isinstance(shape, Label):
                labels.append(drawn)
            else:
                shapes.append(drawn)
        xs, ys = zip(*self.corners, strict=True)
        left, top = min(xs) - _MARGIN, min(ys) - _MARGIN
        width, height = max(xs) + _MARGIN - left, max(ys) + _MARGIN - top
        lines = [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}pt" height="{height:.2f}pt"'
            f' viewBox="{left:.2f} {top:.2f} {width:.2f} {height:.2f}" stroke-linejoin="round"'
            f' font-family="{self.font.family}" font-size="{self.font.size}" xml:space="preserve">',
            _rectangle((left, top), width, height, 'fill="#FFFFFF"'),
            # An inner <svg> cuts off what leaves the window.
            f'<svg width="{self.width:.2f}" height="{self.height:.2f}" overflow="hidden">',
            *shapes,
            "</svg>",
            *scales,
            *labels,
            "</svg>",
        ]
        return "\n".join(lines)

    def _spot(self, point: Point) -> Point:
        x, y = self.figure.window.on_paper(point)
        return x * POINTS_PER_CM, self.height - y * POINTS_PER_CM

    def _shape(self, shape: Shape) -> str:
        look = look_of(shape)
        if isinstance(shape, Label):
            leader = [self._spot(point) for point in shape.leader]
            line = _line(leader, Look(ink_of(shape), LEADER_WIDTH)) if leader else ""
            return line + self._label(shape, look)
        spots = [self._spot(point) for point in shape.points]
        match shape:
            case Polygon():
                return f'<polygon points="{_points(spots)}" fill="#{look.fill}"{_pen(look)}/>'
            case Stroke():
                return _arrow(spots, look) if shape.arrow else _line(spots, look)
            case Dots():
                circles = (
                    f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{look.dot / 2:g}"/>' for x, y in spots
                )
                return f'<g fill="#{look.colour}">{"".join(circles)}</g>'

    def _label(self, label: Label, look: Look) -> str:
        x, y = self._spot(label.at)
        lines = [TextLine.of(line, self.language) for line in label.lines]
        if label.boxed:
            padding, paint = 3.0, f'rx="3" fill="#{look.fill}"{_pen(look)}'
        else:
            padding, paint = 1.0, 'rx="1" fill="#FFFFFF"'
        width = max((line.width for line in lines), default=0) + 2 * padding
        height = LINE_HEIGHT * len(lines) + 2 * (padding - 1)
        corner = (x - width / 2, y - height / 2)
        self.corners += [corner, (x + width / 2, y + height / 2)]
        first = y - LINE_HEIGHT * (len(lines) - 1) / 2
        text = "".join(
            line.element((x, first + k * LINE_HEIGHT), "middle", ink_of(label), self.font)
            for k, line in enumerate(lines)
        )
        return text if label.bare else _rectangle(corner, width, height, paint) + text

    def _text(self, text: Text, middle: Point, anchor: Anchor) -> str:
        line, (x, y) = TextLine.of(text, self.language), middle
        left = x - line.width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        self.corners += [(left, y - LINE_HEIGHT / 2), (left + line.width, y + LINE_HEIGHT / 2)]
        return line.element(middle, anchor, INK, self.font)

    def _scales(self) -> Iterator[str]:
        if not self.figure.axes:
            return
        window, (across, up), foot = self.figure.window, self.figure.axes, self.height
        yield _line([(0, 0), (0, foot), (self.width, foot)], _AXIS)
        for value in ticks(window.left, window.right):
            x, _ = self._spot((value, window.bottom))
            yield _line([(x, foot), (x, foot + _TICK)], _AXIS)
            yield self._text(tick_label(value, self.language), (x, foot + 11), "middle")
        for value, name in self._heights(numbered=bool(up)):
            _, y = self._spot((window.left, value))
            yield _line([(-_TICK, y), (0, y)], _AXIS)
            yield self._text(name, (-2 * _TICK, y), "end")
        yield self._text(across, (self.width / 2, foot + 23), "middle")
        if up:
            short = TextLine.of(up, self.language).width < 40
            yield self._text(up, (0, -9), "middle" if short else "start")

    def _heights(self, numbered: bool) -> list[tuple[float, Text]]:
        """The marks on the upright axis: a bar chart's lanes, or else round values."""
        window = self.figure.window
        if self.figure.lanes or not numbered:
            return [(-k, lane) for k, lane in enumerate(self.figure.lanes)]
        return [(y, tick_label(y, self.language)) for y in ticks(window.bottom, window.top)]


def _points(spots: Sequence[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in spots)


def _pen(look: Look) -> str:
    if not look.width:
        return ""
    pen = f' stroke="#{look.colour}" stroke-width="{look.width:g}"'
    dashes = " ".join(f"{length:.2f}" for length in look.dash_lengths)
    return f'{pen} stroke-dasharray="{dashes}"' if dashes else pen


def _rectangle(corner: Point, width: float, height: float, paint: str) -> str:
    x, y = corner
    return f'<rect x="{x:.2f}" y="{y:.2f}" width="{width:.2f}" height="{height:.2f}" {paint}/>'


def _line(spots: Sequence[Point], look: Look) -> str:
    return f'<polyline points="{_points(spots)}" fill="none"{_pen(look)}/>'


def _arrow(spots: Sequence[Point], look: Look) -> str:
    """The head needs a last piece that is longer than itself, so a curve ends straight."""
    *shaft, tip = spots
    head = 3.4 + 2.6 * look.width
    while len(shaft) > 1 and dist(shaft[-1], tip) < head:
        shaft.pop()
    length = dist(shaft[-1], tip)
    if not length:
        return ""
    dx, dy = ((b - a) * min(1, head / length) for a, b in zip(shaft[-1], tip, strict=True))
    x, y = tip[0] - dx, tip[1] - dy
    barbs = [(x - 0.42 * dy, y + 0.42 * dx), (x + 0.42 * dy, y - 0.42 * dx)]
    # The shaft ends just inside the head, where it neither leaves a gap nor blunts the tip.
    line = _line([*shaft, (x + 0.2 * dx, y + 0.2 * dy)], look)
    return f'{line}<polygon points="{_points([tip, *barbs])}" fill="#{look.colour}"/>'
