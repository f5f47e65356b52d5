"""The statement, the steps of the Kuhn-Tucker conditions, and the result of every method."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from sympy import Expr

from tutor.core.numbers import Q
from tutor.core.steps import Data, Result, Step, equations, listed
from tutor.topics.nonlinear.convexity import Verdict
from tutor.topics.nonlinear.exact import published
from tutor.topics.nonlinear.iterates import Round
from tutor.topics.nonlinear.messages import tasks as ask
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.systems import Gap
from tutor.topics.nonlinear.vectors import Matrix, Number, Vector

Nature = Literal["minimum", "no-minimum", "open"]  # what second derivatives say about a point
Shape = Literal["minimum", "maximum", "saddle", "no-minimum", "open"]  # the same, more exactly
Argument = Literal["convex", "saddle-point", "squares", "compact", "coercive"]
Reason = Literal[
    "singular", "saddle", "maximum", "diverged", "fading", "domain", "stalled", "irregular",
    "never-feasible", "no-candidate", "point-infeasible", "point-undefined", "point-fails",
]  # fmt: skip


def _names(problem: NonlinearProblem, indices: Iterable[int]) -> list[str]:
    return [problem.constraints[i].name for i in indices]


def _multiplier_data(
    problem: NonlinearProblem, u: Sequence[Number]
) -> dict[str, dict[str, Number]]:
    named = {c.name: u[i] for i, c in enumerate(problem.constraints) if i not in problem.signs}
    slopes = {x.name: u[i] for i, x in problem.signs.items()}
    return {"multipliers": named, "slopes": slopes} if slopes else {"multipliers": named}


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: NonlinearProblem

    def data(self) -> Data:
        problem = self.problem
        return {
            "sense": problem.sense,
            "objective": problem.objective,
            "variables": problem.names,
            "constraints": [
                {"name": c.name, "left": c.left, "relation": c.relation, "right": c.right}
                for c in problem.constraints
            ],
        }


@dataclass(frozen=True)
class NormalForm(Step):
    """min f(x) with gᵢ(x) ≤ 0, and the gradients."""

    type = "normal-form"
    problem: NonlinearProblem

    def data(self) -> Data:
        functions = (self.problem.f, *self.problem.g)
        return {
            "functions": [function.formula for function in functions],
            "gradients": [[p.formula for p in function.partials] for function in functions],
        }


@dataclass(frozen=True)
class Convexity(Step):
    """`verdicts` are of f and then of each gᵢ."""

    type = "convexity"
    problem: NonlinearProblem
    verdicts: Sequence[Verdict]

    @property
    def convex(self) -> bool:
        return all(verdict.convex for verdict in self.verdicts)

    def data(self) -> Data:
        return {"convex": self.convex, "verdicts": [verdict.shape for verdict in self.verdicts]}


@dataclass(frozen=True)
class Slater(Step):
    type = "slater"
    problem: NonlinearProblem
    point: Vector | None

    def data(self) -> Data:
        return {"needed": not self.problem.is_linearly_constrained, "point": self.point}


@dataclass(frozen=True)
class Conditions(Step):
    type = "conditions"
    problem: NonlinearProblem

    def data(self) -> Data:
        problem = self.problem
        return {
            "lagrangian": problem.without_signs(problem.lagrangian),
            "stationarity": list(map(problem.without_signs, problem.stationarity)),
        }


@dataclass(frozen=True)
class Finding(Step):
    """A solution of one case's equations. `value` is f there, and None outside the domain."""

    type = "solution"
    problem: NonlinearProblem
    active: Sequence[int]
    x: Sequence[Expr]
    u: Sequence[Expr]
    value: Expr | None
    violated: Mapping[int, Expr]
    negative: Sequence[int]
    family: bool = False

    @property
    def outcome(self) -> str:
        if self.value is None:
            return "undefined"
        if self.violated:
            return "infeasible"
        return "negative" if self.negative else "kept"

    def data(self) -> Data:
        problem = self.problem
        return {
            "values": dict(zip(problem.names, map(published, self.x), strict=True)),
            **_multiplier_data(problem, list(map(published, self.u))),
            "objective": None if self.value is None else published(problem.sign * self.value),
            "outcome": self.outcome,
            "family": self.family,
        }


