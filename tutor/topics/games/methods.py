"""Solves a game: by a saddle point if it has one, else by dominance and the simplex.

If the largest row minimum equals the smallest column maximum, pure strategies are optimal.
Otherwise the column player solves min v with Ay ≤ v, Σy = 1, y ≥ 0, and the dual solution is the
row player's mix. Of several saddle points the first in row order counts. Dominated rows are struck
before dominated columns, each time the one with the lowest index. See Chvátal, Linear Programming,
on matrix games.
"""

from collections.abc import Mapping
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ONE, ZERO, Q
from tutor.topics.games.choices import NONE, BestResponse, Saddle, Strike, strategy_of
from tutor.topics.games.options import GameOptions
from tutor.topics.games.problem import COLUMNS, ROWS, Game, as_linear, variable
from tutor.topics.games.reading import mixed_strategy
from tutor.topics.games.steps import (
    Dominated,
    GameResult,
    Models,
    PureStrategies,
    ReadOff,
    Responses,
    Statement,
)
from tutor.topics.linear import certificate
from tutor.topics.linear.methods import begin, run


def _mix(game: Game, player: int, weights: Mapping[int, Q]) -> list[Q]:
    return [weights.get(k, ZERO) for k in range(len(game.labels(player)))]


def solve(game: Game, options: GameOptions, budget: Budget) -> Working[GameResult]:
    result = GameResult(kind=game.kind, method=options.method, status="optimal", game=game)
    given = None if (text := options.against) is None else mixed_strategy(game, text)
    yield Statement(game)
    if given:
        return (yield from _respond(result, Responses(game, 1 - given[0], given[1])))
    saddle = yield Saddle(game)
    yield PureStrategies(game)
    if saddle != NONE:
        i, j = game.grid.cell(saddle)
        mixes = [_mix(game, ROWS, {i: ONE}), _mix(game, COLUMNS, {j: ONE})]
        return replace(result, objective=game.payoffs[i][j], mixes=mixes)
    try:
        reduced = yield from _strike_dominated(game, budget)
        return (yield from _by_simplex(result, reduced, options, budget))
    except LimitReached as limit:
        return replace(result, status="limit", stopped=limit)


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
        _mix(game, ROWS, {i: -prices[f"c{i + 1}"] for i in game.open[ROWS]}),
        _mix(game, COLUMNS, {j: values[variable(COLUMNS, j)] for j in game.open[COLUMNS]}),
    ]
    yield ReadOff(game, mixes)
    return replace(result, objective=solved.objective, mixes=mixes)


def _respond(result: GameResult, responses: Responses) -> Working[GameResult]:
    player, best = strategy_of((yield BestResponse(responses)))
    yield responses
    pure = _mix(responses.game, player, {best: ONE})
    mixes = [responses.mixed, pure] if player else [pure, responses.mixed]
    return replace(result, objective=responses.payoffs[best], mixes=mixes, responses=responses)
