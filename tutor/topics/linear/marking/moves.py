"""What the student did between two tableaus, and whether it was allowed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import permutations
from typing import Protocol

from tutor.core.choice import Answer, Ending
from tutor.core.message import Phrase
from tutor.document.text import Text
from tutor.framework.marking import Cause
from tutor.topics.linear.auxiliary.choices import (
    AuxiliaryEntering,
    AuxiliaryLeaving,
)
from tutor.topics.linear.bounded.choices import BoundedEntering, BoundedLeaving, moved
from tutor.topics.linear.form import Form
from tutor.topics.linear.simplex.choices import (
    DualEntering,
    DualLeaving,
    Entering,
    Fault,
    Leaving,
    PivotChoice,
)
from tutor.topics.linear.simplex.position import Phase, Pivot, Position
from tutor.topics.linear.simplex.tableau import Tableau

RULE = Cause(
    "rule",
    Phrase("another pivot rule than the one asked for", "eine andere als die verlangte Pivotregel"),
)
_CAUSES = {
    Fault.WRONG_SIGN: Cause(
        "ratio-sign",
        Phrase(
            "an entry of the wrong sign in the ratio test",
            "ein Eintrag mit falschem Vorzeichen im Quotiententest",
        ),
    ),
    Fault.NOT_SMALLEST: Cause("ratio", Fault.NOT_SMALLEST.value),
}
_MOST_SKIPPED = 5
_MOST_FORESEEN = 100  # tableaus that are counted as still to come


@dataclass(frozen=True)
class NewRow:
    """A row that may be added to a tableau. `calculation` explains one of its entries."""

    apply: Callable[[Tableau], Tableau | None]
    calculation: Callable[[str | None], Text]
    remark: Text
    fault: Text | None = None  # why it must not be added after all


class Cuts(Protocol):
    """What the integer topic adds to the marking."""

    def new_rows(self, position: Position, slack: str) -> Sequence[NewRow]: ...

    def remaining(self, position: Position) -> Text | None: ...

    def tableaus_with(self, form: Form, count: int) -> Sequence[Tableau]:
        """Some tableaus that have so many cuts, the method's own first."""

    def further_tableaus(self, optimum: Position) -> int:
        """How many the cuts take from here."""


@dataclass(frozen=True)
class Offence:
    choice: PivotChoice
    found: str
    cause: Cause | None

    @property
    def expected(self) -> Answer:
        return self.choice.default


def needs_first_pivot(position: Position) -> bool:
    """Whether x₀ has yet to enter and make the tableau feasible."""
    tableau = position.tableau
    return position.form.auxiliary in tableau.nonbasic and not tableau.primal_feasible


def as_it_stands(position: Position) -> Position:
    """The phase that the tableau itself calls for."""
    tableau = position.tableau
    artificials = tableau.columns.artificials
    if needs_first_pivot(position):
        return position
    if artificials and artificials.isdisjoint(tableau.basis):
        tableau = tableau.without(artificials)
    if tableau.auxiliary is not None:
        # Where phase 1 has nothing left to do, z decides among the columns that leave it so.
        over = not position.improving and not position.infeasibility
        return replace(position, phase=Phase.BIG_M) if over else position
    dual = not tableau.primal_feasible and tableau.dual_feasible
    return replace(position, tableau=tableau, phase=Phase.DUAL if dual else Phase.PRIMAL)


def first_choice(position: Position) -> PivotChoice:
    if needs_first_pivot(position):
        return AuxiliaryEntering(position)
    if position.phase is Phase.DUAL:
        return DualLeaving(position)
    return BoundedEntering(position) if position.form.bounds else Entering(position)


def _second_choice(position: Position, first: str) -> PivotChoice:
    if needs_first_pivot(position):
        return AuxiliaryLeaving(position, first)
    if position.phase is Phase.DUAL:
        return DualEntering(position, first)
    return BoundedLeaving(position, first) if position.form.bounds else Leaving(position, first)


def _choices(position: Position, pivot: Pivot) -> Iterator[tuple[PivotChoice, str]]:
    first, second = reversed(pivot) if position.phase is Phase.DUAL else pivot
    yield first_choice(position), first
    yield _second_choice(position, first), second


def _is_harmless(position: Position, pivot: Pivot) -> bool:
    """Driving out an artificial at zero, the extra pivot to another optimum, or a dual pivot
    towards feasibility where neither simplex method can start.
    """
    tableau = position.tableau
    row = tableau.row_of.get(pivot.leave)
    if pivot.enter in tableau.columns.artificials or needs_first_pivot(position):
        return False
    if row is not None and pivot.enter in row:
        if pivot.leave in tableau.columns.artificials and row.rhs == 0:
            return True
        if row.rhs < 0 and row[pivot.enter] < 0 and position.phase is Phase.PRIMAL:
            return True
    level = pivot.enter not in tableau.z and not position.improving and position.feasible
    return level and not _second_choice(position, pivot.enter).objection(pivot.leave)


def offence(position: Position, pivot: Pivot, ruled: bool) -> Offence | None:
    """With `ruled`, the position's rule must be kept, though not its tie-break by index."""
    if pivot.enter not in position.tableau.columns.artificials:
        position = as_it_stands(position)
    elif not needs_first_pivot(position):
        return Offence(Entering(position), pivot.enter, None)
    if _is_harmless(position, pivot):
        return None
    for choice, answer in _choices(position, pivot):
        fault = choice.objection(answer)
        # After an earlier mistake a value may be negative, and the ratio test means nothing.
        if fault and (
            position.tableau.primal_feasible
            or not isinstance(choice, Leaving)
            or fault is not Fault.NOT_SMALLEST
        ):
            return Offence(choice, answer, _CAUSES.get(fault))
        strict = position.rule == "bland" or (
            position.rule == "lexicographic" and isinstance(choice, Leaving | DualEntering)
        )
        if ruled and not fault and answer not in ([choice.default] if strict else choice.tied):
            return Offence(choice, answer, RULE)
    return None


def pivoted(tableau: Tableau, pivots: Sequence[Pivot]) -> Tableau | None:
    for enter, leave in pivots:
        if enter not in tableau.row_of[leave]:
            return None
        tableau = tableau.pivot(enter, leave)
    return tableau


def exchanges(tableau: Tableau, came: Sequence[str], gone: Sequence[str]) -> list[Pivot] | None:
    """Pivots that bring in `came` for `gone`, where the student left tableaus out."""
    orders = permutations(gone) if len(gone) <= _MOST_SKIPPED else ()
    plans = (list(map(Pivot, came, order)) for order in orders)
    return next((plan for plan in plans if pivoted(tableau, plan)), None)


def ending(position: Position) -> Ending | None:
    """How the method ends at this tableau, if it does."""
    position = as_it_stands(position)
    if needs_first_pivot(position):
        return None
    choice = first_choice(position)
    for end in (Ending.OPTIMAL, Ending.INFEASIBLE, Ending.UNBOUNDED):
        if not choice.objection(end):
            return end
    return None


def to_the_end(position: Position) -> tuple[int, Position]:
    """How many more tableaus the rule takes, and where it ends."""
    for count in range(_MOST_FORESEEN):
        position = as_it_stands(position)
        if ending(position) or isinstance(first := first_choice(position).default, Ending):
            return count, position
        second = _second_choice(position, first).default
        if isinstance(second, Ending):
            return count, position
        if position.phase is Phase.DUAL:
            position = position.after(Pivot(second, first))
        elif position.form.bounds:
            position = moved(position, first, second)
        else:
            position = position.after(Pivot(first, second))
    return _MOST_FORESEEN, position
