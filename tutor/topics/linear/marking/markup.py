"""LaTeX and HTML as lines, with the cells of their tables."""

from collections.abc import Iterator, Sequence
from html.parser import HTMLParser
from typing import NamedTuple

from tutor.files.latex_pieces import Latex, Piece, joined
from tutor.files.latex_symbols import ARRAYS, FORMULAS

_BLOCKS = frozenset(("p", "div", "br", "li", "pre", "section", "h1", "h2", "h3", "h4", "caption"))
_UNSEEN = frozenset(("style", "script", "svg", "title", "nav", "annotation"))
_WIDEST_SPAN = 50


class RawLine(NamedTuple):
    """`number` is its line in the file. Running text has no `cells`."""

    number: int
    text: str
    cells: Sequence[str] | None = None


def _table_row(number: int, cells: Sequence[str]) -> RawLine:
    return RawLine(number, " ".join(filter(None, cells)), cells)


def latex_lines(latex: Latex, start: int, end: int) -> Iterator[RawLine]:
    """An empty line stands before and after each environment."""
    line_of = latex.tokens.source.line_of
    cells: list[list[Piece]] = [[]]
    depth, drawing = 0, False
    for piece in [*latex.pieces(start, end), Piece("paragraph", "", end)]:
        kind = piece.kind
        bracket = kind in ("begin", "end")
        if bracket and piece.text == "tikzpicture":
            drawing = kind == "begin"
        if drawing:
            continue
        if kind in ("cell", "span"):
            cells.append([])
        elif bracket or kind in ("row", "code", "item") or (not depth and _breaks(piece)):
            if first := next((p for cell in cells for p in cell if joined([p])), None):
                number, texts = line_of(first.start), [joined(cell) for cell in cells]
                yield _table_row(number, texts) if len(texts) > 1 else RawLine(number, texts[0])
            cells = [[]]
            if kind == "code":
                lines = enumerate(piece.text.split("\n"), line_of(piece.start))
                yield from (RawLine(number, text) for number, text in lines)
            if bracket or kind == "paragraph":
                yield RawLine(line_of(piece.start), "")
            if bracket and (piece.text in ARRAYS or piece.text in FORMULAS):
                depth = depth + 1 if kind == "begin" else max(depth - 1, 0)
        else:
            cells[-1].append(piece)


def _breaks(piece: Piece) -> bool:
    return piece.kind in ("newline", "paragraph")


def html_lines(text: str, first_line: int) -> list[RawLine]:
    page = _Page(first_line)
    page.feed(text)
    page.close()
    page.end_line()
    return page.lines


class _Page(HTMLParser):
    def __init__(self, first_line: int) -> None:
        super().__init__()
        self.lines: list[RawLine] = []
        self._first_line = first_line
        self._number = first_line
        self._text = ""
        self._cells: list[str] | None = None
        self._further = 0  # columns that the open cell spans beyond its own
        self._covered: dict[int, int] = {}  # by column: the rows that a cell from above still spans
        self._unseen = False
        self._verbatim = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._unseen |= tag in _UNSEEN
        if tag in ("td", "th"):
            self._open_cell(dict(attrs))
        else:
            self._boundary(tag)
        self._verbatim |= tag == "pre"

    def handle_endtag(self, tag: str) -> None:
        self._unseen &= tag not in _UNSEEN
        self._boundary(tag)
        self._verbatim &= tag != "pre"

    def handle_data(self, data: str) -> None:
        if self._unseen:
            return
        if self._cells:
            self._cells[-1] += data
            return
        if not self._text.strip():
            self._number = self._first_line + self.getpos()[0] - 1
        self._text += data

    def _boundary(self, tag: str) -> None:
        if tag in ("tr", "table") or (tag in _BLOCKS and not self._cells):
            self.end_line()
        if tag == "table" or (tag == "p" and not self._cells):
            self._covered = {}
            self.lines.append(RawLine(self._number, ""))

    def _open_cell(self, attributes: dict[str, str | None]) -> None:
        if self._cells is None:
            self.end_line()
            self._cells, self._number = [], self._first_line + self.getpos()[0] - 1
        self._cells += [""] * self._further
        while self._covered.get(len(self._cells)):
            self._covered[len(self._cells)] -= 1
            self._cells.append("")
        self._covered[len(self._cells)] = _span(attributes.get("rowspan")) - 1
        self._further = _span(attributes.get("colspan")) - 1
        self._cells.append("")

    def end_line(self) -> None:
        if self._cells:
            self.lines.append(_table_row(self._number, [" ".join(c.split()) for c in self._cells]))
        elif self._verbatim:
            lines = enumerate(self._text.split("\n"), self._number)
            self.lines += [RawLine(number, text) for number, text in lines]
        elif self._text.strip():
            self.lines.append(RawLine(self._number, " ".join(self._text.split())))
        self._text, self._cells, self._further = "", None, 0


def _span(value: str | None) -> int:
    digits = (value or "").strip()[:3]
    return min(max(int(digits), 1), _WIDEST_SPAN) if digits.isdecimal() else 1
