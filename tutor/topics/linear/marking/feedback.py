"""What is wrong with a decision, said in the student's own layout, names and signs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.core.choice import Ending
from tutor.document.explain import View
from tutor.document.layout import Layout
from tutor.document.text import Text
from tutor.framework.marking import Mistake
from tutor.topics.linear import questions
from tutor.topics.linear.explanation import reasons
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.marking import moves
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.choices import DualLeaving, PivotChoice
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep


@dataclass(frozen=True)
class Feedback:
    layout: Layout
    labels: Mapping[str, str]

    def _label(self, column: str) -> str:
        return self.labels.get(column, column.strip())

    def _notation(self, position: Position) -> Notation:
        return Notation(position.form, View(self.layout), self.labels)

    def offence(self, number: int, offence: moves.Offence) -> Mistake:
        choice, found, expected = offence.choice, offence.found, offence.expected
        notation = self._notation(choice.position)
        why: Text = say.AGAINST_RULE(rule=choice.position.rule)
        if offence.cause is not moves.RULE:
            why = questions.objection(choice, found, notation)
        phrase = say.WRONG_ENTERING if choice.role == "enter" else say.WRONG_LEAVING
        instead = say.INSTEAD(answer=questions.solution(choice, notation))
        text = (phrase(x=notation.name(found)), " ", why, " ", instead)
        right = expected.value if isinstance(expected, Ending) else self._label(expected)
        return Mistake(number, None, None, self._label(found), right, offence.cause, text)

    def ending(self, ending: Ending, position: Position) -> Text:
        """Why the method ends so at this tableau."""
        witness = moves.first_choice(position).witness(ending)
        step = TableauStep(position, ending=ending, witness=witness)
        return reasons.ending_reason(step, self._notation(position))

    def unfinished(self, position: Position, in_phase_one: bool) -> Text:
        if in_phase_one and position.feasible:
            return say.PHASE_TWO_MISSING()
        if moves.needs_first_pivot(position):
            position = replace(position, phase=Phase.DUAL)
            choice: PivotChoice = DualLeaving(position)
        else:
            choice = moves.first_choice(position)
        why = questions.objection(choice, Ending.OPTIMAL, self._notation(position))
        return say.STOPPED_EARLY(why=why)
