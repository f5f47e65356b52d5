"""An assignment problem, and its answer."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tutor.core.errors import Notice
from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.core.steps import Data, Result, Sense, Step, listed
from tutor.engines.grid import Cell, Grid, cell_data
from tutor.topics.assignment.matching import Costs
from tutor.topics.transport.problem import TransportProblem


@dataclass(frozen=True)
class AssignmentProblem:
    grid: Grid
    costs: Costs
    sense: Sense = "min"
    warnings: Sequence[Notice] = field(default=(), compare=False)
    kind = "assignment"

    @cached_property
    def as_transport(self) -> TransportProblem:
        supply, demand = [ONE] * len(self.grid.rows), [ONE] * len(self.grid.columns)
        return TransportProblem(self.grid, supply, demand, self.costs, self.sense)

    def value(self, pairs: Sequence[Cell]) -> Q:
        return total(self.costs[i][j] or ZERO for i, j in pairs)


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
class Crowd:
    """Lines of the shorter side that have fewer partners between them than they are."""

    rows: Sequence[int]
    columns: Sequence[int]


@dataclass(frozen=True, kw_only=True)
class AssignmentResult(Result):
    """`potentials` belong to the costs to minimise: to minus the entries of a maximum."""

    problem: AssignmentProblem
    pairs: Sequence[Cell] | None = None
    potentials: tuple[Sequence[Q], Sequence[Q]] | None = None
    crowd: Crowd | None = None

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
        if self.crowd:
            rows, columns = (
                [k + 1 for k in side] for side in (self.crowd.rows, self.crowd.columns)
            )
            data["bottleneck"] = {"rows": rows, "columns": columns}
        return data
