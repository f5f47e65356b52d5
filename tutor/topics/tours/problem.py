"""Places and the distances between them; for vehicle routing, demands and limits too."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from tutor.core.errors import Notice
from tutor.core.numbers import ONE, ZERO, Q, finite_decimal, total

MAX_PLACES = 2_000

Arc = tuple[int, int]
Route = tuple[int, ...]  # begins at the depot or first city; the way back is understood
Plan = tuple[Route, ...]
Position = tuple[Q, ...]
Costs = Sequence[Sequence[int | None]]


class TimeWindow(NamedTuple):
    """When service may begin. The depot's bounds the start and the return of a tour."""

    opens: Q
    closes: Q | None

    def is_missed_at(self, time: Q) -> bool:
        return self.closes is not None and time > self.closes


@dataclass(frozen=True)
class Metric:
    """How distances follow from coordinates: one of TSPLIB's rules, and the decimals kept."""

    rule: str = "EUC"
    places: int = 0


@dataclass(frozen=True, eq=False)
class Network:
    """`costs` counts in multiples of `unit`. None is a missing arc, as on the diagonal.

    Place 0 is the depot. `numbers` are the places' numbers in JSON and in options.
    """

    kind: str
    names: Sequence[str]
    numbers: Sequence[int]
    costs: Costs
    unit: Q = ONE
    points: Sequence[Position] = ()
    metric: Metric | None = None
    demands: Sequence[Q] = ()
    capacity: Q | None = None
    max_length: Q | None = None
    warnings: Sequence[Notice] = ()
    max_stops: int | None = None
    vehicles: int | None = None
    service_times: Sequence[Q] = ()
    time_windows: Sequence[TimeWindow] = ()

    @property
    def places(self) -> range:
        return range(len(self.names))

    @cached_property
    def symmetric(self) -> bool:
        columns = zip(*self.costs, strict=True)
        return all(tuple(row) == column for row, column in zip(self.costs, columns, strict=True))

    @cached_property
    def complete(self) -> bool:
        return all(row.count(None) == 1 for row in self.costs)

    @cached_property
    def decimal(self) -> bool:
        """Whether every length can be written with a point."""
        return finite_decimal(self.unit) is not None

    @cached_property
    def barred(self) -> int:
        """More than any plan costs that uses no missing arc."""
        return (
            2 * len(self.names) * max(max(filter(None, row), default=0) for row in self.costs) + 1
        )

    @cached_property
    def priced(self) -> Sequence[Sequence[int]]:
        """The costs for the heuristics: a missing arc is `barred`, and staying put is free."""
        barred = self.barred
        rows = [[barred if cost is None else cost for cost in row] for row in self.costs]
        for i in self.places:
            rows[i][i] = 0
        return rows

    def distance(self, i: int, j: int) -> Q | None:
        cost = self.costs[i][j]
        return None if cost is None else cost * self.unit

    def cost(self, route: Route) -> int:
        d = self.priced
        return sum(d[i][j] for i, j in arcs(route))

    def length(self, *routes: Route) -> Q:
        return sum(map(self.cost, routes)) * self.unit

    def load(self, places: Iterable[int]) -> Q:
        return total(self.demands[i] for i in places)

    def too_long(self, cost: int) -> bool:
        return cost >= self.barred or (
            self.max_length is not None and cost * self.unit > self.max_length
        )

    def too_many_stops(self, customers: int) -> bool:
        return self.max_stops is not None and customers > self.max_stops

    def too_many_tours(self, plan: Plan) -> bool:
        return self.vehicles is not None and len(plan) > self.vehicles

    def service_time(self, place: int) -> Q:
        return self.service_times[place] if self.service_times else ZERO

    def numbered(self, places: Iterable[int]) -> list[int]:
        return [self.numbers[i] for i in places]

    def code(self, *routes: Route) -> str:
        """Routes as they are typed: 1-3-2, or 0-1-2/0-3."""
        return "/".join("-".join(map(str, self.numbered(route))) for route in routes)


def arcs(route: Route) -> list[Arc]:
    return list(zip(route, (*route[1:], route[0]), strict=True)) if len(route) > 1 else []


def beginning_at(route: Route, place: int) -> Route:
    at = route.index(place)
    return route[at:] + route[:at]
