"""The rows and cells of a table. Each knows its place, and whether a reader has used it."""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NoReturn

from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import Message
from tutor.core.numbers import Q, rational
from tutor.files import messages as say
from tutor.files.cells import is_forbidden, is_numeral, is_rounding_of, straightened

GROUPED = re.compile(r"[+−-]?[1-9][0-9]{0,2}([., ])[0-9]{3}(?:\1[0-9]{3})*")
# What a spreadsheet shows, in any language, where a formula fails.
_ERROR = re.compile(r"#[^\W\d][\w/ ]*[!?]|#N[/.]?[AVDB]|#{3,}|(?:Err|Fehler):\d+")


@dataclass(frozen=True)
class Record:
    """A row of cells, trimmed, without the empty ones at its end.

    `point` is the file's decimal mark, as far as its numbers tell; "?" where it may be either.
    `formulas` are a workbook's, by column; those in `uncomputed` have no stored value.
    """

    cells: Sequence[str]
    place: Place
    point: str = ""
    formulas: Mapping[int, str] = field(default_factory=dict)
    uncomputed: Collection[int] = ()
    used: set[int] = field(default_factory=set, compare=False)

    def at(self, column: int) -> Place:
        """The row's place, with the caret on a cell where that can be found."""
        text, offset = self.place.text, 0
        for cell in self.cells[:column]:
            offset = max(offset, text.find(cell, offset)) + len(cell) + 1
        found = text.find(self.cells[column], offset) if column < len(self.cells) else len(text)
        return Place(self.place.file, self.place.line, max(found, 0) + 1, text)

    @property
    def filled(self) -> list["Entry"]:
        return [Entry(self, column) for column, cell in enumerate(self.cells) if cell]


def trimmed(cells: Sequence[str]) -> list[str]:
    tidy = [" ".join(cell.split()) for cell in cells]
    while tidy and not tidy[-1]:
        tidy.pop()
    return tidy


@dataclass(frozen=True)
class Sheet:
    """A workbook's sheet, or a whole text file. `names` are the sheet's defined names.

    `prose` is the text around a LaTeX table.
    """

    file: str
    records: Sequence[Record]
    warnings: Sequence[Notice] = ()
    title: str = ""
    hidden: bool = False
    names: Mapping[str, str] = field(default_factory=dict)
    prose: str = ""


@dataclass(frozen=True, slots=True)
class Entry:
    """A cell. It reads like a TOML `Field`.

    The properties only look at it. The methods take its content, and so count it as used.
    """

    record: Record
    column: int

    @property
    def value(self) -> str:
        cells = self.record.cells
        return cells[self.column] if self.column < len(cells) else ""

    @property
    def place(self) -> Place:
        return self.record.at(self.column)

    @property
    def is_used(self) -> bool:
        return self.column in self.record.used

    @property
    def formula(self) -> str:
        return self.record.formulas.get(self.column, "")

    @property
    def flaw(self) -> Message | None:
        """Why the cell has no value, though it should."""
        if self.column in self.record.uncomputed:
            return say.UNCOMPUTED(formula=self.value[:60])
        return say.ERROR_CELL(found=self.value) if _ERROR.fullmatch(self.value) else None

    @property
    def is_number(self) -> bool:
        """Whether it stands for a number, though that may be unreadable or missing."""
        return is_numeral(self.value) or self.flaw is not None

    @property
    def is_word(self) -> bool:
        return bool(self.value) and not self.is_number and not is_forbidden(self.value)

    @property
    def amount(self) -> Q | None:
        """Its number, if it holds one that can be read."""
        try:
            return rational(_ungrouped(straightened(self.value), self.record.point))
        except InputError:
            return None

    def shows(self, exact: Q) -> bool:
        """Whether it holds that number, perhaps rounded to some decimals."""
        return self.amount == exact or is_rounding_of(self.value, exact)

    def fail(self, message: Message) -> NoReturn:
        where = say.AT_CELL(row=self.record.place.line, column=self.column + 1, fault=message)
        raise InputError(where, self.place)

    def set_aside(self) -> None:
        """The reader knows what the cell is, and that the problem does not depend on it."""
        self.record.used.add(self.column)

    def text(self) -> str:
        if flaw := self.flaw:
            self.fail(flaw)
        self.record.used.add(self.column)
        return self.value

    def number(self) -> Q:
        if not self.text():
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
        return None if is_forbidden(self.text()) else self.number()

    def holding(self, text: str) -> "Entry":
        """A cell in the same place that holds a part of this one, or more than it."""
        return Entry(
            Record([*[""] * self.column, text], self.record.place, self.record.point), self.column
        )


def _ungrouped(text: str, point: str) -> str:
    """1.200,5 as 1200.5. Where the file does not tell its decimal mark, 1.200 is refused."""
    text = unicodedata.normalize("NFKC", text) if text.isdecimal() else text
    whole, mark, places = text.partition(point) if point in (",", ".") else (text, "", "")
    if (grouped := GROUPED.fullmatch(whole)) and (point in (",", ".") or grouped[1] == " "):
        whole = whole.replace(grouped[1], "")
    elif grouped and point == "?":
        raise InputError(say.AMBIGUOUS_GROUPS(number=text, whole=text.replace(grouped[1], "")))
    return f"{whole}.{places}" if mark else whole
