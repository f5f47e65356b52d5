"""A form as a topic's function sees it: it asks for values, and says which are wrong.

The function runs twice. Without a student's work, each field records what the model solution
writes there and gives that back; this yields the blank and the solved form. With work, a field
gives the student's own value, so that what is worked out from it follows on from a slip.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from tutor.core.errors import Notice, Place
from tutor.core.numbers import Q
from tutor.document.blocks import Cell, Marked, Table
from tutor.document.text import Text
from tutor.framework.forms import messages as say
from tutor.framework.forms.entries import Entry, FreeWorking, Position
from tutor.framework.forms.numbers import Real, Typed, exact, number_text, read_limit, read_number
from tutor.framework.forms.reading import Filled, Line, Work
from tutor.framework.forms.rows import read_cells
from tutor.framework.forms.words import Unreadable, is_dash, written
from tutor.framework.marking import Cause, MarkedStep, Marking, Mistake, Outcome

T = TypeVar("T")
MOST_CELLS = 600  # working that needs more is not done by hand, so only its answer is asked for
CAUSES = {key: Cause(key, name) for key, name in say.CAUSES.items()}


@dataclass
class _Step:
    name: Text
    filled: bool = False
    missing: bool = False
    unread: bool = False
    mistakes: list[Mistake] = field(default_factory=list)
    remarks: list[Text] = field(default_factory=list)
    shown: "Copy | None" = None
    wrong: set[Position] = field(default_factory=set)

    @property
    def outcome(self) -> Outcome:
        if self.unread:
            return "unread"
        if self.mistakes:
            return "slipped"
        return "missing" if self.missing else "right"


@dataclass
class Copy:
    """One copy of an entry. Its fields are `copy[row, column]`, counted from 0."""

    paper: "Paper"
    entry: Entry
    solved: dict[Position, Text] | None  # only where there is no work
    cells: dict[Position, Line] = field(default_factory=dict)
    count: int = 0  # of its rows

    def __getitem__(self, position: Position) -> "Field":
        return Field(self, position)

    def marked(self, wrong: set[Position]) -> Table:
        entry = self.entry
        rows: list[list[Cell]] = [[entry.corner, *entry.columns]]
        for i, name in enumerate(entry.rows):
            texts = [self[i, j].text for j in range(len(entry.columns))]
            cells = (Marked(t, "wrong") if (i, j) in wrong else t for j, t in enumerate(texts))
            rows.append([name, *cells])
        return Table(rows)


@dataclass(frozen=True)
class Field:
    """The value of a line, or one cell of a table."""

    copy: Copy
    position: Position

    @property
    def text(self) -> str:
        line = self.copy.cells.get(self.position)
        return line.text if line else ""

    @property
    def place(self) -> Place:
        """Only a field with something in it has one."""
        return self.copy.cells[self.position].place

    def read(self, reader: Callable[[str], T], solved: Text, optional: bool = False) -> T | None:
        """None where the field is empty, or `reader` raises Unreadable."""
        copy, paper = self.copy, self.copy.paper
        if copy.solved is not None:
            copy.solved[self.position] = solved
        text = self.text if copy.solved is None else written(solved)
        if not text:
            paper.current.missing |= not optional
            return None
        try:
            value = reader(text)
        except Unreadable as fault:
            if is_dash(text):
                paper.current.missing |= not optional
            else:
                paper.cannot_read(Notice(fault.message, self.place))
            return None
        paper.current.filled = True
        return value

    def typed(self, solved: Real | None, optional: bool = False) -> Typed | None:
        return self.read(read_number, "" if solved is None else number_text(solved), optional)

    def number(
        self, right: Real, follows: Sequence[Real] = (), how: Text = "", optional: bool = False
    ) -> Q:
        """Marks a number, and returns the one to go on with.

        `follows` is what the student's own earlier numbers give. That is right as well, and `how`
        shows the calculation of its first.
        """
        typed, allowed = self.typed(right, optional), [*follows, right]
        if typed is None:
            return exact(allowed[0])
        for value in (right, *follows):
            if typed.means(value):
                return exact(value)
        self.miscalculated(typed, allowed[0], how)
        return typed.value

    def number_or_none(self, right: Q | None, none: str, how: Text = "") -> None:
        """For a value that may be infinite or not exist. `none` is how that is written."""
        typed = self.read(read_limit, none if right is None else right)
        if isinstance(typed, Typed) and right is not None:
            if not typed.means(right):
                self.miscalculated(typed, right, how)
        elif typed is not None and (isinstance(typed, Typed) or right is not None):
            expected = none if right is None else right
            why = (say.BUT_IT_IS(found=self.text, expected=expected), " " if how else "", how)
            self.wrong(expected, why, "arithmetic")

    def miscalculated(self, typed: Typed, right: Real, how: Text = "") -> None:
        expected = number_text(right)
        shown = right if isinstance(right, Q) else expected
        why = (say.BUT_IT_IS(found=typed.text, expected=shown), *((" ", how) if how else ()))
        self.wrong(expected, why, "sign" if right and typed.means(-right) else "arithmetic")

    def wrong(self, expected: Text, why: Text, cause: str) -> None:
        """`why` continues a sentence that begins with the field's name."""
        entry, (i, j) = self.copy.entry, self.position
        row, column = entry.rows[i] if entry.rows else None, None
        where: Text = entry.label
        if entry.shape == "table":
            column = entry.columns[j]
            where = (
                say.IN_COLUMN(column=column) if row is None else say.IN_CELL(row=row, column=column)
            )
            self.mark()
        self.copy.paper.wrong(self.text, expected, (where, ": ", why), cause, row, column)

    def mark(self) -> None:
        """Shows the cell as wrong, without a mistake of its own."""
        step = self.copy.paper.current
        if self.copy.entry.rows and (step.shown is None or step.shown is self.copy):
            step.shown = self.copy
            step.wrong.add(self.position)


