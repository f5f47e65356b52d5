"""A table with a line for each thing and a column for each of its properties."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.files import messages as say
from tutor.files.cells import is_infinity, is_nothing
from tutor.files.records import Entry, Record

Line = Sequence[Entry]
_WIDEST = 100
_LONGEST_HEADING = 30  # lines
_NODE = "( ?(node|knoten))?"
# The heads of a table with a line for each arc.
ARC_ENDS = {
    "from": (rf"(from|von|tail|start|origin|source|anfangs?){_NODE}|i|u",),
    "to": (rf"(to|nach|bis|head|end|ende|destination|target|ziel){_NODE}|j|v",),
}


def head_word(cell: str) -> str:
    """A head without its unit or its (s)."""
    return " ".join(re.sub(r"\(.*\)|\[.*\]|[_.:-]", " ", cell[:80].casefold()).split())


@dataclass(frozen=True, eq=False)
class Column:
    head: Entry
    entries: Line

    @property
    def word(self) -> str:
        return head_word(self.head.value)

    @property
    def title(self) -> str:
        """For messages."""
        return self.head.value or f"#{self.head.column + 1}"

    @property
    def values(self) -> list[str]:
        """Without the cells that say "none"."""
        return [entry.value for entry in self.entries if not is_nothing(entry.value)]

    @property
    def is_full(self) -> bool:
        return len(self.values) == len(self.entries)

    @property
    def is_numeric(self) -> bool:
        filled = [entry for entry in self.entries if not is_nothing(entry.value)]
        return bool(filled) and all(entry.is_number for entry in filled)

    @property
    def is_distinct(self) -> bool:
        return len({entry.value for entry in self.entries} - {""}) == len(self.entries)

    @property
    def is_index(self) -> bool:
        """Whether it counts the lines."""
        count = len(self.entries)
        return self.values in ([str(k + start) for k in range(count)] for start in (0, 1))

    def set_aside(self) -> None:
        for entry in (self.head, *self.entries):
            entry.set_aside()


@dataclass(frozen=True)
class Listing:
    """Head and lines are equally long. Without a head in the file, its cells are empty."""

    head: Line = ()
    lines: Sequence[Line] = ()

    def is_head(self, record: Record) -> bool:
        return bool(self.head) and self.head[0].record is record

    def keeping(self, lines: Iterable[Line]) -> "Listing":
        return replace(self, lines=list(lines))

    def unread(self) -> "Listing":
        """Without the lines that were taken as something else, such as a setting."""
        return self.keeping(
            line for line in self.lines if any(e.value and not e.is_used for e in line)
        )

    def every_column(self) -> list[Column]:
        return [Column(head, [line[k] for line in self.lines]) for k, head in enumerate(self.head)]

    def columns(self) -> list[Column]:
        """Those that hold anything."""
        every = self.every_column()
        return [c for c in every if c.head.value or any(entry.value for entry in c.entries)]


def by_head(columns: Sequence[Column], heads: Mapping[str, Sequence[str]]) -> dict[str, Column]:
    """The column for each role. Earlier roles choose first, and earlier patterns win."""
    found: dict[str, Column] = {}
    for role, patterns in heads.items():
        free = [column for column in columns if column not in found.values()]
        hits = (column for p in patterns for column in free if re.fullmatch(p, column.word))
        if hit := next(hits, None):
            found[role] = hit
    return found


def refuse_twins(columns: Sequence[Column], roles: Mapping[str, Column]) -> None:
    """A second column under the same head could be the one that is meant."""
    words = {column.word for column in roles.values()} - {""}
    for column in columns:
        if column.word in words and column not in roles.values():
            column.head.fail(say.COLUMN_TWICE(name=column.title))


def read_listing(records: Sequence[Record]) -> Listing:
    """The head is the fullest line without numbers just above the first line with some."""
    width = max((len(record.cells) for record in records), default=0)
    if not 0 < width <= _WIDEST:
        return Listing()
    best: int | None = None
    for index, record in enumerate(records[:_LONGEST_HEADING]):
        filled = record.filled
        if not any(entry.is_number for entry in filled):
            rival = 1 if best is None else len(records[best].filled)
            below = records[index + 1 : index + _LONGEST_HEADING]
            if len(filled) > rival or (len(filled) == rival > 1 and not _is_data(filled, below)):
                best = index
        elif best is not None or len(filled) > 2:
            break
    head = Record([], records[0].place) if best is None else records[best]
    body = records if best is None else records[best + 1 :]
    if best is None:
        body = body[next((k for k, r in enumerate(body) if len(r.filled) > 1), 0) :]
    return Listing(_line(head, width), [_line(record, width) for record in body])


def _is_data(line: Line, below: Sequence[Record]) -> bool:
    """A line without numbers may still be data: it has a mark, or a name that recurs."""
    names = {cell for record in below for cell in record.cells}
    marks = (is_nothing(e.value) or is_infinity(e.value) or e.value in names for e in line)
    return any(marks) or any(
        re.search(r"\s[0-9]|^[0-9][0-9.,]* ?[^\W\d]+\W?$", entry.value) for entry in line
    )


def turned_listing(records: Sequence[Record]) -> Listing:
    """The table with its heads at the left, and a column for each thing."""
    width = max((len(record.cells) for record in records), default=0)
    rows = [_line(r, width) for r in records if len(r.filled) > 1 and not r.used]
    lines = [line for line in zip(*rows, strict=True) if any(entry.value for entry in line)]
    return Listing(lines[0], lines[1:]) if lines and len(rows) <= _WIDEST else Listing()


def _line(record: Record, width: int) -> Line:
    return [Entry(record, column) for column in range(width)]
