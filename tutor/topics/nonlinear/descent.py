"""Steepest descent with exact line search, and Newton's method.

Steepest descent goes along d = −∇f(x) to the least value on that ray. Newton's method goes to
x − H(x)⁻¹∇f(x), the stationary point of the quadratic approximation. See Bazaraa, Sherali and
Shetty, Nonlinear Programming, on unconstrained optimization.
"""

from collections.abc import Callable
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ONE
from tutor.topics.nonlinear.calculus import Undefined
from tutor.topics.nonlinear.choices import WORKED, IteratesOn, Pick
from tutor.topics.nonlinear.iterates import Iterate, Visit
from tutor.topics.nonlinear.iteration import Run
from tutor.topics.nonlinear.line_search import NoStep, best_step
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.minimiser import FAR
from tutor.topics.nonlinear.options import IterationOptions
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.proofs import falls_for_ever
from tutor.topics.nonlinear.steps import NonlinearResult, Reason
from tutor.topics.nonlinear.vectors import (
    along,
    applied,
    comparable,
    is_exact,
    negated,
    norm,
    shortened,
    solved,
)


class Ended(Exception):
    """The run ends at this visit, with this result."""

    def __init__(self, visit: Visit, result: NonlinearResult) -> None:
        super().__init__()
        self.visit = visit
        self.result = result


Plan = Callable[[Run, Visit], Working[Visit]]  # adds the direction and the step, or raises Ended


def descend(run: Run, plan: Plan) -> Working[NonlinearResult]:
    """x⁽ᵏ⁺¹⁾ = x⁽ᵏ⁾ + μ·d, until the plan ends the run."""
    try:
        while True:
            visit = yield from plan(run, run.visit())
            assert visit.direction is not None
            point = shortened(along(visit.point, visit.step, visit.direction))
            if reason := _trouble(run, visit, point):
                raise Ended(visit, run.failure(reason))
            yield Iterate(run.problem, run.options.method, visit, point)
            run.move(visit, point)
    except Ended as end:
        yield run.table(end.visit)
        return end.result
    except LimitReached as limit:
        yield run.table(run.visit())
        endless = limit.cause == "steps" and run.budget.limit is None
        return (run.unbounded() if endless else None) or run.result("limit", stopped=limit)


def _trouble(run: Run, visit: Visit, point: tuple[float, ...]) -> Reason | None:
    far = FAR * (1 + norm(visit.point)) if visit.k == 0 else FAR
    if comparable(max(map(abs, point))) > far:
        return "diverged"
    try:
        for function in (run.problem.f, *run.problem.g):
            function.value(point), function.gradient(point)
    except Undefined as error:
        return "diverged" if error.overflow else "domain"
    return "stalled" if comparable(point) == comparable(visit.point) else None


def line_searched(run: Run, visit: Visit) -> Working[Visit]:
    """The visit with its step length."""
    problem, point, direction = run.problem, visit.point, visit.direction
    assert direction is not None
    try:
        step = best_step(problem.f, point, direction, visit.reach)
    except NoStep as error:
        if is_exact((*point, *direction)) and falls_for_ever(problem, point, direction):
            raise Ended(visit, run.result("unbounded", ray=(point, direction))) from None
        raise Ended(visit, run.unbounded() or run.failure(error.reason)) from None
    if visit.k < WORKED and step:
        capped = {} if visit.reach is None else {"reach": visit.reach}
        offers = {"right": step, **capped, "long": 2 * step, "short": step / 2, "longer": 3 * step}
        yield Pick("step", problem, visit, offers)
    return replace(visit, step=step)


def _unconstrained(
    problem: NonlinearProblem, options: IterationOptions, budget: Budget, plan: Plan
) -> Working[NonlinearResult]:
    if problem.constraints:
        raise InputError(say.HAS_CONSTRAINTS(method=options.method))
    run = Run(problem, options, budget)
    yield from run.begin()
    return (yield from descend(run, plan))


def _go_on(run: Run, visit: Visit) -> Working[None]:
    stops = norm(visit.gradient) < run.tolerance
    if stops or visit.k == 1:
        yield IteratesOn.of(visit, run.tolerance, stops)
    if stops:
        raise Ended(visit, run.at_stationary_point())
    run.spend()


def _steepest(run: Run, visit: Visit) -> Working[Visit]:
    yield from _go_on(run, visit)
    direction = negated(visit.gradient)
    if visit.k < WORKED:
        offers = {"right": direction, "uphill": visit.gradient, "mixed": direction[::-1]}
        yield Pick("descent", run.problem, visit, offers)
    return (yield from line_searched(run, replace(visit, direction=direction)))


def _newton(run: Run, visit: Visit) -> Working[Visit]:
    yield from _go_on(run, visit)
    try:
        hessian = run.problem.f.hessian(visit.point)
    except Undefined as error:
        raise Ended(visit, run.failure("diverged" if error.overflow else "domain")) from None
    visit, steepest = replace(visit, hessian=hessian), negated(visit.gradient)
    direction = solved(hessian, steepest)
    if direction is None:
        # Far out, a Hessian that is merely tiny rounds to 0.
        far = visit.k > 0 and norm(visit.point) > 1e6 and not is_exact(visit.point)
        raise Ended(visit, run.failure("diverged" if far else "singular"))
    if visit.k < WORKED:
        offers = {"right": direction, "uphill": negated(direction), "steepest": steepest}
        yield Pick("newton", run.problem, visit, offers | {"product": applied(hessian, steepest)})
    return replace(visit, direction=direction, step=ONE)


def steepest_descent(
    problem: NonlinearProblem, options: IterationOptions, budget: Budget
) -> Working[NonlinearResult]:
    return _unconstrained(problem, options, budget, _steepest)


def newton(
    problem: NonlinearProblem, options: IterationOptions, budget: Budget
) -> Working[NonlinearResult]:
    return _unconstrained(problem, options, budget, _newton)
