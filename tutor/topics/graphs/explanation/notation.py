"""How labels, paths and sums are written."""

from collections.abc import Iterable, Sequence

from tutor.core.numbers import Q, total
from tutor.document.blocks import Table
from tutor.document.decimals import in_answer, shown
from tutor.document.maths import Math, equals, factor, join
from tutor.document.text import Text, separated
from tutor.topics.graphs.messages import working as say
from tutor.topics.graphs.problem import Graph, TreeProblem
from tutor.topics.graphs.steps import Comparison, Label

_MOST_TERMS, _MOST_NAMES = 12, 20


def number(graph: Graph, value: Q | None) -> Math:
    return join(["∞"]) if value is None else shown(value, graph.decimals)


def label_text(graph: Graph, label: Label | None) -> Text:
    if label is None or label.before is None:
        return number(graph, label.distance if label else None)
    return (number(graph, label.distance), " (", label.before, ")")


def walk_text(nodes: Iterable[str], directed: bool = True) -> Text:
    return separated(nodes, " → " if directed else "–")


def some(nodes: Sequence[str]) -> list[str]:
    """A list that may be too long to print in full."""
    return list(nodes) if len(nodes) <= _MOST_NAMES else [*nodes[:_MOST_NAMES], "…"]


def edge_text(problem: TreeProblem, edge: int) -> str:
    tail, head = problem.ends(edge)
    return f"{tail}–{head}" + problem.edge_names[edge].removeprefix(f"{tail}-{head}")


def plus(graph: Graph, terms: Sequence[Q]) -> Math:
    return join([number(graph, terms[0]), *(factor(number(graph, x)) for x in terms[1:])], " + ")


def summed(graph: Graph, terms: Sequence[Q]) -> Math:
    """4 + (−1) = 3, or only the result of a very long sum."""
    result = in_answer(total(terms), graph.decimals)
    return equals(plus(graph, terms), result) if 1 < len(terms) <= _MOST_TERMS else result


def compared(graph: Graph, way: Comparison) -> Math:
    """4 + 4 = 8 < 12"""
    sum_ = equals(plus(graph, [way.first, way.second]), number(graph, way.length))
    return join([sum_, " < " if way.is_shorter else " ≥ ", number(graph, way.old)])


def offer(graph: Graph, way: Comparison) -> Text:
    return (walk_text([way.via, way.head]), ": ", compared(graph, way))


def edge_table(graph: Graph, edges: Sequence[int]) -> Table:
    """The edges side by side, above their lengths."""
    names: list[Text] = [
        edge_text(graph, k)
        if isinstance(graph, TreeProblem)
        else walk_text(graph.edges[k][:2], graph.directed)
        for k in edges
    ]
    lengths = [number(graph, graph.edges[k].length) for k in edges]
    return Table([[say.LINK[graph.directed](), *names], [say.LENGTH(), *lengths]])


def size_text(graph: Graph) -> Text:
    return say.SIZE[graph.directed](n=len(graph.nodes), m=len(graph.edges))
