"""Crashing, by cheapest cuts through the critical paths.

An activity's slope is the cost of one unit less of its time. A cut parts the events into those
with the start and those with the end. Shortening the critical activities that cross it forwards,
and lengthening the shortened ones that cross it backwards, saves time at the sum of the first
slopes less that of the others. The cheapest cut is found by a maximum flow with the slopes as
bounds, and is used until an activity reaches a limit, another path becomes critical, or the
deadline is met. Of equally cheap cuts, that nearest the start is taken. See Phillips and Dessouky,
Solving the Project Time/Cost Tradeoff Problem Using the Minimal Cut Concept (1977).
"""

from collections.abc import Mapping, Sequence

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.topics.projects.crashing.plan import Cut, Plan
from tutor.topics.projects.crashing.steps import (
    CrashResult,
    CurvePoint,
    Reached,
    Shortening,
    Slopes,
    WhichCut,
)
from tutor.topics.projects.messages import faults as say
from tutor.topics.projects.methods import method_for
from tutor.topics.projects.networks import Arrow, arrow_network
from tutor.topics.projects.options import CrashOptions
from tutor.topics.projects.problem import Activity, Project
from tutor.topics.projects.steps import Expected, Statement

Flow = dict[Arrow, Q]
Move = tuple[Arrow, int]  # 1 along the arrow, −1 against it


def crash(project: Project, options: CrashOptions, budget: Budget) -> Working[CrashResult]:
    method_for(project, "crashing")
    if not project.has_crash_data:
        raise project.cost_fault or InputError(say.NO_CRASH_DATA())
    yield Statement(project)
    if project.has_estimates:
        yield Expected(project)
    yield Slopes(project)
    network = arrow_network(project, budget)
    plan = Plan(project, network, {a: a.duration for a in project.activities})
    curve = [CurvePoint(plan.duration, ZERO, plan.durations)]
    flow, stuck, step = dict.fromkeys(network.arrows, ZERO), None, None
    while _is_too_long(plan):
        stuck = plan.path_along([a for a in plan.critical if not plan.can_shorten(a)])
        if stuck is not None:
            break
        budget.spend()
        choice = WhichCut(len(curve), plan, _cheapest_cut(plan, flow))
        step = _shorten(len(curve), plan, choice.cut((yield choice)))
        yield step
        plan = step.after
        curve.append(CurvePoint(plan.duration, plan.extra_cost, plan.durations, _paths(plan, flow)))
    yield Reached(plan, stuck)
    missed = project.deadline is not None and stuck is not None
    return CrashResult(
        kind=project.kind,
        method="crashing",
        status="infeasible" if missed else "optimal",
        objective=None if missed else plan.duration,
        plan=plan,
        curve=curve,
        stuck=stuck,
        last_step=step,
        picture=options.picture,
    )


def _is_too_long(plan: Plan) -> bool:
    return plan.project.deadline is None or plan.duration > plan.project.deadline


def _room(plan: Plan, flow: Flow, move: Move) -> Q | None:
    """The slope is an upper bound while an arrow can be shortened, and a lower one once it is."""
    arrow, sign = move
    slope = arrow.activity.slope if arrow.activity else ZERO
    if sign < 0:
        return flow[arrow] - slope if plan.is_shortened(arrow) else flow[arrow]
    return slope - flow[arrow] if plan.can_shorten(arrow) else None


def _cheapest_cut(plan: Plan, flow: Flow) -> Cut:
    """Raises the `flow` to a maximum. That of the step before keeps the new bounds."""
    moves: dict[int, list[tuple[int, Move]]] = {}
    for arrow in plan.critical:
        moves.setdefault(arrow.tail, []).append((arrow.head, (arrow, 1)))
        moves.setdefault(arrow.head, []).append((arrow.tail, (arrow, -1)))
    while plan.network.end in (reached := _search(plan, flow, moves)):
        path = reached[plan.network.end]
        amount = min(room for move in path if (room := _room(plan, flow, move)) is not None)
        for arrow, sign in path:
            flow[arrow] += sign * amount
    cut = plan.cut_behind(reached)
    assert cut
    return cut


def _search(
    plan: Plan, flow: Flow, moves: Mapping[int, Sequence[tuple[int, Move]]]
) -> dict[int, list[Move]]:
    """A shortest way with room from the start to each event that has one."""
    reached: dict[int, list[Move]] = {0: []}
    waiting = [0]
    for node in waiting:
        for other, move in moves[node]:
            if other not in reached and _room(plan, flow, move) != 0:
                reached[other] = [*reached[node], move]
                waiting.append(other)
    return reached


def _shorten(number: int, plan: Plan, cut: Cut) -> Shortening:
    """The amount is lowered until no other path stays longer than the shortened ones."""
    deadline, rival = plan.project.deadline, None
    amount = min(
        [
            *(plan.durations[a] - a.shortest for a in cut.shortened),
            *(a.duration - plan.durations[a] for a in cut.lengthened),
            *([] if deadline is None else [plan.duration - deadline]),
        ]
    )
    while (after := plan.after(cut, amount)).duration > plan.duration - amount:
        rival = after.path_along(after.critical) or []
        gap = plan.duration - plan.length_of(rival)
        amount = gap / (1 - cut.shortens(rival))
    return Shortening(number, plan, cut, amount, rival, after)


def _paths(plan: Plan, flow: Flow) -> list[tuple[Q, list[Activity]]]:
    """The flow as amounts on paths from the start to the end."""
    left = {arrow: amount for arrow, amount in flow.items() if amount}
    paths, leaving = [], plan.network.leaving
    while left:
        arrows, node = [], 0
        while node != plan.network.end:
            arrows.append(next(arrow for arrow in leaving[node] if arrow in left))
            node = arrows[-1].head
        amount = min(left[arrow] for arrow in arrows)
        for arrow in arrows:
            left[arrow] -= amount
            if not left[arrow]:
                del left[arrow]
        paths.append((amount, [arrow.activity for arrow in arrows if arrow.activity]))
    return paths
