"""Clarke and Wright's savings: from one tour per customer, merge where that saves most.

Joining a tour that ends in i to one that begins in j saves t(i,0) + t(0,j) − t(i,j). The positive
savings are tried in falling order; equal ones by i, then j. A joined tour that misses a time
window is tried in reverse, if distances are symmetric. See Toth and Vigo (eds.), The Vehicle
Routing Problem, on heuristics for the capacitated problem.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from tutor.core.choice import Answer, Choice, Objection, Working
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.steps import Data, Step
from tutor.topics.tours.limits import first_late
from tutor.topics.tours.problem import Network, Plan, Route
from tutor.topics.tours.steps import Fault

Verdict = Literal["merged", "same-tour", "inner", "capacity", "length", "stops", "window"]
REASONS: tuple[Verdict, ...] = ("same-tour", "inner", "capacity", "length", "stops", "window")
_OTHER_WORDS = {
    "same-tour": ("same", "gleiche Tour", "dieselbe Tour"),
    "capacity": ("load", "Ladung"),
    "window": ("time", "late", "Zeit", "zu spät"),
}
Saving = tuple[int, int, int]  # minus the saving, i and j, so that they sort


class Tour(NamedTuple):
    customers: Route
    load: Q
    cost: int


@dataclass(frozen=True)
class SavingsList(Step):
    type = "savings"
    network: Network
    savings: Sequence[Saving]

    def data(self) -> Data:
        n = self.network
        return {
            "savings": [
                {"pair": n.numbered(pair), "saving": -minus * n.unit}
                for minus, *pair in self.savings
            ]
        }


@dataclass(frozen=True)
class Merge(Step):
    """One saving's turn. `one` is the tour of i, and `other` that of j."""

    type = "merge"
    network: Network
    i: int
    j: int
    units: int
    one: Tour
    other: Tour

    @property
    def inner(self) -> list[int]:
        """Those of i and j that do not stand where the tours would be joined."""
        one, other, turnable = self.one.customers, self.other.customers, self.network.symmetric
        sides = ((self.i, one[-1], one[0]), (self.j, other[0], other[-1]))
        return [x for x, near, far in sides if x != near and not (turnable and x == far)]

    @property
    def load(self) -> Q:
        return self.one.load + self.other.load

    @property
    def cost(self) -> int:
        return self.one.cost + self.other.cost - self.units

    @property
    def stops(self) -> int:
        return len(self.one.customers) + len(self.other.customers)

    @property
    def directions(self) -> list[Route]:
        """The joined tour from the depot, and then its reverse if that is as long."""
        one, other = self.one.customers, self.other.customers
        one = one if one[-1] == self.i else one[::-1]
        joined = one + (other if other[0] == self.j else other[::-1])
        return [(0, *joined), (0, *joined[::-1])] if self.network.symmetric else [(0, *joined)]

    @cached_property
    def _punctual(self) -> Route | None:
        return next((r for r in self.directions if not first_late(self.network, r)), None)

    def fails(self, reason: Answer) -> bool:
        n = self.network
        if reason == "same-tour" or self.one is self.other:
            return reason == "same-tour" and self.one is self.other
        if reason == "inner":
            return bool(self.inner)
        if reason == "capacity":
            return n.capacity is not None and self.load > n.capacity
        if reason == "stops":
            return n.too_many_stops(self.stops)
        if reason == "window":
            return bool(n.time_windows) and not self.inner and self._punctual is None
        return reason == "length" and n.too_long(self.cost)

    @property
    def verdict(self) -> Verdict:
        return next(filter(self.fails, REASONS), "merged")

    @property
    def merged(self) -> Tour:
        return Tour((self._punctual or self.directions[0])[1:], self.load, self.cost)

    def data(self) -> Data:
        n, verdict = self.network, self.verdict
        route = n.numbered(self.merged.customers) if verdict == "merged" else None
        pair, saving = n.numbered((self.i, self.j)), self.units * n.unit
        return {"pair": pair, "saving": saving, "outcome": verdict, "route": route}


@dataclass(frozen=True)
class MayMerge(Choice):
    merge: Merge
    verdict: Verdict

    @property
    def candidates(self) -> Sequence[Answer]:
        return "merged", "refused"

    @property
    def default(self) -> Answer:
        return "merged" if self.verdict == "merged" else "refused"

    def objection(self, answer: Answer) -> Objection | None:
        return None if answer == self.default else Fault.MERGE

    def other_names(self, candidate: str) -> Sequence[str]:
        return ("y", "j", "merge", "verbinden") if candidate == "merged" else ("n", "ablehnen")


@dataclass(frozen=True)
class WhyRefused(Choice):
    """Any reason that holds is right."""

    merge: Merge
    verdict: Verdict

    @property
    def candidates(self) -> Sequence[Answer]:
        n = self.merge.network
        limits = {"length": n.max_length, "stops": n.max_stops, "window": n.time_windows}
        return [reason for reason in REASONS if limits.get(reason, True) or reason == self.verdict]

    @property
    def default(self) -> Answer:
        return self.verdict

    def objection(self, answer: Answer) -> Objection | None:
        return None if self.merge.fails(answer) else Fault.MERGE

    def other_names(self, candidate: str) -> Sequence[str]:
        return _OTHER_WORDS.get(candidate, ())


def positive_savings(network: Network) -> list[Saving]:
    """s_ij = t_i0 + t_0j − t_ij, largest first. Where directions differ, (j, i) counts too."""
    d, count = network.priced, len(network.names)
    return sorted(
        (minus, i, j)
        for i in range(1, count)
        for j in range(i + 1 if network.symmetric else 1, count)
        if i != j and (minus := d[i][j] - d[i][0] - d[0][j]) < 0
    )


class Savings:
    """`plan` is feasible all along."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._tour_of = {
            i: Tour((i,), network.demands[i], network.cost((0, i))) for i in network.places[1:]
        }

    @property
    def plan(self) -> Plan:
        return tuple({(0, *tour.customers): None for tour in self._tour_of.values()})

    def run(self, budget: Budget, order: Sequence[Saving] = ()) -> Working[None]:
        """`order` holds the savings with their ties broken in another way."""
        savings, tour_of = order or positive_savings(self.network), self._tour_of
        yield SavingsList(self.network, savings)
        for minus, i, j in savings:
            budget.check_time()
            step = Merge(self.network, i, j, -minus, tour_of[i], tour_of[j])
            if (verdict := step.verdict) == "merged":
                budget.spend()
            yield MayMerge(step, verdict)
            if verdict != "merged":
                yield WhyRefused(step, verdict)
            yield step
            if verdict == "merged":
                tour = step.merged
                tour_of.update(dict.fromkeys(tour.customers, tour))
                if len(tour.customers) == len(tour_of):
                    return
