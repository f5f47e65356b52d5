"""An assignment problem from a table of costs."""

import re

from tutor.engines.grid import Grid
from tutor.files.accounting import Table
from tutor.files.totals import plain_matrix
from tutor.framework.topic import TableReader
from tutor.topics.assignment.problem import AssignmentProblem


def claim(table: Table) -> int:
    return 2 if re.search(r"(?i)assign|zuordnung", table.heading) else 0


def read(table: Table) -> AssignmentProblem:
    matrix = plain_matrix(table, square=True)
    grid = Grid(*matrix.names("A", "B"))
    costs = [[cell.number_or_forbidden() for cell in row] for row in matrix.cells]
    return AssignmentProblem(grid, costs, table.cost_sense())


TABLE = TableReader(claim, read)
