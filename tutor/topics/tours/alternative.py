"""Another shortest tour, where there are few enough cities to try all orders."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.topics.tours.problem import Network, Route, beginning_at
from tutor.topics.tours.steps import Tours

MOST_CITIES = 9


def with_alternative(result: Tours) -> Tours:
    """With symmetric distances, a tour and its reverse count as one."""
    network = result.network
    if result.status != "optimal" or len(network.names) > MOST_CITIES:
        return result
    known = beginning_at(result.plan[0], 0)
    same = [known, (0, *known[:0:-1])] if network.symmetric else [known]
    other = next((r for r in _tours(network, (0,), network.cost(known)) if r not in same), None)
    return replace(result, unique=other is None, alternative=other)


def _tours(network: Network, path: Route, left: int) -> Iterator[Route]:
    """The tours that continue `path` at the further cost `left`."""
    costs = network.costs[path[-1]]
    if len(path) == len(costs) and costs[0] == left:
        yield path
    for city, cost in enumerate(costs):
        if cost is not None and cost <= left and city not in path:
            yield from _tours(network, (*path, city), left - cost)
