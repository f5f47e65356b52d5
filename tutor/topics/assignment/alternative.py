"""Another optimal assignment, if there is one.

Optimal assignments use only the zeros of the last matrix. A second one exists exactly if some
lines can pass their partners on in a circle along zeros. A line of the longer side that is free
can take a partner, and one with the potential 0 can become free.
"""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from tutor.core.numbers import Q
from tutor.engines.grid import Cell
from tutor.topics.assignment.problem import AssignmentProblem

_FREE = -1  # the partner of a line that has none


def other_assignment(
    problem: AssignmentProblem, pairs: Sequence[Cell], u: Sequence[Q], v: Sequence[Q]
) -> list[Cell] | None:
    costs, sign, turned = problem.costs, problem.as_transport.sign, len(u) > len(v)
    if turned:
        costs, pairs, u, v = list(zip(*costs, strict=True)), [(j, i) for i, j in pairs], v, u
    column_of, row_of = dict(pairs), {j: i for i, j in pairs}
    takes: dict[int, dict[int, int]] = {}  # by row: whose column it can take, and which that is
    for i, row in enumerate(costs):
        zeros = (j for j, c in enumerate(row) if c is not None and sign * c == u[i] + v[j])
        takes[i] = {row_of.get(j, _FREE): j for j in zeros if j != column_of[i]}
    takes[_FREE] = {i: j for i, j in pairs if not v[j]}
    try:
        TopologicalSorter(takes).prepare()
    except CycleError as circle:
        column_of |= {i: takes[i][giver] for giver, i in pairwise(circle.args[1]) if i != _FREE}
        return sorted((j, i) if turned else (i, j) for i, j in column_of.items())
    return None
