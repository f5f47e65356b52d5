"""The classical lot size of Harris and Wilson, with and without backorders."""

from dataclasses import dataclass
from functools import cached_property
from math import isqrt

from sympy import Expr, sqrt

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, Q, floor
from tutor.core.steps import Data, Result, Step, equation, listed
from tutor.document.symbolic import to_expr
from tutor.topics.inventory import messages as say
from tutor.topics.inventory.options import LotSizeOptions
from tutor.topics.inventory.problem import SteadyDemand


@dataclass(frozen=True)
class Cycle:
    """The optimal order cycle. Every irrational number in it is a rational multiple of Q*."""

    problem: SteadyDemand

    @property
    def share(self) -> Q:
        """y*/Q* = p/(h + p): the part of a cycle in which there is stock."""
        h, p = self.problem.holding_cost, self.problem.shortage_cost
        return ONE if p is None else p / (h + p)

    @property
    def square(self) -> Q:
        problem = self.problem
        return 2 * problem.order_cost * problem.demand / (problem.holding_cost * self.share)

    @cached_property
    def quantity(self) -> Expr:
        return sqrt(to_expr(self.square))

    def times(self, factor: Q) -> Expr:
        return to_expr(factor) * self.quantity

    @property
    def period(self) -> Expr:
        return self.times(1 / self.problem.demand)

    @property
    def peak_stock(self) -> Expr:
        return self.times(self.share)

    @property
    def backlog(self) -> Expr:
        return self.times(1 - self.share)

    @property
    def costs(self) -> dict[str, Expr]:
        """Per unit of time."""
        problem, share = self.problem, self.share
        return {
            "ordering": self.times(problem.order_cost * problem.demand / self.square),
            "holding": self.times(problem.holding_cost * share * share / 2),
            "shortage": self.times(problem.holding_cost * share * (1 - share) / 2),
            "purchase": to_expr(problem.unit_cost * problem.demand),
        }

    @property
    def cost(self) -> Expr:
        return self.times(self.problem.holding_cost * self.share) + self.costs["purchase"]

    @property
    def orders_under_way(self) -> int:
        """⌊λ/τ*⌋, from its square so that it is exact."""
        needed = self.problem.lead_time * self.problem.demand
        return isqrt(int(floor(needed * needed / self.square)))

    @property
    def reorder_point(self) -> Expr:
        """(λ mod τ*)·μ, less the backlog that a delivery is to find."""
        needed = to_expr(self.problem.lead_time * self.problem.demand)
        return needed - self.orders_under_way * self.quantity - self.backlog


@dataclass(frozen=True)
class Given(Step):
    type = "problem"
    problem: SteadyDemand


@dataclass(frozen=True)
class CostFunction(Step):
    type = "cost_function"
    draws = True
    cycle: Cycle


@dataclass(frozen=True)
class Stationary(Step):
    type = "stationary_point"
    cycle: Cycle

    def data(self) -> Data:
        return {"quantity": self.cycle.quantity}


@dataclass(frozen=True)
class Timing(Step):
    type = "cycle"
    cycle: Cycle

    def data(self) -> Data:
        return {"period": self.cycle.period, "reorder_point": self.cycle.reorder_point}


@dataclass(frozen=True, kw_only=True)
class LotSize(Result):
    cycle: Cycle
    picture: str

    def brief(self) -> object:
        cycle = self.cycle
        parts = [equation("Q", cycle.quantity), equation(say.KEY_CYCLE(), cycle.period)]
        if cycle.problem.shortage_cost is not None:
            parts += [
                equation(say.KEY_PEAK(), cycle.peak_stock),
                equation(say.KEY_BACKLOG(), cycle.backlog),
            ]
        if cycle.problem.lead_time:
            parts.append(equation(say.KEY_REORDER(), cycle.reorder_point))
        return listed(parts, "; ")

    def data(self) -> Data:
        keys = ("quantity", "period", "peak_stock", "backlog", "reorder_point", "orders_under_way")
        return {key: getattr(self.cycle, key) for key in (*keys, "costs")}


def harris_wilson(
    problem: SteadyDemand, options: LotSizeOptions, budget: Budget
) -> Working[Result]:
    cycle, picture = Cycle(problem), options.picture
    yield Given(problem)
    yield CostFunction(cycle)
    yield Stationary(cycle)
    yield Timing(cycle)
    return LotSize(
        kind=problem.kind,
        method="harris-wilson",
        status="optimal",
        objective=cycle.cost,
        cycle=cycle,
        picture=picture,
    )
