"""The choices of the upper-bound method as questions, and what is wrong with a wrong answer."""

from dataclasses import replace

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import ZERO
from tutor.document.blocks import Paragraph
from tutor.document.explain import Question, View, pose
from tutor.document.text import Text
from tutor.topics.linear import questions as ordinary
from tutor.topics.linear.bounded import messages as say
from tutor.topics.linear.bounded import reasons
from tutor.topics.linear.bounded.choices import BoundedEntering, BoundedLeaving
from tutor.topics.linear.bounded.drills import limit_drill
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.rewriting import upper_bounds
from tutor.topics.linear.messages.questions import CELL_FOR
from tutor.topics.linear.simplex.choices import Entering, Fault, Leaving


def _with_bounds(question: Question, choice: Entering | Leaving, notation: Notation) -> Question:
    """The tableau does not show the bounds, so they stand under it."""
    bounds = upper_bounds(choice.position.tableau.columns, notation)
    if not bounds:
        return question
    return replace(question, scene=[*question.scene, Paragraph(say.BOUNDS_ARE(bounds=bounds))])


@pose.register
def _entering(choice: BoundedEntering, view: View) -> Question:
    position, notation = choice.position, Notation(choice.position.form, view)
    question = pose.dispatch(Entering)(choice, view)

    def objection(answer: Answer) -> Text:
        if answer is Ending.UNBOUNDED and choice.tied and not position.infeasibility:
            return notation.tell(say.EVERY_COLUMN_STOPS, position)
        return question.objection(answer)

    return _with_bounds(replace(question, objection=objection), choice, notation)


@pose.register
def _leaving(choice: BoundedLeaving, view: View) -> Question:
    position, notation = choice.position, Notation(choice.position.form, view)
    x = notation.name(choice.column)
    question = pose(Leaving(position, choice.column), view)
    if choice.limits:
        cells = [
            CELL_FOR(cell=reasons.limit_calculation(choice, name), x=notation.name(name))
            for name in choice.limits
        ]
        place: Text = say.COMPARE_LIMITS(cells=cells)
        solution = reasons.why_stops(choice, str(choice.default), notation)
    else:
        place, solution = question.hints[1], (question.hints[2], " ", say.NO_BOUND_STOPS(x=x))
    question = replace(
        question,
        prompt=say.WHICH_STOPS(x=x),
        hints=[notation.tell(say.LIMIT_RULE, position, x=x), place, solution],
        why=say.WHY_LIMITS(x=x),
        objection=lambda answer: objection(choice, answer, notation),
        drill=limit_drill(choice, notation),
    )
    return _with_bounds(question, choice, notation)


def objection(choice: BoundedLeaving, answer: Answer, notation: Notation) -> Text:
    tableau, enter = choice.position.tableau, notation.name(choice.column)
    if isinstance(answer, Ending):
        if choice.limits:
            return say.LIMIT_EXISTS(x=enter)
        return ordinary.objection(Leaving(choice.position, choice.column), answer, notation)
    fault, x = choice.objection(answer), notation.name(answer)
    rates = tableau.edge(choice.column)
    if fault is Fault.NOT_BASIC:
        return say.STAYS_AT_ZERO(x=x, enter=enter)
    if fault is Fault.NO_LIMIT:
        return say.NO_UPPER_BOUND(x=x) if answer in rates else say.UNMOVED(x=x, enter=enter)
    first, limit = choice.tied[0], choice.ratios[answer]
    return say.TOO_FAR(
        x=x,
        limit=limit,
        first=notation.name(first),
        least=choice.ratios[first],
        value=tableau.values().get(first, ZERO) + rates[first] * limit,
    )
