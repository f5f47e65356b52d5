"""What is wrong with a decision, said in the student's own names and signs."""

from collections.abc import Mapping
from dataclasses import dataclass

from tutor.core.choice import Ending
from tutor.document.explain import View
from tutor.document.layout_presets import PRESETS
from tutor.document.text import Text
from tutor.framework.marking import Mistake
from tutor.topics.linear import questions
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking import moves
from tutor.topics.linear.marking.comparing import AUXILIARY, Z
from tutor.topics.linear.marking.sheet import Signs
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.choices import (
    DualEntering,
    DualLeaving,
    Entering,
    Fault,
    PivotChoice,
)
from tutor.topics.linear.simplex.position import Phase, Position


@dataclass(frozen=True)
class Voice:
    form: Form
    labels: Mapping[str, str]
    signs: Mapping[str, Signs]
    dictionary: bool

    def _label(self, column: str) -> str:
        return self.labels.get(column, column.strip())

    def _notation(self, choice: PivotChoice, about_goal: bool) -> Notation:
        """Only the objective row may have the other sign, so only sentences about it follow."""
        signs = self.signs[AUXILIARY if choice.position.phase is Phase.ONE else Z]
        view = View(PRESETS["dictionary"]) if self.dictionary else View()
        return Notation(self.form, view, self.labels, about_goal and signs.entries < 0)

    def offence(self, number: int, offence: moves.Offence) -> Mistake:
        choice, found, expected = offence.choice, offence.found, offence.expected
        entering = isinstance(choice, Entering)
        notation = self._notation(choice, entering)
        why: Text = say.AGAINST_RULE(rule=choice.position.rule)
        if offence.cause is not moves.RULE:
            spoils = (
                isinstance(choice, DualEntering) and choice.objection(found) is Fault.NOT_SMALLEST
            )
            why = questions.objection(choice, found, self._notation(choice, entering or spoils))
        phrase = say.WRONG_ENTERING if choice.role == "enter" else say.WRONG_LEAVING
        instead = say.INSTEAD(answer=questions.solution(choice, notation))
        text = (phrase(x=notation.name(found)), " ", why, " ", instead)
        right = expected.value if isinstance(expected, Ending) else self._label(expected)
        return Mistake(number, None, None, self._label(found), right, offence.cause, text)

    def unfinished(self, position: Position) -> Text:
        choice = DualLeaving(position) if position.phase is Phase.DUAL else Entering(position)
        if not choice.tied:
            return say.PHASE_TWO_MISSING()
        notation = self._notation(choice, isinstance(choice, Entering))
        why = questions.objection(choice, Ending.OPTIMAL, notation)
        minimises = self.form.problem.sense == "min" or position.phase is Phase.ONE
        if isinstance(choice, Entering) and (minimises or notation.flipped):
            # The student's corner may fall where ours rises.
            entry = notation.goal_entry(position, choice.tied[0])
            why = notation.tell(say.CAN_IMPROVE, position, entry=entry)
        return say.STOPPED_EARLY(why=why)
