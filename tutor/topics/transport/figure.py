"""The basis as a tree between sources and destinations."""

from collections.abc import Mapping, Sequence

from tutor.core.numbers import Q
from tutor.core.steps import Step
from tutor.document.figure import Figure, Role
from tutor.document.maths import name
from tutor.document.network import Arc, Node, network
from tutor.document.text import Text
from tutor.topics.transport.grid import Cell, Grid
from tutor.topics.transport.messages import working as say
from tutor.topics.transport.steps import TransportResult


def bipartite(grid: Grid, edges: Mapping[Cell, tuple[Q, Role]], caption: Text) -> Figure | None:
    nodes = [
        Node((axis, k), [name(label)], layer=axis)
        for axis, labels in enumerate((grid.rows, grid.columns))
        for k, label in enumerate(labels)
    ]
    arcs = [Arc((0, i), (1, j), *edges[i, j]) for i, j in sorted(edges)]
    return network(nodes, arcs, caption, "right")


def picture(problem: object, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    if not isinstance(result, TransportResult):
        return None
    edges: dict[Cell, tuple[Q, Role]] = {
        cell: (amount, "constraint" if amount else "hidden")
        for cell, amount in result.basis.items()
    }
    return bipartite(result.problem.balanced.grid, edges, say.CAPTION())
