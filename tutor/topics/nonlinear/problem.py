"""A nonlinear problem as it was read, and in the form min f(x) with gᵢ(x) ≤ 0 or = 0."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from sympy import Expr, S, Symbol

from tutor.core.errors import Notice
from tutor.core.numbers import Q
from tutor.core.steps import Sense
from tutor.topics.linear.naming import series
from tutor.topics.linear.problem import Relation
from tutor.topics.nonlinear.calculus import Smooth


@dataclass(frozen=True)
class Constraint:
    name: str
    left: Expr
    relation: Relation
    right: Expr

    @property
    def is_equation(self) -> bool:
        return self.relation == "="

    @property
    def excess(self) -> Expr:
        """The g of g(x) ≤ 0, or of g(x) = 0."""
        return self.right - self.left if self.relation == ">=" else self.left - self.right


@dataclass(frozen=True)
class NonlinearProblem:
    sense: Sense
    objective: Expr
    variables: tuple[Symbol, ...]
    constraints: tuple[Constraint, ...] = ()
    start: tuple[Q, ...] | None = None
    warnings: tuple[Notice, ...] = field(default=(), compare=False)
    implicit_signs: bool = field(default=False, compare=False)  # x ≥ 0 is shown without multiplier

    @property
    def kind(self) -> str:
        return "nonlinear"

    @property
    def sign(self) -> int:
        """The factor that turns the objective into one to minimise."""
        return 1 if self.sense == "min" else -1

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(x.name for x in self.variables)

    @cached_property
    def f(self) -> Smooth:
        return Smooth(self.sign * self.objective, self.variables)

    @cached_property
    def g(self) -> tuple[Smooth, ...]:
        return tuple(Smooth(c.excess, self.variables) for c in self.constraints)

    @cached_property
    def u(self) -> tuple[Symbol, ...]:
        """The multipliers, on a letter that the variables leave free."""
        return tuple(map(Symbol, islice(series("uλη", self.names), len(self.constraints))))

    @cached_property
    def equations(self) -> tuple[int, ...]:
        return tuple(i for i, c in enumerate(self.constraints) if c.is_equation)

    @cached_property
    def inequalities(self) -> tuple[int, ...]:
        return tuple(i for i, c in enumerate(self.constraints) if not c.is_equation)

    @cached_property
    def signs(self) -> dict[int, Symbol]:
        """The constraints x ≥ 0 that are shown without a multiplier: theirs equals ∂L/∂x."""
        found: dict[Expr, int] = {}
        for i in self.inequalities if self.implicit_signs else ():
            found.setdefault(-self.g[i].formula, i)
        return {i: x for x, i in found.items() if x in self.variables}

    def without_signs(self, formula: Expr) -> Expr:
        return formula.xreplace({self.u[i]: S.Zero for i in self.signs})

    @property
    def is_linearly_constrained(self) -> bool:
        return all(g.is_linear for g in self.g)

    @cached_property
    def lagrangian(self) -> Expr:
        return self.f.formula + sum(u * g.formula for u, g in zip(self.u, self.g, strict=True))

    @cached_property
    def stationarity(self) -> tuple[Expr, ...]:
        """The partial derivatives of the Lagrange function."""
        return tuple(self.lagrangian.diff(x) for x in self.variables)
