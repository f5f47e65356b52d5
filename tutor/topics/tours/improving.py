"""Local search: take the best exchange of a neighbourhood for as long as one gains.

An exchange gains the length of the edges taken out less that of the edges put in, and must keep
the vehicles' limits. Of equal gains the first along the tour is taken. The end is a local
optimum only. See Aarts and Lenstra (eds.), Local Search in Combinatorial Optimization, on the
traveling salesman problem.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from heapq import nlargest
from itertools import combinations, islice

from tutor.core.choice import Answer, Choice, Objection, Working
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.steps import Data, Step
from tutor.topics.tours import neighborhoods
from tutor.topics.tours.limits import broken_limit
from tutor.topics.tours.problem import Arc, Network, Plan, arcs
from tutor.topics.tours.steps import Fault, plan_data

WITHIN_A_TOUR = ("2-opt", "3-opt", "or-opt")
BETWEEN_TOURS = ("2-opt-star", "interchange")
NONE = "none"
_OFFERED, _GAINING_OFFERED, _MOST_LOOKED_AT = 5, 3, 3_000


@dataclass(frozen=True)
class Move:
    """The routes `old` become `new`. A route that is only the depot has been emptied."""

    network: Network
    old: Plan
    new: Plan
    units: int

    @property
    def gain(self) -> Q:
        return self.units * self.network.unit

    @property
    def code(self) -> str:
        return self.network.code(*self.new)

    def _edges(self, plan: Plan) -> Counter[Arc]:
        edges = (arc for route in plan for arc in arcs(route))
        return Counter((min(e), max(e)) if self.network.symmetric else e for e in edges)

    @cached_property
    def edges(self) -> tuple[tuple[Arc, ...], tuple[Arc, ...]]:
        """Those out and those in. Where directions differ in cost, a reversed arc is both."""
        old, new = self._edges(self.old), self._edges(self.new)
        return tuple(sorted((old - new).elements())), tuple(sorted((new - old).elements()))

    def applied(self, plan: Plan) -> Plan:
        changed = dict(zip(self.old, self.new, strict=True))
        return tuple(new for route in plan if len(new := changed.get(route, route)) > 1)


@dataclass(frozen=True)
class Neighborhood:
    """`size` is λ, or the number of places that Or-opt moves."""

    network: Network
    name: str
    size: int

    def groups(self, plan: Plan) -> Iterator[Plan]:
        return combinations(plan, 1 if self.name in WITHIN_A_TOUR else 2)

    def found(self, old: Plan, least: int, budget: Budget) -> neighborhoods.Found:
        n, tick = self.network, budget.check_time
        match self.name:
            case "2-opt":
                return neighborhoods.two_opt(n, old[0], least, tick)
            case "3-opt":
                return neighborhoods.three_opt(n, old[0], least, tick)
            case "or-opt":
                return neighborhoods.or_opt(n, old[0], least, tick, self.size)
            case "2-opt-star":
                return neighborhoods.two_opt_star(n, old[0], old[1], least)
        return neighborhoods.interchange(n, old[0], old[1], least, tick, self.size)

    def allows(self, new: Plan) -> bool:
        return not any(broken_limit(self.network, route) for route in new)

    def best(self, old: Plan, budget: Budget) -> Move | None:
        best = None
        for gain, new in self.found(old, 0, budget):
            if (best is None or gain > best.units) and self.allows(new):
                best = Move(self.network, old, new, gain)
        return best


@dataclass(frozen=True)
class Improving(Step):
    """A neighbourhood's turn begins."""

    type = "neighborhood"
    network: Network
    name: str
    swap: int
    again: bool

    def data(self) -> Data:
        return {"name": self.name}


@dataclass(frozen=True)
class Exchange(Step):
    type = "exchange"
    number: int
    neighborhood: Neighborhood
    move: Move
    plan: Plan

    def data(self) -> Data:
        n = self.move.network
        removed, added = ([n.numbered(edge) for edge in edges] for edges in self.move.edges)
        change = {"method": self.neighborhood.name, "out": removed, "in": added}
        result = {**plan_data(n, self.plan), "length": n.length(*self.plan)}
        return {**change, "gain": self.move.gain, **result}


