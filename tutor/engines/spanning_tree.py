"""A rooted spanning tree: the basis of the transport methods and of the network simplex.

An edge has a tail and a head. Each edge outside the tree closes exactly one cycle, and the
potentials y are fixed by y(head) − y(tail) = cost on the tree and y(root) = 0.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Generic, TypeVar

from tutor.core.amounts import Cost
from tutor.core.numbers import ZERO

Node = TypeVar("Node", bound=Hashable)
Edge = TypeVar("Edge", bound=Hashable)


class SpanningTree(Generic[Node, Edge]):
    def __init__(self, root: Node, ends: Mapping[Edge, tuple[Node, Node]]) -> None:
        """The tree is walked breadth first, and each node's edges in the order of `ends`."""
        self.root, self._ends = root, ends
        touching: dict[Node, list[Edge]] = {}
        for edge, pair in ends.items():
            for node in pair:
                touching.setdefault(node, []).append(edge)
        self.parents: dict[Node, Edge] = {}  # each node's edge towards the root, parents first
        waiting = [root]
        for node in waiting:
            for edge in touching[node]:
                if edge != self.parents.get(node):
                    waiting.append(self.across(edge, node))
                    self.parents[waiting[-1]] = edge

    def across(self, edge: Edge, node: Node) -> Node:
        tail, head = self._ends[edge]
        return head if node == tail else tail

    def potentials(self, cost: Callable[[Edge], Cost]) -> dict[Node, Cost]:
        y: dict[Node, Cost] = {self.root: ZERO}
        for node, edge in self.parents.items():
            tail, head = self._ends[edge]
            y[node] = y[tail] + cost(edge) if node == head else y[head] - cost(edge)
        return y

    def path(self, start: Node, end: Node) -> list[tuple[Edge, int]]:
        """The edges from `start` to `end`, each with 1 if it points that way and else −1."""
        up, down = self._to_root(start), self._to_root(end)
        while up and down and up[-1] == down[-1]:
            del up[-1], down[-1]
        return [*up, *((edge, -sign) for edge, sign in reversed(down))]

    def _to_root(self, node: Node) -> list[tuple[Edge, int]]:
        path = []
        while node != self.root:
            edge = self.parents[node]
            path.append((edge, 1 if self._ends[edge][0] == node else -1))
            node = self.across(edge, node)
        return path


def forest(edges: Iterable[Edge], ends: Callable[[Edge], tuple[Node, Node]]) -> list[Edge]:
    """The edges in turn, leaving out each that would close a cycle."""
    parents: dict[Node, Node] = {}

    def root(node: Node) -> Node:
        while node in parents:
            node = parents[node]
        return node

    kept = []
    for edge in edges:
        tail, head = map(root, ends(edge))
        if tail != head:
            parents[head] = tail
            kept.append(edge)
    return kept
