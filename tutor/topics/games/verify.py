"""Checks a pair of strategies against the whole payoff matrix."""

from collections.abc import Sequence

from tutor.core.errors import require
from tutor.core.numbers import Q, total
from tutor.topics.games.problem import Game
from tutor.topics.games.steps import GameResult


def verify(game: Game, result: GameResult) -> None:
    if result.stopped:
        return
    x, y = result.mixes
    payoff, best = _evaluated(game, x, y)
    require(payoff == result.objective, "wrong value")
    if result.pair:
        require(result.pair.equilibrium == (best[0] == best[1]), "the equilibrium is misjudged")
        return
    players = (result.responses.player,) if result.responses else (0, 1)
    require(all(best[player] == payoff for player in players), "a player can do better")
    for player, other in (result.others or {}).items():
        secured = _evaluated(game, *((x, other) if player else (other, y)))[1][1 - player]
        require(secured == payoff and other != result.mixes[player], "no second optimal strategy")


def _evaluated(game: Game, x: Sequence[Q], y: Sequence[Q]) -> tuple[Q, tuple[Q, Q]]:
    """The expected payoff, and the best that each player can get against the other's mix."""
    require(all(min(mix) >= 0 and total(mix) == 1 for mix in (x, y)), "these are no probabilities")
    rows = [total(a * q for a, q in zip(row, y, strict=True)) for row in game.payoffs]
    turned = zip(*game.payoffs, strict=True)
    columns = [total(a * p for a, p in zip(column, x, strict=True)) for column in turned]
    return total(p * a for p, a in zip(x, rows, strict=True)), (max(rows), min(columns))
