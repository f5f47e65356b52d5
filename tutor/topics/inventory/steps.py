"""The steps, the choice and the result of lot sizing. Periods count from 1."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from tutor.core.choice import Answer, Choice, Objection
from tutor.core.message import Phrase
from tutor.core.numbers import Q, total
from tutor.core.steps import Data, Result, Step, listed
from tutor.topics.inventory import messages as say
from tutor.topics.inventory.problem import LotSizing


@dataclass(frozen=True)
class Stated(Step):
    type = "problem"
    problem: LotSizing


@dataclass(frozen=True)
class Recursion(Step):
    """What Wagner and Whitin's numbers mean."""

    type = "recursion"
    problem: LotSizing


@dataclass(frozen=True)
class Comparison:
    """p_j(k) for the periods k that may still hold the last order. `before` is p_(j−1)(k)."""

    problem: LotSizing
    period: int
    costs: Mapping[int, Q]
    before: Mapping[int, Q]
    so_far: Q  # C*_(j−1)

    @cached_property
    def best(self) -> Q:
        return min(self.costs.values(), default=self.so_far)


@dataclass(frozen=True)
class Period(Step):
    """`last_order` is κ_j. It is 0 as long as there has been no demand."""

    type = "period"
    comparison: Comparison
    last_order: int

    def data(self) -> Data:
        row = self.comparison
        return {
            "period": row.period,
            "costs": {str(k): cost for k, cost in row.costs.items()},
            "minimum": row.best,
            "last_order": self.last_order or None,
        }


@dataclass(frozen=True)
class Overview(Step):
    type = "overview"
    periods: Sequence[Period]


@dataclass(frozen=True)
class Lots(Step):
    """The backward pass: the first and the last period that each order covers, latest first."""

    type = "lots"
    problem: LotSizing
    spans: Sequence[tuple[int, int]]

    def data(self) -> Data:
        return {"lots": [list(span) for span in self.spans]}


@dataclass(frozen=True)
class StockModel(Step):
    """Lot sizing as a process. Orders are any multiple of `unit`, or else cover whole periods."""

    type = "model"
    problem: LotSizing
    unit: Q | None


@dataclass(frozen=True, kw_only=True)
class Plan(Result):
    problem: LotSizing
    orders: Sequence[Q]

    @property
    def stocks(self) -> list[Q]:
        return list(
            accumulate(u - z for u, z in zip(self.orders, self.problem.demands, strict=True))
        )

    @property
    def costs(self) -> dict[str, Q]:
        problem = self.problem
        return {
            "ordering": problem.order_cost * sum(map(bool, self.orders)),
            "holding": problem.holding_cost * total(self.stocks),
            "purchase": problem.unit_cost * total(self.orders),
        }

    def brief(self) -> object:
        return (say.KEY_ORDERS(), ": ", listed(map(str, self.orders)))

    def data(self) -> Data:
        return {"orders": self.orders, "stocks": self.stocks, "costs": self.costs}


class Slip(Objection):
    DEARER = Phrase("not the cheapest last order", "nicht die günstigste letzte Bestellung")
    NO_DEMAND = Phrase(
        "an order in a period without demand", "Bestellung in einer Periode ohne Bedarf"
    )
    TOO_EARLY = Phrase("an order before the last best one", "Bestellung vor der zuletzt besten")


@dataclass(frozen=True)
class LastOrder(Choice):
    """κ_j. Of equally cheap periods the notes take the latest."""

    role = "order"
    comparison: Comparison

    @property
    def candidates(self) -> Sequence[Answer]:
        return [str(k) for k in range(1, self.comparison.period + 1)]

    @property
    def default(self) -> Answer:
        row = self.comparison
        return str(next(k for k in reversed(list(row.costs)) if row.costs[k] == row.best))

    def objection(self, answer: Answer) -> Objection | None:
        row, k = self.comparison, int(str(answer))
        if k in row.costs:
            return None if row.costs[k] == row.best else Slip.DEARER
        return Slip.TOO_EARLY if row.problem.demands[k - 1] else Slip.NO_DEMAND
