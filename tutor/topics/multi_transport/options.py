"""The options of the methods in this package."""

from dataclasses import dataclass
from typing import Annotated

from tutor.topics.linear.options import TableauOptions


@dataclass(frozen=True, kw_only=True)
class AxialOptions(TableauOptions):
    perturb: bool = False
    depth: Annotated[int, range(101)] = 1
