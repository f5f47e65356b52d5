"""One written tableau against the tableaus that would be right."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import permutations

from tutor.core.amounts import Amount
from tutor.core.numbers import ONE, Q, fractional_part
from tutor.document.amounts import amount_math, compact
from tutor.document.maths import division, name
from tutor.document.text import Text
from tutor.framework.marking import Cause, Mistake
from tutor.topics.linear.explanation.drills import elimination
from tutor.topics.linear.marking import cells
from tutor.topics.linear.marking.cells import NOTHING, Line, RowCheck, Update, line_of, rows_of
from tutor.topics.linear.marking.reading import WrittenRow
from tutor.topics.linear.marking.sheet import Sheet, Signs
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.position import Pivot
from tutor.topics.linear.simplex.tableau import Tableau

# Keys of the objective rows. No column can have such a name.
Z, AUXILIARY, WITH_M = "\nz", "\ny", "\nM"


def line(tableau: Tableau, key: str) -> Line | None:
    if key == WITH_M:
        return line_of(tableau.z, tableau.auxiliary)
    row = {Z: tableau.z, AUXILIARY: tableau.auxiliary, **tableau.row_of}.get(key)
    return None if row is None else line_of(row)


@dataclass
class Comparison:
    """`expected[0]` follows from the student's own numbers in `before`, by `pivot` if any."""

    number: int
    sheet: Sheet
    expected: Sequence[Tableau]
    signs: Mapping[str, Signs]
    big_m: bool
    rounds: bool = False
    before: Tableau | None = None
    pivot: Pivot | None = None
    new_row: tuple[str, Callable[[str | None], Text]] | None = None
    mistakes: list[Mistake] = field(default_factory=list)
    marked: set[tuple[int, str | None]] = field(default_factory=set)
    _own: dict[str, Line] = field(default_factory=dict)

    def run(self) -> "Comparison":
        rows = {**self.sheet.rows, **self._objective_rows()}
        first = [self.pivot.enter] if self.pivot and self.pivot.enter in rows else []
        for key in dict.fromkeys([*first, *rows]):
            check = self._check(key, rows[key])
            self._own[key] = {**check.options[0], **{x: check.value(x) for x in check.written}}
            for columns, cause in check.slips():
                self.marked.update((id(rows[key]), x) for x in columns)
                self.mistakes.append(self._mistake(key, rows[key], check, columns[0], cause))
                self.rounds |= cause is cells.ROUNDED
        return self

    def _objective_rows(self) -> dict[str, WrittenRow]:
        """Labels vary too much, so the numbers tell phase 1's row from the z row."""
        written = self.sheet.written.objectives[:2]
        if self.big_m or self.expected[0].auxiliary is None:
            key = WITH_M if self.big_m else Z
            return {key: written[0]} if written else {}
        options = (
            dict(zip(keys, written, strict=True))
            for keys in permutations((Z, AUXILIARY), len(written))
        )
        return min(
            options, key=lambda rows: sum(len(self._check(k, r).wrong()) for k, r in rows.items())
        )

    def _update(self, key: str) -> Update | None:
        if not (self.before and self.pivot):
            return None
        enter, leave = self.pivot
        old = line(self.before, leave if key == enter else key)
        pivot_row = None if key == enter else self._own.get(enter) or line(self.expected[0], enter)
        return None if old is None else Update(old, enter, pivot_row)

    def _check(self, key: str, row: WrittenRow) -> RowCheck:
        tableau = self.expected[0]
        columns = (
            x
            for x in tableau.nonbasic
            if x in self.sheet.labels or x not in tableau.columns.artificials
        )
        written = self.sheet.entries(row, self.signs.get(key, Signs()), list(columns))
        written = {
            x: entry for x, entry in written.items() if x is None or x in tableau.columns.index
        }
        if (
            self.new_row
            and key == self.new_row[0]
            and written.get(key)
            and written[key].amount == Amount(-ONE)
        ):
            # The cut was written with a surplus: Σ f·x − g = f.
            written = {
                x: replace(entry, amount=entry.amount * -ONE) for x, entry in written.items()
            }
        options = [option for tableau in self.expected if (option := line(tableau, key))]
        update = self._update(key)
        if update and update.pivot_row:
            # A slip in the new pivot row spreads to the other rows of the same tableau.
            options.append(cells.minus_multiple(update.old, update.entry, update.pivot_row))
        return RowCheck(written, options, update, self.rounds)

    def _mistake(
        self, key: str, row: WrittenRow, check: RowCheck, column: str | None, cause: Cause | None
    ) -> Mistake:
        signs, heading = self.signs.get(key, Signs()), self.sheet.heading(column)
        expected = signs.outward(column, check.expected(column))
        found = signs.outward(column, check.written[column].amount)
        how = self._calculation(key, check, column, signs)
        if self.new_row and key == self.new_row[0]:
            how = self.new_row[1](column)
            if fractional_part(abs(found.number)) + abs(expected.number) == 1 and not self.pivot:
                cause = cells.NEGATIVE_FRACTION
        typed = check.written[column].text if cause is cells.ROUNDED else amount_math(found)
        label = row.label or self.sheet.heading(key)
        text = say.WRONG_CELL(
            row=name(label),
            column=name(heading),
            found=typed,
            expected=amount_math(expected),
            how=how,
        )
        wrong, right = (compact(amount_math(amount)) for amount in (found, expected))
        return Mistake(self.number, label, heading, wrong, right, cause, text)

    def _calculation(self, key: str, check: RowCheck, column: str | None, signs: Signs) -> Text:
        update = check.update
        if update is None:
            tableau = self.expected[0]
            later = any(tableau.columns[x].role == "variable" for x in tableau.basis)
            first = say.FROM_THE_BASIS if later else say.FROM_THE_PROBLEM
            return first() if self.number == 1 else say.AS_BEFORE()
        old = update.old.get(column, NOTHING)
        if update.pivot_row is None:
            return say.DIVIDED(how=division(old.number, update.entry.number))
        entry = update.entry * Q(signs.value if column is None else signs.entries)
        right = self.expected[0].row_of[update.enter]
        how = elimination(
            signs.outward(column, old), entry, right.rhs if column is None else right[column]
        )
        return say.ELIMINATED(how=how)

    def own_tableau(self) -> Tableau:
        """The student's numbers, with what they left out filled in."""
        tableau = self.expected[0]
        rows = {key: rows_of(own) for key, own in self._own.items()}
        z, auxiliary = (
            rows.get(Z, (tableau.z,))[0],
            rows[AUXILIARY][0] if AUXILIARY in rows else tableau.auxiliary,
        )
        if WITH_M in rows:
            z, auxiliary = (
                rows[WITH_M][0],
                rows[WITH_M][1] if tableau.auxiliary is not None else None,
            )
        basic = (rows[x][0] if x in rows else row for x, row in tableau.row_of.items())
        return replace(tableau, rows=tuple(basic), z=z, auxiliary=auxiliary)

    @property
    def shows_auxiliary(self) -> bool:
        return AUXILIARY in self._own
