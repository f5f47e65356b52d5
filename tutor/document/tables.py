"""Tables of a shape that many explanations need."""

from collections.abc import Collection, Iterable, Sequence

from tutor.core.numbers import Q, is_whole
from tutor.document.blocks import Cell, Table
from tutor.document.maths import as_decimal


def listing(
    head: Sequence[Cell], rows: Iterable[Sequence[Cell]], left: Collection[int] = (0,)
) -> Table:
    """A head and rows, with a rule between all columns."""
    return Table([head, *rows], column_rules=range(1, len(head)), left=left)


def answer_table(head: Sequence[Cell], rows: Iterable[Sequence[Cell]]) -> Table:
    """Like `listing`, with a decimal beside each fraction."""
    columns: list[Sequence[Cell]] = []
    rules, left = [], [0]
    for column in zip(head, *rows, strict=True):
        rules.append(len(columns))
        columns.append(column)
        if any(isinstance(cell, Q) and not is_whole(cell) for cell in column):
            left.append(len(columns))
            columns.append([as_decimal(cell) if isinstance(cell, Q) else "" for cell in column])
    return Table(list(zip(*columns, strict=True)), column_rules=rules[1:], left=left)
