"""The two networks of a project: activities on arrows (CPM, PERT) or on nodes (MPM)."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.files.order import natural
from tutor.topics.projects.ordering import in_order
from tutor.topics.projects.problem import Activity, Project

Group = frozenset[str]  # an event, known by the activities that it waits for directly


@dataclass(frozen=True, eq=False)
class Arrow:
    """On nodes, `activity` is the one that the arrow leads to. Without one it is a dummy."""

    tail: int
    head: int
    length: Q
    activity: Activity | None = None


@dataclass(frozen=True)
class Network:
    """Arrows lead to higher indices. The first node is the start, and the last the end."""

    nodes: Sequence[str]
    arrows: Sequence[Arrow]
    on_nodes: bool = False

    @property
    def end(self) -> int:
        return len(self.nodes) - 1

    @cached_property
    def entering(self) -> Sequence[Sequence[Arrow]]:
        lists: list[list[Arrow]] = [[] for _ in self.nodes]
        for arrow in self.arrows:
            lists[arrow.head].append(arrow)
        return lists

    @cached_property
    def leaving(self) -> Sequence[Sequence[Arrow]]:
        lists: list[list[Arrow]] = [[] for _ in self.nodes]
        for arrow in self.arrows:
            lists[arrow.tail].append(arrow)
        return lists

    @cached_property
    def dummies(self) -> Mapping[Arrow, int]:
        """Each dummy's number."""
        found = () if self.on_nodes else (a for a in self.arrows if not a.activity)
        return {arrow: k for k, arrow in enumerate(found, 1)}

    @cached_property
    def names_like_dummies(self) -> bool:
        """Whether an activity could be mistaken for a dummy, which is d1 or in German S1."""
        return any(re.fullmatch("[dS][0-9]+", a.activity.name) for a in self.arrows if a.activity)


def _sorted(project: Project) -> list[Activity]:
    arcs = ((p, a.name) for a in project.activities for p in a.after)
    return [project.named[name] for name in in_order(list(project.named), arcs)]


def node_network(project: Project) -> Network:
    """The start and the end are joined to an activity only where no other arrow says more."""
    order = _sorted(project)
    index = {activity.name: k for k, activity in enumerate(order, 1)}
    arrows, covered = [], set()
    for activity in project.activities:
        lags = {p: activity.lags.get(p, project.named[p].duration) for p in activity.after}
        if all(lag < 0 for lag in lags.values()):
            arrows.append(Arrow(0, index[activity.name], ZERO, activity))
        for name, lag in lags.items():
            arrows.append(Arrow(index[name], index[activity.name], lag, activity))
            duration = project.named[name].duration
            if lag >= duration or lag + activity.duration > duration:
                covered.add(name)
    last = (activity for activity in project.activities if activity.name not in covered)
    arrows += [Arrow(index[a.name], len(order) + 1, a.duration) for a in last]
    return Network(["", *index, ""], arrows, on_nodes=True)


def arrow_network(project: Project, budget: Budget) -> Network:
    return _as_given(project) if project.has_events else _constructed(project, budget)


def _as_given(project: Project) -> Network:
    pairs = [a.events for a in project.activities if a.events]
    events = in_order(sorted({e: None for pair in pairs for e in pair}, key=natural), pairs)
    index = {event: k for k, event in enumerate(events)}
    arrows = zip(pairs, project.activities, strict=True)
    return Network(events, [Arrow(index[i], index[j], a.duration, a) for (i, j), a in arrows])


def _direct_predecessors(project: Project) -> dict[str, Group]:
    """Without those that another predecessor waits for anyway. Sets are bits, for speed."""
    bit = {name: 1 << k for k, name in enumerate(project.named)}
    earlier: dict[str, int] = {}
    direct = {}
    for activity in _sorted(project):
        implied = listed = 0
        for name in activity.after:
            implied |= earlier[name]
            listed |= bit[name]
        earlier[activity.name] = implied | listed
        direct[activity.name] = frozenset(p for p in activity.after if not implied & bit[p])
    return {name: direct[name] for name in project.named}


def _constructed(project: Project, budget: Budget) -> Network:
    """Activities with the same predecessors share their first event (rule 3).

    An activity ends in the event of all that its successors have in common (rule 2).
    """
    tails = _direct_predecessors(project)
    end = frozenset(tails).difference(*tails.values())
    heads: dict[str, Group] = {}
    for group in {*tails.values(), end}:
        budget.check_time()
        for name in group:
            heads[name] = heads[name] & group if name in heads else group
    groups = list(dict.fromkeys(g for name in tails for g in (tails[name], heads[name])))
    links: list[tuple[object, object, Activity | None]] = []
    taken = set()
    for activity in project.activities:
        pair = tails[activity.name], heads[activity.name]
        if pair in taken:  # rule 4: two arrows may not share both events
            links += [(pair[0], activity, activity), (activity, pair[1], None)]
        else:
            links.append((*pair, activity))
        taken.add(pair)
    links += [(tail, head, None) for tail, head in _dummies(groups, heads, budget)]
    events = list(dict.fromkeys(event for link in links for event in link[:2]))
    index = {e: k for k, e in enumerate(in_order(events, (link[:2] for link in links)))}
    arrows = [Arrow(index[i], index[j], a.duration if a else ZERO, a) for i, j, a in links]
    arrows.sort(key=lambda a: (0, 0, 0) if a.activity else (1, a.tail, a.head))
    return Network([str(k + 1) for k in range(len(index))], arrows)


def _dummies(
    groups: Sequence[Group], heads: Mapping[str, Group], budget: Budget
) -> Iterator[tuple[Group, Group]]:
    """Rule 5: an event fetches what does not end in it from smaller events, the largest first."""
    # A group can only lie within another if its rarest member does.
    counts = Counter(name for group in groups for name in group)
    filed: dict[str, list[int]] = {}
    for k, group in enumerate(groups):
        if group:
            filed.setdefault(min(group, key=counts.__getitem__), []).append(k)
    for group in groups:
        budget.check_time()
        missing = {name for name in group if heads[name] != group}
        parts = [k for name in missing for k in filed.get(name, ()) if groups[k] < group]
        for k in sorted(parts, key=lambda k: (-len(groups[k]), k)):
            if not missing.isdisjoint(groups[k]):
                missing -= groups[k]
                yield groups[k], group
