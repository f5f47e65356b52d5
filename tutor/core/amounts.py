"""Numbers with a multiple of M, larger than any number, or of ε, smaller than any positive one."""

from dataclasses import dataclass
from functools import total_ordering

from tutor.core.numbers import ONE, ZERO, Q


@total_ordering
@dataclass(frozen=True, eq=False, slots=True)
class Amount:
    """number + m·M + epsilons·ε. It mixes with plain rationals, which are much quicker."""

    number: Q
    m: Q = ZERO
    epsilons: Q = ZERO

    def __add__(self, other: "Cost") -> "Amount":
        m, number, epsilons = _parts(other)
        return Amount(self.number + number, self.m + m, self.epsilons + epsilons)

    def __radd__(self, other: Q) -> "Amount":
        return self + other

    def __neg__(self) -> "Amount":
        return Amount(-self.number, -self.m, -self.epsilons)

    def __sub__(self, other: "Cost") -> "Amount":
        m, number, epsilons = _parts(other)
        return Amount(self.number - number, self.m - m, self.epsilons - epsilons)

    def __rsub__(self, other: Q) -> "Amount":
        return -self + other

    def __mul__(self, factor: Q) -> "Amount":
        return Amount(self.number * factor, self.m * factor, self.epsilons * factor)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Amount | Q | int) and _parts(self) == _parts(other)

    def __hash__(self) -> int:
        return hash(_parts(self) if self.m or self.epsilons else self.number)

    def __lt__(self, other: "Cost") -> bool:
        return _parts(self) < _parts(other)

    def __gt__(self, other: "Cost") -> bool:
        return _parts(self) > _parts(other)


Cost = Q | Amount
M = Amount(ZERO, ONE)


def _parts(value: Cost | int) -> tuple[Q, Q | int, Q]:
    """The parts in the order in which they are compared."""
    if isinstance(value, Amount):
        return value.m, value.number, value.epsilons
    return ZERO, value, ZERO


def as_amount(cost: Cost) -> Amount:
    return cost if isinstance(cost, Amount) else Amount(cost)


def simplest(cost: Cost) -> Cost:
    """A plain rational where neither M nor ε is left."""
    return cost.number if isinstance(cost, Amount) and cost == cost.number else cost


def large_enough(costs: list[Cost]) -> Q:
    """A value for M that leaves none of these costs negative, if none is so symbolically."""
    amounts = map(as_amount, costs)
    return max((-a.number / a.m for a in amounts if a.m > 0 > a.number), default=ZERO)


def at(cost: Cost, value_of_m: Q) -> Q:
    return cost.m * value_of_m + cost.number if isinstance(cost, Amount) else cost