@dataclass(frozen=True)
class LocalOptimum(Step):
    type = "no-gain"
    name: str

    def data(self) -> Data:
        return {"name": self.name}


@dataclass(frozen=True)
class NextExchange(Choice):
    """There are far too many exchanges to list, so a few are offered, with and without a gain."""

    role = "exchange"
    neighborhood: Neighborhood
    plan: Plan
    best: Move | None

    @cached_property
    def offered(self) -> dict[str, Move]:
        hood, n = self.neighborhood, self.neighborhood.network
        least = -2 * max(n.priced[i][j] for route in self.plan for i, j in arcs(route))
        found = (
            Move(n, old, new, gain)
            for old in hood.groups(self.plan)
            for gain, new in hood.found(old, least, Budget())
            if hood.allows(new)
        )
        distinct = {self.best.edges: self.best} if self.best else {}
        for move in nlargest(200, islice(found, _MOST_LOOKED_AT), key=lambda move: move.units):
            if move.edges[0]:
                distinct.setdefault(move.edges, move)
        gaining = [move for move in distinct.values() if move.units > 0][:_GAINING_OFFERED]
        moves = [*gaining, *(move for move in distinct.values() if move.units <= 0)][:_OFFERED]
        return {move.code: move for move in sorted(moves, key=lambda move: move.edges)}

    @property
    def candidates(self) -> Sequence[Answer]:
        return [*self.offered, NONE]

    @property
    def default(self) -> Answer:
        return self.best.code if self.best else NONE

    def objection(self, answer: Answer) -> Objection | None:
        if answer == NONE:
            return Fault.OVERLOOKED if self.best else None
        return None if self.offered[str(answer)].units > 0 else Fault.NO_GAIN

    def letter(self, candidate: str) -> str:
        return chr(ord("a") + list(self.offered).index(candidate))

    def other_names(self, candidate: str) -> Sequence[str]:
        return ("keiner", "keine", "no") if candidate == NONE else (self.letter(candidate),)


@dataclass
class LocalSearch:
    """`plan` is always the best so far, also after a limit has stopped the search."""

    network: Network
    plan: Plan
    budget: Budget
    swap: int = 2
    exchanges: int = 0
    _known: dict[tuple[Neighborhood, Plan], Move | None] = field(default_factory=dict)

    def improve(self, names: Sequence[str]) -> Working[None]:
        """The neighbourhoods take turns until none of them gains."""
        turn, idle = 0, 0
        while idle < len(names):
            name, before = names[turn % len(names)], self.exchanges
            yield Improving(self.network, name, self.swap, again=turn >= len(names))
            while (yield from self._exchange(name)):
                pass
            yield LocalOptimum(name)
            turn, idle = turn + 1, idle + 1 if self.exchanges == before else 1

    def _exchange(self, name: str) -> Working[bool]:
        for size in (3, 2, 1) if name == "or-opt" else (self.swap,):
            hood = Neighborhood(self.network, name, size)
            if move := self._best(hood):
                self.budget.spend()
                break
        choice = NextExchange(hood, self.plan, move)
        if (answer := (yield choice)) != choice.default:
            move = choice.offered[str(answer)]
        if move:
            self.plan, self.exchanges = move.applied(self.plan), self.exchanges + 1
            yield Exchange(self.exchanges, hood, move, self.plan)
        return move is not None

    def _best(self, hood: Neighborhood) -> Move | None:
        """An exchange changes two routes at most, so the others need no second look."""
        moves = []
        for old in hood.groups(self.plan):
            if (hood, old) not in self._known:
                self.budget.check_time()
                self._known[hood, old] = hood.best(old, self.budget)
            moves.append(self._known[hood, old])
        return max(filter(None, moves), key=lambda move: move.units, default=None)
