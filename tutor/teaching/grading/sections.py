"""Cuts a file into the pieces that answer one task each."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from tutor.framework.forms.messages import BARE_TITLE, SOLVE_TITLE, TITLE
from tutor.teaching.sheets.worked import CODE_LENGTH

_WORD = "exercise|aufgabe|aufg|question|problem|ex"
_CODE = rf"\[([0-9a-f]{{{CODE_LENGTH}}})\]"
_HEADING = re.compile(
    rf"[\s#=*_-]*+(?:{_WORD})[.\s_-]*+([0-9]{{1,3}})(?![0-9])\s*+(?:\(?([a-z])\)|([a-z])\b)?"
    rf"\s*+(?:{_CODE})?(?:[\s#=*_.-]*+|[:(].*|\.(?:lp|toml|txt)\W*+)",
    re.IGNORECASE,
)
_LETTER = re.compile(r"[\s#=*_-]*+\(?([a-z])\)[\s#=*_:-]*+")
_IN_NAME = re.compile(
    rf"(?<![^\W\d_])(?:{_WORD}|task|a(?=[0-9]))[\s._-]*([0-9]{{1,2}})(?![0-9@])(?:[\s._(-]*([a-z])(?![^\W_]))?",
    re.IGNORECASE,
)
_GREETING_LINES = 3
_FORM_TITLES = tuple(
    "# " + template.partition("{")[0]
    for phrase in (TITLE, SOLVE_TITLE, BARE_TITLE)
    for template in (phrase.en, phrase.de)
)


@dataclass(frozen=True)
class Section:
    """What its heading or its file's name says of it is `exercise`, `letter` and `code`."""

    lines: tuple[str, ...]
    start: int = 0  # how many lines of the file stand before it
    exercise: int | None = None
    letter: str = ""
    code: str = ""

    @property
    def text(self) -> str:
        """Empty lines stand for what came before, so that a message names the file's own line."""
        return "\n" * self.start + "\n".join(self.lines) + "\n"

    @property
    def written(self) -> list[str]:
        return [line for line in self.lines if line.strip() and line.lstrip()[0] != "#"]


def named_exercise(name: str) -> tuple[int | None, str]:
    """`Aufgabe_2b.txt` names exercise 2 and task b. One with `ex1-3` or `ex1_ex2` names none."""
    found = list(_IN_NAME.finditer(name))
    if len(found) != 1 or re.match(r"\s*(?:[-+&,_]|und|and)\s*[0-9]\b", name[found[0].end() :]):
        return None, ""
    return int(found[0][1]), (found[0][2] or "").lower()


def without_exercise(name: str) -> str:
    return _IN_NAME.sub(" ", name)


def codes_in(data: bytes) -> set[str]:
    text = data.replace(b"\0", b"").decode("latin-1")  # enough for ASCII in any encoding
    return set(re.findall(rf"{_CODE} ?===", text))


def sections(text: str, whole: Section) -> list[Section]:
    """`whole` is what the file's name says."""
    first, *headed = _at_headings(text.split("\n"), whole)
    greeting = len(first.written) <= _GREETING_LINES and not re.search(r"\||\d +-?\d", first.text)
    parts = headed if headed and (greeting or not first.written) else [first, *headed]
    pieces = (piece for part in parts for piece in _at_forms(part))
    return [piece for piece in pieces if "".join(piece.lines).strip()]


def _at_headings(lines: Sequence[str], whole: Section) -> Iterator[Section]:
    found = [_HEADING.fullmatch(line) if len(line) < 200 else None for line in lines]
    coded = any(heading and heading[4] for heading in found)
    current = whole
    for number, (line, heading) in enumerate(zip(lines, found, strict=True)):
        if heading and (heading[4] or not coded or line.lstrip()[0] != "#"):
            letter = (heading[2] or heading[3] or "").lower()
            following = Section((), number + 1, int(heading[1]), letter, (heading[4] or "").lower())
        elif not coded and (lettered := _LETTER.fullmatch(line)):
            following = replace(current, start=number + 1, letter=lettered[1])
        else:
            continue
        yield replace(current, lines=tuple(lines[current.start : number]))
        current = following
    yield replace(current, lines=tuple(lines[current.start :]))


def _at_forms(section: Section) -> Iterator[Section]:
    """Forms that were pasted one below the other. Tables without a label go before the help."""
    lines = section.lines
    helps = [k for k, line in enumerate(lines) if line.startswith(_FORM_TITLES)]
    cuts = [0, *(_form_start(lines, k) for k in helps[1:]), len(lines)]
    for start, end in pairwise(cuts):
        yield replace(section, lines=lines[start:end], start=section.start + start)


def _form_start(lines: Sequence[str], help_line: int) -> int:
    start = k = help_line
    while k > 0 and (not lines[k - 1].strip() or lines[k - 1].lstrip().startswith("|")):
        k -= 1
        if not lines[k].strip():
            start = k
    # Straight after another entry's line, a table is the new form's; after a label it is not.
    labelled = k > 0 and lines[k - 1].rstrip().endswith(":") and lines[k].strip()
    return start if labelled else k
