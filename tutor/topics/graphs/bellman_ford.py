"""The method of Bellman and Ford, for any lengths.

Round k finds the shortest walks with at most k arcs: d_k(j) is the least of d_(k−1)(j) and of
d_(k−1)(i) + length over the arcs (i, j). A round uses only the labels of the round before, so the
order of the arcs does not matter. A label changes only for a strictly shorter walk, and of equally
good new predecessors the first is taken. A path has at most n − 1 arcs, so a label that falls in
round n proves a negative cycle, which its predecessors lead into. See Ahuja, Magnanti and Orlin,
Network Flows, on label-correcting algorithms.
"""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO
from tutor.framework.options import MethodOptions
from tutor.topics.graphs.choices import FallingLabel
from tutor.topics.graphs.paths import is_in_the_way, read_off, unbounded
from tutor.topics.graphs.problem import PathProblem
from tutor.topics.graphs.steps import (
    Comparison,
    Label,
    Labels,
    NegativeCycle,
    PathResult,
    Round,
    Start,
    Statement,
    distance_in,
)


def bellman_ford(
    problem: PathProblem, options: MethodOptions, budget: Budget
) -> Working[PathResult]:
    yield Statement(problem)
    yield Start("bellman-ford", problem.source)
    labels: Labels = {problem.source: Label(ZERO, None)}
    changed: Sequence[str] = [problem.source]
    for number in range(1, len(problem.nodes) + 1):
        budget.spend()
        step = _round(problem, number, labels, changed)
        yield FallingLabel(step)
        yield step
        labels, changed = step.labels, step.changed
        if not changed:
            break
    cycles = []
    for found in _negative_cycles(problem, labels, changed):
        yield found
        if is_in_the_way(problem, found.cycle):
            return unbounded(problem, "bellman-ford", found.cycle)
        cycles.append(found.cycle)
    return read_off(problem, "bellman-ford", labels, cycles)


def _round(problem: PathProblem, number: int, before: Labels, changed: Sequence[str]) -> Round:
    """Only the nodes that `changed` in the round before have anything new to offer."""
    labels, comparisons = dict(before), []
    for tail in changed:
        for head, length in problem.successors[tail].items():
            way = Comparison(tail, head, before[tail].distance, length, distance_in(labels, head))
            comparisons.append(way)
            if way.is_shorter:
                labels[head] = Label(way.length, tail)
    fallen = [node for node in problem.nodes if labels.get(node) != before.get(node)]
    return Round(problem, number, before, changed, labels, fallen, comparisons)


def _negative_cycles(
    problem: PathProblem, labels: Labels, falling: Sequence[str]
) -> Iterator[NegativeCycle]:
    """Enough cycles to lead to every label that is still `falling`."""
    behind: set[str] = set()
    for start in (node for node in falling if node not in behind):
        walk, node = [], start
        while node not in walk:
            walk.append(node)
            node = str(labels[node].before)
        cycle = [node, *reversed(walk[walk.index(node) :])]
        behind |= problem.reached_from(cycle)
        yield NegativeCycle(problem, "bellman-ford", start, cycle)
