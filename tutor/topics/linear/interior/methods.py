"""A primal-dual path-following method, with an exact finish.

Each iteration takes one Newton step towards the point of the central path with μ = xᵀv/(10n). It
goes the whole step, or 9/10 of the way to where the first xⱼ or vⱼ would be 0. The start need not
be feasible. The last iterate only suggests a basis, by the largest xⱼ/vⱼ and of equal ones the
first; the result is read off that basis's exact tableau, after any pivots that it still needs.

Vanderbei, Linear Programming: Foundations and Extensions, on the central path and on a
path-following method.
"""

from dataclasses import dataclass
from math import inf, isfinite

from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.stepper import recorded
from tutor.files.arguments import tolerance_in
from tutor.topics.linear import certificate
from tutor.topics.linear.canonical import CANONICAL_FORM, NORMAL_FORM, rewrite
from tutor.topics.linear.interior.crossover import guessed_tableau, pushed_to_vertex
from tutor.topics.linear.interior.newton import InnerPoint, NewtonStep, largest
from tutor.topics.linear.interior.start import Model
from tutor.topics.linear.interior.steps import (
    WORKED,
    Blocking,
    Crossover,
    Finish,
    GoesOn,
    InconsistentEquations,
    InteriorIterate,
    InteriorStart,
    InteriorTable,
    Outcome,
)
from tutor.topics.linear.methods import applicable, concluded, run
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, Pivot
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import LinearResult, Statement

NAME = "interior-point"
SHRINKING = 10  # μ is the mean of the products xⱼvⱼ, divided by this
MOST_ITERATIONS = 100
_FAR = 1e8  # times the size of the start
_SHORTEST_STEP = 1e-7


@dataclass(frozen=True, kw_only=True)
class InteriorOptions(TableauOptions):
    tolerance: str | None = None


def interior_point(
    problem: LinearProblem, options: InteriorOptions, budget: Budget
) -> Working[LinearResult]:
    tolerance = tolerance_in(options.tolerance)
    rewriting, form = recorded(rewrite(problem, NORMAL_FORM))
    model = Model.of(form)
    yield Statement(problem)
    yield from rewriting
    if not model.is_consistent:
        yield InconsistentEquations(model)
        return (yield from _afresh(problem, options, budget, len(rewriting)))
    yield InteriorStart(model, tolerance)
    try:
        table = yield from _follow_path(model, tolerance, budget)
        tableau = guessed_tableau(model, table.last, budget)
        guessed = tableau.columns.in_order(tableau.basis)
        exchanges: list[Pivot] = []
        if table.outcome != "dual-diverged" and not tableau.primal_feasible:
            tableau, exchanges = pushed_to_vertex(tableau, model, table.last, budget)
    except LimitReached as limit:
        return certificate.stopped(limit, None, problem, NAME)
    finish = _finish_for(tableau)
    yield Crossover(model, table.last, guessed, exchanges, finish)
    if finish == "afresh":
        return (yield from _afresh(problem, options, budget, len(rewriting)))
    simplex = Simplex(form, options.rule, budget)
    pivots = simplex.iterate(tableau, Phase.DUAL if finish == "dual" else Phase.PRIMAL)
    return (yield from concluded(simplex, pivots, problem, NAME))


def _follow_path(model: Model, tolerance: float, budget: Budget) -> Working[InteriorTable]:
    start = point = model.start
    steps: list[NewtonStep] = []
    while not (outcome := _outcome(start, point, steps, tolerance)):
        try:
            budget.spend()
        except LimitReached:
            yield InteriorTable(model, steps, point, "limit", tolerance)
            raise
        if 0 < len(steps) <= WORKED:
            yield GoesOn.of(point, len(steps), tolerance)
        newton = NewtonStep.towards(point.gap / (SHRINKING * len(point.x)), point)
        if not _is_usable(newton):
            outcome = "stalled"
            break
        steps.append(newton)
        iterate = InteriorIterate(model, len(steps), newton)
        if iterate.number <= WORKED and min(newton.ratios) < inf:
            yield Blocking.of(iterate)
        yield iterate
        point = newton.target
    if outcome == "converged":
        yield GoesOn.of(point, len(steps), tolerance)
    yield (table := InteriorTable(model, steps, point, outcome, tolerance))
    return table


def _is_usable(newton: NewtonStep) -> bool:
    new = newton.target
    finite = all(map(isfinite, (*new.x, *new.u, *new.v)))
    return finite and min(*new.x, *new.v) > 1e-100 and max(*new.x, *new.v) < 1e100


def _outcome(
    start: InnerPoint, point: InnerPoint, steps: list[NewtonStep], tolerance: float
) -> Outcome | None:
    if max(point.errors) <= tolerance:
        return "converged"
    if largest(point.x) > _FAR * largest(start.x):
        return "primal-diverged"
    if largest(point.v) > _FAR * largest(start.v):
        return "dual-diverged"
    if len(steps) == MOST_ITERATIONS or (steps and steps[-1].length < _SHORTEST_STEP):
        return "stalled"
    return None


def _finish_for(tableau: Tableau) -> Finish:
    if tableau.primal_feasible:
        return "optimal" if tableau.dual_feasible else "primal"
    return "dual" if tableau.dual_feasible else "afresh"


def _afresh(
    problem: LinearProblem, options: InteriorOptions, budget: Budget, shown: int
) -> Working[LinearResult]:
    """The simplex method from its usual start. The first rewritings are `shown` already."""
    rewriting, form = recorded(rewrite(problem, CANONICAL_FORM))
    yield from rewriting[shown:]
    simplex = Simplex(form, options.rule, budget)
    return (yield from concluded(simplex, run(simplex, applicable(form, "auto")), problem, NAME))
