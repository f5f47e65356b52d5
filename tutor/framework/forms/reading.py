"""Finds the entries of a form in a student's text. No line is dropped without a word."""

import html
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tutor.core.errors import Place
from tutor.files.text import Source, clean
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.words import Lookup

_IS_HTML = re.compile(r"(?i)</(?:p|div|td|span|pre|li)>|<br ?/?>")
_HTML = (
    (r"(?is)<(style|script|head)\b.{0,50000}?</\1>", ""),
    (r"(?i)\s*</t[dh]>\s*", " |"),
    (r"(?i)(?<=\|)\s*</tr>\s*", "\n"),
    (r"(?i)\s*<tr\b[^<>]*>\s*", "\n|"),
    (r"(?i)(?:<br ?/?>|</(?:p|div|li|h\d|pre|table)>)\n?", "\n"),
    (r"</?[A-Za-z][\w:]*(?:\s[^<>]*)?/?>", ""),
)
_QUOTED = re.compile(r"^(?:\s*>)*\s*")
_BULLET = re.compile(r"^[-•*] ")
_RULE = re.compile(r"[\s|│:+┼─=_-]*(?:[─=_-]{3}|:-|-:)[\s|│:+┼─=_-]*|```\w*")
_MOST_COLONS = 4  # a label may hold a name with a colon in it


@dataclass(frozen=True)
class Line:
    text: str
    place: Place


@dataclass
class Filled:
    """One copy of an entry: the line of its label, and what belongs to it."""

    place: Place
    lines: list[Line]


@dataclass
class Work:
    """`filled` is by the position of the entry in the form. `rest` belongs to no entry."""

    source: Source
    filled: dict[int, list[Filled]] = field(default_factory=dict)
    rest: list[Line] = field(default_factory=list)

    def remainder(self) -> Source:
        """The text without the entries and the help, each line in its place."""
        kept = {line.place.line: line.place.text for line in self.rest}
        count = self.source.text.count("\n") + 1
        return replace(self.source, text="\n".join(kept.get(n + 1, "") for n in range(count)))


def read_work(source: Source, entries: Sequence[Entry], free_working: bool) -> Work:
    """Beside `free_working`, an entry's value must stand on the line of its label."""
    source = _without_html(replace(source, text=clean(source.text)))
    labels = Lookup((entry.label, number) for number, entry in enumerate(entries))
    work = Work(source)
    current: tuple[Entry, Filled] | None = None
    for number, raw in enumerate(source.text.split("\n"), 1):
        line = Line(_QUOTED.sub("", raw).rstrip(), source.line(number))
        if line.text.lstrip("\\").startswith("#"):
            current = current if current and current[0].shape != "line" else None
        elif found := _labelled(line.text, labels):
            filled = Filled(line.place, [Line(found[1], line.place)] if found[1] else [])
            work.filled.setdefault(found[0], []).append(filled)
            current = None if free_working else (entries[found[0]], filled)
        elif not line.text:
            current = current if current and current[0].shape != "line" else None
        elif current and (current[0].shape != "line" or not current[1].lines):
            current[1].lines += [] if _RULE.fullmatch(line.text) else [line]
        elif free_working or not _RULE.fullmatch(line.text):
            work.rest.append(line)
    if work.rest and not work.filled and entries and entries[0].shape == "text":
        # A typed problem may be handed in as it is, without the form round it.
        return Work(source, {0: [Filled(work.rest[0].place, work.rest)]})
    return work


def _labelled(text: str, labels: Lookup[int]) -> tuple[int, str] | None:
    """The entry that a line begins, and the value after its label."""
    text = _BULLET.sub("", text)
    ends = [match.start() for match in re.finditer("[:=：]", text)][:_MOST_COLONS]
    for end in (*reversed(ends), len(text)):
        if (entry := labels.find(text[:end])) is not None:
            return entry, text[end + 1 :].removeprefix("**").strip()
    return None


def _without_html(source: Source) -> Source:
    """Text from a web editor, with or without its tags."""
    text = source.text
    if _IS_HTML.search(text):
        for pattern, replacement in _HTML:
            text = re.sub(pattern, replacement, text)
    return replace(source, text=re.sub(r"&#?\w{1,8};", lambda m: html.unescape(m[0]), text))
