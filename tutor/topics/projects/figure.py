"""A project's network and its Gantt chart."""

from collections.abc import Sequence

from tutor.core.numbers import Q
from tutor.core.steps import Step
from tutor.document import network as drawn
from tutor.document.figure import Figure, Polygon, Role, Shape, Stroke, Window
from tutor.document.messages import DUMMY
from tutor.document.text import Text
from tutor.topics.projects.crashing.figure import cost_curve
from tutor.topics.projects.crashing.steps import CrashResult
from tutor.topics.projects.explanation.notation import arrow_name, node_name, number
from tutor.topics.projects.messages import working as say
from tutor.topics.projects.networks import Arrow, Network
from tutor.topics.projects.problem import Project
from tutor.topics.projects.schedule import Schedule
from tutor.topics.projects.steps import ProjectResult

MOST_BARS = 60
_LANE = 0.5  # centimetres
_DRAWABLE = 10**9


def picture(project: Project, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    if not isinstance(result, ProjectResult | CrashResult):
        return None
    if isinstance(result, CrashResult) and result.picture == "cost":
        return cost_curve(result)
    schedule = result.plan.schedule if isinstance(result, CrashResult) else result.schedule
    if result.picture == "gantt":
        return gantt_chart(schedule)
    return network_figure(schedule.project, schedule.network, schedule)


def network_figure(
    project: Project, network: Network, schedule: Schedule | None = None
) -> Figure | None:
    """With a schedule it shows the times and what is critical."""
    if len(network.nodes) > drawn.MOST_NODES:
        return None
    nodes = [_node(project, network, k, schedule) for k in range(len(network.nodes))]
    arcs = [_arc(project, network, arrow, schedule) for arrow in network.arrows]
    caption: Text = (
        say.NODES_CAPTION() if network.on_nodes else say.ARROWS_CAPTION(),
        (" ", say.DUMMIES_CAPTION()) if network.dummies else "",
        (" ", say.TIMES_CAPTION()) if schedule else "",
    )
    return drawn.network(nodes, arcs, caption)


def _node(project: Project, network: Network, k: int, schedule: Schedule | None) -> drawn.Node:
    name = node_name(network, k)
    if network.on_nodes and network.nodes[k]:
        name = (name, " (", number(project, project.named[network.nodes[k]].duration), ")")
    if not schedule:
        return drawn.Node(k, [name])
    earliest, latest = schedule.earliest[k], schedule.latest[k]
    times = (number(project, earliest), " | ", number(project, latest))
    return drawn.Node(k, [name, times], "critical" if earliest == latest else "box")


def _arc(project: Project, network: Network, arrow: Arrow, schedule: Schedule | None) -> drawn.Arc:
    critical = schedule is not None and schedule.is_critical(arrow)
    if arrow in network.dummies:
        role: Role = "best" if critical else "dummy"
        return drawn.Arc(arrow.tail, arrow.head, (DUMMY(), " ", arrow_name(network, arrow)), role)
    length = number(project, arrow.length)
    label: Text = length if network.on_nodes else (arrow_name(network, arrow), " (", length, ")")
    return drawn.Arc(arrow.tail, arrow.head, label, "critical" if critical else "edge")


def _bar(lane: int, start: Q, end: Q, role: Role) -> Polygon:
    half = 0.18 if role == "float" else 0.32
    left, right, low, high = float(start), float(end), -lane - half, -lane + half
    return Polygon([(left, low), (right, low), (right, high), (left, high)], role)


def gantt_chart(schedule: Schedule) -> Figure | None:
    """Each activity from its earliest start, with its total float behind it."""
    lanes = len(schedule.times)
    if lanes > MOST_BARS or not Q(1, _DRAWABLE) < schedule.duration < _DRAWABLE:
        return None
    end, bottom = float(schedule.duration), 0.4 - lanes
    shapes: list[Shape] = [Stroke([(0, -k), (end, -k)], "level") for k in range(lanes)]
    for lane, times in enumerate(schedule.times.values()):
        if not times.critical:
            shapes.append(_bar(lane, times.earliest_finish, times.latest_finish, "float"))
        role: Role = "critical" if times.critical else "bar"
        shapes.append(_bar(lane, times.earliest_start, times.earliest_finish, role))
    return Figure(
        shapes,
        Window(0, end, bottom, 0.6, 12.0, _LANE * (0.6 - bottom)),
        say.GANTT_CAPTION(),
        axes=(say.TIME(), ""),
        sketch=say.GANTT_KEY(),
        lanes=list(schedule.times),
    )
