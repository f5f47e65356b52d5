"""The decisions in solving a game."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.choice import Answer, Choice, Objection, Selection
from tutor.engines.grid import line_key, line_of
from tutor.topics.games import messages as say
from tutor.topics.games.pair_messages import FAULT_EQUILIBRIUM
from tutor.topics.games.problem import COLUMNS, ROWS, Game, Strategy
from tutor.topics.games.steps import MixedPair, Responses

NONE = "none"
_NONE_TOO = ("no", "keiner", "keine", "kein", "keines", "keins", "nein", "-")


class Fault(Objection):
    NO_SADDLE = say.FAULT_NO_SADDLE
    OVERLOOKED = say.FAULT_OVERLOOKED
    NOT_DOMINATED = say.FAULT_NOT_DOMINATED
    NOT_BEST = say.FAULT_NOT_BEST
    EQUILIBRIUM = FAULT_EQUILIBRIUM


@dataclass(frozen=True)
class Saddle(Choice):
    game: Game

    @property
    def candidates(self) -> Sequence[str]:
        return [*self.game.grid.names(self.game.grid.cells), NONE]

    @property
    def default(self) -> str:
        return next(iter(self.game.grid.names(self.game.saddle_points)), NONE)

    def objection(self, answer: Answer) -> Fault | None:
        if answer == NONE:
            return Fault.OVERLOOKED if self.game.saddle_points else None
        return None if self.game.grid.cell(answer) in self.game.saddle_points else Fault.NO_SADDLE

    def other_names(self, candidate: str) -> Sequence[str]:
        return _NONE_TOO if candidate == NONE else self.game.grid.spellings(candidate)


def key_of(strategy: Strategy) -> str:
    return line_key(strategy[0] == ROWS, strategy[1])


def strategy_of(key: Answer) -> Strategy:
    is_row, index = line_of(str(key))
    return ROWS if is_row else COLUMNS, index


def _spellings(game: Game, key: str) -> list[str]:
    player, k = strategy_of(key)
    words = ("column", "col", "spalte") if player else ("row", "zeile")
    ends = (str(k + 1), game.labels(player)[k])
    return [ends[1], *(f"{word}{gap}{end}" for word in words for gap in ("", " ") for end in ends)]


@dataclass(frozen=True)
class Strike(Choice):
    role = "strike"
    game: Game

    @property
    def _strategies(self) -> list[Strategy]:
        return [(player, k) for player in (ROWS, COLUMNS) for k in self.game.open[player]]

    @property
    def candidates(self) -> Sequence[str]:
        return [*map(key_of, self._strategies), NONE]

    @property
    def default(self) -> str:
        dominated = (s for s in self._strategies if self.game.dominator(s) is not None)
        return next(map(key_of, dominated), NONE)

    def objection(self, answer: Answer) -> Fault | None:
        if answer == NONE:
            return None if self.default == NONE else Fault.OVERLOOKED
        return (
            Fault.NOT_DOMINATED if self.game.dominator(strategy_of(answer), True) is None else None
        )

    def other_names(self, candidate: str) -> Sequence[str]:
        return _NONE_TOO if candidate == NONE else _spellings(self.game, candidate)


@dataclass(frozen=True)
class BestResponse(Choice):
    responses: Responses

    @property
    def candidates(self) -> Sequence[str]:
        player = self.responses.player
        return [key_of((player, k)) for k in self.responses.game.open[player]]

    @property
    def default(self) -> str:
        return self.candidates[self.responses.best[0]]

    def objection(self, answer: Answer) -> Fault | None:
        return None if strategy_of(answer)[1] in self.responses.best else Fault.NOT_BEST

    def other_names(self, candidate: str) -> Sequence[str]:
        return [str(strategy_of(candidate)[1] + 1), *_spellings(self.responses.game, candidate)]


@dataclass(frozen=True)
class IsEquilibrium(Selection):
    fault = Fault.EQUILIBRIUM
    pair: MixedPair

    def other_names(self, candidate: str) -> Sequence[str]:
        return ("y", "j") if candidate == "yes" else ("n",)
