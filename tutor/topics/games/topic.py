"""The game topic as the rest of the program sees it."""

from collections.abc import Iterator

from tutor.document.maths import vector
from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.games import messages as say
from tutor.topics.games import questions  # noqa: F401  (registers the explanations)
from tutor.topics.games.method import solve
from tutor.topics.games.problem import as_linear
from tutor.topics.games.steps import Responses, Statement
from tutor.topics.games.verify import verify
from tutor.topics.topic import Method, Posed, Topic, converting, lazily

_TAKES = ("against", "rule", "style", "z_column")


def _instructions(posed: Posed) -> Iterator[Text]:
    given = next((step for step in posed.steps if isinstance(step, Responses)), None)
    if given is None:
        yield ask.GAME()
    else:
        player = ask.ROW_PLAYER if given.player else ask.COLUMN_PLAYER
        yield ask.RESPOND(player=player(), mix=vector(given.mixed))


GAME = Topic(
    summary=lambda game: say.SUMMARY(m=len(game.grid.rows), n=len(game.grid.columns)),
    commands={
        "solve": {"simplex": Method(solve, verify, say.TITLE, _TAKES)},
        "convert": converting(as_linear),
    },
    statement=Statement,
    cells=lambda game: (len(game.grid.rows) + 3) * (len(game.grid.rows) + len(game.grid.columns)),
    figure=lazily("tutor.topics.games.figure:picture"),
    instructions=_instructions,
)
