"""The options of the methods in this package."""

from dataclasses import dataclass

from tutor.framework.options import MethodOptions


@dataclass(frozen=True, kw_only=True)
class PrimOptions(MethodOptions):
    root: str | None = None
