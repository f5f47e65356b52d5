"""A game from a table of the row player's payoffs, or of both players' where they are opposed."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tutor.core.numbers import Q
from tutor.engines.grid import Grid
from tutor.files.accounting import Table
from tutor.files.cells import straightened
from tutor.files.margins import plain_matrix
from tutor.files.matrix import read_matrix
from tutor.files.records import Entry
from tutor.framework.topic import TableReader
from tutor.topics.games import messages as say
from tutor.topics.games.problem import Game

_NUMBER = r"\s*([+-]?[0-9]+(?:\.[0-9]+|/[0-9]+)?)\s*"
_PAIR = re.compile(rf"[(\[]?{_NUMBER}[,;|]{_NUMBER}[)\]]?")
_TITLE = re.compile(r"(?i)\bgame|pay-?off|(?<!bei)spiel\b|auszahlung")


def _pair(cell: str) -> re.Match[str] | None:
    return _PAIR.fullmatch(straightened(cell[:100]))


def claim(table: Table) -> int:
    cells = (cell for record in table.records for cell in record.cells)
    if _TITLE.search(table.heading):
        return 2
    return int(any(cell.startswith("(") and _pair(cell) for cell in cells))


def read(table: Table) -> Game:
    entries = [entry for record in table.records for entry in record.filled]
    pairs = [entry for entry in entries if _pair(entry.value)]
    if any(not entry.is_number for entry in pairs):
        return _from_pairs(table)
    matrix = plain_matrix(table)
    if len(pairs) == len(matrix.rows) * len(matrix.columns) > 1:
        _check_decimal_commas(table, matrix.cells)
    grid = Grid(*matrix.names("A", "B"))
    return Game(grid, [[cell.number() for cell in row] for row in matrix.cells])


def _check_decimal_commas(table: Table, cells: Sequence[Sequence[Entry]]) -> None:
    """All cells read like 3,5. Beside semicolons those are decimals, but not in a mirror image."""
    first = cells[0][0]
    mirrored = [[",".join(entry.value.split(",")[::-1]) for entry in row] for row in cells]
    symmetric = mirrored == [
        [entry.value for entry in column] for column in zip(*cells, strict=True)
    ]
    if symmetric or " " in first.value or not re.search(r"[;\t]", first.place.text):
        first.fail(say.PAIR_OR_DECIMAL(found=first.value))
    table.warn(say.READ_AS_DECIMAL(found=first.value), first.place)


def _from_pairs(table: Table) -> Game:
    """Both players' payoffs make a zero-sum game if each pair has the same sum."""
    sums: set[Q] = set()
    records = []
    for record in table.records:
        cells = list(record.cells)
        for entry in record.filled:
            if pair := _pair(entry.value):
                cells[entry.column] = pair[1]
                sums.add(entry.holding(pair[1]).number() + entry.holding(pair[2]).number())
            if len(sums) > 1:
                entry.fail(say.NOT_ZERO_SUM(found=entry.value))
        records.append(replace(record, cells=cells, point="."))  # it shares the used cells
    matrix = read_matrix(records, table.place)
    grid = Grid(*matrix.names("A", "B"))
    return Game(grid, [[cell.number() for cell in row] for row in matrix.cells], matrix.warnings)


TABLE = TableReader(claim, read)
