"""The basis as a tree between sources and destinations."""

from collections.abc import Sequence

from tutor.core.numbers import Q
from tutor.core.steps import Step
from tutor.document.figure import Figure, Role
from tutor.engines.grid import Cell, bipartite
from tutor.topics.transport.messages import working as say
from tutor.topics.transport.steps import TransportResult


def picture(problem: object, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    if not isinstance(result, TransportResult):
        return None
    edges: dict[Cell, tuple[Q, Role]] = {
        cell: (amount, "constraint" if amount else "hidden")
        for cell, amount in result.basis.items()
    }
    return bipartite(result.problem.balanced.grid, edges, say.CAPTION())
