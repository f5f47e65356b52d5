"""Checks an assignment against the problem as it was read."""

from tutor.core.errors import present, require
from tutor.core.numbers import ZERO, total
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.steps import AssignmentResult


def verify(problem: AssignmentProblem, result: AssignmentResult) -> None:
    sizes, sign = (len(problem.costs), len(problem.costs[0])), -1 if problem.sense == "max" else 1
    short = 1 if sizes[0] > sizes[1] else 0
    allowed = {
        (i, j): c for i, row in enumerate(problem.costs) for j, c in enumerate(row) if c is not None
    }
    if result.status == "infeasible":
        violation = present(result.violation, "the Hall violation is missing")
        lines = (set(violation.rows), set(violation.columns))
        partners = {cell[1 - short] for cell in allowed if cell[short] in lines[short]}
        require(
            partners == lines[1 - short] and len(partners) < len(lines[short]), "no Hall violation"
        )
    if result.pairs is None:
        return require(result.status in ("infeasible", "limit"), "the pairs are missing")
    distinct = {len({cell[axis] for cell in result.pairs}) for axis in (0, 1)}
    require(distinct == {len(result.pairs)} == {min(sizes)}, "this is no assignment")
    require(all(cell in allowed for cell in result.pairs), "a pair is forbidden")
    value = total(allowed[cell] for cell in result.pairs)
    require(value == result.objective, "the total is wrong")
    if result.status == "optimal":
        u, v = present(result.potentials, "the potentials are missing")
        require(all(u[i] + v[j] <= sign * c for (i, j), c in allowed.items()), "a negative entry")
        spare = () if sizes[0] == sizes[1] else (u, v)[1 - short]
        require(max(spare, default=ZERO) <= 0, "a line that may stay free has a positive potential")
        require(total([*u, *v]) == sign * value, "the dual value differs")
    return None
