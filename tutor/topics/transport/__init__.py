"""The transport problem: opening rules, stepping stone and MODI."""

from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind, Package

if TYPE_CHECKING:
    from tutor.framework.topic import Topic

_COMMANDS = ("solve", "check", "dual")


def _transport() -> "Topic[Any]":
    from tutor.topics.transport.topic import TRANSPORT

    return TRANSPORT


PACKAGE = Package(
    "transport",
    kinds=(Kind("transport", _transport, generators=("transport",), in_tables=True),),
    flags=(
        Flag(
            "start",
            "Transport: the opening rule, northwest (default), least-cost, vogel or vogel-static.",
            "RULE",
            commands=_COMMANDS,
        ),
        Flag("plan", "Transport: begin with the plan in this file.", "FILE", commands=_COMMANDS),
        Flag("anchor", "The potential that MODI sets to 0: u1 or v1.", "NAME", commands=_COMMANDS),
        Flag("rows", "How many rows a table has.", "N", commands=("generate",)),
        Flag("columns", "How many columns a table has.", "N", commands=("generate",)),
        Flag(
            "with",
            "Transport: degenerate, many-optima, surplus, shortage, forbidden, max, "
            "or an opening rule.",
            "FEATURE",
            "several",
            ("generate",),
        ),
        Flag(
            "story",
            "Transport: word it as an application.",
            takes="nothing",
            commands=("generate",),
        ),
    ),
)
