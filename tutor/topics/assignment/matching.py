"""Marked zeros of a reduced matrix, and the alternating paths between them."""

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from tutor.core.numbers import ZERO, Q
from tutor.engines.grid import Cell

Costs = Sequence[Sequence[Q | None]]  # None is a forbidden cell


@dataclass
class Matching:
    """The reduced matrix is `costs` less `u` by row and `v` by column; it is never stored."""

    costs: Costs
    u: list[Q]
    v: list[Q]
    row_of: dict[int, int]  # by column, the row of its marked zero

    @classmethod
    def empty(cls, costs: Costs) -> "Matching":
        return cls(costs, [ZERO] * len(costs), [ZERO] * len(costs[0]), {})

    def copy(self) -> "Matching":
        return Matching(self.costs, list(self.u), list(self.v), dict(self.row_of))

    def entry(self, i: int, j: int) -> Q | None:
        cost = self.costs[i][j]
        return None if cost is None else cost - self.u[i] - self.v[j]

    @property
    def matrix(self) -> list[list[Q | None]]:
        return [[self.entry(i, j) for j in range(len(self.v))] for i in range(len(self.u))]

    @property
    def pairs(self) -> list[Cell]:
        return sorted((i, j) for j, i in self.row_of.items())

    @property
    def unassigned(self) -> list[int]:
        return sorted(set(range(len(self.u))) - set(self.row_of.values()))

    @property
    def complete(self) -> bool:
        return len(self.row_of) == len(self.u)

    def reduce_rows(self) -> None:
        self.u = [_least(row) for row in self.costs]

    def reduce_columns(self) -> None:
        self.v = [_least(column) for column in zip(*self.matrix, strict=True)]

    def exchange(self, path: Sequence[Cell]) -> None:
        """Mark the path's free zeros in place of its marked ones."""
        self.row_of.update((j, i) for i, j in path[::2])


def _least(entries: Iterable[Q | None]) -> Q:
    return min((entry for entry in entries if entry is not None), default=ZERO)


class Forest:
    """The rows and columns that alternating paths reach from rows without a marked zero."""

    def __init__(self, matching: Matching, roots: Sequence[int]) -> None:
        self._matching = matching
        self._waiting = deque(roots)
        self.rows: dict[int, int | None] = dict.fromkeys(roots)  # to the column it is reached by
        self.columns: dict[int, int] = {}  # to the row that it is reached from
        # Per column not reached, its least entry in a reached row. This makes the method cubic.
        self._least: dict[int, tuple[Q, int]] = {}

    def grow(self) -> list[Cell] | None:
        """A path that ends in a column without a marked zero, or None if all are dead ends."""
        while True:
            for j in sorted(j for j, (entry, _) in self._least.items() if not entry):
                self.columns[j] = self._least.pop(j)[1]
                if j not in self._matching.row_of:
                    return self.path_to(j)
                self.rows[self._matching.row_of[j]] = j
                self._waiting.append(self._matching.row_of[j])
            if not self._waiting:
                return None
            self._scan(self._waiting.popleft())

    def _scan(self, i: int) -> None:
        u, v, least = self._matching.u[i], self._matching.v, self._least
        for j, cost in enumerate(self._matching.costs[i]):
            if cost is not None and j not in self.columns:
                entry = cost - u - v[j]
                if j not in least or entry < least[j][0]:
                    least[j] = (entry, i)

    def path_to(self, column: int) -> list[Cell]:
        """Free and marked zeros in turn, from an unassigned row to this column."""
        path = [(self.columns[column], column)]
        while (before := self.rows[path[-1][0]]) is not None:
            path += [(path[-1][0], before), (self.columns[before], before)]
        return path[::-1]

    def least_uncovered(self) -> tuple[Q, Cell] | None:
        return min(((entry, (i, j)) for j, (entry, i) in self._least.items()), default=None)

    def adjust(self, amount: Q) -> None:
        """Subtract from the uncovered entries, and add where two lines cross."""
        for i in self.rows:
            self._matching.u[i] += amount
        for j in self.columns:
            self._matching.v[j] -= amount
        self._least = {j: (entry - amount, i) for j, (entry, i) in self._least.items()}


def cheapest(costs: Costs, start: Matching | None = None) -> Matching | None:
    """The best assignment of a square matrix without any steps, or None if there is none.

    `start` is that of the same matrix with fewer cells forbidden; most of it can be kept.
    """
    if start is None:
        matching = Matching.empty(costs)
        matching.reduce_rows()
    else:
        kept = {j: i for j, i in start.row_of.items() if costs[i][j] is not None}
        matching = Matching(costs, list(start.u), list(start.v), kept)
    for row in matching.unassigned:
        forest = Forest(matching, [row])
        while (path := forest.grow()) is None:
            if (least := forest.least_uncovered()) is None:
                return None
            forest.adjust(least[0])
        matching.exchange(path)
    return matching


def extend(costs: Costs, pairs: Iterable[Cell] = ()) -> tuple[Matching, Forest | None]:
    """Give every row an allowed column, whatever it costs.

    Where that fails, the forest holds more rows than there are columns open to them.
    """
    matching = Matching.empty([[None if c is None else ZERO for c in row] for row in costs])
    matching.row_of = {j: i for i, j in pairs}
    for row in matching.unassigned:
        forest = Forest(matching, [row])
        if (path := forest.grow()) is None:
            return matching, forest
        matching.exchange(path)
    return matching, None
