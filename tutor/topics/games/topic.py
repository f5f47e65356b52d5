"""The game topic as the rest of the program sees it."""

from tutor.topics.games import messages as say
from tutor.topics.games import questions  # noqa: F401  (registers the explanations)
from tutor.topics.games.method import solve
from tutor.topics.games.problem import as_linear
from tutor.topics.games.steps import Statement
from tutor.topics.games.verify import verify
from tutor.topics.topic import Method, Topic, converting, lazily

_TAKES = ("against", "rule", "style", "z_column")

GAME = Topic(
    commands={
        "solve": {"simplex": Method(solve, verify, say.TITLE, _TAKES)},
        "convert": converting(as_linear),
    },
    statement=Statement,
    cells=lambda game: (len(game.grid.rows) + 3) * (len(game.grid.rows) + len(game.grid.columns)),
    figure=lazily("tutor.topics.games.figure:picture"),
)
