"""Shortest paths and minimum spanning trees."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _shortest_path() -> "Topic[Any]":
    from tutor.topics.graphs.topic import SHORTEST_PATH

    return SHORTEST_PATH


def _spanning_tree() -> "Topic[Any]":
    from tutor.topics.graphs.topic import SPANNING_TREE

    return SPANNING_TREE


PACKAGE = Package(
    "graphs",
    kinds=(
        Kind("shortest-path", _shortest_path, generators=("shortest-path",), in_tables=True),
        Kind("spanning-tree", _spanning_tree, generators=("spanning-tree",), in_tables=True),
    ),
    flags=(
        Flag("root", "The node from which Prim's tree grows (default: the first).", "NODE"),
        Flag("nodes", "Networks: how many nodes.", "N", commands=("generate",)),
        Flag(
            "with",
            "Shortest-path: negative, negative-cycle, undirected. Spanning-tree: many-optima.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
