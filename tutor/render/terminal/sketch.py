"""A figure drawn with characters."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise, product
from math import hypot

from rich.cells import cell_len

from tutor.document.figure import Dots, Figure, Label, Point, Polygon, Role, Shape, Stroke
from tutor.render.plain import Plain
from tutor.render.terminal.lines import Piece, StyledLine, wrap
from tutor.render.ticks import tick_label, ticks

_ROWS = 21
_MARGIN = 8
_DOTS: dict[Role, Piece] = {"vertex": ("o", "bold"), "optimum": ("*", "bold red")}
_BARS: dict[Role, Piece] = {"float": ("·", ""), "bar": ("=", "blue"), "critical": ("#", "red")}
_COLOURS: dict[Role, str] = {
    "constraint": "",
    "curve": "",
    "best": "red",
    "vertex": "bold",
    "optimum": "bold red",
}
_SERIES = ("blue", "yellow", "magenta", "cyan", "", "green")
_EMPTY, _SHADE = (" ", ""), ("░", "dim")
# Columns and rows by which a label may move, nearest first. A row is as high as two columns.
_SHIFTS = sorted(product(range(-8, 9), range(-3, 4)), key=lambda s: hypot(s[0], 2 * s[1]))


def _colour(shape: Stroke | Label) -> str:
    if shape.series is None:
        return _COLOURS[shape.role]
    return _SERIES[shape.series % len(_SERIES)]


class _Canvas:
    def __init__(self, figure: Figure, columns: int) -> None:
        self.window = figure.window
        self.columns = columns
        self.dots: list[Point] = []
        self.cells: list[list[Piece]] = [[_EMPTY] * columns for _ in range(_ROWS)]

    def cell(self, point: Point) -> Point:
        """Column and row, not yet rounded."""
        x, y = self.window.on_paper(point)
        return (
            x / self.window.width * (self.columns - 1),
            (1 - y / self.window.height) * (_ROWS - 1),
        )

    def put(self, column: float, row: float, piece: Piece) -> None:
        if 0 <= round(row) < _ROWS and 0 <= round(column) < self.columns:
            self.cells[round(row)][round(column)] = piece

    def shade(self, corners: Sequence[Point]) -> None:
        """Fill a convex polygon, row by row."""
        edges = list(pairwise(map(self.cell, [*corners, corners[0]])))
        for row in range(_ROWS):
            crossings = [
                x0 + (row - y0) / (y1 - y0) * (x1 - x0)
                for (x0, y0), (x1, y1) in edges
                if y0 != y1 and min(y0, y1) <= row <= max(y0, y1)
            ]
            if crossings:
                for column in range(round(min(crossings)), round(max(crossings)) + 1):
                    self.put(column, row, _SHADE)

    def line(self, start: Point, end: Point, stroke: Stroke) -> None:
        (x0, y0), (x1, y1) = self.cell(start), self.cell(end)
        dx, dy = x1 - x0, y1 - y0
        glyph = "\\" if dx * dy > 0 else "/"
        if abs(dy) < abs(dx) / 5:
            glyph = "-"
        elif abs(dx) < abs(dy) / 2:
            glyph = "|"
        count = max(round(max(abs(dx), abs(dy))), 1)
        for k in range(count + 1):
            piece = ("=" if stroke.role == "best" else glyph, _colour(stroke))
            self.put(x0 + dx * k / count, y0 + dy * k / count, piece)

    def write(self, label: Label, text: str) -> None:
        """In the nearest cells that hold no line, dot or other label."""
        column, row = self.cell(label.leader[-1] if label.leader else label.at)
        if label.role in _DOTS and self.dots:  # it names the nearest dot
            x, y = column, row
            column, row = min(self.dots, key=lambda dot: hypot(dot[0] - x, 2 * (dot[1] - y)))
        first = max(0, min(round(column - len(text) / 2), self.columns - len(text)))
        row = max(0, min(round(row), _ROWS - 1))
        places = ((first + right, row + down) for right, down in _SHIFTS)
        first, row = next((p for p in places if self._is_blank(*p, len(text))), (first, row))
        for offset, char in enumerate(text):
            self.put(first + offset, row, (char, _colour(label)))

    def _is_blank(self, first: int, row: int, length: int) -> bool:
        if not (0 <= row < _ROWS and 0 <= first <= self.columns - length):
            return False
        with_neighbours = self.cells[row][max(0, first - 1) : first + length + 1]
        if any(piece in _DOTS.values() for piece in with_neighbours):
            return False  # A and its dot would read as Ao
        return all(piece in (_EMPTY, _SHADE) for piece in self.cells[row][first : first + length])

    def draw(self, shape: Shape, plain: Plain) -> None:
        match shape:
            case Polygon(role="region"):
                self.shade(shape.points)
            case Stroke() if shape.role in _COLOURS and not shape.arrow:
                for start, end in pairwise(shape.points):
                    self.line(start, end, shape)
            case Dots() if shape.role in _DOTS:
                for point in shape.points:
                    self.dots.append(self.cell(point))
                    self.put(*self.dots[-1], _DOTS[shape.role])
            case Label() if shape.role in _COLOURS:
                self.write(shape, plain(shape.lines[0]))


def sketch_lines(figure: Figure, plain: Plain, width: int) -> Iterator[StyledLine]:
    yield from (_chart if figure.lanes else _plane)(figure, plain, width)
    for line in wrap(figure.sketch, plain, width - 2):
        yield [("  " + line, "")]


def _chart(figure: Figure, plain: Plain, width: int) -> Iterator[StyledLine]:
    """A line per lane. Where it fits, a unit takes a whole number of columns."""
    names, across = list(map(plain, figure.lanes)), plain((figure.axes or ("", ""))[0])
    margin, span = min(max(map(cell_len, names)), width // 3) + 2, figure.window.right
    room = max(10, width - margin - len(across) - 4)
    scale = min(room // span, 6) if 6 <= span <= room else room / span
    lanes: list[list[Piece]] = [[(" ", "")] * (round(span * scale) + 1) for _ in names]
    for role, piece in _BARS.items():
        for bar in (s for s in figure.shapes if isinstance(s, Polygon) and s.role == role):
            xs, ys = zip(*bar.points, strict=True)
            first, last = round(min(xs) * scale), round(max(xs) * scale)
            cells = [piece] * max(1, last - first) if max(xs) > min(xs) else [("|", piece[1])]
            lanes[-round(sum(ys) / len(ys))][first : first + len(cells)] = cells
    for name, cells in zip(names, lanes, strict=True):
        if cell_len(name) > margin - 2:
            yield [("  " + name, "")]
        label = "  " + name if cell_len(name) <= margin - 2 else ""
        runs = [("".join(c for c, _ in run), style) for style, run in groupby(cells, _style)]
        line = [(label + " " * (margin - cell_len(label)), ""), (" │", "dim"), *runs]
        yield [(plain.spell(text), style) for text, style in line]
    yield [
        (plain.spell(" " * margin + " └" + "─" * round(span * scale)), "dim"),
        (" " + across, ""),
    ]
    marks = ((margin + 1 + round(x * scale), x) for x in ticks(0, span, max(2, room // 8)))
    yield [(plain.spell(_scale_line(marks, plain)), "dim")]


def _plane(figure: Figure, plain: Plain, width: int) -> Iterator[StyledLine]:
    window = figure.window
    across, up = (plain(title) for title in figure.axes or ("", ""))
    canvas = _Canvas(figure, max(20, min(60, width - _MARGIN - len(across) - 3)))
    # Labels go last, so that they can keep clear of all else.
    for shape in sorted(figure.shapes, key=lambda s: (isinstance(s, Label), isinstance(s, Dots))):
        canvas.draw(shape, plain)
    scale = {
        round(canvas.cell((window.left, y))[1]): tick_label(y, plain.language)
        for y in ticks(window.bottom, window.top, 5)
    }
    yield [(" " * _MARGIN + up, "")]
    for row, cells in enumerate(canvas.cells):
        runs = [("".join(c for c, _ in run), style) for style, run in groupby(cells, _style)]
        axis = (scale.get(row, "").rjust(_MARGIN - 1) + " │", "dim")
        yield [(plain.spell(text), style) for text, style in [axis, *runs]]
    yield [(plain.spell(" " * _MARGIN + "└" + "─" * canvas.columns), "dim"), (" " + across, "")]
    xs = ticks(window.left, window.right, 5)
    marks = ((_MARGIN + 1 + round(canvas.cell((x, 0))[0]), x) for x in xs)
    yield [(plain.spell(_scale_line(marks, plain)), "dim")]


def _style(piece: Piece) -> str:
    return piece[1]


def _scale_line(marks: Iterable[tuple[int, float]], plain: Plain) -> str:
    """Each value centred on its column."""
    text = ""
    for column, value in marks:
        label = tick_label(value, plain.language)
        text = (text + " ").ljust(column - len(label) // 2) + label
    return text
