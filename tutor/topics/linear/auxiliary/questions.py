"""The first pivot as two questions. The later ones are the ordinary simplex's."""

from tutor.core.choice import Answer, Ending
from tutor.document.explain import Question, View, pose
from tutor.document.text import Text
from tutor.topics.linear import questions as ordinary
from tutor.topics.linear.auxiliary import messages as say
from tutor.topics.linear.auxiliary.choices import AuxiliaryEntering, AuxiliaryLeaving
from tutor.topics.linear.auxiliary.explanation import why_enters_first, why_leaves_first
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.pivots import tableau_heading
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.messages.questions import CELL_FOR, LOOK_AT_VALUES
from tutor.topics.linear.simplex.choices import Fault


@pose.register
def _entering(choice: AuxiliaryEntering, view: View) -> Question:
    position, notation = choice.position, Notation(choice.position.form, view)
    return Question(
        scene=[tableau_heading(position, view), tableau_block(position, notation, Marks())],
        prompt=say.WHICH_ENTERS(),
        hints=[
            notation.tell(say.ENTER_RULE, position),
            say.ENTER_PLACE(),
            why_enters_first(position, notation),
        ],
        why=say.WHY(x0=notation.name(choice.tied[0])),
        objection=lambda answer: objection(choice, answer, notation),
        label=notation.name,
    )


@pose.register
def _leaving(choice: AuxiliaryLeaving, view: View) -> Question:
    position, notation = choice.position, Notation(choice.position.form, view)
    x0, marks = notation.name(choice.column), Marks(enter=choice.column)
    values = [CELL_FOR(cell=v, x=notation.name(x)) for x, v in position.tableau.values().items()]
    return Question(
        scene=[tableau_heading(position, view), tableau_block(position, notation, marks)],
        prompt=say.WHICH_LEAVES(x0=x0),
        hints=[
            say.LEAVE_RULE(),
            LOOK_AT_VALUES(cells=values),
            why_leaves_first(choice, choice.tied[0], notation),
        ],
        why=say.WHY(x0=x0),
        objection=lambda answer: objection(choice, answer, notation),
        label=notation.name,
        spellings=lambda x: ordinary.spellings(choice, x, notation),
        seen=True,
    )


def objection(
    choice: AuxiliaryEntering | AuxiliaryLeaving, answer: Answer, notation: Notation
) -> Text:
    if isinstance(answer, Ending):
        return say.NOT_BEGUN()
    fault = choice.objection(answer)
    if fault is Fault.NOT_AUXILIARY:
        return say.NOT_FIRST(x=notation.name(answer))
    if fault is not Fault.NOT_MOST_NEGATIVE:
        return ordinary.objection(choice, answer, notation)
    values, lowest = choice.position.tableau.values(), choice.tied[0]
    return say.NOT_MOST_NEGATIVE(
        x=notation.name(answer),
        x0=notation.names(choice.position.form.artificials)[0],
        size=-values[answer],
        lowest=notation.name(lowest),
        value=values[lowest] - values[answer],
    )
