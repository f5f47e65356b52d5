"""The nodes of the two searches, from the items that they fix."""

from collections.abc import Sequence

from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q
from tutor.engines.search.marking import Relaxations
from tutor.engines.search.restrictions import read_restriction
from tutor.engines.search.steps import Restriction
from tutor.framework.forms.words import Lookup
from tutor.topics.knapsack import form_messages as say
from tutor.topics.knapsack.dominance import best_items
from tutor.topics.knapsack.problem import Knapsack, variable
from tutor.topics.knapsack.relaxation import Filling, fill

Path = Sequence[Restriction]


class _Fixing(Relaxations[Restriction]):
    def __init__(self, problem: Knapsack) -> None:
        self.problem = problem
        self.item = {variable(j): j for j in problem.items}
        names = zip(problem.names, self.item, strict=True)
        self._variables = Lookup(((x, x) for x in self.item), names)

    def read(self, text: str) -> Restriction:
        return read_restriction(text, self._variables, "x1 = 0")

    def fixed(self, path: Path, value: Q) -> list[int]:
        return [self.item[r.variable] for r in path if r.value == value]

    def room(self, path: Path) -> Q:
        return self.problem.capacity - self.problem.weight(self.fixed(path, ONE))

    def free(self, path: Path) -> list[int]:
        return [j for x, j in self.item.items() if all(r.variable != x for r in path)]

    def solution_value(self, path: Path) -> Q | None:
        problem, free, bounds = self.problem, self.free(path), self.bounds(path)
        if not bounds:
            return None
        values, weights = ([side[j] for j in free] for side in (problem.values, problem.weights))
        rest = Knapsack(values, weights, self.room(path), [problem.names[j] for j in free])
        best = rest.value(best_items(rest, Budget())) if free else ZERO
        value = problem.value(self.fixed(path, ONE)) + best
        return value if value in bounds else None


def _both(condition: Restriction) -> list[Restriction]:
    return [Restriction(condition.variable, "=", value) for value in (ZERO, ONE)]


class ByRelaxation(_Fixing):
    """With or without first fixing to 0 the items that no longer fit."""

    help = say.BY_RELAXATION()

    def _fillings(self, path: Path) -> list[Filling]:
        room, ones, zeros = self.room(path), self.fixed(path, ONE), self.fixed(path, ZERO)
        heavy = [j for j in self.free(path) if self.problem.weights[j] > room]
        return [fill(self.problem, ones, out) for out in (zeros + heavy, zeros) if room >= 0]

    def bounds(self, path: Path) -> Sequence[Q]:
        return [filling.value for filling in self._fillings(path)]

    def siblings(self, path: Path, condition: Restriction) -> Path | None:
        """Of items with equal ratios, any may be the split one."""
        ratio, item = self.problem.ratio, self.item[condition.variable]
        last = [
            f.whole[-1] if f.split is None and f.whole else f.split for f in self._fillings(path)
        ]
        splits = any(ratio(j) == ratio(item) for j in last if j is not None)
        return _both(condition) if splits and item in self.free(path) else None


class ByReachableValue(_Fixing):
    help = say.BY_REACHABLE()

    def bounds(self, path: Path) -> Sequence[Q]:
        items = [*self.fixed(path, ONE), *self.free(path)]
        return [self.problem.value(items)] if self.room(path) >= 0 else []

    def siblings(self, path: Path, condition: Restriction) -> Path | None:
        return _both(condition) if self.item[condition.variable] in self.free(path) else None
