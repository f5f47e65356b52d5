"""What can go wrong, and where in the user's file."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import TypeVar

from tutor.core import messages as say
from tutor.core.message import Message
from tutor.core.synonyms import equivalent

Part = TypeVar("Part")
_ALIKE = 0.7  # below it, words such as transshipment and assignment pass for each other


@dataclass(frozen=True)
class Place:
    """A position in a file. Line and column count from 1; 0 means unknown."""

    file: str
    line: int = 0
    column: int = 0
    text: str = ""

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part)


@dataclass(frozen=True)
class Notice:
    """A warning: the input was read, but perhaps not as its author meant it.

    One that `bears_on_answer` is repeated beside the answer.
    """

    message: Message
    place: Place | None = None
    bears_on_answer: bool = True

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else str(self.message)


class InputError(Exception):
    """A file or an option cannot be used. The message says what to change."""

    def __init__(self, message: Message, place: Place | None = None) -> None:
        super().__init__(message, place)
        self.message = message
        self.place = place

    def __str__(self) -> str:
        return str(Notice(self.message, self.place))


class VerificationError(Exception):
    """An answer failed its independent check. This is a fault in lp-tutor, not in the input."""


def require(holds: bool, fault: str) -> None:
    if not holds:
        raise VerificationError(fault)


def present(part: Part | None, fault: str) -> Part:
    """A part of a result that the verifier cannot do without."""
    if part is None:
        raise VerificationError(fault)
    return part


def unknown(what: Message, word: str, known: Iterable[str], at: Place | None = None) -> InputError:
    """The error for a wrong word: it names the equivalent or the nearest one, or else lists all."""
    options = list(known)
    if near := equivalent(word, options) or _nearest(word, options):
        return InputError(say.DID_YOU_MEAN(what=what, word=word, near=near), at)
    listed = ", ".join(options[:40]) + (", …" if len(options) > 40 else "")
    return InputError(say.CHOOSE_FROM(what=what, word=word, options=listed), at)


def _nearest(word: str, options: list[str]) -> str | None:
    """A slip of the pen, or else the only option that the word begins or extends."""
    wanted, by_folded = word.casefold(), {option.casefold(): option for option in options}
    found = get_close_matches(wanted, by_folded, n=1, cutoff=_ALIKE)
    if not found and len(wanted) > 2:
        found = [o for o in by_folded if len(o) > 2 and (o.startswith(wanted) or o in wanted)]
    return by_folded[found[0]] if len(found) == 1 else None
