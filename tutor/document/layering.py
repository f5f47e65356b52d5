"""Arranges a directed graph in layers with few crossings. Nodes are numbered from 0."""

from collections.abc import Sequence
from itertools import accumulate, combinations

Pair = tuple[int, int]
_SWEEPS = 8
_PULL = 0.97  # towards the middle, so that parts without a link do not drift apart


def layers_of(count: int, arcs: Sequence[Pair]) -> list[int]:
    """Each node's layer: arcs point to later layers, except those that close a cycle."""
    order = _forward_order(count, arcs)
    rank = {node: k for k, node in enumerate(order)}
    later: list[list[int]] = [[] for _ in range(count)]
    for tail, head in arcs:
        if tail != head:
            first, second = sorted((tail, head), key=rank.__getitem__)
            later[first].append(second)
    layers = [0] * count
    for node in order:
        for other in later[node]:
            layers[other] = max(layers[other], layers[node] + 1)
    for node in order:
        if not layers[node] and later[node]:  # a source moves up to its first successor
            layers[node] = min(layers[other] for other in later[node]) - 1
    return layers


def _forward_order(count: int, arcs: Sequence[Pair]) -> list[int]:
    """Next comes a node with the fewest arcs still to enter it, and if possible one reached."""
    waiting, reached = [0] * count, [False] * count
    heads: list[list[int]] = [[] for _ in range(count)]
    for tail, head in arcs:
        if tail != head:
            heads[tail].append(head)
            waiting[head] += 1
    left, order = list(range(count)), []
    while left:
        node = min(left, key=lambda n: (waiting[n] > 0, not reached[n], waiting[n]))
        left.remove(node)
        order.append(node)
        for head in heads[node]:
            waiting[head] -= 1
            reached[head] = True
    return order


class Layered:
    """`links` join neighbouring layers, from the earlier to the later."""

    def __init__(self, layers: Sequence[int], links: Sequence[Pair]) -> None:
        self.columns: list[list[int]] = [[] for _ in range(max(layers) + 1)]
        for node, layer in enumerate(layers):
            self.columns[layer].append(node)
        self._before: list[list[int]] = [[] for _ in layers]
        self._after: list[list[int]] = [[] for _ in layers]
        for first, second in links:
            self._after[first].append(second)
            self._before[second].append(first)

    def untangle(self) -> None:
        """Sort each layer by where its neighbours stand, to and fro, and keep the best order."""
        best, fewest = list(self.columns), self._crossings()
        for sweep in range(_SWEEPS):
            indices = range(len(self.columns))
            for k in reversed(indices) if sweep % 2 else indices:
                self._sort(k, self._after if sweep % 2 else self._before)
            if (crossings := self._crossings()) < fewest:
                best, fewest = list(self.columns), crossings
        self.columns = best

    def _places(self) -> dict[int, float]:
        return {n: k - len(column) / 2 for column in self.columns for k, n in enumerate(column)}

    def _sort(self, layer: int, neighbours: Sequence[Sequence[int]]) -> None:
        place = self._places()
        self.columns[layer] = sorted(
            self.columns[layer], key=lambda n: _mean([place[m] for m in neighbours[n] or [n]])
        )

    def _crossings(self) -> int:
        place = self._places()
        return sum(
            b > d
            for column in self.columns
            for (_, b), (_, d) in combinations(
                sorted((place[n], place[m]) for n in column for m in self._after[n]), 2
            )
        )

    def positions(self, room: Sequence[float]) -> dict[int, float]:
        """Where each node stands across its layer: near its neighbours, with `room` each side."""
        at: dict[int, float] = {}
        for column in self.columns:
            at |= _spread(column, [0.0] * len(column), room)
        for _ in range(3 * _SWEEPS):
            for column in self.columns:
                near = (self._before[n] + self._after[n] or [n] for n in column)
                at |= _spread(column, [_PULL * _mean([at[m] for m in ms]) for ms in near], room)
        return at


def _mean(values: Sequence[float]) -> float:
    return sum(values) / len(values)


def _spread(
    column: Sequence[int], targets: Sequence[float], room: Sequence[float]
) -> dict[int, float]:
    """The places closest to the targets that keep order and distance: crowded nodes move as one."""
    ends = accumulate(2 * room[node] for node in column)
    offsets = [end - room[node] for node, end in zip(column, ends, strict=True)]
    groups: list[list[float]] = []
    for target, offset in zip(targets, offsets, strict=True):
        groups.append([target - offset])
        while len(groups) > 1 and _mean(groups[-2]) > _mean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    shifts = [_mean(group) for group in groups for _ in group]
    return {n: shift + offset for n, shift, offset in zip(column, shifts, offsets, strict=True)}
