"""The rows and columns of a table of costs or payoffs, and the names and choice of its cells."""

from abc import abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from tutor.core.choice import Answer, Choice, Ending, Objection
from tutor.core.numbers import Q
from tutor.core.steps import Sense
from tutor.document.figure import Figure, Role
from tutor.document.maths import Name, name
from tutor.document.messages import DUMMY
from tutor.document.network import Arc, Node, network
from tutor.document.text import Text
from tutor.files.fields import Field

Cell = tuple[int, int]  # row and column, from 0


@dataclass(frozen=True)
class Grid:
    """A dummy row or column is the last one."""

    rows: Sequence[str]
    columns: Sequence[str]
    dummy_rows: int = 0
    dummy_columns: int = 0

    @property
    def cells(self) -> Iterator[Cell]:
        return ((i, j) for i in range(len(self.rows)) for j in range(len(self.columns)))

    @property
    def _wide(self) -> bool:
        return max(len(self.rows), len(self.columns)) > 9

    def name(self, cell: Cell) -> str:
        """x23, or x2_13 where an index can have two digits."""
        return f"x{cell[0] + 1}{'_' if self._wide else ''}{cell[1] + 1}"

    def names(self, cells: Iterable[Cell]) -> list[str]:
        return [self.name(cell) for cell in cells]

    def cell(self, name: object) -> Cell:
        row, column = str(name)[1:].split("_") if self._wide else tuple(str(name)[1:])
        return int(row) - 1, int(column) - 1

    def symbol(self, cell: Cell, letter: str = "x") -> Name:
        return Name(letter, f"{cell[0] + 1}{',' if self._wide else ''}{cell[1] + 1}")

    def symbols(self, cells: Iterable[Cell], letter: str = "x") -> list[Name]:
        return [self.symbol(cell, letter) for cell in cells]

    def spellings(self, name: str) -> list[str]:
        """How a student might type the cell."""
        i, j = self.cell(name)
        pairs = ((str(i + 1), str(j + 1)), (self.rows[i], self.columns[j]))
        joints = (",", ", ", " ", "-", "->", " -> ", "")
        bare = [first + joint + second for first, second in pairs for joint in joints]
        return [*bare, *(f"({text})" for text in bare[:2]), *(f"{c}{name[1:]}" for c in "Bc")]

    def with_dummies(self, rows: int, columns: int) -> "Grid":
        return Grid(
            _extended(self.rows, rows, "A"), _extended(self.columns, columns, "B"), rows, columns
        )

    def is_dummy(self, cell: Cell) -> bool:
        return (
            cell[0] >= len(self.rows) - self.dummy_rows
            or cell[1] >= len(self.columns) - self.dummy_columns
        )


def line_key(is_row: bool, index: int) -> str:
    """A row or column as a choice and `--path` name it: `row1`, `column2`."""
    return f"{'row' if is_row else 'column'}{index + 1}"


def line_of(key: str) -> tuple[bool, int]:
    """Whether the line is a row, and its index."""
    return key.startswith("row"), int(key.removeprefix("row").removeprefix("column")) - 1


def numbered(stem: str, count: int) -> tuple[str, ...]:
    return tuple(f"{stem}{k}" for k in range(1, count + 1))


def _extended(names: Sequence[str], count: int, stem: str) -> list[str]:
    extended = list(names)
    for number in range(len(names) + 1, len(names) + count + 1):
        name = f"{stem}{number}"
        while name in extended:
            name += "'"
        extended.append(name)
    return extended


def cell_data(cell: Cell) -> list[int]:
    return [cell[0] + 1, cell[1] + 1]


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


def labels_of(keys: Mapping[str, Field], key: str, stem: str, count: int) -> tuple[str, ...]:
    return keys[key].names(count) if key in keys else numbered(stem, count)


def sense_of(keys: Mapping[str, Field]) -> Sense:
    return keys["sense"].sense() if "sense" in keys else "min"


def bipartite(grid: Grid, edges: Mapping[Cell, tuple[Q, Role]], caption: Text) -> Figure | None:
    nodes = []
    sides = ((grid.rows, grid.dummy_rows), (grid.columns, grid.dummy_columns))
    for axis, (labels, dummies) in enumerate(sides):
        for k, label in enumerate(labels):
            if k < len(labels) - dummies:
                nodes.append(Node((axis, k), [name(label)], layer=axis))
            else:
                nodes.append(Node((axis, k), [name(label), DUMMY()], "dummy", axis))
    arcs = [Arc((0, i), (1, j), *edges[i, j]) for i, j in sorted(edges)]
    return network(nodes, arcs, caption, "right")
