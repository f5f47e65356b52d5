"""Lot sizing by Bellman's recursion: the state is the stock, and the decision the order."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q, total, whole_factor
from tutor.core.stepper import silently
from tutor.engines.bellman.recursion import Move, Process, bellman
from tutor.framework.options import MethodOptions
from tutor.topics.inventory.problem import LotSizing
from tutor.topics.inventory.steps import Plan, Statement, StockModel
from tutor.topics.inventory.wagner_whitin import constant_price, wagner_whitin

_MOST_UNITS = 11  # with more stock levels than this, the full tables are too wide to read


@dataclass(frozen=True, kw_only=True, eq=False)
class StockProcess(Process):
    problem: LotSizing
    unit: Q | None

    def _orders(self, stage: int, stock: Q) -> Sequence[Q]:
        problem = self.problem
        if self.unit:
            ahead = problem.demands[stage - 1 :]
            least, most = max(ZERO, ahead[0] - stock), max(ZERO, total(ahead) - stock)
            return [least + k * self.unit for k in range(int((most - least) / self.unit) + 1)]
        ahead = problem.net_demands[stage - 1 :]
        if stock > problem.initial_left[stage - 1] or (problem.orders_need_demand and not ahead[0]):
            return [ZERO]
        return list(dict.fromkeys(accumulate(ahead)))

    def moves(self, stage: int, state: Q) -> Sequence[Move]:
        problem, moves = self.problem, []
        for order in self._orders(stage, state):
            left = state + order - problem.demands[stage - 1]
            fixed = problem.order_costs[stage - 1] if order else ZERO
            goods = problem.rate(stage, stage) * order
            moves.append((order, left, fixed + goods + problem.holding_costs[stage - 1] * left))
        return moves

    def terminal(self, state: Q) -> Q | None:
        return ZERO if state == self.problem.initial_left[-1] else None


def by_bellman(problem: LotSizing, options: MethodOptions, budget: Budget) -> Working[Plan]:
    factor = whole_factor([*problem.demands, problem.initial_stock])
    unit = 1 / factor if 0 < total(problem.demands) * factor <= _MOST_UNITS else None
    yield Statement(problem)
    yield StockModel(problem, unit)
    process = StockProcess(
        stages=len(problem.demands),
        start=problem.initial_stock,
        sense="min",
        decimals=problem.decimals,
        problem=problem,
        unit=unit,
    )
    policy = yield from bellman(process, budget)
    assert policy, "ordering each period's demand is always possible"
    orders = [order for order in policy.decisions if isinstance(order, Q)]
    known = silently(wagner_whitin(problem, options, Budget()))  # it tells of other optimal plans
    return replace(
        known,
        method="bellman",
        objective=policy.value + constant_price(problem),
        orders=orders,
        alternative=known.alternative if orders == known.orders else known.orders,
    )
