"""The form of the dual. Any feasible u and v with the optimal value are right."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from tutor.core.numbers import dot
from tutor.document.text import Text
from tutor.framework.forms.answer import Solution, amounts, ask_answer
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.messages import VALUE
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.linear.problem import LinearProblem, Point
from tutor.topics.transport.dual_steps import DualResult, dual_of
from tutor.topics.transport.messages import duality as say


def form(paper: Paper, model: ModelSolution[Any]) -> None:
    result = model.last(DualResult)
    dual, values = dual_of(result.table), result.values

    def ask() -> list[Point]:
        paper.help(say.FORM_HELP())
        table = paper.table(Entry(say.SOLUTION(), "table", dual.names, [VALUE()]))
        fields = [table[k, 0] for k in range(len(dual.names))]
        readings = amounts(fields, list(values.values()) if values else None)
        return [dict(zip(dual.names, reading, strict=True)) for reading in readings]

    paper.help(say.OUTCOME_OF_PRIMAL())
    ask_answer(paper, model, Solution(ask, partial(_faults, dual), dual.value, say.OBJECTIVE()))


def _faults(dual: LinearProblem, values: Point) -> Iterator[Text]:
    for row in dual.constraints:
        (u, v), left, side = row.terms, dot(row.terms, values), row.sides[0][1]
        if dual.sign * (left - side) > 0:
            yield say.VIOLATED[dual.sense](u=u, v=v, left=left, side=side)
