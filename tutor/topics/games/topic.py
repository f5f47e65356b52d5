"""The game topic as the rest of the program sees it."""

from itertools import chain

from tutor.framework.method import Method
from tutor.framework.topic import Topic
from tutor.topics.games import (
    answers,
    exercises,
    graphical_explanation,  # noqa: F401  (registers the explanations)
    questions,  # noqa: F401  (registers the explanations)
)
from tutor.topics.games import messages as say
from tutor.topics.games.figure import picture
from tutor.topics.games.graphical_messages import TITLE as GRAPHICAL
from tutor.topics.games.methods import solve
from tutor.topics.games.options import GameOptions
from tutor.topics.games.problem import Game, as_linear
from tutor.topics.games.reading import read
from tutor.topics.games.spreadsheet import TABLE
from tutor.topics.games.steps import Statement
from tutor.topics.games.tasks import instructions
from tutor.topics.games.verify import verify
from tutor.topics.linear.converting import converting

GAME = Topic[Game](
    read_toml=read,
    read_table=TABLE,
    methods={
        "simplex": Method(solve, verify, say.TITLE, GameOptions, tableaus=True),
        "graphical": Method(solve, verify, GRAPHICAL, GameOptions, without=("rule",)),
    },
    commands={"convert": converting(as_linear)},
    statement=Statement,
    numbers=lambda p: chain(*p.payoffs),
    summary=lambda game: say.SUMMARY(m=len(game.grid.rows), n=len(game.grid.columns)),
    cells=lambda game: (len(game.grid.rows) + 3) * (len(game.grid.rows) + len(game.grid.columns)),
    figure=picture,
    recipes=lambda: {"game": exercises.GAME},
    instructions=instructions,
    form=answers.form,
)
