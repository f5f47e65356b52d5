"""The options of the methods in this package."""

from dataclasses import dataclass
from typing import Literal

from tutor.framework.options import CheckOptions
from tutor.topics.linear.options import TableauOptions

Anchor = Literal["u1", "v1"]


@dataclass(frozen=True, kw_only=True)
class TransportOptions(TableauOptions):
    start: Literal["northwest", "least-cost", "vogel", "vogel-static"] | None = None
    plan: str | None = None
    anchor: Anchor = "u1"


@dataclass(frozen=True, kw_only=True)
class PlanCheckOptions(TransportOptions, CheckOptions):
    pass


# Each method, with the options that mean nothing to it.
REFUSED = {
    "modi": ("rule",),
    "stepping-stone": ("rule", "anchor"),
    "simplex": ("anchor",),
    "start-only": ("rule", "anchor"),
    "u-v": ("rule",),
}
