"""A basic solution of a transport problem: a spanning tree of cells."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from tutor.core.numbers import ZERO, Q
from tutor.topics.transport.big_m import Cost
from tutor.topics.transport.grid import Cell
from tutor.topics.transport.problem import Amounts, Balanced

Line = tuple[int, int]  # 0 for a row or 1 for a column, and its index
Anchor = Literal["u1", "v1"]


@dataclass(frozen=True)
class Plan:
    """`amounts` holds exactly the basis, zeros included."""

    table: Balanced
    amounts: Amounts
    anchor: Anchor = "u1"

    @cached_property
    def tree(self) -> Mapping[Line, Cell | None]:
        """Each line with the cell that leads to it, in the order that solves for u and v."""
        cells: dict[Line, list[Cell]] = {}
        for cell in sorted(self.amounts):
            for axis in (0, 1):
                cells.setdefault((axis, cell[axis]), []).append(cell)
        waiting: list[Line] = [(int(self.anchor == "v1"), 0)]
        tree: dict[Line, Cell | None] = {waiting[0]: None}
        for line in waiting:
            for cell in cells[line]:
                if (other := _across(line, cell)) not in tree:
                    tree[other] = cell
                    waiting.append(other)
        return tree

    @cached_property
    def potentials(self) -> tuple[Sequence[Cost], Sequence[Cost]]:
        u: list[Cost] = [ZERO] * len(self.table.supply)
        v: list[Cost] = [ZERO] * len(self.table.demand)
        for (axis, index), cell in self.tree.items():
            if cell:
                (u, v)[axis][index] = self.table.cost(cell) - (v, u)[axis][cell[1 - axis]]
        return u, v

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
        from_row, from_column = self._to_root((0, enter[0])), self._to_root((1, enter[1]))
        while from_row and from_column and from_row[-1] == from_column[-1]:
            del from_row[-1], from_column[-1]
        return [enter, *from_row, *reversed(from_column)]

    def _to_root(self, line: Line) -> list[Cell]:
        path = []
        while cell := self.tree[line]:
            path.append(cell)
            line = _across(line, cell)
        return path

    def blocking(self, enter: Cell) -> list[Cell]:
        """The minus cells with the least amount, in row order."""
        minus = self.loop(enter)[1::2]
        least = min(self.amounts[cell] for cell in minus)
        return sorted(cell for cell in minus if self.amounts[cell] == least)

    def pivot(self, enter: Cell, leave: Cell) -> "Plan":
        amounts = shifted(self.amounts, self.loop(enter), self.amounts[leave])
        del amounts[leave]
        return Plan(self.table, amounts, self.anchor)


def _across(line: Line, cell: Cell) -> Line:
    return 1 - line[0], cell[1 - line[0]]


def shifted(amounts: Amounts, loop: Sequence[Cell], delta: Q) -> dict[Cell, Q]:
    changes = {cell: -delta if k % 2 else delta for k, cell in enumerate(loop)}
    return {**amounts, **{cell: amounts.get(cell, ZERO) + d for cell, d in changes.items()}}


def without_loops(cells: Iterable[Cell]) -> list[Cell]:
    """The cells in turn, leaving out each that would close a loop."""
    parents: dict[Line, Line] = {}

    def root(line: Line) -> Line:
        while line in parents:
            line = parents[line]
        return line

    kept = []
    for cell in cells:
        row, column = root((0, cell[0])), root((1, cell[1]))
        if row != column:
            parents[column] = row
            kept.append(cell)
    return kept


def completed(table: Balanced, amounts: Amounts, zeros: Iterable[Cell] = ()) -> dict[Cell, Q]:
    """A basis for the positive amounts: with these zeros where they fit, then the cheapest."""
    positive = [cell for cell, amount in amounts.items() if amount]
    cells = without_loops([*positive, *zeros, *sorted(table.grid.cells, key=table.cost)])
    return {cell: amounts.get(cell, ZERO) for cell in cells}
