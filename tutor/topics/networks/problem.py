"""Transshipment and maximum-flow problems."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tutor.core.errors import Notice
from tutor.core.numbers import ONE, ZERO, Q, combine, total
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable


@dataclass(frozen=True)
class Arc:
    """No capacity means an infinite one. `twin` counts the earlier arcs between the same nodes."""

    tail: str
    head: str
    cost: Q = ZERO
    capacity: Q | None = None
    twin: int = 0

    @property
    def name(self) -> str:
        return f"{self.tail}->{self.head}" + "'" * self.twin

    def leaves(self, nodes: Collection[str]) -> bool:
        return self.tail in nodes and self.head not in nodes


def unused_name(name: str, taken: Collection[str]) -> str:
    return unused_name(name + "*", taken) if name in taken else name


@dataclass(frozen=True)
class FlowProblem:
    """`supply` has every node, in order. `dummy` is the node that was added for balance."""

    supply: Mapping[str, Q]
    arcs: Sequence[Arc]
    dummy: str | None = None
    warnings: Sequence[Notice] = field(default=(), compare=False)
    kind = "flow"

    @property
    def nodes(self) -> list[str]:
        return list(self.supply)

    @property
    def surplus(self) -> Q:
        return total(self.supply.values())

    @cached_property
    def balanced(self) -> "FlowProblem":
        """A node can keep no more than its own supply, and lack no more than its own demand."""
        if not (surplus := self.surplus):
            return self
        dummy = unused_name("D", self.supply)
        extra = [
            Arc(node, dummy, ZERO, a) if surplus > 0 else Arc(dummy, node, ZERO, -a)
            for node, a in self.supply.items()
            if a * surplus > 0
        ]
        return FlowProblem({**self.supply, dummy: -surplus}, [*self.arcs, *extra], dummy)

    @property
    def parts(self) -> list[list[str]]:
        """The groups of nodes that arcs connect."""
        neighbours: dict[str, list[str]] = {node: [] for node in self.supply}
        for arc in self.arcs:
            neighbours[arc.tail].append(arc.head)
            neighbours[arc.head].append(arc.tail)
        parts = []
        while neighbours:
            parts.append([next(iter(neighbours))])
            for node in parts[-1]:
                parts[-1] += neighbours.pop(node, ())
        return [list(dict.fromkeys(part)) for part in parts]


@dataclass(frozen=True)
class MaxFlowProblem:
    nodes: Sequence[str]
    source: str
    sink: str
    arcs: Sequence[Arc]
    warnings: Sequence[Notice] = field(default=(), compare=False)
    kind = "max-flow"


def variable(index: int) -> str:
    return f"x{index + 1}"


def _net_outflow(nodes: Sequence[str], arcs: Sequence[Arc]) -> dict[str, dict[str, Q]]:
    parts: dict[str, list[tuple[Q, Mapping[str, Q]]]] = {node: [] for node in nodes}
    for k, arc in enumerate(arcs):
        parts[arc.tail].append((ONE, {variable(k): ONE}))
        parts[arc.head].append((-ONE, {variable(k): ONE}))
    return {node: combine(terms) for node, terms in parts.items()}


def as_linear(problem: FlowProblem | MaxFlowProblem) -> LinearProblem:
    """One variable per arc, in order, and one equation per node, named after it."""
    network = problem.balanced if isinstance(problem, FlowProblem) else problem
    rows = _net_outflow(network.nodes, network.arcs)
    variables = tuple(Variable(variable(k), upper=a.capacity) for k, a in enumerate(network.arcs))
    if isinstance(network, FlowProblem):
        costs = {variable(k): arc.cost for k, arc in enumerate(network.arcs) if arc.cost}
        balance = (Constraint.of(node, rows[node], "=", a) for node, a in network.supply.items())
        return LinearProblem("min", costs, variables, tuple(balance))
    inner = (node for node in network.nodes if node not in (network.source, network.sink))
    passing = tuple(Constraint.of(node, rows[node], "=", ZERO) for node in inner)
    return LinearProblem("max", rows[network.source], variables, passing)
