"""The assignment problem and its answer, in words, tables and a picture."""

from collections.abc import Iterator

from tutor.core.numbers import ZERO
from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import View, explain_step
from tutor.document.maths import name, names, with_decimal
from tutor.document.messages import PROBLEM
from tutor.document.tables import answer_table
from tutor.document.text import Text
from tutor.engines.grid import Grid
from tutor.topics.assignment import messages as say
from tutor.topics.assignment.explanation.matrices import matrix_table
from tutor.topics.assignment.steps import AssignmentResult, HallViolation, Remark, Statement


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem, grid = step.problem, step.problem.grid
    phrases = say.STATEMENT_SQUARE if len(grid.rows) == len(grid.columns) else say.STATEMENT
    dashes = any(None in row for row in problem.costs)
    yield Heading(PROBLEM())
    yield Paragraph((phrases[problem.sense](), (" ", say.DASHES()) if dashes else ""))
    yield matrix_table(grid, problem.costs)


@explain_step.register
def _remark(step: Remark, view: View) -> Iterator[Block]:
    if step.method == "greedy":
        yield Heading(say.GREEDY())
    yield Paragraph(say.GREEDY_RULE() if step.method == "greedy" else say.AS_TRANSPORT())


def _hall_violation(grid: Grid, violation: HallViolation) -> Iterator[Block]:
    sides = (
        names(grid.rows[i] for i in violation.rows),
        names(grid.columns[j] for j in violation.columns),
    )
    few, many = sorted(sides, key=len)
    yield Paragraph(say.NONE(), "answer")
    phrase = say.CROWDED if few else say.ALONE
    yield Paragraph(phrase(many=many, few=few, count=len(many), fewer=len(few)))


@explain_step.register
def _result(result: AssignmentResult, view: View) -> Iterator[Block]:
    grid, costs = result.problem.grid, result.problem.costs
    yield from answer_heading(result)
    if result.violation:
        yield from _hall_violation(grid, result.violation)
        yield checked(result)
    if result.pairs is None or result.objective is None:
        return
    optimal = result.status == "optimal"
    phrase = say.OPTIMAL if optimal else say.FEASIBLE
    yield Paragraph(phrase(z=with_decimal(result.objective)), "answer")
    rows: list[list[Text]] = [
        [name(grid.rows[i]), name(grid.columns[j]), costs[i][j] or ZERO] for i, j in result.pairs
    ]
    yield answer_table([phrase() for phrase in say.HEAD], rows)
    used = [{cell[axis] for cell in result.pairs} for axis in (0, 1)]
    sides = zip((grid.rows, grid.columns), used, strict=True)
    if spare := [label for side, taken in sides for k, label in enumerate(side) if k not in taken]:
        yield Paragraph(say.LEFT_OVER(names=names(spare)))
    if result.alternative:
        changed = [cell for cell in result.alternative if cell not in result.pairs]
        pairs = [(name(grid.rows[i]), " → ", name(grid.columns[j])) for i, j in changed]
        yield Paragraph(
            (say.OTHER if len(changed) < len(result.pairs) else say.ALL_OTHER)(pairs=pairs)
        )
    elif optimal:
        yield Paragraph(say.UNIQUE())
    yield Paragraph(say.VERIFIED(), "good") if optimal else checked(result)
