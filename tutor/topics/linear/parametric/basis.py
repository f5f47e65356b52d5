"""One basis, for every λ at once."""

from dataclasses import dataclass, replace

from tutor.core.numbers import ZERO, Q
from tutor.topics.linear.basis import rebased
from tutor.topics.linear.conditions import Condition
from tutor.topics.linear.form import Affine
from tutor.topics.linear.parametric.family import Family
from tutor.topics.linear.simplex.position import Phase, Pivot, Position
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Tableau


@dataclass(frozen=True)
class Basis:
    """One basis for all λ: its tableau at λ = `anchor`, and what a unit of λ adds to b or to z."""

    family: Family
    position: Position
    slope: Tableau
    anchor: Q

    def pivoted(self, pivot: Pivot) -> "Basis":
        return replace(self, position=self.position.after(pivot), slope=self.slope.pivot(*pivot))

    def in_lambda(self, value: Q, slope: Q) -> tuple[Q, Q]:
        return value - self.anchor * slope, slope

    def rhs(self, basic: str) -> tuple[Q, Q]:
        slope = self.slope.row_of[basic].rhs if self.family.in_rhs else ZERO
        return self.in_lambda(self.position.tableau.row_of[basic].rhs, slope)

    def z(self, column: str | None) -> tuple[Q, Q]:
        z = self.position.tableau.z
        if column is None:
            return self.in_lambda(z.rhs, self.slope.z.rhs)
        return self.in_lambda(z[column], ZERO if self.family.in_rhs else self.slope.z[column])

    @property
    def conditions(self) -> list[Condition]:
        tableau = self.position.tableau
        names, line = (
            (tableau.basis, self.rhs) if self.family.in_rhs else (tableau.nonbasic, self.z)
        )
        return [c for x in tableau.columns.in_order(names) if (c := Condition(x, *line(x))).slope]

    @property
    def objective(self) -> tuple[Q, Q]:
        sign, (constant, slope) = self.family.problem.sign, self.z(None)
        return sign * constant, sign * slope

    @property
    def values(self) -> dict[str, tuple[Q, Q]]:
        rates = self.position.form.direction(self.slope.values() if self.family.in_rhs else {})
        return {x: self.in_lambda(value, rates[x]) for x, value in self.position.point().items()}

    def at(self, value: Q) -> Position:
        """The tableau in numbers, for the ratio test at a breakpoint."""
        tableau = self.position.tableau

        def number(line: tuple[Q, Q]) -> Q:
            return line[0] + value * line[1]

        rows = tuple(
            Row.of(row.entries(), number(self.rhs(x))) for x, row in tableau.row_of.items()
        )
        z = Row.of({x: number(self.z(x)) for x in tableau.nonbasic}, number(self.z(None)))
        phase = Phase.DUAL if self.family.in_rhs else Phase.PRIMAL
        return replace(
            self.position, tableau=replace(tableau, rows=rows, z=z), phase=phase, rule="bland"
        )


def first_basis(family: Family, position: Position, anchor: Q) -> Basis:
    form = position.form
    if family.in_rhs:
        rows = tuple(
            replace(r, rhs=r.factor * family.direction.get(r.constraint or "", ZERO))
            for r in form.rows
        )
        moved = replace(form, rows=rows, objective=Affine(form.objective.terms))
    else:
        moved = replace(form, objective=form.maximised(family.direction))
    slope = rebased(moved, position.tableau.basis).without(form.artificials)
    return Basis(family, replace(position, number=1), slope, anchor)
