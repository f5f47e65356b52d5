"""The pivots of the stepping-stone and MODI methods, which differ only in how they are told.

With uᵢ + vⱼ = cᵢⱼ on the basis, a cell's shadow price cᵢⱼ − uᵢ − vⱼ is the cost of one unit round
its loop. The most negative cell enters, and the minus cell with the least amount leaves; of equal
ones the first in row order. Once a basis recurs, the first negative cell enters. See Hillier and
Lieberman, Introduction to Operations Research, on transportation and assignment problems.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tutor.core.choice import Answer, Ending, Objection, Working
from tutor.core.limits import LimitReached
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO
from tutor.engines.cycle_guard import CycleGuard
from tutor.engines.grid import Cell, CellChoice, Grid
from tutor.framework import tie_messages as ties
from tutor.topics.transport.messages import questions as say
from tutor.topics.transport.plan import Plan
from tutor.topics.transport.steps import PlanStep, Position, Trial

_MOST_LINES_ASKED = 12  # nobody traces the loops of a larger table by hand


class Fault(Objection):
    BASIC = say.FAULT_BASIC
    NOT_IMPROVING = say.FAULT_NOT_IMPROVING
    TOO_EARLY = say.FAULT_TOO_EARLY
    OFF_LOOP = say.FAULT_OFF_LOOP
    NOT_MINUS = say.FAULT_NOT_MINUS
    NOT_LEAST = say.FAULT_NOT_LEAST


@dataclass(frozen=True)
class _Pivoting(CellChoice):
    position: Position

    @property
    def plan(self) -> Plan:
        return self.position.plan

    @property
    def grid(self) -> Grid:
        return self.plan.table.grid


@dataclass(frozen=True)
class Entering(_Pivoting):
    role = "enter"

    @property
    def best(self) -> Cell | None:
        if self.position.bland:
            return next(iter(self.plan.improving), None)
        return self.plan.most_negative

    @property
    def candidates(self) -> Sequence[Answer]:
        return [*super().candidates, Ending.OPTIMAL]

    def objection(self, answer: Answer) -> Objection | None:
        if isinstance(answer, Ending):
            return Fault.TOO_EARLY if self.best else None
        return super().objection(answer)

    def fault(self, cell: Cell) -> Fault | None:
        if cell in self.plan.amounts:
            return Fault.BASIC
        return None if self.plan.price(cell) < ZERO else Fault.NOT_IMPROVING

    def attempt(self, answer: Answer) -> Trial | None:
        if isinstance(answer, Ending) or (cell := self.grid.cell(answer)) in self.plan.amounts:
            return None
        return Trial(self.plan, cell, self.plan.blocking(cell)[0])

    def tie_rules(self) -> Sequence[Phrase]:
        prices = [self.plan.price(cell) for cell in self.plan.improving]
        return [ties.FIRST_CELL] if prices and prices.count(min(prices)) > 1 else []


@dataclass(frozen=True)
class NextCorner(_Pivoting):
    """The corner of the `loop` that follows the first `known` ones."""

    loop: Sequence[Cell]
    known: int

    @property
    def best(self) -> Cell:
        return self.loop[self.known]

    def fault(self, cell: Cell) -> Fault | None:
        return None if cell == self.best else Fault.OFF_LOOP


@dataclass(frozen=True)
class Leaving(_Pivoting):
    role = "leave"
    enter: Cell

    @property
    def best(self) -> Cell:
        return self.plan.blocking(self.enter)[0]

    def fault(self, cell: Cell) -> Fault | None:
        if cell not in self.plan.loop(self.enter)[1::2]:
            return Fault.NOT_MINUS
        return None if cell in self.plan.blocking(self.enter) else Fault.NOT_LEAST

    def attempt(self, answer: Answer) -> Trial | None:
        cell = self.grid.cell(answer)
        return None if self.fault(cell) is Fault.NOT_MINUS else Trial(self.plan, self.enter, cell)

    def tie_rules(self) -> Sequence[Phrase]:
        return [ties.FIRST_CELL] if len(self.plan.blocking(self.enter)) > 1 else []


def improve(
    plan: Plan, method: str, pay: Callable[[], None], enough: Callable[[Plan], bool] | None = None
) -> Working[tuple[Plan, LimitReached | None]]:
    """Pivot to an optimal plan, or to one that is `enough`. `pay` is a `Budget`'s method."""
    grid, bland, number = plan.table.grid, False, 0
    guard = CycleGuard()
    while not (enough and enough(plan)):
        number += 1
        repeats = None if bland else guard.repeats(frozenset(plan.amounts), plan.value, number)
        bland = bland or bool(repeats)
        position = Position(plan, method, number, bland)
        answer = yield Entering(position)
        if isinstance(answer, Ending):
            yield PlanStep(position)
            break
        enter = grid.cell(answer)
        if max(len(grid.rows), len(grid.columns)) <= _MOST_LINES_ASKED:
            loop = plan.loop(enter)
            for known in range(1, len(loop) - 1):  # the last corner closes it
                yield NextCorner(position, loop, known)
        leave = grid.cell((yield Leaving(position, enter)))
        try:
            pay()
        except LimitReached as limit:
            yield PlanStep(position)
            return plan, limit
        yield PlanStep(position, (enter, leave), repeats)
        plan = plan.pivot(enter, leave)
    return plan, None
