"""Checks an assignment against the problem as it was read."""

from collections.abc import Mapping, Sequence

from tutor.core.errors import present, require
from tutor.core.numbers import ZERO, Q, total
from tutor.engines.grid import Cell
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.steps import AssignmentResult
from tutor.topics.transport.dual_steps import DualResult
from tutor.topics.transport.verify import verify_dual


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
    value = _value(allowed, result.pairs, min(sizes))
    require(value == result.objective, "the total is wrong")
    if result.status == "optimal":
        u, v = present(result.potentials, "the potentials are missing")
        require(all(u[i] + v[j] <= sign * c for (i, j), c in allowed.items()), "a negative entry")
        spare = () if sizes[0] == sizes[1] else (u, v)[1 - short]
        require(max(spare, default=ZERO) <= 0, "a line that may stay free has a positive potential")
        require(total([*u, *v]) == sign * value, "the dual value differs")
    if other := result.alternative:
        as_good = _value(allowed, other, min(sizes)) == value
        require(as_good and set(other) != set(result.pairs), "no second optimal assignment")
    return None


def _value(allowed: Mapping[Cell, Q], pairs: Sequence[Cell], count: int) -> Q:
    distinct = {len({cell[axis] for cell in pairs}) for axis in (0, 1)}
    require(distinct == {len(pairs)} == {count}, "this is no assignment")
    require(all(cell in allowed for cell in pairs), "a pair is forbidden")
    return total(allowed[cell] for cell in pairs)


def verify_with_dual(problem: AssignmentProblem, result: DualResult) -> None:
    assert isinstance(result.primal, AssignmentResult)
    verify(problem, result.primal)
    verify_dual(problem.as_transport.balanced, result)
