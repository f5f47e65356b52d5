"""What the student did between two tableaus, and whether it was allowed."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import permutations
from typing import Protocol

from tutor.core.choice import Answer, Ending
from tutor.core.message import Phrase
from tutor.document.text import Text
from tutor.framework.marking import Cause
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


@dataclass(frozen=True)
class Offence:
    choice: PivotChoice
    found: str
    cause: Cause | None

    @property
    def expected(self) -> Answer:
        return self.choice.default


def as_it_stands(position: Position) -> Position:
    """The phase that the tableau itself calls for."""
    tableau = position.tableau
    if tableau.auxiliary is not None and tableau.columns.artificials.isdisjoint(tableau.basis):
        tableau = tableau.without(tableau.columns.artificials)
    if tableau.auxiliary is not None:
        return position
    dual = not tableau.primal_feasible and tableau.dual_feasible
    return replace(position, tableau=tableau, phase=Phase.DUAL if dual else Phase.PRIMAL)


def _choices(position: Position, pivot: Pivot) -> Iterator[tuple[PivotChoice, str]]:
    if position.phase is Phase.DUAL:
        yield DualLeaving(position), pivot.leave
        yield DualEntering(position, pivot.leave), pivot.enter
    else:
        yield Entering(position), pivot.enter
        yield Leaving(position, pivot.enter), pivot.leave


def _is_harmless(position: Position, pivot: Pivot) -> bool:
    """Driving out an artificial at zero, or the extra pivot to another optimum."""
    tableau = position.tableau
    row = tableau.row_of[pivot.leave]
    if pivot.enter in tableau.columns.artificials or pivot.enter not in row:
        return False
    if pivot.leave in tableau.columns.artificials and row.rhs == 0:
        return True
    level = pivot.enter not in tableau.z and not position.improving and position.feasible
    return level and not Leaving(position, pivot.enter).objection(pivot.leave)


def offence(position: Position, pivot: Pivot, ruled: bool) -> Offence | None:
    """With `ruled`, the position's rule must be kept, though not its tie-break by index."""
    if pivot.enter in position.tableau.columns.artificials:
        return Offence(Entering(position), pivot.enter, None)
    position = as_it_stands(position)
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
    choice = DualLeaving(position) if position.phase is Phase.DUAL else Entering(position)
    for end in (Ending.OPTIMAL, Ending.INFEASIBLE, Ending.UNBOUNDED):
        if not choice.objection(end):
            return end
    settled = (
        choice.default is Ending.FEASIBLE and not replace(position, phase=Phase.BIG_M).improving
    )
    return Ending.OPTIMAL if settled else None
