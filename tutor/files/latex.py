"""LaTeX as plain text, and its arrays as cells. Every place still points into the user's file.

`\\frac{2}{3}x_{1} \\le 0{,}5` becomes `2/3 x_1 ≤ 0,5`. Comments, spacing, fonts and colours go,
and the author's macros are expanded. A command that is not known stays as it is written, so that
whoever reads the text refuses it.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from tutor.core.errors import InputError
from tutor.core.limits import MAX_CELLS, MAX_NESTING
from tutor.files import document_messages as say
from tutor.files.excerpt import Excerpt
from tutor.files.latex_pieces import Latex, Piece, joined, shown
from tutor.files.latex_symbols import ARRAYS
from tutor.files.text import Source

_ARRAY = re.compile(rf"\\begin\s*\{{(?:{'|'.join(map(re.escape, ARRAYS))})\*?\}}")


@dataclass(frozen=True)
class Cell:
    text: str
    start: int  # for `source.place`
    boxed: bool = False  # framed, circled or underlined, as a pivot is


@dataclass(frozen=True)
class Row:
    cells: tuple[Cell, ...]  # \multicolumn fills its further columns with empty cells
    line: int
    ruled: bool  # a rule stands above it


@dataclass(frozen=True)
class Array:
    rows: tuple[Row, ...]
    start: int  # of its \begin
    end: int  # of its \end


def plain(source: Source) -> Excerpt:
    """The text without its markup. A line of the file stays a line, and `&` becomes a blank."""
    return Excerpt.of(source, map(_in_lines, Latex(source).pieces()))


def cleaned(text: str) -> str:
    """A short text such as one cell, on one line."""
    return _cell_text(Latex(Source("", text)).pieces())


def has_arrays(source: Source) -> bool:
    return bool(_ARRAY.search(source.text))


def arrays(source: Source) -> list[Array]:
    """Each array, tabular and matrix, in the file's order. Rows that show nothing are left out."""
    found: list[Array] = []
    opened: list[_Grid] = []
    for piece in Latex(source).pieces():
        if piece.kind == "begin" and piece.text in ARRAYS:
            if len(opened) >= MAX_NESTING:
                raise InputError(say.TOO_DEEP(limit=MAX_NESTING), source.place(piece.start))
            opened.append(_Grid(source, piece))
        elif opened and piece.kind == "end" and piece.text in ARRAYS:
            found.append(opened.pop().close(piece))
        elif opened:
            opened[-1].add(piece)
    if opened:
        begin = opened[-1].begin
        raise InputError(say.OPEN_ENVIRONMENT(name=begin.text), source.place(begin.start))
    return sorted(found, key=lambda array: array.start)


def _in_lines(piece: Piece) -> tuple[str, int]:
    if piece.kind == "paragraph" and not piece.text:
        return "\n\n", piece.start
    return "\n" if piece.kind == "newline" else shown(piece), piece.start


def _cell_text(pieces: Iterable[Piece]) -> str:
    return re.sub(r"^([-+−]) ", r"\1", joined(pieces))


@dataclass
class _Grid:
    source: Source
    begin: Piece
    rows: list[Row] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)
    pieces: list[Piece] = field(default_factory=list)
    ruled: bool = False
    size: int = 0

    def add(self, piece: Piece) -> None:
        if piece.kind == "rule":
            self.ruled = True
        elif piece.kind in ("cell", "span"):
            self._end_cell(piece)
        elif piece.kind == "row":
            self._end_row(piece)
        else:
            self.pieces.append(piece)

    def close(self, end: Piece) -> Array:
        self._end_row(end)
        return Array(tuple(self.rows), self.begin.start, end.start)

    def _end_cell(self, end: Piece) -> None:
        self.size += 1
        if self.size > MAX_CELLS:
            raise InputError(say.TOO_MANY_CELLS(limit=MAX_CELLS), self.source.place(end.start))
        start = next((piece.start for piece in self.pieces if shown(piece).strip()), end.start)
        boxed = any(piece.kind == "box" for piece in self.pieces)
        self.cells.append(Cell(_cell_text(self.pieces), start, boxed))
        self.pieces = []

    def _end_row(self, end: Piece) -> None:
        self._end_cell(end)
        if first := next((cell for cell in self.cells if cell.text), None):
            self.rows.append(
                Row(tuple(self.cells), self.source.place(first.start).line, self.ruled)
            )
            self.ruled = False
        self.cells = []
