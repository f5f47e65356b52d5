"""Branch and bound with the relaxation 0 ≤ x ≤ 1 as the bound.

At each node the check routine fixes to 0 the items that no longer fit. Filling by falling
value/weight gives the bound, and the split item is branched on, 0 first. Equal ratios keep the
order of the file; of open nodes with equal bounds the one made first goes on. See Martello and
Toth, Knapsack Problems, on the 0-1 knapsack problem.
"""

from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ONE, ZERO, is_whole
from tutor.engines.search.search import Children, Relaxed, Search
from tutor.engines.search.steps import Goal, Restriction
from tutor.topics.knapsack.dominance import best_items
from tutor.topics.knapsack.greedy import relaxation, unfinished
from tutor.topics.knapsack.options import KnapsackOptions
from tutor.topics.knapsack.problem import Knapsack, variable
from tutor.topics.knapsack.relaxation import Filling, fill
from tutor.topics.knapsack.steps import (
    BranchItem,
    Fallback,
    Packing,
    Ratios,
    Relaxation,
    Statement,
    packing,
)

METHOD = "branch-and-bound"
NODES_BEFORE_FALLBACK = 5_000


def _relax(node: Relaxation) -> Working[Relaxed[Relaxation]]:
    """Until now the node holds only its fixed items."""
    problem, ones = node.problem, node.filling.fixed
    room, fixed = problem.capacity - problem.weight(ones), {*ones, *node.zeros}
    heavy = [j for j, weight in enumerate(problem.weights) if weight > room and j not in fixed]
    zeros = node.zeros.union(heavy)
    node = Relaxation(problem, fill(problem, ones, zeros), zeros, heavy)
    yield node
    return Relaxed(node, node.filling.value, node.filling.split is None)


def _branch(node: Relaxation) -> Working[Children[Relaxation]]:
    item, ones = node.filling.split, node.filling.fixed
    assert item is not None
    yield BranchItem(node.problem, node, item)
    return [
        ([Restriction(variable(item), "=", ZERO)], replace(node, zeros=node.zeros | {item})),
        ([Restriction(variable(item), "=", ONE)], replace(node, filling=_fixing(*ones, item))),
    ]


def _fixing(*ones: int) -> Filling:
    return Filling(ones, (), ZERO)


def branch_and_bound(
    problem: Knapsack, options: KnapsackOptions, budget: Budget
) -> Working[Packing]:
    if options.relax:
        return (yield from relaxation(problem))
    yield Statement(problem)
    yield Ratios(problem)
    goal = Goal("z", 1, whole=all(map(is_whole, problem.values)))
    search = Search(
        _relax, _branch, goal, budget, "best-bound",
        letter="R", first=0, most_nodes=NODES_BEFORE_FALLBACK,
    )  # fmt: skip
    yield from search.run(Relaxation(problem, _fixing()))
    found, stopped = search.best.state.filling.packed if search.best else [], search.stopped
    if stopped and stopped.cause in ("nodes", "depth"):
        yield Fallback(budget.spent)
        try:
            found, stopped = best_items(problem, budget), None
        except LimitReached as limit:
            stopped = limit
    if stopped:
        return unfinished(problem, METHOD, found, search.bound, stopped)
    return packing(problem, METHOD, "optimal", found)
