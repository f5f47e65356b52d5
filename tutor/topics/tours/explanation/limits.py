"""Timetables, missed windows, and tours that are dissolved for a small fleet."""

from collections.abc import Iterator, Sequence

from tutor.document.blocks import Block, Cell, Heading, Paragraph, Table
from tutor.document.explain import Blank, Drill, View, drills, explain_step
from tutor.document.maths import Math, Word, join, vector
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.tours.explanation.notation import (
    amount,
    brief_tour,
    cost,
    length,
    plan_lines,
    route_line,
    terms,
    tour,
)
from tutor.topics.tours.fleet import Dissolved, FleetExceeded
from tutor.topics.tours.limits import Visit, first_departure, first_late, timetable
from tutor.topics.tours.messages import answer as say_answer
from tutor.topics.tours.messages import limits as say
from tutor.topics.tours.messages.heuristics import CUSTOMER
from tutor.topics.tours.problem import Network, Plan, Route
from tutor.topics.tours.steps import Opening


def limits_kept(network: Network) -> list[Text]:
    n = network
    given = {
        "capacity": n.capacity,
        "length": n.max_length,
        "stops": n.max_stops,
        "window": n.time_windows,
    }
    return [say.KEEPS[limit]() for limit, value in given.items() if value]


def window(network: Network, place: int) -> Math:
    opens, closes = network.time_windows[place]
    return join(["[", amount(opens), ", ", "∞)" if closes is None else join([amount(closes), "]"])])


def timetable_of(network: Network, route: Route) -> Table:
    n, heads = network, (say.DRIVE, say.ARRIVAL, say.WINDOW, say.START, say.SERVICE, say.DEPARTURE)
    loading = [amount(x) for x in (n.time_windows[0].opens, n.service_time(0), first_departure(n))]
    rows: list[list[Cell]] = [[n.names[0], "", "", window(n, 0), *loading]]
    for v in timetable(n, route):
        service = n.service_time(v.place)
        stay = [amount(x) if v.place else "" for x in (v.start, service, v.start + service)]
        drive = cost(n, n.priced[v.origin][v.place])
        rows.append([n.names[v.place], drive, amount(v.arrival), window(n, v.place), *stay])
    return listing([say_answer.PLACE(), *(head() for head in heads)], rows)


def timed_plan(network: Network, plan: Plan) -> Iterator[Block]:
    for number, route in enumerate(plan, 1):
        yield route_line(network, route, number, worked=False)
        if network.time_windows:
            yield timetable_of(network, route)


def _arrival(network: Network, visit: Visit) -> Math:
    """The start of the service before, its time and the drive: 10 + 5 + 2 = 17."""
    service = network.service_time(visit.origin)
    before = [visit.left - service, service] if service else [visit.left]
    drive = cost(network, network.priced[visit.origin][visit.place])
    return join([join([*map(amount, before), drive], " + "), " = ", amount(visit.arrival)])


def start_times(network: Network, route: Route) -> Text:
    if not network.time_windows:
        return ""
    starts = [amount(visit.start) for visit in timetable(network, route) if visit.place]
    return say.BEGINS_AT(times=starts)


def why_late(network: Network, route: Route) -> Text:
    late = first_late(network, route)
    assert late
    return say.REACHES_LATE(
        tour=brief_tour(network, route[1:]),
        name=network.names[late.place],
        arrival=_arrival(network, late),
        closes=amount(network.time_windows[late.place].closes),
    )


@drills.register
def _first_times(step: Opening, view: View) -> Sequence[Drill]:
    n, route = step.network, max(step.plan, key=len)
    if not n.time_windows:
        return ()
    blanks = []
    for visit in (v for v in timetable(n, route) if v.place):
        later = vector([amount(n.time_windows[visit.place].opens), amount(visit.arrival)])
        how = (_arrival(n, visit), "; ", join([Word("max"), later, " = ", amount(visit.start)]))
        blanks.append(Blank(n.names[visit.place], visit.start, how))
    prompt = say.DRILL_STARTS(tour=tour(n, route), names=[blank.label for blank in blanks])
    return [Drill(prompt, blanks, before=True, rule=say.RULE_STARTS())]


def _detour(network: Network, customer: int, route: Route) -> tuple[list[str], Blank]:
    """The customer's neighbours on the route, and what it adds between them."""
    at, d = route.index(customer), network.priced
    a, b = route[at - 1], (*route, 0)[at + 1]
    added = d[a][customer] + d[customer][b] - d[a][b]
    legs = terms(network, [(a, customer), (customer, b)])
    how = join([legs, " − ", cost(network, d[a][b]), " = ", cost(network, added)])
    return [network.names[a], network.names[b]], Blank(say.DETOUR(), added * network.unit, how)


@explain_step.register
def _dissolved(step: Dissolved, view: View) -> Iterator[Block]:
    n, rows = step.network, list[list[Cell]]()
    yield Heading(say.DISSOLVING())
    yield Paragraph(
        say.DISSOLVE(count=len(step.plan) + 1, vehicles=n.vehicles, tour=tour(n, step.route))
    )
    for customer, route in step.insertions:
        neighbours, detour = _detour(n, customer, route)
        rows.append([n.names[customer], neighbours, detour.calculation])
    yield listing([CUSTOMER(), say.BETWEEN(), say.DETOUR()], rows, left=(0, 1))
    yield from plan_lines(n, step.plan)
    yield Paragraph(say_answer.TOTAL(length=length(n, n.length(*step.plan))))


@drills.register
def _first_detour(step: Dissolved, view: View) -> Sequence[Drill]:
    n, (customer, route) = step.network, step.insertions[0]
    neighbours, detour = _detour(n, customer, route)
    prompt = say.DRILL_DETOURS(
        tour=tour(n, step.route), name=n.names[customer], neighbours=neighbours
    )
    return [Drill(prompt, [detour], before=True, rule=say.RULE_DETOUR())]


@explain_step.register
def _exceeded(step: FleetExceeded, view: View) -> Iterator[Block]:
    yield Paragraph(
        say.NONE_DISSOLVES(count=len(step.plan), vehicles=step.network.vehicles), "note"
    )
