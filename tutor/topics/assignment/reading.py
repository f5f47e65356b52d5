"""Assignment problems from TOML and from tables."""

import re
from collections.abc import Sequence

from tutor.files.fields import Field
from tutor.files.matrix import heading_of, read_matrix, without_totals
from tutor.files.tables import Record
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.topic import TableReader
from tutor.topics.transport.grid import Grid
from tutor.topics.transport.reading import grid_of, labels_of, sense_of, table_sense


def read(root: Field) -> AssignmentProblem:
    keys = root.table(("costs",), ("kind", "rows", "columns", "sense"))
    costs = [[cell.number_or_forbidden() for cell in row] for row in keys["costs"].matrix()]
    rows = labels_of(keys, "rows", "A", len(costs))
    columns = labels_of(keys, "columns", "B", len(costs[0]))
    return AssignmentProblem(Grid(rows, columns), costs, sense_of(keys))


def _read_table(records: Sequence[Record], file: str) -> AssignmentProblem:
    matrix = without_totals(read_matrix(records, file))
    grid = grid_of(matrix, file)
    costs = [[cell.number_or_forbidden() for cell in row] for row in matrix.cells]
    return AssignmentProblem(grid, costs, *table_sense(matrix, file))


def _claim(records: Sequence[Record], file: str) -> int:
    return 2 * int(bool(re.search(r"(?i)assign|zuordnung", heading_of(records, file))))


TABLE = TableReader(_claim, _read_table)
