"""Topological order, and the cycle that prevents one."""

from collections.abc import Hashable, Iterable, Sequence
from heapq import heappop, heappush
from typing import TypeVar

Item = TypeVar("Item", bound=Hashable)


def in_order(nodes: Sequence[Item], arcs: Iterable[tuple[Item, Item]]) -> list[Item]:
    """Each node after its predecessors, else as listed. A cycle and all behind it is left out."""
    index = {node: k for k, node in enumerate(nodes)}
    waiting = [0] * len(nodes)
    heads: list[list[int]] = [[] for _ in nodes]
    for tail, head in arcs:
        heads[index[tail]].append(index[head])
        waiting[index[head]] += 1
    ready, order = [k for k, count in enumerate(waiting) if not count], []
    while ready:
        k = heappop(ready)
        order.append(nodes[k])
        for later in heads[k]:
            waiting[later] -= 1
            if not waiting[later]:
                heappush(ready, later)
    return order


def cycle(nodes: Sequence[Item], arcs: Sequence[tuple[Item, Item]]) -> list[Item]:
    """The nodes of a cycle in the direction of its arcs, or none."""
    stuck = set(nodes).difference(in_order(nodes, arcs))
    if not stuck:
        return []
    before = {head: tail for tail, head in reversed(arcs) if tail in stuck}
    node = next(node for node in nodes if node in stuck)
    seen: dict[Item, int] = {}
    while node not in seen:
        seen[node] = len(seen)
        node = before[node]
    return [node, *list(seen)[: seen[node] : -1]]
