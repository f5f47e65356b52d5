"""The two inventory problems, as they are read."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from tutor.core.errors import Notice
from tutor.core.numbers import ZERO, Q
from tutor.document.decimals import in_decimals, shown
from tutor.document.maths import Math

MAX_PERIODS = 2_000


@dataclass(frozen=True)
class LotSizing:
    """Holding is paid for what is in stock at the end of a period."""

    kind: ClassVar[str] = "lot-sizing"
    demands: Sequence[Q]
    order_cost: Q
    holding_cost: Q
    unit_cost: Q = ZERO
    warnings: Sequence[Notice] = ()

    @cached_property
    def decimals(self) -> bool:
        return in_decimals([*self.demands, self.order_cost, self.holding_cost, self.unit_cost])

    def written(self, value: Q) -> Math:
        return shown(value, self.decimals)


@dataclass(frozen=True)
class SteadyDemand:
    """Harris and Wilson's model. Without a `shortage_cost` no demand may wait."""

    kind: ClassVar[str] = "eoq"
    demand: Q
    order_cost: Q
    holding_cost: Q
    unit_cost: Q = ZERO
    shortage_cost: Q | None = None
    lead_time: Q = ZERO
    warnings: Sequence[Notice] = ()
