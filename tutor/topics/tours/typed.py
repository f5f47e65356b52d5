"""Tours as a student types them, and what is wrong with them."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import groupby

from tutor.core.numbers import ZERO
from tutor.document.text import Text
from tutor.framework.forms.paper import Field
from tutor.framework.forms.words import Lookup, Unreadable
from tutor.topics.tours.explanation.limits import why_late
from tutor.topics.tours.limits import first_late
from tutor.topics.tours.messages import form as say
from tutor.topics.tours.problem import Network, Plan, Route, arcs
from tutor.topics.tours.steps import named_route


def places(network: Network) -> Lookup[int]:
    numbers = zip(map(str, network.numbers), network.places, strict=True)
    return Lookup(zip(network.names, network.places, strict=True), numbers)


def plan_text(network: Network, plan: Plan) -> str:
    return "; ".join(named_route(network, route) for route in plan)


def ask_plan(field: Field, network: Network, solved: Plan) -> Plan | None:
    return field.read(partial(_read, network), plan_text(network, solved))


def _read(network: Network, text: str) -> Plan:
    """The way back may be left out. A semicolon or the depot ends a vehicle's tour."""
    lookup = places(network)
    routes: list[Route] = []
    if network.kind == "tsp":
        tour = tuple(lookup.several(text))
        if len(tour) > 1 and tour[0] == tour[-1]:
            tour = tour[:-1]
        routes += [tour] if tour else []
    else:
        parting = "[;|]" if any("/" in name for name in network.names) else "[;|/]"
        for part in re.split(parting, text):
            runs = groupby(lookup.several(part), key=bool)
            routes += [(0, *run) for are_customers, run in runs if are_customers]
    if not routes:
        raise Unreadable(say.NO_TOUR(found=text[:40]))
    return tuple(routes)


def faults(network: Network, plan: Plan) -> Iterator[Text]:
    yield from tour_faults(network, plan)
    if network.too_many_tours(plan):
        yield say.TOO_MANY_TOURS(count=len(plan), vehicles=network.vehicles)


def tour_faults(network: Network, plan: Plan) -> Iterator[Text]:
    """On the way to the answer, there may still be more tours than vehicles."""
    names, depot = network.names, int(network.kind == "vrp")
    visits = Counter(place for route in plan for place in route[depot:])
    for place in network.places[depot:]:
        if visits[place] != 1:
            yield say.VISITS(name=names[place], count=visits[place])
    for route in plan:
        tour, load = named_route(network, route), network.load(route) if depot else ZERO
        missing = [(i, j) for i, j in arcs(route) if i != j and network.costs[i][j] is None]
        if missing:
            yield say.NO_ARC(i=names[missing[0][0]], j=names[missing[0][1]])
        elif network.too_long(network.cost(route)):
            yield say.TOO_LONG(tour=tour, length=network.length(route), most=network.max_length)
        if network.capacity is not None and load > network.capacity:
            yield say.TOO_HEAVY(tour=tour, load=load, capacity=network.capacity)
        if network.too_many_stops(len(route) - 1):
            yield say.TOO_MANY_STOPS(tour=tour, count=len(route) - 1, most=network.max_stops)
        if not missing and first_late(network, route):
            yield why_late(network, route), "."


def alike(network: Network, one: Plan, other: Plan) -> bool:
    """The same places in each tour, at the same length."""

    def outline(plan: Plan) -> set[tuple[frozenset[int], int]]:
        return {(frozenset(route), network.cost(route)) for route in plan}

    return outline(one) == outline(other)
