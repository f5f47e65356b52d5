"""Nearest neighbour, savings, the sweep and the exchanges, told step by step."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer
from tutor.document.blocks import Block, Cell, Heading, Paragraph
from tutor.document.explain import View, explain_step, explains_series
from tutor.document.maths import Decimal, Math, join
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.topics.tours.distances import on_the_map
from tutor.topics.tours.explanation.limits import limits_kept, start_times, why_late
from tutor.topics.tours.explanation.notation import (
    MISSING,
    amount,
    brief_tour,
    cost,
    edge,
    length,
    plan_lines,
    route_line,
    terms,
)
from tutor.topics.tours.improving import Exchange, Improving, LocalOptimum, Move
from tutor.topics.tours.limits import first_late
from tutor.topics.tours.messages import answer as say_answer
from tutor.topics.tours.messages import heuristics as say
from tutor.topics.tours.messages import limits as say_limits
from tutor.topics.tours.nearest import FirstCity, Leg
from tutor.topics.tours.problem import Arc, Network
from tutor.topics.tours.savings import Merge, SavingsList
from tutor.topics.tours.steps import Opening
from tutor.topics.tours.sweep import MOST_ENUMERATED, Angles, Swept

_MOST_COMPARED = 5


@explain_step.register
def _setting_out(step: FirstCity, view: View) -> Iterator[Block]:
    yield Heading(say.NEAREST())
    yield Paragraph((say.SET_OUT(city=step.network.names[step.city]), " ", say.NEAREST_RULE()))


def _leg_cells(leg: Leg) -> list[Cell]:
    n = leg.network
    origin, city = n.names[leg.origin], n.names[leg.city]
    if not leg.options:
        return [origin, say.DEAD_END(), say.BACK_TO(city=city), ""]
    costs = n.priced[leg.origin]
    near: list[Text] = [
        (n.names[j], " (", cost(n, costs[j]), ")") for j in leg.options[:_MOST_COMPARED]
    ]
    compared = separated([*near, "…"] if len(leg.options) > _MOST_COMPARED else near)
    return [origin, say.HOME() if leg.home else compared, city, cost(n, costs[leg.city])]


@explains_series(Leg)
def _legs(series: Iterator[Leg], view: View) -> Iterator[Block]:
    legs = list(series)
    if len(legs) > 1:
        yield listing([head() for head in say.LEG_HEADS], map(_leg_cells, legs), left=(0, 1, 2))
        return
    origin, _, city, distance = _leg_cells(leg := legs[0])
    onward = say.GO_ON if leg.options else say.GO_BACK
    phrase = say.GO_HOME if leg.home else onward
    yield Paragraph(phrase(origin=origin, city=city, distance=distance))


@explain_step.register
def _opening(step: Opening, view: View) -> Iterator[Block]:
    n = step.network
    if step.how != "nearest-neighbor":
        yield Heading(say.OPENINGS[step.how]())
    if step.how == "sweep" and n.time_windows:
        yield Paragraph(say_limits.ORDERED_IN_TIME())
    elif step.how == "sweep":
        large = max(map(len, step.plan)) - 1 > MOST_ENUMERATED
        remark = (" ", say.LARGE_CLUSTERS(most=MOST_ENUMERATED)) if large else ""
        yield Paragraph((say.CLUSTERS_ORDERED(), remark))
    yield from plan_lines(n, step.plan)
    if len(step.plan) > 1:
        yield Paragraph(say_answer.TOTAL(length=length(n, n.length(*step.plan))))


def saving_worked(network: Network, i: int, j: int) -> Math:
    d = network.priced
    saving = cost(network, d[i][0] + d[0][j] - d[i][j])
    return join([terms(network, [(i, 0), (0, j)]), " − ", cost(network, d[i][j]), " = ", saving])


@explain_step.register
def _savings(step: SavingsList, view: View) -> Iterator[Block]:
    n = step.network
    yield Heading(say.SAVINGS())
    alone = length(n, n.length(*((0, i) for i in n.places[1:])))
    yield Paragraph(say.SAVINGS_IDEA(length=alone))
    if not step.savings:
        yield Paragraph(say.NO_SAVINGS())
        return
    rows: list[list[Cell]] = [[edge(n, (i, j)), saving_worked(n, i, j)] for _, i, j in step.savings]
    yield listing([say.PAIR(), say.SAVING()], rows)
    yield Heading(say.MERGING())
    yield Paragraph(merge_rule(n))


def merge_rule(network: Network) -> Text:
    ends = say.ENDS_MEET() if network.symmetric else say.ENDS_FOLLOW()
    kept = limits_kept(network)
    limits = say_limits.ALL_FIT(limits=kept) if len(kept) > 1 else say.LOAD_FITS()
    turned = network.time_windows and network.symmetric
    return say.MERGE_RULE(ends=ends, limits=limits), (
        " ",
        say_limits.EITHER_DIRECTION(),
    ) if turned else ""


def merge_load(step: Merge) -> Math:
    return join([amount(step.one.load), " + ", amount(step.other.load), " = ", amount(step.load)])


def merge_length(step: Merge) -> Math:
    one, other, saved, new = (
        cost(step.network, x) for x in (step.one.cost, step.other.cost, step.units, step.cost)
    )
    return join([one, " + ", other, " − ", saved, " = ", new])


def merge_stops(step: Merge) -> Math:
    return join([len(step.one.customers), " + ", len(step.other.customers), " = ", step.stops])


def why_merge(step: Merge, verdict: Answer) -> Text:
    n = step.network
    match verdict:
        case "merged":
            way = brief_tour(n, step.merged.customers)
            times = start_times(n, (0, *step.merged.customers))
            measured = say.AND_LENGTH(length=cost(n, step.cost)) if n.max_length else ""
            return say.MERGED(tour=way, load=amount(step.load)), measured, times
        case "stops":
            return say_limits.TOO_MANY_STOPS(stops=merge_stops(step), most=n.max_stops)
        case "window":
            return say_limits.REFUSED(
                why=separated((why_late(n, r) for r in step.directions), "; ")
            )
        case "same-tour":
            return say.SAME_TOUR()
        case "capacity":
            return say.OVERLOADED(load=merge_load(step), capacity=amount(n.capacity))
        case "length":
            return say.OVERLONG(length=merge_length(step), most=amount(n.max_length))
    if n.symmetric:
        return say.INNER(names=[n.names[i] for i in step.inner])
    return (say.NOT_LAST if step.i in step.inner else say.NOT_FIRST)(name=n.names[step.inner[0]])


@explains_series(Merge)
def _merges(series: Iterator[Merge], view: View) -> Iterator[Block]:
    steps = list(series)
    rows: list[list[Text]] = [
        [edge(s.network, (s.i, s.j)), cost(s.network, s.units), why_merge(s, s.verdict)]
        for s in steps
    ]
    if len(rows) == 1 or steps[0].network.time_windows:  # the times are too long for a table
        yield from (Paragraph((pair, ", ", why, ".")) for pair, _, why in rows)
    else:
        yield listing([say.PAIR(), say.SAVING(), say.DECISION()], rows, left=(0, 2))


@explain_step.register
def _angles(step: Angles, view: View) -> Iterator[Block]:
    n, points = step.network, on_the_map(step.network)
    zero = say.FROM_AXIS() if step.first is None else say.FROM_CUSTOMER(name=n.names[step.first])
    yield Heading(say.SWEEP())
    yield Paragraph((say.SWEEP_IDEA(zero=zero), " ", say.SWEEP_RULE()))
    rows: list[list[Cell]] = []
    for i, angle in zip(step.order, step.angles, strict=True):
        offsets = (amount(x - x0) for x, x0 in zip(points[i], points[0], strict=True))
        turn = (join(["≈ ", Decimal(f"{angle:.1f}")]), "°")
        rows.append([n.names[i], *offsets, turn, amount(n.demands[i])])
    yield listing([say.CUSTOMER(), "Δx", "Δy", say.ANGLE(), say_answer.DEMAND()], rows)


def swept_load(step: Swept) -> Math:
    n = step.network
    load = join([amount(step.load), " + ", amount(n.demands[step.customer])])
    return join(
        [load, " = ", amount(step.loaded), " > " if step.too_heavy else " ≤ ", amount(n.capacity)]
    )


def swept_length(step: Swept) -> Text:
    n = step.network
    if step.cost is None:
        return MISSING
    if step.cost >= n.barred:
        return say.NO_ARC()
    if n.max_length is None:
        return cost(n, step.cost)
    return join(
        [cost(n, step.cost), " > " if n.too_long(step.cost) else " ≤ ", amount(n.max_length)]
    )


def _swept_stops(step: Swept) -> Math:
    sign = " > " if step.too_many_stops else " ≤ "
    return join([len(step.route) - 1, sign, step.network.max_stops or 0])


def _swept_times(step: Swept) -> Text:
    n, route = step.network, step.route
    if not first_late(n, route):
        return say_limits.IN_TIME(tour=brief_tour(n, route[1:]), times=start_times(n, route))
    all_tried = len(route) - 1 <= MOST_ENUMERATED
    phrase = say_limits.NO_ORDER_IN_TIME if all_tried else say_limits.NO_PLACE_IN_TIME
    return phrase(late=why_late(n, route))


def why_swept(step: Swept) -> Text:
    n, ordered = step.network, step.cost is not None
    more: list[Text] = [say_limits.AND_STOPS(stops=_swept_stops(step))] if n.max_stops else []
    if ordered and (n.max_length or not n.complete):
        more.append(say.AND_LENGTH(length=swept_length(step)))
    verdict = (say.JOINS if step.joins else say.OPENS)(
        name=n.names[step.customer], n=step.tour, load=swept_load(step), more=tuple(more)
    )
    return (verdict, " ", _swept_times(step)) if ordered and n.time_windows else verdict


@explains_series(Swept)
def _swept(series: Iterator[Swept], view: View) -> Iterator[Block]:
    steps = list(series)
    n = steps[0].network
    if len(steps) == 1 or n.time_windows:
        yield from (Paragraph(why_swept(step)) for step in steps)
        return
    measured = any(step.cost is not None for step in steps)
    rows: list[list[Cell]] = [
        [
            step.network.names[step.customer],
            swept_load(step),
            *([swept_length(step)] if measured else []),
            *([_swept_stops(step)] if n.max_stops else []),
            (say.INTO_TOUR if step.joins else say.NEW_TOUR)(n=step.tour),
        ]
        for step in steps
    ]
    limits = [*([say.LENGTH()] if measured else []), *([say_limits.STOPS()] if n.max_stops else [])]
    head = [say.CUSTOMER(), say.LOAD(), *limits, say.DECISION()]
    yield listing(head, rows, left=(0, len(head) - 1))


@explain_step.register
def _improving(step: Improving, view: View) -> Iterator[Block]:
    title = say.NEIGHBORHOODS[step.name]()
    yield Heading(say.AGAIN(method=title) if step.again else title)
    if not step.again:
        turns = step.name in ("2-opt", "3-opt") and not step.network.symmetric
        remark = (" ", say.REVERSED_ARCS()) if turns else ""
        yield Paragraph((say.EXCHANGES[step.name](most=step.swap), remark))
        if step.network.time_windows or step.network.max_stops:
            yield Paragraph(say_limits.ONLY_WITHIN(limits=limits_kept(step.network)))


def edges(network: Network, listed: Sequence[Arc]) -> Text:
    return separated(edge(network, arc) for arc in listed)


def gain_worked(move: Move) -> Math:
    n = move.network
    old, new = (join(["(", terms(n, e), ")"]) if e[1:] else terms(n, e) for e in move.edges)
    return join([old, " − ", new, " = ", cost(n, move.units)])


@explain_step.register
def _exchange(step: Exchange, view: View) -> Iterator[Block]:
    move, n = step.move, step.move.network
    removed, added = (edges(n, listed) for listed in move.edges)
    yield Heading(say.EXCHANGE(n=step.number), 2)
    yield Paragraph(say.OUT_AND_IN(removed=removed, added=added))
    yield Paragraph(say.GAIN_IS(gain=gain_worked(move)))
    if emptied := min(map(len, move.new)) == 1:
        yield Paragraph(say.EMPTIED())
    for number, route in enumerate(step.plan, 1):
        if emptied or route in move.new:
            yield route_line(n, route, number)
    if n.kind == "vrp":
        yield Paragraph(say_answer.TOTAL(length=length(n, n.length(*step.plan))))


@explain_step.register
def _exhausted(step: LocalOptimum, view: View) -> Iterator[Block]:
    yield Paragraph(say.NO_GAIN(method=say.NEIGHBORHOODS[step.name]()))
