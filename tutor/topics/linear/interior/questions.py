"""The limit of a step and the stopping rule, as questions."""

from math import inf

from tutor.core.choice import Answer
from tutor.document.blocks import Paragraph
from tutor.document.explain import Question, View, pose
from tutor.document.symbolic import decimal
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.interior import messages as say
from tutor.topics.linear.interior.explanation import (
    DV,
    DX,
    ERRORS,
    direction_blocks,
    is_about,
    limit_sentence,
    ratio_of,
)
from tutor.topics.linear.interior.steps import Blocking, GoesOn


@pose.register
def _blocking(choice: Blocking, view: View) -> Question:
    step, newton = choice.step, choice.step.newton
    notation = Notation(step.model.form, view)

    def objection(answer: Answer) -> Text:
        j, x = step.model.names.index(str(answer)), notation.name(str(answer))
        if newton.ratios[j] < inf:
            return say.BLOCKS_LATER(x=x, ratio=ratio_of(newton, j))
        return say.NEVER_BLOCKS(x=x, dx=is_about(DX, newton.dx[j]), dv=is_about(DV, newton.dv[j]))

    return Question(
        scene=direction_blocks(step, view),
        prompt=say.WHICH_BLOCKS(),
        hints=[say.BLOCK_RULE(), say.BLOCK_PLACE(), limit_sentence(step, view)],
        why=say.BLOCK_WHY(),
        objection=objection,
        label=notation.name,
    )


@pose.register
def _goes_on(choice: GoesOn, view: View) -> Question:
    errors, eps = choice.point.errors, decimal(choice.tolerance)
    named = list(map(is_about, ERRORS, errors))
    verdict = say.VERDICTS[str(choice.default)](error=named[errors.index(max(errors))], eps=eps)
    return Question(
        scene=[Paragraph(say.AFTER(n=choice.number, errors=named))],
        prompt=say.GO_ON(),
        hints=[say.GO_ON_RULE(eps=eps), say.GO_ON_PLACE(), verdict],
        why=say.GO_ON_WHY(),
        objection=lambda answer: verdict,
        label=lambda answer: say.YES() if answer == "yes" else say.NO(),
    )
