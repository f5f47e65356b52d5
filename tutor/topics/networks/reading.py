"""Networks from their arcs, as TOML or a table gives them."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from tutor.core.errors import Notice, Place, unknown
from tutor.core.numbers import ZERO, Q
from tutor.files.cells import is_infinity, is_nothing
from tutor.files.fields import Field
from tutor.files.records import Entry
from tutor.topics.networks import messages as say
from tutor.topics.networks.problem import Arc, FlowProblem, MaxFlowProblem

Cell = Field | Entry


def _node(cell: Cell) -> str:
    return cell.text() or cell.fail(say.NODE_MISSING())


def _capacity(cell: Cell | None) -> Q | None:
    """In a table, an empty cell sets no limit."""
    if (
        cell is None
        or is_infinity(cell.text())
        or (isinstance(cell, Entry) and is_nothing(cell.value))
    ):
        return None
    return cell.non_negative()


def arcs_of(lines: Iterable[Mapping[str, Cell]]) -> list[Arc]:
    arcs, seen = [], Counter[tuple[str, str]]()
    for keys in lines:
        ends = _node(keys["from"]), _node(keys["to"])
        cost = keys["cost"].number() if "cost" in keys else ZERO
        arcs.append(Arc(*ends, cost, _capacity(keys.get("capacity")), seen[ends]))
        seen[ends] += 1
    return arcs


def nodes_of(arcs: Sequence[Arc]) -> list[str]:
    return list(dict.fromkeys(node for arc in arcs for node in (arc.tail, arc.head)))


def _dead_ends(nodes: Iterable[str], arcs: Sequence[Arc], place: Place) -> list[Notice]:
    """Such a node can carry nothing, so its name is probably mistyped."""
    through = {arc.tail for arc in arcs} & {arc.head for arc in arcs}
    return [Notice(say.DEAD_END(node=node), place) for node in nodes if node not in through]


def flow_problem(supply: Mapping[str, Q], arcs: Sequence[Arc], place: Place) -> FlowProblem:
    others = [node for node in nodes_of(arcs) if node not in supply]
    warnings = _dead_ends(others, arcs, place)
    return FlowProblem({**supply, **dict.fromkeys(others, ZERO)}, arcs, warnings=warnings)


def max_flow_problem(arcs: Sequence[Arc], first: Cell, last: Cell, place: Place) -> MaxFlowProblem:
    source, sink, nodes = _node(first), _node(last), nodes_of(arcs)
    for cell, node in ((first, source), (last, sink)):
        if node not in nodes:
            raise unknown(say.A_NODE(), node, nodes, cell.place)
    if source == sink:
        last.fail(say.SAME_ENDS())
    inner = [node for node in nodes if node not in (source, sink)]
    return MaxFlowProblem(
        [source, *inner, sink], source, sink, arcs, _dead_ends(inner, arcs, place)
    )


def read_flow(root: Field) -> FlowProblem:
    keys = root.table(("supply", "arcs"), ("kind",))
    given = {node.strip(): field.number() for node, field in keys["supply"].entries().items()}
    if not given or "" in given or len(given) < len(keys["supply"].entries()):
        keys["supply"].fail(say.NEEDS_NODES())
    items = keys["arcs"].items(empty=True)
    arcs = arcs_of(item.table(("from", "to", "cost"), ("capacity",)) for item in items)
    return flow_problem(given, arcs, keys["arcs"].place)


def read_max_flow(root: Field) -> MaxFlowProblem:
    keys = root.table(("source", "sink", "arcs"), ("kind",))
    arcs = arcs_of(item.table(("from", "to", "capacity")) for item in keys["arcs"].items())
    return max_flow_problem(arcs, keys["source"], keys["sink"], keys["arcs"].place)
