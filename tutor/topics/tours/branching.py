"""Branch and bound on the assignment relaxation: branch on where a subtour is first left.

Every tour is an assignment, so the cheapest assignment is a lower bound. A tour must leave each
subtour somewhere, which gives one child for each of its cities. The subtour with the fewest arcs
is branched on; of equal ones, that with the lowest city. See Lawler and others (eds.), The
Traveling Salesman Problem, on branch and bound methods.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.core.choice import Answer, Choice, Objection, Working
from tutor.core.limits import Budget
from tutor.core.message import Phrase
from tutor.core.numbers import Q
from tutor.core.stepper import silently
from tutor.core.steps import Data, Step
from tutor.engines.grid import Grid
from tutor.engines.search.search import MAX_NODES, Children, Relaxed, Search
from tutor.engines.search.steps import Condition, Goal, Strategy
from tutor.framework import tie_messages as ties
from tutor.topics.assignment.hungarian import hungarian
from tutor.topics.assignment.matching import Costs, Matching, cheapest
from tutor.topics.tours.clock import Clock
from tutor.topics.tours.heuristics import fallback_tour
from tutor.topics.tours.obstacles import obstacles
from tutor.topics.tours.options import BranchingOptions
from tutor.topics.tours.problem import Arc, Network, Plan, Route
from tutor.topics.tours.steps import Statement, Tours, tours

METHOD = "branch-and-bound"
# Up to this size every node is solved as on paper, so `--matrices` breaks no tie differently.
BY_HAND = 8
_NODES_TIMES_CITIES = 1_000_000  # a node takes longer the more cities it has


@dataclass(frozen=True)
class Length(Goal):
    """The length f of a tour."""


@dataclass(frozen=True)
class Exit(Condition):
    """Of the subtour's cities, the one at `index` is the first whose arc leaves it."""

    network: Network
    subtour: Route
    index: int

    @property
    def city(self) -> int:
        return self.subtour[self.index]

    def bars(self, origin: int) -> list[int]:
        """Where `origin` may no longer go."""
        if origin == self.city:
            return sorted(self.subtour)
        earlier = origin in self.subtour[: self.index]
        return [j for j in self.network.places if earlier and j not in self.subtour]

    def imposed(self, costs: Costs) -> Costs:
        rows = list(costs)
        for i in self.subtour[: self.index + 1]:
            rows[i] = row = list(rows[i])
            for j in self.bars(i):
                row[j] = None
        return rows

    def newly_forbidden(self, costs: Costs) -> list[Arc]:
        origins = [self.city, *self.subtour[: self.index]]
        return [(i, j) for i in origins for j in self.bars(i) if costs[i][j] is not None]

    def __str__(self) -> str:
        return f"exit from {self.network.code(self.subtour)} at {self.network.numbers[self.city]}"


@dataclass(frozen=True)
class Assigned(Step):
    """A node's best assignment, as its cycles. There are none if no assignment exists."""

    type = "assignment"
    network: Network
    cycles: Plan

    def data(self) -> Data:
        n = self.network
        bound = n.length(*self.cycles) if self.cycles else None
        return {"cycles": list(map(n.numbered, self.cycles)), "bound": bound}


@dataclass(frozen=True)
class NodeMatrix(Step):
    """The matrix from which the Hungarian method starts."""

    type = "matrix"
    network: Network
    costs: Costs
    inherited: bool

    def data(self) -> Data:
        return {"matrix": self.costs}


@dataclass(frozen=True)
class WhichSubtour(Choice):
    """Any subtour will do; the shortest makes the fewest children."""

    role = "subtour"
    network: Network
    cycles: Plan

    @cached_property
    def by_code(self) -> dict[str, Route]:
        return {self.network.code(cycle): cycle for cycle in self.cycles}

    @property
    def shortest(self) -> Route:
        return min(self.cycles, key=len)

    @property
    def candidates(self) -> Sequence[Answer]:
        return list(self.by_code)

    @property
    def default(self) -> Answer:
        return self.network.code(self.shortest)

    def objection(self, answer: Answer) -> Objection | None:
        return None

    def other_names(self, candidate: str) -> Sequence[str]:
        n, cycle = self.network, self.by_code[candidate]
        numbers, names = list(map(str, n.numbered(cycle))), [n.names[i] for i in cycle]
        orders = [o for words in (numbers, names) for o in (words, [*words, words[0]])]
        return [*names, *(sign.join(order) for order in orders for sign in ("-", ",", " ", ", "))]

    def tie_rules(self) -> Sequence[Phrase]:
        sizes = [len(cycle) for cycle in self.cycles]
        return [ties.FIRST_SUBTOUR] if sizes.count(min(sizes)) > 1 else []


