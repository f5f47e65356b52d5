"""A travelling salesman problem from a table: distances, a triangle of them, or coordinates."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tutor.core.errors import InputError, Notice, Place
from tutor.files.cells import cell_number, is_forbidden
from tutor.files.matrix import Entry, Matrix, distinct_labels, read_matrix
from tutor.files.tables import Record
from tutor.topics.topic import TableReader
from tutor.topics.tours import messages as say
from tutor.topics.tours.distances import check_size, from_matrix, from_points, usual_metric
from tutor.topics.tours.problem import Network
from tutor.topics.tours.reading import distance_in

_TITLE = re.compile(r"(?i)(?<![a-z])(a?tsp|tour|salesman|rundreise|distan[cz]|entfernung)")


def _folded(labels: Sequence[str]) -> list[str]:
    return [label.casefold() for label in labels]


def _has_coordinates(table: Matrix) -> bool:
    columns = _folded(table.columns)
    own_names = sorted(_folded(table.rows)) == ["x", "y"]
    return sorted(columns[-2:]) == ["x", "y"] and len(columns) <= 3 and not own_names


def _is_void(cell: Entry) -> bool:
    return not cell.value or is_forbidden(cell.value) or cell_number(cell.value) == 0


def claim(records: Sequence[Record], file: str) -> int:
    try:
        table = read_matrix(records, file)
    except InputError:
        return 0
    titled = bool(_TITLE.search(f"{table.heading} {Path(file).stem}"))
    if _has_coordinates(table):
        return 1 + (titled or len(table.rows) > 3)
    hollow = all(_is_void(row[i]) for i, row in enumerate(table.cells) if i < len(row))
    signed = any((cell_number(cell.value) or 0) < 0 for row in table.cells for cell in row)
    same = all(table.rows) and sorted(_folded(table.rows)) == sorted(_folded(table.columns))
    if same and (titled or (hollow and not signed)):
        return 2
    return int(titled or (hollow and not signed and len(table.rows) == len(table.columns)))


def read(records: Sequence[Record], file: str) -> Network:
    table, place = read_matrix(records, file), Place(file)
    check_size(len(table.rows), place)
    network = (_from_coordinates if _has_coordinates(table) else _from_distances)(table, place)
    return replace(network, warnings=[*table.warnings, *network.warnings])


def _from_coordinates(table: Matrix, place: Place) -> Network:
    """A third column of numbers, in front, names the places."""
    columns = _folded(table.columns)
    x, y = (len(columns) - 1 - columns[::-1].index(axis) for axis in "xy")
    points = [(row[x].number(), row[y].number()) for row in table.cells]
    labels = table.rows
    if len(columns) == 3:
        if any(labels):
            table.cells[0][0].fail(say.EXTRA_COLUMN())
        labels = [row[0].value for row in table.cells]
    return from_points(points, usual_metric(points), distinct_labels(labels, "", place))


def _from_distances(table: Matrix, place: Place) -> Network:
    count, cells = len(table.rows), table.cells
    if len(table.columns) == count - 1 and not any(table.columns) and _is_triangle(cells, 1):
        cells = [[*row, Entry(row[-1].record, row[-1].column + 1)] for row in cells]
    elif len(table.columns) != count:
        raise InputError(say.NOT_SQUARE(rows=count, columns=len(table.columns)), place)
    names = distinct_labels(table.rows if any(table.rows) else table.columns, "", place)
    warnings = []
    if sorted(columns := _folded(table.columns)) == sorted(set(_folded(names))):
        order = [columns.index(name) for name in _folded(names)]
        cells = [[row[j] for j in order] for row in cells]
    elif any(table.rows) and any(columns) and list(table.rows) != list(table.columns):
        warnings.append(Notice(say.OTHER_COLUMNS(), place))
    half = _is_triangle(cells, 1) or _is_triangle(cells, -1)
    rows = [
        [
            None
            if i == j
            else distance_in(cells[j][i] if half and not cell.value else cell, names[i], names[j])
            for j, cell in enumerate(row)
        ]
        for i, row in enumerate(cells)
    ]
    return replace(from_matrix(rows, names), warnings=warnings)


def _is_triangle(cells: Sequence[Sequence[Entry]], side: int) -> bool:
    """Whether all cells above the diagonal are empty, or with `side` −1 all below it."""
    return not any(
        cell.value
        for i, row in enumerate(cells)
        for j, cell in enumerate(row)
        if side * (j - i) > 0
    )


TABLE = TableReader(claim, read)
