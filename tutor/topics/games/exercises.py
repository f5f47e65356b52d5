"""Generated games."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.dice import Dice
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.options import Options
from tutor.core.stepper import recorded
from tutor.engines.grid import Grid, numbered
from tutor.files.arguments import count
from tutor.files.toml_writing import toml_text
from tutor.framework.recipe import (
    TABLE_SIZES,
    Exercise,
    Maker,
    Recipe,
    counting,
    features,
    table_size,
)
from tutor.topics.games.methods import optimal_mixes
from tutor.topics.games.options import GameOptions
from tutor.topics.games.problem import Game
from tutor.topics.games.steps import Dominated, GameResult


@dataclass(frozen=True)
class GameMaker(Maker[Game]):
    grid: Grid
    largest: int
    denominator: int
    wanted: frozenset[str]

    def _payoff(self, dice: Dice) -> Q:
        return Q(dice.between(-self.largest, self.largest))

    def propose(self, dice: Dice) -> Game:
        grid = self.grid
        return Game(grid, [[self._payoff(dice) for _ in grid.columns] for _ in grid.rows])

    def vary(self, draft: Game, dice: Dice) -> Game:
        (i, j), payoffs = dice.pick(list(self.grid.cells)), [list(row) for row in draft.payoffs]
        payoffs[i][j] = self._payoff(dice)
        return replace(draft, payoffs=payoffs)

    def misses(self, draft: Game) -> Mapping[str, int]:
        unsolved = GameResult(kind=draft.kind, method="simplex", status="optimal", game=draft)
        steps, result = recorded(optimal_mixes(unsolved, GameOptions(), Budget()))
        misses = Counter[str]()
        shown = {
            "saddle": bool(draft.saddle_points),
            "dominance": any(isinstance(step, Dominated) for step in steps),
        }
        for feature, present in shown.items():
            wanted = feature in self.wanted
            if present != wanted:
                misses["with" if wanted else "clean"] += 3
        numbers = [*result.mixes[0], *result.mixes[1]]
        if any(p.denominator > self.denominator for p in numbers):
            misses["max_denominator"] = 1
        # The strategies are unique if just those played are best responses, equally many each.
        for player, mix in enumerate(result.mixes):
            payoffs = draft.against(player, result.mixes[1 - player])
            misses["clean"] += abs(sum(a == result.objective for a in payoffs) - _played(mix))
        if _played(result.mixes[0]) != _played(result.mixes[1]):
            misses["clean"] += 1
        return +misses

    def exercise(self, draft: Game, dice: Dice) -> Exercise:
        return Exercise(toml_text(draft.kind, {"payoffs": draft.payoffs}), ".toml")


def _played(mix: Sequence[Q]) -> int:
    return sum(map(bool, mix))


def _makers(options: Options) -> Sequence[GameMaker]:
    rows, columns = table_size(options, 2, 3, 6)
    wanted = features(options, ("saddle", "dominance"), [("saddle", "dominance")])
    grid = Grid(numbered("A", rows), numbered("B", columns))
    largest = count(options, "max_number", 6, 2)
    denominator = count(options, "max_denominator", 12, 2)
    return [GameMaker(grid, largest, denominator, wanted)]


GAME = Recipe(
    _makers,
    (*TABLE_SIZES, "max_number", "max_denominator", "with"),
    counting("tableau", "dominance"),
)
