"""The working of CPM, PERT and MPM."""

from collections.abc import Iterable, Iterator, Sequence

from tutor.core.numbers import Q
from tutor.document.blocks import Block, Cell, Heading, Paragraph, Table
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, Name, Word, equals, fraction, join, power
from tutor.document.messages import PROBLEM
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.files.order import natural
from tutor.topics.projects.explanation.notation import (
    arrow_name,
    node_name,
    number,
    signed,
    term,
    time_symbol,
)
from tutor.topics.projects.figure import network_figure
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.networks import Arrow, Network
from tutor.topics.projects.problem import Activity, Project
from tutor.topics.projects.schedule import Schedule, Times
from tutor.topics.projects.steps import Expected, Floats, Pass, Statement, Structure


def _links(project: Project, activity: Activity) -> list[Cell]:
    if activity.events:
        return list(activity.events)
    lags = activity.lags
    names = ((p, " (", number(project, lags[p]), ")") if p in lags else p for p in activity.after)
    return [separated(names) or "–"]


def _durations(project: Project, activity: Activity) -> list[Cell]:
    values = activity.estimates or [activity.duration] * (3 if project.has_estimates else 1)
    return [number(project, value) for value in values]


def _costs(project: Project, activity: Activity) -> list[Cell]:
    crash: list[Cell] = [number(project, value) for value in activity.crash or ()]
    return [number(project, activity.cost), *(crash or ["–", "–"])]


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    project = step.project
    yield Heading(PROBLEM())
    yield Paragraph(say.PROJECT(n=len(project.activities)))
    times = say.ESTIMATE_HEADS if project.has_estimates else (say.DURATION,)
    links = (say.FROM, say.TO) if project.has_events else (say.PREDECESSORS,)
    head = [phrase() for phrase in (say.ACTIVITY, *times, *links)]
    left = (0,) if project.has_events else (0, len(head) - 1)
    rows = [[a.name, *_durations(project, a), *_links(project, a)] for a in project.activities]
    if project.has_crash_data or project.normal_cost:
        head += [say.COST(), say.CRASH_DURATION(), say.CRASH_COST()]
        rows = [
            [*row, *_costs(project, a)] for row, a in zip(rows, project.activities, strict=True)
        ]
    yield listing(head, rows, left=left)
    if project.has_lags:
        yield Paragraph(say.LAGS_MEAN())
    if project.deadline is not None:
        yield Paragraph(say.DEADLINE(deadline=number(project, project.deadline)))


def expectation(project: Project, activity: Activity) -> Math:
    a, m, b = (number(project, value) for value in activity.estimates or ())
    return fraction(join([a, " + 4·", m, " + ", b]), 6)


def spread(project: Project, activity: Activity) -> Math:
    a, _, b = activity.estimates or (activity.duration,) * 3
    return power(fraction(signed(project, b, "−", a), 6), 2)


@explain_step.register
def _expected(step: Expected, view: View) -> Iterator[Block]:
    project = step.project
    yield Heading(say.EXPECTED_TITLE())
    yield Paragraph(say.EXPECTED_RULE())
    rows: list[list[Cell]] = [[say.ACTIVITY(), "", Name("t", "e"), "", power(Name("σ"), 2)]]
    for a in project.activities:
        mean = join([expectation(project, a), " ="]) if a.estimates else ""
        deviation = join([spread(project, a), " ="]) if a.estimates else ""
        rows.append([a.name, mean, number(project, a.duration), deviation, a.variance])
    yield Table(rows, column_rules=(1, 3))


def _around(network: Network, event: int, later: bool, lasting: bool = False) -> list[str]:
    """The activities that end in the event, or `later` begin in it, also across dummies.

    With `lasting`, an activity that takes no time is a dummy too.
    """
    names, events = [], [event]
    for node in events:
        for arrow in (network.leaving if later else network.entering)[node]:
            other = arrow.head if later else arrow.tail
            if arrow.activity and (arrow.length or not lasting):
                names.append(arrow.activity.name)
            elif other not in events:
                events.append(other)
    return sorted(names, key=natural)


