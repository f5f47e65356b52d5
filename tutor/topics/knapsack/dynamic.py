"""Dynamic programming: a stage for each item, with the room left as the state.

fⱼ(y) = max(fⱼ₊₁(y), cⱼ + fⱼ₊₁(y − wⱼ)), the second only if the weight wⱼ fits into the room y. In
a tie the item is left out. See Martello and Toth, Knapsack Problems, on the 0-1 knapsack problem.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ZERO, Q
from tutor.engines.bellman import explanation  # noqa: F401  (registers the explanations)
from tutor.engines.bellman.recursion import Move, Process, bellman
from tutor.framework.options import MethodOptions
from tutor.topics.knapsack.greedy import unfinished
from tutor.topics.knapsack.problem import Knapsack, numbered
from tutor.topics.knapsack.steps import AsStages, Packing, Statement, packing


@dataclass(frozen=True, kw_only=True, eq=False)
class Packer(Process):
    problem: Knapsack

    def moves(self, stage: int, state: Q) -> Sequence[Move]:
        left = state - self.problem.weights[stage - 1]
        if left < 0:
            return ((0, state, ZERO),)
        return (0, state, ZERO), (1, left, self.problem.values[stage - 1])


def dynamic(problem: Knapsack, options: MethodOptions, budget: Budget) -> Working[Packing]:
    count = len(problem.items)
    names = () if problem.names == numbered(count) else problem.names
    process = Packer(
        stages=count, start=problem.capacity, sense="max", names=names, problem=problem
    )
    yield Statement(problem, variables=False)
    yield AsStages(problem)
    try:
        policy = yield from bellman(process, budget)
    except LimitReached as limit:
        return unfinished(problem, "dynamic", (), None, limit)
    assert policy is not None  # packing nothing is always possible
    return packing(problem, "dynamic", "optimal", (j for j in problem.items if policy.decisions[j]))
