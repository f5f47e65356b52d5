"""Checks every time and float against its definition, on the activities as they were read."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from math import erfc, isclose, sqrt

from tutor.core.errors import require
from tutor.core.numbers import ZERO, Q, total
from tutor.topics.projects.problem import Activity, Project
from tutor.topics.projects.steps import ProjectResult, Risk

Starts = Mapping[str, Q]


def _lag(before: Activity, after: Activity) -> Q:
    return after.lags.get(before.name, before.duration)


def _held_until(project: Project, starts: Starts) -> dict[str, Q]:
    """The first start of each activity that its predecessors allow, if they keep `starts`."""
    reached: defaultdict[str, Q] = defaultdict(lambda: ZERO)
    for a in project.activities:
        if a.events:
            reached[a.events[1]] = max(reached[a.events[1]], starts[a.name] + a.duration)
    return {
        a.name: reached[a.events[0]]
        if a.events
        else max([ZERO, *(starts[p] + _lag(project.named[p], a) for p in a.after)])
        for a in project.activities
    }


def _due_by(project: Project, starts: Starts, end: Q) -> dict[str, Q]:
    """The last start of each activity that lets its successors keep `starts`, and the end too."""
    due = {a.name: end - a.duration for a in project.activities}
    left: dict[str, Q] = {}
    for a in project.activities:
        for p in a.after:
            due[p] = min(due[p], starts[a.name] - _lag(project.named[p], a))
        if a.events:
            left[a.events[0]] = min(left.get(a.events[0], end), starts[a.name])
    return {
        a.name: left.get(a.events[1], end) - a.duration if a.events else due[a.name]
        for a in project.activities
    }


def _past_dummies(project: Project, starts: Starts, limits: Callable[[Starts], Starts]) -> Starts:
    """What takes no time keeps no start of its own, but gives way as far as it can."""
    while True:
        found = limits(starts)
        moved = {a.name: (starts if a.duration else found)[a.name] for a in project.activities}
        if moved == starts:
            return found
        starts = moved


def _lags_along(path: Sequence[Activity]) -> Iterator[Q]:
    for before, after in pairwise(path):
        meet = before.events and after.events and before.events[1] == after.events[0]
        require(bool(meet) or before.name in after.after, "a critical path has a gap")
        yield _lag(before, after)
    yield path[-1].duration


def verify(project: Project, result: ProjectResult) -> None:
    times = result.schedule.times
    earliest = {name: t.earliest_start for name, t in times.items()}
    latest = {name: t.latest_start for name, t in times.items()}
    end = max(earliest[a.name] + a.duration for a in project.activities)
    require(result.objective == end, "the duration is not the last finish")
    require(earliest == _held_until(project, earliest), "an earliest start is wrong")
    require(latest == _due_by(project, latest, end), "a latest start is wrong")
    harmless = _past_dummies(project, earliest, lambda starts: _due_by(project, starts, end))
    unhindered = _past_dummies(project, latest, lambda starts: _held_until(project, starts))
    for name, t in times.items():
        require(t.free_float == harmless[name] - earliest[name], "a free float is wrong")
        independent = max(ZERO, harmless[name] - unhindered[name])
        require(t.independent_float == independent, "an independent float is wrong")
    require(bool(result.paths), "there is no critical path")
    for path in [*result.paths, *([result.risk.path] if result.risk else [])]:
        require(total(_lags_along(path)) == end, "a critical path is not as long as the project")
    if result.risk and result.risk.confidence is not None:
        _check_date(result.risk, result.risk.confidence, end)


def _check_date(risk: Risk, confidence: Q, end: Q) -> None:
    """Goes the other way, from z to its probability."""
    z, date = risk.quantile or 0.0, risk.date or 0.0
    sigma = sqrt(float(total(activity.variance for activity in risk.path)))
    likely = isclose(erfc(-z / sqrt(2)) / 2, float(confidence))
    require(likely and isclose(date, float(end) + z * sigma), "the date has another probability")
