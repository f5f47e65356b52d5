"""What is written on the board about a game."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tutor.core.numbers import Q, total
from tutor.core.steps import Data, Result, Step, equation, listed
from tutor.engines.grid import cell_data
from tutor.topics.games import messages as say
from tutor.topics.games import pair_messages as say_pair
from tutor.topics.games.messages import COLUMN_PLAYER, ROW_PLAYER
from tutor.topics.games.problem import COLUMNS, PLAYERS, ROWS, Game, Strategy, as_linear
from tutor.topics.linear.steps import problem_data


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    game: Game

    def data(self) -> Data:
        grid = self.game.grid
        return {"rows": grid.rows, "columns": grid.columns, "payoffs": self.game.payoffs}


@dataclass(frozen=True)
class PureStrategies(Step):
    type = "pure-strategies"
    game: Game

    def data(self) -> Data:
        return {"row_minima": self.game.worst(ROWS), "column_maxima": self.game.worst(COLUMNS)}


@dataclass(frozen=True)
class Dominated(Step):
    """`game` is the one before the strategy is struck."""

    type = "dominance"
    game: Game
    strategy: Strategy
    by: int

    def data(self) -> Data:
        player, index = self.strategy
        return {"player": PLAYERS[player], "strategy": index + 1, "by": self.by + 1}


@dataclass(frozen=True)
class Models(Step):
    type = "models"
    game: Game

    def data(self) -> Data:
        return {
            f"{name}_player": problem_data(as_linear(self.game, k))
            for k, name in enumerate(PLAYERS)
        }


@dataclass(frozen=True)
class ReadOff(Step):
    """Both mixed strategies, from the column player's last tableau."""

    type = "strategies"
    game: Game
    mixes: Sequence[Sequence[Q]]

    def data(self) -> Data:
        return {"row_strategy": self.mixes[ROWS], "column_strategy": self.mixes[COLUMNS]}


@dataclass(frozen=True)
class Responses(Step):
    """The `player`'s expected payoffs against the opponent's `mixed` strategy."""

    type = "responses"
    game: Game
    player: int
    mixed: Sequence[Q]

    @property
    def payoffs(self) -> list[Q]:
        return self.game.against(self.player, self.mixed)

    @property
    def best(self) -> list[int]:
        payoffs = self.payoffs
        value = (min if self.player else max)(payoffs)
        return [k for k, payoff in enumerate(payoffs) if payoff == value]

    def data(self) -> Data:
        return {"player": PLAYERS[self.player], "payoffs": self.payoffs}


@dataclass(frozen=True)
class MixedPair(Step):
    """Both players' mixes are given. `responses` are by the player who responds."""

    type = "pair"
    responses: Sequence[Responses]

    @property
    def mixes(self) -> list[Sequence[Q]]:
        return [self.responses[COLUMNS].mixed, self.responses[ROWS].mixed]

    @property
    def payoff(self) -> Q:
        pairs = zip(self.mixes[ROWS], self.responses[ROWS].payoffs, strict=True)
        return total(p * payoff for p, payoff in pairs)

    def best_payoff(self, player: int) -> Q:
        return self.responses[player].payoffs[self.responses[player].best[0]]

    @property
    def equilibrium(self) -> bool:
        return self.best_payoff(ROWS) == self.best_payoff(COLUMNS)

    def data(self) -> Data:
        return {
            "payoff": self.payoff,
            "row_guarantee": self.best_payoff(COLUMNS),
            "column_guarantee": self.best_payoff(ROWS),
        }


@dataclass(frozen=True, kw_only=True)
class GameResult(Result):
    """`mixes` are by player. With `responses`, one of them was given, and with `pair` both.

    `others` holds a further optimal mix for each player who has one; None if that is not known.
    """

    game: Game
    mixes: Sequence[Sequence[Q]] = ()
    responses: Responses | None = None
    pair: MixedPair | None = None
    others: Mapping[int, Sequence[Q]] | None = None

    def brief(self) -> object:
        if self.pair:
            verdict = say_pair.ANSWERS["yes" if self.pair.equilibrium else "no"]
            return (say_pair.KEY_EQUILIBRIUM(), ": ", verdict())
        if self.responses:
            labels = self.game.labels(self.responses.player)
            return (say.KEY_RESPONSES(), ": ", listed(labels[k] for k in self.responses.best))
        players = zip((ROWS, COLUMNS), (ROW_PLAYER, COLUMN_PLAYER), self.mixes, strict=False)
        return listed(
            (
                (who(), ": ", listed(map(equation, self.game.labels(player), mix)))
                for player, who, mix in players
            ),
            "; ",
        )

    def data(self) -> Data:
        data: dict[str, object] = dict(
            zip(("row_strategy", "column_strategy"), self.mixes, strict=False)
        )
        data["saddle_points"] = [cell_data(cell) for cell in self.game.saddle_points]
        data["lower_value"] = max(self.game.worst(ROWS))
        data["upper_value"] = min(self.game.worst(COLUMNS))
        if self.responses:
            data["best_responses"] = [k + 1 for k in self.responses.best]
        if self.pair:
            data |= {"equilibrium": self.pair.equilibrium, **self.pair.data()}
            for player, responses in zip(PLAYERS, self.pair.responses, strict=True):
                data[f"best_{player}s"] = [k + 1 for k in responses.best]
        if self.others is not None:
            data["unique"] = not self.others
            data |= {f"other_{PLAYERS[k]}_strategy": mix for k, mix in self.others.items()}
        return data
