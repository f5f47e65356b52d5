"""A tableau with all that is said about it."""

from collections.abc import Iterator

from tutor.core.amounts import Amount
from tutor.core.choice import Ending
from tutor.core.numbers import ONE, Q, is_whole
from tutor.document.amounts import amount_math
from tutor.document.blocks import Block, Formulas, Heading, Paragraph
from tutor.document.explain import View, explain_step, explains_series
from tutor.document.maths import Math, Piece, equals, factor, join, linear, roman
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation, objective_name, point_text
from tutor.topics.linear.explanation.reasons import ending_reason, pivot_reasons, why_leaves
from tutor.topics.linear.explanation.styles import Marks, stacked_table, tableau_block
from tutor.topics.linear.messages import simplex as say
from tutor.topics.linear.optimal_set import Alternative
from tutor.topics.linear.simplex.choices import Leaving
from tutor.topics.linear.simplex.iteration import STALLING_PIVOTS
from tutor.topics.linear.simplex.position import Phase, Pivot, Position, TableauStep

_MOST_STACKED = 20  # so that a long run still streams


def tableau_heading(position: Position) -> Heading:
    return Heading(say.TABLEAU(n=position.number), 2, stage=position.number)


@explains_series(TableauStep)
def _tableaus(steps: Iterator[TableauStep], view: View) -> Iterator[Block]:
    pile: list[TableauStep] = []
    for step in steps:
        if pile and (step.opens or len(pile) == _MOST_STACKED):
            yield from _stacked(pile, view)
            pile = []
        if view.layout.arrangement == "stacked":
            pile.append(step)
        else:
            yield from _single(step, view)
    yield from _stacked(pile, view)


def _single(step: TableauStep, view: View) -> Iterator[Block]:
    notation = Notation(step.position.form, view)
    yield tableau_heading(step.position)
    yield tableau_block(step.position, notation, Marks.of(step))
    yield from commentary(step, notation)


def _stacked(steps: list[TableauStep], view: View) -> Iterator[Block]:
    if len(steps) == 1:
        yield from _single(steps[0], view)
    elif steps:
        notation = Notation(steps[0].position.form, view)
        yield stacked_table(steps, notation)
        for step in steps:
            yield Heading(say.TABLEAU(n=step.position.number), 3, stage=step.position.number)
            yield from commentary(step, notation)


def commentary(step: TableauStep, notation: Notation) -> Iterator[Block]:
    position = step.position
    yield Paragraph(location(position, notation))
    if step.repeats:
        yield Paragraph(say.CYCLE(n=step.repeats), "note")
    if step.stalls:
        yield Paragraph(notation.tell(say.STALLING, position, count=STALLING_PIVOTS), "note")
    if step.pivot:
        yield from pivot_reasons(step, notation)
        yield from exchange(position, step.pivot, notation)
        return
    yield Paragraph(ending_reason(step, notation))
    tableau = position.tableau
    stuck = notation.names(x for x in tableau.basis if x in tableau.columns.artificials)
    if stuck and step.ending in (Ending.FEASIBLE, Ending.OPTIMAL):
        phrase = say.STUCK if step.ending is Ending.FEASIBLE else say.HARMLESS
        yield Paragraph(phrase(y=stuck), "note")


def location(position: Position, notation: Notation) -> Text:
    """The current vertex, or the basic solution on the way to one."""
    tableau, problem = position.tableau, position.form.problem
    point = point_text(position.point())
    if position.infeasibility:
        return say.NOT_YET_FEASIBLE(point=point, sum=position.infeasibility)
    value = equals(objective_name(problem), position.objective())
    if not position.feasible:
        return say.INFEASIBLE_POINT(point=point, value=value)
    zeros = notation.names(x for x, row in tableau.row_of.items() if row.rhs == 0)
    return (say.VERTEX(point=point, value=value), (" ", say.DEGENERATE(x=zeros)) if zeros else "")


def exchange(position: Position, pivot: Pivot, notation: Notation) -> Iterator[Block]:
    """How the next tableau is worked out."""
    tableau = position.tableau
    enter, leave = notation.name(pivot.enter), notation.name(pivot.leave)
    if notation.view.layout.arrangement == "dictionary":
        row = tableau.row_of[pivot.leave].divided_by_entry(pivot.enter)
        terms = {x: -row[x] for x in tableau.columns.in_order(row) if x != pivot.enter}
        yield Paragraph(say.SUBSTITUTE(enter=enter, leave=leave))
        yield Formulas([equals(enter, notation.sum(terms, row.rhs))])
        return
    if position.number == 1:
        yield Paragraph(say.ROW_OPERATIONS())
    yield Formulas(list(row_operations(position, pivot, notation)))
    if notation.view.layout.arrangement == "condensed":
        p = tableau.row_of[pivot.leave][pivot.enter]
        yield Paragraph(say.TRADE_COLUMNS(enter=enter, leave=leave, inverse=1 / p, minus=-p))


def row_operations(position: Position, pivot: Pivot, notation: Notation) -> Iterator[Math]:
    tableau = position.tableau
    numeral = roman(tableau.basis.index(pivot.leave) + 1)
    new_row = join([numeral, "′"])
    yield equals(new_row, _divided(numeral, tableau.row_of[pivot.leave][pivot.enter]))
    others: list[tuple[Piece, Amount]] = [
        (roman(i), Amount(row[pivot.enter]))
        for i, (basic, row) in enumerate(tableau.row_of.items(), 1)
        if basic != pivot.leave and pivot.enter in row
    ]
    others.append((notation.z, notation.z_entry(position, pivot.enter)))
    if position.phase is Phase.ONE:
        others.append((notation.y, Amount(position.goal[pivot.enter])))
    for label, entry in others:
        if entry.m:
            change = join([label, " − ", factor(amount_math(entry)), "·", new_row])
            yield equals(join([label, "′"]), change)
        elif entry.number:
            yield equals(join([label, "′"]), linear([(ONE, label), (-entry.number, new_row)]))


def _divided(row: Piece, pivot: Q) -> Math:
    if is_whole(pivot) and abs(pivot) > 1:
        return join([row, "/", factor(pivot)])
    return linear([(1 / pivot, row)])


@explain_step.register
def _alternative(step: Alternative, view: View) -> Iterator[Block]:
    position, notation = step.position, Notation(step.position.form, view)
    yield Heading(say.ANOTHER_OPTIMUM(), 2)
    x = notation.name(step.pivot.enter)
    yield Paragraph(notation.tell(say.ZERO_IN_Z_ROW, position, x=x))
    yield Paragraph(why_leaves(Leaving(position, step.pivot.enter), step.pivot.leave, notation))
    yield from exchange(position, step.pivot, notation)
    after = position.after(step.pivot)
    yield tableau_block(after, notation, Marks())
    yield Paragraph(location(after, notation))
