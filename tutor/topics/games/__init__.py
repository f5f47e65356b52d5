"""Two-person zero-sum games."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _game() -> "Topic[Any]":
    from tutor.topics.games.topic import GAME

    return GAME


PACKAGE = Package(
    "games",
    kinds=(Kind("game", _game, generators=("game",), in_tables=True),),
    flags=(
        Flag(
            "against",
            "Games: the best response to the column player's mix, as 1/2,1/2; "
            "or to the row player's, as rows:1/2,1/2. "
            "With both, the payoff and whether they are an equilibrium.",
            "MIX",
            "several",
        ),
        Flag("with", "Game: saddle, dominance.", "FEATURE", "several", ("generate",)),
    ),
)