@dataclass(frozen=True)
class SubtourSplit(Step):
    type = "subtour"
    choice: WhichSubtour
    exits: Sequence[Exit]
    costs: Costs

    def data(self) -> Data:
        n = self.choice.network
        cases = [list(map(n.numbered, case.newly_forbidden(self.costs))) for case in self.exits]
        return {"cities": n.numbered(self.exits[0].subtour), "forbidden": cases}


@dataclass(frozen=True)
class Node:
    """Until it is relaxed, a node holds its parent's data and the `exit` still to be imposed."""

    costs: Costs
    matching: Matching | None = None
    exit: Exit | None = None
    cycles: Plan = ()


def _cycles(matching: Matching) -> Plan:
    following, cycles = dict(matching.pairs), []
    while following:
        cycle = [next(iter(following))]
        while (city := following.pop(cycle[-1])) != cycle[0]:
            cycle.append(city)
        cycles.append(tuple(cycle))
    return tuple(cycles)


@dataclass(frozen=True)
class Subtours:
    network: Network
    budget: Budget
    matrices: bool

    def relax(self, node: Node) -> Working[Relaxed[Node]]:
        n = self.network
        costs = node.exit.imposed(node.costs) if node.exit else node.costs
        if not (node.exit and node.matching):
            matching = yield from self._as_on_paper(costs, inherited=False)
        elif self.matrices or len(n.names) <= BY_HAND:
            reduced = node.exit.imposed(node.matching.matrix)
            matching = yield from self._as_on_paper(reduced, inherited=True)
        else:
            matching = cheapest(costs, node.matching)
        cycles = _cycles(matching) if matching else ()
        yield Assigned(n, cycles)
        bound: Q | None = n.length(*cycles) if cycles else None
        return Relaxed(Node(costs, matching, None, cycles), bound, len(cycles) == 1)

    def _as_on_paper(self, costs: Costs, inherited: bool) -> Working[Matching | None]:
        names = tuple(self.network.names)
        working = hungarian(costs, Grid(names, names), Clock(self.budget))
        if self.matrices:
            yield NodeMatrix(self.network, costs, inherited)
        matching = (yield from working) if self.matrices else silently(working)
        return matching if matching.complete else None

    def branch(self, node: Node) -> Working[Children[Node]]:
        choice = WhichSubtour(self.network, node.cycles)
        answer = yield choice
        subtour = choice.shortest if answer == choice.default else choice.by_code[str(answer)]
        exits = [Exit(self.network, subtour, index) for index in range(len(subtour))]
        yield SubtourSplit(choice, exits, node.costs)
        return [([case], Node(node.costs, node.matching, case)) for case in exits]


def search_for(
    network: Network, budget: Budget, order: Strategy = "best-bound", matrices: bool = False
) -> Working[Search[Node]]:
    subtours, goal = Subtours(network, budget, matrices), Length("f", -1, decimal=network.decimal)
    search = Search(subtours.relax, subtours.branch, goal, budget, order, letter="R", first=0)
    places = network.places
    search.most_nodes = min(MAX_NODES, _NODES_TIMES_CITIES // len(places))
    yield from search.run(Node([[network.distance(i, j) for j in places] for i in places]))
    return search


def branch_and_bound(network: Network, options: BranchingOptions, budget: Budget) -> Working[Tours]:
    order = options.search
    yield Statement(network)
    if found := obstacles(network):
        return replace(tours(network, METHOD, ()), obstacles=found)
    search = yield from search_for(network, budget, order, options.matrices)
    plan = search.best.state.cycles if search.best else ()
    if not search.stopped:
        return tours(network, METHOD, plan, "optimal")
    known = min(
        filter(None, (plan, fallback_tour(network))), key=lambda p: network.cost(p[0]), default=()
    )
    result = tours(network, METHOD, known, stopped=search.stopped)
    return replace(result, bound=search.bound, by_heuristic=known != plan)
