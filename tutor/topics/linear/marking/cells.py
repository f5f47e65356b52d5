"""Compares a written row with what is right, and guesses at the cause of a difference."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from tutor.core.amounts import Amount
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q
from tutor.files.cells import decimal_places, is_rounding_of
from tutor.framework.marking import Cause
from tutor.topics.linear.marking.reading import Entry
from tutor.topics.linear.simplex.row import Row

Line = Mapping[str | None, Amount]  # by column; None is the right-hand side
NOTHING = Amount(ZERO)
_MACHINE_PLACES = 9  # a spreadsheet's display of a fraction, not a student's rounding

SIGN = Cause("sign", Phrase("a sign error", "ein Vorzeichenfehler"))
ROUNDED = Cause(
    "rounded",
    Phrase(
        "a rounded decimal; write exact fractions",
        "eine gerundete Dezimalzahl; schreiben Sie exakte Brüche",
    ),
)
NOT_DIVIDED = Cause(
    "not-divided",
    Phrase(
        "the pivot row was not divided by the pivot",
        "die Pivotzeile wurde nicht durch das Pivotelement geteilt",
    ),
)
NOT_UPDATED = Cause(
    "not-updated",
    Phrase("the row was copied, not updated", "die Zeile wurde abgeschrieben statt umgerechnet"),
)
CELL_NOT_UPDATED = Cause(
    "not-updated",
    Phrase(
        "this entry was copied, not updated", "dieser Eintrag wurde abgeschrieben statt umgerechnet"
    ),
)
WRONG_MULTIPLE = Cause(
    "wrong-multiple",
    Phrase(
        "the wrong multiple of the pivot row, in the whole row",
        "das falsche Vielfache der Pivotzeile, in der ganzen Zeile",
    ),
)
NEGATIVE_FRACTION = Cause(
    "fractional-part",
    Phrase(
        "the whole part of a negative number rounds down, away from 0",
        "der ganze Anteil einer negativen Zahl wird abgerundet, also von 0 weg",
    ),
)


def line_of(row: Row, m_row: Row | None = None) -> Line:
    m: dict[str | None, Q] = {**m_row.entries(), None: m_row.rhs} if m_row is not None else {}  # type: ignore[dict-item]
    numbers: dict[str | None, Q] = {**row.entries(), None: row.rhs}  # type: ignore[dict-item]
    return {x: Amount(numbers.get(x, ZERO), m.get(x, ZERO)) for x in (*numbers, *m)}


def rows_of(line: Line) -> tuple[Row, Row]:
    """The numbers, and the multiples of M."""
    rhs = line.get(None, NOTHING)
    entries = {x: amount for x, amount in line.items() if x is not None}
    numbers = Row.of({x: a.number for x, a in entries.items()}, rhs.number)
    return numbers, Row.of({x: a.m for x, a in entries.items()}, rhs.m)


def minus_multiple(old: Line, multiple: Amount, pivot_row: Line) -> Line:
    return {
        x: old.get(x, NOTHING) - multiple * pivot_row.get(x, NOTHING).number
        for x in (*old, *pivot_row)
    }


@dataclass(frozen=True)
class Update:
    """How a row should have come from the tableau before: `old` − `entry`·`pivot_row`.

    The pivot row itself has no `pivot_row`, and is `old` ÷ `entry`.
    """

    old: Line
    enter: str
    pivot_row: Line | None

    @property
    def entry(self) -> Amount:
        return self.old.get(self.enter, NOTHING)


@dataclass(frozen=True)
class RowCheck:
    """`options` are all the rows that follow from something the student may have gone on from."""

    written: Mapping[str | None, Entry]
    options: Sequence[Line]
    update: Update | None
    rounds: bool  # rounding has been marked already

    def expected(self, column: str | None) -> Amount:
        return self.options[0].get(column, NOTHING)

    def _rounded(self, column: str | None) -> Amount | None:
        values = (option.get(column, NOTHING) for option in self.options)
        entry = self.written[column]
        near = (
            v for v in values if not v.m and is_rounding_of(entry.text.lstrip("+-"), abs(v.number))
        )
        return next((v for v in near if v.number * entry.amount.number >= 0), None)

    def value(self, column: str | None) -> Amount:
        """The number to go on from."""
        entry = self.written[column]
        exact = self._rounded(column) if decimal_places(entry.text) >= _MACHINE_PLACES else None
        return exact or entry.amount

    def wrong(self) -> list[str | None]:
        return [
            x
            for x in self.written
            if all(self.value(x) != option.get(x, NOTHING) for option in self.options)
            and not (self.rounds and self._rounded(x))
        ]

    def _equals(self, line: Line) -> bool:
        return all(entry.amount == line.get(x, NOTHING) for x, entry in self.written.items())

    def _whole_row_cause(self) -> Cause | None:
        update = self.update
        if self._equals({x: amount * Q(-1) for x, amount in self.options[0].items()}):
            return SIGN
        if update and self._equals(update.old):
            return NOT_UPDATED if update.pivot_row else NOT_DIVIDED
        if update and update.pivot_row and update.enter in self.written:
            multiple = update.entry - self.written[update.enter].amount
            if self._equals(minus_multiple(update.old, multiple, update.pivot_row)):
                return SIGN if multiple == update.entry * Q(-1) else WRONG_MULTIPLE
        return None

    def _cell_cause(self, x: str | None) -> Cause | None:
        found, expected, update = self.written[x].amount, self.expected(x), self.update
        if self._rounded(x):
            return ROUNDED
        if found == expected * Q(-1):
            return SIGN
        if update and found == update.old.get(x, NOTHING):
            return CELL_NOT_UPDATED if update.pivot_row else NOT_DIVIDED
        added = update and update.pivot_row and update.old.get(x, NOTHING) * Q(2) - expected
        return SIGN if found == added else None

    def slips(self) -> Iterator[tuple[Sequence[str | None], Cause | None]]:
        """Each slip with the cells that it spoils. One cause for a whole row counts once."""
        wrong = self.wrong()
        if len(wrong) > 1 and (cause := self._whole_row_cause()):
            yield wrong, cause
            return
        rounded = [x for x in wrong if self._rounded(x)]
        for x in wrong:
            if x not in rounded[1:]:
                yield (rounded if x in rounded else [x]), self._cell_cause(x)
