"""What the transport methods write on the board."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.numbers import Q
from tutor.core.steps import Data, Result, Step
from tutor.document.amounts import cost_text
from tutor.engines.grid import Cell, Grid, cell_data
from tutor.topics.transport.plan import Plan
from tutor.topics.transport.problem import Amounts, Balanced, TransportProblem

Matrix = Sequence[Sequence[Q]]


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: TransportProblem

    def data(self) -> Data:
        problem = self.problem
        keys = ("sense", "supply", "demand", "costs", "shortage_costs")
        labels = {"sources": problem.grid.rows, "destinations": problem.grid.columns}
        return {**labels, **{key: getattr(problem, key) for key in keys}}


@dataclass(frozen=True)
class Balancing(Step):
    """The table that the method works on, where it is not the one given."""

    type = "balance"
    table: Balanced

    def data(self) -> Data:
        table = self.table
        costs = [[cost_text(cost) for cost in row] for row in table.costs]
        return {"supply": table.supply, "demand": table.demand, "costs": costs}


def _amounts_data(table: Balanced, amounts: Amounts) -> list[list[Q | None]]:
    width = range(len(table.demand))
    return [[amounts.get((i, j)) for j in width] for i in range(len(table.supply))]


@dataclass(frozen=True)
class Opened(Step):
    """The first plan. `zeros` were added to a given plan to complete its basis."""

    type = "opening-plan"
    plan: Plan
    method: str
    given: bool = False
    zeros: Sequence[Cell] = ()

    def data(self) -> Data:
        plan = self.plan
        return {"amounts": _amounts_data(plan.table, plan.amounts), "objective": _objective(plan)}


def _objective(plan: Plan) -> str:
    return cost_text(plan.value * Q(plan.table.sign))


@dataclass(frozen=True)
class Position:
    """A plan in its run. After a basis has recurred, `bland` holds."""

    plan: Plan
    method: str
    number: int = 1
    bland: bool = False


@dataclass(frozen=True)
class PlanStep(Step):
    type = "plan"
    position: Position
    pivot: tuple[Cell, Cell] | None = None
    repeats: int | None = None

    def data(self) -> Data:
        plan = self.position.plan
        u, v = ([cost_text(value) for value in side] for side in plan.potentials)
        enter, leave = self.pivot or (None, None)
        return {
            "amounts": _amounts_data(plan.table, plan.amounts),
            "reduced_costs": [
                [
                    None if (i, j) in plan.amounts else cost_text(price)
                    for j, price in enumerate(row)
                ]
                for i, row in enumerate(plan.prices)
            ],
            "u": u,
            "v": v,
            "objective": _objective(plan),
            "pivot": enter and leave and {"enter": cell_data(enter), "leave": cell_data(leave)},
            "loop": enter and [cell_data(cell) for cell in plan.loop(enter)],
        }


@dataclass(frozen=True)
class Trial(Step):
    """A pivot carried out only to see where it leads."""

    type = "trial"
    plan: Plan
    enter: Cell
    leave: Cell


@dataclass(frozen=True)
class Repair(Step):
    """The opening plan uses a forbidden route, so it cannot be the answer."""

    type = "repair"


@dataclass(frozen=True)
class AsTableau(Step):
    type = "as-tableau"
    plan: Plan


@dataclass(frozen=True)
class Alternative(Step):
    """Another optimal plan: `delta` units moved round a loop of cells with shadow price 0."""

    type = "alternative"
    table: Balanced
    loop: Sequence[Cell]
    delta: Q
    amounts: Amounts

    def data(self) -> Data:
        return {"amounts": _amounts_data(self.table, self.amounts)}


@dataclass(frozen=True)
class Bottleneck:
    """These columns demand more than all the rows that may serve them can supply."""

    rows: Sequence[int]
    columns: Sequence[int]


@dataclass(frozen=True, kw_only=True)
class TransportResult(Result):
    """Cells, `u` and `v` belong to the balanced table, with its dummy and its sign."""

    problem: TransportProblem
    basis: Amounts
    amounts: Amounts | None = None
    potentials: tuple[Sequence[Q], Sequence[Q]] | None = None
    alternative: Amounts | None = None
    bottleneck: Bottleneck | None = None

    def matrix(self, amounts: Amounts) -> Matrix:
        width = range(len(self.problem.demand))
        return [[amounts.get((i, j), Q(0)) for j in width] for i in range(len(self.problem.supply))]

    def brief(self) -> object:
        rows, columns = len(self.problem.supply), len(self.problem.demand)
        real = {(i, j): a for (i, j), a in (self.amounts or {}).items() if i < rows and j < columns}
        return named_amounts(self.problem.grid, real)

    def data(self) -> Data:
        data: dict[str, object] = {}
        problem, grid = self.problem, self.problem.balanced.grid
        if self.amounts is not None:
            matrix = data["amounts"] = self.matrix(self.amounts)
            shipped = zip(problem.supply, matrix, strict=True)
            data["unused_supply"] = [a - sum(row) for a, row in shipped]
            received = zip(problem.demand, zip(*matrix, strict=True), strict=True)
            data["unmet_demand"] = [b - sum(column) for b, column in received]
        if self.potentials:
            data["u"], data["v"] = self.potentials
            data["alternative"] = self.alternative and self.matrix(self.alternative)
        if self.bottleneck:
            data["bottleneck"] = {
                "sources": [grid.rows[i] for i in self.bottleneck.rows],
                "destinations": [grid.columns[j] for j in self.bottleneck.columns],
            }
        return data


def named_amounts(grid: Grid, amounts: Amounts) -> str:
    return ", ".join(
        f"{grid.rows[i]} → {grid.columns[j]}: {a}" for (i, j), a in sorted(amounts.items()) if a
    )
