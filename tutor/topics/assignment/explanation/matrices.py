"""The Hungarian matrices and the greedy picks, in words and tables."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from tutor.core.numbers import Q
from tutor.document.blocks import Block, Heading, Marked, Paragraph, Table
from tutor.document.blocks import Cell as TableCell
from tutor.document.decimals import shown
from tutor.document.explain import View, explain_step, explains_series
from tutor.document.maths import Math, join, name, names, vector
from tutor.document.text import Text, separated
from tutor.engines.grid import Cell, Grid, line_of
from tutor.topics.assignment import messages as say
from tutor.topics.assignment.matching import Costs, Matching
from tutor.topics.assignment.steps import (
    Adjusted,
    Cover,
    Exchange,
    Marks,
    OnlyForbiddenLeft,
    Picked,
    Reduced,
    Squared,
)

FORBIDDEN, _COVERED = "–", "×"


def number(value: Q) -> Math:
    """The method only adds and subtracts, so decimals stay decimals."""
    return shown(value, decimals=True)


def place(cell: Cell) -> Math:
    return vector([cell[0] + 1, cell[1] + 1])


def row_names(grid: Grid, rows: Iterable[int]) -> list[Text]:
    return [name(grid.rows[i]) for i in sorted(rows)]


def line_name(line: str) -> Text:
    is_row, index = line_of(line)
    return (say.ROW if is_row else say.COLUMN)(n=index + 1)


def matrix_table(
    grid: Grid, entries: Costs, marked: Collection[Cell] = (), lines: Sequence[str] = ()
) -> Table:
    def cell(i: int, j: int) -> TableCell:
        entry = entries[i][j]
        text: Text = FORBIDDEN if entry is None else number(entry)
        if (i, j) in marked:
            return Marked(text, "pivot")
        return Marked(text, "line") if {f"row{i + 1}", f"column{j + 1}"} & {*lines} else text

    width = range(len(grid.columns))
    rows: list[list[TableCell]] = [["", *names(grid.columns)]]
    rows += [[name(row), *(cell(i, j) for j in width)] for i, row in enumerate(grid.rows)]
    if lines:
        rows = [[*row, _COVERED if f"row{i}" in lines else ""] for i, row in enumerate(rows)]
        rows.append(["", *(_COVERED if f"column{j + 1}" in lines else "" for j in width), ""])
    return Table(rows)


def reduced_table(grid: Grid, matching: Matching, lines: Sequence[str] = ()) -> Table:
    return matrix_table(grid, matching.matrix, set(matching.pairs), lines)


@explain_step.register
def _squared(step: Squared, view: View) -> Iterator[Block]:
    grid = step.grid
    yield Heading(say.SQUARE())
    if step.largest is not None:
        yield Paragraph(say.FROM_LARGEST(largest=step.largest))
    if grid.dummy_rows:
        yield Paragraph(say.DUMMY_ROWS(names=names(grid.rows[-grid.dummy_rows :])))
    if grid.dummy_columns:
        yield Paragraph(say.DUMMY_COLUMNS(names=names(grid.columns[-grid.dummy_columns :])))
    yield matrix_table(grid, step.costs)


@explain_step.register
def _reduced(step: Reduced, view: View) -> Iterator[Block]:
    yield Heading(say.REDUCTION[step.by]())
    yield Paragraph(say.REDUCED[step.by](amounts=list(map(number, step.amounts))))
    yield reduced_table(step.grid, step.matching)


def _progress(grid: Grid, matching: Matching) -> Iterator[Block]:
    yield reduced_table(grid, matching)
    missing = row_names(grid, matching.unassigned)
    yield Paragraph(say.INCOMPLETE(rows=missing) if missing else say.COMPLETE())


@explain_step.register
def _marks(step: Marks, view: View) -> Iterator[Block]:
    if step.order:
        yield Heading(say.MARKING())
        yield Paragraph(say.MARKED(cells=[place(cell) for cell in step.order]))
        yield from _progress(step.grid, step.matching)


@explain_step.register
def _exchange(step: Exchange, view: View) -> Iterator[Block]:
    yield Heading(say.PATH())
    if len(step.path) == 1:
        yield Paragraph(say.DIRECT(cell=place(step.path[0])))
    else:
        zeros = [join(["[", place(c), "]"]) if k % 2 else place(c) for k, c in enumerate(step.path)]
        yield Paragraph(say.EXCHANGED(path=separated(zeros, " → ")))
    yield from _progress(step.grid, step.matching)


@explain_step.register
def _cover(step: Cover, view: View) -> Iterator[Block]:
    yield Heading(say.COVER())
    if lines := [line_name(line) for line in step.lines]:
        roots = row_names(step.grid, step.matching.unassigned)
        told = say.DEAD_ENDS(rows=roots, lines=lines, count=len(lines))
        yield Paragraph((told, " ", say.COVER_KEY()))
        yield reduced_table(step.grid, step.matching, step.lines)
    else:
        yield Paragraph(say.NO_ZEROS())
    uncovered = (cell for cell in step.grid.cells if not step.times_covered(cell))
    if all(step.matching.entry(*cell) is None for cell in uncovered):
        yield Paragraph(say.ALL_FORBIDDEN())


@explain_step.register
def _adjusted(step: Adjusted, view: View) -> Iterator[Block]:
    yield Paragraph(say.ADJUSTED(m=number(step.amount)))
    yield reduced_table(step.grid, step.matching)


def _picked(step: Picked) -> Paragraph:
    row, column = step.grid.rows[step.cell[0]], step.grid.columns[step.cell[1]]
    return Paragraph(say.PICKED(row=name(row), column=name(column), cost=number(step.cost)))


@explains_series(Picked)
def _picks(steps: Iterator[Picked], view: View) -> Iterator[Block]:
    return map(_picked, steps)


@explain_step.register
def _only_forbidden_left(step: OnlyForbiddenLeft, view: View) -> Iterator[Block]:
    yield Paragraph(say.STUCK(), "note")
