"""What a student decides in the nonlinear methods. None of it changes the course of a run."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase
from typing import ClassVar, Literal

from tutor.core.choice import Answer, Choice, Objection, Selection
from tutor.core.dice import Dice, derived_seed
from tutor.core.message import Phrase
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import Convexity, Finding, Round, Visit
from tutor.topics.nonlinear.vectors import Number, Vector, comparable

WORKED = 3  # so many iterations are asked about and written out


class Fault(Objection):
    CONVEXITY = Phrase("convexity misjudged", "Konvexität falsch beurteilt")
    VERDICT = Phrase("a solution misjudged", "Lösung falsch beurteilt")
    DIRECTION = Phrase("the wrong direction", "falsche Richtung")
    STEP = Phrase("the wrong step length", "falsche Schrittweite")
    ACTIVE = Phrase("the wrong active constraints", "falsche aktive Restriktionen")
    STOPPING = Phrase("the stopping rule misapplied", "Abbruchbedingung falsch angewandt")


@dataclass(frozen=True)
class IsConvex(Selection):
    fault: ClassVar[Objection] = Fault.CONVEXITY
    step: Convexity

    @classmethod
    def of(cls, step: Convexity) -> "IsConvex":
        return cls(("yes", "no"), "yes" if step.convex else "no", (), step)


@dataclass(frozen=True)
class Judgement(Selection):
    """A solution that has both faults may be rejected for either."""

    fault: ClassVar[Objection] = Fault.VERDICT
    finding: Finding

    @classmethod
    def of(cls, finding: Finding) -> "Judgement":
        also = ["negative"] if finding.negative else []
        return cls(("kept", "infeasible", "negative"), finding.outcome, also, finding)


@dataclass(frozen=True)
class GoesOn(Selection):
    fault: ClassVar[Objection] = Fault.STOPPING
    round: Round

    @classmethod
    def of(cls, latest: Round) -> "GoesOn":
        return cls(("yes", "no"), "no" if latest.is_last else "yes", (), latest)


Quantity = Literal["descent", "newton", "step", "active"]


@dataclass(frozen=True)
class Pick(Choice):
    """The right value among some that usual mistakes lead to. `offers` go by their mistake."""

    quantity: Quantity
    problem: NonlinearProblem
    visit: Visit
    offers: Mapping[str, Vector | Number]

    @cached_property
    def lettered(self) -> dict[str, str]:
        """The mistake behind each letter, shuffled the same way on every run."""
        distinct: dict[object, str] = {}
        for mistake, value in self.offers.items():
            distinct.setdefault(comparable(value), mistake)
        dice = Dice(derived_seed(self.quantity, self.visit.k, self.problem.objective))
        order = dice.sample(list(distinct.values()), len(distinct))
        return dict(zip(ascii_lowercase, order, strict=False))

    @property
    def candidates(self) -> Sequence[Answer]:
        return list(self.lettered)

    @property
    def default(self) -> Answer:
        return next(letter for letter, mistake in self.lettered.items() if mistake == "right")

    def objection(self, answer: Answer) -> Fault | None:
        faults = {"step": Fault.STEP, "active": Fault.ACTIVE}
        return None if answer == self.default else faults.get(self.quantity, Fault.DIRECTION)
