"""The penalty and the barrier method: a series of problems without constraints.

The penalty method minimises f + μ·Σ max(0, gᵢ)² for μ = 1, 10, 100, …, and its first round runs
even from a feasible start. The barrier method minimises f − μ·Σ ln(−gᵢ) for μ = 1, 1/10, …, from
inside. Each round starts at the minimiser of the one before. See Bazaraa, Sherali and Shetty,
Nonlinear Programming, on penalty and barrier functions.
"""

from collections.abc import Iterator
from itertools import count

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ONE, Q
from tutor.topics.nonlinear.calculus import Undefined
from tutor.topics.nonlinear.choices import WORKED, GoesOn
from tutor.topics.nonlinear.iteration import Run
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.minimiser import Barred, Penalised, minimum
from tutor.topics.nonlinear.options import IterationOptions
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import EmptyRound, NonlinearResult, Round, Rounds
from tutor.topics.nonlinear.vectors import Vector, is_exact, nearest_rational, sum_of

GROWTH = 10
_MOST_ROUNDS = 17  # beyond this, floats cannot tell f from the term that is added to it
_MOST_EMPTY = 5


def penalty(
    problem: NonlinearProblem, options: IterationOptions, budget: Budget
) -> Working[NonlinearResult]:
    _require_constraints(problem, options)
    run = Run(problem, options, budget)
    functions = (Penalised(problem.f, problem, Q(GROWTH**r)) for r in count())
    return (yield from run.begin()) or (yield from _rounds(run, functions))


def barrier(
    problem: NonlinearProblem, options: IterationOptions, budget: Budget
) -> Working[NonlinearResult]:
    _require_constraints(problem, options)
    if problem.equations:
        raise InputError(say.NO_INTERIOR(name=problem.constraints[problem.equations[0]].name))
    run = Run(problem, options, budget)
    functions = (Barred(problem.f, problem, ONE / GROWTH**r) for r in count())
    return (yield from run.begin(problem.inequalities)) or (yield from _rounds(run, functions))


def _require_constraints(problem: NonlinearProblem, options: IterationOptions) -> None:
    if not problem.constraints:
        raise InputError(say.HAS_NO_CONSTRAINTS(method=options.method))


def _rounds(run: Run, functions: Iterator[Penalised]) -> Working[NonlinearResult]:
    rounds: list[Round] = []
    try:
        result = yield from _until_settled(run, functions, rounds)
    except LimitReached as limit:
        result = run.result("limit", stopped=limit)
    if rounds:
        yield Rounds(rounds)
    return result


def _until_settled(
    run: Run, functions: Iterator[Penalised], rounds: list[Round]
) -> Working[NonlinearResult]:
    for r, function in zip(range(_MOST_ROUNDS), functions, strict=False):
        run.spend()
        point, trouble = minimum(function, run.point, run.budget)
        if trouble and (rounds or r == _MOST_EMPTY):
            return _without_minimiser(run, trouble == "diverged", rounds)
        if trouble:
            yield EmptyRound(function.mu)
            continue
        run.point, run.count = _recognised(function, point), run.count + 1
        rounds.append(latest := _round(run, function))
        if run.count <= WORKED or latest.is_last:
            yield GoesOn.of(latest)
        yield latest
        if latest.is_last:
            multipliers = tuple(slope for _, slope, _ in function.terms(run.point))
            return run.result("converged", multipliers=multipliers)
    return _without_minimiser(run, False, rounds)


def _without_minimiser(run: Run, diverged: bool, rounds: list[Round]) -> NonlinearResult:
    if unbounded := run.unbounded():
        return unbounded
    if len(rounds) > 2 and float(rounds[-1].measure) > 2 * float(rounds[-2].measure):
        return run.failure("never-feasible")
    return run.failure("diverged" if diverged else "stalled")


def _recognised(function: Penalised, point: Vector) -> Vector:
    """The short rational point that the floats stand for, if the gradient is exactly 0 there."""
    near = tuple(map(nearest_rational, point))
    try:
        gradient = function.gradient(near)
    except Undefined:
        return point
    close = all(abs(float(a) - b) <= 1e-9 * (1 + abs(b)) for a, b in zip(near, point, strict=True))
    return near if close and is_exact(gradient) and not any(gradient) else point


def _round(run: Run, function: Penalised) -> Round:
    problem, point, mu = run.problem, run.point, function.mu
    # For a convex problem, f at the barrier's minimiser is within m·μ of the optimum.
    barred = isinstance(function, Barred)
    measure = len(problem.g) * mu if barred else sum_of(t[0] for t in function.terms(point))
    value = problem.f.value(point)
    return Round(problem, run.options.method, run.count, mu, point, value, measure, run.tolerance)
