"""A travelling salesman problem from a table: distances, a triangle of them, or coordinates."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tutor.core.errors import InputError, Notice, Place
from tutor.files import messages as files
from tutor.files.cells import cell_number, is_forbidden
from tutor.files.matrix import Entry, Matrix, distinct_labels, read_matrix
from tutor.files.tables import Record
from tutor.topics.topic import TableReader
from tutor.topics.tours.distances import check_size, from_matrix, from_points, usual_metric
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.problem import Network
from tutor.topics.tours.reading import distance_in

_TITLE = re.compile(r"(?i)(?<![a-z])(a?tsp|tour|salesman|rundreise|distan[cz]|entfernung)")
_AXIS = re.compile(r"(?i)([xy])(?:[ _-]*(?:[ck]oord\w*\.?)? *(?:[(\[].*[)\]])?)")
_PLACES = re.compile(r"(?i)\b(city|cities|town|place|node|stadt|städte|orte?|knoten)\b")
_TOTAL = re.compile(r"(?i)(total|sum|summe|gesamt|σ)\W*")
_MOST_ABOVE = 5  # lines of a title


def _folded(labels: Sequence[str]) -> list[str]:
    return [label.casefold() for label in labels]


def _has_numbers(record: Record) -> bool:
    return any(cell_number(cell) is not None for cell in record.cells)


def _square(filled: Sequence[Record]) -> Matrix | None:
    """The table whose rows are named like its columns, with the columns in the rows' order.

    Its labels mark it out even where a triangle leaves its first or last row empty.
    """
    for at, head in enumerate(filled[: min(_MOST_ABOVE, len(filled) - 2)]):
        side = next(k for k, cell in enumerate(filled[at + 1].cells) if cell)
        labels = _folded(head.cells[side + 1 :])
        body, below = filled[at + 1 :][: len(labels)], filled[at + 1 + len(labels) :]
        names = [Entry(record, side).value for record in body]
        corner = Entry(head, side).value
        is_data = cell_number(corner) is not None or is_forbidden(corner)
        if is_data or len(labels) < 2 or sorted(set(labels)) != sorted(_folded(names)):
            continue
        if any(map(_has_numbers, below)) or any(len(r.cells) > len(head.cells) for r in body):
            return None
        columns = [side + 1 + labels.index(name) for name in _folded(names)]
        heading = [cell for record in filled[:at] for cell in record.cells]
        return Matrix(
            [[Entry(record, column) for column in columns] for record in body],
            names,
            names,
            " ".join([*heading, *head.cells[: side + 1]]),
            [Notice(files.NOT_READ(), record.place) for record in below],
        )
    return None


def _axes(filled: Sequence[Record]) -> tuple[int, int, int] | None:
    """The line that heads two columns `x` and `y`, and those columns."""
    for at, head in enumerate(filled[:_MOST_ABOVE]):
        if _has_numbers(head):
            continue
        axes = {m[1].lower(): k for k, c in enumerate(head.cells) if (m := _AXIS.fullmatch(c))}
        if len(axes) == 2 and sum(map(bool, head.cells)) <= 3 and "z" not in _folded(head.cells):
            return at, axes["x"], axes["y"]
    return None


def _is_void(cell: Entry) -> bool:
    return not cell.value or is_forbidden(cell.value) or cell_number(cell.value) == 0


def claim(records: Sequence[Record], file: str) -> int:
    filled = [record for record in records if record.cells]
    square = _square(filled)
    if not square and (axes := _axes(filled)):
        words = " ".join(cell for record in filled[: axes[0] + 1] for cell in record.cells)
        return 1 + bool(_TITLE.search(words) or _PLACES.search(words))
    try:
        table = square or read_matrix(records, file)
    except InputError:
        return 0
    titled = bool(_TITLE.search(f"{table.heading} {Path(file).stem}"))
    hollow = all(_is_void(row[i]) for i, row in enumerate(table.cells) if i < len(row))
    signed = any((cell_number(cell.value) or 0) < 0 for row in table.cells for cell in row)
    likely = titled or (hollow and not signed and len(table.rows) == len(table.columns))
    same = square is not None or (all(table.rows) and list(table.rows) == list(table.columns))
    return likely * (1 + same)


def read(records: Sequence[Record], file: str) -> Network:
    filled, place = [record for record in records if record.cells], Place(file)
    square = _square(filled)
    if not square and (axes := _axes(filled)):
        return _from_coordinates(filled[axes[0] + 1 :], axes[1], axes[2], place)
    return _from_distances(square or read_matrix(records, file), place)


def _from_coordinates(lines: Sequence[Record], x: int, y: int, place: Place) -> Network:
    """A third column names the places."""
    count = max((k for k, record in enumerate(lines, 1) if _has_numbers(record)), default=0)
    warnings = [Notice(files.NOT_READ(), record.place) for record in lines[count:]]
    if count and any(map(_TOTAL.fullmatch, lines[count - 1].cells)):
        count -= 1
        warnings.append(Notice(say.TOTAL_LEFT_OUT(), lines[count].place))
    check_size(count, place)
    body = lines[:count]
    points = [(Entry(record, x).number(), Entry(record, y).number()) for record in body]
    others: dict[int, Entry] = {}
    for record in body:
        for k in (k for k, cell in enumerate(record.cells) if cell and k not in (x, y)):
            others.setdefault(k, Entry(record, k))
    if len(others) > 1:
        others[max(others)].fail(say.EXTRA_COLUMN())
    labels = [Entry(record, min(others)).value if others else "" for record in body]
    network = from_points(points, usual_metric(points), distinct_labels(labels, "", place))
    return replace(network, warnings=warnings)


def _from_distances(table: Matrix, place: Place) -> Network:
    count, cells, warnings = len(table.rows), table.cells, list(table.warnings)
    if len(table.columns) != count:
        raise InputError(say.NOT_SQUARE(rows=count, columns=len(table.columns)), place)
    check_size(count, place)
    names = distinct_labels(table.rows if any(table.rows) else table.columns, "", place)
    if any(table.rows) and any(table.columns) and _folded(table.rows) != _folded(table.columns):
        warnings.append(Notice(say.OTHER_COLUMNS(), place))
    if _is_triangle(cells, 1) or _is_triangle(cells, -1):
        cells = [
            [c if c.value else cells[j][i] for j, c in enumerate(r)] for i, r in enumerate(cells)
        ]
    rows = [
        [None if i == j else distance_in(cell, names[i], names[j]) for j, cell in enumerate(row)]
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
