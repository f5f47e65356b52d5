"""The multi-index transport problem with axial sums."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _multi_transport() -> "Topic[Any]":
    from tutor.topics.multi_transport.topic import MULTI_TRANSPORT

    return MULTI_TRANSPORT


PACKAGE = Package(
    "multi-transport",
    kinds=(Kind("multi-transport", _multi_transport, generators=("multi-transport",)),),
    flags=(
        Flag("perturb", "Multi-transport: open with margins perturbed by ε.", takes="nothing"),
        Flag("depth", "Multi-transport: how many levels of subproblems to show. Default: 1.", "N"),
        Flag("with", "Multi-transport: fractional.", "FEATURE", "several", ("generate",)),
    ),
)
