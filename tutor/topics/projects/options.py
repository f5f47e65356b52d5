"""The options of the methods in this package."""

from dataclasses import dataclass
from typing import Literal

from tutor.core.errors import InputError
from tutor.core.numbers import Q
from tutor.files.cells import cell_number
from tutor.framework.options import MethodOptions
from tutor.topics.projects.messages.faults import BAD_PROBABILITY


@dataclass(frozen=True, kw_only=True)
class ProjectOptions(MethodOptions):
    picture: Literal["network", "gantt"] = "network"
    probability: str | None = None

    @property
    def confidence(self) -> Q | None:
        """The `probability` as a number. It may be typed in per cent."""
        if self.probability is None:
            return None
        text = self.probability.strip()
        value = cell_number(text.removesuffix("%").strip())
        if value is not None and text.endswith("%"):
            value /= 100
        if value is None or not (0 < value < 1 and 0 < float(value) < 1):
            raise InputError(BAD_PROBABILITY(found=text[:40]))
        return value


@dataclass(frozen=True, kw_only=True)
class CrashOptions(MethodOptions):
    picture: Literal["cost", "network", "gantt"] = "cost"
