"""Empty tableaus to fill in, in each layout."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.core.options import Options
from tutor.core.stepper import silently
from tutor.document.blocks import Cell, Table
from tutor.document.explain import View
from tutor.document.maths import Name
from tutor.document.text import Text
from tutor.framework.topic import Template
from tutor.topics.linear.auxiliary.methods import AUXILIARY_FORM
from tutor.topics.linear.bounded.bounds import BOUNDED_FORM
from tutor.topics.linear.canonical import CANONICAL_FORM, DUAL_START, Rule, rewrite
from tutor.topics.linear.exercises.messages import CONSTANT
from tutor.topics.linear.explanation.frame import Frame, TableauLine
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.objective_rows import objective_rows
from tutor.topics.linear.explanation.operations import objective_numbers
from tutor.topics.linear.explanation.styles import printed_columns
from tutor.topics.linear.messages.simplex import BASIS
from tutor.topics.linear.methods import TABLEAU_METHODS, applicable
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.position import Phase, TableauStep

_OWN_FORMS = {"dual": DUAL_START, "auxiliary": AUXILIARY_FORM, "bounded": BOUNDED_FORM}
_FIRST_PHASES = {"two-phase": Phase.ONE, "big-m": Phase.BIG_M}


@dataclass(frozen=True)
class _Blanks:
    notation: Notation
    first_phase: Phase

    def first(self, labelled: bool) -> Table:
        notation, form = self.notation, self.notation.form
        nonbasic_only = notation.layout.nonbasic_only
        basis = [row.basic for row in form.rows]
        columns = [c.name for c in form.columns if not (nonbasic_only and c.name in basis)]
        if notation.layout.arrangement != "condensed":
            columns = list(notation.in_order(columns))
        return self._table(
            notation.names(basis) if labelled else [None] * len(basis),
            notation.names(columns) if labelled or not nonbasic_only else [""] * len(columns),
            self.first_phase,
        )

    def like(self, step: TableauStep) -> Table:
        """The columns of cuts, and those that may become x′, are left for the student to name."""
        tableau, notation = step.position.tableau, self.notation
        known = {column.name for column in notation.form.columns if column.upper is None}
        columns: list[Text] = [
            notation.name(x) if x in known and not notation.layout.nonbasic_only else ""
            for x in printed_columns(tableau, notation)
        ]
        return self._table([None] * len(tableau.basis), columns, step.position.phase)

    def _table(self, basis: Sequence[Name | None], columns: Sequence[Text], phase: Phase) -> Table:
        notation, layout = self.notation, self.notation.layout
        rows = objective_rows(phase, notation)
        if layout.is_dictionary:
            return self._dictionary(basis, columns, [row.objective.symbol for row in rows])
        # A course that writes its row operations down has the ratios beside them.
        frame = Frame(notation, layout.operation_column, layout.operation_column)
        empty = [""] * len(columns)
        body = [
            TableauLine(frame.basis_label(x, None) if x else "", empty, number=frame.number(k))
            for k, x in enumerate(basis, 1)
        ]
        objectives = [
            TableauLine(frame.objective_label(row, len(rows) == 1), empty, number=frame.number(k))
            for row, k in zip(rows, objective_numbers(rows, len(basis), notation), strict=True)
        ]
        head = frame.head(columns, rows[0].objective.name)
        return replace(frame.table(head, body, objectives, empty), roomy=True)

    def _dictionary(
        self, basis: Sequence[Name | None], columns: Sequence[Text], objectives: Sequence[Text]
    ) -> Table:
        upper, lower = [x or "" for x in basis], objectives
        parts = (lower, upper) if self.notation.layout.objective_row == "top" else (upper, lower)
        rows: list[list[Cell]] = [[BASIS(), "", CONSTANT(), *columns]]
        rows += [[label, "=", *[""] * (len(columns) + 1)] for part in parts for label in part]
        return Table(rows, (1, len(parts[0]) + 1), [2], roomy=True)


def template(
    problem: LinearProblem, options: Options, view: View, rules: Sequence[Rule] = CANONICAL_FORM
) -> Template:
    form = silently(rewrite(problem, _OWN_FORMS.get(options.method, rules)))
    method = applicable(form, options.method if options.method in TABLEAU_METHODS else "auto")
    blanks = _Blanks(Notation(form, view), _FIRST_PHASES.get(method, Phase.PRIMAL))
    tables = Template(blanks.first(labelled=True), blanks.first(labelled=False), blanks.like)
    ratio = blanks.notation.head(view.layout.ratio_head)
    if method == "dual":
        return replace(tables, below=ratio)
    return tables if view.layout.operation_column else replace(tables, beside=ratio)