@dataclass(frozen=True)
class Case(Step):
    """`active` holds the inequalities that are taken as equations."""

    type = "case"
    problem: NonlinearProblem
    number: int
    active: Sequence[int]
    equations: Sequence[Expr]
    findings: Sequence[Finding]
    gap: Gap | None

    def data(self) -> Data:
        return {
            "number": self.number,
            "active": _names(self.problem, self.active),
            "solutions": len(self.findings),
            "gap": self.gap,
        }


@dataclass(frozen=True)
class Skipped(Step):
    type = "skipped"
    problem: NonlinearProblem
    count: int
    why: Literal["dependent", "convex", "time"]

    def data(self) -> Data:
        return {"count": self.count, "why": self.why}


@dataclass(frozen=True)
class PointTest(Step):
    """`excesses` are the gᵢ at the point, and None if a function is not smooth there."""

    type = "point-test"
    problem: NonlinearProblem
    x: Sequence[Expr]
    excesses: Sequence[Expr] | None = None
    violated: Sequence[int] = ()
    active: Sequence[int] = ()
    equations: Sequence[Expr] = ()
    finding: Finding | None = None
    gap: Gap | None = None

    def data(self) -> Data:
        return {
            "point": list(map(published, self.x)),
            "violated": _names(self.problem, self.violated),
            "active": _names(self.problem, self.active),
        }


@dataclass(frozen=True)
class SecondOrder(Step):
    """`tangents` span the directions along the `binding` constraints, which have a multiplier.

    Along the active constraints, f curves down towards `falling` and up towards `rising`.
    """

    type = "second-order"
    finding: Finding
    hessian: Matrix = ()
    binding: Sequence[int] = ()
    tangents: Sequence[Vector] = ()
    nature: Nature = "open"
    shape: Shape = "open"
    falling: Vector | None = None
    rising: Vector | None = None

    def data(self) -> Data:
        point = list(map(published, self.finding.x))
        return {"point": point, "hessian": self.hessian, "shape": self.shape}


@dataclass(frozen=True)
class Candidate:
    finding: Finding
    nature: Nature
    shape: Shape


@dataclass(frozen=True, kw_only=True)
class NonlinearResult(Result):
    """`argument` proves an optimum, and `reason` tells why a run has none.

    The points of `ray`, point + t·direction, are feasible for all large t. `weights` add
    constraints up to a contradiction. `open_cases` are the cases that were not solved in full.
    `better` is a feasible point close by that is better, and `other` a second optimum.
    """

    kind: str = "nonlinear"
    problem: NonlinearProblem
    point: Vector | None = None
    multipliers: Vector | None = None
    argument: Argument | None = None
    reason: Reason | None = None
    shape: Shape | None = None
    better: Vector | None = None
    other: Vector | None = None
    last_round: Round | None = None
    candidates: Sequence[Candidate] | None = None
    open_cases: Sequence[int] = ()
    ray: tuple[Vector, Vector] | None = None
    weights: Mapping[int, Q] | None = None
    iterations: int | None = None
    tolerance: float | None = None

    def _by_variable(self, vector: Vector) -> dict[str, Number]:
        return dict(zip(self.problem.names, vector, strict=True))

    @property
    def values(self) -> dict[str, Number] | None:
        return None if self.point is None else self._by_variable(self.point)

    def brief(self) -> object:
        named = _multiplier_data(self.problem, self.multipliers) if self.multipliers else {}
        multipliers = equations(named.get("multipliers"))
        return listed(
            [equations(self.values), multipliers and (ask.KEY_MULTIPLIERS(), ": ", multipliers)],
            "; ",
        )

    def data(self) -> Data:
        names = [c.name for c in self.problem.constraints]
        data: dict[str, object] = {"values": self.values}
        if self.multipliers is not None:
            data |= _multiplier_data(self.problem, self.multipliers)
        if self.candidates is not None:
            data["candidates"] = [
                {**c.finding.data(), "nature": c.nature, "shape": c.shape} for c in self.candidates
            ]
            data["open_cases"] = self.open_cases
        for key, point in (("better_point", self.better), ("other_optimum", self.other)):
            data[key] = point and self._by_variable(point)
        if self.ray:
            data["ray"] = dict(
                zip(("point", "direction"), map(self._by_variable, self.ray), strict=True)
            )
        if self.weights:
            data["farkas"] = {names[i]: weight for i, weight in self.weights.items()}
        data |= {key: getattr(self, key) for key in ("argument", "reason", "iterations", "shape")}
        return {key: value for key, value in data.items() if value is not None}
