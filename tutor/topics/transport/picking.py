"""The choice of one cell of a table."""

from abc import abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING

from tutor.core.choice import Answer, Choice, Ending, Objection
from tutor.document.maths import Name
from tutor.topics.transport.grid import Cell, Grid


class CellChoice(Choice):
    """A subclass has a `grid`, and in `best` the rule's cell, or None where the method ends."""

    if TYPE_CHECKING:

        @property
        def grid(self) -> Grid: ...

        @property
        def best(self) -> Cell | None: ...

    @abstractmethod
    def fault(self, cell: Cell) -> Objection | None: ...

    @property
    def candidates(self) -> Sequence[Answer]:
        return self.grid.names(self.grid.cells)

    @property
    def default(self) -> Answer:
        return Ending.OPTIMAL if self.best is None else self.grid.name(self.best)

    def objection(self, answer: Answer) -> Objection | None:
        return self.fault(self.grid.cell(answer))

    def other_names(self, candidate: str) -> Sequence[str]:
        return self.grid.spellings(candidate)

    def label(self, candidate: str) -> Name:
        return self.grid.symbol(self.grid.cell(candidate))
