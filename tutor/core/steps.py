"""What a method yields: frozen records without prose or markup."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from numbers import Rational
from typing import TYPE_CHECKING, ClassVar, Literal

from tutor.core.errors import Notice
from tutor.core.limits import LimitReached

if TYPE_CHECKING:
    from sympy import Expr

    from tutor.core.numbers import Q

Status = Literal[
    "optimal", "infeasible", "unbounded", "feasible", "limit", "converged", "converted",
    "inconclusive", "correct", "mistakes", "incomplete",
]  # fmt: skip
Sense = Literal["max", "min"]
Data = Mapping[str, object]


@dataclass(frozen=True)
class Step:
    """One thing that a lecturer would write on the board."""

    type: ClassVar[str]
    draws: ClassVar[bool] = False  # its explanation holds the problem's picture

    def data(self) -> Data:
        """The step's JSON keys besides `type`."""
        return {}


@dataclass(frozen=True, kw_only=True)
class Result(Step):
    """The last step of every run. `stopped` tells which limit gave the status `limit`.

    An exact `objective` is a rational, or a sympy number such as 20*sqrt(5). An approximate one
    is a float.
    """

    type = "result"
    kind: str
    method: str
    status: Status
    objective: "Q | Expr | None" = None
    stopped: LimitReached | None = None
    warnings: Sequence[Notice] = field(default=(), compare=False)  # from reading the problem
    page: Callable[[], str] | None = field(default=None, repr=False, compare=False)

    def brief_objective(self) -> object:
        """z = 8/3 or z ≈ 1.41421, for an answer key."""
        return "" if self.objective is None else equation("z", self.objective)

    def brief(self) -> object:
        """What the task asks for, by name and in one line of text, for an answer key."""
        return ""

    def as_file(self, ending: str) -> str | None:
        """The problem that this result holds, as a file. "" asks for its own format."""
        return None

    def _repr_html_(self) -> str | None:
        """Jupyter shows this: the whole working."""
        return self.page() if self.page else None


@dataclass(frozen=True, kw_only=True)
class Stopped(Result):
    """A limit was reached before the method had anything to report."""


def equation(left: object, value: object) -> object:
    """Floats and roots stay numbers, to be written in the reader's language."""
    if isinstance(value, float):
        return (left, " ", value)  # a float is written with its ≈
    return (left, " = ", str(value) if isinstance(value, Rational) else value)


def listed(items: Iterable[object], separator: str = ", ") -> object:
    return tuple(part for item in items if item for part in (separator, item))[1:]


def equations(values: Mapping[str, object] | None) -> object:
    """Semicolons keep decimal commas apart."""
    values = values or {}
    rounded = any(isinstance(value, float) for value in values.values())
    return listed((equation(*item) for item in values.items()), "; " if rounded else ", ")
