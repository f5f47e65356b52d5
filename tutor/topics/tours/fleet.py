"""Fits a plan to a limited fleet: a tour is dissolved, and its customers join the others.

The tour with the least load is tried first, and its customers by falling demand. Each goes where
it adds least and every limit holds; of equal places, to the first. This can fail although a plan
exists. See Toth and Vigo (eds.), The Vehicle Routing Problem, on insertion heuristics.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.steps import Data, Step
from tutor.topics.tours.limits import broken_limit, cheapest_insertion
from tutor.topics.tours.problem import Network, Plan, Route
from tutor.topics.tours.steps import plan_data


@dataclass(frozen=True)
class Dissolved(Step):
    """`insertions` are the customers of `route`, each with the tour that it has just joined."""

    type = "dissolved"
    network: Network
    route: Route
    insertions: Sequence[tuple[int, Route]]
    plan: Plan

    def data(self) -> Data:
        n = self.network
        result = {**plan_data(n, self.plan), "length": n.length(*self.plan)}
        return {"route": n.numbered(self.route[1:]), **result}


@dataclass(frozen=True)
class FleetExceeded(Step):
    """There are still too many tours, and none can be dissolved."""

    type = "fleet-exceeded"
    network: Network
    plan: Plan

    def data(self) -> Data:
        return {"tours": len(self.plan), "vehicles": self.network.vehicles}


def fit_fleet(network: Network, plan: Plan, budget: Budget) -> Working[Plan]:
    while network.too_many_tours(plan):
        tried = (_dissolved(network, plan, r, budget) for r in sorted(plan, key=network.load))
        step = next(filter(None, tried), None)
        if step is None:
            yield FleetExceeded(network, plan)
            break
        budget.spend()
        yield step
        plan = step.plan
    return plan


def _dissolved(network: Network, plan: Plan, route: Route, budget: Budget) -> Dissolved | None:
    others, insertions = [other for other in plan if other != route], []
    for customer in sorted(route[1:], key=lambda i: -network.demands[i]):
        budget.check_time()
        places = [
            (found[0], k, found[1])
            for k, other in enumerate(others)
            if (found := _joined(network, other, customer))
        ]
        if not places:
            return None
        _, k, joined = min(places)
        others[k] = joined
        insertions.append((customer, joined))
    return Dissolved(network, route, insertions, tuple(others))


def _joined(network: Network, route: Route, customer: int) -> tuple[int, Route] | None:
    if network.capacity is not None and network.load((*route, customer)) > network.capacity:
        return None
    found = cheapest_insertion(network, route, customer)
    return found if found and not broken_limit(network, found[1]) else None
