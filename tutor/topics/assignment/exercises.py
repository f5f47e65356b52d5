"""Generated assignment exercises."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.engines.grid import Cell, Grid, numbered
from tutor.files.arguments import count
from tutor.files.toml_writing import toml_text
from tutor.framework.options import MethodOptions
from tutor.framework.recipe import (
    TABLE_SIZES,
    Exercise,
    Maker,
    Recipe,
    counting,
    features,
    table_size,
)
from tutor.topics.assignment.matching import Costs
from tutor.topics.assignment.methods import by_hungarian
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.steps import Adjusted


def _with(costs: Costs, cell: Cell, value: Q | None) -> Costs:
    return [[value if (i, j) == cell else c for j, c in enumerate(r)] for i, r in enumerate(costs)]


@dataclass(frozen=True)
class AssignmentMaker(Maker[AssignmentProblem]):
    """`covers` is the number of adjustments, which `--pivots` sets."""

    grid: Grid
    covers: int
    largest: int
    wanted: frozenset[str]

    def propose(self, dice: Dice) -> AssignmentProblem:
        grid = self.grid
        costs: Costs = [[Q(dice.between(1, self.largest)) for _ in grid.columns] for _ in grid.rows]
        for cell in dice.sample(list(grid.cells), 2 if "forbidden" in self.wanted else 0):
            costs = _with(costs, cell, None)
        return AssignmentProblem(grid, costs, "max" if "max" in self.wanted else "min")

    def vary(self, draft: AssignmentProblem, dice: Dice) -> AssignmentProblem:
        cell = dice.pick([(i, j) for i, j in self.grid.cells if draft.costs[i][j]])
        return replace(draft, costs=_with(draft.costs, cell, Q(dice.between(1, self.largest))))

    def misses(self, draft: AssignmentProblem) -> Mapping[str, int]:
        steps, result = recorded(by_hungarian(draft, MethodOptions(), Budget()))
        covers = sum(isinstance(step, Adjusted) for step in steps)
        misses = Counter(pivots=2 * abs(covers - self.covers), clean=0 if result.pairs else 5)
        for cell in () if misses["pivots"] else result.pairs or ():
            rival = replace(draft, costs=_with(draft.costs, cell, None))
            _, second = recorded(by_hungarian(rival, MethodOptions(), Budget()))
            if second.objective == result.objective:
                misses["clean"] += 1
        return +misses

    def exercise(self, draft: AssignmentProblem, dice: Dice) -> Exercise:
        keys = {"sense": "max" if draft.sense == "max" else None, "costs": draft.costs}
        return Exercise(toml_text(draft.kind, keys), ".toml")


def _makers(options: Options) -> Sequence[AssignmentMaker]:
    rows, columns = table_size(options, 0, 0)
    rows, columns = rows or columns or 4, columns or rows or 4
    grid = Grid(numbered("A", rows), numbered("B", columns))
    covers = count(options, "pivots", 1 if max(rows, columns) > 2 else 0, 0, 20)
    wanted = features(options, ("max", "forbidden"))
    return [AssignmentMaker(grid, covers, count(options, "max_number", 20, 3), wanted)]


ASSIGNMENT = Recipe(
    _makers, (*TABLE_SIZES, "pivots", "max_number", "with"), counting("alternating-path")
)
