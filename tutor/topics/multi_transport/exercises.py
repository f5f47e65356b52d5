"""Generated problems with three indices."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.amounts import as_amount
from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.files.arguments import count
from tutor.files.toml_writing import toml_text
from tutor.framework.recipe import TABLE_SIZES, Exercise, Maker, Recipe, features, table_size
from tutor.topics.multi_transport.methods import solve
from tutor.topics.multi_transport.options import AxialOptions
from tutor.topics.multi_transport.problem import AxialProblem, Index, indices
from tutor.topics.multi_transport.steps import MasterStep, Remark


@dataclass(frozen=True)
class AxialMaker(Maker[AxialProblem]):
    """The last index has two values, so that the master can be worked by hand."""

    sizes: Sequence[int]
    pivots: int
    largest: int
    denominator: int
    fractional: bool

    def propose(self, dice: Dice) -> AxialProblem:
        total = dice.pick([t for t in (4, 5, 6, 8, 10) if t > max(self.sizes)])
        margins = [[Q(a) for a in dice.shares(total, size)] for size in self.sizes]
        return AxialProblem(
            margins, {i: Q(dice.between(1, self.largest)) for i in indices(margins)}
        )

    def vary(self, draft: AxialProblem, dice: Dice) -> AxialProblem:
        changed = {dice.pick(list(draft.costs)): Q(dice.between(1, self.largest))}
        return replace(draft, costs={**draft.costs, **changed})

    def misses(self, draft: AxialProblem) -> Mapping[str, int]:
        steps, result = recorded(solve(draft, AxialOptions(method="decomposition"), Budget()))
        masters = [step.master for step in steps if isinstance(step, MasterStep)]
        numbers = [
            n for m in masters for n in (*m.weights, *(as_amount(p).number for p in m.prices))
        ]
        misses = Counter(pivots=2 * abs(len(masters) - 1 - self.pivots))
        misses["max_denominator"] = sum(n.denominator > self.denominator for n in numbers)
        misses["with" if self.fractional else "clean"] = (
            0 if result.fractional == self.fractional else 2
        )
        misses["clean"] += sum(0 in master.weights for master in masters)
        if any(step == Remark("vertex") for step in steps):
            misses["clean"] += 1
        return +misses

    def exercise(self, draft: AxialProblem, dice: Dice) -> Exercise:
        def nested(index: Index) -> object:
            if len(index) == len(self.sizes):
                return draft.costs[index]
            return [nested((*index, k)) for k in range(self.sizes[len(index)])]

        keys = {"margins": draft.margins, "costs": nested(())}
        return Exercise(toml_text(draft.kind, keys), ".toml")


def _makers(options: Options) -> Sequence[AxialMaker]:
    return [
        AxialMaker(
            (*table_size(options, 2, 2, 5), 2),
            count(options, "pivots", 2, 1, 12),
            count(options, "max_number", 9, 2),
            count(options, "max_denominator", 36, 2),
            bool(features(options, ("fractional",))),
        )
    ]


MULTI_TRANSPORT = Recipe(_makers, (*TABLE_SIZES, "pivots", "max_number", "max_denominator", "with"))
