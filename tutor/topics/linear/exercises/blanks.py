"""Empty tableaus to fill in, in each style."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.core.options import Options
from tutor.core.stepper import silently
from tutor.document.blocks import Cell, Table
from tutor.document.explain import View
from tutor.document.maths import Name
from tutor.document.text import Text
from tutor.framework.topic import Template
from tutor.topics.linear.canonical import CANONICAL_FORM, DUAL_START, Rule, rewrite
from tutor.topics.linear.exercises.messages import CONSTANT
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.messages.simplex import BASIS, RATIO
from tutor.topics.linear.methods import TABLEAU_METHODS, applicable
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.position import Phase, TableauStep


@dataclass(frozen=True)
class _Blanks:
    notation: Notation
    two_phases: bool

    @property
    def _nonbasic_only(self) -> bool:
        return self.notation.view.layout.arrangement in ("condensed", "dictionary")

    def first(self, labelled: bool) -> Table:
        notation, form = self.notation, self.notation.form
        basis = [row.basic for row in form.rows]
        columns = [c.name for c in form.columns if not (self._nonbasic_only and c.name in basis)]
        return self._table(
            notation.names(basis) if labelled else [""] * len(basis),
            notation.names(columns) if labelled or not self._nonbasic_only else [""] * len(columns),
            self.two_phases,
        )

    def like(self, step: TableauStep) -> Table:
        """The columns of cuts are left for the student to name."""
        tableau, notation = step.position.tableau, self.notation
        known = {column.name for column in notation.form.columns}
        columns: list[Text] = [
            notation.name(x) if x in known and not self._nonbasic_only else ""
            for x in (tableau.nonbasic if self._nonbasic_only else tableau.columns.names)
        ]
        return self._table([""] * len(tableau.basis), columns, step.position.phase is Phase.ONE)

    def _table(self, basis: Sequence[Text], columns: Sequence[Text], phase_one: bool) -> Table:
        notation, view = self.notation, self.notation.view
        objectives = [notation.z, notation.y] if phase_one else [notation.z]
        labels = [*basis, *map(notation.row_label, objectives)]
        head: list[Cell] = [
            BASIS(),
            *columns,
            *([] if view.layout.z_column == "none" else [notation.z]),
            notation.rhs_label,
        ]
        rules = [1, len(head) - 1]
        if view.layout.arrangement == "dictionary":
            head, rules = [BASIS(), "", CONSTANT(), *columns], [2]
        rows: list[list[Cell]] = [head]
        for label in labels:
            lead: list[Cell] = [label, "="] if view.layout.arrangement == "dictionary" else [label]
            rows.append([*lead, *[""] * (len(head) - len(lead))])
        if not view.layout.cj_row:
            return Table(rows, (1, len(basis) + 1), rules, roomy=True)
        costs: list[Cell] = ["", Name("c", "j"), *[""] * (len(head) - 1)]
        rows = [costs, [Name("c", "B"), *head], *(["", *row] for row in rows[1:])]
        return Table(rows, (2, len(basis) + 2), (2, len(head)), 2, 2, (1,), roomy=True)


def template(
    problem: LinearProblem, options: Options, view: View, rules: Sequence[Rule] = CANONICAL_FORM
) -> Template:
    form = silently(rewrite(problem, DUAL_START if options.method == "dual" else rules))
    method = applicable(form, options.method if options.method in TABLEAU_METHODS else "auto")
    blanks = _Blanks(Notation(form, view), method == "two-phase")
    tables = Template(blanks.first(labelled=True), blanks.first(labelled=False), blanks.like)
    return replace(tables, below=RATIO()) if method == "dual" else replace(tables, beside=RATIO())
