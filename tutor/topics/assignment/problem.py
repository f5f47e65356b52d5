"""An assignment problem, and its answer."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tutor.core.errors import Notice
from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.core.steps import Sense
from tutor.engines.grid import Cell, Grid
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
