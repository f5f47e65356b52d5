"""The form of an assignment problem."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

from tutor.document.text import Text
from tutor.engines.grid import Cell
from tutor.framework.forms.answer import (
    NOTHING_FOLLOWS,
    Solution,
    ask_answer,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import indexed
from tutor.framework.forms.working import ask_decisions
from tutor.topics.assignment import form_messages as say
from tutor.topics.assignment.marking import ask_matrices
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.steps import AssignmentResult


def form(paper: Paper, model: ModelSolution[AssignmentProblem]) -> None:
    problem, follow_on = model.problem, NOTHING_FOLLOWS
    pairs = model.last(AssignmentResult).pairs
    if model.options.method == "hungarian":
        follow_on = ask_matrices(paper, model)
    elif model.options.method == "greedy":
        follow_on = ask_decisions(paper, model)[1]
    solution = Solution(
        lambda: _ask(paper, problem, pairs), partial(_faults, problem), problem.value
    )
    ask_answer(paper, model, solution, follow_on)


def _ask(
    paper: Paper, problem: AssignmentProblem, pairs: Sequence[Cell] | None
) -> list[list[Cell]]:
    grid, partners = problem.grid, dict(pairs or ())
    spare = max(0, len(grid.rows) - len(grid.columns))
    columns = indexed(grid.with_dummies(0, spare).columns)
    paper.help(say.PARTNERS(columns=list(grid.columns)), *([say.SPARE()] if spare else []))
    table = paper.table(Entry(say.ASSIGNMENT(), "table", grid.rows, [say.PARTNER()]))
    fields = [table[i, 0] for i in range(len(grid.rows))]
    given = any(field.text for field in fields)
    found = []
    for i, field in enumerate(fields):
        solved = grid.columns[partners[i]] if i in partners else "-"
        j = field.read(columns.one, solved if pairs else "", optional=given and spare > 0)
        if j is not None and j < len(grid.columns):
            found.append((i, j))
    return [found] if given and not (paper.current.missing or paper.current.unread) else []


def _faults(problem: AssignmentProblem, pairs: Sequence[Cell]) -> Iterator[Text]:
    grid = problem.grid
    for j, count in Counter(j for _, j in pairs).items():
        if count > 1:
            yield say.SHARED(
                column=grid.columns[j], rows=[grid.rows[i] for i, k in pairs if k == j]
            )
    for i, j in pairs:
        if problem.costs[i][j] is None:
            yield say.FORBIDDEN(row=grid.rows[i], column=grid.columns[j])
    if len(pairs) < (needed := min(len(grid.rows), len(grid.columns))):
        yield say.TOO_FEW(count=len(pairs), needed=needed)
