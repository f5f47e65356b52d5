"""The tableaus of the upper-bound method."""

from dataclasses import dataclass

from tutor.core.steps import Data, Step
from tutor.topics.linear.bounded.choices import limits, moved
from tutor.topics.linear.simplex.position import Pivot, Position, TableauStep


@dataclass(frozen=True)
class NoBounds(Step):
    """The problem has no upper bound, so the method is the ordinary one."""

    type = "no-bounds"


@dataclass(frozen=True)
class BoundedTableau(TableauStep):
    """A tableau with a pivot, with x = u − x′, or with the end.

    `move` is the entering variable and the one that stops it. If that one is `at_bound`, this
    step only substitutes for it, and has no pivot. Where it was basic, the next step `completes`
    the move by a pivot, without a new choice.
    """

    move: Pivot | None = None
    at_bound: str | None = None
    completes: bool = False

    def data(self) -> Data:
        tableau = self.position.tableau
        found = limits(tableau, self.move.enter) if self.move else {}
        return {
            **super().data(),
            "upper_bounds": {c.name: c.upper for c in tableau.columns if c.upper is not None},
            "limits": {x: {"at": limit.stop, "value": limit.value} for x, limit in found.items()},
            "move": self.move._asdict() if self.move else None,
            "complemented": self.at_bound,
        }


@dataclass(frozen=True)
class BoundedAlternative(Step):
    """The extra move that leads from the optimal tableau to another optimum."""

    type = "alternative"
    position: Position
    move: Pivot

    def data(self) -> Data:
        tableau = moved(self.position, *self.move).tableau
        return {**tableau.data(), "reached_by": self.move._asdict()}
