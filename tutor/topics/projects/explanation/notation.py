"""How nodes, arrows and times are written."""

from collections.abc import Sequence

from tutor.core.numbers import Q
from tutor.document.decimals import shown
from tutor.document.maths import Math, join
from tutor.document.text import Text, separated
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.networks import Arrow, Network
from tutor.topics.projects.problem import Activity, Project
from tutor.topics.projects.steps import Pass


def number(project: Project, value: Q) -> Math:
    return shown(value, project.decimals)


def signed(project: Project, first: Q, sign: str, second: Q) -> Math:
    """7 − 3, or 7 − (−3)."""
    term = number(project, second)
    return join(
        [number(project, first), f" {sign} ", join(["(", term, ")"]) if second < 0 else term]
    )


def node_name(network: Network, node: int) -> Text:
    return network.nodes[node] or (say.END() if node else say.START())


def node_title(network: Network, node: int) -> Text:
    return node_name(network, node) if network.on_nodes else say.EVENT_N(n=network.nodes[node])


def arrow_name(network: Network, arrow: Arrow, seen_from: int = -1) -> Text:
    """On nodes, an arrow goes by the node at its other end."""
    if network.on_nodes:
        return node_name(network, arrow.head if arrow.tail == seen_from else arrow.tail)
    if arrow.activity:
        return arrow.activity.name
    dummy = say.DUMMY(n=network.dummies[arrow])
    return ("(", dummy, ")") if network.names_like_dummies else dummy


def time_symbol(network: Network, backward: bool) -> Text:
    earliest, latest = say.STARTS if network.on_nodes else say.EVENT_TIMES
    return latest() if backward else earliest()


def term(sweep: Pass, arrow: Arrow) -> Math:
    known = sweep.times[sweep.source(arrow)]
    return signed(sweep.project, known, "−" if sweep.backward else "+", arrow.length)


def path_text(path: Sequence[Activity]) -> Text:
    return separated((activity.name for activity in path), " → ")
