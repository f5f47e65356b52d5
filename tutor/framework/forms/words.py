"""Labels and names, as a form writes them and as people type them."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Generic, TypeVar

from tutor.core.message import LANGUAGES, Language, Message
from tutor.document.maths import Math
from tutor.document.text import Code, spans
from tutor.framework.forms import messages as say

T = TypeVar("T")
_TYPEABLE = str.maketrans(
    {"−": "-", "–": "-", "—": "-", "‐": "-", "‑": "-", "′": "'", "’": "'", "|": "/"}
    | {"≤": "<=", "≥": ">=", "→": "->", "∞": "inf"}
)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_DECORATION = re.compile(r"[_*`${}\\]|(?<!\d)\s|\s(?!\d)")
_BETWEEN_NAMES = re.compile(r"([\s,;/>-]+)")
_LONGEST_NAME = 12  # in words
_MOST_LISTED = 12


class Unreadable(Exception):
    """What is typed cannot be understood. That is never a mistake."""

    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def typeable(text: str) -> str:
    """With the signs that a keyboard has."""
    return " ".join(unicodedata.normalize("NFKC", text).translate(_TYPEABLE).split())


def written(text: object, language: Language = "en") -> str:
    return typeable("".join(map(_span, spans(text, language))))


def _span(span: str | Math | Code) -> str:
    return f"`{span.text}`" if isinstance(span, Code) else str(span)


def key(text: str) -> str:
    """What is left of a label without case, blanks and markup."""
    return _DECORATION.sub("", typeable(text).casefold().translate(_UMLAUTS))


def is_dash(text: str) -> bool:
    return key(text) in ("-", "--", "---", "/", "none", "nothing", "keine", "keiner", "nichts")


class Lookup(Generic[T]):
    """Finds a thing by its name in either language. Case counts only where it tells two apart.

    `others` are further spellings, which give way to the names.
    """

    def __init__(
        self, names: Iterable[tuple[object, T]], others: Iterable[tuple[object, T]] = ()
    ) -> None:
        listed = list(names)
        self._names = [name for name, _ in listed]
        self._exact: dict[str, T] = {}
        self._loose: dict[str, list[T]] = {}
        for name, thing in (*listed, *others):
            for spelling in {written(name, language) for language in LANGUAGES}:
                if spelling not in self._exact:
                    self._exact[spelling] = thing
                    self._loose.setdefault(key(spelling), []).append(thing)

    def find(self, text: str) -> T | None:
        text = typeable(text)
        if text in self._exact:
            return self._exact[text]
        found = self._loose.get(key(text)) or self._loose.get(key(text.strip("()[].:\"'")), [])
        return found[0] if found and all(thing == found[0] for thing in found) else None

    def one(self, text: str) -> T:
        found = self.find(text)
        if found is None:
            names = [*self._names[:_MOST_LISTED], *["…" for _ in self._names[_MOST_LISTED:][:1]]]
            listed = tuple(part for name in names for part in (", ", name))[1:]
            raise Unreadable(say.NOT_ONE_OF(found=text.strip()[:40], names=listed))
        return found

    def several(self, text: str) -> list[T]:
        """The things in a list, whatever parts them. A name may itself hold blanks or dashes."""
        pieces = _BETWEEN_NAMES.split(typeable(text))
        things, start = [], 0
        while start < len(pieces):
            ends = range(min(len(pieces), start + 2 * _LONGEST_NAME), start, -1)
            whole = (end for end in ends if (end - start) % 2 and pieces[end - 1])
            end = next((e for e in whole if self.find("".join(pieces[start:e])) is not None), None)
            if end is not None:
                things.append(self.one("".join(pieces[start:end])))
            elif word := pieces[start].strip("()[]{}."):
                things += self._run_together(word)
            start = (end or start + 1) + 1
        return things

    def _run_together(self, word: str) -> list[T]:
        """ABCA, where all names are letters."""
        if word.isalpha() and all(self.find(letter) is not None for letter in word):
            return [self.one(letter) for letter in word]
        return [] if word.casefold() in ("and", "und", "or", "oder") else [self.one(word)]


def indexed(names: Iterable[object], first: int = 1) -> Lookup[int]:
    """Positions from 0, by name or else by number."""
    listed = [(name, k) for k, name in enumerate(names)]
    return Lookup(listed, [(str(k + first), k) for _, k in listed])


YES_OR_NO = Lookup(
    ((word(), truth) for truth, word in say.YES_OR_NO.items()),
    [("y", True), ("j", True), ("n", False)],
)
