"""Gomory's cutting planes: the fractional cut, and the mixed-integer cut.

If all variables are whole, a row x + Σ aⱼxⱼ = b implies Σ frac(aⱼ)·xⱼ ≥ frac(b), which the basic
solution violates. The cut is appended and the dual simplex goes on. The source is the row with the
largest frac(b); of equal ones, that of the first variable. See Wolsey, Integer Programming, on
cutting plane algorithms.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.choice import Answer, Choice, Ending, Objection, Working
from tutor.core.limits import LimitReached
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO, Q, fractional_part, is_whole, scaled, whole_factor
from tutor.core.steps import Data, Step
from tutor.framework import tie_messages as ties
from tutor.topics.linear.form import Affine, Column
from tutor.topics.linear.naming import series
from tutor.topics.linear.problem import Constraint, LinearProblem
from tutor.topics.linear.simplex.choices import least
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep
from tutor.topics.linear.simplex.tableau import Tableau

MOST_DIGITS = 100  # a longer numerator or denominator no longer fits on a line


def is_pure(problem: LinearProblem) -> bool:
    return all(variable.integer for variable in problem.variables)


def fractional_variables(position: Position) -> dict[str, Q]:
    """The user's integer variables that are not whole, with their values."""
    point, variables = position.point(), position.form.problem.variables
    return {v.name: point[v.name] for v in variables if v.integer and not is_whole(point[v.name])}


class Fault(Objection):
    NOT_BASIC = Phrase("a variable without a row", "Variable ohne Zeile")
    CONTINUOUS = Phrase("a continuous variable", "stetige Variable gewählt")
    WHOLE = Phrase("a value that is whole already", "schon ganzzahliger Wert")
    STILL_FRACTIONAL = Phrase(
        "stopped at a fractional optimum", "bei gebrochenem Optimum aufgehört"
    )


@dataclass(frozen=True)
class SourceRow(Choice):
    role = "source"
    position: Position

    @property
    def candidates(self) -> Sequence[Answer]:
        return (*self.position.tableau.columns.names, Ending.OPTIMAL)

    @cached_property
    def parts(self) -> dict[str, Q]:
        """The fractional part of each user's variable that has one, by its column."""
        tableau = self.position.tableau
        if not fractional_variables(self.position):
            return {}
        own = (x for x in tableau.basis if tableau.columns[x].role == "variable")
        usable = tableau.columns.in_order(x for x in own if not self._fault(x))
        return {x: fractional_part(tableau.row_of[x].rhs) for x in usable}

    @property
    def tied(self) -> list[str]:
        return least(list(self.parts), lambda name: -self.parts[name])

    @property
    def default(self) -> Answer:
        return self.tied[0] if self.parts else Ending.OPTIMAL

    def objection(self, answer: Answer) -> Fault | None:
        if isinstance(answer, Ending):
            return Fault.STILL_FRACTIONAL if self.parts else None
        return self._fault(answer) or (None if self.parts else Fault.WHOLE)

    def _fault(self, name: str) -> Fault | None:
        tableau = self.position.tableau
        if name not in tableau.row_of:
            return Fault.NOT_BASIC
        if not tableau.columns[name].integer:
            return Fault.CONTINUOUS
        return Fault.WHOLE if is_whole(tableau.row_of[name].rhs) else None

    def tie_rules(self) -> Sequence[Phrase]:
        return [ties.FIRST_ROW] if self.parts and len(self.tied) > 1 else []


@dataclass(frozen=True)
class Cut(Step):
    """Σ weights·x ≥ the fractional part of the source's value. `earlier` is the cut before."""

    type = "cut"
    position: Position
    source: str
    slack: str
    earlier: "Cut | None" = None
    number: int = 1

    @property
    def pure(self) -> bool:
        return is_pure(self.position.form.problem)

    @property
    def part(self) -> Q:
        return fractional_part(self.position.tableau.row_of[self.source].rhs)

    @cached_property
    def weights(self) -> dict[str, Q]:
        tableau = self.position.tableau
        row = tableau.row_of[self.source]
        weights = {
            x: self._weight(tableau.columns[x], row[x]) for x in tableau.columns.in_order(row)
        }
        return {x: weight for x, weight in weights.items() if weight}

    def _weight(self, column: Column, entry: Q) -> Q:
        f, own = self.part, fractional_part(entry)
        if self.pure or (column.integer and own <= f):
            return own
        if column.integer:
            return f * (1 - own) / (1 - f)
        return entry if entry > 0 else -entry * f / (1 - f)

    def applied(self) -> Tableau:
        slack = Column(self.slack, "cut", integer=self.pure)
        return self.position.tableau.with_row(scaled(self.weights, Q(-1)), -self.part, slack)

    @cached_property
    def meanings(self) -> Mapping[str, Affine]:
        """Every column so far, this cut's slack included, in the user's variables."""
        known = self.earlier.meanings if self.earlier else self.position.form.column_meanings()
        return {**known, self.slack: Affine(self.weights, -self.part).substituted(known)}

    @property
    def inequality(self) -> Constraint:
        """The cut in the user's variables, with whole coefficients."""
        slack = self.meanings[self.slack]
        size = whole_factor([*slack.terms.values(), slack.constant])
        order = [*self.position.form.problem.names, *self.position.tableau.columns.names]
        terms = {x: -size * slack.terms[x] for x in order if x in slack.terms}
        return Constraint(self.slack, terms, None, size * slack.constant)

    def data(self) -> Data:
        row = [-self.weights.get(x, ZERO) for x in self.position.tableau.columns.names]
        cut = self.inequality
        return {
            "source": self.source,
            "row": [*row, -self.part],
            "slack": self.slack,
            "inequality": {"coefficients": cut.terms, "relation": "<=", "rhs": cut.upper},
        }


@dataclass(frozen=True)
class Integral(Step):
    """The optimal tableau is whole where it has to be."""

    type = "integral"
    position: Position


def _longest_number(tableau: Tableau) -> int:
    entries = (a for row in (*tableau.rows, tableau.z) for a in tableau.listed(row))
    return max(max(abs(int(a.numerator)), int(a.denominator)) for a in entries)


def cut_until_whole(simplex: Simplex, last: TableauStep, most: int | None) -> Working[TableauStep]:
    """Returns the last step: infeasible, whole, or still fractional after `most` cuts.

    A mixed-integer cut can double the length of the numbers, so that ends the run too. Data that
    is long from the start may grow to twice its length.
    """
    mixed = not is_pure(simplex.form.problem)
    too_long = max(10**MOST_DIGITS, _longest_number(last.position.tableau) ** 2) if mixed else None
    slacks = series("ghk", simplex.form.taken)
    cut = None
    while last.ending is Ending.OPTIMAL:
        number = cut.number + 1 if cut else 1
        if most is not None and number > most and fractional_variables(last.position):
            break
        outgrown = too_long and _longest_number(last.position.tableau) >= too_long
        if outgrown and fractional_variables(last.position):
            raise LimitReached("digits", MOST_DIGITS)
        source = yield SourceRow(last.position)
        if isinstance(source, Ending):
            yield Integral(last.position)
            break
        cut = Cut(last.position, source, next(slacks), cut, number)
        yield cut
        last = yield from simplex.iterate(cut.applied(), Phase.DUAL)
    return last
