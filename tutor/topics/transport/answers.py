"""The form of a transport problem: a series of plans, or just the one that is asked for."""

from collections.abc import Iterator
from functools import partial

from tutor.core.numbers import ZERO, Q, total
from tutor.document.blocks import Table
from tutor.document.text import Text
from tutor.framework.forms.answer import (
    ANYTHING_FOLLOWS,
    VALUE_ONLY,
    Solution,
    amounts,
    ask_answer,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.working import ask_tableaus
from tutor.topics.transport.marking import template
from tutor.topics.transport.messages import form as say
from tutor.topics.transport.problem import Amounts, TransportProblem
from tutor.topics.transport.steps import PlanStep, TransportResult


def form(paper: Paper, model: ModelSolution[TransportProblem]) -> None:
    problem = model.problem
    if model.options.method in ("start-only", "simplex"):
        ask = partial(_ask_plan, paper, problem, model.last(TransportResult).amounts)
        ask_answer(paper, model, Solution(ask, partial(_faults, problem), partial(_value, problem)))
        return
    blank = template(problem, model.options, model.view).first
    plans = [partial(_filled, blank, step.position.plan.amounts) for step in model.all(PlanStep)]
    ask_tableaus(paper, blank, plans, say.PLANS())
    ask_answer(paper, model, VALUE_ONLY, ANYTHING_FOLLOWS)  # the last plan is the solution


def _filled(blank: Table, plan: Amounts) -> Table:
    rows = [list(row) for row in blank.rows[:-1]]  # the demands need no repeating
    for (i, j), amount in plan.items():
        rows[i + 1][j + 1] = amount
    return Table(rows)


def _ask_plan(paper: Paper, problem: TransportProblem, solved: Amounts | None) -> list[Amounts]:
    grid, cells = problem.grid, list(problem.grid.cells)
    paper.help(say.AMOUNTS())
    table = paper.table(Entry(say.PLAN(), "table", grid.rows, grid.columns))
    model = None if solved is None else [solved.get(cell, ZERO) for cell in cells]
    readings = amounts([table[cell] for cell in cells], model, empty_is_zero=True)
    return [dict(zip(cells, reading, strict=True)) for reading in readings]


def _sum(plan: Amounts, axis: int, line: int) -> Q:
    return total(amount for cell, amount in plan.items() if cell[axis] == line)


def _faults(problem: TransportProblem, plan: Amounts) -> Iterator[Text]:
    grid = problem.grid
    for (i, j), amount in plan.items():
        if amount < 0 or (amount and problem.costs[i][j] is None):
            yield say.NOT_ALLOWED(source=grid.rows[i], destination=grid.columns[j], amount=amount)
    for i, supply in enumerate(problem.supply):
        sent = _sum(plan, 0, i)
        if sent > supply or (sent < supply and problem.surplus <= 0):
            yield say.SENDS(name=grid.rows[i], amount=sent, supply=supply)
    for j, demand in enumerate(problem.demand):
        got, may_lack = _sum(plan, 1, j), problem.surplus < 0 and problem.penalties[j] is not None
        if got > demand or (got < demand and not may_lack):
            yield say.RECEIVES(name=grid.columns[j], amount=got, demand=demand)


def _value(problem: TransportProblem, plan: Amounts) -> Q:
    shipping = total(amount * (problem.costs[i][j] or ZERO) for (i, j), amount in plan.items())
    lacking = (demand - _sum(plan, 1, j) for j, demand in enumerate(problem.demand))
    shortage = total(a * (c or ZERO) for a, c in zip(lacking, problem.penalties, strict=True))
    return shipping + problem.sign * shortage
