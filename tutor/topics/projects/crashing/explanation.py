"""The working and the answer of crashing."""

from collections.abc import Iterator, Sequence

from tutor.core.numbers import Q, total
from tutor.document.blocks import Block, Cell, Heading, Marked, Paragraph, Table
from tutor.document.decimals import in_answer
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, equals, factor, fraction, join
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.topics.projects.crashing.plan import Cut, Plan, all_paths
from tutor.topics.projects.crashing.steps import CrashResult, Reached, Shortening, Slopes
from tutor.topics.projects.explanation.notation import number, path_text, signed
from tutor.topics.projects.messages import crashing as say
from tutor.topics.projects.messages import working as words
from tutor.topics.projects.problem import Activity, Project

_MOST_TERMS, _MOST_CUTS = 12, 20


def names(activities: Sequence[Activity]) -> list[str]:
    return [activity.name for activity in activities]


def _summed(project: Project, terms: Sequence[Q], less: Sequence[Q] = ()) -> Math:
    result = number(project, total(terms) - total(less))
    if not 1 < len(terms) + len(less) <= _MOST_TERMS:
        return result
    added = join((number(project, x) for x in terms), " + ")
    return equals(join([added, *(number(project, x) for x in less)], " − "), result)


def path_sum(plan: Plan, path: Sequence[Activity]) -> Math:
    return _summed(plan.project, [plan.durations[activity] for activity in path])


def rate_sum(project: Project, cut: Cut) -> Math:
    return _summed(project, [a.slope for a in cut.shortened], [a.slope for a in cut.lengthened])


def slope_sum(project: Project, a: Activity) -> Math:
    assert a.crash
    costs = signed(project, a.crash.cost, "−", a.cost)
    times = signed(project, a.duration, "−", a.shortest)
    return equals(fraction(costs, times), number(project, a.slope))


def _product(project: Project, time: Q, rate: Q) -> Math:
    return join([number(project, time), "·", factor(number(project, rate))])


def cost_sum(step: Shortening) -> Math:
    project, more = step.plan.project, _product(step.plan.project, step.amount, step.cut.rate)
    before = number(project, step.plan.extra_cost)
    return equals(join([before, " + ", more]), number(project, step.after.extra_cost))


@explain_step.register
def _slopes(step: Slopes, view: View) -> Iterator[Block]:
    project = step.project
    yield Heading(say.SLOPES_TITLE())
    yield Paragraph(say.SLOPE_RULE())
    rows: list[list[Cell]] = [
        [a.name, slope_sum(project, a) if a.shortest < a.duration else "–"]
        for a in project.activities
    ]
    yield listing([words.ACTIVITY(), say.SLOPE()], rows)
    yield Paragraph(say.CUT_RULE())


def paths_table(plan: Plan) -> Table:
    """The length of every path; or, where those are too many, the times of every activity."""
    project, paths = plan.project, all_paths(plan.network)
    rows: list[list[Cell]] = []
    for path in paths or ():
        mark = words.CRITICAL() if plan.length_of(path) == plan.duration else ""
        rows.append([path_text(path), path_sum(plan, path), mark])
    if paths:
        return Table([[say.PATH(), say.LENGTH(), ""], *rows], column_rules=(1, 2), left=(0, 2))
    for name, t in plan.schedule.times.items():
        values = (t.activity.duration, t.earliest_start, t.latest_finish)
        mark = words.CRITICAL() if t.critical else ""
        rows.append([name, *(number(project, value) for value in values), mark])
    head: list[Cell] = [
        words.ACTIVITY(),
        words.DURATION(),
        say.EARLIEST_START(),
        say.LATEST_FINISH(),
        "",
    ]
    return Table([head, *rows], column_rules=(1, 2, 3, 4), left=(0, 4))


def step_heading(count: int, plan: Plan) -> Heading:
    return Heading(say.STEP(n=count, duration=number(plan.project, plan.duration)))


def _cuts_table(step: Shortening) -> Table:
    cheapest = sorted(step.cuts, key=lambda cut: (cut is not step.cut, cut.rate))[:_MOST_CUTS]
    cuts = [cut for cut in step.cuts if cut in cheapest]
    lengthens = any(cut.lengthened for cut in cuts)
    rows: list[list[Cell]] = []
    for cut in cuts:
        rate = rate_sum(step.plan.project, cut)
        longer = [separated(names(cut.lengthened)) or "–"] if lengthens else []
        shown = Marked(rate, "pivot") if cut is step.cut else rate
        rows.append([separated(names(cut.shortened)), *longer, shown])
    head = [say.SHORTEN(), *([say.LENGTHEN()] if lengthens else []), say.RATE()]
    return listing(head, rows, left=range(len(head) - 1))


