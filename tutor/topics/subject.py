"""How a topic package announces itself. Cheap to import: `--help` reads it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Flag:
    """An option that only some methods take. It reaches them in `Options.settings`."""

    name: str
    help: str
    metavar: str = ""
    takes: Literal["text", "nothing", "several"] = "text"
    commands: Collection[str] = ("solve",)
    panel: str = ""  # its group in `--help`, which the catalog fills in


@dataclass(frozen=True)
class Subject:
    """Values are `module:NAME` inside the package, imported when they are first needed."""

    kinds: Mapping[str, str] = field(default_factory=dict)  # to its Topic
    exercises: Mapping[str, str] = field(default_factory=dict)  # a `generate` topic to its Recipe
    endings: Mapping[str, str] = field(default_factory=dict)  # a file ending to its reader
    readers: Mapping[str, str] = field(default_factory=dict)  # a kind to its reader of TOML
    tables: Mapping[str, str] = field(default_factory=dict)  # a kind to its TableReader
    signatures: Mapping[str, str] = field(default_factory=dict)  # a text's pattern to its ending
    flags: Sequence[Flag] = ()
