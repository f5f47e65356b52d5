"""Networks from TOML."""

from collections import Counter
from collections.abc import Iterable, Sequence

from tutor.core.errors import Notice, unknown
from tutor.core.numbers import ZERO, Q
from tutor.files import messages as files
from tutor.files.fields import Field
from tutor.topics.networks import messages as say
from tutor.topics.networks.problem import Arc, FlowProblem, MaxFlowProblem


def _node(field: Field) -> str:
    return field.text() or field.fail(files.EXPECTED_TEXT())


def _capacity(field: Field | None) -> Q | None:
    if field is None or str(field.value).lower() in ("inf", "+inf", "∞", "infinity"):
        return None
    return field.non_negative()


def _arcs(field: Field, required: Sequence[str], optional: Sequence[str] = ()) -> list[Arc]:
    arcs, seen = [], Counter[tuple[str, str]]()
    for item in field.items(empty=True):
        keys = item.table(("from", "to", *required), optional)
        ends = _node(keys["from"]), _node(keys["to"])
        cost = keys["cost"].number() if "cost" in keys else ZERO
        arcs.append(Arc(*ends, cost, _capacity(keys.get("capacity")), seen[ends]))
        seen[ends] += 1
    return arcs


def _nodes(arcs: Sequence[Arc]) -> list[str]:
    return list(dict.fromkeys(node for arc in arcs for node in (arc.tail, arc.head)))


def _dead_ends(nodes: Iterable[str], arcs: Sequence[Arc], field: Field) -> list[Notice]:
    """Such a node can carry nothing, so its name is probably mistyped."""
    through = {arc.tail for arc in arcs} & {arc.head for arc in arcs}
    return [Notice(say.DEAD_END(node=node), field.place) for node in nodes if node not in through]


def read_flow(root: Field) -> FlowProblem:
    keys = root.table(("supply", "arcs"), ("kind",))
    given = {node.strip(): field.number() for node, field in keys["supply"].entries().items()}
    if not given or "" in given or len(given) < len(keys["supply"].entries()):
        keys["supply"].fail(say.NEEDS_NODES())
    arcs = _arcs(keys["arcs"], ("cost",), ("capacity",))
    others = [node for node in _nodes(arcs) if node not in given]
    warnings = _dead_ends(others, arcs, keys["arcs"])
    return FlowProblem(given | dict.fromkeys(others, ZERO), arcs, warnings=warnings)


def read_max_flow(root: Field) -> MaxFlowProblem:
    keys = root.table(("source", "sink", "arcs"), ("kind",))
    keys["arcs"].items()
    arcs = _arcs(keys["arcs"], ("capacity",))
    source, sink, nodes = _node(keys["source"]), _node(keys["sink"]), _nodes(arcs)
    for key, node in (("source", source), ("sink", sink)):
        if node not in nodes:
            raise unknown(say.A_NODE(), node, nodes, keys[key].place)
    if source == sink:
        keys["sink"].fail(say.SAME_ENDS())
    inner = [node for node in nodes if node not in (source, sink)]
    return MaxFlowProblem(
        [source, *inner, sink], source, sink, arcs, _dead_ends(inner, arcs, keys["arcs"])
    )
