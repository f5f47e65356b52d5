"""Gomory's cuts in a student's working."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.options import Options
from tutor.document.explain import View
from tutor.document.maths import equals
from tutor.document.text import Text
from tutor.framework.marking import Marking
from tutor.framework.topic import Template
from tutor.topics.integer import messages as say
from tutor.topics.integer.gomory import Cut, fractional_variables
from tutor.topics.integer.questions import cut_entry
from tutor.topics.linear.canonical import (
    CANONICAL_FORM,
    DUAL_START,
    FOR_CUTS,
    add_slacks,
    whole_rows,
)
from tutor.topics.linear.exercises import blanks
from tutor.topics.linear.marking import check as linear
from tutor.topics.linear.marking.moves import NewRow
from tutor.topics.linear.messages.simplex import RATIO
from tutor.topics.linear.options import TableauCheckOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.position import Position
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import Statement

_DUAL_FOR_CUTS = (*DUAL_START[:-1], whole_rows, add_slacks)


class GomoryCuts:
    def new_rows(self, position: Position, slack: str) -> Sequence[NewRow]:
        """A cut from any row with a fractional value, valid or not."""
        rows = position.tableau.row_of
        return [
            _new_row(Cut(position, x, slack)) for x, row in rows.items() if row.rhs.denominator > 1
        ]

    def remaining(self, position: Position) -> Text | None:
        values = [equals(x, value) for x, value in fractional_variables(position).items()]
        return (say.CUT_MISSING(), " ", say.STILL_FRACTIONAL(values=values)) if values else None


def _new_row(cut: Cut) -> NewRow:
    tableau = cut.position.tableau

    def apply(other: Tableau) -> Tableau | None:
        other = other.without(other.columns.artificials)
        return replace(cut, position=replace(cut.position, tableau=other)).applied()

    def calculation(column: str | None) -> Text:
        return say.FROM_SOURCE(x=cut.source.strip(), how=cut_entry(cut, column)[1])

    involved = [cut.source, *(cut.weights if cut.pure else ())]
    continuous = next((x for x in involved if not tableau.columns[x].integer), None)
    fault = None if continuous is None else say.INVALID_CUT(x=continuous.strip())
    return NewRow(apply, calculation, say.CUT_RIGHT(x=cut.source.strip()), fault)


def check(problem: LinearProblem, options: TableauCheckOptions, budget: Budget) -> Working[Marking]:
    yield Statement(problem)
    rewritings = (FOR_CUTS, _DUAL_FOR_CUTS, CANONICAL_FORM, DUAL_START)
    return linear.mark(problem, options, rewritings, GomoryCuts())


def template(problem: LinearProblem, options: Options, view: View) -> Template:
    rules = CANONICAL_FORM if options.method == "branch-and-bound" else FOR_CUTS
    return replace(blanks.template(problem, options, view, rules), beside=RATIO(), below=RATIO())
