"""A stage graph and a budget to allocate, as they are read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from tutor.core.errors import Notice
from tutor.core.numbers import Q
from tutor.core.steps import Sense
from tutor.engines.bellman.recursion import Combine


@dataclass(frozen=True)
class Transition:
    stage: int
    state: str
    decision: str
    to: str
    value: Q


@dataclass(frozen=True)
class StageGraph:
    """`ends` has the value of each state in which the process may end."""

    kind: ClassVar[str] = "stages"
    start: str
    transitions: Sequence[Transition]
    ends: Mapping[str, Q]
    sense: Sense = "min"
    combine: Combine = "sum"
    has_terminal: bool = False
    warnings: Sequence[Notice] = ()
    end: Sequence[str] = ()  # as the file gives it

    @property
    def stages(self) -> int:
        return max(transition.stage for transition in self.transitions)


@dataclass(frozen=True)
class Allocation:
    """`returns` has a row per stage, by amount from 0. None forbids that amount."""

    kind: ClassVar[str] = "allocation"
    budget: int
    returns: Sequence[Sequence[Q | None]]
    sense: Sense = "max"
    combine: Combine = "sum"
    spend_all: bool = False
    names: Sequence[str] = ()
    warnings: Sequence[Notice] = ()
