"""A table of numbers as people lay it out: with or without a title, labels and empty lines."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NoReturn

from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import Message
from tutor.core.numbers import Q, rational
from tutor.files import messages as say
from tutor.files.cells import cell_number, is_forbidden, straightened
from tutor.files.tables import GROUPED, Record

TOTAL = re.compile(r"(?i)(totals?|sums?|summe|(ins)?gesamt|Σ)\W*$")


@dataclass(frozen=True)
class Entry:
    """A cell, which knows its place. It reads like a TOML `Field`."""

    record: Record
    column: int

    @property
    def value(self) -> str:
        cells = self.record.cells
        return cells[self.column] if self.column < len(cells) else ""

    @property
    def place(self) -> Place:
        return self.record.at(self.column)

    def fail(self, message: Message) -> NoReturn:
        where = say.AT_CELL(row=self.record.place.line, column=self.column + 1, fault=message)
        raise InputError(where, self.place)

    def text(self) -> str:
        return self.value

    def number(self) -> Q:
        if not self.value:
            self.fail(say.EMPTY_CELL())
        try:
            value = rational(_ungrouped(straightened(self.value), self.record.point))
        except InputError as error:
            self.fail(error.message)
        return self.fail(say.ODD_CELL(found=self.value[:40])) if value is None else value

    def non_negative(self) -> Q:
        value = self.number()
        return self.fail(say.NEGATIVE(value=value)) if value < 0 else value

    def number_or_forbidden(self) -> Q | None:
        return None if is_forbidden(self.value) else self.number()


def _ungrouped(text: str, point: str) -> str:
    """1.200,5 as 1200.5. Where the file does not tell its decimal mark, 1.200 is refused."""
    text = unicodedata.normalize("NFKC", text) if text.isdecimal() else text
    whole, mark, places = text.partition(point) if point in (",", ".") else (text, "", "")
    if (grouped := GROUPED.fullmatch(whole)) and (point in (",", ".") or grouped[1] == " "):
        whole = whole.replace(grouped[1], "")
    elif grouped and point == "?":
        raise InputError(say.AMBIGUOUS_GROUPS(number=text, whole=text.replace(grouped[1], "")))
    return whole + "." * bool(mark) + places


@dataclass(frozen=True)
class Matrix:
    """A label that the file does not give is an empty string."""

    cells: Sequence[Sequence[Entry]]
    rows: Sequence[str]
    columns: Sequence[str]
    heading: str  # the title and the corner
    warnings: Sequence[Notice]


def read_matrix(records: Sequence[Record], file: str) -> Matrix:
    filled = [record for record in records if record.cells]
    holding = [k for k, record in enumerate(filled) if _holds_data(record)]
    if not holding:
        raise InputError(say.NO_NUMBERS(), Place(file))
    above, body = filled[: holding[0]], filled[holding[0] : holding[-1] + 1]
    warnings = [Notice(say.NOT_READ(), record.place) for record in filled[holding[-1] + 1 :]]
    indent = min(next(k for k, cell in enumerate(r.cells) if cell) for r in body)
    if len(body) > 2 and not _holds_data(body[1]) and len(body[1].cells) > 2 and not above:
        above, body = [body[1]], [body[0], *body[2:]]  # a margin stands above the labels
    elif len(body) > 1 and _is_numbered_head(body, indent):
        above, body = [*above, body[0]], body[1:]
    elif _may_be_head(body[0].cells[indent:]) and not (above and len(above[-1].cells) > 1):
        warnings.append(Notice(say.READ_AS_NUMBERS(), body[0].place))
    head = above[-1].cells[indent:] if above else ()
    first = indent + _has_row_labels(body, head, indent)
    width = max(len(record.cells) for record in body) - first
    if width < 1:
        raise InputError(say.NO_NUMBERS(), Place(file))
    columns = _column_labels(head, width, first > indent)
    words = [cell for record in above for cell in record.cells if cell not in columns]
    return Matrix(
        [[Entry(record, first + k) for k in range(len(columns))] for record in body],
        [Entry(record, indent).value if first > indent else "" for record in body],
        columns,
        " ".join(filter(None, words)),
        warnings,
    )


def _is_number(text: str) -> bool:
    return cell_number(text) is not None or bool(re.fullmatch(r"[+−-]?[0-9][0-9., ]*", text))


def _is_word(text: str) -> bool:
    return bool(text) and not _is_number(text) and not is_forbidden(text)


def _holds_data(record: Record) -> bool:
    marks = sum(is_forbidden(cell) and not cell.isalpha() for cell in record.cells)
    words = sum(map(_is_word, record.cells))
    return any(map(_is_number, record.cells)) or (marks > 0 and marks >= words and words <= 1)


def _counts(cells: Sequence[str]) -> bool:
    """Whether the numbers among the cells run 1, 2, 3… or 0, 1, 2…"""
    numbers = [cell for cell in cells if _is_number(cell)]
    runs = ([str(k + start) for k in range(len(numbers))] for start in (0, 1))
    return bool(numbers) and numbers in runs


def _may_be_head(cells: Sequence[str]) -> bool:
    return len(cells) > 3 and _is_word(cells[0]) and _counts(cells[1:])


def _is_numbered_head(body: Sequence[Record], indent: int) -> bool:
    """Whether the first line with numbers holds the columns' labels."""
    corner, *labels = body[0].cells[indent:]
    side = [Entry(record, indent).value for record in body[1:]]
    if _is_number(corner) or is_forbidden(corner):
        return False
    if len(labels) == len(side) and labels == side:
        return True
    if not corner and all(map(_is_word, side)):
        return True
    hinted = not corner or _counts(side) or any(map(_is_word, labels))
    return _counts(labels) and hinted


