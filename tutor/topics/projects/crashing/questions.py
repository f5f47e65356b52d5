"""The cut as a question, and the slopes and steps as drills."""

from collections.abc import Sequence

from tutor.core.choice import Answer
from tutor.document.blocks import Cell
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.projects.crashing.explanation import (
    cost_sum,
    limits,
    names,
    paths_table,
    rate_sum,
    slope_sum,
    step_heading,
)
from tutor.topics.projects.crashing.plan import Cut
from tutor.topics.projects.crashing.steps import Fault, Shortening, Slopes, WhichCut
from tutor.topics.projects.explanation.notation import number, path_text
from tutor.topics.projects.messages import crashing as say
from tutor.topics.projects.messages import working as words

_MOST_BLANKS, _MOST_CUTS = 8, 12


@pose.register
def _which_cut(choice: WhichCut, view: View) -> Question:
    plan, project = choice.plan, choice.plan.project

    def priced(cut: Cut) -> Text:
        phrase = say.COSTS_WITH if cut.lengthened else say.COSTS
        return phrase(cut=cut.name, longer=names(cut.lengthened), rate=rate_sum(project, cut))

    def objection(answer: Answer) -> Text:
        match choice.objection(answer):
            case Fault.DEARER:
                return (priced(choice.cuts[answer]), " ", say.CHEAPER_EXISTS())
            case Fault.AT_LIMIT:
                first = choice.at_limit(answer)[0]
                return say.AT_LIMIT(name=first.name, duration=number(project, first.shortest))
            case Fault.NO_CUT:
                return say.NO_CUT(path=path_text(choice.path_without(answer) or ()))
        return say.NEEDLESS(cut=answer)

    rows: list[list[Cell]] = [
        [a.name, *(number(project, x) for x in (a.duration, now, a.shortest, a.slope))]
        for a, now in plan.durations.items()
        if a.shortest < a.duration
    ]
    head = [words.ACTIVITY(), say.NORMAL(), say.CURRENT(), words.CRASH_DURATION(), say.SLOPE()]
    cuts = sorted(choice.cuts.values(), key=lambda cut: cut.rate)[:_MOST_CUTS]
    return Question(
        scene=[step_heading(choice.number, plan), paths_table(plan), listing(head, rows)],
        prompt=say.ASK_CUT(),
        hints=[
            say.HINT_CUT(),
            say.COMPARE(cuts=sorted(cut.name for cut in cuts)) if len(cuts) > 1 else say.ONE_CUT(),
            priced(choice.best),
        ],
        why=say.WHY_CUT(),
        objection=objection,
        label=str,
    )


@drills.register
def _slopes(step: Slopes, view: View) -> Sequence[Drill]:
    project = step.project
    activities = [a for a in project.activities if a.shortest < a.duration][:_MOST_BLANKS]
    blanks = [Blank(a.name, a.slope, slope_sum(project, a)) for a in activities]
    return (
        [Drill(say.DRILL_SLOPES(names=names(activities)), blanks, True, rule=say.RULE_FOR_SLOPES())]
        if blanks
        else []
    )


@drills.register
def _amount(step: Shortening, view: View) -> Sequence[Drill]:
    reason, how = next(limits(step))
    blanks = [
        Blank(say.TIME_SAVED(), step.amount, (reason, ": ", how)),
        Blank(say.EXTRA_COST(), step.after.extra_cost, cost_sum(step)),
    ]
    return [Drill(say.DRILL_STEP(), blanks, before=True, rule=say.RULE_FOR_STEP())]
