"""The simplex method whose phase 1 has one auxiliary variable x₀.

With every row written as ≤, phase 1 maximises −x₀ subject to Ax − x₀·1 ≤ b. The problem is
feasible exactly if that maximum is 0. First x₀ enters on the most negative right-hand side, which
makes the tableau feasible; the other pivots are primal ones. On a tie in the ratio test x₀ leaves
first, and any other tie goes to the lowest column number.

Chvátal, Linear Programming (1983), chapter 3.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ONE
from tutor.topics.linear.auxiliary.choices import AuxiliaryEntering, AuxiliaryLeaving
from tutor.topics.linear.canonical import DUAL_START, Rule, rewrite
from tutor.topics.linear.form import Column, Form
from tutor.topics.linear.methods import concluded
from tutor.topics.linear.naming import unused
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, PhaseStart, Pivot, Position, TableauStep
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import LinearResult, Statement


def subtract_auxiliary(form: Form) -> tuple[Form, Sequence[str]]:
    """x₀ is the form's one artificial. It is not needed where the slacks are feasible."""
    if all(row.rhs >= 0 for row in form.rows):
        return form, []
    x0 = unused("x0", form.taken)
    rows = tuple(replace(row, terms={**row.terms, x0: -ONE}) for row in form.rows)
    columns = (*form.columns, Column(x0, "artificial"))
    return replace(form, rows=rows, columns=columns, auxiliary=x0), [x0]


AUXILIARY_FORM: tuple[Rule, ...] = (*DUAL_START, subtract_auxiliary)


@dataclass(frozen=True)
class AuxiliaryStart(PhaseStart):
    """Opens phase 1, or says that none is needed."""


@dataclass(frozen=True)
class AuxiliaryTableau(TableauStep):
    """A tableau of phase 1. In the one that `opens` it, x₀ enters."""

    @property
    def by_ratio_test(self) -> bool:
        return super().by_ratio_test and not self.opens


class AuxiliarySimplex(Simplex):
    def solve(self) -> Working[TableauStep]:
        tableau = Tableau.first(self.form)
        if self.form.auxiliary is None:
            yield AuxiliaryStart(self.form, Phase.PRIMAL)
            return (yield from self.iterate(tableau, Phase.PRIMAL))
        yield AuxiliaryStart(self.form, Phase.ONE)
        position = self.position(tableau, Phase.ONE)
        enter = str((yield AuxiliaryEntering(position)))
        leave = str((yield AuxiliaryLeaving(position, enter)))
        first = AuxiliaryTableau(position, Pivot(enter, leave), opens=True)
        tableau = yield from self.carry_out(first)
        last = yield from self.pivots(tableau, Phase.ONE, opens=False)
        return (yield from self.after_phase_one(last))

    def decide(self, position: Position) -> Working[TableauStep]:
        step = yield from super().decide(position)
        if position.phase is not Phase.ONE:
            return step
        return AuxiliaryTableau(position, step.pivot, step.ending, step.witness)


def auxiliary(
    problem: LinearProblem, options: TableauOptions, budget: Budget
) -> Working[LinearResult]:
    yield Statement(problem)
    simplex = AuxiliarySimplex((yield from rewrite(problem, AUXILIARY_FORM)), options.rule, budget)
    return (yield from concluded(simplex, simplex.solve(), problem, "auxiliary"))
