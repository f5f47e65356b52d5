"""A project's times and floats, each from the student's own numbers before it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter
from itertools import pairwise

from tutor.core.numbers import ZERO, Q
from tutor.document.text import Text
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import MOST_CELLS, Copy, Paper
from tutor.topics.projects.messages import form as say
from tutor.topics.projects.messages.working import TIME_HEADS
from tutor.topics.projects.problem import Activity
from tutor.topics.projects.schedule import Schedule
from tutor.topics.projects.steps import TIMES

ES, EF, LS, LF, TF, FF, IF = range(7)


class OwnSchedule:
    """The student's numbers, by column and activity. Where none is written, it is worked out."""

    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.activities = activities = schedule.project.named
        self.durations = {name: a.duration for name, a in activities.items()}
        self.variances = {name: a.variance for name, a in activities.items()}
        self.times: list[dict[str, Q]] = [{} for _ in TIME_HEADS]
        self.end = schedule.duration
        self.before = {name: _predecessors(a, activities) for name, a in activities.items()}
        self.after: dict[str, list[str]] = {name: [] for name in activities}
        for name, predecessors in self.before.items():
            for other in predecessors:
                self.after[other].append(name)

    @property
    def critical(self) -> list[str]:
        floats = self.times[TF] or {n: t.total_float for n, t in self.schedule.times.items()}
        return [name for name, value in floats.items() if value <= 0]

    @property
    def differs(self) -> bool:
        """Whether a slip has changed which activities are critical."""
        return self.critical != [name for name, t in self.schedule.times.items() if t.critical]

    def is_critical(self, path: Sequence[str]) -> bool:
        linked = all(a in self.before[b] for a, b in pairwise(path))
        return linked and set(path) <= set(self.critical)

    def start_after(self, other: str, name: str, start: int, finish: int) -> Q:
        """When `other` lets `name` start, by its start and its lag or else by its finish."""
        lag = self.activities[name].lags.get(other)
        return self.times[finish][other] if lag is None else self.times[start][other] + lag

    def finish_for(self, name: str, other: str, start: int) -> Q:
        """When `name` must finish for `other` to start at its time in that column."""
        lag = self.activities[other].lags.get(name)
        return self.times[start][other] - (ZERO if lag is None else lag - self.durations[name])


def _predecessors(activity: Activity, activities: Mapping[str, Activity]) -> Sequence[str]:
    if not activity.events:
        return activity.after
    return [n for n, a in activities.items() if a.events and a.events[1] == activity.events[0]]


def ask_times(paper: Paper, schedule: Schedule) -> OwnSchedule:
    own, names = OwnSchedule(schedule), list(schedule.times)
    if len(names) * len(TIME_HEADS) > MOST_CELLS:
        return own
    if schedule.project.has_estimates:
        _ask_estimates(paper, own)
    paper.step(say.FORWARD())
    paper.help(say.HEADS_HELP())
    heads = [head() for head in TIME_HEADS]
    table = paper.table(Entry(say.TABLE(), "table", names, heads, say.ACTIVITY()))
    marker = _Marker(own, table, {name: i for i, name in enumerate(names)})
    order = list(TopologicalSorter(own.before).static_order())
    for name in order:
        marker.forward(name)
    own.end = max(own.times[EF].values())
    paper.step(say.BACKWARD())
    for name in reversed(order):
        marker.backward(name)
    paper.step(say.FLOATS())
    for name in names:
        marker.floats(name)
    return own


def _ask_estimates(paper: Paper, own: OwnSchedule) -> None:
    paper.step(say.ESTIMATES())
    heads = [say.EXPECTED(), say.OWN_VARIANCE()]
    table = paper.table(
        Entry(say.ESTIMATES(), "table", list(own.activities), heads, say.ACTIVITY())
    )
    for i, (name, activity) in enumerate(own.activities.items()):
        a, m, b = activity.estimates or [activity.duration] * 3
        own.durations[name] = table[i, 0].number(activity.duration, how=say.MEAN(a=a, m=m, b=b))
        own.variances[name] = table[i, 1].number(activity.variance, how=say.SPREAD(a=a, b=b))


@dataclass(frozen=True)
class _Marker:
    own: OwnSchedule
    table: Copy
    rows: Mapping[str, int]

    def _cell(self, name: str, column: int, follows: Sequence[Q], how: Text) -> Q:
        true = getattr(self.own.schedule.times[name], TIMES[column])
        value = self.table[self.rows[name], column].number(
            true, follows, how, optional=column == IF
        )
        self.own.times[column][name] = value
        return value

    def forward(self, name: str) -> None:
        own = self.own
        starts = [own.start_after(other, name, ES, EF) for other in own.before[name]]
        how = say.LARGEST(values=starts) if starts else say.AT_START()
        start = self._cell(name, ES, [max([ZERO, *starts])], how)
        duration = own.durations[name]
        self._cell(name, EF, [start + duration], say.PLUS(start=start, duration=duration))

    def backward(self, name: str) -> None:
        own = self.own
        finishes = [own.finish_for(name, other, LS) for other in own.after[name]]
        how = say.SMALLEST(values=finishes) if finishes else say.AT_END()
        finish = self._cell(name, LF, [min([own.end, *finishes])], how)
        duration = own.durations[name]
        self._cell(name, LS, [finish - duration], say.MINUS(finish=finish, duration=duration))

    def floats(self, name: str) -> None:
        own = self.own
        es, ef, ls, lf = (own.times[column][name] for column in (ES, EF, LS, LF))
        self._cell(name, TF, [ls - es, lf - ef], say.TOTAL(late=ls, early=es))
        needed = min([own.end, *(own.finish_for(name, other, ES) for other in own.after[name])])
        duration = own.durations[name]
        self._cell(
            name, FF, [needed - ef, needed - es - duration], say.FREE(needed=needed, finish=ef)
        )
        ready = max([ZERO, *(own.start_after(other, name, LS, LF) for other in own.before[name])])
        left = needed - ready - duration
        how = say.INDEPENDENT(needed=needed, ready=ready, duration=duration)
        self._cell(name, IF, [max(ZERO, left), left], how)
