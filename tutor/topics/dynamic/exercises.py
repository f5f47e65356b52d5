"""Generated stage graphs and allocations. The short-sighted policy is never the best in them."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from itertools import accumulate
from string import ascii_uppercase

from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import silently
from tutor.engines.bellman.recursion import Process, bellman
from tutor.files.arguments import count
from tutor.files.fields import read_toml
from tutor.files.text import Source
from tutor.framework.recipe import Exercise, Maker, Recipe, features
from tutor.topics.dynamic.methods import process_of
from tutor.topics.dynamic.reading import read_allocation, read_stages


class _ProcessMaker(Maker[str]):
    features: frozenset[str]

    @abstractmethod
    def process(self, source: Source) -> Process: ...

    def misses(self, draft: str) -> Mapping[str, int]:
        policy = silently(bellman(self.process(Source("draft.toml", draft)), Budget()))
        assert policy
        if (next(policy.others(), None) is not None) != ("many-optima" in self.features):
            return {"with" if "many-optima" in self.features else "clean": 1}
        best = min if policy.process.sense == "min" else max
        greedy = all(
            option.value == best(o.value for o in row.options if o.total is not None)
            for row, option in zip(policy.rows(), policy.taken, strict=True)
        )
        return {"clean": 1} if greedy else {}

    def exercise(self, draft: str, dice: Dice) -> Exercise:
        return Exercise(draft, ".toml")


class StagesMaker(_ProcessMaker):
    def __init__(self, options: Options) -> None:
        self.features = features(options, ("max", "product", "terminal", "many-optima"))
        self.stages = count(options, "variables", 3 if "terminal" in self.features else 4, 2, 7)
        self.states = count(options, "states", 3, 2, 4)
        self.largest = count(options, "max_number", 9, 3, 10_000)

    def process(self, source: Source) -> Process:
        return process_of(read_stages(read_toml(source)))

    def _value(self, dice: Dice) -> str:
        product = "product" in self.features
        return f"0.{dice.between(5, 9)}" if product else str(dice.between(1, self.largest))

    def propose(self, dice: Dice) -> str:
        letters = iter([*(c for c in ascii_uppercase if c not in "ST"), "A2", "B2", "C2", "D2"])
        terminal, product = "terminal" in self.features, "product" in self.features
        inner = [[next(letters) for _ in range(self.states)] for _ in range(self.stages)]
        layers = [["S"], *inner[:-1], inner[-1] if terminal else ["T"]]
        lines = [
            'kind = "stages"',
            f'sense = "{"max" if product or "max" in self.features else "min"}"',
        ]
        if product:
            lines.append('combine = "product"')
        lines += ['start = "S"', "transitions = ["]
        for stage in range(1, self.stages + 1):
            before, after = layers[stage - 1], layers[stage]
            lines += [
                f'  {{ stage = {stage}, from = "{a}", decision = "{b}", to = "{b}", '
                f"value = {self._value(dice)} }},"
                for i, a in enumerate(before)
                for j, b in enumerate(after)
                if abs(i - j) < 2 or 1 in (len(before), len(after))
            ]
        lines.append("]")
        if terminal:
            values = ", ".join(f"{state} = {self._value(dice)}" for state in layers[-1])
            lines.append(f"terminal = {{ {values} }}")
        return "\n".join(lines) + "\n"


class AllocationMaker(_ProcessMaker):
    def __init__(self, options: Options) -> None:
        self.features = features(options, ("product", "many-optima"))
        self.stages = count(options, "variables", 3, 2, 8)
        self.budget = count(options, "budget", 4, 2, 10)
        self.largest = count(options, "max_number", 8 * self.budget, 2 * self.budget, 10_000)

    def process(self, source: Source) -> Process:
        return process_of(read_allocation(read_toml(source)))

    def _row(self, dice: Dice) -> Sequence[object]:
        if "product" in self.features:
            shares = sorted(dice.sample(range(6, 20), self.budget + 1))
            return [float(Q(share, 20)) for share in shares]
        gains = (dice.between(1, self.largest // self.budget) for _ in range(self.budget))
        return list(accumulate(gains, initial=0))

    def propose(self, dice: Dice) -> str:
        combine = "product" if "product" in self.features else "sum"
        rows = "".join(f"  {self._row(dice)},\n" for _ in range(self.stages))
        return (
            f'kind = "allocation"\nsense = "max"\ncombine = "{combine}"\n'
            f"budget = {self.budget}\nreturns = [\n{rows}]\n"
        )


STAGES = Recipe(lambda o: [StagesMaker(o)], ("variables", "states", "max_number", "with"))
ALLOCATION = Recipe(lambda o: [AllocationMaker(o)], ("variables", "budget", "max_number", "with"))
