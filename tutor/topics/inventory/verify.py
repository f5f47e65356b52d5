"""Checks an order plan and a lot size against the problem as read."""

from collections.abc import Sequence

from sympy import Add, Expr, Rational, expand

from tutor.core.errors import require
from tutor.core.numbers import ZERO, Q
from tutor.topics.inventory.problem import LotSizing, SteadyDemand
from tutor.topics.inventory.steps import LotSize, Plan


def verify_plan(problem: LotSizing, result: Plan) -> None:
    cost = _cost(problem, result.orders)
    require(cost == result.objective, "the plan has another cost")
    require(cost == _cheapest(problem), "another plan is cheaper")
    if (other := result.alternative) is not None:
        require(other != result.orders and _cost(problem, other) == cost, "no second optimal plan")


def _cost(problem: LotSizing, orders: Sequence[Q]) -> Q:
    stock, cost = problem.initial_stock, ZERO
    for j, (order, demand) in enumerate(zip(orders, problem.demands, strict=True)):
        stock += order - demand
        require(order >= 0 and stock >= 0, "a demand is not met")
        cost += problem.order_costs[j] if order else ZERO
        cost += problem.unit_costs[j] * order + problem.holding_costs[j] * stock
    require(stock == 0 or not any(orders), "stock is left at the end")
    return cost


def _cheapest(problem: LotSizing) -> Q:
    """The initial stock goes first. Then, from the last period back, the cheapest way on."""
    stock, initial, demands = problem.initial_stock, ZERO, []
    for demand, rate in zip(problem.demands, problem.holding_costs, strict=True):
        demands.append(max(ZERO, demand - stock))
        stock = max(ZERO, stock - demand)
        initial += rate * stock
    fixed, prices, count = problem.order_costs, problem.unit_costs, len(demands)
    rest = [ZERO] * (count + 1)
    for first in reversed(range(count)):
        lot, rate, totals = fixed[first], prices[first], [] if demands[first] else [rest[first + 1]]
        for last in range(first, count):
            if (rate - prices[last]) * demands[last] > fixed[last]:
                break  # an order of its own would be cheaper for that period and all later ones
            lot += rate * demands[last]
            rate += problem.holding_costs[last]
            totals.append(lot + rest[last + 1])
        rest[first] = min(totals)
    return initial + rest[0]


def _exact(value: Q) -> Expr:
    return Rational(int(value.numerator), int(value.denominator))


def verify_lot_size(problem: SteadyDemand, result: LotSize) -> None:
    """The cost is convex for Q > 0, so a point at which its derivatives vanish is the minimum."""
    cycle = result.cycle
    q, y = cycle.quantity, cycle.peak_stock
    mu, k, h, c = map(
        _exact, (problem.demand, problem.order_cost, problem.holding_cost, problem.unit_cost)
    )
    p = _exact(problem.shortage_cost or ZERO)
    per_cycle = h * y**2 / 2 + p * (q - y) ** 2 / 2 + k * mu
    vanishing = {
        "the derivative by Q": p * (q - y) * q - per_cycle if p else h * q**2 / 2 - k * mu,
        "the derivative by y": h * y - p * (q - y) if p else q - y,
        "the cost": per_cycle + (c * mu - result.objective) * q,
        "the cost's parts": Add(*cycle.costs.values()) - result.objective,
        "the period": cycle.period * mu - q,
        "the reorder point": cycle.reorder_point
        + cycle.orders_under_way * q
        - _exact(problem.lead_time) * mu
        - (y - q),
    }
    for what, value in vanishing.items():
        require(expand(value) == 0, f"{what} does not fit")
    under_way, needed = cycle.orders_under_way, _exact(problem.lead_time) * mu
    within = (under_way * q) ** 2 <= needed**2 < ((under_way + 1) * q) ** 2
    require(bool(q > 0 and within), "the reorder point lies outside a cycle")
