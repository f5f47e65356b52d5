"""Assignment problems from TOML and from tables."""

import re

from tutor.files.accounting import Table
from tutor.files.fields import Field
from tutor.files.totals import plain_matrix
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.topic import TableReader
from tutor.topics.transport.grid import Grid
from tutor.topics.transport.reading import labels_of, sense_of


def read(root: Field) -> AssignmentProblem:
    keys = root.table(("costs",), ("kind", "rows", "columns", "sense"))
    costs = [[cell.number_or_forbidden() for cell in row] for row in keys["costs"].matrix()]
    rows = labels_of(keys, "rows", "A", len(costs))
    columns = labels_of(keys, "columns", "B", len(costs[0]))
    return AssignmentProblem(Grid(rows, columns), costs, sense_of(keys))


def _read_table(table: Table) -> AssignmentProblem:
    matrix = plain_matrix(table, square=True)
    grid = Grid(*matrix.names("A", "B"))
    costs = [[cell.number_or_forbidden() for cell in row] for row in matrix.cells]
    return AssignmentProblem(grid, costs, table.cost_sense())


def _claim(table: Table) -> int:
    return 2 if re.search(r"(?i)assign|zuordnung", table.heading) else 0


TABLE = TableReader(_claim, _read_table)
