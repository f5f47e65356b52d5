"""What the assignment methods write on the board."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tutor.core.numbers import Q
from tutor.core.steps import Data, Result, Step, listed
from tutor.engines.grid import Cell, Grid, cell_data
from tutor.topics.assignment.matching import Costs, Matching
from tutor.topics.assignment.problem import AssignmentProblem


@dataclass(frozen=True)
class Squared(Step):
    """The square matrix to minimise. A maximum's entries were subtracted from `largest`."""

    type = "square"
    grid: Grid
    costs: Costs
    largest: Q | None

    def data(self) -> Data:
        return {"matrix": self.costs}


@dataclass(frozen=True)
class MatrixStep(Step):
    grid: Grid
    matching: Matching


@dataclass(frozen=True)
class Reduced(MatrixStep):
    type = "reduction"
    by: Literal["rows", "columns"]

    @property
    def amounts(self) -> Sequence[Q]:
        return self.matching.u if self.by == "rows" else self.matching.v

    def data(self) -> Data:
        return {"matrix": self.matching.matrix, "after": self.by, "amounts": self.amounts}


@dataclass(frozen=True)
class Marks(MatrixStep):
    type = "marks"
    order: Sequence[Cell]

    def data(self) -> Data:
        return {"cells": [cell_data(cell) for cell in self.order]}


@dataclass(frozen=True)
class Exchange(MatrixStep):
    """The matching after the roles on an alternating path were exchanged."""

    type = "alternating-path"
    path: Sequence[Cell]

    def data(self) -> Data:
        return {"cells": [cell_data(cell) for cell in self.path]}


@dataclass(frozen=True)
class Cover(MatrixStep):
    """The columns that alternating paths reach are covered, and the rows that they do not."""

    type = "cover"
    reached_rows: frozenset[int]
    columns: frozenset[int]

    @property
    def rows(self) -> list[int]:
        return [i for i in range(len(self.grid.rows)) if i not in self.reached_rows]

    @property
    def lines(self) -> list[str]:
        columns = (f"column{j + 1}" for j in sorted(self.columns))
        return [*columns, *(f"row{i + 1}" for i in self.rows)]

    def times_covered(self, cell: Cell) -> int:
        return [cell[0] not in self.reached_rows, cell[1] in self.columns].count(True)

    def data(self) -> Data:
        return {"rows": [i + 1 for i in self.rows], "columns": sorted(j + 1 for j in self.columns)}


@dataclass(frozen=True)
class Adjusted(MatrixStep):
    type = "reduction"
    cover: Cover
    amount: Q

    def data(self) -> Data:
        return {"matrix": self.matching.matrix, "after": "cover", "amounts": [self.amount]}


@dataclass(frozen=True)
class Picked(Step):
    """The greedy heuristic's next cell."""

    type = "allocation"
    grid: Grid
    cell: Cell
    cost: Q

    def data(self) -> Data:
        return {"cell": cell_data(self.cell), "amount": "1"}


@dataclass(frozen=True)
class OnlyForbiddenLeft(Step):
    """The greedy heuristic has only forbidden cells left."""

    type = "stuck"


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: AssignmentProblem

    def data(self) -> Data:
        problem, grid = self.problem, self.problem.grid
        labels = {"rows": grid.rows, "columns": grid.columns}
        return {**labels, "sense": problem.sense, "costs": problem.costs}


@dataclass(frozen=True)
class Remark(Step):
    """Names the method that follows."""

    type = "method"
    method: str

    def data(self) -> Data:
        return {"method": self.method}


@dataclass(frozen=True)
class HallViolation:
    """Lines of the shorter side that have fewer partners between them than they are."""

    rows: Sequence[int]
    columns: Sequence[int]


@dataclass(frozen=True, kw_only=True)
class AssignmentResult(Result):
    """`potentials` belong to the costs to minimise: to minus the entries of a maximum."""

    problem: AssignmentProblem
    pairs: Sequence[Cell] | None = None
    potentials: tuple[Sequence[Q], Sequence[Q]] | None = None
    violation: HallViolation | None = None
    alternative: Sequence[Cell] | None = None

    def brief(self) -> object:
        grid = self.problem.grid
        return listed(f"{grid.rows[i]} → {grid.columns[j]}" for i, j in self.pairs or ())

    def data(self) -> Data:
        data: dict[str, object] = {}
        if self.pairs is not None:
            grid = self.problem.grid
            data["pairs"] = [cell_data(cell) for cell in self.pairs]
            data["assignment"] = {grid.rows[i]: grid.columns[j] for i, j in self.pairs}
        if self.potentials:
            data["u"], data["v"] = self.potentials
            data["unique"] = self.alternative is None
            data["alternative"] = self.alternative and list(map(cell_data, self.alternative))
        if self.violation:
            rows, columns = (
                [k + 1 for k in side] for side in (self.violation.rows, self.violation.columns)
            )
            data["bottleneck"] = {"rows": rows, "columns": columns}
        return data