class Paper:
    """`tableaus` is the marking of the free working, for a form that has any."""

    def __init__(self, work: Work | None = None, tableaus: Marking | None = None) -> None:
        self.work = work
        self.tableaus = tableaus
        self.entries: list[Entry] = []
        self.free_working: FreeWorking | None = None
        self.notices: list[Notice] = []
        self._steps: list[_Step] = []
        self._help: list[Text] = []

    @property
    def current(self) -> _Step:
        return self._steps[-1]

    @property
    def slipped(self) -> bool:
        """Whether there has been a mistake so far."""
        before = self.tableaus.mistakes if self.tableaus else ()
        return bool(before) or any(step.mistakes for step in self._steps)

    def step(self, name: Text) -> None:
        """Begins the next step. What is asked from here on belongs to it."""
        self._steps.append(_Step(name))

    def help(self, *sentences: Text) -> None:
        """They stand above the next entry."""
        self._help += sentences

    def line(self, label: Text) -> Field:
        return self._copies(Entry(label, "line"), 1)[0][0, 0]

    def lines(self, label: Text, count: int) -> list[Field]:
        """A line that the student repeats. The model solution has it `count` times."""
        return [copy[0, 0] for copy in self._copies(Entry(label, "line", repeats=True), count)]

    def table(self, entry: Entry) -> Copy:
        """The model solution of one without `rows` is written straight into its `solved`."""
        return self._copies(entry, 1)[0]

    def tables(self, entry: Entry, count: int) -> list[Copy]:
        entry.repeats = True
        return self._copies(entry, count)

    def text(self, label: Text, solved: Sequence[str]) -> list[Line]:
        """Lines of free text."""
        copy = self._copies(Entry(label, "text"), 1)[0]
        if copy.solved is not None:
            copy.solved.update({(i, 0): line for i, line in enumerate(solved)})
            return []
        self.current.filled |= bool(copy.cells)
        self.current.missing |= not copy.cells
        return list(copy.cells.values())

    def wrong(
        self,
        found: Text,
        expected: Text,
        why: Text,
        cause: str,
        row: Text | None = None,
        column: Text | None = None,
    ) -> None:
        """`cause` is a key of `CAUSES`."""
        number = len(self.tableaus.steps if self.tableaus else ()) + len(self._steps)
        row, column = (None if name is None else written(name) for name in (row, column))
        self.current.mistakes.append(
            Mistake(number, row, column, written(found), written(expected), CAUSES[cause], why)
        )

    def lacks(self, why: Text = "") -> None:
        self.current.missing = True
        self.current.remarks += [why] if why else []

    def waive(self) -> None:
        """What is empty in this step need not have been filled in."""
        self.current.missing = False

    def remark(self, text: Text) -> None:
        self.current.remarks.append(text)

    def cannot_read(self, notice: Notice) -> None:
        self.current.unread = True
        self.notices.append(notice)

    def marked_steps(self) -> list[MarkedStep]:
        """Without those in which nothing was due and nothing is written."""
        return [
            MarkedStep(
                s.name,
                s.outcome,
                s.mistakes,
                s.shown.marked(s.wrong) if s.shown else None,
                s.remarks,
            )
            for s in self._steps
            if s.filled or s.outcome != "right"
        ]

    def _copies(self, entry: Entry, count: int) -> list[Copy]:
        entry.help, self._help = self._help, []
        self.entries.append(entry)
        if self.work is None:
            entry.solved = [{} for _ in range(count)]
            return [Copy(self, entry, solved) for solved in entry.solved]
        found = self.work.filled.get(len(self.entries) - 1, ())
        copies = [(copy, f) for f in found if (copy := self._copy(entry, f)).cells]
        if entry.repeats:
            return [copy for copy, _ in copies]
        for copy, filled in copies[1:]:
            if _texts(copy) != _texts(copies[0][0]):
                self.cannot_read(Notice(say.TWICE(label=entry.label), filled.place))
        return [copies[0][0] if copies else Copy(self, entry, None)]

    def _copy(self, entry: Entry, filled: Filled) -> Copy:
        assert self.work
        if entry.shape != "table":
            return Copy(self, entry, None, {(i, 0): line for i, line in enumerate(filled.lines)})
        found = read_cells(entry, filled.lines)
        self.work.rest += found.prose
        for notice in found.unread:
            self.cannot_read(notice)
        for position in sorted(entry.struck & found.cells.keys()):
            line = found.cells.pop(position)
            if any(sign.isdigit() for sign in line.text) and "M" not in line.text:
                self.cannot_read(Notice(say.STRUCK(found=line.text[:40]), line.place))
        return Copy(self, entry, None, found.cells, found.count)


def _texts(copy: Copy) -> dict[Position, str]:
    return {position: line.text for position, line in copy.cells.items()}
