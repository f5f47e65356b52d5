"""Whether a player has another optimal strategy.

The methods end at a vertex of each player's optimal set. Another optimal strategy must loosen an
inequality that is tight there, so maximising the sum of their slacks finds one if there is any.
"""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.limits import Budget
from tutor.core.numbers import ONE, Q, combine, dot
from tutor.topics.games.problem import COLUMNS, ROWS, Game, as_linear, variable
from tutor.topics.linear.methods import solved

_MOST_CELLS = 900  # beyond this, two more simplex runs are no longer cheap

Mixes = Sequence[Sequence[Q]]


def other_optima(game: Game, mixes: Mixes, value: Q) -> dict[int, list[Q]] | None:
    """By player, another optimal mix. None where it would take too long to tell."""
    if all(_plays_every_best_response(game, mixes, value, player) for player in (ROWS, COLUMNS)):
        return {}
    if len(game.grid.rows) * len(game.grid.columns) > _MOST_CELLS:
        return None
    found = {player: _loosest(game, player, mixes[player], value) for player in (ROWS, COLUMNS)}
    return {player: mix for player, mix in found.items() if mix}


def _plays_every_best_response(game: Game, mixes: Mixes, value: Q, player: int) -> bool:
    """If both do, complementary slackness keeps every tight inequality tight."""
    payoffs = game.against(player, mixes[1 - player])
    return all(p or payoff != value for p, payoff in zip(mixes[player], payoffs, strict=True))


def _loosest(game: Game, player: int, mix: Sequence[Q], value: Q) -> list[Q] | None:
    model = as_linear(game, player)
    *probabilities, guarantee = model.variables
    point = {variable(player, k): p for k, p in enumerate(mix)} | {guarantee.name: value}
    tight = [c.terms for c in model.constraints[:-1] if not dot(c.terms, point)]
    unused = [{x.name: ONE} for x in probabilities if not point[x.name]]
    sign = -ONE if player else ONE
    slacks = combine([*((sign, terms) for terms in tight), *((ONE, terms) for terms in unused)])
    fixed = (*probabilities, replace(guarantee, lower=value, upper=value))
    best = solved(replace(model, sense="max", objective=slacks, variables=fixed), Budget())
    return [best.values[x.name] for x in probabilities] if best.objective and best.values else None
