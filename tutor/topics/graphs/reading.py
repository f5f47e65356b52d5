"""Reads the kinds `shortest-path` and `spanning-tree`."""

from collections.abc import Iterable, Mapping, Sequence

from tutor.core.errors import InputError, Notice, Place, unknown
from tutor.files.fields import Field
from tutor.files.order import natural
from tutor.files.records import Entry
from tutor.topics.graphs.messages import reading as say
from tutor.topics.graphs.problem import MAX_NODES, Edge, Graph, PathProblem, TreeProblem

Cell = Field | Entry
_YES, _NO = ("true", "yes", "ja", "wahr", "1"), ("false", "no", "nein", "falsch", "0")
_MOST_WARNINGS = 5


def _node(cell: Cell) -> str:
    return cell.text() or cell.fail(say.NODE_MISSING())


def is_yes(cell: Cell) -> bool:
    word = str(cell.value).strip().casefold()
    if word not in (*_YES, *_NO):
        cell.fail(say.YES_OR_NO(found=word[:40]))
    return word in _YES


def check_size(count: int, place: Place) -> None:
    if count > MAX_NODES:
        raise InputError(say.TOO_MANY(count=count, limit=MAX_NODES), place)


def graph_of(lines: Iterable[Mapping[str, Cell]], directed: bool, place: Place) -> Graph:
    """The nodes stand in the order of their names, with 2 before 10."""
    edges, loops = [], []
    mentions: dict[str, Cell] = {}
    for keys in lines:
        edges.append(Edge(_node(keys["from"]), _node(keys["to"]), keys["length"].number()))
        mentions.setdefault(edges[-1].tail, keys["from"])
        mentions.setdefault(edges[-1].head, keys["to"])
        if edges[-1].tail == edges[-1].head:
            loops.append((say.LOOP(node=edges[-1].tail), keys["to"]))
    check_size(len(mentions), place)
    first = {node.casefold(): node for node in reversed(mentions)}
    alike = [
        (say.NEARLY_THE_SAME(one=first[node.casefold()], other=node), cell)
        for node, cell in mentions.items()
        if first[node.casefold()] != node
    ]
    warnings = [Notice(text, cell.place) for text, cell in [*alike, *loops][:_MOST_WARNINGS]]
    nodes = sorted(mentions, key=natural)
    return Graph(nodes=nodes, edges=edges, directed=directed, warnings=warnings)


def _known(cell: Cell, nodes: Sequence[str]) -> str:
    if _node(cell) not in nodes:
        raise unknown(say.A_NODE(), _node(cell), nodes, cell.place)
    return _node(cell)


def path_problem(graph: Graph, source: Cell | None, target: Cell | None) -> PathProblem:
    """Without a source, the paths begin where the first edge does."""
    first = graph.edges[0].tail if graph.edges else graph.nodes[0]
    return PathProblem(
        nodes=graph.nodes,
        edges=graph.edges,
        directed=graph.directed,
        warnings=graph.warnings,
        source=_known(source, graph.nodes) if source else first,
        target=_known(target, graph.nodes) if target else None,
    )


def tree_problem(graph: Graph) -> TreeProblem:
    return TreeProblem(nodes=graph.nodes, edges=graph.edges, warnings=graph.warnings)


def _listed(field: Field, directed: bool) -> Graph:
    lines = (item.table(("from", "to", "length")) for item in field.items())
    return graph_of(lines, directed, field.place)


def read_shortest_path(root: Field) -> PathProblem:
    keys = root.table(("source", "arcs"), ("kind", "target", "directed"))
    directed = "directed" not in keys or is_yes(keys["directed"])
    return path_problem(_listed(keys["arcs"], directed), keys["source"], keys.get("target"))


def read_spanning_tree(root: Field) -> TreeProblem:
    return tree_problem(_listed(root.table(("edges",), ("kind",))["edges"], False))
