"""The basis as a tree between sources and destinations."""

from collections.abc import Sequence

from tutor.core.numbers import Q
from tutor.core.steps import Step
from tutor.document.figure import Figure, Role
from tutor.document.maths import name
from tutor.document.text import separated
from tutor.engines.grid import Cell, bipartite
from tutor.topics.transport.dual_steps import DualResult
from tutor.topics.transport.messages import working as say
from tutor.topics.transport.steps import TransportResult


def picture(problem: object, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1].primal if isinstance(steps[-1], DualResult) else steps[-1]
    if not isinstance(result, TransportResult):
        return None
    edges: dict[Cell, tuple[Q, Role]] = {
        cell: (amount, "constraint" if amount else "hidden")
        for cell, amount in result.basis.items()
    }
    grid, remarks = result.problem.balanced.grid, [say.CAPTION()]
    if not all(result.basis.values()):
        remarks.append(say.ZERO_DASHED())
    if grid.dummy_rows:
        remarks.append(say.DUMMY_DRAWN[0](name=name(grid.rows[-1])))
    if grid.dummy_columns:
        remarks.append(say.DUMMY_DRAWN[1](name=name(grid.columns[-1])))
    return bipartite(grid, edges, separated(remarks, " "))
