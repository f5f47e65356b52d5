"""Project planning: CPM, PERT, MPM and crashing."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


def _project() -> "Topic[Any]":
    from tutor.topics.projects.topic import PROJECT

    return PROJECT


PACKAGE = Package(
    "projects",
    kinds=(Kind("project", _project, generators=("project",), in_tables=True),),
    flags=(
        Flag(
            "picture",
            "A project's picture: network (default), gantt, or for crashing cost.",
            "PICTURE",
        ),
        Flag("probability", "PERT: find the date that is met with this probability.", "P"),
        Flag("variables", "Project: how many activities.", "N", commands=("generate",)),
        Flag(
            "with",
            "Project: dummy, many-paths, events, estimates, lags, crashing.",
            "FEATURE",
            "several",
            ("generate",),
        ),
    ),
)
