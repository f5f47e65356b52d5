"""A graph with lengths, as it is read."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import ClassVar, NamedTuple

from tutor.core.errors import Notice
from tutor.core.numbers import Q, total
from tutor.document.decimals import in_decimals

MAX_NODES = 2_000


class Edge(NamedTuple):
    tail: str
    head: str
    length: Q


@dataclass(frozen=True, kw_only=True)
class Graph:
    """Ties go by the order of the `nodes` and of the `edges`."""

    nodes: Sequence[str]
    edges: Sequence[Edge]
    directed: bool = False
    warnings: Sequence[Notice] = ()

    @cached_property
    def decimals(self) -> bool:
        return in_decimals(edge.length for edge in self.edges)

    @cached_property
    def successors(self) -> Mapping[str, Mapping[str, Q]]:
        """The length of the shortest arc from each node to each of its neighbours."""
        found: dict[str, dict[str, Q]] = {node: {} for node in self.nodes}
        backwards = [] if self.directed else [Edge(e.head, e.tail, e.length) for e in self.edges]
        rank = {node: k for k, node in enumerate(self.nodes)}
        for tail, head, length in sorted([*self.edges, *backwards], key=lambda e: rank[e.head]):
            found[tail][head] = min(length, found[tail].get(head, length))
        return found

    def lengths_along(self, walk: Sequence[str]) -> list[Q]:
        return [self.successors[tail][head] for tail, head in pairwise(walk)]

    def reached_from(self, starts: Iterable[str]) -> set[str]:
        waiting = list(starts)
        reached = set(waiting)
        for node in waiting:
            new = self.successors[node].keys() - reached
            reached |= new
            waiting += new
        return reached


@dataclass(frozen=True, kw_only=True)
class PathProblem(Graph):
    """Without a `target`, the shortest paths to all nodes are wanted."""

    kind: ClassVar[str] = "shortest-path"
    source: str
    target: str | None = None

    @property
    def negative_edge(self) -> Edge | None:
        return next((edge for edge in self.edges if edge.length < 0), None)


@dataclass(frozen=True, kw_only=True)
class TreeProblem(Graph):
    """An edge is known by its index."""

    kind: ClassVar[str] = "spanning-tree"

    @cached_property
    def edge_names(self) -> Sequence[str]:
        """A-B, and for a second edge between the same nodes A-B(2)."""
        names, seen = [], Counter[str]()
        for tail, head, _ in self.edges:
            name = f"{tail}-{head}"
            seen.update({name, f"{head}-{tail}"})
            names.append(name if seen[name] == 1 else f"{name}({seen[name]})")
        return names

    def ends(self, edge: int) -> tuple[str, str]:
        return self.edges[edge].tail, self.edges[edge].head

    def length_of(self, edges: Iterable[int]) -> Q:
        return total(self.edges[k].length for k in edges)
