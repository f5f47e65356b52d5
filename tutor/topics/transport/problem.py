"""A transport problem as it was read, and balanced."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tutor.core.amounts import Cost, M, simplest
from tutor.core.errors import Notice
from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.core.steps import Sense
from tutor.engines.grid import Cell, Grid
from tutor.topics.linear.problem import Constraint, LinearProblem, Relation, Variable

Amounts = Mapping[Cell, Q]


@dataclass(frozen=True)
class Balanced:
    """Supply equals demand, and costs are minimised. `sign` is −1 where they stand for profits."""

    grid: Grid
    supply: Sequence[Q]
    demand: Sequence[Q]
    costs: Sequence[Sequence[Cost]]
    sign: int = 1

    def cost(self, cell: Cell) -> Cost:
        return self.costs[cell[0]][cell[1]]

    def allows(self, cell: Cell) -> bool:
        return isinstance(self.cost(cell), Q)

    def value(self, amounts: Amounts) -> Cost:
        value: Cost = ZERO
        for cell, amount in amounts.items():
            value = value + self.cost(cell) * amount
        return simplest(value)


@dataclass(frozen=True)
class TransportProblem:
    """A cost of None forbids the route, or the shortage."""

    grid: Grid
    supply: Sequence[Q]
    demand: Sequence[Q]
    costs: Sequence[Sequence[Q | None]]
    sense: Sense = "min"
    shortage_costs: Sequence[Q | None] | None = None
    warnings: Sequence[Notice] = field(default=(), compare=False)
    kind = "transport"

    @property
    def surplus(self) -> Q:
        return total(self.supply) - total(self.demand)

    @property
    def sign(self) -> int:
        return 1 if self.sense == "min" else -1

    @property
    def penalties(self) -> Sequence[Q | None]:
        return self.shortage_costs or [ZERO] * len(self.demand)

    @cached_property
    def balanced(self) -> Balanced:
        costs = [[M if c is None else self.sign * c for c in row] for row in self.costs]
        supply, demand = list(self.supply), list(self.demand)
        if self.surplus > 0:
            demand.append(self.surplus)
            costs = [[*row, ZERO] for row in costs]
        elif self.surplus < 0:
            supply.append(-self.surplus)
            costs.append([M if c is None else c for c in self.penalties])
        grid = self.grid.with_dummies(int(self.surplus < 0), int(self.surplus > 0))
        return Balanced(grid, supply, demand, costs, self.sign)


def as_linear(table: Balanced, with_forbidden: bool = False) -> LinearProblem:
    """A forbidden route is fixed at 0, unless its column is wanted for a tableau."""
    grid = table.grid
    relation: Relation = "="
    costs = {grid.name(c): cost for c in grid.cells if isinstance(cost := table.cost(c), Q)}
    rows = [
        Constraint.of(
            f"{stem}{k + 1}",
            {grid.name(cell): ONE for cell in grid.cells if cell[axis] == k},
            relation,
            amount,
        )
        for axis, (stem, margin) in enumerate((("a", table.supply), ("b", table.demand)))
        for k, amount in enumerate(margin)
    ]
    return LinearProblem(
        "min" if table.sign > 0 else "max",
        {x: table.sign * cost for x, cost in costs.items() if cost},
        tuple(
            Variable(x, upper=None if with_forbidden or x in costs else ZERO)
            for x in grid.names(grid.cells)
        ),
        tuple(rows),
    )
