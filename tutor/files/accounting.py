"""A table on its way to a problem. At the end every cell must be used or knowingly set aside."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property
from typing import Literal

from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import Message
from tutor.files import messages as say
from tutor.files.cells import is_forbidden
from tutor.files.listing import Listing, head_word, read_listing
from tutor.files.matrix import Matrix, read_matrix
from tutor.files.records import Entry, Sheet

_SETTING = re.compile(r"(?P<label>[^\d:=]{1,60}?)\s*(?:[:=]\s*|\s(?=\d))(?P<value>\S+)")
_LEAST = re.compile(r"(?i)\b(minim|least|lost|entgangen)")
_PROFIT = re.compile(r"(?i)\b(maxim|profit|revenue|gewinn|erlös|deckungsbeitr)\w*|\bmax\W*$")
_COST = re.compile(r"(?i)cost|kosten")
_MAXIMISE = re.compile(r"(?i)\b(maximi[sze]|profit|gewinn)\w*")
_CALCULATION = re.compile(r"[<>=≤≥]\s*[+−-]?\d|\d[,;]?\s+\d+\b(?![.:/-]\d)(?!\s*[^\W\d])")


class Table:
    """Readers take a cell's content through its `Entry`, which counts it as used.

    Each of the two shapes, `matrix` and `listing`, is worked out once, whoever asks.
    """

    def __init__(self, sheet: Sheet, sense: str | None = None) -> None:
        self.place = Place(sheet.file)
        self.records = [record for record in sheet.records if record.cells]
        self.names = sheet.names
        self.prose = sheet.prose
        self.sense = sense  # as the user gave it
        self.warnings = list(sheet.warnings)

    @cached_property
    def _matrix(self) -> Matrix | InputError:
        try:
            return read_matrix(self.records, self.place)
        except InputError as error:
            return error

    @property
    def matrix(self) -> Matrix | None:
        """The table as numbers with labels above and beside them, if it has that shape."""
        return self._matrix if isinstance(self._matrix, Matrix) else None

    @property
    def heading(self) -> str:
        return self.matrix.heading if self.matrix and self.is_numeric else ""

    @cached_property
    def is_numeric(self) -> bool:
        """Whether it is a matrix mostly of numbers, and not some text with a number in it."""
        cells = [e for row in self.matrix.cells[:50] for e in row[:50]] if self.matrix else []
        return len(cells) > 2 * sum(entry.is_word for entry in cells)

    def take_matrix(self) -> Matrix:
        if isinstance(self._matrix, InputError):
            raise self._matrix
        self.warnings += self._matrix.warnings
        return self._matrix

    @cached_property
    def listing(self) -> Listing:
        """The table as one line for each thing, under a head."""
        return read_listing(self.records)

    def warn(self, message: Message, place: Place | None = None, bears: bool = True) -> None:
        self.warnings.append(Notice(message, place or self.place, bears))

    def set_aside(self, entries: Sequence[Entry], why: Message) -> None:
        for entry in entries:
            entry.set_aside()
        self.warn(why, next(entry for entry in entries if entry.value).place)

    def setting(self, label: str) -> Entry | None:
        """The value in a line such as `capacity; 9` or `capacity: 9`, wherever that stands."""
        found: dict[str, Entry] = {}
        for record in self.records:
            filled = record.filled if len(record.cells) < 100 else []
            if len(filled) == 1 and (parts := _SETTING.fullmatch(filled[0].value[:100])):
                word, value = parts["label"], filled[0].holding(parts["value"])
            elif len(filled) == 2:
                filled.sort(key=lambda entry: entry.is_number)
                word, value = filled[0].value, filled[1]
            else:
                continue
            if not re.fullmatch(label, head_word(word)) or self.listing.is_head(record):
                continue
            if len(filled) == 1 or not self._is_arc(word, value):
                filled[0].set_aside()
                found.setdefault(value.text(), value)
                if len(found) > 1:
                    value.fail(say.GIVEN_TWICE(name=word))
        return next(iter(found.values()), None)

    def _is_arc(self, tail: str, head: Entry) -> bool:
        """`Source, A` is an arc without a capacity where other lines have a node of that name."""
        return head.is_word and head.value != tail and tail in self._listed_names

    @cached_property
    def _listed_names(self) -> set[str]:
        lines = ([entry.value for entry in line if entry.value] for line in self.listing.lines)
        return {cell for line in lines if len(line) > 2 for cell in line}

    def cost_sense(self) -> Literal["min", "max"]:
        """A table of costs is minimised, unless the user or the file says otherwise."""
        if self.sense:
            return "max" if self.sense == "max" else "min"
        found = _PROFIT.search(self.heading)
        if _LEAST.search(self.heading):
            return "min"
        if found:
            self.warn(say.TITLE_SAYS_MAX(word=found[0]))
            return "max"
        last = self.matrix.cells[-1][0].record.place.line if self.matrix else 0
        below = (cell for r in self.records if r.place.line > last for cell in r.cells)
        text = " ".join([self.prose, *below])
        found = _MAXIMISE.search(text)
        if not found or _LEAST.search(text) or _COST.search(self.heading):
            return "min"
        self.warn(say.TEXT_SAYS_MAX(word=found[0]))
        return "max"

    def refuse_flaws(self) -> None:
        for entry in (entry for record in self.records for entry in record.filled):
            if entry.flaw:
                entry.fail(entry.flaw)

    def finish(self) -> list[Notice]:
        """All warnings, after a look at what is left. What could change the answer is refused."""
        left = [r for r in self.records if not r.used.issuperset(range(len(r.cells)))]
        left_over = [[e for e in r.filled if not e.is_used] for r in left]
        if not any(left_over):
            return self.warnings
        names = {e.value for r in self.records for e in r.filled if e.is_used and not e.is_number}
        top = next((record.place.line for record in self.records if record.used), 0)
        for entries in filter(None, left_over):
            _refuse_data(entries, names)
            record = entries[0].record
            is_title = record.place.line <= top and not record.used
            if not is_title or _says_more(entries, names):
                self.warn(say.NOT_READ(text=entries[0].value[:40]), entries[0].place)
        return self.warnings


def _refuse_data(entries: Iterable[Entry], names: Collection[str]) -> None:
    for entry in entries:
        if entry.flaw:
            entry.fail(entry.flaw)
        parts = re.split(r"\s*[,;]\s*", entry.value)
        refers = all(part in names for part in parts) or is_forbidden(entry.value)
        if entry.is_number or (refers and entry.record.used):
            entry.fail(say.LEFT_OVER(found=entry.value[:40]))


def _says_more(title: Iterable[Entry], names: Collection[str]) -> bool:
    """Whether a title holds a condition, numbers in a row, or a name with a number."""
    for entry in title:
        words = re.findall(r"\w+", entry.value)
        phrases = {" ".join(words[k : k + n]) for k in range(len(words)) for n in (1, 2, 3)}
        named = [phrase for phrase in phrases if phrase in names]
        if entry.value in names or _CALCULATION.search(entry.value):
            return True
        if named and any(word.isdigit() for word in words):
            return True
    return False
