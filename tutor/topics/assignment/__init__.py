"""The assignment problem and the Hungarian method."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _assignment() -> "Topic[Any]":
    from tutor.topics.assignment.topic import ASSIGNMENT

    return ASSIGNMENT


PACKAGE = Package(
    "assignment",
    kinds=(Kind("assignment", _assignment, generators=("assignment",), in_tables=True),),
    flags=(Flag("with", "Assignment: max, forbidden.", "FEATURE", "several", ("generate",)),),
)
