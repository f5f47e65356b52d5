"""The Hungarian method's matrices. Rows or columns may come first, and any cover will do."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from tutor.core.numbers import ZERO, Q
from tutor.document.text import Text
from tutor.engines.grid import Cell, Grid
from tutor.framework.forms.answer import (
    NOTHING_FOLLOWS,
    FollowOn,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import (
    Typed,
)
from tutor.framework.forms.paper import Copy, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.assignment import form_messages as say
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.steps import Adjusted, Reduced, Squared

Matrix = tuple[tuple[Q | None, ...], ...]
_LARGEST = 10  # all covers are tried


@dataclass(frozen=True)
class _Move:
    """A matrix that may come next, and how it comes about."""

    matrix: Matrix
    how: Text = ""
    rows_first: bool = True


def ask_matrices(paper: Paper, model: ModelSolution[AssignmentProblem]) -> FollowOn:
    """What follows from them is an assignment on the zeros of the last."""
    reductions, adjusted = model.all(Reduced), model.all(Adjusted)
    grid, starts = reductions[0].grid, _starts(model)
    if len(grid.rows) > _LARGEST:
        return NOTHING_FOLLOWS
    struck = {(i, j) for i, j in grid.cells if starts[0][i][j] is None}

    def entry(label: Text) -> Entry:
        return Entry(label, "table", grid.rows, grid.columns, struck=struck)

    moves = [_reduced(start, by_rows) for start in starts for by_rows in (True, False)]
    paper.step(say.FIRST())
    paper.help(say.REDUCE(), *([say.SQUARE()] if model.all(Squared) else []))
    move, own = _marked(paper.table(entry(say.FIRST())), reductions[0].matching.matrix, moves)
    # Where both orders begin alike, or nothing is written, either may go on.
    alike = [m for m in moves if own is None or m.matrix == move.matrix]
    moves = [_reduced(a, not m.rows_first) for m in alike for a in (own, m.matrix) if a]
    paper.step(say.SECOND())
    move, last = _marked(paper.table(entry(say.SECOND())), reductions[1].matching.matrix, moves)
    if own and move.matrix == own and not paper.current.filled:
        paper.waive()
    latest = [last or move.matrix, move.matrix]
    paper.step(say.ADJUSTMENT(n=1))
    paper.help(say.ADJUST())
    copies = paper.tables(entry(say.NEXT()), len(adjusted))
    for number, copy in enumerate(copies, 1):
        if number > 1:
            paper.step(say.ADJUSTMENT(n=number))
        moves = [move for matrix in latest for move in _adjustments(matrix, grid)]
        moves += [_Move(matrix, say.COMPLETE()) for matrix in latest]
        solved = adjusted[min(number, len(adjusted)) - 1] if adjusted else reductions[1]
        move, last = _marked(copy, solved.matching.matrix, moves)
        latest = [last or move.matrix, move.matrix]
    if all(any(_adjustments(matrix, grid)) for matrix in latest):
        for number in range(len(copies), max(len(copies) + 1, len(adjusted))):
            paper.step(say.ADJUSTMENT(n=number + 1))
            paper.lacks()
    return FollowOn(lambda pairs: all(latest[0][i][j] == 0 for i, j in pairs))


def _starts(model: ModelSolution[AssignmentProblem]) -> list[Matrix]:
    """For a maximum, the dummies may join before the entries are subtracted from the largest."""
    squares = model.all(Squared)
    start = tuple(map(tuple, squares[0].costs if squares else model.problem.costs))
    if not squares or squares[0].largest is None:
        return [start]
    grid, largest = squares[0].grid, squares[0].largest
    early = tuple(
        tuple(largest if grid.is_dummy((i, j)) else c for j, c in enumerate(row))
        for i, row in enumerate(start)
    )
    return [start, early]


def _reduced(matrix: Matrix, by_rows: bool) -> _Move:
    lines = matrix if by_rows else tuple(zip(*matrix, strict=True))
    least = [min((c for c in line if c is not None), default=ZERO) for line in lines]
    lines = tuple(
        tuple(None if c is None else c - h for c in line)
        for line, h in zip(lines, least, strict=True)
    )
    how = (say.ROW_MINIMA if by_rows else say.COLUMN_MINIMA)(minima=least)
    return _Move(lines if by_rows else tuple(zip(*lines, strict=True)), how, by_rows)


def _adjustments(matrix: Matrix, grid: Grid) -> Iterator[_Move]:
    """One for each cover of the zeros by fewer lines than the matrix has rows."""
    lines = range(len(matrix))
    entries = {(i, j): c for i, j in grid.cells if (c := matrix[i][j]) is not None}
    zeros = [cell for cell, c in entries.items() if not c]
    for rows in (rows for size in lines for rows in combinations(lines, size)):
        columns = {j for i, j in zeros if i not in rows}
        if len(rows) + len(columns) >= len(matrix):
            continue
        uncovered = [c for (i, j), c in entries.items() if i not in rows and j not in columns]
        if not uncovered:
            continue
        least = min(uncovered)
        down = [ZERO if i in rows else least for i in lines]
        up = [least if j in columns else ZERO for j in lines]
        adjusted = tuple(
            tuple(None if c is None else c - down[i] + up[j] for j, c in enumerate(row))
            for i, row in enumerate(matrix)
        )
        names = [say.ROW(name=grid.rows[i]) for i in rows]
        names += [say.COLUMN(name=grid.columns[j]) for j in sorted(columns)]
        yield _Move(adjusted, say.COVERED(lines=names, least=least))


def _marked(
    copy: Copy, solved: Sequence[Sequence[Q | None]], moves: Sequence[_Move]
) -> tuple[_Move, Matrix | None]:
    """The move that is nearest to what is written, and the student's own matrix."""
    typed: dict[Cell, Typed] = {}
    for i, row in enumerate(solved):
        for j, entry in enumerate(row):
            if entry is not None and (number := copy[i, j].typed(entry)):
                typed[i, j] = number

    def wrong(move: _Move) -> list[Cell]:
        return [(i, j) for (i, j), t in typed.items() if not t.means(move.matrix[i][j] or ZERO)]

    move = min(moves, key=lambda move: len(wrong(move)))
    cells = wrong(move)
    if cells:
        # One wrong minimum or line spoils many entries, and still is one slip.
        (i, j), more = cells[0], say.MORE_DIFFER(count=len(cells) - 1)
        how = (move.how, " ", more) if cells[1:] else move.how
        copy[i, j].miscalculated(typed[i, j], move.matrix[i][j] or ZERO, how)
    for cell in cells:
        copy[cell].mark()
    own = tuple(
        tuple(typed[i, j].value if (i, j) in cells else c for j, c in enumerate(row))
        for i, row in enumerate(move.matrix)
    )
    return move, own if typed else None
