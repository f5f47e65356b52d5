"""Items with values and weights, and one capacity."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.errors import Notice
from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable


@dataclass(frozen=True)
class Knapsack:
    values: Sequence[Q]
    weights: Sequence[Q]
    capacity: Q
    names: Sequence[str]
    kind: str = "knapsack"
    warnings: Sequence[Notice] = ()

    @property
    def items(self) -> range:
        return range(len(self.values))

    def ratio(self, item: int) -> Q | None:
        """Value per unit of weight. None stands for ∞: the item weighs nothing."""
        return self.values[item] / self.weights[item] if self.weights[item] else None

    @cached_property
    def order(self) -> Sequence[int]:
        """The items by falling ratio; equal ones as in the file."""
        return sorted(self.items, key=lambda j: (self.weights[j] > 0, -(self.ratio(j) or ZERO)))

    def value(self, items: Iterable[int]) -> Q:
        return total(self.values[j] for j in items)

    def weight(self, items: Iterable[int]) -> Q:
        return total(self.weights[j] for j in items)


def variable(item: int) -> str:
    return f"x{item + 1}"


def as_linear(problem: Knapsack) -> LinearProblem:
    values, weights = (
        {variable(j): a for j, a in enumerate(side) if a}
        for side in (problem.values, problem.weights)
    )
    taken = tuple(Variable(variable(j), ZERO, ONE, integer=True) for j in problem.items)
    return LinearProblem(
        "max", values, taken, (Constraint.of("weight", weights, "<=", problem.capacity),)
    )


def numbered(count: int) -> tuple[str, ...]:
    return tuple(str(j + 1) for j in range(count))
