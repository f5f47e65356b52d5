"""What there is to decide about the classical lot size."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.choice import Answer, Choice, Objection
from tutor.core.numbers import Q
from tutor.topics.inventory import eoq_messages as say
from tutor.topics.inventory.steps import Cycle


class Fault(Objection):
    DIRECTION = say.FAULT_DIRECTION
    CYCLES = say.FAULT_CYCLES


@dataclass(frozen=True)
class Direction(Choice):
    """From a trial point, which way the cost falls: along Q, or with backorders along y."""

    cycle: Cycle

    @property
    def lot(self) -> Q:
        """The power of ten that is nearest to Q*, but never Q* itself."""
        lot, square = Q(1), self.cycle.square
        while 10 * lot * lot < square:
            lot *= 10
        while lot * lot > 10 * square:
            lot /= 10
        return 2 * lot if lot * lot == square else lot

    @property
    def slope(self) -> Q:
        problem = self.cycle.problem
        if problem.shortage_cost:
            return (problem.holding_cost - problem.shortage_cost) / 2
        return problem.holding_cost / 2 - problem.order_cost * problem.demand / self.lot**2

    @property
    def candidates(self) -> Sequence[Answer]:
        return list(say.DIRECTIONS)

    @property
    def default(self) -> str:
        if not self.slope:
            return "same"
        return "larger" if self.slope < 0 else "smaller"

    def objection(self, answer: Answer) -> Fault | None:
        return None if answer == self.default else Fault.DIRECTION

    def other_names(self, candidate: str) -> Sequence[str]:
        return say.OTHER_WORDS[candidate]


@dataclass(frozen=True)
class WholeCycles(Choice):
    """How many whole cycles the lead time holds."""

    cycle: Cycle

    @property
    def candidates(self) -> Sequence[Answer]:
        count = self.cycle.orders_under_way
        return [str(k) for k in range(max(0, count - 50), count + 50)]

    @property
    def default(self) -> str:
        return str(self.cycle.orders_under_way)

    def objection(self, answer: Answer) -> Fault | None:
        return None if answer == self.default else Fault.CYCLES
