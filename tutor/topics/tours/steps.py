"""The steps that all tour methods share, and their result."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tutor.core.choice import Objection
from tutor.core.limits import LimitReached
from tutor.core.message import Phrase
from tutor.core.numbers import Q
from tutor.core.steps import Data, Result, Status, Step
from tutor.topics.tours.limits import timetable
from tutor.topics.tours.problem import Network, Plan, Route

_FURTHER_LIMITS = ("max_stops", "vehicles", "service_times", "time_windows")


class Fault(Objection):
    NOT_NEAREST = Phrase("not the nearest city", "nicht der nächste Ort")
    NO_GAIN = Phrase("an exchange without a gain", "Tausch ohne Gewinn")
    OVERLOOKED = Phrase("a gain overlooked", "Gewinn übersehen")
    MERGE = Phrase("a saving misjudged", "Saving falsch beurteilt")
    CLUSTER = Phrase("a vehicle's limits misjudged", "Grenzen des Fahrzeugs falsch beurteilt")


def plan_data(network: Network, plan: Plan) -> Data:
    if network.kind == "tsp":
        return {"tour": network.numbered(plan[0])}
    return {"routes": [network.numbered(route[1:]) for route in plan]}


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    network: Network

    def data(self) -> Data:
        n = self.network
        distances = [[n.distance(i, j) for j in n.places] for i in n.places]
        limits = {"demands": n.demands, "capacity": n.capacity, "max_length": n.max_length}
        limits |= {key: value for key in _FURTHER_LIMITS if (value := getattr(n, key))}
        return {"names": n.names, "distances": distances, **(limits if n.kind == "vrp" else {})}


@dataclass(frozen=True)
class Opening(Step):
    """The tours that an opening method has built, or that were given."""

    type = "opening"
    network: Network
    plan: Plan
    how: str

    def data(self) -> Data:
        n = self.network
        return {"start": self.how, **plan_data(n, self.plan), "length": n.length(*self.plan)}


@dataclass(frozen=True)
class Obstacle:
    """Why a place cannot be served. `amount` is its demand, its shortest round trip, or the
    earliest arrival or return. For the fleet the place is the depot, and `amount` what is needed.
    """

    place: int
    reason: Literal[
        "no-exit",
        "no-entry",
        "demand",
        "length",
        "unreachable",
        "window",
        "return",
        "fleet-load",
        "fleet-stops",
    ]
    amount: Q | None = None


@dataclass(frozen=True, kw_only=True)
class Tours(Result):
    """No tour is shorter than `bound`. `by_heuristic` marks a stopped search's stand-in.

    `excess` are the tours of a heuristic that needs more vehicles than there are.
    """

    network: Network
    plan: Plan = ()
    bound: Q | None = None
    obstacles: Sequence[Obstacle] = ()
    by_heuristic: bool = False
    excess: Plan = ()
    unique: bool | None = None  # None where that is not known
    alternative: Route | None = None

    def brief(self) -> object:
        return "; ".join(named_route(self.network, route) for route in self.plan)

    def data(self) -> Data:
        n, data = self.network, dict[str, object]()
        if self.plan:
            data.update(plan_data(n, self.plan))
        if self.plan and n.kind == "tsp":
            data["names"] = [n.names[i] for i in self.plan[0]]
        elif self.plan:
            data["names"] = [[n.names[i] for i in route[1:]] for route in self.plan]
            data["lengths"] = list(map(n.length, self.plan))
            data["loads"] = list(map(n.load, self.plan))
        if self.plan and n.time_windows:
            times = [[visit.start for visit in timetable(n, route)] for route in self.plan]
            data["starts"], data["returns"] = [t[:-1] for t in times], [t[-1] for t in times]
        if self.unique is not None:
            data["unique"] = self.unique
        if self.alternative:
            data["alternative"] = n.numbered(self.alternative)
        if self.excess:
            data["vehicles_needed"] = len(self.excess)
        if self.obstacles:
            data["obstacles"] = [
                {"place": n.numbers[o.place], "name": n.names[o.place], "reason": o.reason}
                for o in self.obstacles
            ]
        if n.metric:
            data["rounding"] = {"rule": n.metric.rule, "decimals": n.metric.places}
        return data if self.bound is None else {**data, "bound": self.bound}


def tours(
    network: Network,
    method: str,
    plan: Plan,
    status: Status = "feasible",
    stopped: LimitReached | None = None,
) -> Tours:
    """Without a plan the problem is infeasible, unless a limit has stopped the method."""
    excess: Plan = ()
    if not plan:
        status = "infeasible"
    elif network.too_many_tours(plan):
        status, plan, excess = "inconclusive", (), plan
    return Tours(
        kind=network.kind,
        method=method,
        status="limit" if stopped else status,
        objective=network.length(*plan) if plan else None,
        stopped=stopped,
        network=network,
        plan=plan,
        excess=excess,
    )


def named_route(network: Network, route: Route) -> str:
    return " → ".join(network.names[place] for place in (*route, route[0]))
