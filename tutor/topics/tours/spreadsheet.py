"""A travelling salesman problem from a table: distances, a triangle of them, or coordinates."""

import re
from pathlib import Path

from tutor.core.errors import InputError
from tutor.files.accounting import Table
from tutor.files.cells import is_forbidden
from tutor.files.listing import Column
from tutor.files.margins import places_matrix, plain_matrix
from tutor.files.matrix import Matrix, distinct_labels
from tutor.files.records import Entry
from tutor.files.square import folded, in_row_order, is_triangle, named_square
from tutor.files.totals import without_total_line
from tutor.framework.topic import TableReader
from tutor.topics.tours.distances import check_size, from_matrix, from_points, usual_metric
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.problem import Network
from tutor.topics.tours.reading import distance_in

_TITLE = re.compile(r"(?i)(?<![a-z])(a?tsp|tour|salesman|rundreise|distan[cz]|entfernung)")
_AXIS = re.compile(r"(?i)([xy])(?:[ _-]*(?:[ck]oord\w*\.?)? *(?:[(\[].*[)\]])?)")
_PLACES = re.compile(r"(?i)\b(city|cities|town|place|node|stadt|städte|orte?|knoten)\b")


def _axes(table: Table) -> dict[str, Column]:
    """The columns `x` and `y`, unless they name two of the places in a table of distances."""
    columns = table.listing.columns()
    axes = {m[1].lower(): c for c in columns if (m := _AXIS.fullmatch(c.head.value))}
    heads = [column.word for column in columns if column.word]
    return axes if len(axes) == 2 and len(heads) <= 3 and "z" not in heads else {}


def _is_void(cell: Entry) -> bool:
    return not cell.value or is_forbidden(cell.value) or cell.amount == 0


def claim(table: Table) -> int:
    square = named_square(table.records)
    if not square and _axes(table):
        top = table.listing.head[0].place.line
        words = " ".join(c for r in table.records[:30] if r.place.line <= top for c in r.cells)
        return 2 if _TITLE.search(words) or _PLACES.search(words) else 1
    matrix = square or (table.matrix if table.is_numeric else None)
    if matrix is None:
        return 0
    titled = _TITLE.search(f"{matrix.heading} {Path(table.place.file).stem}")
    hollow = len(matrix.rows) == len(matrix.columns) and all(
        _is_void(row[i]) for i, row in enumerate(matrix.cells)
    )
    if not titled and not (hollow and not any(_is_negative(e) for r in matrix.cells for e in r)):
        return 0
    rows, columns = folded(matrix.rows), folded(matrix.columns)
    return 2 if all(rows) and rows == columns else 1


def _is_negative(cell: Entry) -> bool:
    return cell.value.startswith(("-", "−", "–")) and (cell.amount or 0) < 0


def read(table: Table) -> Network:
    square = places_matrix(table.records)
    if not square and (axes := _axes(table)):
        return _from_coordinates(table, axes["x"].head.column, axes["y"].head.column)
    return _from_distances(table, square or in_row_order(plain_matrix(table, square=True)))


def _from_coordinates(table: Table, x: int, y: int) -> Network:
    """A third column names the places."""
    lines = table.listing.lines
    count = max((k for k, line in enumerate(lines, 1) if any(e.is_number for e in line)), default=0)
    listing = table.listing.keeping(without_total_line(table, lines[:count], (x, y)))
    check_size(len(listing.lines), table.place)
    points = [(line[x].number(), line[y].number()) for line in listing.lines]
    others = [c for c in listing.columns() if c.head.column not in (x, y) and c.values]
    if len(others) > 1:
        next(entry for entry in others[-1].entries if entry.value).fail(say.EXTRA_COLUMN())
    for entry in listing.head:
        entry.text()
    labels = others[0].entries if others else [line[x].holding("") for line in listing.lines]
    return from_points(points, usual_metric(points), distinct_labels(labels, ""))


def _from_distances(table: Table, matrix: Matrix) -> Network:
    count, cells = len(matrix.rows), matrix.cells
    if len(matrix.columns) != count:
        raise InputError(say.NOT_SQUARE(rows=count, columns=len(matrix.columns)), table.place)
    check_size(count, table.place)
    rows, columns = matrix.names("", "")
    labelled = [any(folded(labels)) for labels in (matrix.rows, matrix.columns)]
    names = rows if labelled[0] else columns
    if all(labelled) and folded(matrix.rows) != folded(matrix.columns):
        table.warn(say.OTHER_COLUMNS())
    for i, row in enumerate(cells):
        row[i].text()  # no tour stays where it is, whatever that costs
    if is_triangle(cells):
        cells = [
            [c if c.value else cells[j][i] for j, c in enumerate(r)] for i, r in enumerate(cells)
        ]
    distances = [
        [None if i == j else distance_in(cell, names[i], names[j]) for j, cell in enumerate(row)]
        for i, row in enumerate(cells)
    ]
    return from_matrix(distances, names)


TABLE = TableReader(claim, read)
