"""Tables of a shape that many explanations need."""

from collections.abc import Collection, Iterable, Sequence

from sympy import Expr

from tutor.core.numbers import Q
from tutor.document.blocks import Cell, Table
from tutor.document.symbolic import approximation


def listing(
    head: Sequence[Cell], rows: Iterable[Sequence[Cell]], left: Collection[int] = (0,)
) -> Table:
    """A head and rows, with a rule between all columns."""
    return Table([head, *rows], column_rules=range(1, len(head)), left=left)


def answer_table(head: Sequence[Cell], rows: Iterable[Sequence[Cell]]) -> Table:
    """Like `listing`, with a decimal beside each fraction or root."""
    columns: list[Sequence[Cell]] = []
    rules, left = [], [0]
    for column in zip(head, *rows, strict=True):
        rules.append(len(columns))
        columns.append(column)
        decimals = [approximation(cell) if isinstance(cell, Q | Expr) else "" for cell in column]
        if any(decimals):
            left.append(len(columns))
            columns.append(decimals)
    return Table(list(zip(*columns, strict=True)), column_rules=rules[1:], left=left)
