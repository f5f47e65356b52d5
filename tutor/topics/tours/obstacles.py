"""Places that no tour can serve and fleets that are too small, found before any method runs."""

from collections.abc import Iterator, Sequence

from tutor.core.numbers import Q
from tutor.topics.tours.limits import first_departure, first_late
from tutor.topics.tours.problem import Network
from tutor.topics.tours.steps import Obstacle


def obstacles(network: Network) -> list[Obstacle]:
    if network.kind == "tsp":
        return list(_cut_off(network))
    return list(_unservable(network)) or [*_out_of_time(network), *_small_fleet(network)]


def _cut_off(network: Network) -> Iterator[Obstacle]:
    if network.complete:
        return
    for i in network.places:
        if all(cost is None for cost in network.costs[i]):
            yield Obstacle(i, "no-exit")
        elif all(row[i] is None for row in network.costs):
            yield Obstacle(i, "no-entry")


def _unservable(network: Network) -> Iterator[Obstacle]:
    far = {i for i in network.places[1:] if network.too_long(network.cost((0, i)))}
    if far:
        # Without the triangle inequality, a detour can be shorter than the direct way.
        out, back = _from_depot(network.priced), _from_depot([*zip(*network.priced, strict=True)])
    for i in network.places[1:]:
        if network.capacity is not None and network.demands[i] > network.capacity:
            yield Obstacle(i, "demand", network.demands[i])
        elif i in far and out[i] + back[i] >= network.barred:
            yield Obstacle(i, "unreachable")
        elif i in far and network.too_long(out[i] + back[i]):
            yield Obstacle(i, "length", (out[i] + back[i]) * network.unit)


def _out_of_time(network: Network) -> Iterator[Obstacle]:
    n = network
    late = [i for i in n.places[1:] if first_late(n, (0, i))]
    if late:
        out, back = _from_depot(n.priced), _from_depot([*zip(*n.priced, strict=True)])
    for i in late:
        window, arrival = n.time_windows[i], first_departure(n) + out[i] * n.unit
        home = max(arrival, window.opens) + n.service_time(i) + back[i] * n.unit
        if window.is_missed_at(arrival):
            yield Obstacle(i, "window", arrival)
        elif n.time_windows[0].is_missed_at(home):
            yield Obstacle(i, "return", home)


def _small_fleet(network: Network) -> Iterator[Obstacle]:
    n, customers = network, len(network.names) - 1
    if n.vehicles and n.capacity and n.load(n.places) > n.vehicles * n.capacity:
        yield Obstacle(0, "fleet-load", n.load(n.places))
    if n.vehicles and n.max_stops and customers > n.vehicles * n.max_stops:
        yield Obstacle(0, "fleet-stops", Q(customers))


def _from_depot(costs: Sequence[Sequence[int]]) -> list[int]:
    """Dijkstra's shortest ways."""
    best, waiting = list(costs[0]), set(range(1, len(costs)))
    while waiting:
        waiting.remove(i := min(waiting, key=best.__getitem__))
        for j in waiting:
            best[j] = min(best[j], best[i] + costs[i][j])
    return best
