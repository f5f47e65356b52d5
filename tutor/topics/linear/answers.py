"""The form of a linear problem: its tableaus or its pivots, and an optimal point."""

from collections.abc import Iterator, Sequence
from functools import partial

from tutor.core.numbers import Q, is_whole
from tutor.document.blocks import Table
from tutor.document.explain import View
from tutor.document.text import Text
from tutor.framework.forms.answer import (
    NOTHING_FOLLOWS,
    FollowOn,
    Solution,
    amounts,
    ask_answer,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.working import ask_decisions, ask_tableaus
from tutor.topics.linear.duality.claims import violated
from tutor.topics.linear.exercises.blanks import template
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.interior.answers import ask_iteration
from tutor.topics.linear.interior.steps import InteriorIterate
from tutor.topics.linear.messages import form as say
from tutor.topics.linear.methods import TABLEAU_METHODS
from tutor.topics.linear.problem import LinearProblem, Point
from tutor.topics.linear.simplex.position import TableauStep
from tutor.topics.linear.steps import LinearResult


def form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    follow_on, method = NOTHING_FOLLOWS, model.options.method
    if method in ("auto", *TABLEAU_METHODS):
        blank = template(model.problem, model.options, model.view).first
        follow_on = ask_simplex(paper, model, blank)
    elif method == "revised":
        follow_on = ask_decisions(paper, model)[1]
    for step in model.all(InteriorIterate)[:1]:
        ask_iteration(paper, step)
    ask_optimum(paper, model, follow_on)


def ask_simplex(paper: Paper, model: ModelSolution[LinearProblem], blank: Table) -> FollowOn:
    tables = [partial(_table, step) for step in model.all(TableauStep) if step.type == "tableau"]
    return ask_tableaus(paper, blank, tables, say.TABLEAUS())


def _table(step: TableauStep) -> Table:
    table = tableau_block(step.position, Notation(step.position.form, View()), Marks())
    assert isinstance(table, Table)
    return table


def ask_optimum(
    paper: Paper, model: ModelSolution[LinearProblem], follow_on: FollowOn = NOTHING_FOLLOWS
) -> None:
    """After a change, the result knows the problem that it solves."""
    result = model.last(LinearResult)
    problem = result.problem

    def point(values: Sequence[Q]) -> Point:
        return dict(zip(problem.names, values, strict=True))

    def ask() -> list[list[Q]]:
        found = result.values if result.status == "optimal" else None
        solved = None if found is None else [found[x] for x in problem.names]
        return amounts([paper.line(say.VALUE_OF(x=x)) for x in problem.names], solved)

    solution = Solution(ask, lambda x: faults(problem, point(x)), lambda x: problem.value(point(x)))
    ask_answer(paper, model, solution, follow_on)


def faults(problem: LinearProblem, point: Point) -> Iterator[Text]:
    for item, value in violated(problem, point):
        low = item.lower is not None and value < item.lower
        phrase = say.TOO_SMALL if low else say.TOO_LARGE
        if item.lower == item.upper:
            phrase = say.NOT_EQUAL
        yield phrase(name=item.name, value=value, limit=item.lower if low else item.upper)
    for variable in problem.variables:
        if variable.integer and not is_whole(point[variable.name]):
            yield say.NOT_WHOLE(name=variable.name, value=point[variable.name])
