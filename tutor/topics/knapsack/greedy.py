"""Filling by falling ratio: with whole items as a heuristic, with a split one as the relaxation.

The ratio is value/weight, and equal ratios keep the order of the file. The heuristic goes on past
an item that does not fit. The relaxation takes a part of it, which gives Dantzig's upper bound.
See Martello and Toth, Knapsack Problems, on the 0-1 knapsack problem.
"""

from collections.abc import Iterable
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import Q
from tutor.core.stepper import silently
from tutor.topics.knapsack.options import KnapsackOptions
from tutor.topics.knapsack.problem import Knapsack
from tutor.topics.knapsack.relaxation import fill
from tutor.topics.knapsack.steps import (
    Fits,
    NextItem,
    Packing,
    Ratios,
    Relaxation,
    Statement,
    Tried,
    packing,
)


def greedy(problem: Knapsack, options: KnapsackOptions, budget: Budget) -> Working[Packing]:
    if options.relax:
        return (yield from relaxation(problem))
    yield Statement(problem)
    yield Ratios(problem)
    packed: list[int] = []
    filling = fill(problem)
    try:
        yield from _pack(problem, packed, budget)
    except LimitReached as limit:
        return packing(problem, "greedy", "limit", packed, filling.value, limit)
    yield Relaxation(problem, filling, alone=True)
    return packing(problem, "greedy", "feasible", packed, filling.value)


def _pack(problem: Knapsack, packed: list[int], budget: Budget) -> Working[None]:
    waiting, room = problem.order, problem.capacity
    for position in problem.items:
        budget.spend()
        choice = NextItem(problem, waiting, position)
        if position < len(waiting) - 1 and (answer := (yield choice)) != choice.default:
            rest = [j for j in waiting[position:] if j != choice.item(answer)]
            waiting = [*waiting[:position], choice.item(answer), *rest]
        tried = Tried(problem, waiting[position], room)
        yield Fits(tried)
        yield tried
        room = tried.left
        if tried.fits:
            packed.append(tried.item)


def greedy_items(problem: Knapsack) -> list[int]:
    packed: list[int] = []
    silently(_pack(problem, packed, Budget()))
    return packed


def unfinished(
    problem: Knapsack, method: str, found: Iterable[int], bound: Q | None, limit: LimitReached
) -> Packing:
    """What a stopped method can report: never less than the greedy rule and the relaxation."""
    best = max(list(found), greedy_items(problem), key=problem.value)
    relaxed = fill(problem).value
    bound = relaxed if bound is None else min(bound, relaxed)
    return packing(problem, method, "limit", best, bound, limit)


def relaxation(problem: Knapsack) -> Working[Packing]:
    filling = fill(problem)
    yield Statement(problem)
    yield Ratios(problem)
    yield Relaxation(problem, filling, alone=True)
    part = {} if filling.split is None else {filling.split: filling.share}
    whole = packing(problem, "relaxation", "optimal", filling.packed)
    return replace(whole, objective=filling.value, part=part)
