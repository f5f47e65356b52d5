"""The tours that one exchange can reach.

Each function yields the exchanges that gain more than `least`, in units of the network's costs,
as the gain and the new routes. The search through one route calls `tick` to obey the time limit.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, combinations, pairwise

from tutor.core.numbers import Q
from tutor.topics.tours.limits import cheapest_insertion
from tutor.topics.tours.problem import Network, Plan, Route, arcs, beginning_at

Found = Iterator[tuple[int, Plan]]
Tick = Callable[[], None]


def _turning(network: Network, closed: Route) -> list[int]:
    """Entry k: how much more the first k arcs cost against their direction."""
    d = network.priced
    return [0, *accumulate(d[b][a] - d[a][b] for a, b in pairwise(closed))]


def two_opt(network: Network, route: Route, least: int, tick: Tick) -> Found:
    """Reverse a stretch."""
    d, r = network.priced, (*route, route[0])
    turn = _turning(network, r)
    kept = [d[a][b] - turn[k] for k, (a, b) in enumerate(pairwise(r))]
    for i in range(len(route) - 2):
        tick()
        from_a, from_b = d[r[i]], d[r[i + 1]]
        opened = from_a[r[i + 1]] + turn[i + 1]
        for j in range(i + 2, len(route)):
            if (gain := opened + kept[j] - from_a[r[j]] - from_b[r[j + 1]]) > least:
                yield gain, (route[: i + 1] + route[j:i:-1] + route[j + 1 :],)


def three_opt(network: Network, route: Route, least: int, tick: Tick) -> Found:
    """Cut out two stretches in a row, B and C, and put them back in any order and direction."""
    yield from two_opt(network, route, least, tick)
    d, r, size = network.priced, (*route, route[0]), len(route)
    turn = _turning(network, r)
    edge = [d[a][b] for a, b in pairwise(r)]
    into = {place: [d[other][place] for other in r] for place in route}
    out_of = {place: [d[place][other] for other in r] for place in route}
    for i, j in combinations(range(size - 1), 2):
        tick()
        a, b, c, e = r[i], r[i + 1], r[j], r[j + 1]  # B runs from b to c, and C from e to r[k]
        from_a, from_b, from_c, from_e = out_of[a], out_of[b], out_of[c], out_of[e]
        to_b, to_c = into[b], into[c]
        cut, b_turned = edge[i] + edge[j], turn[j] - turn[i + 1]
        both = cut - d[a][c] - b_turned + turn[j + 1]
        swapped, c_first = cut - d[a][e], cut - d[e][b] + turn[j + 1]
        for k in range(j + 1, size):
            gains = (
                both - from_b[k] - from_e[k + 1] - turn[k],
                swapped - to_b[k] - from_c[k + 1],
                swapped - to_c[k] - from_b[k + 1] - b_turned,
                c_first - from_a[k] - from_c[k + 1] - turn[k],
            )
            if max(gains) + edge[k] > least:
                x, y = route[i + 1 : j + 1], route[j + 1 : k + 1]
                middles = (x[::-1] + y[::-1], y + x, y + x[::-1], y[::-1] + x)
                for gain, middle in zip(gains, middles, strict=True):
                    if gain + edge[k] > least:
                        yield gain + edge[k], (route[: i + 1] + middle + route[k + 1 :],)


def or_opt(network: Network, route: Route, least: int, tick: Tick, span: int) -> Found:
    """Move `span` neighbouring places elsewhere, in their direction."""
    d = network.priced
    for start in range(len(route) if len(route) > span + 1 else 0):
        tick()
        turned = route[start:] + route[:start]
        piece, rest = turned[:span], turned[span:]
        head, from_tail = piece[0], d[piece[-1]]
        freed = d[rest[-1]][head] + from_tail[rest[0]] - d[rest[-1]][rest[0]]
        for at, (a, b) in enumerate(pairwise(rest), 1):
            if (gain := freed + d[a][b] - d[a][head] - from_tail[b]) > least:
                yield gain, (beginning_at(rest[:at] + piece + rest[at:], route[0]),)


def two_opt_star(network: Network, one: Route, other: Route, least: int) -> Found:
    """Exchange the ends of two routes."""
    d = network.priced
    for i, (a, b) in enumerate(arcs(one), 1):
        for j, (c, e) in enumerate(arcs(other), 1):
            if (gain := d[a][b] + d[c][e] - d[a][e] - d[c][b]) > least:
                yield gain, (one[:i] + other[j:], other[:j] + one[i:])


def _parts(network: Network, route: Route, most: int) -> list[tuple[Route, Q, Route, int]]:
    """Each set of up to `most` customers: its load, the route without it, and the cost saved."""
    parts = []
    for size in range(most + 1):
        for part in combinations(route[1:], size):
            rest = tuple(place for place in route if place not in part)
            parts.append((part, network.load(part), rest, network.cost(route) - network.cost(rest)))
    return parts


def _inserted(d: Sequence[Sequence[int]], route: Route, places: Route) -> tuple[int, Route]:
    """Each place in turn goes where it adds least."""
    added = 0
    for place in places:
        onwards = d[place]
        legs = zip(route, (*route[1:], route[0]), strict=True)
        detours = [d[a][place] + onwards[b] - d[a][b] for a, b in legs]
        at = detours.index(detour := min(detours)) + 1
        added, route = added + detour, (*route[:at], place, *route[at:])
    return added, route


def _inserted_in_time(network: Network, route: Route, places: Route) -> tuple[int, Route] | None:
    added = 0
    for place in places:
        if not (found := cheapest_insertion(network, route, place)):
            return None
        added, route = added + found[0], found[1]
    return added, route


def interchange(
    network: Network, one: Route, other: Route, least: int, tick: Tick, most: int
) -> Found:
    """Move up to `most` customers from each of two routes into the other."""
    assert network.capacity is not None
    d, theirs = network.priced, _parts(network, other, most)
    room, their_room = network.capacity - network.load(one), network.capacity - network.load(other)
    for part, load, rest, saved in _parts(network, one, most):
        tick()
        lightest, heaviest = load - their_room, load + room
        for their_part, their_load, their_rest, their_saved in theirs:
            if lightest <= their_load <= heaviest and (part or their_part):
                added, new = _inserted(d, rest, their_part)
                their_added, their_new = _inserted(d, their_rest, part)
                gain = saved + their_saved - added - their_added
                if gain > least and network.time_windows:
                    ours = _inserted_in_time(network, rest, their_part)
                    others = ours and _inserted_in_time(network, their_rest, part)
                    if not (ours and others):
                        continue
                    gain, new, their_new = (
                        saved + their_saved - ours[0] - others[0],
                        ours[1],
                        others[1],
                    )
                if gain > least:
                    yield gain, (new, their_new)
