"""Wagner and Whitin's method for lot sizes under a varying demand z, net of the initial stock.

Some optimal plan orders only when the stock is empty. The least cost pⱼ(k) of the periods 1 to j
with the last order in k is pⱼ₋₁(k) + (cₖ + hₖ + … + hⱼ₋₁)·zⱼ, and pⱼ(j) = Kⱼ + cⱼ·zⱼ + min pⱼ₋₁.
Unless a price rises by more than holding costs, the best k never falls as j grows, so earlier ones
are not tried. Of equally cheap periods the latest is taken. See Winston, Operations Research:
Applications and Algorithms, on deterministic dynamic programming.
"""

from collections.abc import Sequence

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q, total
from tutor.framework.options import MethodOptions
from tutor.topics.inventory.problem import LotSizing
from tutor.topics.inventory.steps import (
    Comparison,
    LastOrder,
    Lots,
    Netting,
    Overview,
    Period,
    Plan,
    Recursion,
    Statement,
)

_MOST_IN_OVERVIEW = 24

Spans = Sequence[tuple[int, int]]  # the first and last period of each lot, latest first


def wagner_whitin(problem: LotSizing, options: MethodOptions, budget: Budget) -> Working[Plan]:
    yield Statement(problem)
    if problem.initial_stock:
        yield Netting(problem)
    yield Recursion(problem)
    row, kappa, least, periods = Comparison(problem, 0, {}, {}, ZERO), [0], [ZERO], []
    for demand in problem.net_demands:
        budget.spend()
        row = _next_row(row, kappa[-1])
        if demand and len(row.costs) > 1:
            kappa.append(int(str((yield LastOrder(row)))))
        else:
            kappa.append(row.period if demand else kappa[-1])
        least.append(row.best)
        period = Period(row, kappa[-1])
        yield period
        if len(problem.demands) <= _MOST_IN_OVERVIEW:
            periods.append(period)
    if periods and any(problem.net_demands):
        yield Overview(periods)
    spans = _spans(kappa, len(problem.demands))
    yield Lots(problem, spans)
    other = _other_spans(problem, spans, kappa, least)
    return Plan(
        kind=problem.kind,
        method="wagner-whitin",
        status="optimal",
        objective=row.best + constant_price(problem) + initial_holding(problem),
        problem=problem,
        orders=_orders(problem, spans),
        alternative=_orders(problem, other) if other else None,
    )


def _next_row(row: Comparison, kappa: int) -> Comparison:
    problem, j = row.problem, row.period + 1
    demand, first = problem.net_demands[j - 1], 1 if problem.price_rise else kappa
    costs = {k: cost + problem.rate(k, j) * demand for k, cost in row.costs.items() if k >= first}
    if demand or not problem.orders_need_demand:
        costs[j] = problem.order_costs[j - 1] + problem.rate(j, j) * demand + row.best
    return Comparison(problem, j, costs, row.costs, row.best)


def _spans(kappa: Sequence[int], last: int) -> list[tuple[int, int]]:
    spans = []
    while first := kappa[last]:
        spans.append((first, last))
        last = first - 1
    return spans


def _orders(problem: LotSizing, spans: Spans) -> list[Q]:
    orders = [ZERO] * len(problem.demands)
    for first, last in spans:
        orders[first - 1] = total(problem.net_demands[first - 1 : last])
    return orders


def _other_spans(
    problem: LotSizing, spans: Spans, kappa: Sequence[int], least: Sequence[Q]
) -> Spans | None:
    """Seen from the end, another optimal plan first differs in when a lot arrives."""
    for index, (first, last) in enumerate(spans):
        size = holding = ZERO
        for k in range(last, 0, -1):
            holding += problem.holding_costs[k - 1] * size
            size += problem.net_demands[k - 1]
            lot = problem.order_costs[k - 1] + problem.rate(k, k) * size + holding
            if size and k != first and least[k - 1] + lot == least[last]:
                return [*spans[:index], (k, last), *_spans(kappa, k - 1)]
            if holding > least[last]:
                break
    return None


def constant_price(problem: LotSizing) -> Q:
    """Goods that cost the same under every plan are left out of the recursion."""
    return ZERO if problem.prices_vary else problem.unit_costs[0] * total(problem.net_demands)


def initial_holding(problem: LotSizing) -> Q:
    left = zip(problem.initial_left[1:], problem.holding_costs, strict=True)
    return total(stock * rate for stock, rate in left)
