"""A text made from parts of a file, whose places still point into that file."""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import accumulate

from tutor.core.errors import Place
from tutor.files.text import Source

Part = tuple[str, int]  # a text, and the offset in the file that it stands for


@dataclass(frozen=True, kw_only=True)
class Excerpt(Source):
    whole: Source
    starts: tuple[int, ...]  # of the parts, in this text
    origins: tuple[int, ...]  # of the parts, in the file

    @classmethod
    def of(cls, whole: Source, parts: Iterable[Part]) -> "Excerpt":
        texts, origins = zip(("", 0), *(part for part in parts if part[0]), strict=True)
        starts = tuple(accumulate(map(len, texts[:-1]), initial=0))
        return cls(whole.name, "".join(texts), whole=whole, starts=starts, origins=origins)

    def origin(self, offset: int) -> int:
        """Within a part that was rewritten, every character stands for the part's beginning."""
        index = bisect_right(self.starts, offset) - 1
        start, origin = self.starts[index], self.origins[index]
        copied = self.whole.text.startswith(self.text[start:offset], origin)
        return origin + offset - start if copied else origin

    def place(self, offset: int) -> Place:
        return self.whole.place(self.origin(offset))

    def line(self, number: int, column: int = 0) -> Place:
        return self.place(self._line_starts[number - 1] + max(column - 1, 0))
