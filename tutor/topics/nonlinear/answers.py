"""The form of a nonlinear problem. Its numbers may be rounded, so they are compared loosely."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from sympy import Expr, Rational

from tutor.core.errors import InputError
from tutor.core.numbers import ZERO, Q, total
from tutor.document.text import Text, separated
from tutor.framework.forms import messages as say_form
from tutor.framework.forms.answer import (
    Solution,
    ask_answer,
    shown,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import (
    Real,
    exact,
    real,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import YES_OR_NO
from tutor.topics.nonlinear.iterates import Iterate, Round
from tutor.topics.nonlinear.messages import form as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import NonlinearResult

_NEAR = Q(1, 1000)  # an iteration's last point depends on how it was rounded on the way
_LARGEST = 10**6  # a power of more than this is not worked out


@dataclass(frozen=True)
class _Point:
    """`margin` is how far its coordinates may have been rounded. It may be the `model`'s own."""

    coordinates: Sequence[Q]
    margin: Q
    model: bool


def form(paper: Paper, model: ModelSolution[NonlinearProblem]) -> None:
    problem, result = model.problem, model.last(NonlinearResult)
    if model.options.text("point"):
        return _ask_test(paper, result)
    if result.point is None and result.status not in ("infeasible", "unbounded"):
        raise InputError(say.NO_POINT())
    moves: list[Iterate | Round] = [*model.all(Iterate), *model.all(Round)]
    for step in moves[:1]:
        paper.step(say.FIRST_STEP())
        table = paper.table(Entry(say.FIRST_STEP(), "table", problem.names, [say_form.VALUE()]))
        for k, x in enumerate(step.point):
            table[k, 0].number(real(x))
    best = ZERO if result.objective is None else real(result.objective)

    def value(point: _Point) -> Real:
        return best if point.model else _at(problem, problem.objective, point) or ZERO

    def objection(point: _Point) -> Text:
        gap = abs(exact(value(point)) - exact(best))
        if point.model or (
            result.status == "optimal" and gap <= _slack(problem, problem.objective, point)
        ):
            return ""
        if result.status == "optimal":
            return say_form.BETTER_EXISTS(value=shown(value(point)), best=shown(best))
        return say.ENDS_AT(point=separated((shown(real(x)) for x in result.point or ()), "; "))

    ask, faults = partial(_ask_point, paper, result), partial(_faults, problem)
    ask_answer(paper, model, Solution(ask, faults, value, objection=objection))
    return None


def _ask_test(paper: Paper, result: NonlinearResult) -> None:
    holds = not (result.reason or "").startswith("point-")
    paper.step(say.IS_KKT())
    field, right = paper.line(say.IS_KKT()), say_form.YES_OR_NO[holds]()
    if field.read(YES_OR_NO.one, right) not in (None, holds):
        field.wrong(right, say.TESTED[holds](), "outcome")


def _ask_point(paper: Paper, result: NonlinearResult) -> list[_Point]:
    names = result.problem.names
    solvable = result.point and result.status not in ("infeasible", "unbounded")
    model = [real(x) for x in result.point or ()] if solvable else []
    table = paper.table(Entry(say.POINT(), "table", names, [say_form.VALUE()]))
    found = [table[k, 0].typed(model[k] if model else None) for k in range(len(names))]
    typed = [number for number in found if number]
    if len(typed) < len(names):
        return []
    near = _NEAR if result.status == "converged" else ZERO
    same = [
        t.means(x) or abs(t.value - exact(x)) <= near * (1 + abs(exact(x)))
        for t, x in zip(typed, model, strict=False)
    ]
    return [
        _Point([t.value for t in typed], max(t.margin for t in typed), bool(same) and all(same))
    ]


def _at(problem: NonlinearProblem, formula: Expr, point: _Point) -> Real | None:
    """None where the formula has no real value."""
    if any(abs(x) > _LARGEST for x in point.coordinates):
        return None
    numbers = (Rational(int(x.numerator), int(x.denominator)) for x in point.coordinates)
    values = dict(zip(problem.variables, numbers, strict=True))
    if formula.is_polynomial() and not point.margin:
        return real(formula.xreplace(values))
    value = formula.evalf(30, subs=values)
    return float(value) if value.is_real and abs(value) < 1e300 else None


def _slack(problem: NonlinearProblem, formula: Expr, point: _Point) -> Q:
    """How much the rounding of the point can change the formula's value."""
    slopes = (_at(problem, formula.diff(x), point) or ZERO for x in problem.variables)
    return point.margin * total(abs(exact(slope)) for slope in slopes) + Q(1, 10**9)


def _faults(problem: NonlinearProblem, point: _Point) -> Iterator[Text]:
    if point.model:
        return
    if _at(problem, problem.objective, point) is None:
        yield say.UNDEFINED()
    for constraint in problem.constraints:
        excess = _at(problem, constraint.excess, point)
        if excess is None:
            yield say.UNDEFINED()
            continue
        if constraint.is_equation and excess < 0:
            excess = -excess
        if exact(excess) > _slack(problem, constraint.excess, point):
            yield say.VIOLATED(name=constraint.name, amount=shown(excess))
