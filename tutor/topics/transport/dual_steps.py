"""The dual of a balanced table, and the steps, choice and result of `dual`."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tutor.core.choice import Objection, Selection
from tutor.core.numbers import ONE, Q
from tutor.core.steps import Data, Result, Step, equations
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Relation, Variable
from tutor.topics.linear.steps import problem_data
from tutor.topics.linear.writing import file_text
from tutor.topics.transport.messages import duality as say
from tutor.topics.transport.problem import Amounts, Balanced

_SIGN_WORDS = {
    ">=": ("≥", ">=0", ">= 0", "≥0", "≥ 0", "u>=0", "non-negative", "nichtnegativ"),
    "<=": ("≤", "<=0", "<= 0", "≤0", "≤ 0", "u<=0", "non-positive", "nichtpositiv"),
    "=": ("free", "frei", "any", "unrestricted", "beliebig"),
}


def dual_of(table: Balanced) -> LinearProblem:
    """A forbidden route has no variable, and so no row in the dual."""
    margins = named(table.supply, table.demand)
    relation: Relation = "<=" if table.sign > 0 else ">="
    rows = [
        Constraint.of(
            "d" + table.grid.name((i, j))[1:],
            {f"u{i + 1}": ONE, f"v{j + 1}": ONE},
            relation,
            table.sign * cost,
        )
        for i, j in table.grid.cells
        if isinstance(cost := table.cost((i, j)), Q)
    ]
    objective = {y: amount for y, amount in margins.items() if amount}
    variables = tuple(Variable(y, None) for y in margins)
    return LinearProblem("max" if table.sign > 0 else "min", objective, variables, tuple(rows))


def named(u: Sequence[Q], v: Sequence[Q], sign: int = 1) -> dict[str, Q]:
    sides = (("u", u), ("v", v))
    return {f"{y}{k}": sign * value for y, side in sides for k, value in enumerate(side, 1)}


class Fault(Objection):
    DIRECTION = say.FAULT_DIRECTION


@dataclass(frozen=True)
class DualDirection(Selection):
    """The sign of the dual variables, or else the relation of the dual rows."""

    fault = Fault.DIRECTION
    table: Balanced
    of_variables: bool

    def other_names(self, candidate: str) -> Sequence[str]:
        return _SIGN_WORDS[candidate] if self.of_variables else ()


@dataclass(frozen=True)
class Dualised(Step):
    type = "dual"
    table: Balanced

    def data(self) -> Data:
        return problem_data(dual_of(self.table))


@dataclass(frozen=True)
class DualSolution(Step):
    """The optimal plan beside the values of u and v. `origin` is where these come from."""

    type = "dual-solution"
    table: Balanced
    amounts: Amounts
    values: Point
    origin: Literal["potentials", "reductions"] = "potentials"
    held_m: bool = False  # a forbidden cell stayed in the basis

    def data(self) -> Data:
        return {"values": self.values}


@dataclass(frozen=True, kw_only=True)
class DualResult(Result):
    """`primal` is what `solve` gives. If that has no plan, the dual improves along `ray`."""

    primal: Result
    table: Balanced
    values: Point | None = None
    ray: Point | None = None

    def as_file(self, ending: str) -> str | None:
        return file_text(dual_of(self.table), ending)

    def brief(self) -> object:
        return say.UNBOUNDED() if self.ray else equations(self.values)

    def data(self) -> Data:
        return {
            **self.primal.data(),
            "dual": problem_data(dual_of(self.table)),
            "dual_status": "unbounded" if self.ray else self.status,
            "dual_objective": self.objective if self.values else None,
            "dual_values": self.values,
            **({"dual_ray": self.ray} if self.ray else {}),
        }
