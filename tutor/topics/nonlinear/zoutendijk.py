"""Zoutendijk's method of feasible directions.

The direction d solves min z with ∇fᵀd ≤ z, ∇gᵢᵀd ≤ z for the active i, and −1 ≤ dⱼ ≤ 1. While
z < −ε, the best feasible step along d follows. Of several best directions the simplex's is taken.
See Bazaraa, Sherali and Shetty, Nonlinear Programming, on methods of feasible directions.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q
from tutor.topics.nonlinear.choices import WORKED, IteratesOn, Pick
from tutor.topics.nonlinear.descent import Ended, descend, line_searched
from tutor.topics.nonlinear.iterates import Visit
from tutor.topics.nonlinear.iteration import Run
from tutor.topics.nonlinear.line_search import longest_step
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.options import IterationOptions
from tutor.topics.nonlinear.polyhedra import Row, minimised, point_of
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import NonlinearResult
from tutor.topics.nonlinear.vectors import Vector, as_rational, comparable, floats, is_exact, norm

ZIGZAG = 100  # after so many iterations, d may run along the linear constraints


def zoutendijk(
    problem: NonlinearProblem, options: IterationOptions, budget: Budget
) -> Working[NonlinearResult]:
    if curved := [i for i in problem.equations if not problem.g[i].is_linear]:
        raise InputError(say.CURVED_EQUATION(name=problem.constraints[curved[0]].name))
    run = Run(problem, options, budget)
    return (yield from run.begin(strict=())) or (yield from descend(run, _feasible_direction))


def _active(run: Run, point: Vector) -> list[int]:
    """The nearly active ones count too, or the steps would shrink to nothing short of the end."""
    margin = min(run.tolerance, 1e-6)
    excesses = enumerate(comparable(g.value(point)) for g in run.problem.g)
    return [i for i, excess in excesses if excess >= -margin or i in run.problem.equations]


def _direction_lp(run: Run, rows: Mapping[int, Vector], gradient: Vector | None) -> Vector:
    """d with z after it. Without `gradient`, whether any direction leads into the interior."""
    size = len(run.problem.variables)
    # The objective's row, or else z ≥ −1.
    first = (
        Row((*map(as_rational, gradient), -ONE)) if gradient else Row((*[ZERO] * size, -ONE), -ONE)
    )
    others = [
        Row(tuple(map(as_rational, row)), ZERO, i in run.problem.equations)
        for i, row in rows.items()
    ]
    answer = point_of(minimised([*[ZERO] * size, ONE], [first, *others], run.budget, size))
    assert answer  # d = 0 is feasible, and the box bounds z
    return answer


def _rows(run: Run, active: Sequence[int], along_linear: bool) -> dict[int, Vector]:
    problem = run.problem

    def weight(i: int) -> Q:
        return ZERO if i in problem.equations or (along_linear and problem.g[i].is_linear) else -ONE

    return {i: (*problem.g[i].gradient(run.point), weight(i)) for i in active}


def _with_direction(run: Run, visit: Visit, active: Sequence[int]) -> Visit:
    """Where linear constraints leave no interior, z = 0 says nothing: then d may run along them."""
    for along_linear in (False, True) if visit.k < ZIGZAG else (True,):
        rows = _rows(run, active, along_linear)
        answer = _direction_lp(run, rows, visit.gradient)
        if not all(map(is_exact, (visit.point, visit.gradient, *rows.values()))):
            answer = floats(answer)
        visit = replace(visit, rows=rows, direction=answer[:-1], z=answer[-1])
        if comparable(answer[-1]) < -run.tolerance:
            return visit
        if comparable(_direction_lp(run, rows, None)[-1]) < -min(run.tolerance * 10, 1e-3):
            raise Ended(replace(visit, direction=None), _stopped(run, visit))
    if norm(visit.gradient) < run.tolerance:
        raise Ended(replace(visit, direction=None), _stopped(run, visit))
    raise Ended(replace(visit, direction=None), run.failure("irregular"))


def _stopped(run: Run, visit: Visit) -> NonlinearResult:
    return run.converged() if visit.rows else run.at_stationary_point()


def _feasible_direction(run: Run, visit: Visit) -> Working[Visit]:
    problem, active = run.problem, _active(run, visit.point)
    try:
        visit = _with_direction(run, visit, active)
    except Ended as end:
        yield IteratesOn.of(end.visit, run.tolerance, True)
        raise
    if visit.k == 1:
        yield IteratesOn.of(visit, run.tolerance, False)
    run.spend()
    if visit.k < WORKED and problem.inequalities:
        toggled = {str(i): tuple(sorted({*active} ^ {i})) for i in problem.inequalities[:3]}
        yield Pick("active", problem, visit, {"right": tuple(active), **toggled})
    assert visit.direction is not None
    steps = (longest_step(problem.g[i], visit.point, visit.direction) for i in problem.inequalities)
    reach = min((step for step in steps if step is not None), key=comparable, default=None)
    return (yield from line_searched(run, replace(visit, reach=reach)))
