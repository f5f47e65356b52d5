"""The records that the iterative methods yield."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tutor.core.numbers import Q
from tutor.core.steps import Data, Step
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import Matrix, Number, Vector


@dataclass(frozen=True)
class Schedule:
    """The first μ, its factor from round to round, and the power of a violation."""

    mu: Q
    growth: Q
    power: int = 2


@dataclass(frozen=True)
class Start(Step):
    type = "start"
    problem: NonlinearProblem
    method: str
    point: Vector
    given: bool
    tolerance: float
    schedule: Schedule | None = None

    def data(self) -> Data:
        return {"point": self.point, "tolerance": self.tolerance}


@dataclass(frozen=True)
class Anchor(Step):
    """From here on, the barrier also charges the squared distance from the start."""

    type = "anchor"
    problem: NonlinearProblem
    point: Vector
    tolerance: float

    def data(self) -> Data:
        return {"point": self.point}


@dataclass(frozen=True)
class Visit:
    """What is worked out at the k-th point. The last one has no step.

    `rows` are the direction LP's, by active constraint, with the coefficient of z last.
    `reach` is the longest feasible step.
    """

    k: int
    point: Vector
    value: Number
    gradient: Vector
    direction: Vector | None = None
    step: Number | None = None
    hessian: Matrix | None = None
    rows: Mapping[int, Vector] | None = None
    z: Number | None = None
    reach: Number | None = None


@dataclass(frozen=True)
class Iterate(Step):
    """The move from one point to the next."""

    type = "iterate"
    problem: NonlinearProblem
    method: str
    origin: Visit
    point: Vector

    def data(self) -> Data:
        origin = self.origin
        data = {"number": origin.k + 1, "point": self.point, "gradient": origin.gradient}
        data |= {"direction": origin.direction, "step": origin.step}
        if origin.rows is not None:
            data |= {
                "active": [self.problem.constraints[i].name for i in origin.rows],
                "z": origin.z,
            }
        return data


@dataclass(frozen=True)
class IterationTable(Step):
    """The iteration table: the first and the last visits."""

    type = "table"
    problem: NonlinearProblem
    method: str
    visits: Sequence[Visit]


@dataclass(frozen=True)
class Round(Step):
    """The minimiser for one μ. `measure` is what is compared with the tolerance."""

    type = "iterate"
    problem: NonlinearProblem
    method: str
    number: int
    mu: Q
    point: Vector
    value: Number
    measure: Number
    tolerance: float
    power: int = 2
    anchor: Vector | None = None

    @property
    def is_last(self) -> bool:
        return bool(float(self.measure) <= self.tolerance)

    def data(self) -> Data:
        return {"number": self.number, "point": self.point, "mu": self.mu, "measure": self.measure}


@dataclass(frozen=True)
class EmptyRound(Step):
    """A μ for which the search found no minimiser."""

    type = "no-minimiser"
    mu: Q

    def data(self) -> Data:
        return {"mu": self.mu}


@dataclass(frozen=True)
class Rounds(Step):
    type = "table"
    rounds: Sequence[Round]
