"""A tableau in its context, and the steps that show it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import Literal, NamedTuple

from tutor.core.choice import Ending
from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Data, Step
from tutor.topics.linear.form import Form
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Tableau

PivotRule = Literal["dantzig", "bland", "greatest-improvement", "lexicographic"]
RULES: tuple[PivotRule, ...] = ("dantzig", "bland", "greatest-improvement", "lexicographic")


class Phase(Enum):
    PRIMAL = "primal"
    ONE = "phase-1"
    TWO = "phase-2"
    BIG_M = "big-m"
    DUAL = "dual"


class Pivot(NamedTuple):
    enter: str
    leave: str


@dataclass(frozen=True)
class Position:
    """`start` is the lexicographic rule's basis: that of the phase's beginning, or of a stall."""

    form: Form
    tableau: Tableau
    phase: Phase
    rule: PivotRule = "dantzig"
    number: int = 1
    start: tuple[str, ...] = ()
    substitutions: int = 0  # earlier tableaus that were left by x = u − x′, without a pivot

    @property
    def is_first(self) -> bool:
        """Whether no pivot has been made yet."""
        return self.number - self.substitutions == 1

    @property
    def goal(self) -> Row:
        """The row that decides which columns may enter."""
        tableau = self.tableau
        if tableau.auxiliary is not None and (self.phase is Phase.ONE or self._m_columns):
            return tableau.auxiliary
        return tableau.z

    @cached_property
    def _m_columns(self) -> list[str]:
        tableau = self.tableau
        negatives = [] if tableau.auxiliary is None else tableau.auxiliary.negatives()
        return [name for name in negatives if name not in tableau.columns.artificials]

    @cached_property
    def improving(self) -> list[str]:
        """The columns that may enter, in order. An artificial never does."""
        tableau, auxiliary = self.tableau, self.tableau.auxiliary
        if auxiliary is None:
            return tableau.columns.in_order(tableau.z.negatives())
        if self.goal is auxiliary:
            return tableau.columns.in_order(self._m_columns)
        free_of_m = (name for name in tableau.z.negatives() if name not in auxiliary)
        return tableau.columns.in_order(set(free_of_m) - tableau.columns.artificials)

    @property
    def infeasibility(self) -> Q:
        """The sum of the artificials."""
        return ZERO if self.tableau.auxiliary is None else -self.tableau.auxiliary.rhs

    @property
    def feasible(self) -> bool:
        return self.tableau.primal_feasible and not self.infeasibility

    def after(self, pivot: Pivot) -> "Position":
        return replace(self, tableau=self.tableau.pivot(*pivot), number=self.number + 1)

    def point(self) -> Mapping[str, Q]:
        return self.form.point(self.tableau.values())

    def objective(self) -> Q:
        """The user's own objective at the basic solution."""
        return self.form.problem.sign * self.tableau.z.rhs


@dataclass(frozen=True)
class TableauStep(Step):
    """A tableau and what is done with it: a pivot, or the end of a phase or method.

    `witness` is the column that proves unboundedness, or the row that proves infeasibility.
    `repeats` is the number of an earlier tableau with the same basis.
    """

    type = "tableau"
    position: Position
    pivot: Pivot | None = None
    ending: Ending | None = None
    witness: str | None = None
    repeats: int | None = None
    drives_out: bool = False  # the pivot only removes an artificial that is basic at zero
    opens: bool = False  # the first tableau of its phase
    stalls: bool = False  # the lexicographic rule takes over here, after a long stall

    @property
    def by_ratio_test(self) -> bool:
        """Whether ratios chose the pivot, and so belong beside the tableau."""
        return not self.drives_out

    def data(self) -> Data:
        return {
            **self.position.tableau.data(),
            "pivot": self.pivot._asdict() if self.pivot else None,
            "number": self.position.number,
            "phase": self.position.phase,
            "rule": self.position.rule,
            "ending": self.ending,
        }


@dataclass(frozen=True)
class Trial(Step):
    """A pivot carried out only to see where it leads."""

    type = "trial"
    position: Position
    pivot: Pivot


@dataclass(frozen=True)
class PhaseStart(Step):
    """`dropped` names the rows that phase 1 found redundant."""

    type = "phase"
    form: Form
    phase: Phase
    dropped: tuple[str, ...] = ()

    def data(self) -> Data:
        return {"phase": self.phase, "redundant_rows": self.dropped}
