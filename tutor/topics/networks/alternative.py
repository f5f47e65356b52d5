"""Another optimal flow: one that differs round a cycle of arcs whose reduced cost is 0."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.numbers import ONE, Q
from tutor.topics.networks.steps import NetworkResult

_MOST_ARCS = 400  # each may take a search of its own

Move = tuple[int, int]  # an arc, and 1 to raise its flow or −1 to lower it


def with_alternative(result: NetworkResult) -> NetworkResult:
    if result.status != "optimal" or result.flows is None:
        return result
    arcs, flows, y = result.arcs, list(result.flows), result.potentials
    tight = [k for k, a in enumerate(arcs) if y is None or a.cost + y[a.tail] == y[a.head]]
    if len(tight) > _MOST_ARCS:
        return result
    moves: dict[str, list[tuple[str, Move]]] = {}
    for k in tight:
        if flows[k] != arcs[k].capacity:
            moves.setdefault(arcs[k].tail, []).append((arcs[k].head, (k, 1)))
        if flows[k]:
            moves.setdefault(arcs[k].head, []).append((arcs[k].tail, (k, -1)))
    found = (_cycle(moves, start, *first) for start in moves for first in moves[start])
    cycle = next(filter(None, found), None)
    if cycle is None:
        return replace(result, unique=True)
    amount = min(_rooms(result, flows, cycle), default=ONE)
    for k, sign in cycle:
        flows[k] += sign * amount
    return replace(result, unique=False, alternative=flows)


def _cycle(
    moves: dict[str, list[tuple[str, Move]]], start: str, second: str, first: Move
) -> list[Move] | None:
    """A shortest way back to `start` that does not undo the first move."""
    ways, waiting = {second: [first]}, [second]
    for node in waiting:
        for other, move in moves.get(node, ()):
            if move[0] != first[0] and other not in ways:
                ways[other] = [*ways[node], move]
                waiting.append(other)
    return ways.get(start)


def _rooms(result: NetworkResult, flows: Sequence[Q], cycle: Sequence[Move]) -> list[Q]:
    rising = ((result.arcs[k].capacity, flows[k]) for k, sign in cycle if sign > 0)
    falling = [flows[k] for k, sign in cycle if sign < 0]
    return [*falling, *(capacity - flow for capacity, flow in rising if capacity is not None)]
