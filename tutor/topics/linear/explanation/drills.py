"""The numbers that `--drill` asks for: the ratios, and the rows of the next tableau."""

from collections.abc import Iterator, Sequence

from tutor.core.amounts import Amount
from tutor.core.numbers import Q
from tutor.document.amounts import amount_math
from tutor.document.explain import Blank, Drill, View, drills
from tutor.document.maths import Math, Name, division, equals, factor, join
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.reasons import dual_ratio, primal_ratio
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

    places = (
        tableau.basis if isinstance(choice, Leaving) else tableau.columns.in_order(tableau.nonbasic)
    )
    return (
        Drill(say.DRILL_RATIOS(places=notation.names(places)), list(map(blank, places)))
        if places
        else None
    )


def cell(row: Row, column: str | None) -> Q:
    return row.rhs if column is None else row[column]


def elimination(old: Amount, entry: Amount, pivot_row_value: Q) -> Math:
    """old − entry·(the new pivot row's cell) = new"""
    new = Amount(old.number - entry.number * pivot_row_value, old.m - entry.m * pivot_row_value)
    product = join([factor(amount_math(entry)), "·", factor(pivot_row_value)])
    return equals(join([amount_math(old), " − ", product]), amount_math(new))


def _places(after: Position, notation: Notation) -> Sequence[str | None]:
    """The columns of a printed row, in their order. None is the right-hand side."""
    tableau, style = after.tableau, notation.view.layout.arrangement
    if style == "dictionary":
        return [None, *tableau.columns.in_order(tableau.nonbasic)]
    return [*(tableau.nonbasic if style == "condensed" else tableau.columns.names), None]


@drills.register
def _next_rows(step: TableauStep, view: View) -> Sequence[Drill]:
    if step.pivot is None:
        return ()
    return list(_rows(step.position, step.pivot, Notation(step.position.form, view)))


def _rows(before: Position, pivot: Pivot, notation: Notation) -> Iterator[Drill]:
    after = before.after(pivot)
    places = _places(after, notation)
    labels = [notation.rhs_label if x is None else notation.name(x) for x in places]
    old_pivot_row, pivot_row = before.tableau.row_of[pivot.leave], after.tableau.row_of[pivot.enter]

    def printed(value: Amount, place: str | None) -> Amount:
        return (
            value
            if place is None
            else Amount(notation.sign * value.number, notation.sign * value.m)
        )

    def drill(label: Name, old: dict[str | None, Amount]) -> Drill:
        f = old[pivot.enter]
        blanks = []
        for x, heading in zip(places, labels, strict=True):
            p = cell(pivot_row, x)
            new = Amount(old[x].number - f.number * p, old[x].m - f.m * p)
            blanks.append(
                Blank(
                    heading,
                    printed(new, x),
                    elimination(printed(old[x], x), f, printed(Amount(p), x).number),
                )
            )
        return Drill(say.DRILL_ROW(row=label, columns=labels), blanks)

    def amounts(row: Row) -> dict[str | None, Amount]:
        return {x: Amount(cell(row, x)) for x in (*places, pivot.enter)}

    blanks = []
    for x, heading in zip(places, labels, strict=True):
        old, new = (printed(Amount(cell(row, x)), x) for row in (old_pivot_row, pivot_row))
        blanks.append(Blank(heading, new, division(old.number, old_pivot_row[pivot.enter])))
    yield Drill(say.DRILL_ROW(row=notation.name(pivot.enter), columns=labels), blanks)
    for basic, row in before.tableau.row_of.items():
        if basic != pivot.leave:
            yield drill(notation.name(basic), amounts(row))
    yield drill(notation.z, {x: notation.z_entry(before, x) for x in (*places, pivot.enter)})
    if before.phase is Phase.ONE:
        yield drill(notation.y, amounts(before.goal))
