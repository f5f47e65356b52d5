"""A linear or integer problem as it was read."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal

from tutor.core.errors import Notice
from tutor.core.numbers import ZERO, Q, ceiling, dot, floor
from tutor.core.steps import Sense

Relation = Literal["<=", ">=", "="]
Point = Mapping[str, Q]
REVERSED: dict[Relation, Relation] = {"<=": ">=", ">=": "<=", "=": "="}


@dataclass(frozen=True)
class Variable:
    """A bound of None is infinite. `assumed` says that the file was silent about the sign."""

    name: str
    lower: Q | None = ZERO
    upper: Q | None = None
    integer: bool = False
    assumed: bool = field(default=False, compare=False)

    @property
    def free(self) -> bool:
        return self.lower is None and self.upper is None

    def rounded(self) -> "Variable":
        """An integer variable with its bounds rounded inward."""
        if not self.integer:
            return self
        lower = None if self.lower is None else ceiling(self.lower)
        return replace(self, lower=lower, upper=None if self.upper is None else floor(self.upper))


@dataclass(frozen=True)
class Constraint:
    """lower ≤ terms ≤ upper, where None is infinite. At least one side is finite."""

    name: str
    terms: Mapping[str, Q]
    lower: Q | None
    upper: Q | None

    @classmethod
    def of(cls, name: str, terms: Mapping[str, Q], relation: Relation, rhs: Q) -> "Constraint":
        return cls(
            name, terms, None if relation == "<=" else rhs, None if relation == ">=" else rhs
        )

    @property
    def sides(self) -> list[tuple[Relation, Q]]:
        """Relation and right-hand side: one pair, or two for a range."""
        if self.lower is not None and self.lower == self.upper:
            return [("=", self.lower)]
        both: list[tuple[Relation, Q | None]] = [(">=", self.lower), ("<=", self.upper)]
        return [(relation, rhs) for relation, rhs in both if rhs is not None]

    def slack(self, point: Point) -> Q:
        """The distance to the nearer side."""
        value = dot(self.terms, point)
        return min(abs(value - rhs) for _, rhs in self.sides)

    def nearest_side(self, point: Point) -> tuple[Relation, Q]:
        value = dot(self.terms, point)
        return min(self.sides, key=lambda side: abs(value - side[1]))

    def with_side(self, relation: Relation, rhs: Q) -> "Constraint":
        """With another right-hand side for that relation. A range keeps its other side."""
        lower = self.lower if relation == "<=" else rhs
        return replace(self, lower=lower, upper=self.upper if relation == ">=" else rhs)


@dataclass(frozen=True)
class LinearProblem:
    """Without `own_slacks` every equation gets an artificial, even if it holds its own slack."""

    sense: Sense
    objective: Mapping[str, Q]
    variables: tuple[Variable, ...]
    constraints: tuple[Constraint, ...]
    constant: Q = ZERO
    objective_name: str = field(default="", compare=False)
    warnings: tuple[Notice, ...] = field(default=(), compare=False)
    meanings: Mapping[str, str] = field(default_factory=dict, compare=False)  # of its names
    own_slacks: bool = field(default=True, compare=False, repr=False)
    decimals: bool = field(default=False, compare=False, repr=False)  # typed as 0.5, not as 1/2

    @property
    def is_system(self) -> bool:
        """Without an objective, the question is only whether there is a solution."""
        return not (self.objective or self.constant)

    @property
    def kind(self) -> str:
        return "integer" if any(v.integer for v in self.variables) else "linear"

    @property
    def sign(self) -> int:
        """The factor that turns the objective into one to maximise."""
        return 1 if self.sense == "max" else -1

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(variable.name for variable in self.variables)

    def value(self, point: Point) -> Q:
        return dot(self.objective, point) + self.constant

    def relaxed(self) -> "LinearProblem":
        return replace(self, variables=tuple(replace(v, integer=False) for v in self.variables))

    def rounded(self) -> "LinearProblem":
        return replace(self, variables=tuple(v.rounded() for v in self.variables))
