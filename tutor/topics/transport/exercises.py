"""Generated transport exercises."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.engines.grid import Grid, numbered
from tutor.files.arguments import count
from tutor.files.toml_writing import toml_text
from tutor.framework.options import typed
from tutor.framework.recipe import TABLE_SIZES, Exercise, Maker, Recipe, features, table_size
from tutor.topics.transport.messages.stories import SETTINGS
from tutor.topics.transport.methods import transport
from tutor.topics.transport.opening import STARTS, Allocation
from tutor.topics.transport.options import TransportOptions
from tutor.topics.transport.problem import TransportProblem
from tutor.topics.transport.steps import PlanStep
from tutor.topics.transport.stories import Story

_FEATURES = ("degenerate", "many-optima", "surplus", "shortage", "forbidden", "max", *STARTS)


@dataclass(frozen=True)
class TransportMaker(Maker[TransportProblem]):
    rows: int
    columns: int
    pivots: int
    largest: int
    wanted: frozenset[str]
    with_story: bool

    @property
    def options(self) -> Options:
        starts = [start for start in STARTS if start in self.wanted]
        return Options(settings={"start": starts[0]} if starts else {})

    def propose(self, dice: Dice) -> TransportProblem:
        m, n = self.rows, self.columns
        total = dice.between(5, 8) * max(m, n)
        size = dice.between(1, 4)
        gap = (size if "surplus" in self.wanted else 0) - (size if "shortage" in self.wanted else 0)
        supply, demand = dice.shares(total + gap, m), dice.shares(total, n)
        costs: list[list[Q | None]] = [[self._cost(dice) for _ in range(n)] for _ in range(m)]
        if "forbidden" in self.wanted:
            costs[dice.between(0, m - 1)][dice.between(0, n - 1)] = None
        return TransportProblem(
            Grid(numbered("A", m), numbered("B", n)),
            [Q(5 * a) for a in supply],
            [Q(5 * b) for b in demand],
            costs,
            "max" if "max" in self.wanted else "min",
            [self._cost(dice) for _ in range(n)] if gap < 0 else None,
        )

    def _cost(self, dice: Dice) -> Q:
        return Q(dice.between(1, self.largest))

    def vary(self, draft: TransportProblem, dice: Dice) -> TransportProblem:
        if dice.chance(0.2):
            fresh = self.propose(dice)
            return replace(draft, supply=fresh.supply, demand=fresh.demand)
        costs = [list(row) for row in draft.costs]
        i, j = dice.between(0, self.rows - 1), dice.between(0, self.columns - 1)
        costs[i][j] = costs[i][j] and self._cost(dice)
        return replace(draft, costs=costs)

    def misses(self, draft: TransportProblem) -> Mapping[str, int]:
        options = typed(replace(self.options, method="modi"), TransportOptions)
        steps, result = recorded(transport(draft, options, Budget()))
        plans = [step.position.plan for step in steps if isinstance(step, PlanStep)]
        misses = Counter({"pivots": 2 * abs(len(plans) - 1 - self.pivots)})
        shown = {
            "degenerate": any(0 in plan.amounts.values() for plan in plans),
            "many-optima": result.alternative is not None,
        }
        for feature, present in shown.items():
            wanted = feature in self.wanted
            misses["with" if wanted else "clean"] += 0 if present == wanted else 1
        if result.status != "optimal":
            misses["clean"] += 5
        for plan in plans[:-1]:
            prices = [plan.price(cell) for cell in plan.improving]
            if prices.count(min(prices)) > 1:
                misses["clean"] += 1
        if self.rows * self.columns <= 16:  # in a larger table some costs must be equal
            allocations = (step for step in steps if isinstance(step, Allocation))
            real = (a for a in allocations if not draft.balanced.grid.is_dummy(a.cell))
            misses["clean"] += sum(len(set(a.before.by_rule)) > 1 for a in real)
        return +misses

    def exercise(self, draft: TransportProblem, dice: Dice) -> Exercise:
        keys = {"supply": draft.supply, "demand": draft.demand, "costs": draft.costs}
        extra = {"shortage_costs": draft.shortage_costs, "sense": "max" if draft.sign < 0 else None}
        story = Story(draft, dice.pick(SETTINGS)) if self.with_story else None
        return Exercise(toml_text(draft.kind, {**keys, **extra}), ".toml", self.options, story)


def _makers(options: Options) -> Sequence[TransportMaker]:
    wanted = features(options, _FEATURES, clashes=[("surplus", "shortage"), STARTS])
    rows, columns = table_size(options, 3, 4)
    good_start = bool(wanted & set(STARTS[1:]))
    usual = max(1, (rows - 1) * (columns - 1) // (6 if good_start else 3))
    pivots, largest = count(options, "pivots", usual, 0, 40), count(options, "max_number", 12, 3)
    story = options.settings.get("story")
    if isinstance(story, str):
        options.one_of("story", ("transport",))
    return [TransportMaker(rows, columns, pivots, largest, wanted, bool(story))]


TRANSPORT = Recipe(_makers, (*TABLE_SIZES, "pivots", "max_number", "with", "story"))
