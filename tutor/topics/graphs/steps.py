"""The steps and results of the methods for paths and trees."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tutor.core.numbers import Q
from tutor.core.steps import Data, Result, Step, equations, listed
from tutor.topics.graphs.messages import tasks as ask
from tutor.topics.graphs.problem import PathProblem, TreeProblem


class Label(NamedTuple):
    """The length of the best path known to a node, and the node before it on that path."""

    distance: Q
    before: str | None


Labels = Mapping[str, Label]  # a node without one has ∞
Matrix = Mapping[str, Labels]


class Comparison(NamedTuple):
    """A way to `head` through `via`, made of two parts, against the `old` one. None is ∞."""

    via: str
    head: str
    first: Q
    second: Q
    old: Q | None

    @property
    def length(self) -> Q:
        return self.first + self.second

    @property
    def is_shorter(self) -> bool:
        return self.old is None or self.length < self.old


def distance_in(labels: Labels, node: str) -> Q | None:
    return labels[node].distance if node in labels else None


def path_to(labels: Labels, node: str) -> list[str]:
    path = [node]
    while (before := labels[path[-1]].before) is not None:
        path.append(before)
    return path[::-1]


def _distances(labels: Labels, nodes: Sequence[str]) -> dict[str, Q | str]:
    return {node: labels[node].distance if node in labels else "inf" for node in nodes}


def _predecessors(labels: Labels, nodes: Sequence[str]) -> dict[str, str | None]:
    return {node: labels[node].before if node in labels else None for node in nodes}


def _labels(labels: Labels, nodes: Sequence[str]) -> Data:
    return {"distances": _distances(labels, nodes), "predecessors": _predecessors(labels, nodes)}


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: PathProblem | TreeProblem


@dataclass(frozen=True)
class Start(Step):
    """The method's rule, before it is first used. `node` is the source or the root."""

    type = "start"
    method: str
    node: str = ""


@dataclass(frozen=True)
class Settled(Step):
    """Dijkstra: of the `labels` of the nodes still `open`, that of `node` becomes final."""

    type = "labels"
    problem: PathProblem
    number: int
    open: Sequence[str]
    labels: Labels
    node: str
    comparisons: Sequence[Comparison]

    def data(self) -> Data:
        return {"node": self.node, **_labels(self.labels, self.open)}


@dataclass(frozen=True)
class Round(Step):
    """Bellman-Ford: the labels of the shortest walks with at most `number` arcs."""

    type = "round"
    problem: PathProblem
    number: int
    before: Labels
    offering: Sequence[str]  # the nodes whose labels fell in the round before
    labels: Labels
    changed: Sequence[str]
    comparisons: Sequence[Comparison]

    def data(self) -> Data:
        return {"round": self.number, **_labels(self.labels, self.problem.nodes)}


@dataclass(frozen=True)
class Matrices(Step):
    """Floyd: the matrices once paths may pass through `via`. The first step has no `via`."""

    type = "matrices"
    problem: PathProblem
    number: int
    nodes: Sequence[str]
    via: str | None
    before: Matrix
    matrix: Matrix
    changed: Sequence[tuple[str, str]]

    def comparison(self, tail: str, head: str) -> Comparison | None:
        """None where no path leads through `via`."""
        via, row = self.via, self.before[tail]
        if via is None or via not in row or head not in self.before[via]:
            return None
        first, second = row[via].distance, self.before[via][head].distance
        return Comparison(via, head, first, second, distance_in(row, head))

    def data(self) -> Data:
        return {
            "via": self.via,
            "distances": {i: _distances(self.matrix[i], self.nodes) for i in self.nodes},
            "predecessors": {i: _predecessors(self.matrix[i], self.nodes) for i in self.nodes},
        }


@dataclass(frozen=True)
class NegativeCycle(Step):
    """The `cycle` ends in its first node. It shows at `seen_at`; Floyd goes on without `struck`."""

    type = "negative-cycle"
    problem: PathProblem
    method: str
    seen_at: str
    cycle: Sequence[str]
    struck: Sequence[str] = ()

    def data(self) -> Data:
        return {"cycle": self.cycle}


@dataclass(frozen=True, kw_only=True)
class PathResult(Result):
    """`cycles` are negative and can be reached. What they lead to has −∞, and no label."""

    problem: PathProblem
    labels: Labels = field(default_factory=dict)
    cycles: Sequence[Sequence[str]] = ()
    path: Sequence[str] | None = None
    other_path: Sequence[str] | None = None  # as short as the labels' path to its last node
    matrix: Matrix | None = None

    @property
    def behind_cycles(self) -> set[str]:
        return self.problem.reached_from(cycle[0] for cycle in self.cycles)

    @property
    def distances(self) -> dict[str, Q | str]:
        nodes = self.problem.nodes
        return _distances(self.labels, nodes) | dict.fromkeys(self.behind_cycles, "-inf")

    def brief(self) -> object:
        if self.status == "unbounded":
            return (ask.KEY_CYCLE(), ": ", " → ".join(self.cycles[0]))
        path = (ask.KEY_PATH(), ": ", " → ".join(self.path)) if self.path else ""
        return listed([path, equations(self.distances)], "; ")

    def data(self) -> Data:
        nodes, known = self.problem.nodes, self.status != "unbounded"
        data: dict[str, object] = {
            "distances": self.distances if known else None,
            "predecessors": _predecessors(self.labels, nodes) if known else None,
            "path": self.path,
            "other_path": self.other_path,
            "cycle": self.cycles[0] if self.cycles else None,
        }
        if self.matrix is not None:
            data["all_distances"] = {i: _distances(self.matrix[i], nodes) for i in nodes}
        return data


@dataclass(frozen=True)
class Joined(Step):
    """Kruskal: the last edge of `tree` joins two components, after the `rejected` ones did not.

    `component` holds the nodes that it connects.
    """

    type = "edge"
    problem: TreeProblem
    tree: Sequence[int]
    rejected: Sequence[int]
    component: Sequence[str]

    def data(self) -> Data:
        rejected = [edge_data(self.problem, k) for k in self.rejected]
        return {**edge_data(self.problem, self.tree[-1]), "rejected": rejected}


@dataclass(frozen=True)
class Attached(Step):
    """Prim: the last edge of `tree` attaches `node`. `links` has the best edge to each outside."""

    type = "attachment"
    problem: TreeProblem
    root: str
    tree: Sequence[int]
    outside: Sequence[str]
    links: Mapping[str, int]
    node: str

    def data(self) -> Data:
        return {**edge_data(self.problem, self.tree[-1]), "node": self.node}


def edge_data(problem: TreeProblem, edge: int) -> Data:
    return dict(zip(("from", "to", "length"), problem.edges[edge], strict=True))


@dataclass(frozen=True, kw_only=True)
class TreeResult(Result):
    """No edge leaves the `island`. An `exchange` takes its first edge in for its second."""

    problem: TreeProblem
    tree: Sequence[int] = ()
    island: Sequence[str] = ()
    exchange: tuple[int, int] | None = None

    def brief(self) -> object:
        return listed(self.problem.edge_names[k] for k in self.tree)

    def data(self) -> Data:
        if self.island:
            return {"edges": None, "unique": None, "island": self.island}
        edges = [edge_data(self.problem, k) for k in self.tree]
        return {"edges": edges, "unique": self.exchange is None, "island": None}
