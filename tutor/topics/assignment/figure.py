"""The pairs of an assignment, between its rows and columns."""

from collections.abc import Sequence

from tutor.core.numbers import ZERO
from tutor.core.steps import Step
from tutor.document.figure import Figure
from tutor.engines.grid import bipartite
from tutor.topics.assignment import messages as say
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.steps import AssignmentResult
from tutor.topics.transport.dual_steps import DualResult


def picture(problem: AssignmentProblem, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1].primal if isinstance(steps[-1], DualResult) else steps[-1]
    if not isinstance(result, AssignmentResult) or result.pairs is None:
        return None
    entries = {(i, j): problem.costs[i][j] or ZERO for i, j in result.pairs}
    return bipartite(
        problem.grid, {c: (e, "constraint") for c, e in entries.items()}, say.CAPTION()
    )
