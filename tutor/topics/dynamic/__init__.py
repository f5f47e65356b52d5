"""Dynamic programming: Bellman's recursion, stage graphs and the allocation of a budget."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _stages() -> "Topic[Any]":
    from tutor.topics.dynamic.topic import STAGES

    return STAGES


def _allocation() -> "Topic[Any]":
    from tutor.topics.dynamic.topic import ALLOCATION

    return ALLOCATION


PACKAGE = Package(
    "dynamic",
    kinds=(
        Kind("stages", _stages, generators=("stages",)),
        Kind("allocation", _allocation, generators=("allocation",)),
    ),
    flags=(
        Flag("variables", "Stages, allocation: how many stages.", "N", commands=("generate",)),
        Flag("states", "Stages: how many states between two stages.", "N", commands=("generate",)),
        Flag("budget", "Allocation: the budget.", "N", commands=("generate",)),
        Flag(
            "with",
            "Stages: max, product, terminal, many-optima. Allocation: product, many-optima.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
