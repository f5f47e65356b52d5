"""A project as it is read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, NamedTuple

from tutor.core.errors import InputError, Notice
from tutor.core.numbers import ZERO, Q, total

MAX_ACTIVITIES = 20_000


class Estimates(NamedTuple):
    optimistic: Q
    likely: Q
    pessimistic: Q


class Crash(NamedTuple):
    """An activity's least duration, and its whole cost then."""

    duration: Q
    cost: Q


@dataclass(frozen=True, eq=False)
class Activity:
    """It has predecessors in `after`, or the two `events` of its arrow.

    With `estimates`, `duration` is the expected one. A predecessor without an entry in `lags`
    must have ended.
    """

    name: str
    duration: Q
    after: Sequence[str] = ()
    events: tuple[str, str] | None = None
    lags: Mapping[str, Q] = field(default_factory=dict)
    estimates: Estimates | None = None
    cost: Q = ZERO
    crash: Crash | None = None

    @cached_property
    def shortest(self) -> Q:
        return self.crash.duration if self.crash else self.duration

    @cached_property
    def slope(self) -> Q:
        """What each unit of time saved costs."""
        if not self.crash or self.shortest == self.duration:
            return ZERO
        return (self.crash.cost - self.cost) / (self.duration - self.shortest)

    @property
    def variance(self) -> Q:
        if not self.estimates:
            return ZERO
        spread = (self.estimates.pessimistic - self.estimates.optimistic) / 6
        return spread * spread


@dataclass(frozen=True)
class Project:
    """It has no cycle. If it has events, just one is a start and one an end."""

    kind: ClassVar[str] = "project"
    activities: Sequence[Activity]
    deadline: Q | None = None
    warnings: Sequence[Notice] = ()
    decimals: bool = False
    cost_fault: InputError | None = None  # why a table's costs were left out

    @cached_property
    def named(self) -> Mapping[str, Activity]:
        return {activity.name: activity for activity in self.activities}

    @property
    def has_events(self) -> bool:
        return self.activities[0].events is not None

    @property
    def has_estimates(self) -> bool:
        return any(activity.estimates for activity in self.activities)

    @property
    def has_lags(self) -> bool:
        return any(activity.lags for activity in self.activities)

    @property
    def has_crash_data(self) -> bool:
        return any(activity.crash for activity in self.activities)

    @cached_property
    def normal_cost(self) -> Q:
        return total(activity.cost for activity in self.activities)
