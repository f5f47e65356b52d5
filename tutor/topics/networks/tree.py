"""A basis of the network simplex: a spanning tree, with every other arc empty or full.

Arcs are known by their index. Artificial arcs to and from an extra root come last and cost M.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.core.amounts import Cost, M, as_amount
from tutor.core.numbers import ZERO, Q
from tutor.engines.spanning_tree import SpanningTree
from tutor.topics.networks.problem import Arc, FlowProblem, unused_name

Move = tuple[int, int]  # an arc, and 1 if its flow grows or −1 if it shrinks


@dataclass(frozen=True)
class Tree:
    problem: FlowProblem
    root: str
    arcs: Sequence[Arc]
    flows: Sequence[Q]
    basis: frozenset[int]

    @classmethod
    def artificial(cls, problem: FlowProblem) -> "Tree":
        root, count = unused_name("0", problem.supply), len(problem.arcs)
        star = [Arc(n, root) if a > 0 else Arc(root, n) for n, a in problem.supply.items()]
        flows = [*[ZERO] * count, *map(abs, problem.supply.values())]
        return cls(
            problem, root, [*problem.arcs, *star], flows, frozenset(range(count, len(flows)))
        )

    def is_artificial(self, k: int) -> bool:
        return k >= len(self.problem.arcs)

    def cost(self, k: int) -> Cost:
        return M if self.is_artificial(k) else self.arcs[k].cost

    @cached_property
    def value(self) -> Cost:
        value: Cost = ZERO
        for k, flow in enumerate(self.flows):
            value = value + self.cost(k) * flow if flow else value
        return value

    @property
    def feasible(self) -> bool:
        return not as_amount(self.value).m

    @cached_property
    def spanning(self) -> SpanningTree[str, int]:
        ends = {k: (self.arcs[k].tail, self.arcs[k].head) for k in sorted(self.basis)}
        return SpanningTree(self.root, ends)

    @cached_property
    def potentials(self) -> Mapping[str, Cost]:
        return self.spanning.potentials(self.cost)

    def reduced_cost(self, k: int) -> Cost:
        arc = self.arcs[k]
        return self.cost(k) + self.potentials[arc.tail] - self.potentials[arc.head]

    def direction(self, k: int) -> int:
        """The only way that an arc outside the tree can change."""
        return -1 if self.flows[k] else 1

    @cached_property
    def rates(self) -> Mapping[int, Cost]:
        """Per arc that could enter, the change in cost for one unit. Artificials never return."""
        outside = (k for k, a in enumerate(self.problem.arcs) if a.capacity != 0)
        reduced = {k: self.reduced_cost(k) for k in outside if k not in self.basis}
        return {k: -cost if self.flows[k] else cost for k, cost in reduced.items()}

    @cached_property
    def improving(self) -> list[int]:
        """While artificial arcs carry flow, only what saves a multiple of M counts."""
        if self.feasible:
            return [k for k, rate in self.rates.items() if rate < ZERO]
        return [k for k, rate in self.rates.items() if as_amount(rate).m < 0]

    def cycle(self, enter: int) -> list[Move]:
        """The arcs round the cycle that `enter` closes, in the direction of the change."""
        arc, direction = self.arcs[enter], self.direction(enter)
        start, end = (arc.tail, arc.head) if direction > 0 else (arc.head, arc.tail)
        return [(enter, direction), *self.spanning.path(end, start)]

    def rooms(self, enter: int) -> dict[int, Q]:
        """How far each arc of the cycle can go. Those without a limit are left out."""
        rooms = {}
        for k, sign in self.cycle(enter):
            capacity = self.arcs[k].capacity
            if sign < 0:
                rooms[k] = self.flows[k]
            elif capacity is not None:
                rooms[k] = capacity - self.flows[k]
        return rooms

    def pivot(self, enter: int, leave: int) -> "Tree":
        flows, delta = list(self.flows), self.rooms(enter)[leave]
        for k, sign in self.cycle(enter):
            flows[k] += sign * delta
        return replace(self, flows=flows, basis=(self.basis | {enter}) - {leave})
