"""The penalty and the barrier method: a series of problems without constraints.

The penalty method minimises f + μ·Σ max(0, gᵢ)ᵖ for a growing μ, and its first round runs even from
a feasible start. The barrier method minimises f − μ·Σ ln(−gᵢ) for a shrinking μ, from inside. Each
round starts at the minimiser of the one before. See Bazaraa, Sherali and Shetty, Nonlinear
Programming, on penalty and barrier functions.
"""

from dataclasses import dataclass, field, replace
from math import dist

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ZERO, Q
from tutor.core.options import flag
from tutor.files.arguments import number
from tutor.topics.nonlinear.calculus import Undefined
from tutor.topics.nonlinear.choices import WORKED, GoesOn
from tutor.topics.nonlinear.convexity import is_convex
from tutor.topics.nonlinear.iterates import Anchor, EmptyRound, Round, Rounds, Schedule
from tutor.topics.nonlinear.iteration import Run
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.minimiser import height, minimum
from tutor.topics.nonlinear.options import BarrierOptions, PenaltyOptions
from tutor.topics.nonlinear.penalty_functions import Anchored, Barred, Penalised, Smoothed
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import NonlinearResult
from tutor.topics.nonlinear.vectors import (
    Number,
    Vector,
    floats,
    is_exact,
    nearest_rational,
    norm,
    plus,
    sum_of,
    times,
)

_FLOAT_DIGITS = 16  # beyond this, floats cannot tell f from the term that is added to it
_EMPTY_UP_TO = 10**5  # the factor by which μ may change while no minimiser is found


def penalty(
    problem: NonlinearProblem, options: PenaltyOptions, budget: Budget
) -> Working[NonlinearResult]:
    _require_constraints(problem, options)
    schedule = replace(_schedule(options), power=options.power)
    run = Run(problem, options, budget, schedule)
    return (yield from run.begin()) or (yield from _Series(run, schedule).rounds())


def barrier(
    problem: NonlinearProblem, options: BarrierOptions, budget: Budget
) -> Working[NonlinearResult]:
    _require_constraints(problem, options)
    if problem.equations:
        raise InputError(say.NO_INTERIOR(name=problem.constraints[problem.equations[0]].name))
    schedule = _schedule(options)
    run = Run(problem, options, budget, schedule)
    ended = yield from run.begin(problem.inequalities)
    return ended or (yield from _Series(run, schedule).rounds())


def _require_constraints(problem: NonlinearProblem, options: BarrierOptions) -> None:
    if not problem.constraints:
        raise InputError(say.HAS_NO_CONSTRAINTS(method=options.method))


def _schedule(options: BarrierOptions) -> Schedule:
    return Schedule(
        _between(options.mu, "mu", Q(1, 1000), Q(10**6)),
        _between(options.growth, "growth", Q(11, 10), Q(10**4)),
    )


def _between(text: str, option: str, least: Q, most: Q) -> Q:
    value = number(text, option)
    if not least <= value <= most:
        raise InputError(say.OUT_OF_RANGE(option=flag(option), least=least, most=most, found=text))
    return value


