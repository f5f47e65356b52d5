"""The transport tableau: the cost in a cell's corner, the amount or shadow price in the cell."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tutor.document.amounts import cost_math
from tutor.document.blocks import Cell as TableCell
from tutor.document.blocks import Marked, Table
from tutor.document.maths import Name, join, name
from tutor.engines.grid import Cell
from tutor.topics.transport.plan import Plan
from tutor.topics.transport.problem import Amounts, Balanced


@dataclass(frozen=True)
class Margin:
    """A column beside the table, and the row below it that belongs with it."""

    column_title: TableCell
    column: Sequence[TableCell]
    row_title: TableCell
    row: Sequence[TableCell]
    corner: TableCell = ""


@dataclass(frozen=True)
class Layout:
    table: Balanced
    contents: Mapping[Cell, TableCell]
    margins: Sequence[Margin]
    loop: Sequence[Cell] = ()

    @property
    def block(self) -> Table:
        """Each cell takes two rows and two columns; the loop's sign stands above the amount."""
        grid, blank = self.table.grid, [""] * len(self.margins)
        signs = {cell: "−" if k % 2 else "+" for k, cell in enumerate(self.loop)}
        width = range(len(grid.columns))
        head = [part for column in grid.columns for part in ("", name(column))]
        rows: list[list[TableCell]] = [["", *head, *(m.column_title for m in self.margins)]]
        for i, label in enumerate(grid.rows):
            upper = [(cost_math(self.table.cost((i, j))), signs.get((i, j), "")) for j in width]
            lower = [("", self.contents.get((i, j), "")) for j in width]
            rows.append([name(label), *(part for pair in upper for part in pair), *blank])
            sides = (margin.column[i] for margin in self.margins)
            rows.append(["", *(part for pair in lower for part in pair), *sides])
        foot = len(rows)
        for margin in self.margins:
            below = (part for value in margin.row for part in ("", value))
            rows.append([margin.row_title, *below, margin.corner, *blank[1:]])
        side = 1 + 2 * len(width)
        return Table(
            rows,
            row_rules=range(1, foot + 1, 2),
            column_rules=[*range(1, side, 2), *range(side, side + len(blank))],
            left=[0, *range(1, side, 2)],
            span=2,
        )


def margins(table: Balanced, corner: TableCell = "") -> Margin:
    return Margin(Name("a"), table.supply, Name("b"), table.demand, corner)


def amounts_tableau(table: Balanced, amounts: Amounts, loop: Sequence[Cell] = ()) -> Table:
    return Layout(table, amounts, [margins(table, cost_math(table.value(amounts)))], loop).block


def plan_tableau(
    plan: Plan, with_potentials: bool, enter: Cell | None = None, leave: Cell | None = None
) -> Table:
    contents: dict[Cell, TableCell] = dict(plan.amounts)
    contents.update((cell, join(["(", cost_math(plan.price(cell)), ")"])) for cell in plan.nonbasic)
    if enter:
        contents[enter] = Marked(join(["(", cost_math(plan.price(enter)), ")"]), "pivot")
    if leave:
        contents[leave] = Marked(plan.amounts[leave], "leave")
    u, v = ([cost_math(value) for value in side] for side in plan.potentials)
    sides = [margins(plan.table, cost_math(plan.value))]
    if with_potentials:
        sides.append(Margin(Name("u"), u, Name("v"), v))
    return Layout(plan.table, contents, sides, plan.loop(enter) if enter else ()).block
