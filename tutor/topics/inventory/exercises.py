"""Generated inventory problems."""

from collections.abc import Mapping, Sequence
from math import isqrt

from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import Q, finite_decimal, is_whole
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.files.arguments import count
from tutor.files.toml_writing import Verbatim, toml_text
from tutor.framework.options import MethodOptions
from tutor.framework.recipe import Exercise, Maker, Recipe, features
from tutor.topics.inventory.problem import LotSizing, SteadyDemand
from tutor.topics.inventory.steps import Cycle, Period, Plan
from tutor.topics.inventory.wagner_whitin import wagner_whitin


def _file(problem: LotSizing | SteadyDemand, *keys: str, **lists: Sequence[Q]) -> Exercise:
    numbers = {key: Verbatim(finite_decimal(x)) for key in keys if (x := getattr(problem, key))}
    return Exercise(toml_text(problem.kind, {**lists, **numbers}), ".toml")


class LotMaker(Maker[LotSizing]):
    """No ties, and neither one order for all periods nor one for each."""

    def __init__(self, options: Options) -> None:
        self.features = features(options, ("zero-demand", "unit-cost"))
        idle = "zero-demand" in self.features
        self.periods = count(options, "variables", 6, 4 if idle else 3, 24)
        self.largest = count(options, "max_number", 120, 5, 100_000)

    def propose(self, dice: Dice) -> LotSizing:
        unit = 10 if self.largest >= 80 else 1
        top = self.largest // unit
        demands = [Q(unit * dice.between(1, top * 2 // 3)) for _ in range(self.periods)]
        if "zero-demand" in self.features:
            demands[dice.between(1, self.periods - 2)] = Q(0)
        price = dice.between_or_zero(2, 5, "unit-cost" in self.features)
        order, holding = unit * dice.between(top // 2, top), dice.between(1, 2)
        return LotSizing(demands, Q(order), Q(holding), Q(price))

    def misses(self, draft: LotSizing) -> Mapping[str, int]:
        steps, plan = recorded(wagner_whitin(draft, MethodOptions(), Budget()))
        assert isinstance(plan, Plan)
        rows = [step.comparison for step in steps if isinstance(step, Period)]
        ties = sum(list(row.costs.values()).count(row.best) > 1 for row in rows)
        mixed = 1 < sum(map(bool, plan.orders)) < sum(map(bool, draft.demands))
        flaws = ties if mixed else ties + 1
        return {"clean": flaws} if flaws else {}

    def exercise(self, draft: LotSizing, dice: Dice) -> Exercise:
        return _file(draft, "order_cost", "holding_cost", "unit_cost", demands=draft.demands)


class SteadyMaker(Maker[SteadyDemand]):
    """The lot size is whole, or with `root` a small multiple of a root."""

    def __init__(self, options: Options) -> None:
        self.features = features(options, ("backorders", "lead-time", "unit-cost", "root"))

    def propose(self, dice: Dice) -> SteadyDemand:
        return SteadyDemand(
            demand=Q(dice.pick((10, 50, 100)) * dice.between(2, 36)),
            order_cost=Q(5 * dice.between(2, 40)),
            holding_cost=Q(dice.between(1, 9)),
            unit_cost=Q(dice.between_or_zero(2, 20, "unit-cost" in self.features)),
            shortage_cost=Q(dice.between(1, 24)) if "backorders" in self.features else None,
            lead_time=Q(dice.between_or_zero(1, 10, "lead-time" in self.features), 20),
        )

    def misses(self, draft: SteadyDemand) -> Mapping[str, int]:
        cycle = Cycle(draft)
        needed = draft.lead_time * draft.demand
        if not (is_whole(cycle.square) and is_whole(needed)):
            return {"clean": 1}
        square = int(cycle.square)
        radicands = (2, 3, 5, 6, 10) if "root" in self.features else (1,)
        sizes = [isqrt(square // r) for r in radicands if isqrt(square // r) ** 2 * r == square]
        fine = any(
            is_whole(size * cycle.share) and (size / draft.demand).denominator <= 20
            for size in sizes
        )
        return {} if fine else {"clean": 1}

    def exercise(self, draft: SteadyDemand, dice: Dice) -> Exercise:
        keys = ("demand", "order_cost", "holding_cost", "unit_cost", "shortage_cost", "lead_time")
        return _file(draft, *keys)


LOT_SIZING = Recipe(lambda options: [LotMaker(options)], ("variables", "max_number", "with"))
EOQ = Recipe(lambda options: [SteadyMaker(options)], ("with",))
