"""The opening rules. Each strikes one line per step, so the basis has m + n − 1 cells.

A cell gets the lesser of the supply and demand left. The north-west rule takes the top left open
cell, the least-cost rule the cheapest, and Vogel's the cheapest in the line whose two lowest costs
differ most. Ties go to rows before columns, then to the lowest index. If a cell uses up both its
lines, Vogel's rule strikes the column and the others the row, unless that is the last one open.
See Winston, Operations Research:
Applications and Algorithms, on transportation, assignment and transshipment problems.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from heapq import nsmallest

from tutor.core.amounts import Cost
from tutor.core.choice import Objection, Working
from tutor.core.limits import Budget
from tutor.core.message import Phrase
from tutor.core.numbers import Q
from tutor.core.steps import Data, Step
from tutor.document.amounts import cost_text
from tutor.engines.grid import Cell, CellChoice, Grid, cell_data
from tutor.framework import tie_messages as ties
from tutor.topics.transport.messages import questions as say
from tutor.topics.transport.plan import Line
from tutor.topics.transport.problem import Amounts, Balanced

STARTS = ("northwest", "least-cost", "vogel", "vogel-static")


class OpeningFault(Objection):
    STRUCK = say.FAULT_STRUCK
    AGAINST_RULE = say.FAULT_RULE


@dataclass(frozen=True)
class Remainder:
    """What is still to be shipped: `supply` and `demand` hold the lines not yet struck."""

    table: Balanced
    rule: str
    supply: Mapping[int, Q]
    demand: Mapping[int, Q]
    amounts: Amounts = field(default_factory=dict)
    first_differences: Mapping[Line, Cost] = field(default_factory=dict)

    @classmethod
    def first(cls, table: Balanced, rule: str) -> "Remainder":
        start = cls(table, rule, dict(enumerate(table.supply)), dict(enumerate(table.demand)))
        static = rule == "vogel-static"
        return replace(start, first_differences=start.differences) if static else start

    def cells_of(self, line: Line) -> list[Cell]:
        if line[0] == 0:
            return [(line[1], j) for j in self.demand]
        return [(i, line[1]) for i in self.supply]

    def two_cheapest(self, line: Line) -> list[Cost]:
        return nsmallest(2, map(self.table.cost, self.cells_of(line)))

    @cached_property
    def differences(self) -> Mapping[Line, Cost]:
        """Vogel's, rows before columns. There are none once only one line is left."""
        if not self.rule.startswith("vogel") or 1 in (len(self.supply), len(self.demand)):
            return {}
        lines = [*((0, i) for i in self.supply), *((1, j) for j in self.demand)]
        if self.first_differences:
            return {line: self.first_differences[line] for line in lines}
        pairs = {line: self.two_cheapest(line) for line in lines}
        return {line: second - first for line, (first, second) in pairs.items()}

    @cached_property
    def urgent_lines(self) -> list[Line]:
        largest = max(self.differences.values(), default=None)
        return [line for line, difference in self.differences.items() if difference == largest]

    def cheapest(self, cells: Sequence[Cell]) -> list[Cell]:
        least = min(map(self.table.cost, cells))
        return [cell for cell in cells if self.table.cost(cell) == least]

    @cached_property
    def by_rule(self) -> list[Cell]:
        """The cells that the rule allows; the first is the one that it takes."""
        if self.rule == "northwest":
            return [(min(self.supply), min(self.demand))]
        if self.differences:
            return [c for line in self.urgent_lines for c in self.cheapest(self.cells_of(line))]
        return self.cheapest([(i, j) for i in self.supply for j in self.demand])

    def strikes_row(self, cell: Cell) -> bool:
        supply, demand = self.supply[cell[0]], self.demand[cell[1]]
        if supply != demand:
            return supply < demand
        if 1 in (len(self.supply), len(self.demand)):
            return len(self.demand) == 1
        return not self.rule.startswith("vogel")

    def after(self, cell: Cell) -> "Remainder":
        (i, j), supply, demand = cell, dict(self.supply), dict(self.demand)
        amount = min(supply[i], demand[j])
        supply[i] -= amount
        demand[j] -= amount
        del (supply if self.strikes_row(cell) else demand)[i if self.strikes_row(cell) else j]
        return replace(self, supply=supply, demand=demand, amounts={**self.amounts, cell: amount})


@dataclass(frozen=True)
class NextCell(CellChoice):
    role = "cell"
    remainder: Remainder

    @property
    def grid(self) -> Grid:
        return self.remainder.table.grid

    @property
    def best(self) -> Cell:
        return self.remainder.by_rule[0]

    def fault(self, cell: Cell) -> OpeningFault | None:
        if cell[0] not in self.remainder.supply or cell[1] not in self.remainder.demand:
            return OpeningFault.STRUCK
        return None if cell in self.remainder.by_rule else OpeningFault.AGAINST_RULE

    def tie_rules(self) -> Sequence[Phrase]:
        left, (i, j), rules = self.remainder, self.best, []
        if len(set(left.by_rule)) > 1:
            rules.append(ties.FIRST_LINE if left.differences else ties.FIRST_CELL)
        if left.supply[i] == left.demand[j] and 1 not in (len(left.supply), len(left.demand)):
            rules.append(ties.STRIKE_ROW if left.strikes_row(self.best) else ties.STRIKE_COLUMN)
        return rules


@dataclass(frozen=True)
class Opening(Step):
    type = "opening"
    remainder: Remainder

    @property
    def rule(self) -> str:
        return self.remainder.rule

    def data(self) -> Data:
        return {"rule": self.rule}


@dataclass(frozen=True)
class Allocation(Step):
    type = "allocation"
    before: Remainder
    cell: Cell

    @property
    def amount(self) -> Q:
        return min(self.before.supply[self.cell[0]], self.before.demand[self.cell[1]])

    def data(self) -> Data:
        before, differences = self.before, self.before.differences
        data: dict[str, object] = {"cell": cell_data(self.cell), "amount": self.amount}
        data["struck"] = "row" if before.strikes_row(self.cell) else "column"
        margins = (("row", before.table.supply), ("column", before.table.demand))
        for axis, (key, margin) in enumerate(margins if differences else ()):
            found = (differences.get((axis, k)) for k in range(len(margin)))
            data[f"{key}_differences"] = [None if d is None else cost_text(d) for d in found]
        return data


def opening(table: Balanced, rule: str, budget: Budget) -> Working[Amounts]:
    remainder = Remainder.first(table, rule)
    yield Opening(remainder)
    while remainder.supply:
        budget.check_time()
        cell = table.grid.cell((yield NextCell(remainder)))
        yield Allocation(remainder, cell)
        remainder = remainder.after(cell)
    return remainder.amounts
