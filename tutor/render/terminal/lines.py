"""Styled lines, and how running text is broken into them."""

import re
from collections.abc import Iterable, Iterator

from rich.cells import cell_len

from tutor.document.maths import Math
from tutor.document.text import spans
from tutor.render.plain import Plain

Piece = tuple[str, str]  # text and its rich style
StyledLine = list[Piece]

_GLUE = "\0"  # a blank at which a line should not break
# Latin, Greek, subscripts, signs and rules take one cell each; measuring the rest is slow.
_NOT_NARROW = re.compile("[^ -~®-ɏΑ-ω‐-‧′⁰-₎←-⋿─-╿]")
_BREAKABLE = re.compile(r" (?=[-+−=<>≤≥≈] )|(?<=,) ")


def width_of(text: str) -> int:
    return len(text) if text.isascii() or not _NOT_NARROW.search(text) else cell_len(text)


def bare(line: StyledLine) -> str:
    return "".join(text for text, _ in line).rstrip()


def wrap(text: object, plain: Plain, width: int, hanging: int = 0) -> list[str]:
    """Break at blanks; within a formula only if it is longer than a line, and never in a number."""
    glued = "".join(
        plain.span(span).replace(" ", _GLUE) if isinstance(span, Math) else plain.span(span)
        for span in spans(text, plain.language)
    )
    return fill(_words(glued, width - hanging), width, " ", hanging)


def _words(glued: str, width: int) -> Iterator[str]:
    for word in glued.split(" "):
        spaced = word.replace(_GLUE, " ")
        yield from _BREAKABLE.split(spaced) if width_of(spaced) > width else [spaced]


def fill(words: Iterable[str], width: int, gap: str, hanging: int = 0) -> list[str]:
    lines: list[str] = []
    used = 0
    for word in filter(None, words):
        size = width_of(word)
        if lines and used + len(gap) + size <= width:
            lines[-1] += gap + word
            used += len(gap) + size
        else:
            indent = hanging if lines else 0
            lines.append(" " * indent + word)
            used = indent + size
    return lines


def pad(text: str, width: int, left: bool = False) -> str:
    blanks = " " * (width - width_of(text))
    return text + blanks if left else blanks + text