def _why_dummy(network: Network, dummy: Arrow) -> Text:
    name, entering = arrow_name(network, dummy), network.entering[dummy.tail]
    if len(network.leaving[dummy.tail]) == 1 and len(entering) == 1 and entering[0].activity:
        for twin in network.leaving[entering[0].tail]:
            if twin.head == dummy.head and twin.activity:
                return say.PARALLEL(dummy=name, a=twin.activity.name, b=entering[0].activity.name)
    waiting, some = _around(network, dummy.head, True), _around(network, dummy.tail, False)
    awaited = _around(network, dummy.head, False)
    others = [a.activity.name for a in network.leaving[dummy.tail] if a.activity]
    rest = [activity for activity in awaited if activity not in some]
    phrase = say.PASSES_ON if others and rest else say.PASSES_ON_ONLY
    return phrase(
        dummy=name, waiting=waiting or [say.END()], others=others, some=some, all=awaited, rest=rest
    )


@explain_step.register
def _structure(step: Structure, view: View) -> Iterator[Block]:
    project, network = step.project, step.network
    yield Heading(say.NODE_NETWORK() if network.on_nodes else say.ARROW_NETWORK())
    if network.on_nodes:
        yield Paragraph(say.ON_NODES())
        rows: list[list[Cell]] = [
            [node_name(network, a.tail), node_name(network, a.head), number(project, a.length)]
            for a in sorted(network.arrows, key=lambda a: (a.tail, a.head))
        ]
        yield listing([say.FROM(), say.TO(), say.LAG()], rows, left=(0, 1))
    elif project.has_events:
        yield Paragraph(say.AS_GIVEN(start=network.nodes[0], end=network.nodes[-1]))
    else:
        yield Paragraph(say.ON_ARROWS())
        nodes = network.nodes
        rows = [
            [arrow_name(network, a), nodes[a.tail], nodes[a.head], number(project, a.length)]
            for a in network.arrows
        ]
        yield listing([say.ACTIVITY(), say.FROM(), say.TO(), say.DURATION()], rows)
        yield Paragraph(say.DUMMIES() if network.dummies else say.NO_DUMMIES())
        yield from (Paragraph(_why_dummy(network, dummy)) for dummy in network.dummies)
    if figure := network_figure(project, network):
        yield figure


def calculation(sweep: Pass, node: int) -> Math:
    terms = [term(sweep, arrow) for arrow in sweep.arrows(node)]
    if len(terms) == 1:
        return terms[0]
    return join([Word("min" if sweep.backward else "max"), "(", join(terms, ", "), ")"])


@explain_step.register
def _pass(sweep: Pass, view: View) -> Iterator[Block]:
    project, network, backward = sweep.project, sweep.network, sweep.backward
    symbol = time_symbol(network, backward)
    yield Heading(sweep.phrase(say.PASSES)())
    rule = sweep.phrase(say.NODE_RULES if network.on_nodes else say.EVENT_RULES)
    yield Paragraph(rule(symbol=symbol))
    rows: list[list[Cell]] = []
    for node, time in sweep.times.items():
        arrows = sweep.arrows(node)
        names = separated(arrow_name(network, arrow, node) for arrow in arrows)
        how = calculation(sweep, node) if arrows else ""
        rows.append([node_name(network, node), number(project, time), names or "–", how])
    first = say.ACTIVITY() if network.on_nodes else say.EVENT()
    via = sweep.phrase(say.NEIGHBOURS if network.on_nodes else say.ARROWS)()
    yield listing([first, symbol, via, say.CALCULATION()], rows, left=(0, 2, 3))
    if not backward:
        yield Paragraph(say.SO_IT_TAKES(duration=number(project, sweep.times[network.end])))


