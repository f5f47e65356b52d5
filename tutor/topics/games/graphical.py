"""The graphical method, for a game in which one player has two strategies left.

With the mix (p, 1 − p) of two rows, each column's payoff is a line in p. The value is the highest
point of their lower envelope, where a rising and a falling line meet; the column player mixes just
these two. With two columns it is the lowest point of the upper envelope. Of several pairs of
lines the first counts. See Hillier and Lieberman, Introduction to Operations Research, on game
theory.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from tutor.core.choice import Answer, Choice, Objection, Working
from tutor.core.numbers import Q
from tutor.core.steps import Data, Step
from tutor.topics.games import graphical_messages as say
from tutor.topics.games.problem import COLUMNS, PLAYERS, ROWS, Game


class Fault(Objection):
    WRONG_CROSSING = say.FAULT_CROSSING


def player_with_two(game: Game) -> int | None:
    """If both have two strategies left, the one who began with fewer, or else the rows."""
    players = [player for player in (ROWS, COLUMNS) if len(game.open[player]) == 2]
    return min(players, key=lambda player: len(game.labels(player)), default=None)


def _meeting(one: Sequence[Q], other: Sequence[Q]) -> Q:
    """The p at which p·a + (1 − p)·b is the same for both pairs (a, b)."""
    return (other[1] - one[1]) / (one[0] - one[1] - other[0] + other[1])


@dataclass(frozen=True)
class Lines(Step):
    """The `player` has two strategies. Nothing is dominated, so any two lines cross in (0, 1)."""

    type = "lines"
    game: Game
    player: int

    @cached_property
    def ends(self) -> dict[int, list[Q]]:
        """By the opponent's strategy, its payoffs at p = 1 and p = 0."""
        opponent = 1 - self.player
        return {k: self.game.line((opponent, k)) for k in self.game.open[opponent]}

    def slope(self, k: int) -> Q:
        return self.ends[k][0] - self.ends[k][1]

    def height(self, k: int, p: Q) -> Q:
        return self.slope(k) * p + self.ends[k][1]

    def reply(self, p: Q) -> int:
        """The line of the envelope at p."""
        return (max if self.player else min)(self.ends, key=lambda k: self.height(k, p))

    def data(self) -> Data:
        lines = [
            {"strategy": k + 1, "slope": self.slope(k), "intercept": ends[1]}
            for k, ends in self.ends.items()
        ]
        return {"player": PLAYERS[self.player], "lines": lines}


@dataclass(frozen=True)
class Crossing(Step):
    type = "crossing"
    lines: Lines
    pair: tuple[int, int]

    @cached_property
    def probability(self) -> Q:
        return _meeting(*(self.lines.ends[k] for k in self.pair))

    @property
    def value(self) -> Q:
        return self.lines.height(self.pair[0], self.probability)

    @property
    def turns(self) -> bool:
        return self.lines.slope(self.pair[0]) * self.lines.slope(self.pair[1]) <= 0

    @property
    def optimal(self) -> bool:
        lines, p = self.lines, self.probability
        return self.turns and lines.height(lines.reply(p), p) == self.value

    @property
    def key(self) -> str:
        return "-".join(str(k + 1) for k in self.pair)

    def data(self) -> Data:
        strategies = [k + 1 for k in self.pair]
        return {"strategies": strategies, "probability": self.probability, "value": self.value}


@dataclass(frozen=True)
class OpponentMix(Step):
    """The opponent mixes the two strategies of the crossing so that both replies pay alike."""

    type = "opponent-mix"
    crossing: Crossing

    @property
    def payoffs(self) -> list[Sequence[Q]]:
        """For each of the player's two strategies, its payoffs against the opponent's two."""
        return list(zip(*(self.crossing.lines.ends[k] for k in self.crossing.pair), strict=True))

    @property
    def probability(self) -> Q:
        return _meeting(*self.payoffs)

    def data(self) -> Data:
        return {"strategies": [k + 1 for k in self.crossing.pair], "probability": self.probability}


@dataclass(frozen=True)
class WhichCrossing(Choice):
    role = "lines"
    lines: Lines

    @cached_property
    def crossings(self) -> dict[str, Crossing]:
        found = (Crossing(self.lines, pair) for pair in combinations(self.lines.ends, 2))
        return {crossing.key: crossing for crossing in found}

    @property
    def candidates(self) -> Sequence[str]:
        return list(self.crossings)

    @cached_property
    def default(self) -> str:
        turning = [crossing for crossing in self.crossings.values() if crossing.turns]
        value = (max if self.lines.player else min)(crossing.value for crossing in turning)
        return next(c.key for c in turning if c.value == value and c.optimal)

    def objection(self, answer: Answer) -> Fault | None:
        return None if self.crossings[str(answer)].optimal else Fault.WRONG_CROSSING

    def other_names(self, candidate: str) -> Sequence[str]:
        pair, labels = self.crossings[candidate].pair, self.lines.game.labels(1 - self.lines.player)
        words = ([labels[k] for k in pair], [str(k + 1) for k in pair])
        joints = (",", ", ", " ", "-", ";", "; ", " and ", " und ")
        return [j.join(order) for both in words for order in (both, both[::-1]) for j in joints]


def by_lines(game: Game, player: int) -> Working[tuple[Q, list[list[Q]]]]:
    """The value, and the mixes by player."""
    lines = Lines(game, player)
    yield lines
    choice = WhichCrossing(lines)
    answer = (yield choice) if len(lines.ends) > 2 else choice.default
    crossing = choice.crossings[str(answer)]
    yield crossing
    opponent = OpponentMix(crossing)
    yield opponent
    played = {
        player: (game.open[player], crossing.probability),
        1 - player: (list(crossing.pair), opponent.probability),
    }
    mixes = [
        game.mix(who, {first: p, second: 1 - p})
        for who, ((first, second), p) in sorted(played.items())
    ]
    return crossing.value, mixes
