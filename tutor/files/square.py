"""A matrix of distances, whose rows and columns stand for the same places."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.files.cells import is_forbidden
from tutor.files.matrix import Matrix
from tutor.files.records import Entry, Record

_MOST_ABOVE = 5  # lines of a title


def folded(labels: Sequence[Entry]) -> list[str]:
    return [label.value.casefold() for label in labels]


def named_square(records: Sequence[Record]) -> Matrix | None:
    """The table whose rows are named like its columns, with the columns in the rows' order.

    Its labels mark it out even where a triangle leaves its first or last row empty.
    """
    for at, head in enumerate(records[: min(_MOST_ABOVE, len(records) - 2)]):
        side = records[at + 1].filled[0].column
        labels = [Entry(head, k) for k in range(side + 1, len(head.cells))]
        body, below = records[at + 1 :][: len(labels)], records[at + 1 + len(labels) :]
        names, corner = [Entry(record, side) for record in body], Entry(head, side)
        is_data = corner.is_number or is_forbidden(corner.value)
        if is_data or len(labels) < 2 or sorted(set(folded(labels))) != sorted(folded(names)):
            continue
        if any(entry.is_number for record in below for entry in record.filled):
            return None
        if any(len(record.cells) > len(head.cells) for record in body):
            return None
        by_name = dict(zip(folded(labels), labels, strict=True))
        columns = [by_name[name] for name in folded(names)]
        cells = [[Entry(record, label.column) for label in columns] for record in body]
        above = [entry for record in records[:at] for entry in record.filled]
        sizes = [entry for entry in above if entry.is_number and len(entry.record.cells) == 1]
        corners = [entry for entry in head.filled if entry.column <= side]
        return Matrix(cells, names, columns, above, corners, sizes)
    return None


def is_triangle(cells: Sequence[Sequence[Entry]]) -> bool:
    """Whether all cells above the diagonal are empty, or all below it."""
    sides = {i < j for i, row in enumerate(cells) for j, c in enumerate(row) if c.value and i != j}
    return len(sides) < 2


def in_row_order(matrix: Matrix) -> Matrix:
    """Columns that are named like the rows, in the rows' order."""
    rows, columns = folded(matrix.rows), folded(matrix.columns)
    if rows == columns or sorted(set(columns)) != sorted(rows) or len(rows) != len(columns):
        return matrix
    at = {name: k for k, name in enumerate(columns)}
    cells = [[row[at[name]] for name in rows] for row in matrix.cells]
    return replace(matrix, cells=cells, columns=[matrix.columns[at[name]] for name in rows])
