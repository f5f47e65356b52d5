"""The two inventory problems, as they are read."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import ClassVar

from tutor.core.errors import Notice
from tutor.core.numbers import ZERO, Q
from tutor.document.decimals import in_decimals, shown
from tutor.document.maths import Math

MAX_PERIODS = 2_000


def varies(costs: Sequence[Q]) -> bool:
    return len(set(costs)) > 1


@dataclass(frozen=True)
class LotSizing:
    """Holding is paid for what is in stock at the end of a period. A cost may be one by period."""

    kind: ClassVar[str] = "lot-sizing"
    demands: Sequence[Q]
    order_cost: Q | Sequence[Q]
    holding_cost: Q | Sequence[Q]
    unit_cost: Q | Sequence[Q] = ZERO
    initial_stock: Q = ZERO
    warnings: Sequence[Notice] = ()

    def _by_period(self, cost: Q | Sequence[Q]) -> Sequence[Q]:
        return [cost] * len(self.demands) if isinstance(cost, Q) else cost

    @cached_property
    def order_costs(self) -> Sequence[Q]:
        return self._by_period(self.order_cost)

    @cached_property
    def holding_costs(self) -> Sequence[Q]:
        return self._by_period(self.holding_cost)

    @cached_property
    def unit_costs(self) -> Sequence[Q]:
        return self._by_period(self.unit_cost)

    @cached_property
    def prices_vary(self) -> bool:
        return varies(self.unit_costs)

    @cached_property
    def costs_vary(self) -> bool:
        return self.prices_vary or varies(self.order_costs) or varies(self.holding_costs)

    @cached_property
    def initial_left(self) -> Sequence[Q]:
        """What is left of the initial stock after 0, 1, 2… periods, if it is used first."""
        return [max(ZERO, self.initial_stock - z) for z in accumulate(self.demands, initial=ZERO)]

    @cached_property
    def net_demands(self) -> Sequence[Q]:
        return [max(ZERO, z - x) for z, x in zip(self.demands, self.initial_left, strict=False)]

    @cached_property
    def _holding_before(self) -> Sequence[Q]:
        return list(accumulate(self.holding_costs, initial=ZERO))

    def rate(self, k: int, j: int) -> Q:
        """What a unit costs that arrives in period k for period j. A constant price is left out."""
        holding = self._holding_before[j - 1] - self._holding_before[k - 1]
        return holding + self.unit_costs[k - 1] if self.prices_vary else holding

    @cached_property
    def price_rise(self) -> int | None:
        """The first period whose goods are cheaper, even with holding, than those of the next."""
        periods = range(1, len(self.demands))
        return next((k for k in periods if self.rate(k, k + 1) < self.rate(k + 1, k + 1)), None)

    @cached_property
    def orders_need_demand(self) -> bool:
        """Whether an order in a period without demand could just as well wait for the next."""
        return self.price_rise is None and all(a >= b for a, b in pairwise(self.order_costs))

    @cached_property
    def decimals(self) -> bool:
        costs = (*self.order_costs, *self.holding_costs, *self.unit_costs)
        return in_decimals([*self.demands, self.initial_stock, *costs])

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
