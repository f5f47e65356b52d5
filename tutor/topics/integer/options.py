"""The options of the methods in this package."""

from dataclasses import dataclass
from typing import Literal

from tutor.topics.linear.options import TableauOptions


@dataclass(frozen=True, kw_only=True)
class IntegerOptions(TableauOptions):
    search: Literal["depth-first", "best-first"] | None = None
    branch: str | None = None