def _has_row_labels(body: Sequence[Record], head: Sequence[str], indent: int) -> bool:
    side = [Entry(record, indent).value for record in body]
    words, numbers = sum(map(_is_word, side)), sum(map(_is_number, side))
    if head and not head[0]:
        return True
    if len(head) > 1 and len(side) > 1 and (list(head[1:]) == side or _numbered(head, side)):
        return True
    return words > numbers


def _numbered(head: Sequence[str], side: Sequence[str]) -> bool:
    """Rows are taken as numbered only where the columns are too, or a margin's label follows."""
    return _counts(side) and (_counts(head[1:]) or _is_word(side[-1]))


def _column_labels(head: Sequence[str], width: int, labelled: bool) -> list[str]:
    """A line above that is too short to name the columns is a title."""
    no_corner = bool(head) and bool(head[0]) and len(head) == width
    labels = list(head[labelled and not no_corner :])
    if sum(map(bool, head)) < min(2, width) or len(labels) < width - 1:
        labels = labels if labels and not head[0] else []
    return labels + [""] * (width - len(labels))


def distinct_labels(labels: Sequence[str], stem: str, place: Place) -> tuple[str, ...]:
    """The labels, with `stem` and a number where one is missing."""
    names = tuple(label or f"{stem}{k}" for k, label in enumerate(labels, 1))
    seen: set[str] = set()
    for name in names:
        if name in seen:
            raise InputError(say.NAMED_TWICE(name=name), place)
        seen.add(name)
    return names


def without_totals(matrix: Matrix) -> Matrix:
    """A last row or column of sums belongs to the spreadsheet, not to the problem."""
    rows = len(matrix.rows) - (len(matrix.rows) > 1 and bool(TOTAL.match(matrix.rows[-1])))
    width = len(matrix.columns) - (
        len(matrix.columns) > 1 and bool(TOTAL.match(matrix.columns[-1]))
    )
    cut = (rows, width) != (len(matrix.rows), len(matrix.columns))
    return replace(
        matrix,
        cells=[row[:width] for row in matrix.cells[:rows]],
        rows=matrix.rows[:rows],
        columns=matrix.columns[:width],
        warnings=[
            *matrix.warnings,
            *[Notice(say.TOTALS_LEFT_OUT(), matrix.cells[-1][-1].place)] * cut,
        ],
    )


def heading_of(records: Sequence[Record], file: str) -> str:
    """The words above the table and in its corner, if it is one."""
    try:
        return read_matrix(records, file).heading
    except InputError:
        return ""
