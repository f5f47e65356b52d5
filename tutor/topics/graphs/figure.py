"""The graph with its shortest paths, its negative cycle or its tree."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from itertools import pairwise

from tutor.core.steps import Step
from tutor.document import network as drawn
from tutor.document.figure import Figure, Role
from tutor.document.maths import join
from tutor.document.text import Text
from tutor.topics.graphs.explanation.notation import number
from tutor.topics.graphs.messages import working as say
from tutor.topics.graphs.problem import Graph, PathProblem, TreeProblem
from tutor.topics.graphs.steps import PathResult, TreeResult, distance_in


def _steps_from_start(graph: Graph) -> dict[str, int]:
    """How many edges lie between each node and the source or first node, in the order reached."""
    steps: dict[str, int] = {}
    for start in [graph.source, *graph.nodes] if isinstance(graph, PathProblem) else graph.nodes:
        waiting = [] if start in steps else [start]
        steps.setdefault(start, max(steps.values(), default=-1) + 1)
        for node in waiting:
            for other in (other for other in graph.successors[node] if other not in steps):
                steps[other] = steps[node] + 1
                waiting.append(other)
    return steps


def _layers(graph: Graph) -> Mapping[str, int]:
    """For undirected edges. Several within one layer would crowd, so then each leads onwards."""
    steps = _steps_from_start(graph)
    level = Counter(steps[e.tail] for e in graph.edges if steps[e.tail] == steps[e.head])
    if max(level.values(), default=0) <= 1:
        return steps
    layers: dict[str, int] = {}
    for node in steps:
        layers[node] = 1 + max((layers.get(n, -1) for n in graph.successors[node]), default=-1)
    return layers


def _drawing(
    graph: Graph,
    caption: Text,
    thick: Collection[int] = (),
    role: Role = "path",
    notes: Mapping[str, Text] | None = None,
) -> Figure | None:
    if len(graph.nodes) > drawn.MOST_NODES:
        return None
    layers = {} if graph.directed else _layers(graph)
    nodes = [
        drawn.Node(node, [node, notes[node]] if notes else [node], layer=layers.get(node))
        for node in graph.nodes
    ]
    arcs = [
        drawn.Arc(tail, head, number(graph, length), role if k in thick else "edge", graph.directed)
        for k, (tail, head, length) in enumerate(graph.edges)
    ]
    return drawn.network(nodes, arcs, caption)


def bare_graph(graph: Graph) -> Figure | None:
    return _drawing(graph, say.CAPTION())


def _edges_along(graph: Graph, pairs: Collection[tuple[str | None, str]]) -> set[int]:
    """Of parallel edges, the shortest."""
    return {
        k
        for k, (tail, head, length) in enumerate(graph.edges)
        if ((tail, head) in pairs or (not graph.directed and (head, tail) in pairs))
        and length == graph.successors[tail][head]
    }


def path_picture(problem: PathProblem, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    if not isinstance(result, PathResult):
        return None
    if result.status == "unbounded":
        cycle = _edges_along(problem, set(pairwise(result.cycles[0])))
        return _drawing(problem, say.CYCLE_CAPTION(), cycle, "critical")
    notes = {node: number(problem, distance_in(result.labels, node)) for node in problem.nodes}
    notes |= dict.fromkeys(result.behind_cycles, join(["−∞"]))
    pairs = {(label.before, node) for node, label in result.labels.items()}
    marked = say.PATH_CAPTION() if result.path else say.PATHS_CAPTION()
    thick = _edges_along(problem, set(pairwise(result.path)) if result.path else pairs)
    caption = (say.DISTANCES_CAPTION(source=problem.source), (" ", marked) if thick else "")
    return _drawing(problem, caption, thick, notes=notes)


def tree_picture(problem: TreeProblem, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    if not isinstance(result, TreeResult):
        return None
    return _drawing(problem, say.TREE_CAPTION() if result.tree else say.CAPTION(), set(result.tree))
