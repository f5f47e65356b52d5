"""Nearest neighbour. Where missing arcs lead into a dead end, it goes back a city.

The tour goes on to the nearest city not yet visited; of equally near ones, to the first. See
Lawler and others (eds.), The Traveling Salesman Problem, on the empirical analysis of heuristics.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.choice import Answer, Choice, Objection, Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.message import Phrase
from tutor.core.steps import Data, Step
from tutor.framework import tie_messages as ties
from tutor.topics.tours.problem import Network, Route
from tutor.topics.tours.steps import Fault

MAX_DEAD_ENDS = 20_000


@dataclass(frozen=True)
class FirstCity(Step):
    type = "first-city"
    network: Network
    city: int

    def data(self) -> Data:
        return {"city": self.network.numbers[self.city]}


@dataclass(frozen=True)
class NextCity(Choice):
    """`options` are the cities still open from the end of `path`, nearest first."""

    role = "city"
    network: Network
    path: Route
    options: Sequence[int]

    @property
    def candidates(self) -> Sequence[Answer]:
        return self.network.names

    @property
    def default(self) -> Answer:
        return self.network.names[self.options[0]]

    def objection(self, answer: Answer) -> Objection | None:
        city, costs = self.network.names.index(answer), self.network.costs[self.path[-1]]
        fine = city in self.options and costs[city] == costs[self.options[0]]
        return None if fine else Fault.NOT_NEAREST

    def other_names(self, candidate: str) -> Sequence[str]:
        return [str(self.network.numbers[self.network.names.index(candidate)])]

    def tie_rules(self) -> Sequence[Phrase]:
        costs = [self.network.costs[self.path[-1]][city] for city in self.options]
        return [ties.FIRST_CITY] if costs.count(costs[0]) > 1 else []


@dataclass(frozen=True)
class Leg(Step):
    """From `origin` on to `city`; or back to it, if there are no `options`."""

    type = "leg"
    network: Network
    origin: int
    city: int
    options: Sequence[int]
    home: bool = False  # the leg that closes the tour

    def data(self) -> Data:
        origin, city = self.network.numbered((self.origin, self.city))
        distance = self.network.distance(self.origin, self.city) if self.options else None
        return {"from": origin, "to": city, "distance": distance, "back": not self.options}


def _open_from(network: Network, path: Sequence[int]) -> list[int]:
    costs, seen = network.costs[path[-1]], set(path)
    cities = [j for j in network.places if j not in seen and costs[j] is not None]
    return sorted(cities, key=network.priced[path[-1]].__getitem__)


def nearest_neighbor(network: Network, first: int, budget: Budget) -> Working[Route | None]:
    """A tour, or None if every path from `first` ends in a dead end."""
    yield FirstCity(network, first)
    path, dead_ends = [first], 0
    untried = [_open_from(network, path)]
    while len(path) < len(network.names) or network.costs[path[-1]][first] is None:
        if options := untried[-1]:
            budget.spend()
            city = options[0]
            if len(options) > 1:
                city = network.names.index((yield NextCity(network, tuple(path), options)))
            yield Leg(network, path[-1], city, options)
            untried[-1] = [j for j in options if j != city]
            path.append(city)
            untried.append(_open_from(network, path))
            continue
        if len(path) == 1:
            return None
        dead_ends += 1
        if budget.limit is None and dead_ends > MAX_DEAD_ENDS:
            raise LimitReached("nodes", MAX_DEAD_ENDS)
        untried.pop()
        yield Leg(network, path.pop(), path[-1], ())
    yield Leg(network, path[-1], first, (first,), home=True)
    return tuple(path)
