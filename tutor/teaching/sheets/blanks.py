"""What a student writes on: empty tableaus, axes and space."""

from collections.abc import Iterator
from dataclasses import replace
from math import ceil, floor

from tutor.core.steps import Step
from tutor.document.blocks import Block, Cell, Space, Table
from tutor.document.explain import View
from tutor.document.figure import Figure, Stroke, Window
from tutor.framework.topic import Template
from tutor.render.ticks import ticks
from tutor.teaching.sheets.worked import Exercise, Part, Worked
from tutor.teaching.working import picture_of

_USUAL_SPACE, _PAGE_OF_SPACE = 5.0, 22.0  # centimetres


def _tableaus(part: Part) -> list[Step]:
    return [step for step in part.steps if step.type in ("tableau", "plan")]


def lacks_tableaus(worked: Worked) -> bool:
    return worked.spec.tableaus is True and not any(map(_tableaus, worked.parts))


def empty_tableaus(worked: Worked, view: View, margins: bool) -> Iterator[Table]:
    """Only the first has its basis; the others would give the pivots away."""
    part, wanted = max(worked.parts, key=lambda part: bool(_tableaus(part))), worked.spec.tableaus
    template, steps = part.task.topic.template, _tableaus(part)
    if not (wanted and template):
        return
    tables = template(worked.problem, part.task.options, view)
    for k in range(len(steps) if wanted is True else wanted):
        if k and steps and tables.like:
            table = tables.like(steps[min(k, len(steps) - 1)])
        else:
            table = tables.later if k else tables.first
        yield _with_margins(table, tables) if margins else table


def _with_margins(table: Table, template: Template) -> Table:
    rows: list[list[Cell]] = [list(row) for row in table.rows]
    if template.beside:
        table = replace(table, column_rules=[*table.column_rules, len(rows[0])])
        for number, row in enumerate(rows, 1):
            row.append(template.beside if number == table.head else "")
    if template.below:
        table = replace(table, row_rules=[*table.row_rules, len(rows)])
        rows.append([""] * len(rows[0]))
        rows[-1][table.labels - 1] = template.below
    return replace(table, rows=rows)


def empty_axes(worked: Worked) -> Iterator[Figure]:
    """The scales of the model solution's drawing, where the task is to draw."""
    for part in worked.parts:
        if part.result.method != "graphical":
            continue
        figure = picture_of(part.task, part.steps)
        if figure and figure.axes:
            yield Figure(list(_grid(figure.window)), figure.window, "", figure.axes)


def _grid(window: Window) -> Iterator[Stroke]:
    for x in _subdivided(window.left, window.right):
        yield Stroke([(x, window.bottom), (x, window.top)], "grid" if x else "axis")
    for y in _subdivided(window.bottom, window.top):
        yield Stroke([(window.left, y), (window.right, y)], "grid" if y else "axis")


def _subdivided(low: float, high: float) -> list[float]:
    """Lines at the labelled values of a scale, and at round values between them."""
    first, second, *_ = ticks(low, high)
    parts = 5 if f"{second - first:.0e}".startswith("5") else 2
    step = (second - first) / parts
    return [k * step for k in range(ceil(low / step), floor(high / step) + 1)]


def answer_space(exercise: Exercise, exam: bool) -> Iterator[Block]:
    """In an exam it also takes the rest of its last page."""
    height = exercise.spec.space
    if height is None:
        height = _USUAL_SPACE if exam else 0
    while height > 0:
        yield Space(min(height, _PAGE_OF_SPACE), fills=exam)
        height -= _PAGE_OF_SPACE
