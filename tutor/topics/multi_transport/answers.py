"""The form of a multi-index transport problem."""

from collections.abc import Iterator
from functools import partial

from tutor.core.numbers import ZERO, Q, total
from tutor.document.text import Text
from tutor.framework.forms.answer import (
    Solution,
    amounts,
    ask_answer,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.multi_transport import form_messages as say
from tutor.topics.multi_transport.problem import AxialProblem, Point
from tutor.topics.multi_transport.steps import AxialResult


def form(paper: Paper, model: ModelSolution[AxialProblem]) -> None:
    problem, plan = model.problem, model.last(AxialResult).plan
    cells = list(problem.costs)

    def ask() -> list[Point]:
        paper.help(say.AMOUNTS())
        names = [problem.name(index) for index in cells]
        table = paper.table(Entry(say.PLAN(), "table", names, [say.AMOUNT()]))
        solved = None if plan is None else [plan.get(index, ZERO) for index in cells]
        readings = amounts([table[k, 0] for k in range(len(cells))], solved, empty_is_zero=True)
        return [dict(zip(cells, reading, strict=True)) for reading in readings]

    def value(point: Point) -> Q:
        return total(point[i] * cost for i, cost in problem.costs.items() if isinstance(cost, Q))

    ask_answer(paper, model, Solution(ask, partial(_faults, problem), value))


def _faults(problem: AxialProblem, point: Point) -> Iterator[Text]:
    for index, amount in point.items():
        if amount < 0 or (amount and not isinstance(problem.costs[index], Q)):
            yield say.NOT_ALLOWED(name=problem.name(index), amount=amount)
    for axis, margin in enumerate(problem.margins):
        for k, needed in enumerate(margin):
            found = total(amount for index, amount in point.items() if index[axis] == k)
            if found != needed:
                yield say.MARGIN(axis=axis + 1, k=k + 1, found=found, needed=needed)