def float_sums(project: Project, t: Times) -> Sequence[tuple[Q, Math]]:
    """The total, free and independent float, each with its calculation."""
    gap = join(
        [signed(project, t.needed, "−", t.ready), " − ", number(project, t.activity.duration)]
    )
    sums = (
        (t.total_float, signed(project, t.latest_start, "−", t.earliest_start)),
        (t.free_float, signed(project, t.needed, "−", t.earliest_finish)),
        (t.independent_float, join([Word("max"), "(", 0, ", ", gap, ")"])),
    )
    return [(value, equals(how, number(project, value))) for value, how in sums]


def _times_table(schedule: Schedule) -> Table:
    project = schedule.project
    rows: list[list[Cell]] = []
    for name, t in schedule.times.items():
        length, late = t.activity.duration, number(project, t.latest_start)
        finish = equals(
            signed(project, t.earliest_start, "+", length), number(project, t.earliest_finish)
        )
        last = number(project, t.latest_finish)
        if schedule.network.on_nodes:
            last = equals(signed(project, t.latest_start, "+", length), last)
        else:
            late = equals(signed(project, t.latest_finish, "−", length), late)
        rows.append([name, number(project, t.earliest_start), finish, late, last])
    return listing([say.ACTIVITY(), *(head() for head in say.TIME_HEADS[:4])], rows)


def float_rules(schedule: Schedule) -> Iterator[Text]:
    on_nodes = schedule.network.on_nodes
    yield say.TOTAL_FLOAT()
    yield say.FREE_FLOAT_LAGS() if on_nodes else say.FREE_FLOAT()
    yield say.INDEPENDENT_FLOAT_LAGS() if on_nodes else say.INDEPENDENT_FLOAT()
    if schedule.network.dummies or not all(a.duration for a in schedule.project.activities):
        yield say.THROUGH_DUMMIES()


def _neighbours_table(schedule: Schedule) -> Table:
    """The two times that the floats need, each with the activity that has it."""
    project, times = schedule.project, schedule.times

    def named(time: Q, names: Iterable[str], otherwise: Text) -> Text:
        return (number(project, time), " ", next((f"({name})" for name in names), otherwise))

    rows: list[list[Cell]] = []
    for arrow in schedule.network.arrows:
        if arrow.activity and not (t := times[arrow.activity.name]).critical:
            after = _around(schedule.network, arrow.head, True, lasting=True)
            before = _around(schedule.network, arrow.tail, False, lasting=True)
            needed = (x for x in after if times[x].earliest_start == t.needed)
            ready = (x for x in before if times[x].latest_finish == t.ready)
            cells = named(t.needed, needed, say.END()), named(t.ready, ready, say.START())
            rows.append([arrow.activity.name, *cells])
    head = [say.ACTIVITY(), say.FIRST_SUCCESSOR(), say.LAST_PREDECESSOR()]
    return listing(head, rows, left=(0, 1, 2))


@explain_step.register
def _floats(step: Floats, view: View) -> Iterator[Block]:
    schedule, project = step.schedule, step.schedule.project
    on_nodes = schedule.network.on_nodes
    yield Heading(say.FLOATS_TITLE())
    yield Paragraph(say.NODE_TIMES() if on_nodes else say.ARROW_TIMES())
    yield _times_table(schedule)
    yield from map(Paragraph, float_rules(schedule))
    rows: list[list[Cell]] = [
        [name, *(how for _, how in float_sums(project, times))]
        for name, times in schedule.times.items()
        if not times.critical
    ]
    if rows and not on_nodes:
        yield _neighbours_table(schedule)
    if rows:
        yield listing([say.ACTIVITY(), *(head() for head in say.TIME_HEADS[4:])], rows)
    critical = [name for name, times in schedule.times.items() if times.critical]
    yield Paragraph(say.ARE_CRITICAL(names=critical))
