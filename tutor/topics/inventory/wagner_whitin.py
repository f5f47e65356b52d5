"""Wagner and Whitin's method for lot sizes under a varying demand z.

Some optimal plan orders only when the stock is empty. The least cost pⱼ(k) of the periods 1 to j
with the last order in k is pⱼ₋₁(k) + (j − k)·h·zⱼ, and pⱼ(j) = K + min pⱼ₋₁. The best k never
falls as j grows, so earlier ones are not tried. Of equally cheap periods the latest is taken. See
Winston, Operations Research: Applications and Algorithms, on deterministic dynamic programming.
"""

from collections.abc import Sequence

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q, total
from tutor.core.steps import Result
from tutor.framework.options import MethodOptions
from tutor.topics.inventory.problem import LotSizing
from tutor.topics.inventory.steps import (
    Comparison,
    LastOrder,
    Lots,
    Overview,
    Period,
    Plan,
    Recursion,
    Statement,
)

_MOST_IN_OVERVIEW = 24


def wagner_whitin(problem: LotSizing, options: MethodOptions, budget: Budget) -> Working[Result]:
    yield Statement(problem)
    yield Recursion(problem)
    row, kappa, periods = Comparison(problem, 0, {}, {}, ZERO), [0], []
    for demand in problem.demands:
        budget.spend()
        row = _next_row(row, kappa[-1])
        if demand and len(row.costs) > 1:
            kappa.append(int(str((yield LastOrder(row)))))
        else:
            kappa.append(row.period if demand else kappa[-1])
        period = Period(row, kappa[-1])
        yield period
        if len(problem.demands) <= _MOST_IN_OVERVIEW:
            periods.append(period)
    if periods and row.costs:
        yield Overview(periods)
    spans = _spans(kappa)
    yield Lots(problem, spans)
    orders = [ZERO] * len(problem.demands)
    for first, last in spans:
        orders[first - 1] = total(problem.demands[first - 1 : last])
    return plan(problem, "wagner-whitin", orders, row.best)


def _next_row(row: Comparison, kappa: int) -> Comparison:
    problem, j = row.problem, row.period + 1
    demand = problem.demands[j - 1]
    rate = problem.holding_cost * demand
    costs = {k: cost + (j - k) * rate for k, cost in row.costs.items() if k >= kappa}
    if demand:
        costs[j] = problem.order_cost + row.best
    return Comparison(problem, j, costs, row.costs, row.best)


def _spans(kappa: Sequence[int]) -> list[tuple[int, int]]:
    spans, last = [], len(kappa) - 1
    while first := kappa[last]:
        spans.append((first, last))
        last = first - 1
    return spans


def plan(problem: LotSizing, method: str, orders: Sequence[Q], cost: Q) -> Plan:
    """The goods cost the same under every plan, so they are added only here."""
    objective = cost + problem.unit_cost * total(problem.demands)
    return Plan(
        kind=problem.kind,
        method=method,
        status="optimal",
        objective=objective,
        problem=problem,
        orders=orders,
    )
