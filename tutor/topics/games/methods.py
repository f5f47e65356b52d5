"""Solves a game: by a saddle point if it has one, else by dominance and the simplex or a picture.

If the largest row minimum equals the smallest column maximum, pure strategies are optimal.
Otherwise the column player solves min v with Ay ≤ v, Σy = 1, y ≥ 0, and the dual solution is the
row player's mix. Of several saddle points the first in row order counts. Dominated rows are struck
before dominated columns, each time the one with the lowest index. See Chvátal, Linear Programming,
on matrix games.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ONE, Q
from tutor.core.stepper import silently
from tutor.core.steps import Status
from tutor.topics.games.alternatives import other_optima
from tutor.topics.games.choices import (
    NONE,
    BestResponse,
    IsEquilibrium,
    Saddle,
    Strike,
    strategy_of,
)
from tutor.topics.games.graphical import by_lines, player_with_two
from tutor.topics.games.graphical_messages import TOO_LARGE
from tutor.topics.games.options import GameOptions
from tutor.topics.games.problem import COLUMNS, ROWS, Game, as_linear, variable
from tutor.topics.games.reading import given_mixes
from tutor.topics.games.steps import (
    Dominated,
    GameResult,
    MixedPair,
    Models,
    PureStrategies,
    ReadOff,
    Responses,
    Statement,
)
from tutor.topics.linear import certificate
from tutor.topics.linear.methods import begin, run


def solve(game: Game, options: GameOptions, budget: Budget) -> Working[GameResult]:
    given = given_mixes(game, options.against)
    result = GameResult(kind=game.kind, method=options.method, status="optimal", game=game)
    if given:
        yield Statement(game)
        return (yield from _against(result, given))
    result = yield from optimal_mixes(result, options, budget)
    if isinstance(result.objective, Q):
        return replace(result, others=other_optima(game, result.mixes, result.objective))
    return result


def optimal_mixes(result: GameResult, options: GameOptions, budget: Budget) -> Working[GameResult]:
    game, graphical = result.game, options.method == "graphical"
    if graphical and not game.saddle_points and player_with_two(game) is None:
        _drawn_player(silently(_strike_dominated(game, budget)))  # refuse before any step
    yield Statement(game)
    saddle = yield Saddle(game)
    yield PureStrategies(game)
    if saddle != NONE:
        i, j = game.grid.cell(saddle)
        mixes = [game.mix(ROWS, {i: ONE}), game.mix(COLUMNS, {j: ONE})]
        return replace(result, objective=game.payoffs[i][j], mixes=mixes)
    try:
        reduced = yield from _strike_dominated(game, budget)
        if not graphical:
            return (yield from _by_simplex(result, reduced, options, budget))
    except LimitReached as limit:
        return replace(result, status="limit", stopped=limit)
    value, mixes = yield from by_lines(reduced, _drawn_player(reduced))
    return replace(result, objective=value, mixes=mixes)


def _drawn_player(game: Game) -> int:
    player = player_with_two(game)
    if player is None:
        raise InputError(TOO_LARGE(m=len(game.open[ROWS]), n=len(game.open[COLUMNS])))
    return player


def _strike_dominated(game: Game, budget: Budget) -> Working[Game]:
    while (answer := (yield Strike(game))) != NONE:
        budget.check_time()
        strategy = strategy_of(answer)
        by = game.dominator(strategy, later_too=True)
        assert by is not None
        yield Dominated(game, strategy, by)
        game = game.without(strategy)
    return game


def _by_simplex(
    result: GameResult, game: Game, options: GameOptions, budget: Budget
) -> Working[GameResult]:
    """The column player's problem needs only one artificial variable, so that one is solved."""
    yield Models(game)
    model = as_linear(game, COLUMNS)
    simplex, method = yield from begin(model, options, budget, stated=True)
    last = yield from run(simplex, method)
    solved = certificate.read_off(last, model, method)
    values, prices = solved.values or {}, solved.shadow_prices or {}
    mixes = [
        game.mix(ROWS, {i: -prices[f"c{i + 1}"] for i in game.open[ROWS]}),
        game.mix(COLUMNS, {j: values[variable(COLUMNS, j)] for j in game.open[COLUMNS]}),
    ]
    yield ReadOff(game, mixes)
    return replace(result, objective=solved.objective, mixes=mixes)


def _respond(result: GameResult, responses: Responses) -> Working[GameResult]:
    player, best = strategy_of((yield BestResponse(responses)))
    yield responses
    pure = responses.game.mix(player, {best: ONE})
    mixes = [responses.mixed, pure] if player else [pure, responses.mixed]
    return replace(result, objective=responses.payoffs[best], mixes=mixes, responses=responses)


def _against(result: GameResult, given: Mapping[int, Sequence[Q]]) -> Working[GameResult]:
    both = [Responses(result.game, 1 - k, given[k]) for k in (COLUMNS, ROWS) if k in given]
    if len(both) == 1:
        return (yield from _respond(result, both[0]))
    for responses in both:
        yield BestResponse(responses)
        yield responses
    pair = MixedPair(both)
    yield pair
    yield IsEquilibrium(("yes", "no"), "yes" if pair.equilibrium else "no", (), pair)
    status: Status = "optimal" if pair.equilibrium else "feasible"
    return replace(result, status=status, objective=pair.payoff, mixes=pair.mixes, pair=pair)
