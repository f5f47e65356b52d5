"""Best-first search that decides the items in the order of the file.

A node's bound is the value of all items not ruled out, and it is infeasible once the packed ones
exceed the capacity. Of open nodes with equal bounds the one made first goes on. See Hillier and
Lieberman, Introduction to Operations Research, on integer programming.
"""

from dataclasses import dataclass, replace

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO
from tutor.engines.search.search import Children, Relaxed, Search
from tutor.engines.search.steps import Goal, Restriction
from tutor.framework.options import MethodOptions
from tutor.topics.knapsack.greedy import unfinished
from tutor.topics.knapsack.problem import Knapsack, variable
from tutor.topics.knapsack.steps import Packing, PartialPacking, Statement, packing


@dataclass(frozen=True)
class Reachable(Goal):
    """The bound b: the value of all items that are not ruled out."""


def _relax(node: PartialPacking) -> Working[Relaxed[PartialPacking]]:
    yield node
    bound = node.reachable if node.room >= 0 else None
    complete = node.decided == len(node.problem.items)
    return Relaxed(node, bound, complete, [Restriction("f", "=", node.room)])


def _branch(node: PartialPacking) -> Working[Children[PartialPacking]]:
    yield from ()  # the order of the items leaves nothing to choose
    problem, item = node.problem, node.decided
    child = replace(node, decided=item + 1)
    without = replace(child, reachable=node.reachable - problem.values[item])
    within = replace(child, packed=(*node.packed, item), room=node.room - problem.weights[item])
    return [
        ([Restriction(variable(item), "=", ZERO)], without),
        ([Restriction(variable(item), "=", ONE)], within),
    ]


def best_first(problem: Knapsack, options: MethodOptions, budget: Budget) -> Working[Packing]:
    yield Statement(problem)
    search = Search(_relax, _branch, Reachable("b", 1), budget, "best-bound", first=0)
    yield from search.run(
        PartialPacking(problem, 0, (), problem.value(problem.items), problem.capacity)
    )
    found = search.best.state.packed if search.best else ()
    if search.stopped:
        return unfinished(problem, "best-first", found, search.bound, search.stopped)
    return packing(problem, "best-first", "optimal", found)
