"""What follows from the two passes: the times and floats of activities, and the critical paths."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.numbers import ZERO, Q
from tutor.topics.projects.networks import Arrow, Network
from tutor.topics.projects.problem import Activity, Project


@dataclass(frozen=True)
class Times:
    """An activity's times.

    It delays no successor if it ends by `needed`, and no predecessor can hold it up beyond `ready`.
    """

    activity: Activity
    earliest_start: Q
    latest_finish: Q
    needed: Q
    ready: Q

    @property
    def earliest_finish(self) -> Q:
        return self.earliest_start + self.activity.duration

    @property
    def latest_start(self) -> Q:
        return self.latest_finish - self.activity.duration

    @property
    def total_float(self) -> Q:
        return self.latest_start - self.earliest_start

    @property
    def free_float(self) -> Q:
        return self.needed - self.earliest_finish

    @property
    def independent_float(self) -> Q:
        return max(ZERO, self.needed - self.ready - self.activity.duration)

    @property
    def critical(self) -> bool:
        return not self.total_float


@dataclass(frozen=True)
class Schedule:
    project: Project
    network: Network
    earliest: Sequence[Q]
    latest: Sequence[Q]

    @property
    def duration(self) -> Q:
        return self.earliest[-1]

    @property
    def slack(self) -> list[Q]:
        """Of each event."""
        return [late - early for early, late in zip(self.earliest, self.latest, strict=True)]

    def is_critical(self, arrow: Arrow) -> bool:
        return self.earliest[arrow.tail] + arrow.length == self.latest[arrow.head]

    @cached_property
    def times(self) -> Mapping[str, Times]:
        found = self._on_nodes() if self.network.on_nodes else self._on_arrows()
        by_name = {times.activity.name: times for times in found}
        return {name: by_name[name] for name in self.project.named}

    def _on_arrows(self) -> Iterator[Times]:
        """The floats look through the dummies, drawn by the method or typed with the duration 0."""
        network, needed, ready = self.network, list(self.earliest), list(self.latest)
        for i in reversed(range(network.end)):
            needed[i] = min(needed[i if a.length else a.head] for a in network.leaving[i])
        for j in range(1, network.end + 1):
            ready[j] = max(ready[j if a.length else a.tail] for a in network.entering[j])
        for a in network.arrows:
            if a.activity:
                start, finish = self.earliest[a.tail], self.latest[a.head]
                yield Times(a.activity, start, finish, needed[a.head], ready[a.tail])

    def _on_nodes(self) -> Iterator[Times]:
        network, earliest, latest = self.network, self.earliest, self.latest
        inner = range(1, network.end)
        dummies = {k for k in inner if not self.project.named[network.nodes[k]].duration}
        start_by: dict[int, Q] = {}
        ready: dict[int, Q] = {}
        for k in reversed(inner):
            start_by[k] = min(
                (start_by if a.head in dummies else earliest)[a.head] - a.length
                for a in network.leaving[k]
            )
        for k in inner:
            ready[k] = max(
                (ready if a.tail in dummies else latest)[a.tail] + a.length
                for a in network.entering[k]
            )
            activity = self.project.named[network.nodes[k]]
            finish, needed = latest[k] + activity.duration, start_by[k] + activity.duration
            yield Times(activity, earliest[k], finish, needed, ready[k])

    @cached_property
    def _onward(self) -> Mapping[int, Sequence[Arrow | None]]:
        """The critical activities that may follow at a node, across dummies. None is the end."""
        network = self.network
        rank = {activity: k for k, activity in enumerate(self.project.activities)}
        onward: dict[int, Sequence[Arrow | None]] = {network.end: [None]}
        for node in reversed(range(network.end)):
            found: set[Arrow | None] = set()
            for arrow in filter(self.is_critical, network.leaving[node]):
                found.update([arrow] if arrow.activity else onward[arrow.head])
            if found:
                onward[node] = sorted(
                    found, key=lambda a: rank[a.activity] if a and a.activity else -1
                )
        return onward

    @cached_property
    def path_count(self) -> int:
        count: dict[int, int] = {}
        for node, arrows in self._onward.items():
            count[node] = sum(count[a.head] if a else 1 for a in arrows)
        return count[0]

    def paths(self) -> Iterator[list[Activity]]:
        """One at a time, in the order of the file: there may be exponentially many."""
        path: list[Activity] = []
        pending = [list(self._onward[0])[::-1]]
        while pending:
            del path[len(pending) - 1 :]
            if not pending[-1]:
                pending.pop()
            elif (arrow := pending[-1].pop()) and arrow.activity:
                path.append(arrow.activity)
                pending.append(list(self._onward[arrow.head])[::-1])
            else:
                yield list(path)

    def most_uncertain_path(self) -> list[Activity]:
        """The critical path with the largest variance."""
        rest: dict[int, Q] = {}

        def variance(arrow: Arrow | None) -> Q:
            return arrow.activity.variance + rest[arrow.head] if arrow and arrow.activity else ZERO

        for node, arrows in self._onward.items():
            rest[node] = max(map(variance, arrows))
        path, node = [], 0
        while (arrow := max(self._onward[node], key=variance)) and arrow.activity:
            path.append(arrow.activity)
            node = arrow.head
        return path