def limits(step: Shortening) -> Iterator[tuple[Text, Math]]:
    """What ends the step, each with its calculation of the amount."""
    plan, after, project = step.plan, step.after, step.plan.project

    def gap(longer: Q, shorter: Q) -> Math:
        return equals(signed(project, longer, "−", shorter), number(project, step.amount))

    for a in step.cut.shortened:
        if after.durations[a] == a.shortest:
            yield say.REACHES_LIMIT(name=a.name), gap(plan.durations[a], a.shortest)
    for a in step.cut.lengthened:
        if after.durations[a] == a.duration:
            yield say.BACK_TO_NORMAL(name=a.name), gap(a.duration, plan.durations[a])
    if step.rival:
        length, speed = plan.length_of(step.rival), 1 - step.cut.shortens(step.rival)
        shared = fraction(signed(project, plan.duration, "−", length), speed)
        how = equals(shared, number(project, step.amount))
        phrase = say.BECOMES_CRITICAL if speed == 1 else say.GROWS_CRITICAL
        yield phrase(path=path_text(step.rival)), gap(plan.duration, length) if speed == 1 else how
    if after.duration == project.deadline:
        yield say.DEADLINE_MET(), gap(plan.duration, after.duration)


def _changes(step: Shortening, activities: Sequence[Activity]) -> list[Text]:
    project = step.plan.project
    return [
        say.TO_DURATION(name=a.name, duration=number(project, step.after.durations[a]))
        for a in activities
    ]


@explain_step.register
def _shortening(step: Shortening, view: View) -> Iterator[Block]:
    plan, cut, project = step.plan, step.cut, step.plan.project
    yield step_heading(step.number, plan)
    yield paths_table(plan)
    yield _cuts_table(step)
    if not plan.lists_all_cuts or len(step.cuts) > _MOST_CUTS:
        yield Paragraph(say.SOME_CUTS())
    if step.ties:
        yield Paragraph(say.TIED(cuts=[other.name for other in step.ties[:_MOST_TERMS]]))
    reasons = [(reason, " (", how, ")") for reason, how in limits(step)]
    yield Paragraph(say.AMOUNT(amount=number(project, step.amount), reasons=reasons))
    text: Text = say.SHORTENED(changes=_changes(step, cut.shortened))
    if cut.lengthened:
        longer = say.LENGTHENED(changes=_changes(step, cut.lengthened), names=names(cut.lengthened))
        text = (text, " ", longer)
    duration = number(project, step.after.duration)
    yield Paragraph((text, " ", say.NOW(duration=duration, cost=cost_sum(step))))


@explain_step.register
def _reached(step: Reached, view: View) -> Iterator[Block]:
    plan = step.plan
    yield Heading(say.LAST_PLAN(duration=number(plan.project, plan.duration)))
    yield paths_table(plan)
    if step.stuck is not None:
        yield Paragraph(say.STUCK(path=path_text(step.stuck)))


@explain_step.register
def _result(result: CrashResult, view: View) -> Iterator[Block]:
    plan, project = result.plan, result.plan.project
    yield from answer_heading(result)
    yield Paragraph(_verdict(result), "answer")
    if result.status == "optimal" and result.last_step:
        yield _plan_table(plan)
        if ties := result.last_step.ties:
            other, own = names(ties[0].shortened), names(result.last_step.cut.shortened)
            yield Paragraph(say.OTHER_PLAN(other=other, own=own))
    if len(result.curve) > 1:
        yield Paragraph(say.CURVE(cost=number(project, project.normal_cost)))
        yield _curve_table(result)
    yield checked(result) if result.status == "infeasible" else Paragraph(say.VERIFIED(), "good")


def _verdict(result: CrashResult) -> Text:
    plan, project = result.plan, result.plan.project
    duration, cost = (in_answer(x, project.decimals) for x in (plan.duration, plan.extra_cost))
    stuck = result.stuck or ()
    limit = say.LIMIT(path=path_text(stuck), sum=path_sum(plan, stuck))
    if project.deadline is None:
        return (say.SHORTEST(duration=duration, cost=cost), " ", limit)
    deadline = number(project, project.deadline)
    if result.status == "infeasible":
        return (say.TOO_SHORT(deadline=deadline), " ", limit)
    if result.last_step is None:
        return say.NOTHING_TO_DO(duration=duration, deadline=deadline)
    return say.CHEAPEST(deadline=deadline, cost=cost)


def _plan_table(plan: Plan) -> Table:
    project = plan.project
    rows: list[list[Cell]] = []
    for a, duration in plan.durations.items():
        cost = number(project, plan.extra_cost_of(a))
        if duration < a.duration:
            cost = equals(_product(project, a.duration - duration, a.slope), cost)
        rows.append([a.name, number(project, a.duration), number(project, duration), cost])
    return listing([words.ACTIVITY(), say.NORMAL(), say.PLANNED(), say.EXTRA_COST()], rows)


def _curve_table(result: CrashResult) -> Table:
    project = result.plan.project
    rows = [(p.duration, p.extra_cost, project.normal_cost + p.extra_cost) for p in result.curve]
    head = [words.DURATION(), say.EXTRA_COST(), say.TOTAL_COST()]
    return listing(head, ([number(project, x) for x in row] for row in rows), left=())
