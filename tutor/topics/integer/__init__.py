"""Integer problems: Gomory's cuts and Dakin's branch and bound."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic

_COMMANDS = ("solve", "dual", "sensitivity", "whatif", "parametric", "convert", "check")


def _integer() -> "Topic[Any]":
    from tutor.topics.integer.topic import INTEGER

    return INTEGER


PACKAGE = Package(
    "integer",
    kinds=(Kind("integer", _integer, generators=("gomory", "branch-and-bound")),),
    flags=(
        Flag("cuts", "Exactly this many Gomory cuts.", "N", commands=("generate",)),
        Flag("nodes", "Exactly this many nodes in the search tree.", "N", commands=("generate",)),
        Flag("relax", "Drop integrality.", takes="nothing", commands=_COMMANDS),
        Flag("search", "The order of nodes: depth-first (default) or best-first.", "ORDER"),
        Flag(
            "branch",
            "The variable to branch on: first (default), most-fractional, penalty, "
            "or names in order of priority.",
            "RULE",
        ),
    ),
)
