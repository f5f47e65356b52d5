"""A tableau with all that is said about it."""

from collections.abc import Iterator
from functools import singledispatch

from tutor.core.choice import Ending
from tutor.document.blocks import Block, Formulas, Heading, Paragraph
from tutor.document.explain import View, explain_step, explains_series
from tutor.document.maths import equals, join
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation, objective_name, point_text, worded
from tutor.topics.linear.explanation.objective_rows import has_m_row
from tutor.topics.linear.explanation.operations import exchange
from tutor.topics.linear.explanation.reasons import ending_reason, pivot_reasons, why_leaves
from tutor.topics.linear.explanation.styles import Marks, stacked_table, tableau_block
from tutor.topics.linear.messages import layout as words
from tutor.topics.linear.messages import simplex as say
from tutor.topics.linear.optimal_set import Alternative
from tutor.topics.linear.simplex.choices import Leaving
from tutor.topics.linear.simplex.iteration import STALLING_PIVOTS
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep

_MOST_STACKED = 20  # so that a long run still streams


def tableau_heading(position: Position, view: View) -> Heading:
    return Heading(worded(say.TABLEAU, view)(n=position.number), 2, stage=position.number)


@explains_series(TableauStep)
def tableaus(steps: Iterator[TableauStep], view: View) -> Iterator[Block]:
    pile: list[TableauStep] = []
    before: TableauStep | None = None
    for step in steps:
        if pile and (step.opens or len(pile) == _MOST_STACKED):
            yield from _stacked(pile, view)
            pile = []
        if view.layout.arrangement == "stacked":
            pile.append(step)
        else:
            yield from _single(step, view, None if step.opens else before)
        before = step if step.pivot else None
    yield from _stacked(pile, view)


def _single(step: TableauStep, view: View, before: TableauStep | None = None) -> Iterator[Block]:
    notation = Notation(step.position.form, view)
    yield from _origin_of_objective_row(step, notation)
    yield tableau_heading(step.position, view)
    yield tableau_block(step.position, notation, Marks.of(step), before)
    yield from commentary(step, notation)


def _stacked(steps: list[TableauStep], view: View) -> Iterator[Block]:
    if len(steps) == 1:
        yield from _single(steps[0], view)
    elif steps:
        notation = Notation(steps[0].position.form, view)
        yield from _origin_of_objective_row(steps[0], notation)
        yield stacked_table(steps, notation)
        for step in steps:
            yield Heading(say.TABLEAU(n=step.position.number), 3, stage=step.position.number)
            yield from commentary(step, notation)


def _origin_of_objective_row(step: TableauStep, notation: Notation) -> Iterator[Block]:
    """Where the layout's objective rows come from, if that has not been said with the form."""
    position, layout, objective = step.position, notation.layout, notation.objective
    if layout.zj_row and not layout.is_dictionary:
        if position.number == 1:
            yield Paragraph(words.ZJ_ROW(zj=notation.zj, cb=notation.cost_symbol("B")))
    elif position.number == 1 and has_m_row(position.phase, notation):
        yield Paragraph(notation.tell(words.M_ROW, position))
    elif step.opens and position.phase is Phase.TWO and layout.phase_one_alone:
        tableau, sign = position.tableau, objective.direction
        terms = {x: -sign * tableau.z[x] for x in tableau.columns.in_order(tableau.z)}
        own, reduced = notation.objective_function(), notation.sum(terms, sign * tableau.z.rhs)
        if any(x in tableau.row_of for x in position.form.objective.terms):
            yield Paragraph(words.PRICE_OUT(z=notation.z))
            yield Formulas([join([notation.z, own, reduced], " = ")])


@singledispatch
def commentary(step: TableauStep, notation: Notation) -> Iterator[Block]:
    """What stands under a tableau. A method with steps of its own registers theirs."""
    position = step.position
    yield Paragraph(location(position, notation))
    yield from rule_changes(step, notation)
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


def rule_changes(step: TableauStep, notation: Notation) -> Iterator[Block]:
    if step.repeats:
        yield Paragraph(worded(say.CYCLE, notation.view)(n=step.repeats), "note")
    if step.stalls:
        yield Paragraph(notation.tell(say.STALLING, step.position, count=STALLING_PIVOTS), "note")


def location(position: Position, notation: Notation) -> Text:
    """The current vertex, or the basic solution on the way to one."""
    tableau, problem = position.tableau, position.form.problem
    point = point_text(position.point())
    if position.infeasibility:
        return say.NOT_YET_FEASIBLE(point=point, sum=position.infeasibility)
    value = equals(objective_name(problem, notation.view), position.objective())
    if not position.feasible:
        return say.INFEASIBLE_POINT(point=point, value=value)
    zeros = notation.names(x for x, row in tableau.row_of.items() if row.rhs == 0)
    return (say.VERTEX(point=point, value=value), (" ", say.DEGENERATE(x=zeros)) if zeros else "")


@explain_step.register
def _alternative(step: Alternative, view: View) -> Iterator[Block]:
    position, notation = step.position, Notation(step.position.form, view)
    yield Heading(worded(say.ANOTHER_OPTIMUM, view)(), 2)
    x = notation.name(step.pivot.enter)
    yield Paragraph(notation.tell(say.ZERO_IN_Z_ROW, position, x=x))
    yield Paragraph(why_leaves(Leaving(position, step.pivot.enter), step.pivot.leave, notation))
    yield from exchange(position, step.pivot, notation)
    after = position.after(step.pivot)
    yield tableau_block(after, notation, Marks(), TableauStep(position, step.pivot))
    yield Paragraph(location(after, notation))
