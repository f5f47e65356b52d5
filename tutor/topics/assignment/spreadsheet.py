"""An assignment problem from a table of costs."""

import re

from tutor.engines.grid import Grid
from tutor.files.accounting import Table
from tutor.files.margins import plain_matrix
from tutor.framework.topic import TableReader
from tutor.topics.assignment.problem import AssignmentProblem


def claim(table: Table) -> int:
    if re.search(r"(?i)assign(?!ment\W*[0-9])|zuordnung", table.heading):
        return 2
    return int("assign" in table.heading.lower())  # "Assignment 3" may head any homework


def read(table: Table) -> AssignmentProblem:
    matrix = plain_matrix(table, square=True)
    grid = Grid(*matrix.names("A", "B"))
    costs = [[cell.number_or_forbidden() for cell in row] for row in matrix.cells]
    return AssignmentProblem(grid, costs, table.cost_sense())


TABLE = TableReader(claim, read)
