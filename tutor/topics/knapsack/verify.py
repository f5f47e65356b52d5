"""Checks a filling against the problem as read."""

from tutor.core.errors import require
from tutor.core.numbers import ONE, ZERO, total
from tutor.topics.knapsack.problem import Knapsack
from tutor.topics.knapsack.steps import Packing


def verify(problem: Knapsack, result: Packing) -> None:
    shares = dict.fromkeys(result.chosen, ONE) | dict(result.part)
    require(len(shares) == len(result.chosen) + len(result.part), "an item is packed twice")
    require(all(j in problem.items and 0 < x <= 1 for j, x in shares.items()), "no such share")
    require(not result.part or result.method == "relaxation", "an item is split")
    weight = total(x * problem.weights[j] for j, x in shares.items())
    value = total(x * problem.values[j] for j, x in shares.items())
    require(weight <= problem.capacity, "the filling is too heavy")
    require(value == result.objective, "the value is not that of the filling")
    require(result.bound is None or value <= result.bound, "the filling beats its bound")
    if (other := result.alternative) is not None:
        fits = problem.weight(set(other)) <= problem.capacity and set(other) != set(result.chosen)
        require(fits and problem.value(set(other)) == value, "no second optimal filling")
    items = list(zip(problem.values, problem.weights, strict=True))
    left_out = [item for j, item in enumerate(items) if shares.get(j) != 1]
    if result.method == "relaxation":
        # Any price of a unit of weight gives an upper bound, by duality.
        price = max((c / a for c, a in left_out if a), default=ZERO)
        dual = price * problem.capacity + total(max(ZERO, c - price * a) for c, a in items)
        require(value == dual, "the relaxation does not reach its dual bound")
    elif result.status == "optimal":
        room = problem.capacity - weight
        require(not any(c and a <= room for c, a in left_out), "a further item would fit")
