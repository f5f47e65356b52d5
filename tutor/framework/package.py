"""How a topic's package announces itself. Cheap to import: `--help` reads it."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    from tutor.framework.topic import Topic


@dataclass(frozen=True)
class Flag:
    """An option that only some methods take. It reaches them as the field of that name."""

    name: str
    help: str
    metavar: str = ""
    takes: Literal["text", "nothing", "several"] = "text"
    commands: Collection[str] = ("solve",)
    common: bool = False  # `solve --help` lists it, and not only `methods KIND`
    panel: str = ""  # its group in `--help`, which the catalog fills in


@dataclass(frozen=True)
class Kind:
    """A kind of problem. `topic` imports its code, and the rest tells when that is needed.

    `generators` name its recipes for `generate`. `endings` are those of its own text formats, and
    `signature` is a pattern that shows the last of them in a file of any name.
    """

    name: str
    topic: Callable[[], "Topic[Any]"]
    generators: Sequence[str] = ()
    in_tables: bool = False
    endings: Sequence[str] = ()
    signature: str = ""


@dataclass(frozen=True)
class Package:
    name: str
    kinds: Sequence[Kind]
    flags: Sequence[Flag] = ()
