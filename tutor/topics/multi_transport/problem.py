"""The transport problem with any number of indices and axial sums."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product

from tutor.core.amounts import Cost, simplest
from tutor.core.errors import Notice
from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable

Index = tuple[int, ...]
Point = Mapping[Index, Q]  # without its zeros


@dataclass(frozen=True)
class AxialProblem:
    """A forbidden cell costs M."""

    margins: Sequence[Sequence[Q]]
    costs: Mapping[Index, Cost]
    warnings: Sequence[Notice] = field(default=(), compare=False)
    kind = "multi-transport"

    @property
    def totals(self) -> list[Q]:
        return [total(margin) for margin in self.margins]

    def value(self, point: Point) -> Cost:
        value: Cost = ZERO
        for index, amount in point.items():
            value = value + self.costs[index] * amount
        return simplest(value)

    def subscript(self, index: Index) -> str:
        wide = max(map(len, self.margins)) > 9
        return ("," if wide else "").join(str(k + 1) for k in index)

    def name(self, index: Index) -> str:
        return "x" + self.subscript(index).replace(",", "_")


def indices(margins: Sequence[Sequence[Q]]) -> Iterator[Index]:
    return product(*(range(len(margin)) for margin in margins))


def row_name(axis: int, k: int) -> str:
    return f"a{axis + 1}_{k + 1}"


def as_linear(problem: AxialProblem) -> LinearProblem:
    """Forbidden cells have no variable."""
    costs = {index: cost for index, cost in problem.costs.items() if isinstance(cost, Q)}
    rows = [
        Constraint.of(
            row_name(axis, k), {problem.name(i): ONE for i in costs if i[axis] == k}, "=", a
        )
        for axis, margin in enumerate(problem.margins)
        for k, a in enumerate(margin)
    ]
    objective = {problem.name(index): cost for index, cost in costs.items() if cost}
    variables = tuple(Variable(problem.name(index)) for index in costs)
    return LinearProblem("min", objective, variables, tuple(rows))
