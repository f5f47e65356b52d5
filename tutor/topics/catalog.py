"""The table of topics. A topic's code is imported only when it is needed."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from tutor.topics.subject import Flag, Subject

if TYPE_CHECKING:
    from tutor.topics.topic import Topic

PACKAGES = (
    "linear",
    "integer",
    "transport",
    "assignment",
    "multi_transport",
    "networks",
    "games",
    "knapsack",
    "tours",
    "projects",
    "dynamic",
    "inventory",
    "nonlinear",
)


@cache
def _subjects() -> Mapping[str, Subject]:
    packages = (f"tutor.topics.{name}" for name in PACKAGES)
    return {package: import_module(package).SUBJECT for package in packages}


def _table(entries: Callable[[Subject], Mapping[str, str]]) -> dict[str, str]:
    return {
        name: f"{package}.{target}"
        for package, subject in _subjects().items()
        for name, target in entries(subject).items()
    }


def imported(target: str) -> Any:
    module, name = target.split(":")
    return getattr(import_module(module), name)


def kinds() -> dict[str, str]:
    return _table(lambda subject: subject.kinds)


def exercises() -> dict[str, str]:
    return _table(lambda subject: subject.exercises)


def endings() -> dict[str, str]:
    return _table(lambda subject: subject.endings)


def readers() -> dict[str, str]:
    return _table(lambda subject: subject.readers)


def tables() -> dict[str, str]:
    return _table(lambda subject: subject.tables)


def signatures() -> dict[str, str]:
    return {key: value for s in _subjects().values() for key, value in s.signatures.items()}


def flags(command: str) -> list[Flag]:
    """Where topics share a flag, each adds its own sentence to the help."""
    found: dict[str, Flag] = {}
    for package, subject in _subjects().items():
        # Only `solve` has so many options that they are grouped by topic.
        panel = f"Topic: {package.rpartition('.')[2].replace('_', '-')}" * (command == "solve")
        for flag in (flag for flag in subject.flags if command in flag.commands):
            first = found.setdefault(flag.name, replace(flag, panel=panel))
            if flag.help not in first.help:
                found[flag.name] = replace(first, help=f"{first.help} {flag.help}", panel="")
    return list(found.values())


def topic(kind: str) -> "Topic":
    found: Topic = imported(kinds()[kind])
    return found
