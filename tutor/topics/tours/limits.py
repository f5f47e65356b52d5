"""The times along a tour, and which of a vehicle's limits a tour breaks.

Distances are times. A vehicle sets out when the depot opens, waits where it is early, and must
begin each service, and be back, before that place's window closes.
"""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from tutor.core.numbers import Q
from tutor.topics.tours.problem import Network, Route, arcs

Limit = Literal["capacity", "length", "stops", "window"]


class Visit(NamedTuple):
    """The vehicle has `left` the `origin`, and begins its service at the `place` at `start`."""

    origin: int
    place: int
    left: Q
    arrival: Q
    start: Q


def first_departure(network: Network) -> Q:
    return network.time_windows[0].opens + network.service_time(0)


def visit(network: Network, origin: int, place: int, left: Q) -> Visit:
    arrival = left + network.priced[origin][place] * network.unit
    return Visit(origin, place, left, arrival, max(arrival, network.time_windows[place].opens))


def timetable(network: Network, route: Route) -> Iterator[Visit]:
    """The last visit is the return to the depot."""
    time = first_departure(network)
    for origin, place in arcs(route):
        reached = visit(network, origin, place, time)
        yield reached
        time = reached.start + network.service_time(place)


def first_late(network: Network, route: Route) -> Visit | None:
    windows = network.time_windows
    visits = timetable(network, route) if windows else ()
    return next((v for v in visits if windows[v.place].is_missed_at(v.arrival)), None)


def broken_limit(network: Network, route: Route) -> Limit | None:
    if network.capacity is not None and network.load(route) > network.capacity:
        return "capacity"
    if network.too_long(network.cost(route)):
        return "length"
    if network.too_many_stops(len(route) - 1):
        return "stops"
    return "window" if first_late(network, route) else None


def cheapest_insertion(network: Network, route: Route, place: int) -> tuple[int, Route] | None:
    """The least detour that keeps every window, and the new route. Of equal ones, the first."""
    d, legs = network.priced, arcs(route) or [(0, 0)]
    detours = sorted((d[a][place] + d[place][b] - d[a][b], at) for at, (a, b) in enumerate(legs, 1))
    found = ((detour, (*route[:at], place, *route[at:])) for detour, at in detours)
    return next((pair for pair in found if not first_late(network, pair[1])), None)


def shortest_punctual(network: Network, route: Route) -> Route | None:
    """Of all orders of the customers that keep every window, the first shortest one."""
    best: tuple[int, Route] | None = None

    def extend(path: Route, waiting: Route, time: Q, cost: int) -> None:
        nonlocal best
        for k, place in enumerate(waiting or (0,)):
            reached, so_far = (
                visit(network, path[-1], place, time),
                cost + network.priced[path[-1]][place],
            )
            if network.time_windows[place].is_missed_at(reached.arrival) or (
                best and so_far >= best[0]
            ):
                continue
            if waiting:
                left = reached.start + network.service_time(place)
                extend((*path, place), waiting[:k] + waiting[k + 1 :], left, so_far)
            else:
                best = (so_far, path)

    extend((0,), route[1:], first_departure(network), 0)
    return best[1] if best else None
