"""A text made from parts of a file, whose places still point into that file."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import accumulate

from tutor.core.errors import Place
from tutor.files.text import Source

Part = tuple[str, int]  # a text, and the offset in the file that it stands for
Replacement = str | Callable[[re.Match[str]], str]


@dataclass(frozen=True, kw_only=True)
class Excerpt(Source):
    whole: Source
    starts: tuple[int, ...]  # of the parts, in this text
    origins: tuple[int, ...]  # of the parts, in the file
    copied: tuple[bool, ...]  # whether each part is as the file has it

    @classmethod
    def of(cls, whole: Source, parts: Iterable[Part]) -> "Excerpt":
        texts, origins = zip(("", 0), *(part for part in parts if part[0]), strict=True)
        starts = tuple(accumulate(map(len, texts[:-1]), initial=0))
        copied = tuple(map(whole.text.startswith, texts, origins))
        text = "".join(texts)
        return cls(whole.name, text, whole=whole, starts=starts, origins=origins, copied=copied)

    def origin(self, offset: int) -> int:
        """Within a part that was rewritten, every character stands for the part's beginning."""
        index = bisect_right(self.starts, offset) - 1
        start, origin = self.starts[index], self.origins[index]
        return origin + offset - start if self.copied[index] else origin

    def place(self, offset: int) -> Place:
        return self.whole.place(self.origin(offset))

    def line(self, number: int, column: int = 0) -> Place:
        return self.place(self._line_starts[number - 1] + max(column - 1, 0))


def rewritten(
    source: Source, pattern: re.Pattern[str], replacement: Replacement, start: int = 0
) -> Source:
    """Like `pattern.sub` from `start` on, but places still point into the file."""
    parts: list[Part] = []
    done = 0
    for found in pattern.finditer(source.text, start):
        new = _replaced(found, replacement)
        if len(new) > 1 or new[0][0] != found[0]:
            parts += [(source.text[done : found.start()], done), *new]
            done = found.end()
    return Excerpt.of(source, [*parts, (source.text[done:], done)]) if parts else source


def _replaced(found: re.Match[str], replacement: Replacement) -> list[Part]:
    """A group such as `\\1` keeps its own place."""
    if callable(replacement):
        return [(replacement(found), found.start())]
    return [
        (found[int(text)], found.start(int(text))) if index % 2 else (text, found.start())
        for index, text in enumerate(re.split(r"\\(\d)", replacement))
    ]
