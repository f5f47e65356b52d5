"""A game in which one player has two strategies: the opponent's lines and their envelope."""

from collections.abc import Sequence
from itertools import combinations

from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.steps import Step
from tutor.document.figure import Dots, Figure, Label, Shape, Stroke, Window
from tutor.document.maths import name, vector
from tutor.topics.games import messages as say
from tutor.topics.games.problem import COLUMNS, ROWS, Game
from tutor.topics.games.steps import Models

_MOST_LINES = 30


def picture(game: Game, steps: Sequence[Step]) -> Figure | None:
    """Of the whole game if it is small enough, else of what dominance has left."""
    games = [game, *(step.game for step in steps if isinstance(step, Models))]
    for shown in games:
        for player in (ROWS, COLUMNS):
            if len(shown.open[player]) == 2 and len(shown.open[1 - player]) <= _MOST_LINES:
                return _lines(shown, player)
    return None


def _lines(game: Game, player: int) -> Figure:
    lines = {k: game.line((1 - player, k)) for k in game.open[1 - player]}
    worst, best = (max, min) if player else (min, max)

    def envelope(p: Q) -> Q:
        return worst(p * first + (1 - p) * second for first, second in lines.values())

    breaks = sorted({ZERO, ONE, *_crossings(list(lines.values()))})
    p = best(breaks, key=envelope)
    low, high = (float(end(a for line in lines.values() for a in line)) for end in (min, max))
    pad = (high - low or 1) * 0.12
    shapes: list[Shape] = [Stroke([(float(t), float(envelope(t))) for t in breaks], "band")]
    ends: dict[Q, list[str]] = {}
    for k, (first, second) in lines.items():
        shapes.append(Stroke([(0.0, float(second)), (1.0, float(first))], "constraint"))
        ends.setdefault(first, []).append(game.labels(1 - player)[k])
    for height, labels in ends.items():
        shapes.append(
            Label((1.12, float(height)), [[name(label) for label in labels]], "constraint")
        )
    spot = (float(p), float(envelope(p)))
    beside = (min(max(spot[0], 0.12), 0.88), spot[1] + pad * (-0.7 if player else 0.7))
    shapes += [Dots([spot], "optimum"), Label(beside, [vector([p, envelope(p)])], "optimum")]
    first_name = name(game.labels(player)[game.open[player][0]])
    return Figure(
        shapes,
        Window(-0.04, 1.25, low - pad, high + pad),
        say.CAPTION[player](),
        (say.PROBABILITY_OF(name=first_name), say.PAYOFF()),
    )


def _crossings(lines: Sequence[Sequence[Q]]) -> list[Q]:
    found = []
    for (a, b), (c, d) in combinations(lines, 2):
        if slopes := (a - b) - (c - d):
            found.append((d - b) / slopes)
    return [p for p in found if 0 < p < 1]
