"""The blocks that every explanation is made of, and every format renders."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from tutor.document.figure import Figure
from tutor.document.maths import Math, join
from tutor.document.text import Text

Tone = Literal["plain", "note", "good", "bad", "answer", "quiet"]
# `enter` and `leave` mark a column's and a row's label; `line` the other cells of those two.
Mark = Literal["pivot", "enter", "leave", "line", "wrong"]


@dataclass(frozen=True)
class Heading:
    """Level 0 is a document's title. `stage` tells which stage of a figure goes with it."""

    text: Text
    level: int = 1
    stage: int | None = None
    is_task: bool = False  # it is a task's wording, above that task's solution


@dataclass(frozen=True)
class Paragraph:
    text: Text
    tone: Tone = "plain"


@dataclass(frozen=True)
class Formulas:
    """Short formulas side by side, as many to a line as fit."""

    items: Sequence[Math]


@dataclass(frozen=True)
class Line:
    """One line of a `System`: words before it, its formula in pieces, and a name after it."""

    cells: Sequence[Text]
    lead: Text = ""
    tag: Text = ""


@dataclass(frozen=True)
class System:
    """Equations whose pieces stand in columns. A line of one piece spans them all."""

    lines: Sequence[Line]
    rule: int | None = None  # the line above which a rule stands


@dataclass(frozen=True)
class Marked:
    content: Text
    mark: Mark


Cell = Text | Marked


@dataclass(frozen=True)
class Table:
    """A rule stands before each row in `row_rules` and each column in `column_rules`.

    The first `head` rows and `labels` columns are repeated where a table has to be continued.
    Columns in `left` hold words and align left; the others align right. `narrower` says the same
    in less room, for a window in which the table would have to be continued.
    """

    rows: Sequence[Sequence[Cell]]
    row_rules: Collection[int] = (1,)
    column_rules: Collection[int] = (1,)
    head: int = 1
    labels: int = 1
    left: Collection[int] = (0,)
    roomy: bool = False  # to be filled in by hand
    span: int = 1  # so many columns make one cell, and are never parted
    narrower: Callable[[], Iterable["Block"]] | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Branch:
    """A node of a `Tree`, with the label of the edge that leads to it."""

    depth: int
    edge: Text
    title: Text
    details: Sequence[Text]
    tone: Tone = "plain"


@dataclass(frozen=True)
class Tree:
    """The nodes in depth-first order."""

    branches: Sequence[Branch]


@dataclass(frozen=True)
class Listing:
    """Lines to be copied as they are, such as a file or a command."""

    text: str


@dataclass(frozen=True)
class Lines:
    """A paragraph whose line breaks are kept."""

    lines: Sequence[Text]


@dataclass(frozen=True)
class Item:
    marker: str  # a bullet, or the author's own number such as `2.` or `(b)`
    text: Text
    nested: bool = False


@dataclass(frozen=True)
class Items:
    items: Sequence[Item]


@dataclass(frozen=True)
class Fields:
    """Labelled lines to write on, each with what stands on it already."""

    fields: Sequence[tuple[Text, str]]


@dataclass(frozen=True)
class Space:
    """A box to write in, `height` centimetres high. One that `fills` grows to its page's end."""

    height: float
    fills: bool = False


@dataclass(frozen=True)
class PageBreak:
    pass


SheetBlock = Lines | Items | Fields | Space | PageBreak
Block = Heading | Paragraph | Formulas | System | Table | Tree | Listing | Figure | SheetBlock


def run_together(line: Line) -> Text:
    """The line's pieces as one text, for where they do not fit in columns."""
    maths = [cell for cell in line.cells if isinstance(cell, Math)]
    return join(filter(None, maths), " ") if len(maths) == len(line.cells) else tuple(line.cells)


def content(cell: Cell) -> Text:
    return cell.content if isinstance(cell, Marked) else cell


def mark_of(cell: Cell) -> Mark | None:
    return cell.mark if isinstance(cell, Marked) else None
