"""The sweep: cluster the customers by their angle round the depot, then order each cluster.

Customers join a tour anticlockwise until one does not fit, who opens the next tour. Equal angles
keep the order of the file. The method is Gillett and Miller's. See Toth and Vigo (eds.), The
Vehicle Routing Problem, on heuristics for the capacitated problem.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations
from math import atan2, degrees

from tutor.core.choice import Answer, Choice, Objection, Working
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.stepper import silently
from tutor.core.steps import Data, Step
from tutor.topics.tours.clock import Clock
from tutor.topics.tours.distances import on_the_map
from tutor.topics.tours.improving import LocalSearch
from tutor.topics.tours.limits import broken_limit, cheapest_insertion, shortest_punctual
from tutor.topics.tours.problem import Network, Plan, Route
from tutor.topics.tours.steps import Fault

MOST_ENUMERATED = 7  # customers, whose orders are all tried


@dataclass(frozen=True)
class Angles(Step):
    """The customers in the order of the sweep, with their angles in degrees."""

    type = "angles"
    network: Network
    order: Sequence[int]
    angles: Sequence[float]
    first: int | None

    def data(self) -> Data:
        angles = [round(angle, 6) for angle in self.angles]
        return {"order": self.network.numbered(self.order), "angles": angles}


@dataclass(frozen=True)
class Swept(Step):
    """The ray meets a customer while tour `number` carries `load`; with it, that would `cost`.

    `route` is the tour with this customer, in its best order if that had to be found.
    """

    type = "sweep"
    network: Network
    customer: int
    number: int
    load: Q
    cost: int | None
    route: Route

    @property
    def loaded(self) -> Q:
        return self.load + self.network.demands[self.customer]

    @property
    def too_heavy(self) -> bool:
        return self.network.capacity is not None and self.loaded > self.network.capacity

    @property
    def too_many_stops(self) -> bool:
        return self.network.too_many_stops(len(self.route) - 1)

    @property
    def joins(self) -> bool:
        if self.cost is None:
            return not (self.too_heavy or self.too_many_stops)
        return not broken_limit(self.network, self.route)

    @property
    def tour(self) -> int:
        return self.number if self.joins else self.number + 1

    def data(self) -> Data:
        return {"customer": self.network.numbers[self.customer], "tour": self.tour}


@dataclass(frozen=True)
class MayJoin(Choice):
    swept: Swept

    @property
    def candidates(self) -> Sequence[Answer]:
        return "join", "new"

    @property
    def default(self) -> Answer:
        return "join" if self.swept.joins else "new"

    def objection(self, answer: Answer) -> Objection | None:
        return None if answer == self.default else Fault.CLUSTER

    def other_names(self, candidate: str) -> Sequence[str]:
        return ("y", "j") if candidate == "join" else ("n",)


def angles(network: Network, first: int | None, rank: Sequence[int] = ()) -> Angles:
    """Directions are compared exactly, as points on the square |x| + |y| = 1.

    Customers in one direction come in the order of the file, or by their `rank`.
    """
    (x0, y0), *others = on_the_map(network)
    turn, angle = {}, {}
    for i, (x, y) in enumerate(others, 1):
        size = abs(x - x0) + abs(y - y0)
        right, up = ((x - x0) / size, (y - y0) / size) if size else (ONE, ZERO)
        if right < 0:
            turn[i] = 2 - up
        else:
            turn[i] = up if up >= 0 else 4 + up
        angle[i] = degrees(atan2(float(up), float(right)))
    zero, offset = (ZERO, 0.0) if first is None else (turn[first], angle[first])
    order = sorted(
        turn, key=lambda i: (turn[i] < zero, turn[i], i != first, rank[i] if rank else i)
    )
    return Angles(network, order, [(angle[i] - offset) % 360 for i in order], first)


class Sweep:
    """Until the ray reaches a customer, `plan` gives it a tour of its own."""

    def __init__(self, network: Network, first: int | None, rank: Sequence[int] = ()) -> None:
        self.network = network
        self._angles = angles(network, first, rank)
        self._routes: list[Route] = []

    @property
    def plan(self) -> Plan:
        swept = sum(len(route) - 1 for route in self._routes)
        return (*self._routes, *((0, i) for i in self._angles.order[swept:]))

    def run(self, budget: Budget) -> Working[None]:
        n, routes = self.network, self._routes
        yield self._angles
        # The order matters before the cluster is full only where a tour can be too long or late.
        measured = n.max_length is not None or not n.complete or bool(n.time_windows)
        for customer in self._angles.order:
            budget.spend()
            route = (*(routes[-1] if routes else (0,)), customer)
            step = Swept(n, customer, len(routes) or 1, n.load(route[:-1]), None, route)
            if measured and step.joins:
                route = self._ordered(route, budget)
                step = Swept(n, customer, step.number, step.load, n.cost(route), route)
            if routes:
                yield MayJoin(step)
            yield step
            if step.joins:
                routes[-1:] = [route]
            else:
                routes.append((0, customer))
        for k in () if measured else range(len(routes)):
            routes[k] = self._ordered(routes[k], budget)

    def _ordered(self, route: Route, budget: Budget) -> Route:
        """The shortest order that keeps the windows, or a late one if none is found."""
        n = self.network
        budget.check_time()
        if len(route) - 1 <= MOST_ENUMERATED:
            punctual = shortest_punctual(n, route) if n.time_windows else None
            return punctual or min(((0, *order) for order in permutations(route[1:])), key=n.cost)
        if n.time_windows:
            if not (found := cheapest_insertion(n, route[:-1], route[-1])):
                return route
            route = found[1]
        search = LocalSearch(n, (route,), Clock(budget))
        silently(search.improve(["2-opt", "or-opt"]))
        return search.plan[0]
