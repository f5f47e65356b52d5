"""The table of topics. A topic's code is imported only when it is needed."""

from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any

from tutor.framework.package import Flag, Kind
from tutor.topics import (
    assignment,
    dynamic,
    games,
    graphs,
    integer,
    inventory,
    knapsack,
    linear,
    multi_transport,
    networks,
    nonlinear,
    projects,
    tours,
    transport,
)

if TYPE_CHECKING:
    from tutor.framework.topic import Topic

PACKAGES = (
    linear.PACKAGE,
    integer.PACKAGE,
    transport.PACKAGE,
    assignment.PACKAGE,
    multi_transport.PACKAGE,
    networks.PACKAGE,
    graphs.PACKAGE,
    games.PACKAGE,
    knapsack.PACKAGE,
    tours.PACKAGE,
    projects.PACKAGE,
    dynamic.PACKAGE,
    inventory.PACKAGE,
    nonlinear.PACKAGE,
)
KINDS_OWN = "left to `methods KIND`"  # the group of the flags that `--help` does not list
# `check` marks the tasks of these commands, and so takes their options.
_MARKED = {"check", "solve", "convert", "dual", "sensitivity", "whatif", "parametric"}


def kinds() -> dict[str, Kind]:
    return {kind.name: kind for package in PACKAGES for kind in package.kinds}


def generators() -> dict[str, str]:
    """Each topic of `generate`, with the kind that it makes."""
    return {name: kind.name for kind in kinds().values() for name in kind.generators}


def endings() -> dict[str, str]:
    """Each ending of a text format, with the kind whose reader takes it."""
    return {ending: kind.name for kind in kinds().values() for ending in kind.endings}


def tables() -> list[str]:
    return [kind.name for kind in kinds().values() if kind.in_tables]


def flags(command: str) -> list[Flag]:
    """Where topics share a flag, each adds its own line to the help."""
    found: dict[str, Flag] = {}
    commands = _MARKED if command == "check" else {command}
    for package in PACKAGES:
        for flag in (flag for flag in package.flags if not commands.isdisjoint(flag.commands)):
            # Only `solve` and `check` have so many options that their help leaves most out.
            listed = "solve" not in commands or flag.common or tuple(flag.commands) == ("check",)
            first = found.setdefault(flag.name, replace(flag, panel="" if listed else KINDS_OWN))
            if flag.help not in first.help and first.panel != KINDS_OWN:
                found[flag.name] = replace(first, help=f"{first.help}\n{flag.help}")
    return list(found.values())


def own_flags(kind: str) -> list[Flag]:
    """The flags of `solve`. Where topics share one, it has the help of this kind's topic."""
    by_need = sorted(PACKAGES, key=lambda package: kinds()[kind] not in package.kinds)
    found: dict[str, Flag] = {}
    for flag in (flag for package in by_need for flag in package.flags):
        if "solve" in flag.commands:
            found.setdefault(flag.name, flag)
    return list(found.values())


@cache
def topic(kind: str) -> "Topic[Any]":
    return kinds()[kind].topic()
