"""The decisions of the assignment methods."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.choice import Answer, Choice, Objection
from tutor.core.message import Phrase
from tutor.engines.grid import Cell, CellChoice, Grid, line_of
from tutor.framework import tie_messages as ties
from tutor.topics.assignment import messages as say
from tutor.topics.assignment.matching import Matching
from tutor.topics.assignment.steps import Cover


class Fault(Objection):
    NO_ZERO = say.FAULT_NO_ZERO
    TAKEN = say.FAULT_TAKEN
    WRONG_LINE = say.FAULT_LINE
    COVERED = say.FAULT_COVERED
    NOT_LEAST = say.FAULT_NOT_LEAST


@dataclass(frozen=True)
class NextZero(CellChoice):
    """Any zero in a free row and column may be marked: alternating paths mend a poor choice."""

    role = "zero"
    grid: Grid
    matching: Matching
    free: Sequence[Cell]
    best: Cell

    def fault(self, cell: Cell) -> Fault | None:
        if cell in self.free:
            return None
        return Fault.TAKEN if self.matching.entry(*cell) == 0 else Fault.NO_ZERO


@dataclass(frozen=True)
class NextLine(Choice):
    cover: Cover
    drawn: tuple[str, ...]

    @property
    def candidates(self) -> Sequence[str]:
        size = range(1, len(self.cover.grid.rows) + 1)
        lines = (f"{kind}{k}" for kind in ("row", "column") for k in size)
        return [line for line in lines if line not in self.drawn]

    @property
    def default(self) -> str:
        return next(line for line in self.cover.lines if line not in self.drawn)

    def objection(self, answer: Answer) -> Fault | None:
        return None if answer in self.cover.lines else Fault.WRONG_LINE

    def other_names(self, candidate: str) -> Sequence[str]:
        is_row, index = line_of(candidate)
        label = (self.cover.grid.rows if is_row else self.cover.grid.columns)[index]
        words = ("row", "r", "zeile", "z") if is_row else ("column", "col", "c", "spalte", "s")
        return [label, *(f"{w}{gap}{index + 1}" for w in words for gap in ("", " "))]


@dataclass(frozen=True)
class LeastUncovered(CellChoice):
    cover: Cover
    best: Cell

    @property
    def grid(self) -> Grid:
        return self.cover.grid

    def fault(self, cell: Cell) -> Fault | None:
        if self.cover.times_covered(cell):
            return Fault.COVERED
        entry = self.cover.matching.entry
        return None if entry(*cell) == entry(*self.best) else Fault.NOT_LEAST


@dataclass(frozen=True)
class NextPair(CellChoice):
    """The greedy heuristic takes the best entry whose row and column are free."""

    role = "cell"
    grid: Grid
    taken: Matching
    best: Cell

    def fault(self, cell: Cell) -> Fault | None:
        if cell[1] in self.taken.row_of or cell[0] in self.taken.row_of.values():
            return Fault.TAKEN
        return None if self.taken.entry(*cell) == self.taken.entry(*self.best) else Fault.NOT_LEAST

    def tie_rules(self) -> Sequence[Phrase]:
        allowed = [cell for cell in self.grid.cells if self.fault(cell) is None]
        return [ties.FIRST_CELL] if len(allowed) > 1 else []
