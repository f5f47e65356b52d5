"""Compares a written row with what is right, and guesses at the cause of a difference."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property

from tutor.core.amounts import Amount
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q
from tutor.files.cells import decimal_places, is_rounding_of
from tutor.files.records import GROUPED
from tutor.framework.marking import Cause
from tutor.topics.linear.marking.tokens import Token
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
class Signs:
    """A row as written: the factor of its entries, that of its value, and what is added to each."""

    entries: int = 1
    value: int = 1
    offsets: Line = field(default_factory=dict)

    def factor(self, column: str | None) -> Q:
        return Q(self.value if column is None else self.entries)

    def inward(self, column: str | None, amount: Amount) -> Amount:
        own = amount if self.factor(column) > 0 else -amount
        return own - self.offsets[column] if column in self.offsets else own

    def outward(self, column: str | None, amount: Amount) -> Amount:
        return (amount + self.offsets.get(column, NOTHING)) * self.factor(column)


class Rounding(Enum):
    """What a rounded decimal is taken for."""

    MISTAKE = "mistake"  # among fractions, the first one is marked
    ALLOWED = "allowed"  # the work has no fractions, so its course calculates in decimals
    SPREADING = "spreading"  # there has been one, and its error is in all that follows


@dataclass(frozen=True)
class RowCheck:
    """`options` are all the rows that follow from something the student may have gone on from."""

    tokens: Mapping[str | None, Token]
    options: Sequence[Line]
    signs: Signs = field(default_factory=Signs)
    update: Update | None = None
    rounding: Rounding = Rounding.MISTAKE

    @cached_property
    def written(self) -> Line:
        """In the signs of the options."""
        tokens = self.tokens.items()
        return {x: self.signs.inward(x, t.amount) for x, t in tokens if t.amount is not None}

    def expected(self, column: str | None) -> Amount:
        return self.options[0].get(column, NOTHING)

    def _shown_options(self, column: str | None) -> Iterator[Q]:
        amounts = (self.signs.outward(column, o.get(column, NOTHING)) for o in self.options)
        return (amount.number for amount in amounts if not amount.m)

    def _rounded(self, column: str | None) -> Q | None:
        text = self.tokens[column].text
        near = (v for v in self._shown_options(column) if is_rounding_of(text, v))
        return next(near, None) if decimal_places(text) else None

    def value(self, column: str | None) -> Amount:
        """The number to go on from."""
        token, exact = self.tokens[column], None
        if decimal_places(token.text) >= _MACHINE_PLACES:
            exact = self._rounded(column)
        elif GROUPED.fullmatch(token.text) and token.number * 1000 in self._shown_options(column):
            exact = token.number * 1000  # 1,200 is twelve hundred
        return self.written[column] if exact is None else self.signs.inward(column, Amount(exact))

    @cached_property
    def inexact(self) -> list[str | None]:
        def is_exact(x: str | None) -> bool:
            value = self.value(x)
            return any(value == option.get(x, NOTHING) for option in self.options)

        return [x for x in self.written if not is_exact(x)]

    def is_near(self, column: str | None) -> bool:
        """Whether rounding explains the difference, here or in the numbers that it came from."""
        token = self.tokens[column]
        places = decimal_places(token.text)
        if self.rounding is not Rounding.SPREADING or not places:
            return self._rounded(column) is not None
        room = Q(3, 2) / 10**places + abs(token.number) / 500
        return any(abs(token.number - v) <= room for v in self._shown_options(column))

    def wrong(self) -> list[str | None]:
        strict = self.rounding is Rounding.MISTAKE
        return [x for x in self.inexact if strict or not self.is_near(x)]

    @property
    def own(self) -> Line:
        """The student's numbers, with what they left out filled in."""
        return {**self.options[0], **{x: self.value(x) for x in self.written}}

    def _equals(self, line: Line) -> bool:
        return all(amount == line.get(x, NOTHING) for x, amount in self.written.items())

    def _whole_row_cause(self) -> Cause | None:
        update = self.update
        if self._equals({x: -amount for x, amount in self.options[0].items()}):
            return SIGN
        if update and self._equals(update.old):
            return NOT_UPDATED if update.pivot_row else NOT_DIVIDED
        if update and update.pivot_row and update.enter in self.written:
            multiple = update.entry - self.written[update.enter]
            if self._equals(minus_multiple(update.old, multiple, update.pivot_row)):
                return SIGN if multiple == -update.entry else WRONG_MULTIPLE
        return None

    def _cell_cause(self, x: str | None) -> Cause | None:
        found, expected, update = self.written[x], self.expected(x), self.update
        if self._rounded(x) is not None:
            return ROUNDED
        if found == -expected:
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
        rounded = [x for x in wrong if self._rounded(x) is not None]
        for x in wrong:
            if x not in rounded[1:]:
                yield (rounded if x in rounded else [x]), self._cell_cause(x)
