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
        searched = network.kind == "tsp" and any(row.count(None) > 1 for row in network.costs)
        require(searched or bool(result.obstacles), "a tour exists")
    if not result.plan:
        require(
            result.status in ("infeasible", "limit") or _gave_up(network, result),
            "the answer has no tour",
        )
        return
    depot = 1 if network.kind == "vrp" else 0
    visits = sorted(place for route in result.plan for place in route[depot:])
    require(visits == list(range(depot, len(network.names))), "a place is not visited once")
    require(all(r[0] == 0 for r in result.plan) if depot else len(result.plan) == 1, "a subtour")
    require(len(result.plan) <= (network.vehicles or len(result.plan)), "too few vehicles")
    lengths = [_checked_length(network, route) for route in result.plan]
    require(total(lengths) == result.objective, "the length is not that of the tours")
    require(result.bound is None or result.bound <= total(lengths), "a tour beats the bound")
    require(result.status != "optimal" or result.method == "branch-and-bound", "not proved")
    if other := result.alternative:
        as_good = sorted(other) == visits and _checked_length(network, other) == result.objective
        require(as_good and tuple(other) != result.plan[0], "no second shortest tour")


def _checked_length(network: Network, route: Sequence[int]) -> Q:
    legs = [network.costs[route[k - 1]][route[k]] for k in range(len(route))]
    require(None not in legs, "a tour uses a missing arc")
    length = sum(filter(None, legs)) * network.unit
    require(network.max_length is None or length <= network.max_length, "a tour is too long")
    if network.capacity is not None:
        load = total(network.demands[place] for place in route)
        require(load <= network.capacity, "a vehicle is overloaded")
    require(len(route) - 1 <= (network.max_stops or len(route)), "a tour has too many stops")
    require(not network.time_windows or _is_punctual(network, route), "a time window is missed")
    return length


def _gave_up(network: Network, result: Tours) -> bool:
    return result.status == "inconclusive" and network.vehicles is not None


def _is_punctual(network: Network, route: Sequence[int]) -> bool:
    time = network.time_windows[0].opens
    for i, j in zip(route, [*route[1:], 0], strict=True):
        opens, closes = network.time_windows[j]
        time = max(opens, time + network.service_time(i) + (network.distance(i, j) or ZERO))
        if closes is not None and time > closes:
            return False
    return True


def _is_out_of_time(network: Network, place: int) -> bool:
    """Even by the shortest ways there and back, and without any other service."""
    if not network.time_windows:
        return False
    out, back = _from_depot(network.costs), _from_depot([*zip(*network.costs, strict=True)])
    (first, last), (opens, closes) = network.time_windows[0], network.time_windows[place]
    start = max(opens, first + network.service_time(0) + out[place] * network.unit)
    home = start + network.service_time(place) + back[place] * network.unit
    return (closes is not None and start > closes) or (last is not None and home > last)


def _holds(network: Network, obstacle: Obstacle, trips: Mapping[int, Q]) -> bool:
    place = obstacle.place
    match obstacle.reason:
        case "no-exit":
            return set(network.costs[place]) == {None}
        case "no-entry":
            return {row[place] for row in network.costs} == {None}
        case "demand":
            return network.demands[place] > (network.capacity or ZERO)
        case "window" | "return":
            return _is_out_of_time(network, place)
        case "fleet-load":
            room = (network.vehicles or 0) * (network.capacity or ZERO)
            return 0 < room < total(network.demands)
        case "fleet-stops":
            return 0 < (network.vehicles or 0) * (network.max_stops or 0) < len(network.names) - 1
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
