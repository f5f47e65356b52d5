"""The decisions of the simplex method where a variable may also stop at its upper bound."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import Q
from tutor.topics.linear.bounded.bounds import bound_row, complemented
from tutor.topics.linear.simplex.choices import Entering, Fault, Leaving, smallest_ratio
from tutor.topics.linear.simplex.position import Pivot, Position, Trial
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Tableau


class Stop(Enum):
    """The three things that can stop the entering variable."""

    ZERO = "zero"  # a basic variable falls to 0
    UPPER = "upper"  # a basic variable rises to its upper bound
    OWN = "own-bound"  # it reaches its own upper bound


@dataclass(frozen=True)
class Limit:
    stop: Stop
    value: Q


def limits(tableau: Tableau, column: str) -> dict[str, Limit]:
    """How far `column` can grow, by the variable that stops it there."""
    found = {x: Limit(Stop.ZERO, ratio) for x, ratio in tableau.ratios(column).items()}
    for x, row in tableau.row_of.items():
        upper = tableau.columns[x].upper
        if upper is not None and row.size(column) < 0:
            found[x] = Limit(Stop.UPPER, (upper - row.rhs) / -row[column])
    if (own := tableau.columns[column].upper) is not None:
        found[column] = Limit(Stop.OWN, own)
    return found


def moved(position: Position, enter: str, leave: str) -> Position:
    """The position at which `leave` has stopped `enter`."""
    stop = limits(position.tableau, enter)[leave].stop
    if stop is Stop.ZERO:
        return position.after(Pivot(enter, leave))
    after = complemented(position, leave)
    if stop is Stop.OWN:
        return after
    return after.after(Pivot(enter, str(position.tableau.columns[leave].complement)))


@dataclass(frozen=True)
class BoundedTrial(Trial):
    """The variable that `pivot` has leaving may be the entering one, or stop at its bound."""


def _trial(position: Position, enter: Answer, leave: Answer) -> Trial | None:
    tableau = position.tableau
    if isinstance(enter, Ending) or isinstance(leave, Ending) or enter in tableau.row_of:
        return None
    return BoundedTrial(position, Pivot(enter, leave)) if leave in limits(tableau, enter) else None


def _complement_names(position: Position, candidate: str) -> list[str]:
    """A column may be called by either of its names, x or x′."""
    complement = position.tableau.columns[candidate].complement
    return [complement] if complement else []


@dataclass(frozen=True)
class BoundedEntering(Entering):
    def step_length(self, column: str) -> Q | None:
        found = limits(self.position.tableau, column).values()
        return min((limit.value for limit in found), default=None)

    def other_names(self, candidate: str) -> Sequence[str]:
        return [*super().other_names(candidate), *_complement_names(self.position, candidate)]

    def attempt(self, answer: Answer) -> Trial | None:
        if isinstance(answer, Ending):
            return None
        return _trial(self.position, answer, BoundedLeaving(self.position, answer).default)


@dataclass(frozen=True)
class BoundedLeaving(Leaving):
    """Which variable reaches a bound first. It may be the entering one itself."""

    @cached_property
    def limits(self) -> dict[str, Limit]:
        return limits(self.position.tableau, self.column)

    @cached_property
    def ratios(self) -> dict[str, Q]:
        return {name: limit.value for name, limit in self.limits.items()}

    @cached_property
    def tied(self) -> list[str]:
        return smallest_ratio(self.position, self.ratios)

    def limiting_row(self, name: str) -> Row:
        if self.limits[name].stop is Stop.ZERO:
            return super().limiting_row(name)
        return bound_row(self.position.tableau, name)

    def objection(self, answer: Answer) -> Fault | None:
        return self.fault(self.column) if answer == self.column else super().objection(answer)

    def fault(self, name: str) -> Fault | None:
        if name not in self.limits:
            return Fault.NO_LIMIT
        return None if name in self.tied else Fault.NOT_SMALLEST

    def other_names(self, candidate: str) -> Sequence[str]:
        return [*super().other_names(candidate), *_complement_names(self.position, candidate)]

    def attempt(self, answer: Answer) -> Trial | None:
        return _trial(self.position, self.column, answer)
