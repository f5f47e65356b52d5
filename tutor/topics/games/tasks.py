"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.maths import vector
from tutor.document.text import Text
from tutor.framework.topic import Posed
from tutor.topics.games import messages as say
from tutor.topics.games.graphical_messages import TASK as TASK_GRAPHICAL
from tutor.topics.games.pair_messages import TASK_PAIR
from tutor.topics.games.problem import Game
from tutor.topics.games.steps import MixedPair, Responses


def instructions(posed: Posed[Game]) -> Iterator[Text]:
    given = next((step for step in posed.steps if isinstance(step, Responses)), None)
    pair = next((step for step in posed.steps if isinstance(step, MixedPair)), None)
    if pair:
        yield TASK_PAIR(x=vector(pair.mixes[0]), y=vector(pair.mixes[1]))
    elif given is None:
        yield TASK_GRAPHICAL() if posed.options.method == "graphical" else say.TASK_GAME()
    else:
        player = say.ROW_PLAYER if given.player else say.COLUMN_PLAYER
        yield say.TASK_RESPOND(player=player(), mix=vector(given.mixed))
