"""Checks an order plan and a lot size against the problem as read."""

from sympy import Add, Expr, Rational, expand

from tutor.core.errors import require
from tutor.core.numbers import ZERO, Q
from tutor.topics.inventory.problem import LotSizing, SteadyDemand
from tutor.topics.inventory.steps import LotSize, Plan


def verify_plan(problem: LotSizing, result: Plan) -> None:
    stock = cost = purchase = ZERO
    for order, demand in zip(result.orders, problem.demands, strict=True):
        stock += order - demand
        require(order >= 0 and stock >= 0, "a demand is not met")
        cost += (problem.order_cost if order > 0 else ZERO) + problem.holding_cost * stock
        purchase += problem.unit_cost * order
    require(stock == 0, "stock is left at the end")
    require(cost + purchase == result.objective, "the plan has another cost")
    require(cost == _cheapest(problem), "another plan is cheaper")


def _cheapest(problem: LotSizing) -> Q:
    """From the last period back, the cheapest way on from an empty store."""
    demands, count = problem.demands, len(problem.demands)
    rest = [ZERO] * (count + 1)
    for first in reversed(range(count)):
        lot, totals = problem.order_cost, [] if demands[first] else [rest[first + 1]]
        for last in range(first, count):
            holding = (last - first) * problem.holding_cost * demands[last]
            if holding > problem.order_cost:
                break  # an order of its own would be cheaper for that period
            lot += holding
            totals.append(lot + rest[last + 1])
        rest[first] = min(totals)
    return rest[0]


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
