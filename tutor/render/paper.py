"""Fits tables and systems to a page. Widths are estimated in digits."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from tutor.core.message import Language
from tutor.core.numbers import Q
from tutor.document.blocks import Formulas, Paragraph, System, Table, content
from tutor.document.figure import Figure
from tutor.document.maths import Math, Name
from tutor.document.text import Code, spans
from tutor.render.bands import bands

LINE = 88.0
LONG_FORMULA = 36  # from this breadth on, a formula in a sentence may be broken
_PADDING = 2.2
_MOST_ROWS = 26
_PROSE = 30  # a last column wider than this is wrapped


def introduces(block: object, following: object) -> bool:
    """Whether a break between the two would part a sentence from what it announces."""
    return isinstance(block, Paragraph) and isinstance(
        following, Table | System | Formulas | Figure
    )


def breadth(text: object, language: Language) -> float:
    size = 0.0
    for span in spans(text, language):
        if isinstance(span, Math):
            size += sum(map(_atom_breadth, span.atoms))
        else:
            size += len(span.text if isinstance(span, Code) else span)
    return size


def _atom_breadth(atom: object) -> float:
    if isinstance(atom, Q):
        digits = max(len(str(abs(atom.numerator))), len(str(atom.denominator)))
        return digits + 1.5 if atom < 0 else digits
    if isinstance(atom, Name):
        return 1.1 * len(atom.base) + 0.8 * max(len(atom.sub), len(atom.sup))
    return 0.5 if atom == " " else 1.2 * len(str(atom))


def list_items(math: Math) -> Iterator[Math]:
    """The formula, cut after the commas or semicolons of its lists."""
    start = 0
    for end, atom in enumerate(math.atoms, 1):
        if end == len(math.atoms) or (atom in (",", ";") and math.atoms[end] == " "):
            yield Math(math.atoms[start:end])
            start = end


def column_breadths(table: Table, language: Language) -> list[float]:
    columns = zip(*table.rows, strict=True)
    return [_PADDING + max(breadth(content(cell), language) for cell in cells) for cells in columns]


def prose_share(table: Table, language: Language) -> float | None:
    """The share of the line that is left for a last column of prose, if that must be wrapped."""
    *others, last = column_breadths(table, language)
    spare = LINE - sum(others)
    wraps = len(others) in table.left and last > spare >= _PROSE
    return (spare - _PADDING) / LINE if wraps else None


def pieces(table: Table, language: Language) -> Iterator[Table]:
    """Parts that each fit a page, with the head and the labels repeated."""
    widths = column_breadths(table, language)
    whole = prose_share(table, language) is not None or sum(widths) <= 1.2 * LINE
    if table.narrower and not whole:
        for part in (block for block in table.narrower() if isinstance(block, Table)):
            yield from pieces(part, language)
        return
    for rows in _row_groups(table):
        for band in (
            [list(range(len(widths)))] if whole else bands(widths, table.labels, LINE, table.span)
        ):
            yield _part(table, rows, band)


def _row_groups(table: Table) -> Iterator[Sequence[int]]:
    """Cut at a rule where there is one, so that a stacked tableau stays together."""
    head, start, end = list(range(table.head)), table.head, len(table.rows)
    while end - start > _MOST_ROWS:
        reach = range(start + _MOST_ROWS // 2, start + _MOST_ROWS + 1)
        cut = max((i for i in table.row_rules if i in reach and end - i > 3), default=0)
        cut = cut or min(start + _MOST_ROWS, end - 4)
        yield [*head, *range(start, cut)]
        start = cut
    yield [*head, *range(start, end)]


def _part(table: Table, rows: Sequence[int], columns: Sequence[int]) -> Table:
    return replace(
        table,
        rows=[[table.rows[i][j] for j in columns] for i in rows],
        row_rules=[
            k for k, i in enumerate(rows) if k and (i in table.row_rules or k == table.head)
        ],
        column_rules=[
            k for k, j in enumerate(columns) if k and (j in table.column_rules or k == table.labels)
        ],
        left=[k for k, j in enumerate(columns) if j in table.left],
    )


def used_columns(system: System) -> list[int]:
    """The columns in which some line of several pieces has one."""
    columns = zip_longest(
        *(line.cells for line in system.lines if len(line.cells) > 1), fillvalue=""
    )
    return [
        j for j, cells in enumerate(columns) if any(cell != Math() and cell != "" for cell in cells)
    ]


def system_breadth(system: System, language: Language) -> float:
    lines = system.lines
    margins = sum(
        max(breadth(text, language) for text in texts) + 3
        for texts in zip(*((line.lead, line.tag) for line in lines), strict=True)
    )
    columns = zip_longest(*(line.cells for line in lines if len(line.cells) > 1), fillvalue="")
    aligned = sum(max(breadth(cell, language) for cell in cells) + 0.6 for cells in columns)
    single = max(
        (breadth(line.cells[0], language) for line in lines if len(line.cells) == 1), default=0
    )
    return margins + max(aligned, single)


def fits_in_columns(system: System, language: Language) -> bool:
    return len(system.lines) <= _MOST_ROWS and system_breadth(system, language) <= LINE
