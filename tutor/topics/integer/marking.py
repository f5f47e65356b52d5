"""Gomory's cuts in a student's working."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from tutor.core.choice import Ending, Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.options import Options
from tutor.core.stepper import silently
from tutor.document.explain import View
from tutor.document.maths import equals
from tutor.document.text import Text
from tutor.framework.marking import Marking
from tutor.framework.topic import SampleLayout, Template
from tutor.topics.integer import messages as say
from tutor.topics.integer.gomory import Cut, SourceRow, cut_until_whole, fractional_variables
from tutor.topics.integer.methods import CUTS_BEFORE_BRANCHING
from tutor.topics.integer.questions import cut_entry
from tutor.topics.linear.canonical import (
    CANONICAL_FORM,
    DUAL_START,
    FOR_CUTS,
    add_slacks,
    whole_rows,
)
from tutor.topics.linear.exercises import blanks
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking import check as linear
from tutor.topics.linear.marking.moves import NewRow
from tutor.topics.linear.messages.simplex import RATIO
from tutor.topics.linear.methods import run
from tutor.topics.linear.naming import series
from tutor.topics.linear.options import TableauCheckOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import Statement

_DUAL_FOR_CUTS = (*DUAL_START[:-1], whole_rows, add_slacks)
_REWRITINGS = (FOR_CUTS, _DUAL_FOR_CUTS, CANONICAL_FORM, DUAL_START)
_MOST_PIVOTS = 500
_MOST_HISTORIES = 12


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

    def tableaus_with(self, form: Form, count: int) -> Sequence[Tableau]:
        """Breadth first, and only so many: the method's own source rows come first."""
        opening = "two-phase" if form.artificials else "primal"
        if any(row.rhs < 0 for row in form.rows):
            opening = "dual"
        with suppress(LimitReached):
            simplex = Simplex(form, "dantzig", Budget(_MOST_PIVOTS))
            ends, tableaus = [silently(run(simplex, opening))], []
            for slack in islice(series("ghk", form.taken), count):
                optima = (end.position for end in ends if end.ending is Ending.OPTIMAL)
                cuts = (Cut(at, source, slack) for at in optima for source in _sources(at))
                tableaus = [cut.applied() for cut in islice(cuts, _MOST_HISTORIES)]
                ends = [silently(simplex.pivots(tableau, Phase.DUAL)) for tableau in tableaus]
            return tableaus
        return []

    def further_tableaus(self, optimum: Position) -> int:
        simplex = Simplex(optimum.form, optimum.rule, Budget(_MOST_PIVOTS))
        tableau = optimum.tableau.without(optimum.tableau.columns.artificials)
        last = TableauStep(replace(optimum, tableau=tableau), ending=Ending.OPTIMAL)
        with suppress(LimitReached):
            silently(cut_until_whole(simplex, last, CUTS_BEFORE_BRANCHING))
        return simplex.latest.number if simplex.latest else 0


def _sources(position: Position) -> list[str]:
    choice = SourceRow(position)
    legal = [x for x in position.tableau.basis if not choice.objection(x)]
    return sorted(legal, key=lambda x: x != choice.default)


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
    return linear.mark(problem, options, _REWRITINGS, GomoryCuts())


def sample_layout(problem: LinearProblem, path: str) -> SampleLayout:
    return linear.sample_layout(problem, path, _REWRITINGS, GomoryCuts())


def template(problem: LinearProblem, options: Options, view: View) -> Template:
    rules = CANONICAL_FORM if options.method == "branch-and-bound" else FOR_CUTS
    return replace(blanks.template(problem, options, view, rules), beside=RATIO(), below=RATIO())
