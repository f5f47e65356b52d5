"""A table of numbers as people lay it out: with or without a title, labels and empty lines."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from tutor.core.errors import InputError, Notice, Place
from tutor.files import messages as say
from tutor.files.cells import is_forbidden, is_numeral
from tutor.files.records import Entry, Record


@dataclass(frozen=True)
class Matrix:
    """A label that the file does not give is an empty cell. `size` is a leading line like `2 3`."""

    cells: Sequence[Sequence[Entry]]
    rows: Sequence[Entry]
    columns: Sequence[Entry]
    title: Sequence[Entry] = ()
    corner: Sequence[Entry] = ()
    size: Sequence[Entry] = ()
    warnings: Sequence[Notice] = ()

    @property
    def heading(self) -> str:
        return " ".join(entry.value for entry in (*self.title, *self.corner))

    def turned(self) -> "Matrix":
        cells = [list(column) for column in zip(*self.cells, strict=True)]
        return replace(self, cells=cells, rows=self.columns, columns=self.rows)

    def without_rows(self, rows: Collection[int]) -> "Matrix":
        kept = [k for k in range(len(self.rows)) if k not in rows]
        return replace(self, cells=[self.cells[k] for k in kept], rows=[self.rows[k] for k in kept])

    def names(self, row_stem: str, column_stem: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """Take the labels of the rows and columns, and hold the size line against them."""
        for entry in self.corner:
            entry.text()
        stated = [entry.number() for entry in self.size]
        found = [len(self.rows), len(self.columns)]
        if stated and [stated[0], stated[-1]] != found:
            size = " × ".join(entry.value for entry in (self.size[0], self.size[-1]))
            self.size[0].fail(say.OTHER_SIZE(size=size, rows=found[0], columns=found[1]))
        return distinct_labels(self.rows, row_stem), distinct_labels(self.columns, column_stem)


def distinct_labels(labels: Sequence[Entry], stem: str) -> tuple[str, ...]:
    """The labels, with `stem` and a number where one is missing."""
    names: dict[str, None] = {}
    for number, label in enumerate(labels, 1):
        name = label.text() or f"{stem}{number}"
        if name in names:
            raise InputError(say.NAMED_TWICE(name=name), label.place)
        names[name] = None
    return tuple(names)


def read_matrix(records: Sequence[Record], place: Place) -> Matrix:
    """What stands below the last line of numbers is left for the table to account for."""
    sizes = _size_lines(records)
    filled = [record for record in records if not any(record is size for size in sizes)]
    holding = [k for k, record in enumerate(filled) if _holds_data(record)]
    if not holding:
        raise InputError(say.NO_NUMBERS(), place)
    above, body = filled[: holding[0]], filled[holding[0] : holding[-1] + 1]
    indent = min(next(k for k, cell in enumerate(r.cells) if cell) for r in body)
    outer = _outer_labels(body, indent)
    if not outer and counts(body[0].cells[indent:]):
        outer = _outer_labels(body[1:], indent)  # the first line may number the columns
    indent += 1 if outer else 0
    warnings = _first_line_warnings(body, above, indent)
    if len(body) > 2 and not _holds_data(body[1]) and len(body[1].cells) > 2 and not above:
        above, body = [body[1]], [body[0], *body[2:]]  # a margin stands above the labels
    elif len(body) > 1 and _is_numbered_head(body, indent):
        above, body, warnings = [*above, body[0]], body[1:], []
    if len(above) > 1 and len(above[-1].filled) == 1 and len(above[-2].cells) == len(body[0].cells):
        above = above[:-1]  # a remark between the labels and the numbers
    head = [Entry(above[-1], k) for k in range(indent, len(above[-1].cells))] if above else []
    labelled = bool(outer) or _has_row_labels(body, [entry.value for entry in head], indent)
    first = indent + 1 if labelled else indent
    width = max(len(record.cells) for record in body) - first
    if width < 1:
        raise InputError(say.NO_NUMBERS(), place)
    columns = _column_labels(head, width, labelled)
    nothing = Entry(Record([], body[0].place), 0)
    corner = [e for e in above[-1].filled if e.column < columns[0].column] if columns else []
    columns += [nothing] * (width - len(columns))
    while len(columns) > 2 and _holds_remarks([Entry(r, first + len(columns) - 1) for r in body]):
        columns.pop()
    return Matrix(
        [[Entry(record, first + k) for k in range(len(columns))] for record in body],
        [Entry(record, indent) if labelled else nothing for record in body],
        columns,
        [e for r in (above if columns[0] is nothing else above[:-1]) for e in r.filled],
        [*corner, *(entry for entry in outer if entry.is_number)],
        [entry for record in sizes for entry in record.filled],
        [*warnings, *_gap_warnings(body)],
    )


def _outer_labels(body: Sequence[Record], indent: int) -> list[Entry]:
    """What stands left of the rows' labels: their numbers, or a word for them all."""
    outer = [entry for record in body if (entry := Entry(record, indent)).value]
    inner = [Entry(record, indent + 1) for record in body]
    if len(body) < 2 or not all(entry.is_number or _is_name(entry) for entry in inner):
        return []
    numbers = [entry.value for entry in inner if entry.is_number]
    if len(outer) == 1 and outer[0].is_word:
        return outer if not numbers or (len(numbers) > 1 and counts(numbers)) else []
    numbered = all(entry.is_number for entry in outer) and counts([e.value for e in outer])
    return outer if numbered and not numbers else []


