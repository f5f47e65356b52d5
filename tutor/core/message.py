"""Sentences in both languages, filled in late.

A template holds `{name}` for an argument, `{name|one|many}` for a word that agrees in number with
it, `$...$` around maths and backticks around what the user should type.
"""

import re
from collections.abc import Mapping, Sized
from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "de"]
LANGUAGES: tuple[Language, ...] = ("en", "de")
FIELD = re.compile(r"\{(\w+)(?:\|([^|{}]*)\|([^|{}]*))?\}")


@dataclass(frozen=True)
class Phrase:
    """A template in each language. Call it with its arguments to get a `Message`."""

    en: str
    de: str

    def __call__(self, /, **arguments: object) -> "Message":
        return Message(self, arguments)


@dataclass(frozen=True)
class Message:
    phrase: Phrase
    arguments: Mapping[str, object]

    def template(self, language: Language) -> str:
        """The template with singular and plural settled."""
        return FIELD.sub(self._agree, self.phrase.de if language == "de" else self.phrase.en)

    def _agree(self, field: re.Match[str]) -> str:
        if field[2] is None:
            return field[0]
        value = self.arguments[field[1]]
        count = len(value) if isinstance(value, Sized) else value
        return field[2] if count == 1 else field[3]

    def __str__(self) -> str:
        """Plain English, for exceptions that reach a programmer."""
        bare = self.template("en").replace("$", "")
        return FIELD.sub(lambda field: _plain(self.arguments[field[1]]), bare)


def _plain(value: object) -> str:
    if isinstance(value, list):
        return ", ".join(map(_plain, value))
    if isinstance(value, tuple):
        return "".join(map(_plain, value))
    return str(value)
