"""Checks each point of the cost curve against the linear model, on the activities as read.

The model minimises Σ slope·(duration − d) while no chain of activities is longer than T. Weights
w ≥ 0 on chains are a solution of its dual: every such plan costs at least the sum over the
activities of the least of slope·(duration − d) + d·(their chains' weight), less T·Σw.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from tutor.core.errors import present, require
from tutor.core.numbers import ZERO, Q, total
from tutor.topics.projects.crashing.steps import CrashResult, CurvePoint
from tutor.topics.projects.ordering import in_order
from tutor.topics.projects.problem import Activity, Project

Predecessors = Mapping[Activity, Sequence[Activity]]  # each activity after its own


def _predecessors(project: Project) -> Predecessors:
    ending: dict[str, list[Activity]] = {}
    for a in project.activities:
        if a.events:
            ending.setdefault(a.events[1], []).append(a)
    before = {
        a: ending.get(a.events[0], []) if a.events else [project.named[p] for p in a.after]
        for a in project.activities
    }
    order = in_order(project.activities, ((p, a) for a in before for p in before[a]))
    return {a: before[a] for a in order}


def _longest(before: Predecessors, durations: Mapping[Activity, Q]) -> Q:
    finish: dict[Activity, Q] = {}
    for a, earlier in before.items():
        finish[a] = max([ZERO, *(finish[p] for p in earlier)]) + durations[a]
    return max(finish.values())


def _check_chain(before: Predecessors, chain: Sequence[Activity]) -> None:
    require(all(p in before[a] for p, a in pairwise(chain)), "a chain has a gap")


def _check_plan(before: Predecessors, point: CurvePoint) -> None:
    d = point.durations
    require(all(a.shortest <= d[a] <= a.duration for a in before), "a duration is out of range")
    require(_longest(before, d) == point.duration, "a plan has another duration")
    cost = total(a.slope * (a.duration - d[a]) for a in before)
    require(cost == point.extra_cost, "a plan has another cost")


def _check_segment(before: Predecessors, longer: CurvePoint, shorter: CurvePoint) -> None:
    """One bound that both ends attain holds for the line between them too."""
    weight: dict[Activity, Q] = {}
    for amount, chain in shorter.flow:
        require(amount > 0, "a chain's weight is not positive")
        _check_chain(before, chain)
        for a in chain:
            weight[a] = weight.get(a, ZERO) + amount
    least = total(
        min(w * a.duration, w * a.shortest + a.slope * (a.duration - a.shortest))
        for a, w in weight.items()
    )
    rate = total(amount for amount, _ in shorter.flow)
    for point in (longer, shorter):
        require(least - rate * point.duration == point.extra_cost, "a cheaper plan may exist")


def verify(project: Project, result: CrashResult) -> None:
    before, deadline, curve = _predecessors(project), project.deadline, result.curve
    normal = _longest(before, {a: a.duration for a in before})
    shortest = _longest(before, {a: a.shortest for a in before})
    require(curve[0][:2] == (normal, ZERO), "the curve does not begin with the normal plan")
    for point in curve:
        _check_plan(before, point)
    for longer, shorter in pairwise(curve):
        _check_segment(before, longer, shorter)
    missed = deadline is not None and deadline < shortest
    wanted = shortest if deadline is None else min(normal, max(deadline, shortest))
    require(curve[-1].duration == wanted, "the curve ends at another duration")
    answer = ("infeasible", None) if missed else ("optimal", wanted)
    require((result.status, result.objective) == answer, "the answer is not the curve's end")
    if missed or deadline is None:
        chain = present(result.stuck, "the limiting path is missing")
        _check_chain(before, chain)
        require(total(a.shortest for a in chain) == shortest, "the limiting path is too short")
