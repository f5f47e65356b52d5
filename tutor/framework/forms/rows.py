"""The lines of a filled table as cells under their columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from tutor.core.errors import Notice
from tutor.framework.forms import messages as say
from tutor.framework.forms.entries import Entry, Position
from tutor.framework.forms.reading import Line
from tutor.framework.forms.words import Lookup, is_dash

_BAR = re.compile("[|│]")


@dataclass
class Cells:
    """`unread` are lines meant as rows. `prose` is any other text between them."""

    cells: dict[Position, Line] = field(default_factory=dict)
    count: int = 0
    unread: list[Notice] = field(default_factory=list)
    prose: list[Line] = field(default_factory=list)


def read_cells(entry: Entry, lines: Sequence[Line]) -> Cells:
    reader = _Reader(entry)
    for line in lines:
        reader.take(line)
    return reader.found


class _Reader:
    def __init__(self, entry: Entry) -> None:
        self.entry = entry
        self.found = Cells()
        self.rows = Lookup((name, i) for i, name in enumerate(entry.rows))
        self.columns = Lookup((name, j) for j, name in enumerate(entry.columns))
        self.order = list(range(len(entry.columns)))
        self.seen: set[int] = set()
        self.begun = False

    def take(self, line: Line) -> None:
        cells, parted = self._split(line.text)
        if not any(cells) or (not self.begun and self._is_head(cells)):
            return
        row = self._labelled(cells, parted) if self.entry.rows else self._next(cells, parted)
        if row is not None and row[0] in self.seen:
            # Nobody can tell which of the two is meant.
            self.found.cells = {at: c for at, c in self.found.cells.items() if at[0] != row[0]}
            row = None
        if row is not None:
            self.begun = True
            self.found.count += 1
            self.seen.add(row[0])
            for j, text in row[1].items():
                if text:
                    self.found.cells[row[0], j] = Line(text, line.place)
        elif parted or self.rows.find(cells[0]) is not None or _mostly_numbers(cells):
            self.found.unread.append(Notice(say.NO_ROW(table=self.entry.label), line.place))
        else:
            self.found.prose.append(line)

    def _split(self, text: str) -> tuple[list[str], bool]:
        """The cells, and whether something other than blanks parts them."""
        if _BAR.search(text):
            inner = re.sub(r"^[|│]|[|│]$", "", text)
            return [cell.strip() for cell in _BAR.split(inner)], True
        for sign in "\t;":
            if sign in text and not re.search(r"\t\t| \t|\t ", text):
                return [cell.strip() for cell in text.split(sign)], True
        if not self.entry.rows and re.search(r"\S\s\s+\S", text):
            return re.split(r"\s\s+", text), False
        words = re.sub(r"\s*[=:]\s*", " ", text, count=1).split() if self.entry.rows else []
        ends = range(min(len(words), 12), 0, -1)
        end = next((k for k in ends if self.rows.find(" ".join(words[:k])) is not None), 0)
        if not end:
            return text.split(), False
        values = [" ".join(words[end:])] if len(self.order) == 1 else words[end:]
        return [" ".join(words[:end]), *values], False

    def _is_head(self, cells: list[str]) -> bool:
        """The head may put the columns into another order."""
        heads = [self.columns.find(cell) for cell in cells[-len(self.order) :]]
        is_row = len(cells) > len(self.order) and self.rows.find(cells[0]) is not None
        if not is_row and sorted(j for j in heads if j is not None) == sorted(self.order):
            self.order = [j for j in heads if j is not None]
            self.begun = True
        return self.begun

    def _labelled(self, cells: list[str], parted: bool) -> tuple[int, dict[int, str]] | None:
        row, values = self.rows.find(cells[0]), cells[1:]
        bare = len(cells) == len(self.order) > 1 and _mostly_numbers(cells)
        if bare and not parted and (row is None or not self._fits(row, values)):
            row, values = self.found.count, cells
        if row is None or row >= len(self.entry.rows):
            return None
        columns = self.order
        if not parted and len(values) < len(columns):
            columns = self._open(row)
        if any(values[len(columns) :]) or not (parted or len(values) in (0, len(columns))):
            return None
        return row, dict(zip(columns, values, strict=False))

    def _open(self, row: int) -> list[int]:
        return [j for j in self.order if (row, j) not in self.entry.struck]

    def _fits(self, row: int, values: list[str]) -> bool:
        return row == self.found.count and len(values) == len(self._open(row)) < len(self.order)

    def _next(self, cells: list[str], parted: bool) -> tuple[int, dict[int, str]] | None:
        whole = len(cells) == len(self.order) and any(c.isdigit() for c in "".join(cells))
        if any(cells[len(self.order) :]) or not (parted or whole):
            return None
        return self.found.count, dict(zip(self.order, cells, strict=False))


def _mostly_numbers(cells: Sequence[str]) -> bool:
    numbers = sum(is_dash(c) or bool(re.fullmatch(r"[-−–+]?[\d.,/]+|M", c)) for c in cells)
    return 2 * numbers > len(cells)
