"""The steps and choices of a branch-and-bound search."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from tutor.core.choice import Answer, Choice, Objection
from tutor.core.message import Phrase
from tutor.core.numbers import Q, floor
from tutor.core.steps import Data, Step
from tutor.document.layout import Layout

Outcome = Literal["branched", "integer", "bounded", "infeasible", "open"]
Strategy = Literal["depth-first", "best-first", "best-bound"]


class Condition:
    """What a branch adds. Its `str` stands in JSON."""


@dataclass(frozen=True)
class Restriction(Condition):
    """A condition on one variable, such as x1 ≤ 3."""

    variable: str
    relation: str
    value: Q

    def __str__(self) -> str:
        return f"{self.variable} {self.relation} {self.value}"


@dataclass(frozen=True)
class Goal:
    """What is optimised: its symbol, and 1 for a maximum or −1 for a minimum."""

    symbol: str
    sign: int
    whole: bool = False  # every solution's value is whole, so a bound may be rounded
    decimal: bool = False  # values are written as decimals
    symbol_in: Callable[[Layout], str] | None = None  # where a layout renames it

    def named(self, layout: Layout) -> str:
        return self.symbol_in(layout) if self.symbol_in else self.symbol

    def reach(self, bound: Q) -> Q:
        """The best value that a solution can have under this bound."""
        return self.sign * floor(self.sign * bound) if self.whole else bound


@dataclass(frozen=True)
class SearchStart(Step):
    type = "search"
    strategy: Strategy
    goal: Goal

    def data(self) -> Data:
        return {"strategy": self.strategy}


@dataclass(frozen=True)
class Visit(Step):
    """A subproblem is taken up. Its own working follows."""

    type = "subproblem"
    name: str
    parent: str | None
    restrictions: Sequence[Condition]

    def data(self) -> Data:
        added = [str(restriction) for restriction in self.restrictions]
        return {"name": self.name, "parent": self.parent, "added": added}


@dataclass(frozen=True)
class Assessment:
    """A node's bound, beside the best solution known before it."""

    name: str
    goal: Goal
    bound: Q | None
    solves: bool  # its relaxation's optimum is a solution of the whole problem
    best: Q | None

    @property
    def outcome(self) -> Outcome:
        if self.bound is None:
            return "infeasible"
        sign = self.goal.sign
        if self.best is not None and sign * self.goal.reach(self.bound) <= sign * self.best:
            return "bounded"
        return "integer" if self.solves else "branched"


@dataclass(frozen=True)
class Verdict(Step):
    """Why a node ends or goes on. `resumed` says that it had been left open."""

    type = "verdict"
    assessment: Assessment
    outcome: Outcome
    resumed: bool = False

    def data(self) -> Data:
        a = self.assessment
        return {"name": a.name, "bound": a.bound, "outcome": self.outcome, "best_before": a.best}


@dataclass(frozen=True)
class Split(Step):
    type = "split"
    children: Mapping[str, Sequence[Condition]]

    def data(self) -> Data:
        return {"children": {name: list(map(str, added)) for name, added in self.children.items()}}


@dataclass(frozen=True)
class NodeStep(Step):
    """A node of the finished tree. They come together at the end, in the order visited.

    The last one holds the whole `tree`, which is drawn even if steps are shown one by one.
    """

    type = "node"
    visit: Visit
    goal: Goal
    bound: Q | None
    outcome: Outcome
    remarks: Sequence[Restriction] = ()
    tree: Sequence["NodeStep"] = ()

    def data(self) -> Data:
        return {**self.visit.data(), "bound": self.bound, "outcome": self.outcome}


class Fault(Objection):
    NODE = Phrase("a node misjudged", "Knoten falsch beurteilt")


@dataclass(frozen=True)
class NodeOutcome(Choice):
    """What becomes of a node. Only one answer is right."""

    assessment: Assessment

    @property
    def candidates(self) -> Sequence[Answer]:
        return ("branched", "integer", "bounded", "infeasible")

    @property
    def default(self) -> Answer:
        return self.assessment.outcome

    def objection(self, answer: Answer) -> Objection | None:
        return None if answer == self.default else Fault.NODE


@dataclass(frozen=True)
class NextNode(Choice):
    """Any open node may come next. `bounds` holds the best that each can still reach."""

    role = "node"
    bounds: Mapping[str, Q | None]
    first: str
    strategy: Strategy
    goal: Goal

    @property
    def candidates(self) -> Sequence[Answer]:
        return list(self.bounds)

    @property
    def default(self) -> Answer:
        return self.first

    def objection(self, answer: Answer) -> Objection | None:
        return None
