"""What the decomposition writes on the board. `level` 0 is the problem itself."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.amounts import Cost
from tutor.core.numbers import Q, is_whole
from tutor.core.steps import Data, Result, Step
from tutor.document.amounts import cost_text
from tutor.topics.multi_transport.master import Column, Master
from tutor.topics.multi_transport.problem import AxialProblem, Point
from tutor.topics.transport.plan import Plan


def point_data(point: Point) -> list[Data]:
    return [{"cell": [k + 1 for k in index], "amount": a} for index, a in sorted(point.items())]


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: AxialProblem

    def data(self) -> Data:
        return {"margins": self.problem.margins, "totals": self.problem.totals}


@dataclass(frozen=True)
class FirstPlan(Step):
    type = "opening-plan"
    problem: AxialProblem
    plan: Point

    def data(self) -> Data:
        return {
            "plan": point_data(self.plan),
            "objective": cost_text(self.problem.value(self.plan)),
        }


@dataclass(frozen=True)
class MasterStep(Step):
    type = "master"
    master: Master
    number: int
    level: int

    def data(self) -> Data:
        master = self.master
        return {
            "prices": [cost_text(price) for price in master.prices],
            "basis": [column.number for column in master.columns],
            "weights": master.weights,
            "objective": cost_text(master.value),
            "level": self.level,
        }


@dataclass(frozen=True)
class InnerMasterStep(MasterStep):
    type = "inner-master"


@dataclass(frozen=True)
class Subproblem(Step):
    type = "subproblem"
    master: Master
    level: int

    def data(self) -> Data:
        cheapest = self.master.cheapest.items()
        costs = [
            {"cell": [k + 1 for k in i], "q": cost_text(q), "r": r + 1} for i, (q, r) in cheapest
        ]
        return {"costs": costs, "level": self.level}


@dataclass(frozen=True)
class Proposal(Step):
    """The subproblem's optimum as a column of the master. `saving` is its value, γ − π·g.

    `proof` is the subproblem's last tableau, where its costs are shown but its pivots are not.
    """

    type = "proposal"
    master: Master
    column: Column
    saving: Cost
    level: int
    proof: Plan | None = None

    def data(self) -> Data:
        column = self.column
        numbers = {
            "value": cost_text(self.saving),
            "gamma": cost_text(column.cost),
            "g": column.sums,
        }
        return {"plan": point_data(column.point), **numbers, "level": self.level}


@dataclass(frozen=True)
class Exchange(Step):
    type = "exchange"
    proposal: Proposal
    row: int

    def data(self) -> Data:
        proposal = self.proposal
        leave = proposal.master.columns[self.row].number
        return {"enter": proposal.column.number, "leave": leave, "level": proposal.level}


@dataclass(frozen=True)
class Recovered(Step):
    type = "recovery"
    master: Master
    level: int
    optimal: bool = True

    def data(self) -> Data:
        return {"plan": point_data(self.master.plan), "level": self.level}


@dataclass(frozen=True)
class Remark(Step):
    """`topic` is a key of the messages' `REMARKS`."""

    type = "remark"
    topic: str

    def data(self) -> Data:
        return {"topic": self.topic}


@dataclass(frozen=True, kw_only=True)
class AxialResult(Result):
    """`potentials`, by index, prove the optimum, or else that there is no plan."""

    problem: AxialProblem
    plan: Point | None = None
    potentials: Sequence[Sequence[Q]] | None = None
    unique: bool | None = None  # None where that is not known
    alternative: Point | None = None

    @property
    def fractional(self) -> bool:
        return not all(map(is_whole, (self.plan or {}).values()))

    def brief(self) -> str:
        return ", ".join(
            f"{self.problem.name(i)} = {a}" for i, a in sorted((self.plan or {}).items())
        )

    def data(self) -> Data:
        data: dict[str, object] = {"totals": self.problem.totals}
        if self.plan is not None:
            data = {"plan": point_data(self.plan), "fractional": self.fractional, **data}
        if self.unique is not None:
            data["unique"] = self.unique
        if self.alternative:
            data["alternative"] = point_data(self.alternative)
        if self.potentials:
            data["farkas" if self.plan is None else "potentials"] = self.potentials
        return data
