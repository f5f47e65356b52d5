"""The form of the task `dual`: the dual problem, and its solution or a test of a claim."""

import re
from dataclasses import replace
from functools import partial

from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.framework.forms import messages as say_form
from tutor.framework.forms.answer import (
    FollowOn,
    Solution,
    ask_answer,
)
from tutor.framework.forms.numbers import (
    Typed,
    read_number,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import YES_OR_NO, Lookup, Unreadable, typeable
from tutor.topics.linear.answers import faults
from tutor.topics.linear.duality.claims import BoundTest, PointTest
from tutor.topics.linear.duality.methods import DualResult
from tutor.topics.linear.messages import form as say
from tutor.topics.linear.methods import solved
from tutor.topics.linear.problem import LinearProblem, Point
from tutor.topics.linear.steps import LinearResult
from tutor.topics.linear.typed import ask_problem, mark_problem

_ASSIGNED = re.compile(r"([^\W\d][\w']*)\*?\s*=")


def form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    result = model.last(DualResult)
    own = ask_problem(paper, say.DUAL(), result.pair.dual)
    mark_problem(paper, [result.pair.dual], own)
    if result.point_test:
        _ask_point(paper, result.point_test)
    if result.bound_test:
        _ask_bound(paper, result.bound_test)
    if not (result.point_test or result.bound_test):
        _ask_solution(paper, model, result.other, own)


def _ask_point(paper: Paper, test: PointTest) -> None:
    paper.step(say.IS_OPTIMAL())
    field, right = paper.line(say.IS_OPTIMAL()), say_form.YES_OR_NO[test.optimal]()
    if field.read(YES_OR_NO.one, right) not in (None, test.optimal):
        why = say.POINT_TESTED[test.optimal] if test.feasible else say.POINT_INFEASIBLE
        field.wrong(right, why(), "outcome")


def _ask_bound(paper: Paper, test: BoundTest) -> None:
    paper.step(say.BOUND())
    paper.help(say.BOUND_HELP())
    why = say.PROVES_NOTHING() if test.bound is None else say.PROVES()
    paper.line(say.BOUND()).number_or_none(test.bound, "-", why)


def _ask_solution(
    paper: Paper, model: ModelSolution[LinearProblem], true: LinearResult, own: LinearProblem | None
) -> None:
    """It is judged in the student's own dual. After a slip there, the true one's is right too."""
    result = solved(own, Budget()) if own else true
    dual = result.problem
    values = result.values if result.status == "optimal" else None

    def ask() -> list[Point]:
        paper.help(say.DUAL_SOLUTION_HELP())
        text = "; ".join(f"{u} = {value}" for u, value in (values or {}).items())
        typed = paper.line(say.DUAL_SOLUTION()).read(partial(_read_point, dual, not own), text)
        if typed is None:
            return []
        likely = values or {}
        restored = {u: t.unrounded(likely.get(u, ZERO)) for u, t in typed.items()}
        return [{u: t.value for u, t in typed.items()}, restored]

    def is_true(point: Point) -> bool:
        return sorted(map(abs, point.values())) == sorted(map(abs, (true.values or {}).values()))

    best = [true.objective, -true.objective] if isinstance(true.objective, Q) else []
    solution = Solution(ask, partial(faults, dual), dual.value, say.DUAL_OBJECTIVE())
    follow_on = FollowOn(is_true, best, result.status != true.status)
    ask_answer(paper, replace(model, steps=[result]), solution, follow_on)


def _read_point(dual: LinearProblem, any_names: bool, text: str) -> dict[str, Typed]:
    """`u1 = 0, u2 = 3/2`, or just the values in order. `u1 = u2 = 0` sets both."""
    lead, *pieces = _ASSIGNED.split(typeable(text))
    numbers = [piece.strip(" ,;()") for piece in pieces[1::2]]
    names = pieces[::2]
    if not pieces:
        numbers = re.split(r"\s*;\s*" if ";" in lead else r",\s*|\s+", lead.strip("()[] "))
    for k in reversed(range(len(numbers) - 1)):
        numbers[k] = numbers[k] or numbers[k + 1]
    lookup = Lookup((u, u) for u in dual.names)
    by_position = not names or (any_names and any(lookup.find(u) is None for u in names))
    names = list(dual.names) if by_position else [lookup.one(u) for u in names]
    if sorted(names) != sorted(dual.names) or len(numbers) != len(names):
        raise Unreadable(say.ONE_VALUE_EACH(names=list(dual.names)))
    return {u: read_number(number) for u, number in zip(names, numbers, strict=True)}
