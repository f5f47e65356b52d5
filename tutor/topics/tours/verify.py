"""Checks tours against the problem as read."""

from collections.abc import Mapping, Sequence

from tutor.core.errors import require
from tutor.core.numbers import ZERO, Q, total
from tutor.topics.tours.problem import Network
from tutor.topics.tours.steps import Obstacle, Tours


def verify(network: Network, result: Tours) -> None:
    if result.obstacles:
        far = any(o.reason in ("length", "unreachable") for o in result.obstacles)
        trips = _round_trips(network) if far else {}
        holding = (_holds(network, obstacle, trips) for obstacle in result.obstacles)
        require(all(holding), "a place is wrongly said to be out of reach")
    if result.status == "infeasible":
        require(
            any(row.count(None) > 1 for row in network.costs) or bool(result.obstacles),
            "a tour exists",
        )
    if not result.plan:
        require(result.status in ("infeasible", "limit"), "the answer has no tour")
        return
    depot = 1 if network.kind == "vrp" else 0
    visits = sorted(place for route in result.plan for place in route[depot:])
    require(visits == list(range(depot, len(network.names))), "a place is not visited once")
    require(all(r[0] == 0 for r in result.plan) if depot else len(result.plan) == 1, "a subtour")
    lengths = [_checked_length(network, route) for route in result.plan]
    require(total(lengths) == result.objective, "the length is not that of the tours")
    require(result.bound is None or result.bound <= total(lengths), "a tour beats the bound")
    require(result.status != "optimal" or result.method == "branch-and-bound", "not proved")


def _checked_length(network: Network, route: Sequence[int]) -> Q:
    legs = [network.costs[route[k - 1]][route[k]] for k in range(len(route))]
    require(None not in legs, "a tour uses a missing arc")
    length = sum(filter(None, legs)) * network.unit
    require(network.max_length is None or length <= network.max_length, "a tour is too long")
    if network.capacity is not None:
        load = total(network.demands[place] for place in route)
        require(load <= network.capacity, "a vehicle is overloaded")
    return length


def _holds(network: Network, obstacle: Obstacle, trips: Mapping[int, Q]) -> bool:
    place = obstacle.place
    match obstacle.reason:
        case "no-exit":
            return set(network.costs[place]) == {None}
        case "no-entry":
            return {row[place] for row in network.costs} == {None}
        case "demand":
            return network.demands[place] > (network.capacity or ZERO)
    limit = network.max_length
    return place not in trips or (limit is not None and trips[place] > limit)


def _round_trips(network: Network) -> dict[int, Q]:
    out, back = _from_depot(network.costs), _from_depot([*zip(*network.costs, strict=True)])
    return {place: (out[place] + back[place]) * network.unit for place in out if place in back}


def _from_depot(costs: Sequence[Sequence[int | None]]) -> dict[int, int]:
    """Labels are corrected round by round until none changes."""
    best, changed = {0: 0}, {0}
    while changed:
        origins, changed = changed, set()
        for i in origins:
            for j, cost in enumerate(costs[i]):
                if cost is not None and (j not in best or best[i] + cost < best[j]):
                    best[j] = best[i] + cost
                    changed.add(j)
    return best
