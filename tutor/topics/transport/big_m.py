"""Costs that hold a multiple of M, a number larger than any other."""

from dataclasses import dataclass

from tutor.core.numbers import ONE, ZERO, Q
from tutor.document.explain import Amount
from tutor.document.maths import Math, Name, factor, linear


@dataclass(frozen=True)
class WithM:
    """Never has m = 0: such a cost is a plain rational, so most problems never meet this class."""

    m: Q
    number: Q = ZERO

    def __add__(self, other: "Cost") -> "Cost":
        m, number = parts(other)
        return _cost(self.m + m, self.number + number)

    def __radd__(self, other: Q) -> "Cost":
        return self + other

    def __neg__(self) -> "WithM":
        return WithM(-self.m, -self.number)

    def __sub__(self, other: "Cost") -> "Cost":
        return self + -other

    def __rsub__(self, other: Q) -> "Cost":
        return -self + other

    def __mul__(self, factor: Q) -> "Cost":
        return _cost(self.m * factor, self.number * factor)

    def __lt__(self, other: "Cost") -> bool:
        return parts(self) < parts(other)

    def __gt__(self, other: "Cost") -> bool:
        return parts(self) > parts(other)

    def __str__(self) -> str:
        return str(shown(self)).replace(" ", "").replace("−", "-")


Cost = Q | WithM
M = WithM(ONE)


def _cost(m: Q, number: Q) -> Cost:
    return WithM(m, number) if m else number


def parts(cost: Cost) -> tuple[Q, Q]:
    """The multiple of M and the rest, which is also the order of costs."""
    return (cost.m, cost.number) if isinstance(cost, WithM) else (ZERO, cost)


def shown(cost: Cost) -> Math:
    m, number = parts(cost)
    return linear([(m, Name("M")), (number, None)])


def bracketed(cost: Cost) -> Math:
    return factor(shown(cost))


def as_amount(cost: Cost) -> Amount:
    m, number = parts(cost)
    return Amount(number, m)


def large_enough(costs: list[Cost]) -> Q:
    """A value for M that leaves none of these costs negative, if none is so symbolically."""
    return max((-number / m for m, number in map(parts, costs) if m > 0 > number), default=ZERO)


def at(cost: Cost, value_of_m: Q) -> Q:
    m, number = parts(cost)
    return m * value_of_m + number
