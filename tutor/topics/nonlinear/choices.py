"""What a student decides in the nonlinear methods. None of it changes the course of a run."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase
from typing import ClassVar, Literal

from tutor.core.choice import Answer, Choice, Objection, Selection
from tutor.core.dice import Dice, derived_seed
from tutor.core.message import Phrase
from tutor.topics.nonlinear.iterates import Round, Visit
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import Convexity, Finding, PointTest, SecondOrder
from tutor.topics.nonlinear.vectors import Number, Vector, comparable, is_exact

WORKED = 3  # so many iterations are asked about and written out


class Fault(Objection):
    CONVEXITY = Phrase("convexity misjudged", "Konvexität falsch beurteilt")
    VERDICT = Phrase("a solution misjudged", "Lösung falsch beurteilt")
    SHAPE = Phrase("the kind of point misjudged", "Art des Punkts falsch bestimmt")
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


@dataclass(frozen=True)
class IteratesOn(Selection):
    fault: ClassVar[Objection] = Fault.STOPPING
    visit: Visit
    tolerance: float

    @classmethod
    def of(cls, visit: Visit, tolerance: float, stops: bool) -> "IteratesOn":
        return cls(("yes", "no"), "no" if stops else "yes", (), visit, tolerance)


@dataclass(frozen=True)
class MeetsConditions(Selection):
    fault: ClassVar[Objection] = Fault.VERDICT
    test: PointTest

    @classmethod
    def of(cls, test: PointTest) -> "MeetsConditions":
        holds = test.finding is not None and test.finding.outcome == "kept"
        return cls(("yes", "no"), "yes" if holds else "no", (), test)


@dataclass(frozen=True)
class Classification(Selection):
    """The answer speaks of the user's objective, and the test of the minimised f."""

    fault: ClassVar[Objection] = Fault.SHAPE
    SHAPES: ClassVar[Sequence[str]] = ("minimum", "maximum", "saddle")
    step: SecondOrder

    @classmethod
    def of(cls, step: SecondOrder) -> "Classification":
        opposite = {"minimum": "maximum", "maximum": "minimum"}
        negated = step.finding.problem.sense == "max"
        return cls(
            cls.SHAPES, opposite.get(step.shape, "saddle") if negated else step.shape, (), step
        )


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

    def other_names(self, candidate: str) -> Sequence[str]:
        """The value itself, as one would type it."""
        value = self.offers[self.lettered[candidate]]
        entries = value if isinstance(value, tuple) else (value,)
        if self.quantity == "active":
            words = [self.problem.constraints[i].name for i in entries]
        elif is_exact(entries):
            words = list(map(str, entries))
        else:
            return ()
        lists = [separator.join(words) for separator in (", ", ",", "; ", ";", " ")]
        return [*lists, *(f"({text})" for text in lists)] if words else ["none", "keine"]
