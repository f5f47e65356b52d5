"""Floyd's method: the shortest paths between all pairs of nodes.

Step k lets paths pass through the k-th node: d(i, j) becomes d(i, k) + d(k, j) where that is
strictly less, and j takes its predecessor from row k. A negative entry on the diagonal proves a
negative cycle. If no path that is asked for can use it, the method goes on without the nodes that
it spoils. See Ahuja, Magnanti and Orlin, Network Flows, on the all-pairs shortest path problem.
"""

from collections.abc import Sequence

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO
from tutor.framework.options import MethodOptions
from tutor.topics.graphs.choices import Shortcut
from tutor.topics.graphs.messages import reading as say
from tutor.topics.graphs.paths import is_in_the_way, read_off, unbounded
from tutor.topics.graphs.problem import PathProblem
from tutor.topics.graphs.steps import (
    Label,
    Matrices,
    NegativeCycle,
    PathResult,
    Start,
    Statement,
    path_to,
)

MAX_NODES = 300


def floyd(problem: PathProblem, options: MethodOptions, budget: Budget) -> Working[PathResult]:
    if len(problem.nodes) > MAX_NODES:
        raise InputError(say.TOO_MANY_FOR_FLOYD(count=len(problem.nodes), limit=MAX_NODES))
    yield Statement(problem)
    yield Start("floyd")
    step, nodes, cycles = _first(problem), list(problem.nodes), []
    for via in [None, *problem.nodes]:
        if via is not None:
            if via not in nodes:
                continue
            budget.spend()
            step = _through(via, step, nodes)
            yield Shortcut(step)
        yield step
        while cycle := _negative_cycle(step, nodes):
            if is_in_the_way(problem, cycle):
                yield NegativeCycle(problem, "floyd", cycle[0], cycle)
                return unbounded(problem, "floyd", cycle)
            spoiled = _spoiled(problem, cycle)
            struck = [node for node in nodes if node in spoiled]
            yield NegativeCycle(problem, "floyd", cycle[0], cycle, struck)
            nodes = [node for node in nodes if node not in spoiled]
            cycles.append(cycle)
    reached = problem.reached_from([problem.source])
    met = [cycle for cycle in cycles if cycle[0] in reached]
    matrix = None if cycles else step.matrix
    return read_off(problem, "floyd", step.matrix[problem.source], met, matrix)


def _first(problem: PathProblem) -> Matrices:
    matrix = {}
    for tail, heads in problem.successors.items():
        matrix[tail] = {head: Label(length, tail) for head, length in heads.items()}
        if heads.get(tail, ZERO) >= 0:
            matrix[tail][tail] = Label(ZERO, None)
    return Matrices(problem, 0, problem.nodes, None, matrix, matrix, [])


def _through(via: str, last: Matrices, nodes: Sequence[str]) -> Matrices:
    before, matrix, changed = last.matrix, dict(last.matrix), []
    onward = [(head, before[via][head]) for head in nodes if head in before[via]]
    for tail in (tail for tail in nodes if via in before[tail]):
        row, first = dict(before[tail]), before[tail][via].distance
        for head, (second, predecessor) in onward:
            if head not in row or first + second < row[head].distance:
                row[head] = Label(first + second, predecessor)
                changed.append((tail, head))
        matrix[tail] = row
    return Matrices(last.problem, last.number + 1, nodes, via, before, matrix, changed)


def _negative_cycle(step: Matrices, nodes: Sequence[str]) -> list[str] | None:
    """It is read off the matrices before the step, whose paths have no cycle yet."""
    node = next((node for node in nodes if step.matrix[node][node].distance < 0), None)
    if node is None:
        return None
    if step.via is None:
        return [node, node]
    return [*path_to(step.before[node], step.via), *path_to(step.before[step.via], node)[1:]]


def _spoiled(problem: PathProblem, cycle: Sequence[str]) -> set[str]:
    """What lies behind the cycle; or, if the source does not reach it, all that it does not reach.

    No path between two of the other nodes passes through these.
    """
    reached = problem.reached_from([problem.source])
    return problem.reached_from(cycle) if cycle[0] in reached else set(problem.nodes) - reached
