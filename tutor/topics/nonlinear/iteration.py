"""What the iterative methods share: the start, the tolerance, the table and the last check."""

import math
from collections import deque
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from itertools import combinations
from typing import Any

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import Q
from tutor.core.steps import Status
from tutor.files.arguments import tolerance_in
from tutor.topics.nonlinear.calculus import Smooth, Undefined
from tutor.topics.nonlinear.convexity import is_convex
from tutor.topics.nonlinear.exact import numeric
from tutor.topics.nonlinear.interior import (
    contradiction,
    feasible_point,
    is_smooth_at,
    plain_points,
    violated_constraints,
)
from tutor.topics.nonlinear.iterates import IterationTable, Schedule, Start, Visit
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.minimiser import height, minimum, newton_direction
from tutor.topics.nonlinear.neighbours import better_point
from tutor.topics.nonlinear.options import IterationOptions
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.proofs import falling_ray
from tutor.topics.nonlinear.reading import point_in
from tutor.topics.nonlinear.steps import NonlinearResult, NormalForm, Reason, Statement
from tutor.topics.nonlinear.vectors import (
    Vector,
    along,
    comparable,
    curvature,
    floats,
    negated,
    norm,
    units,
)

MOST_ITERATIONS = 1_000  # unless `--limit` says otherwise
_FIRST_SHOWN, _LAST_SHOWN = 20, 3
_FAR_OUT = 1e6  # times the size of the start


