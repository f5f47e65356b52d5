"""CPM, PERT and MPM: the same two passes, over the network that the method draws.

Forwards, a node's earliest time is the largest of time + length over the arrows that enter it.
Backwards, its latest time is the least of time − length over those that leave it. Activities
without float are critical, and paths that tie are all critical. PERT takes the mean (a + 4m + b)/6
and the variance ((b − a)/6)² of three estimates. See Winston, Operations Research: Applications
and Algorithms, on network models.
"""

from collections.abc import Iterable
from itertools import islice

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Result
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.networks import Network, arrow_network, node_network
from tutor.topics.projects.options import ProjectOptions
from tutor.topics.projects.problem import Project
from tutor.topics.projects.schedule import Schedule
from tutor.topics.projects.steps import (
    MOST_PATHS,
    Critical,
    Deciding,
    EventSlack,
    Expected,
    Fault,
    Floats,
    Pass,
    ProjectResult,
    Risk,
    Statement,
    Structure,
)

_LONGEST_DATED = 10**100  # a date is a float


def usual_method(project: Project) -> str:
    if project.has_lags:
        return "mpm"
    return "pert" if project.has_estimates else "cpm"


def method_for(project: Project, wanted: str) -> str:
    if wanted != "mpm" and project.has_lags:
        raise InputError(say.LAGS_NEED_MPM(method=wanted))
    if wanted == "mpm" and project.has_events:
        raise InputError(say.MPM_NEEDS_PREDECESSORS())
    return wanted


def plan(project: Project, options: ProjectOptions, budget: Budget) -> Working[Result]:
    method = method_for(project, options.method)
    picture, confidence = options.picture, options.confidence
    if confidence is not None and any(a.duration > _LONGEST_DATED for a in project.activities):
        raise InputError(say.TOO_LONG_FOR_DATE())
    yield Statement(project)
    if project.has_estimates:
        yield Expected(project)
    network = node_network(project) if method == "mpm" else arrow_network(project, budget)
    yield Structure(project, network)
    earliest = yield from _pass(project, network, False, ZERO, budget)
    latest = yield from _pass(project, network, True, earliest[-1], budget)
    schedule = Schedule(project, network, earliest, latest)
    if method == "pert":
        yield EventSlack(schedule)
    yield from _trace(schedule)
    yield Floats(schedule)
    risk = Risk(schedule, schedule.most_uncertain_path(), confidence) if method == "pert" else None
    if risk:
        yield risk
    return ProjectResult(
        kind=project.kind,
        method=method,
        status="optimal",
        objective=schedule.duration,
        schedule=schedule,
        paths=list(islice(schedule.paths(), MOST_PATHS)),
        risk=risk,
        picture=picture,
    )


def _pass(
    project: Project, network: Network, backward: bool, first: Q, budget: Budget
) -> Working[list[Q]]:
    nodes = range(network.end + 1)
    order: Iterable[int] = nodes[-2::-1] if backward else nodes[1:]
    times = {network.end if backward else 0: first}
    sweep = Pass(project, network, backward, times)
    for node in order:
        budget.spend()
        time, arrows = sweep.best(node), sweep.arrows(node)
        if len(arrows) > 1:
            right = [arrow for arrow in arrows if sweep.through(arrow) == time]
            fault = Fault.TOO_LATE if backward else Fault.TOO_EARLY
            yield Deciding(network, node, arrows, right, fault, sweep)
        times[node] = time
    yield sweep
    return [times[node] for node in nodes]


def _trace(schedule: Schedule) -> Working[None]:
    """Follow one critical path from the start."""
    network, node = schedule.network, 0
    while node != network.end:
        arrows = network.leaving[node]
        right = list(filter(schedule.is_critical, arrows))
        choice = Critical(network, node, arrows, right, Fault.HAS_FLOAT, schedule)
        node = (choice.arrow((yield choice)) if len(right) < len(arrows) else right[0]).head
