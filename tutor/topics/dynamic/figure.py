"""The stage graph of a process, with f* in each state and the optimal policy marked."""

from collections import Counter
from collections.abc import Sequence

from tutor.core.steps import Step
from tutor.document.decimals import shown
from tutor.document.figure import Figure
from tutor.document.network import MOST_NODES, Arc, Node, network
from tutor.document.text import Text
from tutor.engines.bellman.explanation import key_math
from tutor.engines.bellman.recursion import Key, Option, Policy, Process, Row, StageTable
from tutor.files.order import natural
from tutor.topics.dynamic import messages as say
from tutor.topics.dynamic.problem import StageGraph

_MOST_ARCS = 12  # with more in one stage, only each state's best decisions are drawn
_MOST_STATES = 12


def _label(row: Row, option: Option) -> Text:
    value = shown(option.value, row.process.decimals)
    plain = isinstance(option.decision, str) and option.decision == option.to
    return value if plain else (key_math(row.process, option.decision), ": ", value)


def bare_graph(problem: StageGraph, process: Process) -> Figure | None:
    """The problem alone. A node is a state after so many stages."""
    arcs, ends = [], set()
    for t in problem.transitions:
        value = shown(t.value, process.decimals)
        label = value if t.decision == t.to else (t.decision, ": ", value)
        arcs.append(Arc((t.stage - 1, t.state), (t.stage, t.to), label))
        ends |= {(t.stage - 1, t.state), (t.stage, t.to)}
    nodes = [
        Node((layer, state), [key_math(process, state)], layer=layer)
        for layer, state in sorted(ends, key=lambda end: (end[0], natural(end[1])))
    ]
    return network(nodes, arcs, say.POSED_CAPTION(), keep_order=True)


def stage_graph(problem: object, steps: Sequence[Step]) -> Figure | None:
    policy = next((step for step in steps if isinstance(step, Policy)), None)
    if policy is None or sum(len(table.states) for table in policy.tables) > MOST_NODES:
        return None
    if any(len(table.values) > _MOST_STATES for table in policy.tables):
        return None
    rows = [row for table in policy.tables for row in table.rows() if row.optimal]
    moves = [(row, o) for row in rows for o in row.options if o.total is not None]
    thinned = max(Counter(row.stage for row, _ in moves).values()) > _MOST_ARCS
    if thinned:
        moves = [(row, option) for row in rows for option in row.optimal]
    path = policy.states
    arcs = [
        Arc(
            (row.stage - 1, row.state),
            (row.stage, option.to),
            _label(row, option),
            "path"
            if row.state == path[row.stage - 1] and option == policy.taken[row.stage - 1]
            else "edge",
        )
        for row, option in moves
    ]
    used = {end for arc in arcs for end in (arc.tail, arc.head)}
    nodes = [node for node in _nodes(policy.tables, path) if node.key in used]
    caption = (say.GRAPH_CAPTION(), (" ", say.ONLY_BEST()) if thinned else "")
    return network(nodes, arcs, caption, keep_order=True)


def _nodes(tables: Sequence[StageTable], path: Sequence[Key]) -> list[Node]:
    process = tables[0].process
    return [
        Node(
            (layer, state),
            [key_math(process, state), say.BEST_VALUE(value=shown(value, process.decimals))],
            "good" if state == path[layer] else "box",
            layer,
        )
        for layer, values in enumerate([*(table.values for table in tables), tables[-1].following])
        for state, value in values.items()
    ]
