"""The options of the methods in this package."""

from dataclasses import dataclass
from typing import Literal

from tutor.framework.options import MethodOptions


@dataclass(frozen=True, kw_only=True)
class ProjectOptions(MethodOptions):
    picture: Literal["network", "gantt"] = "network"
