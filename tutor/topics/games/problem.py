"""A two-person zero-sum game, and its players' linear problems."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from tutor.core.errors import Notice
from tutor.core.numbers import ONE, ZERO, Q, total
from tutor.engines.grid import Cell, Grid
from tutor.topics.linear.problem import Constraint, LinearProblem, Relation, Variable

ROWS, COLUMNS = 0, 1  # the players
PLAYERS = ("row", "column")  # in JSON
Strategy = tuple[int, int]  # a player, and an index


@dataclass(frozen=True)
class Game:
    """`payoffs` go to the row player. `struck` are the strategies no longer considered."""

    grid: Grid
    payoffs: Sequence[Sequence[Q]]
    warnings: Sequence[Notice] = field(default=(), compare=False)
    struck: frozenset[Strategy] = frozenset()
    kind = "game"

    def labels(self, player: int) -> Sequence[str]:
        return (self.grid.rows, self.grid.columns)[player]

    @cached_property
    def open(self) -> tuple[list[int], ...]:
        """Each player's strategies that are not struck."""
        indices = (range(len(self.labels(player))) for player in (ROWS, COLUMNS))
        return tuple(
            [k for k in side if (p, k) not in self.struck] for p, side in enumerate(indices)
        )

    def line(self, strategy: Strategy) -> list[Q]:
        """The payoffs of a strategy against the opponent's open ones."""
        player, k = strategy
        return [self.payoffs[j][k] if player else self.payoffs[k][j] for j in self.open[1 - player]]

    def worst(self, player: int) -> list[Q]:
        """The row minima, or the column maxima."""
        return [(max if player else min)(self.line((player, k))) for k in self.open[player]]

    @cached_property
    def saddle_points(self) -> list[Cell]:
        minima, maxima = self.worst(ROWS), self.worst(COLUMNS)
        return [(i, j) for i, j in self.grid.cells if minima[i] == maxima[j]]

    def dominator(self, strategy: Strategy, later_too: bool = False) -> int | None:
        """Another strategy that is never worse. Of equal ones, the rule keeps the first."""
        (player, k), own = strategy, self.line(strategy)
        for other in self.open[player]:
            line = self.line((player, other))
            pairs = zip(own, line, strict=True)
            counts = line != own or other < k or (later_too and other > k)
            if counts and all(a >= b if player else a <= b for a, b in pairs):
                return other
        return None

    def mix(self, player: int, weights: Mapping[int, Q]) -> list[Q]:
        return [weights.get(k, ZERO) for k in range(len(self.labels(player)))]

    def without(self, strategy: Strategy) -> "Game":
        return replace(self, struck=self.struck | {strategy})

    def against(self, player: int, mixed: Sequence[Q]) -> list[Q]:
        """The expected payoff of each of the player's strategies against the opponent's mix."""
        lines = (self.line((player, k)) for k in self.open[player])
        return [total(a * p for a, p in zip(line, mixed, strict=True)) for line in lines]


def variable(player: int, index: int) -> str:
    return f"{'xy'[player]}{index + 1}"


def as_linear(game: Game, player: int = ROWS) -> LinearProblem:
    """x₀ is what the row player can make sure of, y₀ what the column player concedes at most."""
    value, names = variable(player, -1), [variable(player, k) for k in game.open[player]]
    relation: Relation = "<=" if player else ">="
    rows = []
    for k in game.open[1 - player]:
        terms = {x: a for x, a in zip(names, game.line((1 - player, k)), strict=True) if a}
        rows.append(Constraint.of(f"c{k + 1}", {**terms, value: -ONE}, relation, ZERO))
    rows.append(Constraint.of("p", dict.fromkeys(names, ONE), "=", ONE))
    variables = (*map(Variable, names), Variable(value, None))
    return LinearProblem("min" if player else "max", {value: ONE}, variables, tuple(rows))
