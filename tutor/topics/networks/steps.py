"""What the network methods write on the board."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tutor.core.numbers import Q
from tutor.core.steps import Data, Result, Step, listed
from tutor.document.amounts import cost_text
from tutor.framework.messages import KEY_NOTHING
from tutor.topics.networks import messages as say
from tutor.topics.networks.problem import Arc, FlowProblem, MaxFlowProblem
from tutor.topics.networks.tree import Move, Tree


def _ends(arc: Arc) -> dict[str, object]:
    return {"from": arc.tail, "to": arc.head}


def flows_data(arcs: Sequence[Arc], flows: Sequence[Q]) -> list[Data]:
    return [{**_ends(arc), "flow": flow} for arc, flow in zip(arcs, flows, strict=False)]


def moves_data(arcs: Sequence[Arc], moves: Sequence[Move]) -> list[Data]:
    return [{**_ends(arcs[k]), "forward": sign > 0} for k, sign in moves]


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: FlowProblem | MaxFlowProblem

    def data(self) -> Data:
        problem = self.problem
        arcs = [{**_ends(arc), "capacity": arc.capacity} for arc in problem.arcs]
        if isinstance(problem, MaxFlowProblem):
            return {"source": problem.source, "sink": problem.sink, "arcs": arcs}
        priced = [{**data, "cost": arc.cost} for data, arc in zip(arcs, problem.arcs, strict=True)]
        return {"supply": problem.supply, "arcs": priced}


@dataclass(frozen=True)
class Preparation(Step):
    """What is to be said of the network before it is solved."""

    type = "balance"
    problem: FlowProblem

    def data(self) -> Data:
        return {"surplus": self.problem.surplus, "parts": self.problem.parts}


@dataclass(frozen=True)
class Variables(Step):
    """Which variable of the linear model stands for which arc."""

    type = "variables"
    arcs: Sequence[Arc]

    def data(self) -> Data:
        return {"arcs": [_ends(arc) for arc in self.arcs]}


@dataclass(frozen=True)
class Position:
    tree: Tree
    number: int
    bland: bool = False


@dataclass(frozen=True)
class TreeStep(Step):
    """An entering arc with none to leave proves a negative cycle."""

    type = "tree"
    position: Position
    enter: int | None = None
    leave: int | None = None
    repeats: int | None = None

    def data(self) -> Data:
        tree = self.position.tree
        enter, leave = (
            None if k is None else _ends(tree.arcs[k]) for k in (self.enter, self.leave)
        )
        return {
            "tree": [{**_ends(tree.arcs[k]), "flow": tree.flows[k]} for k in sorted(tree.basis)],
            "flows": flows_data(tree.problem.arcs, tree.flows),
            "potentials": {node: cost_text(y) for node, y in tree.potentials.items()},
            "objective": cost_text(tree.value),
            "pivot": enter and leave and {"enter": enter, "leave": leave},
            "cycle": None if self.enter is None else moves_data(tree.arcs, tree.cycle(self.enter)),
        }


@dataclass(frozen=True)
class Augmentation(Step):
    """`flows` are those before. No `amount` means that nothing limits the path."""

    type = "augmentation"
    problem: MaxFlowProblem
    number: int
    flows: Sequence[Q]
    path: Sequence[Move]
    amount: Q | None

    def data(self) -> Data:
        amount = "inf" if self.amount is None else self.amount
        return {"path": moves_data(self.problem.arcs, self.path), "amount": amount}


@dataclass(frozen=True)
class NoPath(Step):
    type = "labelling"
    problem: MaxFlowProblem
    flows: Sequence[Q]
    reached: Sequence[str]

    def data(self) -> Data:
        return {"reached": self.reached}


@dataclass(frozen=True, kw_only=True)
class NetworkResult(Result):
    """Flows and nodes are those of the balanced network.

    `cut` is the source side of a minimum cut, or nodes that cannot send all that they must.
    `ray` is a cycle or path that can take any amount.
    """

    problem: FlowProblem | MaxFlowProblem
    flows: Sequence[Q] | None = None
    potentials: Mapping[str, Q] | None = None
    cut: Sequence[str] | None = None
    ray: Sequence[int] | None = None
    unique: bool | None = None  # None where that is not known
    alternative: Sequence[Q] | None = None

    @property
    def arcs(self) -> Sequence[Arc]:
        return (
            self.problem.balanced if isinstance(self.problem, FlowProblem) else self.problem
        ).arcs

    @property
    def left_over(self) -> dict[str, Q]:
        """What a node keeps of its supply, or lacks of its demand."""
        real = set(self.problem.nodes)
        dummies = list(zip(self.arcs, self.flows or (), strict=False))[len(self.problem.arcs) :]
        return {a.tail if a.tail in real else a.head: flow for a, flow in dummies if flow}

    def brief(self) -> object:
        used = zip(self.problem.arcs, self.flows or (), strict=False)
        flows = ", ".join(f"{arc.name}: {flow}" for arc, flow in used if flow)
        if self.cut is None or isinstance(self.problem, FlowProblem):
            return flows
        cut = listed(arc.name for arc in self.arcs if arc.leaves(set(self.cut)))
        return listed([flows, (say.KEY_CUT(), ": ", cut or KEY_NOTHING())], "; ")

    def data(self) -> Data:
        data: dict[str, object] = {}
        if self.flows is not None:
            data["flows"] = flows_data(self.problem.arcs, self.flows)
        if isinstance(self.problem, FlowProblem) and self.left_over:
            data["unused_supply" if self.problem.surplus > 0 else "unmet_demand"] = self.left_over
        if self.potentials is not None:
            data["potentials"] = self.potentials
        if self.cut is not None:
            data["cut"] = self.cut
            data["cut_arcs"] = [_ends(arc) for arc in self.arcs if arc.leaves(set(self.cut))]
        if self.unique is not None:
            data["unique"] = self.unique
        if self.alternative:
            data["alternative"] = flows_data(self.problem.arcs, self.alternative)
        if self.ray is not None:
            key = "cycle" if isinstance(self.problem, FlowProblem) else "path"
            data[key] = [_ends(self.arcs[k]) for k in self.ray]
        return data
