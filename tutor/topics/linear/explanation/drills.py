"""The numbers that `--drill` asks for: the ratios, and the rows of the next tableau."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from tutor.core.amounts import Amount
from tutor.core.numbers import Q
from tutor.document.amounts import amount_math
from tutor.document.explain import Blank, Drill, View, drills
from tutor.document.maths import Math, division, equals, factor, join
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation, listed, signed
from tutor.topics.linear.explanation.objective_rows import (
    ObjectiveRow,
    cost,
    entries,
    objective_rows,
)
from tutor.topics.linear.explanation.reasons import dual_ratio, primal_ratio
from tutor.topics.linear.explanation.styles import printed_columns
from tutor.topics.linear.messages import questions as say
from tutor.topics.linear.simplex.choices import DualEntering, Leaving, PivotChoice
from tutor.topics.linear.simplex.position import Phase, Pivot, Position, TableauStep
from tutor.topics.linear.simplex.row import Row


def ratio_drill(choice: PivotChoice, notation: Notation) -> Drill | None:
    if not isinstance(choice, Leaving | DualEntering):
        return None
    position, tableau = choice.position, choice.position.tableau

    def blank(x: str) -> Blank:
        if x not in choice.ratios:
            phrase = say.NO_RATIO if isinstance(choice, Leaving) else say.NO_DUAL_RATIO
            return Blank(notation.name(x), None, notation.tell(phrase, position))
        how = (
            primal_ratio(position, choice.column, x)
            if isinstance(choice, Leaving)
            else dual_ratio(position, choice.leave, x)
        )
        return Blank(notation.name(x), Amount(choice.ratios[x]), how)

    columns = notation.in_order(tableau.columns.in_order(tableau.nonbasic))
    places = tableau.basis if isinstance(choice, Leaving) else columns
    if not places:
        return None
    rule = say.RULE_RATIOS if isinstance(choice, Leaving) else say.RULE_DUAL_RATIOS
    prompt = say.DRILL_RATIOS(places=notation.names(places))
    return Drill(prompt, list(map(blank, places)), rule=notation.tell(rule, position))


def cell(row: Row, column: str | None) -> Q:
    return row.rhs if column is None else row[column]


def elimination(old: Amount, entry: Amount, pivot_row_value: Q, m_first: bool = False) -> Math:
    """old − entry·(the new pivot row's cell) = new"""
    new = _less(old, entry, pivot_row_value)
    product = join([factor(amount_math(entry, m_first)), "·", factor(pivot_row_value)])
    return equals(join([amount_math(old, m_first), " − ", product]), amount_math(new, m_first))


def _less(old: Amount, entry: Amount, times: Q) -> Amount:
    return Amount(old.number - entry.number * times, old.m - entry.m * times)


def _places(columns: Sequence[str], notation: Notation) -> list[str | None]:
    """The places of a printed row, in their order. None is the right-hand side."""
    layout = notation.layout
    return [None, *columns] if layout.is_dictionary or layout.values == "left" else [*columns, None]


@drills.register
def _next_rows(step: TableauStep, view: View) -> Sequence[Drill]:
    if step.pivot is None:
        return ()
    return list(_NextRows(step.position, step.pivot, Notation(step.position.form, view)).drills())


class _NextRows:
    """All numbers have the signs with which they are printed."""

    def __init__(self, before: Position, pivot: Pivot, notation: Notation) -> None:
        self.before, self.after = before, before.after(pivot)
        self.pivot, self.notation = pivot, notation
        self.places = _places(printed_columns(self.after.tableau, notation), notation)

    def drills(self) -> Iterator[Drill]:
        notation, pivot, rows = self.notation, self.pivot, self.before.tableau.row_of
        yield self._drill(notation.name(pivot.enter), say.RULE_PIVOT_ROW(), self._divided)
        for basic, row in rows.items():
            if basic != pivot.leave:
                yield self._eliminated(
                    notation.name(basic), partial(self._entry, row), notation.sign
                )
        for printed in objective_rows(self.before.phase, notation):
            yield self._objective_drill(printed)

    def _entry(self, row: Row, place: str | None) -> Amount:
        return Amount(row.rhs if place is None else self.notation.sign * row[place])

    def _drill(
        self,
        label: Text,
        rule: Text,
        work: Callable[[str | None], tuple[Amount, Math]],
        corner: bool = True,
    ) -> Drill:
        places = [x for x in self.places if corner or x is not None]
        heads = [self.notation.rhs_label if x is None else self.notation.name(x) for x in places]
        blanks = [Blank(head, *work(x)) for x, head in zip(places, heads, strict=True)]
        return Drill(say.DRILL_ROW(row=label, columns=listed(heads)), blanks, rule=rule)

    def _divided(self, place: str | None) -> tuple[Amount, Math]:
        row = self.before.tableau.row_of[self.pivot.leave]
        old, pivot = self._entry(row, place).number, row[self.pivot.enter]
        return Amount(old / pivot), division(old, pivot)

    def _eliminated(
        self, label: Text, old: Callable[[str | None], Amount], corner_sign: int
    ) -> Drill:
        """`corner_sign` is −1 if the row's value has the other sign than its entries."""
        pivot_row, notation = self.after.tableau.row_of[self.pivot.enter], self.notation

        def work(place: str | None) -> tuple[Amount, Math]:
            multiple = signed(old(self.pivot.enter), notation.sign if place else corner_sign)
            times = self._entry(pivot_row, place).number
            how = elimination(old(place), multiple, times, notation.layout.m_first)
            return _less(old(place), multiple, times), how

        return self._drill(label, say.RULE_OTHER_ROW(x=notation.name(self.pivot.enter)), work)

    def _objective_drill(self, row: ObjectiveRow) -> Drill:
        objective = row.objective
        if row.kind == "zj":
            return self._drill(row.label, say.RULE_ZJ(), partial(self._zj, row))
        if row.kind == "difference":
            rule = say.RULE_DIFFERENCE(difference=row.label)
            return self._drill(row.label, rule, partial(self._difference, row), corner=False)
        label = row.label if row.kind == "m" or isinstance(row.label, Math) else objective.name
        old = entries(row, self.before, self.notation)
        return self._eliminated(label, old, objective.corner_sign * objective.entry_sign)

    def _zj(self, row: ObjectiveRow, place: str | None) -> tuple[Amount, Math]:
        after, notation = self.after, self.notation
        value = entries(row, after, notation)(place)
        terms = [
            join(
                [factor(notation.amount(cost(after, notation, x))), "·", factor(cell(line, place))]
            )
            for x, line in after.tableau.row_of.items()
        ]
        constant = row.objective.direction * after.form.objective.constant
        if place is None and constant and after.phase is not Phase.ONE:
            terms.append(factor(constant))
        return value, equals(join(terms, " + "), notation.amount(value))

    def _difference(self, row: ObjectiveRow, place: str | None) -> tuple[Amount, Math]:
        assert place
        after, notation = self.after, self.notation
        zj = entries(replace(row, kind="zj"), after, notation)(place)
        parts = [notation.amount(zj), notation.amount(cost(after, notation, place))]
        first, second = reversed(parts) if notation.layout.costs_first else parts
        value = entries(row, after, notation)(place)
        return value, equals(join([first, " − ", factor(second)]), notation.amount(value))
