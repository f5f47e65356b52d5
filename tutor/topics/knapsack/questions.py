"""The choices of the knapsack methods as questions, and their arithmetic as drills."""

from collections.abc import Sequence

from tutor.core.choice import Answer
from tutor.core.numbers import ZERO
from tutor.document.blocks import Paragraph
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import equals, name
from tutor.document.text import Text
from tutor.topics.knapsack import messages as say
from tutor.topics.knapsack.explanation import (
    bound_and_room,
    bound_worked,
    filling_table,
    item_table,
    ratio_text,
    ratio_worked,
    why_tried,
)
from tutor.topics.knapsack.problem import variable
from tutor.topics.knapsack.steps import (
    BranchItem,
    Fits,
    NextItem,
    PartialPacking,
    Ratios,
    Relaxation,
)


@pose.register
def _next_item(choice: NextItem, view: View) -> Question:
    p, waiting = choice.problem, sorted(choice.waiting[choice.position :])
    best = {"best": p.names[choice.best], "top": ratio_text(p, choice.best)}

    def objection(answer: Answer) -> Text:
        item = choice.item(answer)
        if item not in waiting:
            return say.HAD_ITS_TURN(item=answer)
        return say.LOWER_RATIO(item=answer, ratio=ratio_text(p, item), **best)

    look = say.LOOK_ITEM(items=[p.names[j] for j in waiting])
    return Question(
        scene=[item_table(p), Paragraph(look)],
        prompt=say.ASK_ITEM(),
        hints=[say.GREEDY_RULE(), look, say.BEST_RATIO(**best)],
        why=say.WHY_RATIOS(),
        objection=objection,
        label=str,
        seen=True,
    )


@pose.register
def _fits(choice: Fits, view: View) -> Question:
    step = choice.tried
    p = step.problem
    look = say.LOOK_FITS(weight=p.weights[step.item], room=step.room)
    return Question(
        scene=[item_table(p)],
        prompt=say.ASK_FITS(item=p.names[step.item]),
        hints=[say.GREEDY_RULE(), look, why_tried(step)],
        why=say.WHY_FITS(),
        objection=lambda answer: look,
        label=lambda answer: say.PACK() if answer == "pack" else say.SKIP(),
        seen=True,
    )


@pose.register
def _branch(choice: BranchItem, view: View) -> Question:
    shares = choice.relaxation.filling.shares

    def value(item: int) -> Text:
        return equals(variable(item), shares.get(item, ZERO))

    return Question(
        scene=[filling_table(choice.relaxation)],
        prompt=say.ASK_BRANCH(),
        hints=[say.HINT_BRANCH(), say.LOOK_BRANCH(), say.IS_SPLIT(value=value(choice.split))],
        why=say.WHY_BRANCH(),
        objection=lambda answer: say.IS_WHOLE(value=value(choice.item(answer))),
        label=str,
    )


@drills.register
def _ratios(step: Ratios, view: View) -> Sequence[Drill]:
    p = step.problem
    blanks = [
        Blank(p.names[j], None if (r := p.ratio(j)) is None else r, ratio_worked(p, j))
        for j in p.items
    ]
    return [
        Drill(say.DRILL_RATIOS(items=list(p.names)), blanks, before=True, rule=say.RULE_RATIOS())
    ]


@drills.register
def _bound(step: Relaxation, view: View) -> Sequence[Drill]:
    blank = Blank(name("z"), step.filling.value, bound_worked(step))
    return [
        Drill(
            say.DRILL_RELAXATION() if step.alone else say.DRILL_BOUND(),
            [blank],
            True,
            rule=say.RULE_BOUND(),
        )
    ]


@drills.register
def _partial_packing(step: PartialPacking, view: View) -> Sequence[Drill]:
    b, f = bound_and_room(step)
    blanks = [Blank(name("b"), step.reachable, b), Blank(name("f"), step.room, f)]
    return [Drill(say.DRILL_PROSPECT(), blanks, before=True, rule=say.RULE_PROSPECT())]
