"""Generated knapsack exercises: no ties, one optimum, and the greedy rule misses it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.dice import Dice
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.engines.search.steps import NodeStep
from tutor.files.arguments import count
from tutor.files.toml_writing import toml_text
from tutor.framework.recipe import Exercise, Maker, Recipe, counting
from tutor.topics.knapsack import messages as say
from tutor.topics.knapsack.branching import branch_and_bound
from tutor.topics.knapsack.greedy import greedy_items
from tutor.topics.knapsack.options import KnapsackOptions
from tutor.topics.knapsack.problem import Knapsack, numbered


@dataclass(frozen=True)
class KnapsackMaker(Maker[Knapsack]):
    items: int
    largest: int
    nodes: int | None

    def propose(self, dice: Dice) -> Knapsack:
        values = [Q(dice.between(2, self.largest)) for _ in range(self.items)]
        weights = [dice.between(2, max(5, self.largest // 2)) for _ in range(self.items)]
        capacity = max(max(weights), sum(weights) * dice.between(40, 60) // 100)
        return Knapsack(values, list(map(Q, weights)), Q(capacity), numbered(self.items))

    def vary(self, draft: Knapsack, dice: Dice) -> Knapsack:
        values = list(draft.values)
        values[dice.pick(draft.items)] = Q(dice.between(2, self.largest))
        return replace(draft, values=values)

    def misses(self, draft: Knapsack) -> Mapping[str, int]:
        steps, result = recorded(branch_and_bound(draft, KnapsackOptions(), Budget(100)))
        nodes = [step for step in steps if isinstance(step, NodeStep)]
        least, most = (self.nodes, self.nodes) if self.nodes else (5, 2 * self.items - 1)
        goal, best = nodes[0].goal, result.objective
        ties = sum(n.outcome == "bounded" and goal.reach(n.bound or ZERO) == best for n in nodes)
        ties += self.items - len(set(map(draft.ratio, draft.items)))
        too_easy = 1 if draft.value(greedy_items(draft)) == best else 0
        size = max(least - len(nodes), len(nodes) - most, 0)
        return +Counter(nodes=size, clean=ties + too_easy)

    def exercise(self, draft: Knapsack, dice: Dice) -> Exercise:
        keys = {"values": draft.values, "weights": draft.weights, "capacity": draft.capacity}
        return Exercise(toml_text(draft.kind, keys), ".toml")


def _makers(options: Options) -> Sequence[KnapsackMaker]:
    nodes = count(options, "nodes", 0, 3, 31)
    if nodes and nodes % 2 == 0:
        raise InputError(say.ODD_NODES())
    items = count(options, "variables", max(5, 2 + nodes // 3), 3, 20)
    largest = count(options, "max_number", max(24, 3 * items), 5, 1000)
    return [KnapsackMaker(items, largest, nodes or None)]


KNAPSACK = Recipe(_makers, ("variables", "nodes", "max_number"), counting("node"))
