"""The options of the methods in this package."""

from dataclasses import dataclass
from typing import Annotated, Literal

from tutor.framework.options import MethodOptions


@dataclass(frozen=True, kw_only=True)
class PointOptions(MethodOptions):
    point: str | None = None
    signs: Literal["explicit", "implicit"] = "explicit"


@dataclass(frozen=True, kw_only=True)
class IterationOptions(MethodOptions):
    start: str | None = None
    tolerance: str | None = None


@dataclass(frozen=True, kw_only=True)
class BarrierOptions(IterationOptions):
    mu: str = "1"
    growth: str = "10"


@dataclass(frozen=True, kw_only=True)
class PenaltyOptions(BarrierOptions):
    power: Annotated[int, range(1, 7)] = 2
