"""A basic solution of a transport problem: a spanning tree of cells."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.amounts import Cost
from tutor.core.numbers import ZERO, Q
from tutor.engines.grid import Cell
from tutor.engines.spanning_tree import SpanningTree, forest
from tutor.topics.transport.options import Anchor
from tutor.topics.transport.problem import Amounts, Balanced

Line = tuple[int, int]  # 0 for a row or 1 for a column, and its index


@dataclass(frozen=True)
class Plan:
    """`amounts` holds exactly the basis, zeros included."""

    table: Balanced
    amounts: Amounts
    anchor: Anchor = "u1"

    @cached_property
    def tree(self) -> SpanningTree[Line, Cell]:
        """A cell leads from its row to its column. The order of the lines solves for u and v."""
        root = (1 if self.anchor == "v1" else 0, 0)
        return SpanningTree(root, {cell: lines_of(cell) for cell in sorted(self.amounts)})

    @cached_property
    def potentials(self) -> tuple[Sequence[Cost], Sequence[Cost]]:
        y = self.tree.potentials(self.table.cost)
        u = [-y[0, i] for i in range(len(self.table.supply))]
        return u, [y[1, j] for j in range(len(self.table.demand))]

    @cached_property
    def prices(self) -> Sequence[Sequence[Cost]]:
        """The shadow prices c − u − v, which are 0 on the basis."""
        u, v = self.potentials
        return [
            [c - ui - vj for c, vj in zip(row, v, strict=True)]
            for row, ui in zip(self.table.costs, u, strict=True)
        ]

    def price(self, cell: Cell) -> Cost:
        return self.prices[cell[0]][cell[1]]

    @cached_property
    def value(self) -> Cost:
        return self.table.value(self.amounts)

    @property
    def nonbasic(self) -> list[Cell]:
        return [cell for cell in self.table.grid.cells if cell not in self.amounts]

    @property
    def improving(self) -> list[Cell]:
        return [cell for cell in self.table.grid.cells if self.price(cell) < ZERO]

    @cached_property
    def most_negative(self) -> Cell | None:
        least = [min(row) for row in self.prices]
        i = least.index(min(least))
        return (i, self.prices[i].index(least[i])) if least[i] < ZERO else None

    def loop(self, enter: Cell) -> list[Cell]:
        """The cells that gain and lose in turn, beginning with `enter` and along its row."""
        return [enter, *(cell for cell, _ in self.tree.path(*lines_of(enter)))]

    def blocking(self, enter: Cell) -> list[Cell]:
        """The minus cells with the least amount, in row order."""
        minus = self.loop(enter)[1::2]
        least = min(self.amounts[cell] for cell in minus)
        return sorted(cell for cell in minus if self.amounts[cell] == least)

    def pivot(self, enter: Cell, leave: Cell) -> "Plan":
        amounts = shifted(self.amounts, self.loop(enter), self.amounts[leave])
        del amounts[leave]
        return Plan(self.table, amounts, self.anchor)


def lines_of(cell: Cell) -> tuple[Line, Line]:
    return (0, cell[0]), (1, cell[1])


def shifted(amounts: Amounts, loop: Sequence[Cell], delta: Q) -> dict[Cell, Q]:
    changes = {cell: -delta if k % 2 else delta for k, cell in enumerate(loop)}
    return {**amounts, **{cell: amounts.get(cell, ZERO) + d for cell, d in changes.items()}}


def without_loops(cells: Iterable[Cell]) -> list[Cell]:
    """The cells in turn, leaving out each that would close a loop."""
    return forest(cells, lines_of)


def completed(table: Balanced, amounts: Amounts, zeros: Iterable[Cell] = ()) -> dict[Cell, Q]:
    """A basis for the positive amounts: with these zeros where they fit, then the cheapest."""
    positive = [cell for cell, amount in amounts.items() if amount]
    cells = without_loops([*positive, *zeros, *sorted(table.grid.cells, key=table.cost)])
    return {cell: amounts.get(cell, ZERO) for cell in cells}
