"""The options of the methods in this package."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tutor.framework.options import CheckOptions, MethodOptions
from tutor.topics.linear.simplex.position import PivotRule


@dataclass(frozen=True, kw_only=True)
class TableauOptions(MethodOptions):
    rule: PivotRule = "dantzig"


@dataclass(frozen=True, kw_only=True)
class EliminationOptions(MethodOptions):
    order: str = ""


@dataclass(frozen=True, kw_only=True)
class ConvertOptions(MethodOptions):
    to: Literal["canonical", "normal", "max", "lp", "mps", "mps-min"] | None = None


@dataclass(frozen=True, kw_only=True)
class DualOptions(TableauOptions):
    point: str | None = None
    bound: str | None = None


@dataclass(frozen=True, kw_only=True)
class ChangeOptions(TableauOptions):
    rhs: Sequence[str] = ()
    cost: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class WhatIfOptions(ChangeOptions):
    add_constraint: Sequence[str] = ()
    add_variable: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class TableauCheckOptions(CheckOptions):
    rule: PivotRule | None = None  # without one, any legal pivot is right