@dataclass
class _Series:
    """The rounds of one run. With an `anchor`, the barrier also charges the distance from it."""

    run: Run
    schedule: Schedule
    done: list[Round] = field(default_factory=list)
    anchor: Vector | None = None

    @property
    def is_barrier(self) -> bool:
        return self.run.options.method == "barrier"

    def rounds(self) -> Working[NonlinearResult]:
        try:
            result = yield from self._until_settled()
        except LimitReached as limit:
            result = self.run.result("limit", stopped=limit)
        if self.done:
            yield Rounds(self.done)
        return result

    def _function(self, mu: Q) -> Penalised:
        problem = self.run.problem
        if self.anchor:
            return Anchored(problem.f, problem, mu, anchor=self.anchor)
        if self.is_barrier:
            return Barred(problem.f, problem, mu)
        return Penalised(problem.f, problem, mu, power=self.schedule.power)

    def _until_settled(self) -> Working[NonlinearResult]:
        run, schedule = self.run, self.schedule
        factor, most = Q(1), 10 ** (_FLOAT_DIGITS * max(1, schedule.power - 1))
        while factor <= most:
            run.spend()
            mu = schedule.mu / factor if self.is_barrier else schedule.mu * factor
            found = self._minimiser(mu)
            gives_up = bool(self.done) or factor >= _EMPTY_UP_TO
            if found.trouble == "diverged" and self._may_anchor(gives_up):
                self.anchor = run.point
                yield Anchor(run.problem, run.point, run.tolerance)
                found = self._minimiser(mu)
            factor *= schedule.growth
            if found.trouble and gives_up:
                return self._without_minimiser(found.trouble == "diverged")
            if found.trouble:
                yield EmptyRound(mu)
            elif (yield from self._shown(mu, found.point)).is_last:
                return run.converged(multipliers=found.multipliers, last_round=self.done[-1])
        return self._without_minimiser(False)

    def _minimiser(self, mu: Q) -> "_Minimiser":
        function, run = self._function(mu), self.run
        if function.power == 1:
            return _at_a_kink(function, run.point, run.budget)
        point, trouble = minimum(function, run.point, run.budget)
        if trouble:
            return _Minimiser(point, trouble)
        point = _recognised(function, point)
        return _Minimiser(point, None, tuple(slope for _, slope, _ in function.terms(point)))

    def _may_anchor(self, gives_up: bool) -> bool:
        """Where the optima reach to infinity, the barrier falls for ever along them.

        The anchor gives every round a minimiser. It is of use only if these settle as μ shrinks.
        """
        run, problem = self.run, self.run.problem
        if not self.is_barrier or self.done or self.anchor or not (gives_up or is_convex(problem)):
            return False
        points = [run.point]
        for k in range(15):
            function = Anchored(problem.f, problem, Q(1, 10**k), anchor=run.point)
            point, trouble = minimum(function, points[-1], run.budget)
            if trouble == "diverged":
                return False
            points.append(point)
        return dist(points[-4], points[-1]) < 0.01 * (1 + norm(points[-1])) and not run.unbounded()

    def _shown(self, mu: Q, point: Vector) -> Working[Round]:
        run, problem = self.run, self.run.problem
        run.point, run.count = point, run.count + 1
        latest = Round(
            problem,
            run.options.method,
            run.count,
            mu,
            point,
            problem.f.value(point),
            self._measure(mu, point),
            run.tolerance,
            self.schedule.power,
            self.anchor,
        )
        self.done.append(latest)
        if run.count <= WORKED or latest.is_last:
            yield GoesOn.of(latest)
        yield latest
        return latest

    def _measure(self, mu: Q, point: Vector) -> Number:
        function = self._function(mu)
        if not self.is_barrier:
            return sum_of(term[0] for term in function.terms(point))
        # For a convex problem, f at the barrier's minimiser is within m·μ of the optimum.
        distance = function.squared_distance(point) if isinstance(function, Anchored) else ZERO
        return times(mu, plus(Q(len(self.run.problem.g)), distance))

    def _without_minimiser(self, diverged: bool) -> NonlinearResult:
        run, measures = self.run, [float(done.measure) for done in self.done]
        if unbounded := run.unbounded():
            return unbounded
        # If S stays as it is, μ·S grows as fast as μ.
        if len(measures) > 2 and measures[-1] > float(self.schedule.growth) ** 0.3 * measures[-2]:
            return run.failure("diverged" if self.is_barrier else "never-feasible")
        return run.failure("diverged" if diverged else "stalled")


@dataclass(frozen=True)
class _Minimiser:
    point: Vector
    trouble: str | None
    multipliers: Vector = ()


def _at_a_kink(function: Penalised, start: Vector, budget: Budget) -> _Minimiser:
    """With the power 1 there is no gradient on the boundary. So round that kink less and less."""
    point = start
    for k in range(10):
        smoothed = Smoothed(function.f, function.problem, function.mu, width=0.1**k)
        point, trouble = minimum(smoothed, point, budget)
        if trouble == "diverged" or (trouble and k < 7):
            return _Minimiser(point, trouble)
    slopes = tuple(slope if abs(slope) > 1e-9 else ZERO for _, slope, _ in smoothed.terms(point))
    near = tuple(nearest_rational(x, 1000) for x in point)
    as_good = height(function, near) <= height(function, point) + 1e-12
    return _Minimiser(near if as_good and dist(floats(near), point) < 1e-7 else point, None, slopes)


def _recognised(function: Penalised, point: Vector) -> Vector:
    """The short rational point that the floats stand for, if the gradient is exactly 0 there."""
    near = tuple(map(nearest_rational, point))
    try:
        gradient = function.gradient(near)
    except Undefined:
        return point
    close = all(abs(float(a) - b) <= 1e-9 * (1 + abs(b)) for a, b in zip(near, point, strict=True))
    return near if close and is_exact(gradient) and not any(gradient) else point
