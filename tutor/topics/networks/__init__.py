"""Transshipment by the network simplex, and maximum flow."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _flow() -> "Topic[Any]":
    from tutor.topics.networks.topic import FLOW

    return FLOW


def _max_flow() -> "Topic[Any]":
    from tutor.topics.networks.topic import MAX_FLOW

    return MAX_FLOW


PACKAGE = Package(
    "networks",
    kinds=(
        Kind("flow", _flow, generators=("flow",), in_tables=True),
        Kind("max-flow", _max_flow, generators=("max-flow",), in_tables=True),
    ),
    flags=(
        Flag("nodes", "Networks: how many nodes.", "N", commands=("generate",)),
        Flag(
            "with",
            "Flow: surplus, infeasible. Max-flow: backward-arc.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
