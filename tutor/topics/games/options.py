"""The options of the methods in this package."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.topics.linear.options import TableauOptions


@dataclass(frozen=True, kw_only=True)
class GameOptions(TableauOptions):
    against: Sequence[str] = ()
