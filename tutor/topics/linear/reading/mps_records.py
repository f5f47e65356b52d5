"""Cuts the lines of an MPS file into fields, by blanks or by fixed columns."""

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass

from tutor.files.text import Source

SECTIONS = (
    "NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "ROWS", "USERCUTS", "LAZYCONS", "COLUMNS", "RHS",
    "RANGES", "BOUNDS", "SOS", "SETS", "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "CSECTION",
    "INDICATORS", "GENCONS", "PWLOBJ", "ENDATA",
)  # fmt: skip
_WITH_ARGUMENT = ("NAME", "OBJSENSE", "OBJSENS", "OBJNAME", "QSECTION", "QCMATRIX", "CSECTION")
_FIXED = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_GAPS = ((12, 14), (22, 24), (36, 39), (47, 49))


@dataclass(frozen=True, slots=True)
class Record:
    text: str
    start: int

    def at(self, word: str) -> int:
        """The position of a field in the file."""
        found = re.search(rf"(?<!\S){re.escape(word)}(?!\S)", self.text)
        return self.start + (found.start() if found else 0)

    def words(self, least: int, names: Container[str]) -> list[str]:
        """Free format. After a complete record, a word in `$` or `*` opens a comment."""
        words = self.text.split()
        for index in range(least, len(words)):
            if words[index][0] in "$*" and words[index] not in names:
                return words[:index]
        return words

    def fields(self, names: Container[str]) -> list[str] | None:
        """Fixed format: the six fields, or None if the line does not keep to their columns."""
        text = self.text
        for first, last in _FIXED[2:]:
            field = text[first:last].strip()
            if field[:1] in ("$", "*") and field not in names:
                text = text[:first]
        if "\t" in text or any(text[first:last].strip() for first, last in _GAPS):
            return None
        return [text[first:last].strip() for first, last in _FIXED]


def records(source: Source) -> Iterator[tuple[str, Record, bool]]:
    """Each line that holds something, with its section and whether it is that section's head."""
    section = ""
    for line in re.finditer(r"^(?!\*).*\S", source.text, re.MULTILINE):
        record, words = Record(line[0], line.start()), line[0].split()
        word = words[0].upper()
        alone = len(words) == 1 or words[1][0] in "$*"
        flush = not line[0][0].isspace()
        in_head = section in ("", *_WITH_ARGUMENT) or (flush and word.startswith(("Q", "CS")))
        opens = word in SECTIONS and (
            (alone and (flush or len(words) == 1)) or (word in _WITH_ARGUMENT and in_head)
        )
        if opens or (flush and word.startswith("OBJSENS") and len(words) == 2):
            section = word
            yield section, record, True
        elif not (words[0][0] in "$*" and (section in ("", "NAME", "ROWS") or len(words) == 1)):
            yield section, record, False
