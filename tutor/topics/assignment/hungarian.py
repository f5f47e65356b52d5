"""The Hungarian method: reduce, mark zeros, follow alternating paths, cover, adjust.

Subtracting a number from a line changes all assignments alike, so n independent zeros in a matrix
without negative entries are optimal. With fewer, as many lines cover all zeros (König); the least
uncovered entry is subtracted from the uncovered cells and added to those covered twice. A zero
alone in its row is marked first, then one alone in its column, else the first in row order. See
Hillier and Lieberman, Introduction to Operations Research, on transportation and assignment
problems.
"""

from collections import Counter
from collections.abc import Sequence

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.engines.grid import Cell, Grid
from tutor.topics.assignment.choices import LeastUncovered, NextLine, NextZero
from tutor.topics.assignment.matching import Costs, Forest, Matching
from tutor.topics.assignment.steps import Adjusted, Cover, Exchange, Marks, Reduced

_MOST_LINES_ASKED = 12  # nobody draws more by hand


def hungarian(costs: Costs, grid: Grid, budget: Budget) -> Working[Matching]:
    """For a square matrix. The matching stays incomplete if forbidden cells allow no other."""
    matching = Matching.empty(costs)
    matching.reduce_rows()
    yield Reduced(grid, matching.copy(), "rows")
    matching.reduce_columns()
    yield Reduced(grid, matching.copy(), "columns")
    yield from _mark_zeros(matching, grid)
    forest = Forest(matching, matching.unassigned)
    while not matching.complete:
        if path := forest.grow():
            budget.check_time()
            matching.exchange(path)
            yield Exchange(grid, matching.copy(), path)
            forest = Forest(matching, matching.unassigned)
            continue
        least = forest.least_uncovered()
        cover = Cover(grid, matching.copy(), frozenset(forest.rows), frozenset(forest.columns))
        yield from _draw_lines(cover)
        yield cover
        if least is None:
            break
        budget.spend()
        yield LeastUncovered(cover, least[1])
        forest.adjust(least[0])
        yield Adjusted(grid, matching.copy(), cover, least[0])
    return matching


def _mark_zeros(matching: Matching, grid: Grid) -> Working[None]:
    free = [(i, j) for i, j in grid.cells if matching.entry(i, j) == 0]
    order = []
    while free:
        i, j = grid.cell((yield NextZero(grid, matching.copy(), free, _forced(free))))
        matching.row_of[j] = i
        order.append((i, j))
        free = [cell for cell in free if cell[0] != i and cell[1] != j]
    yield Marks(grid, matching.copy(), order)


def _forced(free: Sequence[Cell]) -> Cell:
    """A zero that is alone in its row, else in its column, else the first."""
    for axis in (0, 1):
        counts = Counter(cell[axis] for cell in free)
        if alone := [cell for cell in free if counts[cell[axis]] == 1]:
            return alone[0]
    return free[0]


def _draw_lines(cover: Cover) -> Working[None]:
    if len(cover.grid.rows) <= _MOST_LINES_ASKED:
        drawn: tuple[str, ...] = ()
        for _ in cover.lines:
            drawn += (str((yield NextLine(cover, drawn))),)
