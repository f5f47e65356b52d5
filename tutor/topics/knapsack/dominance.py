"""Finishes a search whose bounds are too weak, as when all ratios are nearly equal."""

from bisect import bisect_right
from itertools import accumulate

from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import common_denominator
from tutor.topics.knapsack.greedy import greedy_items
from tutor.topics.knapsack.problem import Knapsack

MAX_FILLINGS = 500_000


def best_items(problem: Knapsack, budget: Budget) -> list[int]:
    """Go through the items by ratio and keep each filling that is not dominated or bounded."""
    heavy = common_denominator([*problem.weights, problem.capacity])
    dear = common_denominator(problem.values)
    weights = [int(problem.weights[j] * heavy) for j in problem.order]
    values = [int(problem.values[j] * dear) for j in problem.order]
    capacity = int(problem.capacity * heavy)
    weight_before, value_before = [0, *accumulate(weights)], [0, *accumulate(values)]

    def gain(start: int, room: int) -> int:
        """The relaxation of the items from `start` on, rounded down."""
        end = bisect_right(weight_before, weight_before[start] + room) - 1
        rest = room - weight_before[end] + weight_before[start]
        part = rest * values[end] // weights[end] if end < len(weights) else 0
        return value_before[end] - value_before[start] + part

    known = greedy_items(problem)
    best, best_set = int(problem.value(known) * dear), sum(1 << j for j in known)
    fillings = [(0, 0, 0)]  # weight, minus the value, and the items as bits
    for k, (a, c, j) in enumerate(zip(weights, values, problem.order, strict=True)):
        budget.check_time()
        if len(fillings) > MAX_FILLINGS:
            raise LimitReached("nodes", MAX_FILLINGS)
        more = [(w + a, v - c, bits | 1 << j) for w, v, bits in fillings if w + a <= capacity]
        merged, fillings, lighter = sorted(fillings + more), [], -1
        for weight, minus, bits in merged:
            if -minus > lighter:
                lighter = -minus
                if lighter > best:
                    best, best_set = lighter, bits
                if lighter + gain(k + 1, capacity - weight) > best:
                    fillings.append((weight, minus, bits))
    return [j for j in problem.items if best_set >> j & 1]
