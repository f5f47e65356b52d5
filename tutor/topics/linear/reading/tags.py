"""Rows copied from a slide bear a 1., (1) or II at one end, which must not become a factor."""

import re
from collections.abc import Iterator, Sequence

from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.keywords import DECLARATIONS
from tutor.topics.linear.reading.tokens import Token, lines_of

_NUMERAL = re.compile(r"X{0,3}(?:IX|IV|V?I{0,3})")
_ORDINAL = re.compile(r"[0-9]+\.")
_ROMAN_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_OPERATORS = ("+", "-", "*", "/", "(", "relation")

Line = Sequence[Token]


def tags_as_labels(tokens: Sequence[Token], draft: Draft) -> Iterator[Token]:
    lines = list(lines_of(tokens))
    listed = _ordinals(lines, draft) or _numerals(lines, draft)
    counted = 0
    heading: Line = ()
    for line in lines:
        tag, row = _tag(line, counted + 1, draft)
        if line[0] in listed:
            tag, row = line[0]._replace(text=line[0].text.rstrip(".")), line[1:]
        if tag and tag.word in DECLARATIONS and _only_signs(row):  # x, y >= 0 (integer)
            row = [*row, tag._replace(first=False)]
            tag = None
        if tag:
            counted += 1
            if not _labelled(row) and not _only_signs(row):
                yield from (tag._replace(first=True), Token(":", ":", tag.end, False))
            row = [row[0]._replace(first=True), *row[1:]]
        elif not _labelled(row):
            yield from heading
        # `NB:` on a line of its own labels the next row, unless that has a label of its own.
        heading = row if len(row) == 2 and _labelled(row) else ()
        yield from () if heading else row
    yield from heading


def _labelled(row: Line) -> bool:
    return len(row) > 1 and row[0].kind in ("name", "number") and row[1].kind == ":"


def _openings(lines: Sequence[Line]) -> Iterator[Line]:
    """The lines that may begin with a tag: they continue no other line."""
    for k, line in enumerate(lines):
        continues = k and lines[k - 1][-1].kind in _OPERATORS
        if len(line) > 1 and not continues and line[1].kind not in (":", ")", "*", "relation"):
            yield line


def _ordinals(lines: Sequence[Line], draft: Draft) -> set[Token]:
    """1., 2., 3. before the rows. Some tools write every whole coefficient with such a point."""
    found = [line[0] for line in _openings(lines) if _ORDINAL.fullmatch(line[0].text)]
    inner = (token for line in lines for token in line[1:-1])
    if not found or draft.pointed or any(_ORDINAL.fullmatch(token.text) for token in inner):
        return set()
    if all(token.text == f"{number}." for number, token in enumerate(found, 1)):
        return set(found)
    for token in found:
        draft.warn(say.ORDINAL_OR_FACTOR(number=token.text), token.start)
    return set()


def _numerals(lines: Sequence[Line], draft: Draft) -> set[Token]:
    """I, II, III before the rows, with or without a point."""
    found: list[Line] = []
    for line in _openings(lines):
        tens, units = divmod(len(found) + 1, 10)
        text = line[0].text
        if text.rstrip(".") == "X" * tens + _ROMAN_UNITS[units] and text not in draft.variables:
            found.append(line)
    # A lone I before a sign is a variable.
    if len(found) == 1 and found[0][1].kind not in ("name", "number"):
        return set()
    tags = {line[0] for line in found}
    texts = {tag.text for tag in tags}
    used = texts and any(t.text in texts and t not in tags for line in lines for t in line)
    return set() if used else tags


def _tag(line: Sequence[Token], number: int, draft: Draft) -> tuple[Token | None, Sequence[Token]]:
    def numbers_a_row(token: Token) -> bool:
        numeral = bool(_NUMERAL.fullmatch(token.text)) and token.text not in draft.variables
        return token.text == str(number) or numeral

    kinds = [token.kind for token in line]
    if len(line) > 4 and "relation" in kinds:
        if kinds[1] == ")":
            return line[0], line[2:]
        if kinds[0] == "(" and kinds[2] == ")" and numbers_a_row(line[1]):
            return line[1], line[3:]
        apart = kinds[-4] in ("number", "name") and line[-4].end < line[-3].start
        bracketed = kinds[-3] == "(" and kinds[-1] == ")"
        if bracketed and apart and line[-2].text not in draft.variables:
            return line[-2], line[:-3]
    return None, line


def _only_signs(row: Sequence[Token]) -> bool:
    return row[-1].text == "0" and all(t.kind in ("name", ",", "dots") for t in row[:-2])
