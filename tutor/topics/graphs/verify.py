"""Checks distances, cycles and trees against the edges as they were read."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from tutor.core.errors import present, require
from tutor.core.numbers import ZERO, Q, total
from tutor.topics.graphs.problem import Edge, PathProblem, TreeProblem
from tutor.topics.graphs.steps import Labels, PathResult, TreeResult

Arcs = Mapping[str, Mapping[str, Q]]


def _arcs(nodes: Sequence[str], edges: Iterable[Edge], directed: bool) -> Arcs:
    arcs: dict[str, dict[str, Q]] = {node: {} for node in nodes}
    for tail, head, length in edges:
        for i, j in [(tail, head)] if directed else [(tail, head), (head, tail)]:
            arcs[i][j] = min(length, arcs[i].get(j, length))
    return arcs


def _reached(arcs: Mapping[str, Iterable[str]], starts: Iterable[str]) -> set[str]:
    reached, waiting = set(), list(starts)
    while waiting:
        if (node := waiting.pop()) not in reached:
            reached.add(node)
            waiting += arcs[node]
    return reached


def _length(arcs: Arcs, walk: Sequence[str]) -> Q:
    require(all(j in arcs[i] for i, j in pairwise(walk)), "a path has a gap")
    return total(arcs[i][j] for i, j in pairwise(walk))


def _check_labels(arcs: Arcs, source: str, labels: Labels, behind: set[str]) -> None:
    """Each label is the length of a path, and no arc offers less: the labels are a potential."""
    require(source in behind or labels.get(source) == (ZERO, None), "the source is not at 0")
    children: dict[str, list[str]] = {node: [] for node in arcs}
    for node, (distance, before) in labels.items():
        if before is not None:
            tight = before in labels and arcs[before].get(node) == distance - labels[before][0]
            require(tight, "a label does not follow from its predecessor")
            children[before].append(node)
        offers = ((j, distance + length) for j, length in arcs[node].items() if j not in behind)
        require(all(j in labels and labels[j][0] <= d for j, d in offers), "an arc offers less")
    rooted = _reached(children, [source]) - behind
    require(rooted == labels.keys(), "a label has no path from the source")


def verify_paths(problem: PathProblem, result: PathResult) -> None:
    source, target, labels = problem.source, problem.target, result.labels
    arcs = _arcs(problem.nodes, problem.edges, problem.directed)
    for cycle in result.cycles:
        require(cycle[0] == cycle[-1] and _length(arcs, cycle) < 0, "this is no negative cycle")
        require(cycle[0] in _reached(arcs, [source]), "the cycle cannot be reached")
    behind = _reached(arcs, (cycle[0] for cycle in result.cycles))
    endless = bool(behind) if target is None else target in behind
    require(endless == (result.status == "unbounded"), "the cycles give another status")
    if endless:
        return
    _check_labels(arcs, source, labels, behind)
    for node, row in (result.matrix or {}).items():
        _check_labels(arcs, node, row, set())
    found = target is None or target in labels
    require(result.status == ("optimal" if found else "infeasible"), "the status is wrong")
    distance = labels[target].distance if target is not None and found else None
    require(result.objective == distance, "the value is not the target's distance")
    paths = [] if distance is None else [present(result.path, "the path is missing")]
    for path in [*paths, *filter(None, [result.other_path])]:
        require(path[0] == source and target in (None, path[-1]), "a path has other ends")
        require(_length(arcs, path) == labels[path[-1]].distance, "a path is not a shortest one")


def _longest_on_paths(tree: Arcs, start: str) -> dict[str, Q]:
    """The longest edge on the tree's path from `start` to each other node."""
    longest = dict(tree[start])
    waiting = list(longest)
    for node in waiting:
        for other, length in tree[node].items():
            if other != start and other not in longest:
                longest[other] = max(longest[node], length)
                waiting.append(other)
    return longest


def verify_tree(problem: TreeProblem, result: TreeResult) -> None:
    nodes, edges = problem.nodes, problem.edges
    if result.status == "infeasible":
        island = set(result.island)
        require(set() < island < set(nodes), "the island is empty or everything")
        apart = all((e.tail in island) == (e.head in island) for e in edges)
        return require(apart, "an edge leaves the island")
    tree = _arcs(nodes, (edges[k] for k in result.tree), False)
    spans = len(result.tree) + 1 == len(_reached(tree, nodes[:1])) == len(nodes)
    require(spans, "this is no spanning tree")
    require(result.objective == total(edges[k].length for k in result.tree), "the total is wrong")
    others: dict[str, list[Edge]] = {}
    for k in set(range(len(edges))).difference(result.tree):
        if edges[k].tail != edges[k].head:
            others.setdefault(edges[k].tail, []).append(edges[k])
    tied = False
    for tail, leaving in others.items():
        longest = _longest_on_paths(tree, tail)
        require(all(e.length >= longest[e.head] for e in leaving), "an exchange shortens the tree")
        tied |= any(e.length == longest[e.head] for e in leaving)
    return require(tied == (result.exchange is not None), "the claim about other trees is wrong")
