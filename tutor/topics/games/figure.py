"""A game in which one player has two strategies: the opponent's lines and their envelope."""

from collections.abc import Sequence
from itertools import combinations

from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.steps import Step
from tutor.document.figure import Dots, Figure, Shape, Stroke, Window
from tutor.document.maths import Name, name, vector
from tutor.document.placing import Placer
from tutor.document.text import separated
from tutor.topics.games import messages as say
from tutor.topics.games.graphical import Crossing
from tutor.topics.games.problem import COLUMNS, ROWS, Game
from tutor.topics.games.steps import Models

_MOST_LINES = 30
_ALONG = (0.9, 0.1, 0.8, 0.2, 0.7, 0.3)  # where on its line a name may stand


def picture(game: Game, steps: Sequence[Step]) -> Figure | None:
    """Of the whole game if it is small enough, else of what dominance has left."""
    for step in steps:
        if isinstance(step, Crossing) and len(step.lines.ends) <= _MOST_LINES:
            return _lines(step.lines.game, step.lines.player, step.probability)
    games = [game, *(step.game for step in steps if isinstance(step, Models))]
    for shown in games:
        for player in (ROWS, COLUMNS):
            if len(shown.open[player]) == 2 and len(shown.open[1 - player]) <= _MOST_LINES:
                return _lines(shown, player)
    return None


def _lines(game: Game, player: int, chosen: Q | None = None) -> Figure:
    lines = {k: game.line((1 - player, k)) for k in game.open[1 - player]}
    worst, best = (max, min) if player else (min, max)

    def envelope(p: Q) -> Q:
        return worst(p * first + (1 - p) * second for first, second in lines.values())

    breaks = sorted({ZERO, ONE, *_crossings(list(lines.values()))})
    p = best(breaks, key=envelope) if chosen is None else chosen
    low, high = (float(end(a for line in lines.values() for a in line)) for end in (min, max))
    pad = (high - low or 1) * 0.12
    shapes: list[Shape] = [Stroke([(float(t), float(envelope(t))) for t in breaks], "band")]
    spot = (float(p), float(envelope(p)))
    named: dict[tuple[Q, ...], list[Name]] = {}
    for k, line in lines.items():
        named.setdefault(tuple(line), []).append(name(game.labels(1 - player)[k]))
    strokes = [
        Stroke([(0.0, float(second)), (1.0, float(first))], "constraint", series=series)
        for series, (first, second) in enumerate(named)
    ]
    shapes += [*strokes, Dots([spot], "optimum")]
    placer = Placer(Window(0, 1, low - pad, high + pad), shapes)
    shapes.append(placer.near(spot, [vector([p, envelope(p)])], "optimum"))
    for stroke, labels in zip(strokes, named.values(), strict=True):
        shapes.append(placer.beside(stroke, [separated(labels, ", ")], _ALONG))
    first_name = name(game.labels(player)[game.open[player][0]])
    return Figure(
        shapes,
        placer.window,
        say.CAPTION[player](),
        (say.PROBABILITY_OF(name=first_name), say.PAYOFF()),
    )


def _crossings(lines: Sequence[Sequence[Q]]) -> list[Q]:
    found = []
    for (a, b), (c, d) in combinations(lines, 2):
        if slopes := (a - b) - (c - d):
            found.append((d - b) / slopes)
    return [p for p in found if 0 < p < 1]
