"""The choice of a source row and of a branching variable, as questions."""

from collections.abc import Mapping, Sequence

from tutor.core.choice import Answer, Ending, Objection
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q, floor
from tutor.document.blocks import Block
from tutor.document.explain import Blank, Drill, Question, View, drills, pose, shown_names
from tutor.document.maths import Math, equals, factor, formula
from tutor.document.text import Text
from tutor.topics.integer import messages as say
from tutor.topics.integer.dakin import BranchVariable
from tutor.topics.integer.explanation import cut_places, why_branch, why_source
from tutor.topics.integer.gomory import Cut, Fault, SourceRow, fractional_variables
from tutor.topics.linear.explanation.notation import Notation, listed, typed_names
from tutor.topics.linear.explanation.pivots import tableau_heading
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.questions import row_numerals
from tutor.topics.linear.simplex.position import Position


def _listed(values: Mapping[str, Q]) -> list[Math]:
    return [equals(x, value) for x, value in values.items()]


def _objection(reason: Objection | None, answer: Answer, position: Position, view: View) -> Text:
    if isinstance(answer, Ending):
        return say.STILL_FRACTIONAL(values=_listed(fractional_variables(position)))
    value = {**position.point(), **position.tableau.values()}.get(answer, ZERO)
    if reason is Fault.WHOLE and value != floor(value):
        return say.NOTHING_TO_CUT()
    phrases: dict[Objection | None, Phrase] = {
        Fault.NOT_BASIC: say.NO_ROW,
        Fault.CONTINUOUS: say.CONTINUOUS,
    }
    return phrases.get(reason, say.ALREADY_WHOLE)(
        x=Notation(position.form, view).name(answer), value=value
    )


def _scene(position: Position, view: View) -> list[Block]:
    return [
        tableau_heading(position, view),
        tableau_block(position, Notation(position.form, view), Marks()),
    ]


@pose.register
def _source(choice: SourceRow, view: View) -> Question:
    position, default = choice.position, choice.default
    answer = (
        say.INTEGRAL()
        if isinstance(default, Ending)
        else why_source(choice, default, Notation(position.form, view))
    )
    return Question(
        scene=_scene(position, view),
        prompt=say.ASK_SOURCE(),
        hints=[say.HINT_SOURCE(), say.LOOK_VALUES(values=_listed(position.point())), answer],
        why=say.WHY_SOURCE(),
        objection=lambda given: _objection(choice.objection(given), given, position, view),
        label=Notation(position.form, view).name,
        spellings=lambda x: row_numerals(position, x),
        seen=True,
    )


@pose.register
def _variable(choice: BranchVariable, view: View) -> Question:
    position = choice.position
    look = say.LOOK_VALUES(values=_listed(position.point()))
    return Question(
        scene=_scene(position, view),
        prompt=say.ASK_BRANCH(),
        hints=[say.HINT_BRANCH(), look, why_branch(choice, str(choice.default))],
        why=say.WHY_BRANCH(),
        objection=lambda given: _objection(choice.objection(given), given, position, view),
        label=Notation(position.form, view).name,
        seen=True,
    )


@shown_names.register
def _shown_names(choice: SourceRow, view: View) -> Mapping[str, str]:
    return typed_names(choice.position, view)


def cut_entry(cut: Cut, column: str | None) -> tuple[Q, Text]:
    """An entry of the cut's row, and how it comes about. None is the right-hand side."""
    row = cut.position.tableau.row_of[cut.source]
    old = row.rhs if column is None else row[column]
    value = -cut.part if column is None else -cut.weights.get(column, ZERO)
    if not cut.pure and column is not None:
        return value, say.MINUS_WEIGHT(entry=old, value=value)
    return value, formula("−({a} − {whole}) = {v}", a=old, whole=factor(floor(old)), v=value)


@drills.register
def _cut_row(cut: Cut, view: View) -> Sequence[Drill]:
    tableau = cut.position.tableau
    notation = Notation(cut.position.form, view)
    places = cut_places(tableau.columns.in_order(tableau.nonbasic), notation)
    labels = [notation.name(x) if x else notation.rhs_label for x in places]
    entries = (cut_entry(cut, x) for x in places)
    blanks = [Blank(label, v, how) for label, (v, how) in zip(labels, entries, strict=True)]
    rule = say.RULE_CUT() if cut.pure else say.MIXED_CUT(f=cut.part)
    return [Drill(say.DRILL_CUT(columns=listed(labels)), blanks, before=True, rule=rule)]
