"""The steps, the choice and the results of the inventory methods. Periods count from 1."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate
from math import isqrt

from sympy import Expr, sqrt

from tutor.core.choice import Answer, Choice, Objection
from tutor.core.message import Phrase
from tutor.core.numbers import ONE, ZERO, Q, floor, total
from tutor.core.steps import Data, Result, Step, equation, listed
from tutor.document.symbolic import to_expr
from tutor.topics.inventory import messages as say
from tutor.topics.inventory.problem import LotSizing, SteadyDemand


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: LotSizing


@dataclass(frozen=True)
class Netting(Step):
    """The demand that the initial stock leaves open."""

    type = "net-demand"
    problem: LotSizing

    def data(self) -> Data:
        return {"demands": self.problem.net_demands}


@dataclass(frozen=True)
class Recursion(Step):
    """What Wagner and Whitin's numbers mean."""

    type = "recursion"
    problem: LotSizing


@dataclass(frozen=True)
class Comparison:
    """p_j(k) for the periods k that may still hold the last order. `before` is p_(j−1)(k)."""

    problem: LotSizing
    period: int
    costs: Mapping[int, Q]
    before: Mapping[int, Q]
    so_far: Q  # C*_(j−1)

    @property
    def demand(self) -> Q:
        return self.problem.net_demands[self.period - 1]

    @cached_property
    def best(self) -> Q:
        return min(self.costs.values()) if self.costs and self.demand else self.so_far


@dataclass(frozen=True)
class Period(Step):
    """`last_order` is κ_j. It is 0 as long as there has been no demand."""

    type = "period"
    comparison: Comparison
    last_order: int

    def data(self) -> Data:
        row = self.comparison
        return {
            "period": row.period,
            "costs": {str(k): cost for k, cost in row.costs.items()},
            "minimum": row.best,
            "last_order": self.last_order or None,
        }


@dataclass(frozen=True)
class Overview(Step):
    type = "overview"
    periods: Sequence[Period]


@dataclass(frozen=True)
class Lots(Step):
    """The backward pass: the first and the last period that each order covers, latest first."""

    type = "lots"
    problem: LotSizing
    spans: Sequence[tuple[int, int]]

    def data(self) -> Data:
        return {"lots": [list(span) for span in self.spans]}


@dataclass(frozen=True)
class StockModel(Step):
    """Lot sizing as a process. Orders are any multiple of `unit`, or else cover whole periods."""

    type = "model"
    problem: LotSizing
    unit: Q | None


@dataclass(frozen=True, kw_only=True)
class Plan(Result):
    """`alternative` holds the orders of another optimal plan, if there is one."""

    problem: LotSizing
    orders: Sequence[Q]
    alternative: Sequence[Q] | None = None

    @property
    def stocks(self) -> list[Q]:
        changes = (u - z for u, z in zip(self.orders, self.problem.demands, strict=True))
        return list(accumulate(changes, initial=self.problem.initial_stock))[1:]

    @property
    def charges(self) -> dict[str, list[tuple[Q, Q]]]:
        """For each sort of cost and each period, an amount and its rate."""
        problem, placed = self.problem, [ONE if order else ZERO for order in self.orders]
        return {
            "ordering": list(zip(placed, problem.order_costs, strict=True)),
            "holding": list(zip(self.stocks, problem.holding_costs, strict=True)),
            "purchase": list(zip(self.orders, problem.unit_costs, strict=True)),
        }

    @property
    def costs(self) -> dict[str, Q]:
        return {key: total(a * rate for a, rate in pairs) for key, pairs in self.charges.items()}

    def brief(self) -> object:
        return (say.KEY_ORDERS(), ": ", listed(map(str, self.orders)))

    def data(self) -> Data:
        plan = {"orders": self.orders, "stocks": self.stocks, "costs": self.costs}
        return {**plan, "unique": self.alternative is None, "alternative": self.alternative}


class Fault(Objection):
    DEARER = Phrase("not the cheapest last order", "nicht die günstigste letzte Bestellung")
    NO_DEMAND = Phrase(
        "an order in a period without demand", "Bestellung in einer Periode ohne Bedarf"
    )
    TOO_EARLY = Phrase("an order before the last best one", "Bestellung vor der zuletzt besten")


@dataclass(frozen=True)
class LastOrder(Choice):
    """κ_j. Of equally cheap periods the latest is taken."""

    role = "order"
    comparison: Comparison

    @property
    def candidates(self) -> Sequence[Answer]:
        return [str(k) for k in range(1, self.comparison.period + 1)]

    @property
    def default(self) -> Answer:
        row = self.comparison
        return str(next(k for k in reversed(list(row.costs)) if row.costs[k] == row.best))

    def objection(self, answer: Answer) -> Objection | None:
        row, k = self.comparison, int(str(answer))
        if k in row.costs:
            return None if row.costs[k] == row.best else Fault.DEARER
        idle = row.problem.orders_need_demand and not row.problem.net_demands[k - 1]
        return Fault.NO_DEMAND if idle else Fault.TOO_EARLY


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
class SteadyStatement(Step):
    type = "problem"
    problem: SteadyDemand


@dataclass(frozen=True)
class CostFunction(Step):
    type = "cost_function"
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
    draws = True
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
