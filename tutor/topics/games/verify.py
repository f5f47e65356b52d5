"""Checks a pair of strategies against the whole payoff matrix."""

from tutor.core.errors import require
from tutor.core.numbers import total
from tutor.topics.games.problem import Game
from tutor.topics.games.steps import GameResult


def verify(game: Game, result: GameResult) -> None:
    if result.stopped:
        return
    x, y = result.mixes
    require(all(min(mix) >= 0 and total(mix) == 1 for mix in (x, y)), "these are no probabilities")
    rows = [total(a * q for a, q in zip(row, y, strict=True)) for row in game.payoffs]
    turned = zip(*game.payoffs, strict=True)
    columns = [total(a * p for a, p in zip(column, x, strict=True)) for column in turned]
    require(total(p * a for p, a in zip(x, rows, strict=True)) == result.objective, "wrong value")
    players = (result.responses.player,) if result.responses else (0, 1)
    best = (max(rows), min(columns))
    require(all(best[player] == result.objective for player in players), "a player can do better")
