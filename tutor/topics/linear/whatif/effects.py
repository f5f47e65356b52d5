"""How B⁻¹ carries a change into the final tableau, number by number."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.core.numbers import ZERO, Q
from tutor.document.blocks import Block, Cell, Formulas, Line, Paragraph, System, Table
from tutor.document.maths import Math, Name, equals, factor, formula, join, vector
from tutor.topics.linear.basis import Inverse, inverse
from tutor.topics.linear.explanation.notation import Notation, objective_name
from tutor.topics.linear.explanation.rewriting import form_system
from tutor.topics.linear.form import FormRow
from tutor.topics.linear.messages.simplex import BASIS
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.whatif import messages as say
from tutor.topics.linear.whatif.changes import Changes


def _products(pairs: Iterable[tuple[Q, Q]]) -> Math:
    return join((join([factor(a), "·", factor(b)]) for a, b in pairs), " + ") or join([0])


@dataclass(frozen=True)
class Effects:
    """`tableau` is the old basis in the changed form, with the slacks of new rows at its end."""

    changes: Changes
    tableau: Tableau
    notation: Notation

    @cached_property
    def added_rows(self) -> list[FormRow]:
        new = {c.name for c in self.changes.constraints}
        return [row for row in self.notation.form.rows if row.constraint in new]

    @cached_property
    def old_rows(self) -> list[FormRow]:
        return [row for row in self.notation.form.rows if row not in self.added_rows]

    @property
    def basis(self) -> Sequence[str]:
        return self.tableau.basis[: len(self.tableau.basis) - len(self.added_rows)]

    @cached_property
    def inverse(self) -> Inverse:
        return inverse(replace(self.notation.form, rows=tuple(self.old_rows)), self.basis)

    def cost(self, column: str) -> Q:
        notation = self.notation
        return notation.objective.direction * notation.form.objective.terms.get(column, ZERO)

    def blocks(self) -> Iterator[Block]:
        changes = self.changes
        if changes.rhs or changes.costs or changes.variables:
            yield from self._form()
            yield from self._inverse()
        if changes.rhs:
            b = {row.name: row.rhs for row in self.old_rows}
            yield Paragraph(say.RHS_EFFECT(b=vector(b.values())))
            yield self._times_inverse(b, self.tableau.values())
        for variable in changes.variables:
            x = variable.name
            a = {row.name: row.terms.get(x, ZERO) for row in self.old_rows}
            yield Paragraph(say.VARIABLE_EFFECT(x=x, a=vector(a.values())))
            yield self._times_inverse(a, {y: row[x] for y, row in self.tableau.row_of.items()})
        if changes.costs:
            yield from self._entries(self.tableau.columns.in_order(self.tableau.nonbasic))
        elif changes.variables:
            yield from self._entries([variable.name for variable in changes.variables])
        if changes.rhs or changes.costs:
            yield self._value()
        for row in self.added_rows:
            yield from self._added(row)

    def _form(self) -> Iterator[Block]:
        """The rewriting is not shown, so its signs must be."""
        notation, problem = self.notation, self.notation.form.problem
        own = objective_name(problem, notation.view)
        remarks = []
        if negated := [row.name for row in self.old_rows if row.factor < 0]:
            remarks.append((" ", say.NEGATED(rows=negated)))
        if notation.objective.direction != problem.sign and not notation.objective.with_minus:
            remarks.append((" ", say.TURNED(z=notation.z, own=own)))
        yield Paragraph((say.FORM(), *remarks))
        yield form_system(notation.form, notation.view)

    def _inverse(self) -> Iterator[Block]:
        rows = [row.name for row in self.old_rows]
        head: list[Cell] = [BASIS(), self.notation.cost_symbol("B"), *rows]
        body: list[list[Cell]] = [
            [self.notation.name(x), self.cost(x), *(self.inverse[x].get(r, ZERO) for r in rows)]
            for x in self.basis
        ]
        yield Paragraph(
            say.INVERSE() if self.changes.rhs or self.changes.variables else say.COSTS()
        )
        if self.changes.rhs or self.changes.variables:
            yield Table([head, *body], column_rules=(1, 2))
        else:
            yield Table([row[:2] for row in (head, *body)])

    def _times_inverse(self, column: Mapping[str, Q], results: Mapping[str, Q]) -> System:
        lines = []
        for x in self.basis:
            pairs = ((a, column[row]) for row in column if (a := self.inverse[x].get(row)))
            lines.append(Line([equals(_products(pairs), results[x])], (self.notation.name(x), ":")))
        return System(lines)

    def _entries(self, columns: Sequence[str]) -> Iterator[Block]:
        notation, rows = self.notation, self.tableau.row_of
        price = formula("{c}·B⁻¹a_j", c=notation.cost_symbol("B"))
        how = formula(notation.reduced_cost, price=price, cost=notation.cost_symbol("j"))
        yield Paragraph(say.ENTRIES(z=notation.z_row, how=how, columns=columns))
        lines = []
        for x in columns:
            priced = _products((self.cost(y), rows[y][x]) for y in self.basis if self.cost(y))
            if notation.layout.costs_first:
                difference = join([self.cost(x), " − (", priced, ")"])
            else:
                difference = join([priced, " − ", factor(self.cost(x))])
            entry = notation.objective.entry_sign * self.tableau.z[x]
            lines.append(Line([equals(difference, entry)], (notation.name(x), ":")))
        if lines:
            yield System(lines)

    def _value(self) -> Paragraph:
        notation, rows = self.notation, self.tableau.row_of
        sign = notation.objective.direction
        terms = [_products((self.cost(x), rows[x].rhs) for x in self.basis if self.cost(x))]
        if constant := notation.form.objective.constant:
            terms.append(factor(sign * constant))
        sides: list[Name | Math | Q] = [notation.z, join(terms, " + "), sign * self.tableau.z.rhs]
        return Paragraph(say.VALUE(value=join(sides, " = ")))

    def _added(self, row: FormRow) -> Iterator[Block]:
        notation, reduced = self.notation, self.tableau.row_of[row.basic]
        terms = {x: reduced[x] for x in self.tableau.columns.in_order(reduced)}
        written = notation.equation(row.terms, row.rhs)
        yield Paragraph(say.ROW_EFFECT(row=row.name, s=notation.name(row.basic)))
        yield Formulas([written, join(["⇒ ", notation.equation(terms, reduced.rhs)])])
