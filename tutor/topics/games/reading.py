"""Games from TOML, and the strategy of `--against`."""

import re
from collections.abc import Sequence

from tutor.core.errors import InputError
from tutor.core.numbers import Q, total
from tutor.core.options import split_list
from tutor.engines.grid import Grid, labels_of
from tutor.files.arguments import vector
from tutor.files.fields import Field
from tutor.topics.games import messages as say
from tutor.topics.games import pair_messages as say_pair
from tutor.topics.games.problem import COLUMNS, ROWS, Game


def read(root: Field) -> Game:
    keys = root.table(("payoffs",), ("kind", "rows", "columns"))
    payoffs = [[cell.number() for cell in row] for row in keys["payoffs"].matrix()]
    rows = labels_of(keys, "rows", "A", len(payoffs))
    return Game(Grid(rows, labels_of(keys, "columns", "B", len(payoffs[0]))), payoffs)


def mixed_strategy(game: Game, text: str) -> tuple[int, list[Q]]:
    """Whose strategy it is: the column player's, unless it says `rows:` or fits only the rows."""
    named = re.match(r"(?i)\s*(?:(rows?|zeilen?)|columns?|spalten?)\s*:", text)
    text = text[named.end() :] if named else text
    items = split_list(text)
    fits = [
        all(item.rpartition("=")[0].strip() in game.labels(player) for item in items)
        if "=" in text
        else len(items) == len(game.labels(player))
        for player in (ROWS, COLUMNS)
    ]
    of_rows = bool(named[1]) if named else fits == [True, False]
    player = ROWS if of_rows else COLUMNS
    mixed = list(vector(text, game.labels(player), "against").values())
    if min(mixed) < 0:
        raise InputError(say.NEGATIVE_PROBABILITY(p=min(mixed)))
    if total(mixed) != 1:
        raise InputError(say.NOT_ONE(total=total(mixed)))
    return player, mixed


def given_mixes(game: Game, texts: Sequence[str]) -> dict[int, list[Q]]:
    """By player, the mix that `--against` gives."""
    mixes: dict[int, list[Q]] = {}
    for text in texts:
        player, mixed = mixed_strategy(game, text)
        if mixes.setdefault(player, mixed) != mixed:
            raise InputError(say_pair.TWO_MIXES(player=say.PLAYER[player]()))
    return mixes
