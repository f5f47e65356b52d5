"""Conditions of the form a + λ·b ≥ 0, and the interval of λ that they leave."""

from collections.abc import Iterable
from dataclasses import dataclass

from tutor.core.numbers import Q
from tutor.document.maths import Math, Name, bound, formula, join, linear

LAMBDA = Name("λ")


@dataclass(frozen=True)
class Condition:
    """What `name` needs: value + λ·slope ≥ 0."""

    name: str
    value: Q
    slope: Q

    @property
    def root(self) -> Q:
        return -self.value / self.slope

    def sum(self, sign: int) -> Math:
        """With the sign −1, the layout prints the negative, which must not turn positive."""
        return in_lambda(sign * self.value, sign * self.slope)

    def math(self, sign: int) -> Math:
        kept, limit = "≥" if sign > 0 else "≤", "≥" if self.slope > 0 else "≤"
        return formula(
            f"{{sum}} {kept} 0  ⇒  λ {limit} {{root}}", sum=self.sum(sign), root=self.root
        )


@dataclass(frozen=True)
class Interval:
    """None is infinite."""

    low: Q | None
    high: Q | None

    @classmethod
    def left_by(cls, conditions: Iterable[Condition]) -> "Interval":
        listed = list(conditions)
        low = max((c.root for c in listed if c.slope > 0), default=None)
        return cls(low, min((c.root for c in listed if c.slope < 0), default=None))

    def brief(self) -> str:
        low = "(-∞" if self.low is None else f"[{self.low}"
        return low + (", ∞)" if self.high is None else f", {self.high}]")

    def nearest(self, value: Q) -> Q:
        value = value if self.low is None else max(value, self.low)
        return value if self.high is None else min(value, self.high)

    def shifted(self, amount: Q) -> "Interval":
        return Interval(*(None if end is None else end + amount for end in (self.low, self.high)))

    def around(self, symbol: Name | Math, strict: bool = False) -> Math:
        if self.low is not None and self.low == self.high:
            return join([symbol, " = ", self.low])
        left, right = (" < " if strict or end is None else " ≤ " for end in (self.low, self.high))
        return join([bound(self.low, "−∞"), left, symbol, right, bound(self.high, "∞")])

    def data(self) -> list[object]:
        return ["-inf" if self.low is None else self.low, "inf" if self.high is None else self.high]


def in_lambda(value: Q, slope: Q) -> Math:
    return linear([(value, None), (slope, LAMBDA)])
