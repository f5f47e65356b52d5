"""The form of crashing: the slopes, the cost curve, and the last plan with its cost."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.core.numbers import Q, total
from tutor.document.text import Text
from tutor.framework.forms import messages as say_form
from tutor.framework.forms.answer import amounts, ask_outcome
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import Paper
from tutor.topics.projects.crashing.explanation import path_sum, slope_sum
from tutor.topics.projects.crashing.plan import Plan
from tutor.topics.projects.crashing.steps import CrashResult, CurvePoint
from tutor.topics.projects.explanation.notation import number, path_text
from tutor.topics.projects.messages import crashing as say
from tutor.topics.projects.messages import working as words
from tutor.topics.projects.problem import Activity, Project


def crash_form(paper: Paper, result: CrashResult) -> None:
    slopes = _ask_slopes(paper, result.plan.project)
    _ask_curve(paper, result)
    misled = paper.slipped
    plan = _ask_plan(paper, result, misled)
    paper.step(say.FORM_COST())
    field, least = paper.line(say.FORM_COST()), result.plan.extra_cost
    if result.status != "optimal":
        return
    if misled and plan is None:
        field.typed(least)
        return
    durations = (plan or result.plan).durations
    own = total(slope * (a.duration - durations[a]) for a, slope in slopes.items())
    field.number(least, [own], say.SUM_OF_SAVINGS())


def _ask_slopes(paper: Paper, project: Project) -> Mapping[Activity, Q]:
    activities = [a for a in project.activities if a.shortest < a.duration]
    if not activities:
        return {}
    paper.step(say.FORM_SLOPES())
    names = [a.name for a in activities]
    table = paper.table(Entry(say.FORM_SLOPES(), "table", names, [say.SLOPE()], words.ACTIVITY()))
    return {
        a: table[i, 0].number(a.slope, how=(slope_sum(project, a), "."))
        for i, a in enumerate(activities)
    }


def _cost_at(curve: Sequence[CurvePoint], duration: Q) -> Q | None:
    for longer, shorter in pairwise(curve):
        if shorter.duration <= duration <= longer.duration:
            share = (longer.duration - duration) / (longer.duration - shorter.duration)
            return longer.extra_cost + share * (shorter.extra_cost - longer.extra_cost)
    return curve[0].extra_cost if duration == curve[0].duration else None


def _ask_curve(paper: Paper, result: CrashResult) -> None:
    """Any point of the curve is right, so a step may be split. Later ones build on a slip."""
    curve, project, slipped = result.curve, result.plan.project, paper.slipped
    paper.step(say.FORM_STEPS())
    paper.help(say.STEPS_HELP())
    columns = [words.DURATION(), say.EXTRA_COST()]
    table = paper.table(Entry(say.FORM_STEPS(), "table", (), columns))
    count = table.count if paper.work else len(curve) - 1
    if not count and len(curve) > 1:
        paper.lacks()
    for i in range(count):
        point = curve[min(i + 1, len(curve) - 1)]
        typed = table[i, 0].typed(point.duration)
        cost = _cost_at(curve, typed.unrounded(point.duration)) if typed else None
        if typed is None or slipped or paper.current.mistakes:
            table[i, 1].typed(point.extra_cost)
        elif cost is None:
            first, last = (number(project, p.duration) for p in (curve[0], curve[-1]))
            why = say.OFF_THE_CURVE(found=typed.text, first=first, last=last)
            table[i, 0].wrong(str(point.duration), why, "arithmetic")
        else:
            table[i, 1].number(cost, how=say.LEAST_AT(duration=typed.text))


def _plan_fault(plan: Plan, wanted: Q) -> Text:
    project = plan.project
    for a, duration in plan.durations.items():
        if not a.shortest <= duration <= a.duration:
            low, high = number(project, a.shortest), number(project, a.duration)
            return say.OUT_OF_RANGE(name=a.name, low=low, high=high)
    if plan.duration <= wanted:
        return ""
    path = plan.path_along(plan.critical) or []
    due = number(project, wanted)
    return say.TOO_LONG(path=path_text(path), sum=path_sum(plan, path), wanted=due)


def _ask_plan(paper: Paper, result: CrashResult, misled: bool) -> Plan | None:
    best, project, solvable = result.plan, result.plan.project, result.status == "optimal"
    paper.step(say_form.SOLUTION())
    claimed = ask_outcome(paper, result)
    names = [a.name for a in project.activities]
    table = paper.table(
        Entry(say.FORM_PLAN(), "table", names, [words.DURATION()], words.ACTIVITY())
    )
    fields = [table[i, 0] for i in range(len(names))]
    readings = amounts(fields, list(best.durations.values()) if solvable else None)
    if claimed == "infeasible":
        paper.waive()
    if not readings or paper.current.mistakes or claimed == "infeasible":
        return None
    plan = replace(best, durations=dict(zip(project.activities, readings[-1], strict=True)))
    fault = _plan_fault(plan, best.duration if project.deadline is None else project.deadline)
    if fault:
        paper.wrong("infeasible", "feasible", (say_form.NOT_FEASIBLE(), " ", fault), "infeasible")
    elif plan.extra_cost > best.extra_cost:
        own, least = (number(project, p.extra_cost) for p in (plan, best))
        why = say_form.BETTER_EXISTS(value=own, best=least)
        if misled:
            paper.remark(say_form.FOLLOWS_FROM_SLIP(what=why))
        else:
            paper.wrong(own, least, why, "not-optimal")
    return plan
