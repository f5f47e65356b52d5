"""The pivot of a large, dense tableau: whole numbers, and no gcd.

The non-basic columns are kept as lists of whole numbers a over one denominator d. A pivot p turns
each into (a·p − f·b)/d, where f and b are its entries in the pivot column and the pivot row, and p
becomes the new d. Every a is a minor of the first matrix, so the division leaves nothing
(Bareiss, "Sylvester's identity and multistep integer-preserving Gaussian elimination", 1968).
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import repeat

from tutor.core.domains import cross_difference, exact_quotient
from tutor.core.numbers import Q
from tutor.topics.linear.simplex.row import Row

_FEWEST_ENTRIES = 400
_LARGEST_SCALE = 10**6


@dataclass(frozen=True)
class _Frame:
    """What the rows of one tableau share. `scales` made the first rows whole, by basic variable."""

    places: Mapping[str, int]
    scales: Mapping[str, int]
    denominator: int


class DenseRow(Row):
    """`cells` are the non-basic columns and then the right-hand side.

    What a pivot rule asks is answered from them. Anything else first builds the sparse form.
    """

    __slots__ = ("basic", "cells", "frame", "scale")

    def __init__(self, cells: list[int], frame: _Frame, basic: str | None, scale: int) -> None:
        self.cells, self.frame, self.basic, self.scale = cells, frame, basic, scale

    def __getattr__(self, name: str) -> object:
        if name not in Row.__slots__:
            raise AttributeError(name)
        columns = [*self.frame.places, *([] if self.basic is None else [self.basic])]
        numerators = {x: a for x in columns if (a := self.size(x))}
        super().__init__(numerators, self.cells[-1], self._common)
        return getattr(self, name)

    @property
    def _common(self) -> int:
        return self.frame.denominator * self.scale

    def size(self, column: str) -> int:
        place = self.frame.places.get(column)
        if place is None:
            return self._common if column == self.basic else 0
        return self.cells[place] * self.frame.scales.get(column, 1)

    def __getitem__(self, column: str) -> Q:
        return Q(self.size(column), self._common)

    def __contains__(self, column: str) -> bool:
        return bool(self.size(column))

    @property
    def rhs(self) -> Q:
        return Q(self.cells[-1], self._common)

    @property
    def rhs_size(self) -> int:
        return self.cells[-1]

    def negatives(self) -> list[str]:
        return [column for column, place in self.frame.places.items() if self.cells[place] < 0]


def dense_rows(
    rows: Sequence[Row], basis: Sequence[str], nonbasic: Sequence[str]
) -> Sequence[DenseRow] | None:
    """The rows in the dense form, if they have it or it pays. The objectives come last.

    It pays from a tableau with few zeros and small denominators, such as the first.
    """
    first = rows[0]
    if isinstance(first, DenseRow):
        alike = [row for row in rows if isinstance(row, DenseRow) and row.frame is first.frame]
        return alike if len(alike) == len(rows) else None
    entries = len(rows) * len(nonbasic)
    if entries < _FEWEST_ENTRIES or 2 * sum(map(len, rows)) < entries + 2 * len(basis):
        return None
    scales = [row.denominator for row in rows]
    if max(scales) > _LARGEST_SCALE or any(x in row for row in rows[len(basis) :] for x in basis):
        return None
    places = {column: place for place, column in enumerate(nonbasic)}
    frame = _Frame(places, dict(zip(basis, scales, strict=False)), 1)
    labels = [*basis, *repeat(None, len(rows) - len(basis))]
    return [
        DenseRow(row.numerators(nonbasic), frame, basic, scale)
        for row, basic, scale in zip(rows, labels, scales, strict=True)
    ]


def pivoted(rows: Sequence[DenseRow], r: int, enter: str) -> list[Row]:
    """After the exchange of row r's variable for `enter`."""
    frame, leave = rows[r].frame, str(rows[r].basic)
    s, d = frame.places[enter], frame.denominator
    # The denominator stays positive, so that a cell has the sign of its entry.
    sign = 1 if rows[r].cells[s] > 0 else -1
    pivot_row = [sign * b for b in rows[r].cells]
    p = pivot_row[s]
    places = {leave if x == enter else x: place for x, place in frame.places.items()}
    after = _Frame(places, frame.scales, p)

    def updated(row: DenseRow) -> Row:
        f = row.cells[s]
        crossed = map(cross_difference, row.cells, repeat(p), repeat(f), pivot_row)
        cells = list(map(exact_quotient, crossed, repeat(d)))
        cells[s] = -sign * f
        return DenseRow(cells, after, row.basic, row.scale)

    new_row = [*pivot_row[:s], sign * d, *pivot_row[s + 1 :]]
    entering = DenseRow(new_row, after, enter, frame.scales.get(enter, 1))
    return [entering if i == r else updated(row) for i, row in enumerate(rows)]
