"""Minimum spanning trees by Kruskal and by Prim.

A shortest edge that leaves a component of the forest so far belongs to some minimum tree with it.
Kruskal takes the shortest edge between any two components, and Prim the shortest that leaves the
root's. Of equally short edges the one listed first is taken. See Ahuja, Magnanti and Orlin, Network
Flows, on minimum spanning trees.
"""

from collections import deque
from collections.abc import Mapping, Sequence

from tutor.core.choice import Working
from tutor.core.errors import unknown
from tutor.core.limits import Budget
from tutor.engines.spanning_tree import SpanningTree
from tutor.framework.options import MethodOptions
from tutor.topics.graphs.choices import NextEdge
from tutor.topics.graphs.messages import reading as say
from tutor.topics.graphs.options import PrimOptions
from tutor.topics.graphs.problem import TreeProblem
from tutor.topics.graphs.steps import Attached, Joined, Start, Statement, TreeResult


def by_length(problem: TreeProblem) -> list[int]:
    return sorted(range(len(problem.edges)), key=lambda k: problem.edges[k].length)


def kruskal(problem: TreeProblem, options: MethodOptions, budget: Budget) -> Working[TreeResult]:
    yield Statement(problem)
    yield Start("kruskal")
    component = {node: node for node in problem.nodes}
    waiting, tree, rejected = deque(by_length(problem)), list[int](), []
    while waiting and len(tree) < len(problem.nodes) - 1:
        tail, head = problem.ends(waiting[0])
        if component[tail] == component[head]:
            rejected.append(waiting.popleft())
            continue
        budget.spend()
        choice = NextEdge(problem, tree, component, waiting[0])
        edge = choice.edge((yield choice))
        waiting.remove(edge)
        tree, component = [*tree, edge], _merged(component, *problem.ends(edge))
        joint = component[problem.edges[edge].tail]
        yield Joined(problem, tree, rejected, [n for n in problem.nodes if component[n] == joint])
        rejected = []
    return _read_off(problem, "kruskal", tree, problem.nodes[0])


def _merged(component: Mapping[str, str], tail: str, head: str) -> dict[str, str]:
    old, new = component[head], component[tail]
    return {node: new if name == old else name for node, name in component.items()}


def prim(problem: TreeProblem, options: PrimOptions, budget: Budget) -> Working[TreeResult]:
    root = node = problem.nodes[0] if options.root is None else options.root.strip()
    if root not in problem.nodes:
        raise unknown(say.A_ROOT(), root, problem.nodes)
    yield Statement(problem)
    yield Start("prim", root)
    rank = {edge: k for k, edge in enumerate(by_length(problem))}
    touching: dict[str, list[tuple[str, int]]] = {node: [] for node in problem.nodes}
    for k, (tail, head, _) in enumerate(problem.edges):
        touching[tail].append((head, k))
        touching[head].append((tail, k))
    component, tree, links = {node: node for node in problem.nodes}, list[int](), dict[str, int]()
    while True:
        links = {other: k for other, k in links.items() if other != node}
        for other, k in touching[node]:
            if component[other] != root:
                links[other] = min(links.get(other, k), k, key=rank.__getitem__)
        if not links:
            return _read_off(problem, "prim", tree, root)
        budget.spend()
        choice = NextEdge(problem, tree, component, min(links.values(), key=rank.__getitem__), root)
        edge = choice.edge((yield choice))
        outside = [other for other in problem.nodes if component[other] != root]
        node = next(end for end in problem.ends(edge) if component[end] != root)
        tree, component = [*tree, edge], _merged(component, root, node)
        yield Attached(problem, root, tree, outside, {**links, node: edge}, node)


def cycle_closed_by(problem: TreeProblem, tree: Sequence[int], edge: int) -> list[str]:
    """The nodes of the cycle that the edge forms with a forest, back to the first."""
    tail, head = problem.ends(edge)
    if tail == head:
        return [tail, tail]
    rooted, cycle = SpanningTree(tail, {k: problem.ends(k) for k in tree}), [tail]
    for k, _ in rooted.path(tail, head):
        cycle.append(rooted.across(k, cycle[-1]))
    return [*cycle, tail]


def _read_off(problem: TreeProblem, method: str, tree: Sequence[int], root: str) -> TreeResult:
    if len(tree) < len(problem.nodes) - 1:
        reached = problem.reached_from([root])
        island = [node for node in problem.nodes if node in reached]
        return TreeResult(
            kind=problem.kind, method=method, status="infeasible", problem=problem, island=island
        )
    return TreeResult(
        kind=problem.kind,
        method=method,
        status="optimal",
        objective=problem.length_of(tree),
        problem=problem,
        tree=tree,
        exchange=_exchange(problem, tree),
    )


def _exchange(problem: TreeProblem, tree: Sequence[int]) -> tuple[int, int] | None:
    """Another minimum tree exists just if an edge is as short as one on the cycle it closes."""
    if not tree:
        return None
    rooted = SpanningTree(problem.nodes[0], {k: problem.ends(k) for k in tree})
    taken, lengths = set(tree), {problem.edges[k].length for k in tree}
    for k, (tail, head, length) in enumerate(problem.edges):
        if k not in taken and length in lengths:
            for old, _ in rooted.path(tail, head):
                if problem.edges[old].length == length:
                    return k, old
    return None
