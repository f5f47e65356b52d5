"""Another optimal filling, where the knapsack is small enough to tell at once."""

from dataclasses import replace

from tutor.core.numbers import ZERO, Q
from tutor.topics.knapsack.steps import Packing

_MOST_WORK = 20_000  # items times different weights


def with_alternative(result: Packing) -> Packing:
    """Keep the two most valuable fillings of each weight, adding one item at a time."""
    problem = result.problem
    if result.status != "optimal" or result.method == "relaxation":
        return result
    best: dict[Q, list[tuple[Q, tuple[int, ...]]]] = {ZERO: [(ZERO, ())]}
    for j in problem.items:
        if len(best) * len(problem.items) > _MOST_WORK:
            return result
        for weight, fillings in list(best.items()):
            if (heavier := weight + problem.weights[j]) <= problem.capacity:
                more = [(value + problem.values[j], (*items, j)) for value, items in fillings]
                best[heavier] = sorted([*best.get(heavier, ()), *more], reverse=True)[:2]
    optimal = (items for two in best.values() for value, items in two if value == result.objective)
    other = min((items for items in optimal if set(items) != set(result.chosen)), default=None)
    return replace(result, unique=other is None, alternative=other)
