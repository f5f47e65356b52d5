"""Finds the characters that no font has. They are written as their code, and get a warning."""

import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from tutor.core.errors import Notice
from tutor.core.message import Phrase
from tutor.render import messages as say

# What each probe has shown so far, without and with the system's fonts.
_HAS_GLYPH: dict[bool, dict[str, bool]] = {False: {}, True: {}}


@dataclass(frozen=True)
class Lettering:
    """A text that typst can show in full, and whether that takes the system's fonts."""

    text: str
    system_fonts: bool
    warnings: tuple[Notice, ...]


def lettering(text: str) -> Lettering:
    """`text` is typst or SVG source, with the user's words in its strings or text elements.

    typst's own fonts are quick to load and the same everywhere, but lack many scripts.
    """
    foreign = _lacking([char for char in dict.fromkeys(text) if not char.isascii()], False)
    missing = _lacking(foreign, True)
    shown = text.translate({ord(char): f"[{code(char)}]" for char in missing})
    return Lettering(shown, len(foreign) > len(missing), unshown(say.NO_FONT, missing))


def code(char: str) -> str:
    return f"U+{ord(char):04X}"


def unshown(phrase: Phrase, characters: Collection[str]) -> tuple[Notice, ...]:
    """The warning that names them, if there are any."""
    if not characters:
        return ()
    named = [f"{char} ({_called(char)})" for char in characters]
    example = f"[{code(next(iter(characters)))}]"
    return (Notice(phrase(characters=named, example=example), bears_on_answer=False),)


def _called(char: str) -> str:
    name = unicodedata.name(char, "")
    return code(char) if not name or name.startswith("CJK") else f"{code(char)} {name.lower()}"


def _lacking(characters: Sequence[str], system_fonts: bool) -> list[str]:
    known = _HAS_GLYPH[system_fonts]
    _probe([char for char in characters if char not in known], system_fonts)
    return [char for char in characters if not known[char]]


def _probe(characters: Sequence[str], system_fonts: bool) -> None:
    """typst tells of one missing glyph at a time, so a group that has one is halved."""
    if not characters:
        return
    shown = _all_shown(characters, system_fonts)
    if shown or len(characters) == 1:
        _HAS_GLYPH[system_fonts].update(dict.fromkeys(characters, shown))
    else:
        half = len(characters) // 2
        _probe(characters[:half], system_fonts)
        _probe(characters[half:], system_fonts)


def _all_shown(characters: Sequence[str], system_fonts: bool) -> bool:
    """typst passes over a missing glyph in silence, except where PDF/A forbids it."""
    import typst

    source = "\n\n".join(f'#"\\u{{{ord(char):x}}}"' for char in characters)
    try:
        typst.compile(source.encode(), font_paths=_fonts(system_fonts), pdf_standards="a-2b")
    except typst.TypstError as error:
        return "could not be displayed" not in str(error)
    return True


@cache
def _fonts(system_fonts: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=system_fonts)
