"""Assignment problems from TOML."""

from tutor.engines.grid import Grid, labels_of, sense_of
from tutor.files.fields import Field
from tutor.topics.assignment.problem import AssignmentProblem


def read(root: Field) -> AssignmentProblem:
    keys = root.table(("costs",), ("kind", "rows", "columns", "sense"))
    costs = [[cell.number_or_forbidden() for cell in row] for row in keys["costs"].matrix()]
    rows = labels_of(keys, "rows", "A", len(costs))
    columns = labels_of(keys, "columns", "B", len(costs[0]))
    return AssignmentProblem(Grid(rows, columns), costs, sense_of(keys))
