"""Tours: the travelling salesman and vehicle routing."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic

_GENERATE = ("generate",)


def _tsp() -> "Topic[Any]":
    from tutor.topics.tours.topic import TSP

    return TSP


def _vrp() -> "Topic[Any]":
    from tutor.topics.tours.topic import VRP

    return VRP


PACKAGE = Package(
    "tours",
    kinds=(
        Kind(
            "tsp",
            _tsp,
            generators=("tsp",),
            in_tables=True,
            endings=(".vrp", ".atsp", ".tsp"),
            signature=r"(?mi)^[ \t]*(?:NODE_COORD|EDGE_WEIGHT)_SECTION[ \t:]*$",
        ),
        Kind("vrp", _vrp, generators=("vrp",)),
    ),
    flags=(
        Flag(
            "start",
            "Tours: nearest-neighbor, in-order, savings, sweep, or tours such as 1,3,2,4.",
            "START",
        ),
        Flag(
            "improve",
            "Improve tours by 2-opt, 3-opt, or-opt, 2-opt-star, interchange; in this order.",
            "METHODS",
        ),
        Flag("first", "Where nearest neighbour or the sweep begins.", "NAME"),
        Flag("swap", "The λ of λ-interchange. Default: 2.", "N"),
        Flag("matrices", "Show the Hungarian method at each node of a tour.", takes="nothing"),
        Flag("search", "Tours: best-bound (default) too.", "ORDER"),
        Flag("variables", "Tours: the cities or customers.", "N", commands=_GENERATE),
        Flag(
            "with",
            "For tsp: symmetric, missing-arcs, coordinates.",
            "FEATURE",
            "several",
            _GENERATE,
        ),
    ),
)
