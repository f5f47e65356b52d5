"""The tableau methods, from the problem to its result.

`primal` starts from the slacks. `two-phase` first maximises minus the sum of the artificials;
`big-m` charges each of them a symbolic M instead. `dual` starts from a z row without a negative
entry. The pivots and their tie rules are those of `simplex/iteration.py`.

Bertsimas and Tsitsiklis, Introduction to Linear Optimization (1997), sections 3.3, 3.5 and 4.5.
"""

from collections.abc import Iterable, Sequence

from tutor.core.choice import Ending, Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.stepper import recorded, silently
from tutor.core.steps import Step
from tutor.topics.linear import certificate
from tutor.topics.linear.canonical import (
    CANONICAL_FORM,
    DUAL_START,
    Rule,
    rewrite,
    without_own_slacks,
)
from tutor.topics.linear.form import Form
from tutor.topics.linear.messages import simplex as say
from tutor.topics.linear.optimal_set import alternative
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, TableauStep
from tutor.topics.linear.steps import LinearResult, Statement

TABLEAU_METHODS = ("primal", "two-phase", "big-m", "dual")
_PHASES = {"primal": Phase.PRIMAL, "big-m": Phase.BIG_M, "dual": Phase.DUAL}


def applicable(form: Form, method: str) -> str:
    """The method that runs on this form. One that cannot start says why and names another."""
    if method == "dual":
        if gaining := [x for x, c in form.objective.terms.items() if c > 0]:
            other = applicable(silently(rewrite(form.problem, CANONICAL_FORM)), "auto")
            raise InputError(say.NOT_DUAL_FEASIBLE(x=gaining[0], other=other))
        return method
    if method == "primal" and form.artificials:
        row = next(row for row in form.rows if row.artificial)
        raise InputError(say.NEEDS_ARTIFICIALS(row=row.name))
    if not form.artificials:
        return "primal"
    return "two-phase" if method == "auto" else method


def _start(
    problem: LinearProblem,
    options: TableauOptions,
    rules: Sequence[Rule],
    reserved: Iterable[str] = (),
) -> tuple[list[Step], Form, str]:
    asked = options.method if options.method in TABLEAU_METHODS else "auto"
    steps, form = recorded(rewrite(problem, DUAL_START if asked == "dual" else rules, reserved))
    return steps, form, applicable(form, asked)


def require_applicable(problem: LinearProblem, options: TableauOptions) -> None:
    """For a command that shows other things before it begins the simplex."""
    _start(problem, options, CANONICAL_FORM)


def begin(
    problem: LinearProblem,
    options: TableauOptions,
    budget: Budget,
    rules: Sequence[Rule] = CANONICAL_FORM,
    stated: bool = False,
    reserved: Iterable[str] = (),
) -> Working[tuple[Simplex, str]]:
    """State the problem and bring it to its form. Nothing is shown if the method cannot apply."""
    rule = options.rule
    steps, form, method = _start(problem, options, rules, reserved)
    if not stated:
        yield Statement(problem)
    yield from steps
    return Simplex(form, rule, budget), method


def run(simplex: Simplex, method: str) -> Working[TableauStep]:
    return simplex.two_phase() if method == "two-phase" else simplex.single_phase(_PHASES[method])


def simplex_method(
    problem: LinearProblem, options: TableauOptions, budget: Budget
) -> Working[LinearResult]:
    simplex, method = yield from begin(problem, options, budget)
    named = options.method if options.method in TABLEAU_METHODS else method
    return (yield from concluded(simplex, run(simplex, method), problem, named))


def concluded(
    simplex: Simplex, pivots: Working[TableauStep], problem: LinearProblem, named: str
) -> Working[LinearResult]:
    """The pivots, the extra one to another optimum, and the result under the method's name."""
    try:
        last = yield from pivots
    except LimitReached as limit:
        return certificate.stopped(limit, simplex.latest, problem, named)
    if last.ending is Ending.OPTIMAL and (extra := alternative(last.position)):
        yield extra
    return certificate.read_off(last, problem, named)


def solved(problem: LinearProblem, budget: Budget) -> LinearResult:
    """A side calculation. It heeds the time limit, but its pivots are not counted."""
    # Of several optima, the start decides which one is found; seeds and keys rely on this one.
    form = silently(rewrite(problem, without_own_slacks(CANONICAL_FORM)))
    simplex = Simplex(form, "dantzig", budget, counts_pivots=False)
    method = applicable(simplex.form, "auto")
    return certificate.read_off(silently(run(simplex, method)), problem, method)
