"""Lot sizing by Bellman's recursion: the state is the stock, and the decision the order."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q, total, whole_factor
from tutor.core.steps import Result
from tutor.engines.bellman.recursion import Move, Process, bellman
from tutor.framework.options import MethodOptions
from tutor.topics.inventory.problem import LotSizing
from tutor.topics.inventory.steps import Statement, StockModel
from tutor.topics.inventory.wagner_whitin import plan

_MOST_UNITS = 11  # with more stock levels than this, the full tables are too wide to read


@dataclass(frozen=True, kw_only=True, eq=False)
class StockProcess(Process):
    problem: LotSizing
    unit: Q | None

    def _orders(self, stage: int, stock: Q) -> Sequence[Q]:
        demands = self.problem.demands
        if self.unit:
            least, most = max(ZERO, demands[stage - 1] - stock), total(demands[stage - 1 :]) - stock
            return [least + k * self.unit for k in range(int((most - least) / self.unit) + 1)]
        if stock or not demands[stage - 1]:
            return [ZERO]
        return list(dict.fromkeys(accumulate(demands[stage - 1 :])))

    def moves(self, stage: int, state: Q) -> Sequence[Move]:
        problem, moves = self.problem, []
        for order in self._orders(stage, state):
            left = state + order - problem.demands[stage - 1]
            moves.append(
                (order, left, (problem.order_cost if order else ZERO) + problem.holding_cost * left)
            )
        return moves

    def terminal(self, state: Q) -> Q | None:
        return None if state else ZERO


def by_bellman(problem: LotSizing, options: MethodOptions, budget: Budget) -> Working[Result]:
    factor = whole_factor(problem.demands)
    unit = 1 / factor if 0 < total(problem.demands) * factor <= _MOST_UNITS else None
    yield Statement(problem)
    yield StockModel(problem, unit)
    process = StockProcess(
        stages=len(problem.demands),
        start=ZERO,
        sense="min",
        decimals=problem.decimals,
        problem=problem,
        unit=unit,
    )
    policy = yield from bellman(process, budget)
    assert policy, "ordering each period's demand is always possible"
    orders = [order for order in policy.decisions if isinstance(order, Q)]
    return plan(problem, "bellman", orders, policy.value)
