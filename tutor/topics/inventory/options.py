"""The options of the methods in this package."""

from dataclasses import dataclass
from typing import Literal

from tutor.framework.options import MethodOptions


@dataclass(frozen=True, kw_only=True)
class LotSizeOptions(MethodOptions):
    picture: Literal["stock", "cost"] = "stock"
