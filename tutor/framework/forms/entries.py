"""What a form consists of, and its text."""

import textwrap
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from tutor.core.message import Language
from tutor.document.blocks import Table, content
from tutor.document.maths import Math
from tutor.document.text import Text
from tutor.framework.forms import messages as say
from tutor.framework.forms.words import written

Position = tuple[int, int]
Shape = Literal["line", "table", "text"]
_WIDTH = 96
_EMPTY_ROWS = 3
_NARROWEST = 5


@dataclass
class Entry:
    """A label, and after it a value, a table or lines of free text.

    A table without `rows` has as many as the student needs. `solved` holds what the model
    solution writes into each copy of the entry; one that `repeats` may have any number of copies.
    Nothing is to be written into the `struck` cells.
    """

    label: Text
    shape: Shape
    rows: Sequence[Text] = ()
    columns: Sequence[Text] = ()
    corner: Text = ""
    help: Sequence[Text] = ()
    repeats: bool = False
    solved: list[dict[Position, Text]] = field(default_factory=list)
    struck: set[Position] = field(default_factory=set)


@dataclass(frozen=True)
class FreeWorking:
    """Tables that a topic's own marker reads, in whatever layout they are written."""

    blank: Table
    solved: Sequence[Callable[[], Table]]  # only a solved form needs them written out
    help: Text


def form_text(
    title: Text,
    working: FreeWorking | None,
    entries: Sequence[Entry],
    language: Language,
    solved: bool,
) -> str:
    """Free working comes first, so that the form begins with its first table."""
    lines: list[str] = []
    if working:
        for table in [make() for make in working.solved] if solved else [working.blank]:
            lines += [*table_lines(table, language), ""]
    opening = [title, *([working.help] if working else []), say.HOW_TO_FILL_IN()]
    lines += [line for text in opening for line in _comment(text, language)]
    previous = None
    for entry in entries:
        if entry.help or not (previous and previous.shape == entry.shape == "line"):
            lines.append("")
        lines += [line for text in entry.help for line in _comment(text, language)]
        copies = entry.solved if solved and entry.solved else [{}]
        for number, values in enumerate(copies):
            lines += [""] if number and entry.shape != "line" else []
            lines += _entry_lines(entry, values, language)
        previous = entry
    return "".join(line + "\n" for line in lines)


def _comment(text: Text, language: Language) -> list[str]:
    return textwrap.wrap(
        written(text, language),
        _WIDTH,
        initial_indent="# ",
        subsequent_indent="# ",
        break_on_hyphens=False,
    )


def _entry_lines(entry: Entry, values: dict[Position, Text], language: Language) -> Iterator[str]:
    label = written(entry.label, language) + ":"
    if entry.shape == "line":
        yield f"{label} {written(values.get((0, 0), ''), language)}"
        return
    yield label
    if entry.shape == "text":
        yield from [written(line, language) for line in values.values()] or [""]
        return
    count = len(entry.rows) or max((i + 1 for i, _ in values), default=_EMPTY_ROWS)
    columns = range(len(entry.columns))
    rows: list[list[Text]] = [
        ["-" if (i, j) in entry.struck else values.get((i, j), "") for j in columns]
        for i in range(count)
    ]
    head = list(entry.columns)
    if entry.rows:
        head = [entry.corner, *head]
        rows = [[name, *row] for name, row in zip(entry.rows, rows, strict=True)]
    yield from table_lines(Table([head, *rows]), language)


def table_lines(table: Table, language: Language) -> list[str]:
    """A Markdown table, which is also easy to type into."""
    rows = [[_cell_text(content(cell), language) for cell in row] for row in table.rows]
    sizes = [max(_NARROWEST, *map(len, column)) for column in zip(*rows, strict=True)]
    lines = [[cell.rjust(size) for cell, size in zip(row, sizes, strict=True)] for row in rows]
    lines.insert(table.head, ["-" * size for size in sizes])
    return ["| " + " | ".join(line) + " |" for line in lines]


def _cell_text(cell: Text, language: Language) -> str:
    """A formula has no blanks, so that it stays one cell where the bars are lost."""
    text = written(cell, language)
    return text.replace(" ", "") if isinstance(cell, Math) and len(cell.atoms) > 1 else text
