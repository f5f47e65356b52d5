"""The 0-1 knapsack problem: greedy filling, two searches and dynamic programming."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _knapsack() -> "Topic[Any]":
    from tutor.topics.knapsack.topic import KNAPSACK

    return KNAPSACK


PACKAGE = Package(
    "knapsack",
    kinds=(Kind("knapsack", _knapsack, generators=("knapsack",), in_tables=True),),
    flags=(
        Flag("relax", "Knapsack: items may be split.", takes="nothing"),
        Flag("variables", "Knapsack: the items.", "N", commands=("generate",)),
    ),
)
