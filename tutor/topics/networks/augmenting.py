"""Ford and Fulkerson's augmenting paths. The rule takes a shortest one, so it always ends.

A path may use an arc forwards while it has room, and backwards while it has flow. If none reaches
the sink, the nodes reached form a cut whose capacity equals the flow, so both are optimal. Of
equally short paths, the one that a breadth-first search finds first is taken. See Ahuja, Magnanti
and Orlin, Network Flows, on maximum flows.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from tutor.core.choice import Answer, Choice, Ending, Objection, Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ZERO, Q, total
from tutor.framework.options import MethodOptions
from tutor.topics.networks import messages as say
from tutor.topics.networks.problem import MaxFlowProblem
from tutor.topics.networks.steps import Augmentation, NetworkResult, NoPath, Statement
from tutor.topics.networks.tree import Move


class Fault(Objection):
    NO_ROOM = say.FAULT_NO_ROOM
    DEAD_END = say.FAULT_DEAD_END
    TOO_EARLY = say.FAULT_ENDING


class Residual:
    """Where more flow can go: along an arc that is not full, or against one that is not empty."""

    def __init__(self, problem: MaxFlowProblem, flows: Sequence[Q]) -> None:
        self.problem, self.flows = problem, flows
        self.moves: dict[str, dict[str, Move]] = {node: {} for node in problem.nodes}
        for k, arc in enumerate(problem.arcs):
            if flows[k] != arc.capacity:
                self.moves[arc.tail].setdefault(arc.head, (k, 1))
            if flows[k]:
                self.moves[arc.head].setdefault(arc.tail, (k, -1))

    def room(self, move: Move) -> Q | None:
        capacity, flow = self.problem.arcs[move[0]].capacity, self.flows[move[0]]
        if move[1] < 0:
            return flow
        return None if capacity is None else capacity - flow

    def search(self, walk: Sequence[str]) -> Mapping[str, str]:
        """Breadth first from the end of `walk`: each node reached, with the one before it."""
        before = dict(zip(walk, ["", *walk], strict=False))
        waiting = [walk[-1]]
        for node in waiting:
            for other in (other for other in self.moves[node] if other not in before):
                before[other] = node
                waiting.append(other)
        return before

    def shortest(self, walk: Sequence[str]) -> list[str] | None:
        """The shortest way to continue `walk` to the sink."""
        before, path = self.search(walk), [self.problem.sink]
        if path[0] not in before:
            return None
        while before[path[-1]]:
            path.append(before[path[-1]])
        return path[::-1]

    @property
    def value(self) -> Q:
        source, arcs = self.problem.source, self.problem.arcs
        pairs = zip(arcs, self.flows, strict=True)
        at_source = [(a, flow) for a, flow in pairs if (a.tail == source) != (a.head == source)]
        return total(flow if a.tail == source else -flow for a, flow in at_source)


@dataclass(frozen=True)
class NextNode(Choice):
    """`planned` is the rule's whole path that begins with `walk`, if there is any."""

    role = "node"
    residual: Residual
    walk: Sequence[str]
    planned: Sequence[str] | None

    @property
    def candidates(self) -> Sequence[Answer]:
        others = [node for node in self.residual.problem.nodes if node not in self.walk]
        return [*others, Ending.OPTIMAL] if len(self.walk) == 1 else [*others]

    @property
    def default(self) -> Answer:
        return self.planned[len(self.walk)] if self.planned else Ending.OPTIMAL

    def objection(self, answer: Answer) -> Fault | None:
        if isinstance(answer, Ending):
            return Fault.TOO_EARLY if self.planned else None
        if answer not in self.residual.moves[self.walk[-1]]:
            return Fault.NO_ROOM
        return None if self.residual.shortest([*self.walk, answer]) else Fault.DEAD_END


def _find_path(residual: Residual) -> Working[list[Move] | None]:
    walk, path = [residual.problem.source], []
    planned = residual.shortest(walk)
    while walk[-1] != residual.problem.sink:
        choice = NextNode(residual, walk, planned)
        if isinstance(node := (yield choice), Ending):
            return None
        path.append(residual.moves[walk[-1]][node])
        walk = [*walk, node]
        planned = planned if node == choice.default else residual.shortest(walk)
    return path


def read_off(residual: Residual) -> NetworkResult:
    """The result for a flow that no path can add to."""
    problem = residual.problem
    reached = residual.search([problem.source])
    return NetworkResult(
        kind=problem.kind,
        method="augmenting-paths",
        status="optimal",
        objective=residual.value,
        problem=problem,
        flows=residual.flows,
        cut=[node for node in problem.nodes if node in reached],
    )


def _endless_path(problem: MaxFlowProblem) -> list[Move]:
    """A path of arcs without a capacity. Others could be augmented for ever beside it."""
    closed = [a if a.capacity is None else replace(a, capacity=ZERO) for a in problem.arcs]
    residual = Residual(replace(problem, arcs=closed), [ZERO] * len(closed))
    nodes = residual.shortest([problem.source])
    return [residual.moves[a][b] for a, b in pairwise(nodes or ())]


def maximise(problem: MaxFlowProblem, budget: Budget) -> Working[NetworkResult]:
    residual, number = Residual(problem, [ZERO] * len(problem.arcs)), 0
    if endless := _endless_path(problem):
        yield Augmentation(problem, 1, residual.flows, endless, None)
        ray = [k for k, _ in endless]
        return replace(read_off(residual), status="unbounded", objective=None, cut=None, ray=ray)
    while path := (yield from _find_path(residual)):
        try:
            budget.spend()
        except LimitReached as limit:
            return replace(read_off(residual), status="limit", stopped=limit, cut=None)
        amount = min(room for move in path if (room := residual.room(move)) is not None)
        yield Augmentation(problem, number := number + 1, residual.flows, path, amount)
        flows = list(residual.flows)
        for k, sign in path:
            flows[k] += sign * amount
        residual = Residual(problem, flows)
    result = read_off(residual)
    yield NoPath(problem, residual.flows, result.cut or ())
    return result


def augmenting_paths(
    problem: MaxFlowProblem, options: MethodOptions, budget: Budget
) -> Working[NetworkResult]:
    yield Statement(problem)
    return (yield from maximise(problem, budget))
