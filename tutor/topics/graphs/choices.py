"""What a student decides in the methods for paths and trees."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.choice import Answer, Choice, Ending, Objection
from tutor.core.message import Phrase
from tutor.framework.tie_messages import FIRST_EDGE, FIRST_NODE
from tutor.topics.graphs.messages import questions as say
from tutor.topics.graphs.problem import PathProblem, TreeProblem
from tutor.topics.graphs.steps import Labels, Matrices, Round, distance_in

NONE = "none"


class Fault(Objection):
    ALREADY_FINAL = say.FAULT_FINAL
    NOT_SMALLEST = say.FAULT_NOT_SMALLEST
    NOT_SHORTER = say.FAULT_NOT_SHORTER
    OVERLOOKED = say.FAULT_OVERLOOKED
    CYCLE = say.FAULT_CYCLE
    DETACHED = say.FAULT_DETACHED
    NOT_SHORTEST = say.FAULT_NOT_SHORTEST


def _spellings(tail: str, head: str) -> list[str]:
    joints = ("-", "–", " - ", "->", "→", " -> ", " → ", ",", ", ", " ", "")
    return [*(tail + joint + head for joint in joints), f"({tail},{head})", f"({tail}, {head})"]


@dataclass(frozen=True)
class NextNode(Choice):
    """Dijkstra: the open node whose label becomes final."""

    role = "node"
    problem: PathProblem
    number: int
    open: Sequence[str]
    labels: Labels

    @cached_property
    def nearest(self) -> Sequence[str]:
        labelled = [node for node in self.open if node in self.labels]
        least = min(self.labels[node].distance for node in labelled)
        return [node for node in labelled if self.labels[node].distance == least]

    @property
    def candidates(self) -> Sequence[Answer]:
        return self.problem.nodes

    @property
    def default(self) -> Answer:
        return self.nearest[0]

    def objection(self, answer: Answer) -> Fault | None:
        if answer not in self.open:
            return Fault.ALREADY_FINAL
        return None if answer in self.nearest else Fault.NOT_SMALLEST

    def tie_rules(self) -> Sequence[Phrase]:
        return [FIRST_NODE] if len(self.nearest) > 1 else []


@dataclass(frozen=True)
class FallingLabel(Choice):
    """Bellman-Ford: some node whose label falls in the round."""

    round: Round

    @property
    def candidates(self) -> Sequence[Answer]:
        return [*self.round.problem.nodes, Ending.OPTIMAL]

    @property
    def default(self) -> Answer:
        return self.round.changed[0] if self.round.changed else Ending.OPTIMAL

    def objection(self, answer: Answer) -> Fault | None:
        if isinstance(answer, Ending):
            return Fault.OVERLOOKED if self.round.changed else None
        falls = distance_in(self.round.labels, answer) != distance_in(self.round.before, answer)
        return None if falls else Fault.NOT_SHORTER


@dataclass(frozen=True)
class Shortcut(Choice):
    """Floyd: some pair of nodes whose path gets shorter through the next node."""

    step: Matrices

    @cached_property
    def pairs(self) -> Mapping[Answer, tuple[str, str]]:
        """A pair that changes comes last, so it keeps a name that two pairs would share."""
        nodes = self.step.nodes
        every = [*((i, j) for i in nodes for j in nodes), *self.step.changed]
        return {f"{i}-{j}": (i, j) for i, j in every}

    @property
    def candidates(self) -> Sequence[Answer]:
        return [*self.pairs, NONE]

    @property
    def default(self) -> Answer:
        return "-".join(self.step.changed[0]) if self.step.changed else NONE

    def objection(self, answer: Answer) -> Fault | None:
        if answer == NONE:
            return Fault.OVERLOOKED if self.step.changed else None
        return None if self.pairs[answer] in self.step.changed else Fault.NOT_SHORTER

    def other_names(self, candidate: str) -> Sequence[str]:
        if candidate == NONE:
            return ("no", "keiner", "keine", "keines", "keins", "nein", "-")
        return _spellings(*self.pairs[candidate])


@dataclass(frozen=True)
class NextEdge(Choice):
    """The edge that the `tree` gets next. Kruskal has no `root`.

    `component` names each node's component by one of its nodes.
    """

    role = "edge"
    problem: TreeProblem
    tree: Sequence[int]
    component: Mapping[str, str]
    best: int
    root: str | None = None

    def edge(self, answer: Answer) -> int:
        return self.problem.edge_names.index(str(answer))

    @property
    def candidates(self) -> Sequence[Answer]:
        taken = set(self.tree)
        return [name for k, name in enumerate(self.problem.edge_names) if k not in taken]

    @property
    def default(self) -> Answer:
        return self.problem.edge_names[self.best]

    def fault(self, edge: int) -> Fault | None:
        one, other = (self.component[end] for end in self.problem.ends(edge))
        if one == other:
            return Fault.CYCLE
        if self.root is not None and self.component[self.root] not in (one, other):
            return Fault.DETACHED
        edges = self.problem.edges
        return Fault.NOT_SHORTEST if edges[edge].length > edges[self.best].length else None

    def objection(self, answer: Answer) -> Fault | None:
        return self.fault(self.edge(answer))

    def tie_rules(self) -> Sequence[Phrase]:
        allowed = [k for k in range(len(self.problem.edges)) if not self.fault(k)]
        return [FIRST_EDGE] if len(allowed) > 1 else []

    def other_names(self, candidate: str) -> Sequence[str]:
        tail, head = self.problem.ends(self.edge(candidate))
        twin = candidate.removeprefix(f"{tail}-{head}")
        return [name + twin for name in (*_spellings(tail, head), *_spellings(head, tail))]
