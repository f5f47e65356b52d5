"""What a method yields: frozen records without prose or markup."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar, Literal

from tutor.core.limits import LimitReached

if TYPE_CHECKING:
    from sympy import Expr

    from tutor.core.numbers import Q

Status = Literal[
    "optimal", "infeasible", "unbounded", "feasible", "limit", "converged", "converted",
    "inconclusive", "correct", "mistakes", "incomplete",
]  # fmt: skip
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
    page: Callable[[], str] | None = field(default=None, repr=False, compare=False)

    def brief_objective(self) -> str:
        """z = 8/3 or z ≈ 1.41421, for an answer key."""
        return "" if self.objective is None else _equation("z", self.objective)

    def brief(self) -> str:
        """The solution in one line, for an answer key."""
        return _line(next(iter(self.data().values()), "")) if self.objective is not None else ""

    def as_file(self, ending: str) -> str | None:
        """The problem that this result holds, as a file. "" asks for its own format."""
        return None

    def _repr_html_(self) -> str | None:
        """Jupyter shows this: the whole working."""
        return self.page() if self.page else None


def _equation(left: object, value: object) -> str:
    return f"{left} {_line(value)}" if isinstance(value, float) else f"{left} = {_line(value)}"


def _line(value: object) -> str:
    if isinstance(value, Mapping):
        return "(" + ", ".join(_equation(key, item) for key, item in value.items()) + ")"
    if isinstance(value, list | tuple):
        return "(" + ", ".join(map(_line, value)) + ")"
    if isinstance(value, float):
        return f"≈ {value:.6g}"
    return "-" if value is None else str(value)
