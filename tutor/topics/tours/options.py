"""The options of the methods in this package."""

from dataclasses import dataclass
from typing import Annotated, Literal

from tutor.framework.options import MethodOptions


@dataclass(frozen=True, kw_only=True)
class BranchingOptions(MethodOptions):
    search: Literal["best-bound", "depth-first", "best-first"] = "best-bound"
    matrices: bool = False


@dataclass(frozen=True, kw_only=True)
class HeuristicOptions(MethodOptions):
    start: str | None = None
    first: str | None = None
    improve: str | None = None
    swap: Annotated[int, range(1, 4)] | None = None


USUAL_SWAP = 2
