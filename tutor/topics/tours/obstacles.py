"""Places that no tour can serve, found before any method runs."""

from collections.abc import Iterator, Sequence

from tutor.topics.tours.problem import Network
from tutor.topics.tours.steps import Obstacle


def obstacles(network: Network) -> list[Obstacle]:
    return list(_cut_off(network) if network.kind == "tsp" else _unservable(network))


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


def _from_depot(costs: Sequence[Sequence[int]]) -> list[int]:
    """Dijkstra's shortest ways."""
    best, waiting = list(costs[0]), set(range(1, len(costs)))
    while waiting:
        waiting.remove(i := min(waiting, key=best.__getitem__))
        for j in waiting:
            best[j] = min(best[j], best[i] + costs[i][j])
    return best
