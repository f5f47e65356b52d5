"""The auxiliary problem and its tableaus."""

from collections.abc import Iterator

from tutor.core.choice import Ending
from tutor.core.numbers import ONE
from tutor.document.blocks import Block, Heading, Paragraph, System
from tutor.document.explain import View, explain_step, explains_series
from tutor.document.maths import equals
from tutor.document.text import Text
from tutor.topics.linear.auxiliary import messages as say
from tutor.topics.linear.auxiliary.choices import AuxiliaryLeaving
from tutor.topics.linear.auxiliary.methods import AuxiliaryStart, AuxiliaryTableau
from tutor.topics.linear.canonical import Rewrite
from tutor.topics.linear.explanation.notation import Notation, point_text
from tutor.topics.linear.explanation.operations import exchange
from tutor.topics.linear.explanation.pivots import (
    commentary,
    location,
    rule_changes,
    tableaus,
)
from tutor.topics.linear.explanation.reasons import ending_reason, pivot_reasons, tie_remark
from tutor.topics.linear.explanation.rewriting import RULE_EXPLANATIONS, constant_remark, row_lines
from tutor.topics.linear.messages import forms
from tutor.topics.linear.simplex.position import Phase, PhaseStart, Position


def _subtract_auxiliary(step: Rewrite, notation: Notation) -> Iterator[Block]:
    yield Paragraph(say.SUBTRACT(n=step.number, x0=notation.name(step.subjects[0])))
    yield System(row_lines(step.form.rows, notation))


RULE_EXPLANATIONS["subtract_auxiliary"] = _subtract_auxiliary
explains_series(AuxiliaryTableau)(tableaus)


@explain_step.register
def _start(step: AuxiliaryStart, view: View) -> Iterator[Block]:
    form, notation = step.form, Notation(step.form, view)
    if form.auxiliary is None:
        heading, *opening = explain_step(PhaseStart(form, step.phase), view)
        yield from (heading, Paragraph(say.NOT_NEEDED()), *opening)
        return
    yield Heading(forms.PHASE_TITLES[Phase.ONE]())
    minimised = notation.auxiliary.direction < 0
    problem = say.AUXILIARY_PROBLEM(
        x0=notation.name(form.auxiliary),
        sense=forms.MINIMISE() if minimised else forms.MAXIMISE(),
        goal=equals(notation.y, notation.sum({form.auxiliary: ONE if minimised else -ONE})),
        basis=notation.names(row.basic for row in form.rows),
    )
    carried = "" if view.layout.phase_one_alone else (" ", say.CARRIED(z=notation.z))
    yield Paragraph((problem, carried))
    yield from constant_remark(step, notation)


@commentary.register
def _commentary(step: AuxiliaryTableau, notation: Notation) -> Iterator[Block]:
    position = step.position
    yield Paragraph(_location(position, notation))
    yield from rule_changes(step, notation)
    if step.pivot is None:
        yield Paragraph(_ending(step, notation))
        return
    if step.opens:
        choice = AuxiliaryLeaving(position, step.pivot.enter)
        yield Paragraph(why_enters_first(position, notation))
        yield Paragraph(why_leaves_first(choice, step.pivot.leave, notation))
    else:
        yield from pivot_reasons(step, notation)
    yield from exchange(position, step.pivot, notation)


def _location(position: Position, notation: Notation) -> Text:
    if not position.infeasibility:
        return location(position, notation)
    x0 = notation.names(position.form.artificials)[0]
    point = point_text(position.point())
    return say.NOT_YET_FEASIBLE(point=point, x0=x0, value=position.infeasibility)


def _ending(step: AuxiliaryTableau, notation: Notation) -> Text:
    if step.ending not in (Ending.FEASIBLE, Ending.INFEASIBLE):
        return ending_reason(step, notation)
    position = step.position
    phrase = say.OVER if step.ending is Ending.FEASIBLE else say.INFEASIBLE
    x0 = notation.names(position.form.artificials)[0]
    return notation.tell(phrase, position, x0=x0, value=position.infeasibility)


def why_enters_first(position: Position, notation: Notation) -> Text:
    return notation.tell(say.ENTERS, position, x0=notation.names(position.form.artificials)[0])


def why_leaves_first(choice: AuxiliaryLeaving, leave: str, notation: Notation) -> Text:
    value = choice.position.tableau.row_of[leave].rhs
    x, x0 = notation.names([leave, choice.column])
    return (say.LEAVES(x=x, x0=x0, value=value, size=-value), tie_remark(choice, leave, notation))
