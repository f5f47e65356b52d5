"""A problem on its way to canonical form, and the way back to the user's variables."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from tutor.core.numbers import ONE, ZERO, Q, combine, dot, scaled
from tutor.core.steps import Sense
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Relation

Role = Literal["variable", "slack", "artificial", "cut", "branch"]


@dataclass(frozen=True)
class Column:
    name: str
    role: Role = "variable"
    integer: bool = False
    twin: str | None = None  # the other part of a split free variable
    pinned: bool = False  # zero at every feasible point, by construction
    upper: Q | None = None  # a bound that is kept out of the tableau
    complement: str | None = None  # the name of upper − x


@dataclass(frozen=True)
class FormRow:
    """`factor` times the user's `constraint`, or a variable's upper bound if that is None."""

    name: str
    terms: Mapping[str, Q]
    relation: Relation
    rhs: Q
    constraint: str | None
    factor: Q = ONE
    slack: str | None = None
    artificial: str | None = None
    pinned: bool = False  # can only hold with equality
    own_slack: str | None = None  # a user's variable that serves as the equation's slack

    @property
    def basic(self) -> str:
        """The row's variable in the first tableau."""
        return self.artificial or self.slack or self.own_slack or ""


@dataclass(frozen=True)
class Affine:
    """constant + Σ terms"""

    terms: Mapping[str, Q]
    constant: Q = ZERO

    def at(self, values: Point) -> Q:
        return self.constant + dot(self.terms, values)

    def substituted(self, meanings: Mapping[str, "Affine"]) -> "Affine":
        """This expression with some of its variables replaced."""
        if meanings.keys().isdisjoint(self.terms):
            return self
        parts = [(a, meanings.get(x) or Affine({x: ONE})) for x, a in self.terms.items()]
        constant = self.constant + sum((a * part.constant for a, part in parts), ZERO)
        return Affine(combine((a, part.terms) for a, part in parts), constant)


@dataclass(frozen=True)
class Form:
    """`substitutions` gives the columns behind each user's variable that is not itself one."""

    problem: LinearProblem
    sense: Sense
    objective: Affine
    columns: tuple[Column, ...]
    rows: tuple[FormRow, ...]
    substitutions: Mapping[str, Affine] = field(default_factory=dict)
    reserved: frozenset[str] = frozenset()  # names of variables that are still to come
    auxiliary: str | None = None  # x₀, where it is the one artificial of all rows
    bounds: tuple[FormRow, ...] = ()  # the rows x + x′ = u that are kept out of the tableau

    @cached_property
    def artificials(self) -> tuple[str, ...]:
        return tuple(column.name for column in self.columns if column.role == "artificial")

    @cached_property
    def taken(self) -> frozenset[str]:
        """Every name in use."""
        return self.reserved.union(self.problem.names, (column.name for column in self.columns))

    def meaning(self, variable: str) -> Affine:
        return self.substitutions.get(variable) or Affine({variable: ONE})

    def rows_of(self, constraint: Constraint, point: Point) -> list[FormRow]:
        """The rows that hold the constraint's right-hand side: of a range, the nearer side."""
        rows = self._rows_by_constraint[constraint.name]
        sides = constraint.sides
        return rows if len(sides) == 1 else [rows[sides.index(constraint.nearest_side(point))]]

    @cached_property
    def _rows_by_constraint(self) -> Mapping[str | None, list[FormRow]]:
        rows: dict[str | None, list[FormRow]] = {}
        for row in self.rows:
            rows.setdefault(row.constraint, []).append(row)
        return rows

    def maximised(self, costs: Mapping[str, Q], constant: Q = ZERO) -> Affine:
        """An objective in the user's variables and sense, as one to maximise over the columns."""
        sign = Q(self.problem.sign)
        return Affine(scaled(costs, sign), sign * constant).substituted(self.substitutions)

    def point(self, values: Point) -> dict[str, Q]:
        """The user's variables, from the values of the columns."""
        return {name: self.meaning(name).at(values) for name in self.problem.names}

    def direction(self, rates: Point) -> dict[str, Q]:
        return {name: dot(self.meaning(name).terms, rates) for name in self.problem.names}

    def column_meanings(self) -> dict[str, Affine]:
        """Each column in the user's variables. x⁺ is read as x + x⁻, so x⁻ may remain."""
        meanings = {}
        for variable, meaning in self.substitutions.items():
            (first, sign), *others = meaning.terms.items()
            terms = {variable: sign, **dict.fromkeys((name for name, _ in others), ONE)}
            meanings[first] = Affine(terms, -sign * meaning.constant)
        structural = dict(meanings)
        for row in self.rows:
            if row.slack:
                sign = row.terms[row.slack]
                terms = {x: -sign * a for x, a in row.terms.items()}
                del terms[row.slack]
                terms.pop(row.artificial or "", None)
                meanings[row.slack] = Affine(terms, sign * row.rhs).substituted(structural)
        return meanings