def _is_name(entry: Entry) -> bool:
    return entry.is_word and entry.value[0].isalpha()


def _holds_remarks(column: Sequence[Entry]) -> bool:
    """Such a column is left for the table to account for."""
    filled = [entry for entry in column if entry.value]
    worded = any(re.search(r"[^\W\d]{3}", entry.value) for entry in filled)
    return worded and all(map(_is_name, filled))


def _gap_warnings(body: Sequence[Record]) -> list[Notice]:
    """Blocks of several lines with empty lines between them may be several tables."""
    lines = [record.place.line for record in body]
    for k in range(2, len(body) - 1):
        above, gap, below = (lines[i] - lines[i - 1] for i in (k - 1, k, k + 1))
        if above == below == 1 < gap and not any(map(_is_word, body[k].cells)):
            return [Notice(say.MAY_BE_SECOND_TABLE(), body[k].place)]
    return []


def _is_size(record: Record) -> bool:
    return len(record.cells) <= 2 and all(
        cell.isascii() and cell.isdigit() for cell in record.cells
    )


def _size_lines(records: Sequence[Record]) -> Sequence[Record]:
    """One or two whole numbers before wider lines, which do not form a triangle."""
    start = next((k for k, record in enumerate(records) if _holds_data(record)), len(records))
    for count in (2, 1):
        lines, rest = records[start : start + count], records[start + count :]
        numbers = sum(len(record.cells) for record in lines)
        widths = (
            [len(record.cells) for record in rest if _holds_data(record)][:2] if numbers < 3 else []
        )
        wider = bool(widths) and widths[0] > len(lines[0].cells) and widths[0] >= widths[-1]
        if wider and all(map(_is_size, lines)) and lines[0].cells[0] != "0":
            return lines
    return ()


def _first_line_warnings(
    body: Sequence[Record], above: Sequence[Record], indent: int
) -> list[Notice]:
    """The first line is read as data, though it might number the columns or give the size."""
    first = body[0]
    if _may_be_head(first.cells[indent:]) and not (above and len(above[-1].cells) > 1):
        return [Notice(say.READ_AS_NUMBERS(), first.place)]
    if len(body) > 2 and list(first.cells) == [str(len(body) - 1), "2"] and not above:
        return [Notice(say.MAY_BE_SIZE(), first.place)]
    return []


def _is_word(text: str) -> bool:
    return bool(text) and not is_numeral(text) and not is_forbidden(text)


def _holds_data(record: Record) -> bool:
    if any(Entry(record, k).is_number for k in range(len(record.cells))):
        return True
    marks = sum(
        is_forbidden(cell) and (len(cell) > 1 or not cell.isalpha()) for cell in record.cells
    )
    words = sum(map(_is_word, record.cells))
    return marks > 0 and marks >= words and words <= 1


def counts(cells: Sequence[str]) -> bool:
    """Whether the numbers among the cells run 1, 2, 3… or 0, 1, 2…"""
    numbers = [cell for cell in cells if is_numeral(cell)]
    runs = ([str(k + start) for k in range(len(numbers))] for start in (0, 1))
    return bool(numbers) and numbers in runs


def _may_be_head(cells: Sequence[str]) -> bool:
    return len(cells) > 3 and _is_word(cells[0]) and counts(cells[1:])


def _is_numbered_head(body: Sequence[Record], indent: int) -> bool:
    """Whether the first line with numbers holds the columns' labels."""
    corner, *labels = body[0].cells[indent:]
    side = [Entry(record, indent).value for record in body[1:]]
    if is_numeral(corner) or is_forbidden(corner):
        return False
    if len(labels) == len(side) and labels == side:
        return True
    if not corner and all(map(_is_word, side)):
        return True
    hinted = not corner or counts(side) or any(map(_is_word, labels))
    return counts(labels) and hinted


def _has_row_labels(body: Sequence[Record], head: Sequence[str], indent: int) -> bool:
    side = [Entry(record, indent) for record in body]
    values = [entry.value for entry in side]
    if head and not head[0]:
        return True
    if len(head) > 1 and len(side) > 1 and (list(head[1:]) == values or _numbered(head, values)):
        return True
    return sum(entry.is_word for entry in side) > sum(entry.is_number for entry in side)


def _numbered(head: Sequence[str], side: Sequence[str]) -> bool:
    """Rows are taken as numbered only where the columns are too, or a margin's label follows."""
    return counts(side) and (counts(head[1:]) or _is_word(side[-1]))


def _column_labels(head: Sequence[Entry], width: int, labelled: bool) -> list[Entry]:
    """A line above that is too short to name the columns is a title."""
    has_corner = labelled and not (head and head[0].value and len(head) == width)
    labels = list(head[1:] if has_corner else head)
    if sum(bool(entry.value) for entry in head) < min(2, width) or len(labels) < width - 1:
        return labels if labels and not head[0].value else []
    return labels
