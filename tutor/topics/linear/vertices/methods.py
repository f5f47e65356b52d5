"""Solves every square subsystem of the normal form.

If Ax = b has rank m, each m independent columns give one basic solution. Those with x ≥ 0 are the
vertices, and a finite optimum is attained at one of them. Several bases may give the same vertex.
See Bertsimas and Tsitsiklis, Introduction to Linear Optimization, on the geometry of linear
programming.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from math import comb
from typing import Literal

from tutor.core.choice import Objection, Selection, Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ZERO, Q
from tutor.core.stepper import recorded
from tutor.core.steps import Data, Step
from tutor.framework.options import MethodOptions
from tutor.topics.linear.algebra import echelon
from tutor.topics.linear.canonical import NORMAL_FORM, rewrite
from tutor.topics.linear.form import Form
from tutor.topics.linear.methods import solved
from tutor.topics.linear.problem import LinearProblem, Point
from tutor.topics.linear.steps import LinearResult, Statement
from tutor.topics.linear.vertices import messages as say

MAX_SETS = 20_000  # unless `--limit` is given
_B = ""  # the right-hand side's column
Outcome = Literal["vertex", "infeasible", "singular"]


@dataclass(frozen=True)
class Enumeration(Step):
    type = "enumeration"
    form: Form
    rank: int
    solvable: bool

    @property
    def count(self) -> int:
        return comb(len(self.form.columns), self.rank) if self.solvable else 0

    def data(self) -> Data:
        return {"rank": self.rank, "count": self.count}


@dataclass(frozen=True)
class ColumnSet(Step):
    """`values` are those of the chosen columns; there are none if these are singular."""

    type = "basis"
    form: Form
    basis: Sequence[str]
    values: Point | None

    @property
    def outcome(self) -> Outcome:
        if self.values is None:
            return "singular"
        return "infeasible" if any(value < 0 for value in self.values.values()) else "vertex"

    @property
    def objective(self) -> Q | None:
        return (
            self.form.problem.value(self.form.point(self.values or {}))
            if self.outcome == "vertex"
            else None
        )

    def data(self) -> Data:
        return {
            "basis": self.basis,
            "outcome": self.outcome,
            "objective": self.objective,
            "values": self.values,
        }


class Fault(Objection):
    SET = say.WRONG_OUTCOME


@dataclass(frozen=True)
class Judgement(Selection):
    fault = Fault.SET
    column_set: ColumnSet


@dataclass(frozen=True)
class BestVertex(Step):
    type = "best-vertex"
    best: ColumnSet | None
    unbounded: bool


def _column_set(form: Form, basis: Sequence[str]) -> ColumnSet:
    reduced = echelon([{**row.terms, _B: row.rhs} for row in form.rows], [*basis, _B])
    regular = all(x in reduced for x in basis)
    return ColumnSet(form, basis, {x: reduced[x].get(_B, ZERO) for x in basis} if regular else None)


def _enumeration(form: Form) -> Enumeration:
    names = [column.name for column in form.columns]
    reduced = echelon([{**row.terms, _B: row.rhs} for row in form.rows], [*names, _B])
    rank = len(reduced) - 1 if _B in reduced else len(reduced)
    return Enumeration(form, rank, _B not in reduced)


def vertices(
    problem: LinearProblem, options: MethodOptions, budget: Budget
) -> Working[LinearResult]:
    """The best vertex is optimal only if the problem is bounded, which the simplex decides."""
    rewrites, form = recorded(rewrite(problem, NORMAL_FORM))
    enumeration = _enumeration(form)
    if enumeration.count > MAX_SETS and options.limit is None:
        raise InputError(say.TOO_MANY(count=Q(enumeration.count), most=MAX_SETS))
    yield Statement(problem)
    yield from (*rewrites, enumeration)
    best: ColumnSet | None = None
    try:
        for basis in (
            combinations([c.name for c in form.columns], enumeration.rank)
            if enumeration.solvable
            else ()
        ):
            budget.spend()
            found = _column_set(form, basis)
            yield Judgement(("vertex", "infeasible", "singular"), found.outcome, (), found)
            yield found
            if found.objective is not None and (
                best is None or problem.sign * (found.objective - (best.objective or ZERO)) > 0
            ):
                best = found
    except LimitReached as limit:
        stopped = LinearResult(
            kind="linear", method="vertices", status="limit", stopped=limit, problem=problem
        )
        return (
            replace(stopped, values=form.point(best.values or {}), objective=best.objective)
            if best
            else stopped
        )
    result = replace(solved(problem, budget), method="vertices")
    yield BestVertex(best, result.status == "unbounded")
    return (
        replace(result, values=form.point(best.values or {}))
        if best and result.status == "optimal"
        else result
    )