@dataclass
class Run:
    """One run of an iterative method. It keeps the first and the last visits for its table."""

    problem: NonlinearProblem
    options: IterationOptions
    budget: Budget
    schedule: Schedule | None = None
    tolerance: float = field(init=False)
    point: Vector = ()
    count: int = 0
    _first: list[Visit] = field(default_factory=list)
    _last: deque[Visit] = field(default_factory=lambda: deque(maxlen=_LAST_SHOWN))

    def __post_init__(self) -> None:
        self.tolerance = tolerance_in(self.options.tolerance)

    def begin(self, strict: Collection[int] | None = None) -> Working[NonlinearResult | None]:
        """With `strict` the start must be feasible. Returns the result if no point can be."""
        problem, text = self.problem, self.options.start
        given = problem.start if text is None else numeric(point_in(text, problem.names, "start"))
        if weights := contradiction(problem, self.budget):
            yield Statement(problem)
            yield NormalForm(problem)
            return self.result("infeasible", weights=weights)
        self.point = self._checked(given, strict) if given else self._found(strict)
        yield Statement(problem)
        yield NormalForm(problem)
        yield Start(
            problem, self.options.method, self.point, bool(given), self.tolerance, self.schedule
        )
        return None

    def _checked(self, start: Vector, strict: Collection[int] | None) -> Vector:
        if not is_smooth_at(self.problem, start):
            raise InputError(say.START_UNDEFINED())
        if strict is not None and (faults := violated_constraints(self.problem, start, strict)):
            phrase = say.START_NOT_INSIDE if strict else say.START_INFEASIBLE
            raise InputError(phrase(names=[self.problem.constraints[i].name for i in faults]))
        return start

    def _found(self, strict: Collection[int] | None) -> Vector:
        """An inner point if there is one: a corner such as 0 is often stationary by accident."""
        problem = self.problem
        start = feasible_point(problem, problem.inequalities, self.budget)
        if start is None and strict is None:
            start = next(iter(plain_points(problem)), None)
        elif start is None and not strict:
            start = feasible_point(problem, (), self.budget)
        if start is None:
            raise InputError(say.NO_INNER_START() if strict else say.NO_START())
        return start

    def spend(self) -> None:
        if self.budget.limit is None and self.count >= MOST_ITERATIONS:
            raise LimitReached("steps", MOST_ITERATIONS)
        self.budget.spend()

    def visit(self) -> Visit:
        f = self.problem.f
        return Visit(self.count, self.point, f.value(self.point), f.gradient(self.point))

    def move(self, visit: Visit, point: Vector) -> None:
        (self._first if len(self._first) < _FIRST_SHOWN else self._last).append(visit)
        self.point, self.count = point, self.count + 1

    def table(self, last: Visit) -> IterationTable:
        return IterationTable(self.problem, self.options.method, [*self._first, *self._last, last])

    def result(self, status: Status, **facts: Any) -> NonlinearResult:
        problem = self.problem
        result = NonlinearResult(
            method=self.options.method, status=status, problem=problem, **facts
        )
        if status in ("infeasible", "unbounded"):
            return result
        # Where a run has failed, its last value would only be mistaken for an answer.
        value = None if status == "inconclusive" else problem.sign * problem.f.value(self.point)
        return replace(
            result,
            objective=value,
            point=self.point,
            iterations=self.count,
            tolerance=self.tolerance,
            argument="convex" if status == "converged" and is_convex(problem) else None,
        )

    def converged(self, **facts: Any) -> NonlinearResult:
        """Without convexity the stopping rule proves little, so look around the last point."""
        result = self.result("converged", **facts)
        if result.argument or not (
            better := better_point(self.problem, self.point, self.tolerance)
        ):
            return result
        saddle = _is_saddle(self.problem.f, self.point, self.tolerance)
        return replace(result, better=better, shape="saddle" if saddle else "no-minimum")

    def failure(self, reason: Reason) -> NonlinearResult:
        return self.result("inconclusive", reason=reason)

    def unbounded(self) -> NonlinearResult | None:
        """Where the points run away, a ray may prove why."""
        ray = falling_ray(self.problem, [self.point], self.budget)
        return self.result("unbounded", ray=ray) if ray else None

    def at_stationary_point(self) -> NonlinearResult:
        """A small gradient alone is no minimum."""
        f, x = self.problem.f, self.point
        try:
            hessian = f.hessian(x)
            if curvature(hessian).falling:
                concave = curvature([negated(row) for row in hessian]).definite
                return self.failure("maximum" if concave else "saddle")
            if _falls_beyond(f, x):
                return self.failure("saddle")
        except Undefined:
            return self.converged(shape="open")
        if not self.problem.constraints and minimum(f, x, self.budget).trouble == "diverged":
            return self.failure("fading")
        if curvature(hessian).definite:
            return self.result("converged", shape="minimum")
        # Far out, a function that only levels off looks just like one with a flat minimum.
        start = self._first[0].point if self._first else x
        if norm(x) > _FAR_OUT * (1 + norm(start)) and not is_convex(self.problem):
            return self.failure("diverged")
        return self.converged(shape="open")


def _is_saddle(f: Smooth, x: Vector, tolerance: float) -> bool:
    try:
        hessian = f.hessian(x)
    except Undefined:
        return False
    both_ways = curvature(hessian).falling and curvature(list(map(negated, hessian))).falling
    return bool(both_ways) and norm(f.gradient(x)) < tolerance


def _falls_beyond(f: Smooth, x: Vector) -> bool:
    """A flat point such as 0 of x³, which the Hessian at the iterate does not give away."""
    hessian, gradient = f.hessian(x), f.gradient(x)
    if curvature(hessian).definite:
        direction = newton_direction(hessian, gradient)
        beyond = along(floats(x), 4, direction)
        near = norm(direction) < 0.02 * (1 + norm(x)) and height(f, beyond) < math.inf
        lower = near and f.value(beyond) < comparable(f.value(x))
        return lower and bool(curvature(f.hessian(beyond)).falling)
    axes = units(len(x))
    diagonals = [along(a, Q(sign), b) for a, b in combinations(axes, 2) for sign in (1, -1)]
    value = float(f.value(x))
    level = value - 0.1 * norm(gradient) - 1e-13 * (1 + abs(value))
    steps = (Q(1, 100), Q(-1, 100))
    return any(height(f, along(x, t, d)) < level for d in (*axes, *diagonals) for t in steps)
