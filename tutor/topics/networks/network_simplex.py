"""The network simplex method, started from artificial arcs.

A basis is a spanning tree, whose potentials y give an arc the reduced cost c + y(tail) − y(head).
The arc that saves most per unit enters, flow moves round its cycle, and the arc with the least
room leaves. Ties go to the first arc in the file, artificial ones last. Once a tree recurs, the
first arc that saves enters. See Chvátal, Linear Programming, on the network simplex method.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.core.amounts import as_amount, at, large_enough
from tutor.core.choice import Answer, Choice, Ending, Objection, Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.message import Phrase
from tutor.core.numbers import Q
from tutor.engines.cycle_guard import CycleGuard
from tutor.framework import tie_messages as ties
from tutor.framework.options import MethodOptions
from tutor.topics.networks import messages as say
from tutor.topics.networks.problem import FlowProblem
from tutor.topics.networks.steps import NetworkResult, Position, Preparation, Statement, TreeStep
from tutor.topics.networks.tree import Tree


class Fault(Objection):
    IN_TREE = say.FAULT_IN_TREE
    NOT_IMPROVING = say.FAULT_NOT_IMPROVING
    WRONG_ENDING = say.FAULT_ENDING
    OFF_CYCLE = say.FAULT_OFF_CYCLE
    NOT_LEAST = say.FAULT_NOT_LEAST


@dataclass(frozen=True)
class ArcChoice(Choice):
    position: Position

    @property
    def tree(self) -> Tree:
        return self.position.tree

    def index(self, answer: Answer) -> int:
        return next(k for k, arc in enumerate(self.tree.arcs) if arc.name == answer)

    def names(self) -> list[Answer]:
        tree = self.tree
        return [
            a.name for k, a in enumerate(tree.arcs) if k in tree.basis or not tree.is_artificial(k)
        ]

    def other_names(self, candidate: str) -> Sequence[str]:
        arc = self.tree.arcs[self.index(candidate)]
        joints = ("", " ", ",", ", ", "-", " -> ", "→", " → ")
        return [arc.tail + joint + arc.head + "'" * arc.twin for joint in joints]


@dataclass(frozen=True)
class Entering(ArcChoice):
    role = "enter"

    @property
    def candidates(self) -> Sequence[Answer]:
        return [*self.names(), Ending.OPTIMAL, Ending.INFEASIBLE]

    @property
    def default(self) -> Answer:
        tree = self.tree
        if not tree.improving:
            return Ending.OPTIMAL if tree.feasible else Ending.INFEASIBLE
        steepest = min(tree.improving, key=tree.rates.__getitem__)
        return tree.arcs[tree.improving[0] if self.position.bland else steepest].name

    def objection(self, answer: Answer) -> Fault | None:
        if isinstance(answer, Ending):
            return None if answer == self.default else Fault.WRONG_ENDING
        if self.index(answer) in self.tree.basis:
            return Fault.IN_TREE
        return None if self.index(answer) in self.tree.improving else Fault.NOT_IMPROVING

    def tie_rules(self) -> Sequence[Phrase]:
        rates = [self.tree.rates[k] for k in self.tree.improving]
        return [ties.FIRST_ARC] if rates and rates.count(min(rates)) > 1 else []


@dataclass(frozen=True)
class Leaving(ArcChoice):
    role = "leave"
    enter: int

    @property
    def candidates(self) -> Sequence[Answer]:
        return [*self.names(), Ending.UNBOUNDED]

    @property
    def default(self) -> Answer:
        rooms = self.tree.rooms(self.enter)
        return (
            self.tree.arcs[min(sorted(rooms), key=rooms.__getitem__)].name
            if rooms
            else Ending.UNBOUNDED
        )

    def objection(self, answer: Answer) -> Fault | None:
        rooms = self.tree.rooms(self.enter)
        if isinstance(answer, Ending):
            return Fault.WRONG_ENDING if rooms else None
        if (k := self.index(answer)) not in dict(self.tree.cycle(self.enter)):
            return Fault.OFF_CYCLE
        return None if k in rooms and rooms[k] == min(rooms.values()) else Fault.NOT_LEAST

    def tie_rules(self) -> Sequence[Phrase]:
        rooms = list(self.tree.rooms(self.enter).values())
        return [ties.FIRST_ARC] if rooms and rooms.count(min(rooms)) > 1 else []


def _pivots(tree: Tree, budget: Budget) -> Working[tuple[TreeStep, LimitReached | None]]:
    """The last step is returned, and not yet shown."""
    position, guard = Position(tree, 1), CycleGuard()
    while True:
        tree = position.tree
        repeats = None if position.bland else guard.repeats(tree.basis, tree.value, position.number)
        if repeats:
            position = replace(position, bland=True)
        entering = Entering(position)
        if isinstance(answer := (yield entering), Ending):
            return TreeStep(position), None
        enter = entering.index(answer)
        if isinstance(answer := (yield Leaving(position, enter)), Ending):
            return TreeStep(position, enter), None
        try:
            budget.spend()
        except LimitReached as limit:
            return TreeStep(position), limit
        yield TreeStep(position, enter, leave := entering.index(answer), repeats)
        position = Position(tree.pivot(enter, leave), position.number + 1, position.bland)


def transship(problem: FlowProblem, budget: Budget) -> Working[NetworkResult]:
    last, stopped = yield from _pivots(Tree.artificial(problem.balanced), budget)
    yield last
    tree, nodes = last.position.tree, problem.balanced.nodes
    result = NetworkResult(
        kind=problem.kind,
        method="network-simplex",
        status="limit",
        stopped=stopped,
        problem=problem,
    )
    if not isinstance(tree.value, Q):
        cut = [node for node in nodes if as_amount(tree.potentials[node]).m < 0]
        return result if stopped else replace(result, status="infeasible", cut=cut)
    result = replace(result, flows=tree.flows[: len(result.arcs)])
    if last.enter is not None:
        return replace(result, status="unbounded", ray=[k for k, _ in tree.cycle(last.enter)])
    if stopped:
        return replace(result, objective=tree.value)
    m = large_enough(list(tree.rates.values()))
    y = {node: at(tree.potentials[node] - tree.potentials[nodes[0]], m) for node in nodes}
    return replace(result, status="optimal", objective=tree.value, potentials=y)


def stated(problem: FlowProblem) -> Working[None]:
    yield Statement(problem)
    if problem.surplus or len(problem.parts) > 1:
        yield Preparation(problem)


def network_simplex(
    problem: FlowProblem, options: MethodOptions, budget: Budget
) -> Working[NetworkResult]:
    yield from stated(problem)
    return (yield from transship(problem, budget))
