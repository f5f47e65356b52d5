"""A project with some activities shortened, and the cuts through its critical paths."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from tutor.core.numbers import ZERO, Q, total
from tutor.topics.projects.networks import Arrow, Network
from tutor.topics.projects.problem import Activity, Project
from tutor.topics.projects.schedule import Schedule

_MOST_EVENTS = 10  # between start and end on critical paths, for all cuts to be listed
_MOST_PATHS = 12


@dataclass(frozen=True)
class Cut:
    """Critical activities that cross it forwards are shortened, and backwards lengthened again."""

    shortened: Sequence[Activity]
    lengthened: Sequence[Activity]

    @property
    def rate(self) -> Q:
        """The cost of one unit of the project's time."""
        return total(a.slope for a in self.shortened) - total(a.slope for a in self.lengthened)

    @property
    def name(self) -> str:
        return "+".join(activity.name for activity in self.shortened)

    def shortens(self, path: Sequence[Activity]) -> int:
        """By how many units the path gets shorter for each that the project does."""
        return len(set(self.shortened) & set(path)) - len(set(self.lengthened) & set(path))

    def outdoes(self, other: "Cut") -> bool:
        """Whether the other only shortens more, without being cheaper."""
        return set(self.shortened) < set(other.shortened) and self.rate <= other.rate


@dataclass(frozen=True, eq=False)
class Plan:
    project: Project
    network: Network
    durations: Mapping[Activity, Q]

    def length(self, arrow: Arrow) -> Q:
        return self.durations[arrow.activity] if arrow.activity else ZERO

    def length_of(self, path: Sequence[Activity]) -> Q:
        return total(self.durations[activity] for activity in path)

    @cached_property
    def earliest(self) -> Sequence[Q]:
        times = [ZERO]
        for arrows in self.network.entering[1:]:
            times.append(max(times[arrow.tail] + self.length(arrow) for arrow in arrows))
        return times

    @cached_property
    def latest(self) -> Sequence[Q]:
        times = list(self.earliest)
        for node in reversed(range(self.network.end)):
            times[node] = min(times[a.head] - self.length(a) for a in self.network.leaving[node])
        return times

    @property
    def duration(self) -> Q:
        return self.earliest[-1]

    @cached_property
    def critical(self) -> Sequence[Arrow]:
        early, late = self.earliest, self.latest
        return [a for a in self.network.arrows if early[a.tail] + self.length(a) == late[a.head]]

    def extra_cost_of(self, activity: Activity) -> Q:
        return activity.slope * (activity.duration - self.durations[activity])

    @cached_property
    def extra_cost(self) -> Q:
        return total(map(self.extra_cost_of, self.project.activities))

    def can_shorten(self, arrow: Arrow) -> bool:
        return arrow.activity is not None and self.length(arrow) > arrow.activity.shortest

    def is_shortened(self, arrow: Arrow) -> bool:
        return self.length(arrow) < arrow.length

    def after(self, cut: Cut, amount: Q) -> "Plan":
        shorter = {a: self.durations[a] - amount for a in cut.shortened}
        longer = {a: self.durations[a] + amount for a in cut.lengthened}
        return replace(self, durations={**self.durations, **shorter, **longer})

    def path_along(self, arrows: Sequence[Arrow]) -> list[Activity] | None:
        """The activities of a path from the start to the end that uses only these arrows."""
        last: dict[int, Arrow] = {}
        for arrow in sorted(arrows, key=lambda arrow: arrow.tail):
            if arrow.tail == 0 or arrow.tail in last:
                last.setdefault(arrow.head, arrow)
        if self.network.end not in last:
            return None
        path = [last[self.network.end]]
        while path[-1].tail:
            path.append(last[path[-1].tail])
        return [arrow.activity for arrow in reversed(path) if arrow.activity]

    def cut_behind(self, side: Collection[int]) -> Cut | None:
        """The cut between these events and the others; None if it cannot be shortened."""
        forward = [a for a in self.critical if a.tail in side and a.head not in side]
        if not all(map(self.can_shorten, forward)):
            return None
        backward = [a for a in self.critical if a.head in side and a.tail not in side]
        return Cut(
            [a.activity for a in forward if a.activity],
            [a.activity for a in backward if a.activity and self.is_shortened(a)],
        )

    @cached_property
    def _inner_events(self) -> Sequence[int]:
        return sorted({arrow.tail for arrow in self.critical} - {0})

    @property
    def lists_all_cuts(self) -> bool:
        return len(self._inner_events) <= _MOST_EVENTS

    def _sides(self) -> Iterator[set[int]]:
        """In a large network, only those that end at some event in the order of their numbers."""
        events = self._inner_events
        for count in range(len(events) + 1):
            chosen = combinations(events, count) if self.lists_all_cuts else [events[:count]]
            yield from ({0, *side} for side in chosen)

    def cuts(self, best: Cut) -> list[Cut]:
        """The cuts worth comparing with the `best`, from the start towards the end."""
        found: dict[str, Cut] = {}
        for cut in filter(None, map(self.cut_behind, self._sides())):
            if cut.name not in found or cut.rate < found[cut.name].rate:
                found[cut.name] = cut
        cuts = (found | {best.name: best}).values()
        return [cut for cut in cuts if cut is best or not any(c.outdoes(cut) for c in cuts)]

    @cached_property
    def schedule(self) -> Schedule:
        """The times and floats of the project with these durations."""
        new = {a: replace(a, duration=self.durations[a]) for a in self.project.activities}
        arrows = [
            Arrow(a.tail, a.head, self.length(a), new[a.activity] if a.activity else None)
            for a in self.network.arrows
        ]
        project = replace(self.project, activities=list(new.values()))
        return Schedule(project, Network(self.network.nodes, arrows), self.earliest, self.latest)


def all_paths(network: Network) -> list[tuple[Activity, ...]] | None:
    """The paths from the start to the end, unless they are too many to list."""
    onward: dict[int, list[tuple[Activity, ...]]] = {network.end: [()]}
    for node in reversed(range(network.end)):
        paths = (
            (arrow.activity, *rest) if arrow.activity else rest
            for arrow in network.leaving[node]
            for rest in onward[arrow.head]
        )
        onward[node] = list(dict.fromkeys(paths))
        if len(onward[node]) > _MOST_PATHS:
            return None
    return onward[0]
