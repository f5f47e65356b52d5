"""What the interior-point method yields, and what a student decides in it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, Literal

from tutor.core.choice import Objection, Selection
from tutor.core.message import Phrase
from tutor.core.steps import Data, Step
from tutor.topics.linear.interior.newton import InnerPoint, NewtonStep
from tutor.topics.linear.interior.start import Model
from tutor.topics.linear.simplex.position import Pivot

WORKED = 2  # so many iterations are asked about and written out
Outcome = Literal["converged", "primal-diverged", "dual-diverged", "stalled", "limit"]
Finish = Literal["optimal", "primal", "dual", "afresh"]


@dataclass(frozen=True)
class InteriorStart(Step):
    type = "start"
    model: Model
    tolerance: float

    def data(self) -> Data:
        model = self.model
        return {
            "columns": model.names,
            "x": model.first_x,
            "v": model.first_v,
            "redundant_rows": model.dependent,
            "tolerance": self.tolerance,
        }


@dataclass(frozen=True)
class InconsistentEquations(Step):
    """Ax = b has no solution, so there is nothing to iterate on."""

    type = "inconsistent"
    model: Model


@dataclass(frozen=True)
class InteriorIterate(Step):
    type = "iterate"
    model: Model
    number: int
    newton: NewtonStep

    def data(self) -> Data:
        new = self.newton.target
        return {
            "number": self.number,
            "point": self.model.point(new.x),
            "mu": self.newton.mu,
            "step": self.newton.length,
            "x": new.x,
            "u": new.u,
            "v": new.v,
            "gap": new.gap,
        }


@dataclass(frozen=True)
class InteriorTable(Step):
    """All iterations, and why they ended."""

    type = "table"
    model: Model
    steps: Sequence[NewtonStep]
    last: InnerPoint
    outcome: Outcome
    tolerance: float

    def data(self) -> Data:
        return {"iterations": len(self.steps), "outcome": self.outcome}


@dataclass(frozen=True)
class Crossover(Step):
    """`guessed` is the basis by xⱼ/vⱼ, and `exchanges` lead from the last iterate to a vertex."""

    type = "crossover"
    model: Model
    last: InnerPoint
    guessed: Sequence[str]
    exchanges: Sequence[Pivot]
    finish: Finish

    def data(self) -> Data:
        exchanges = [pivot._asdict() for pivot in self.exchanges]
        return {"basis": self.guessed, "exchanges": exchanges, "finish": self.finish}


class Fault(Objection):
    STEP = Phrase("the wrong limit of the step", "falsche Grenze der Schrittweite")
    STOPPING = Phrase("the stopping rule misapplied", "Abbruchbedingung falsch angewandt")


@dataclass(frozen=True)
class Blocking(Selection):
    """The j whose xⱼ or vⱼ would reach 0 first."""

    fault: ClassVar[Objection] = Fault.STEP
    step: InteriorIterate

    @classmethod
    def of(cls, step: InteriorIterate) -> "Blocking":
        ratios = dict(zip(step.model.names, step.newton.ratios, strict=True))
        least = min(ratios.values())
        # The student sees rounded numbers, and cannot tell closer ratios apart.
        tied = [x for x, ratio in ratios.items() if ratio <= 1.0005 * least]
        return cls(step.model.names, min(ratios, key=ratios.__getitem__), tied, step)


@dataclass(frozen=True)
class GoesOn(Selection):
    fault: ClassVar[Objection] = Fault.STOPPING
    point: InnerPoint
    number: int
    tolerance: float

    @classmethod
    def of(cls, point: InnerPoint, number: int, tolerance: float) -> "GoesOn":
        answer = "yes" if max(point.errors) > tolerance else "no"
        return cls(("yes", "no"), answer, (), point, number, tolerance)
