"""The first pivot of the auxiliary problem, which follows no ratio test."""

from dataclasses import dataclass
from functools import cached_property

from tutor.core.choice import Answer
from tutor.topics.linear.simplex.choices import Fault, PivotChoice, least
from tutor.topics.linear.simplex.position import Trial


@dataclass(frozen=True)
class AuxiliaryEntering(PivotChoice):
    role = "enter"

    @property
    def tied(self) -> list[str]:
        return list(self.position.form.artificials)

    def fault(self, name: str) -> Fault | None:
        return None if name in self.tied else Fault.NOT_AUXILIARY


@dataclass(frozen=True)
class AuxiliaryLeaving(PivotChoice):
    role = "leave"
    column: str

    @cached_property
    def tied(self) -> list[str]:
        tableau = self.position.tableau
        return least(tableau.columns.in_order(tableau.basis), tableau.values().__getitem__)

    def fault(self, name: str) -> Fault | None:
        return None if name in self.tied else Fault.NOT_MOST_NEGATIVE

    def attempt(self, answer: Answer) -> Trial | None:
        return self.trial(self.column, answer)
