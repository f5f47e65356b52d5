"""The options of the methods in this package."""

from dataclasses import dataclass

from tutor.framework.options import MethodOptions


@dataclass(frozen=True, kw_only=True)
class PointOptions(MethodOptions):
    point: str | None = None


@dataclass(frozen=True, kw_only=True)
class IterationOptions(MethodOptions):
    start: str | None = None
    tolerance: str | None = None
