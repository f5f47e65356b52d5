"""The Dantzig-Wolfe master problem on the last index, in the revised simplex's form."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from math import prod

from tutor.core.amounts import Cost
from tutor.core.numbers import ONE, ZERO, Q, combine, total
from tutor.topics.multi_transport.problem import AxialProblem, Index, Point, indices


@dataclass(frozen=True)
class Column:
    """A point ξ that meets all margins but the last, with its cost γ and its sums g there."""

    number: int
    point: Point
    cost: Cost
    sums: Sequence[Q]

    @classmethod
    def of(cls, problem: AxialProblem, number: int, point: Point) -> "Column":
        sums = [ZERO] * len(problem.margins[-1])
        for index, amount in point.items():
            sums[index[-1]] += amount
        return cls(number, point, problem.value(point), sums)


@dataclass(frozen=True)
class Master:
    """`weights` are the λ of the basic `columns`."""

    problem: AxialProblem
    columns: Sequence[Column]
    inverse: Sequence[Sequence[Q]]
    weights: Sequence[Q]

    @classmethod
    def first(cls, problem: AxialProblem) -> "Master":
        """Interior points that each use one value of the last index, so that B = T·E."""
        (*others, last), t = problem.margins, problem.totals[0]
        shares = {
            index: t
            * prod((margin[k] / t for margin, k in zip(others, index, strict=True)), start=ONE)
            for index in indices(others)
        }
        size = range(len(last))
        points = [{(*index, j): a for index, a in shares.items() if a} for j in size]
        columns = [Column.of(problem, j + 1, point) for j, point in enumerate(points)]
        inverse = [[(i == j) / t for j in size] for i in size]
        return cls(problem, columns, inverse, [a / t for a in last])

    def _weighted_cost(self, factors: Sequence[Q]) -> Cost:
        value: Cost = ZERO
        for column, factor in zip(self.columns, factors, strict=True):
            value = value + column.cost * factor
        return value

    @cached_property
    def prices(self) -> Sequence[Cost]:
        """π = γ_B·B⁻¹"""
        return [self._weighted_cost(column) for column in zip(*self.inverse, strict=True)]

    @property
    def value(self) -> Cost:
        return self._weighted_cost(self.weights)

    @cached_property
    def cheapest(self) -> dict[Index, tuple[Cost, int]]:
        """q = min(p − π) over the last index, and the first r that attains it."""
        costs, prices = self.problem.costs, list(enumerate(self.prices))
        return {
            index: min((costs[*index, r] - price, r) for r, price in prices)
            for index in indices(self.problem.margins[:-1])
        }

    @property
    def subproblem(self) -> AxialProblem:
        return AxialProblem(
            self.problem.margins[:-1], {i: q for i, (q, _) in self.cheapest.items()}
        )

    def lifted(self, number: int, solution: Point) -> Column:
        point = {(*index, self.cheapest[index][1]): a for index, a in solution.items()}
        return Column.of(self.problem, number, point)

    def direction(self, column: Column) -> list[Q]:
        """d = B⁻¹·g"""
        return [total(a * g for a, g in zip(row, column.sums, strict=True)) for row in self.inverse]

    def blocking(self, column: Column) -> list[int]:
        """The rows with the least ratio, in lexicographic order: the first never cycles."""
        keys = {
            i: [a / d for a in (self.weights[i], *self.inverse[i])]
            for i, d in enumerate(self.direction(column))
            if d > 0
        }
        least = min(key[0] for key in keys.values())
        return sorted((i for i in keys if keys[i][0] == least), key=keys.__getitem__)

    def pivot(self, column: Column, r: int) -> "Master":
        d = self.direction(column)
        rows = [[weight, *row] for weight, row in zip(self.weights, self.inverse, strict=True)]
        pivot_row = [a / d[r] for a in rows[r]]
        rows = [
            pivot_row if i == r else [a - d[i] * b for a, b in zip(row, pivot_row, strict=True)]
            for i, row in enumerate(rows)
        ]
        columns = [column if i == r else old for i, old in enumerate(self.columns)]
        return Master(self.problem, columns, [row[1:] for row in rows], [row[0] for row in rows])

    @property
    def plan(self) -> Point:
        """x = Σ λ·ξ"""
        return combine(zip(self.weights, (column.point for column in self.columns), strict=True))
