"""The answer to a linear or integer problem, in the user's own variables and sense."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

from tutor.core.numbers import Q
from tutor.core.steps import Data, Result, Step, equations
from tutor.topics.linear.messages import tasks as ask
from tutor.topics.linear.problem import LinearProblem, Point


@dataclass(frozen=True)
class Statement(Step):
    """The problem as it was understood."""

    type = "problem"
    problem: LinearProblem

    def data(self) -> Data:
        return problem_data(self.problem)


def interval_data(lower: Q | None, upper: Q | None) -> list[object]:
    return ["-inf" if lower is None else lower, "inf" if upper is None else upper]


def problem_data(problem: LinearProblem) -> Data:
    return {
        "sense": problem.sense,
        "objective": problem.objective,
        "constant": problem.constant,
        "constraints": [
            {"name": c.name, "coefficients": c.terms, "relation": relation, "rhs": rhs}
            for c in problem.constraints
            for relation, rhs in c.sides
        ],
        "bounds": {v.name: interval_data(v.lower, v.upper) for v in problem.variables},
        "integer": [v.name for v in problem.variables if v.integer],
    }


@dataclass(frozen=True)
class Ray:
    point: Point
    direction: Point


@dataclass(frozen=True)
class OptimalSet:
    """Weighted means of the vertices, plus multiples of rays (t ≥ 0) and of lines (any t)."""

    vertices: Sequence[Point]
    rays: Sequence[Point] = ()
    lines: Sequence[Point] = ()
    complete: bool = True

    @property
    def is_one_point(self) -> bool:
        return len(self.vertices) == 1 and not self.rays and not self.lines


@dataclass(frozen=True, kw_only=True)
class LinearResult(Result):
    """Which fields are set depends on `status`. An integer answer has no prices.

    `bound` is the best value still possible when a search was stopped.
    """

    problem: LinearProblem
    values: Point | None = None
    shadow_prices: Mapping[str, Q] | None = None
    reduced_costs: Point | None = None
    optimal_set: OptimalSet | None = None
    degenerate: bool = False
    ray: Ray | None = None
    farkas: Mapping[str, Q] | None = None
    bound: Q | None = None

    def fields(self) -> dict[str, Any]:
        """For building a richer result on this one."""
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @property
    def slacks(self) -> Mapping[str, Q] | None:
        if self.values is None:
            return None
        return {c.name: c.slack(self.values) for c in self.problem.constraints}

    def brief(self) -> object:
        if self.objective is None:
            return ""
        several = self.optimal_set and not self.optimal_set.is_one_point
        return (equations(self.values), (" (", ask.KEY_SEVERAL(), ")") if several else "")

    def data(self) -> Data:
        keys = ("values", "slacks", "shadow_prices", "reduced_costs", "farkas", "bound")
        data = {key: value for key in keys if (value := getattr(self, key)) is not None}
        if self.optimal_set:
            data["optimal_vertices"] = self.optimal_set.vertices
            data["optimal_rays"] = self.optimal_set.rays
            data["optimal_lines"] = self.optimal_set.lines
            data["optimal_set_complete"] = self.optimal_set.complete
            data["degenerate"] = self.degenerate
        if self.ray:
            data["ray"] = {"point": self.ray.point, "direction": self.ray.direction}
        return data
