"""Dijkstra's method, for lengths that are not negative.

The open node with the smallest label becomes final: a way round through another open node cannot
be shorter. Each arc from it to an open node then offers that node label + length. Of equal labels
the first node is taken, and a label changes only for a strictly shorter path. The method goes on
past the target, to all nodes. See Ahuja, Magnanti and Orlin, Network Flows, on label-setting
algorithms.
"""

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO
from tutor.document.decimals import shown
from tutor.framework.options import MethodOptions
from tutor.topics.graphs.choices import NextNode
from tutor.topics.graphs.messages import reading as say
from tutor.topics.graphs.paths import read_off
from tutor.topics.graphs.problem import PathProblem
from tutor.topics.graphs.steps import (
    Comparison,
    Label,
    PathResult,
    Settled,
    Start,
    Statement,
    distance_in,
)


def dijkstra(problem: PathProblem, options: MethodOptions, budget: Budget) -> Working[PathResult]:
    if edge := problem.negative_edge:
        length = shown(edge.length, problem.decimals)
        raise InputError(say.NEGATIVE_LENGTH(tail=edge.tail, head=edge.head, length=length))
    yield Statement(problem)
    yield Start("dijkstra", problem.source)
    labels, final = {problem.source: Label(ZERO, None)}, dict[str, Label]()
    while labels:
        budget.spend()
        still_open = [node for node in problem.nodes if node not in final]
        number, row, node = len(final) + 1, dict(labels), problem.source
        if final:
            node = str((yield NextNode(problem, number, still_open, row)))
        final[node] = labels.pop(node)
        comparisons = [
            Comparison(node, head, final[node].distance, length, distance_in(labels, head))
            for head, length in problem.successors[node].items()
            if head not in final
        ]
        labels |= {c.head: Label(c.length, node) for c in comparisons if c.is_shorter}
        yield Settled(problem, number, still_open, row, node, comparisons)
    return read_off(problem, "dijkstra", final)
