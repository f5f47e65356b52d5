"""Games from TOML and from tables, and the strategy of `--against`."""

import re
from collections.abc import Sequence

from tutor.core.errors import InputError
from tutor.core.numbers import Q, total
from tutor.core.options import split_list
from tutor.files.arguments import vector
from tutor.files.fields import Field
from tutor.files.matrix import heading_of, read_matrix, without_totals
from tutor.files.tables import Record
from tutor.topics.games import messages as say
from tutor.topics.games.problem import COLUMNS, ROWS, Game
from tutor.topics.topic import TableReader
from tutor.topics.transport.grid import Grid
from tutor.topics.transport.reading import grid_of, labels_of


def read(root: Field) -> Game:
    keys = root.table(("payoffs",), ("kind", "rows", "columns"))
    payoffs = [[cell.number() for cell in row] for row in keys["payoffs"].matrix()]
    rows = labels_of(keys, "rows", "A", len(payoffs))
    return Game(Grid(rows, labels_of(keys, "columns", "B", len(payoffs[0]))), payoffs)


def _read_table(records: Sequence[Record], file: str) -> Game:
    matrix = without_totals(read_matrix(records, file))
    grid = grid_of(matrix, file)
    return Game(grid, [[cell.number() for cell in row] for row in matrix.cells], matrix.warnings)


def _claim(records: Sequence[Record], file: str) -> int:
    words = r"(?i)\bgame|pay-?off|(?<!bei)spiel\b|auszahlung"
    return 2 * int(bool(re.search(words, heading_of(records, file))))


TABLE = TableReader(_claim, _read_table)


def mixed_strategy(game: Game, text: str) -> tuple[int, list[Q]]:
    """Whose strategy it is: the column player's, unless it says `rows:` or fits only the rows."""
    named = re.match(r"\s*(row|column)s?\s*:", text)
    text = text[named.end() :] if named else text
    items = split_list(text)
    fits = [
        all(item.rpartition("=")[0].strip() in game.labels(player) for item in items)
        if "=" in text
        else len(items) == len(game.labels(player))
        for player in (ROWS, COLUMNS)
    ]
    player = ROWS if (named[1] == "row" if named else fits == [True, False]) else COLUMNS
    mixed = list(vector(text, game.labels(player), "against").values())
    if min(mixed) < 0:
        raise InputError(say.NEGATIVE_PROBABILITY(p=min(mixed)))
    if total(mixed) != 1:
        raise InputError(say.NOT_ONE(total=total(mixed)))
    return player, mixed
