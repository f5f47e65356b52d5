"""Cuts a CPLEX LP file, or one typed by hand, into its objective and its sections."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tutor.files.text import Source
from tutor.topics.linear.reading.keywords import (
    DECLARATIONS,
    SENSES,
    keywords_as_variables,
    possible_keywords,
    section_at,
    stands_in_sum,
)
from tutor.topics.linear.reading.tokens import Cursor, Token

_OPERATORS = ("+", "-", "*", "/", "(", "relation")


@dataclass(frozen=True)
class Section:
    kind: str
    keyword: Token
    tokens: Sequence[Token]


def split(tokens: Sequence[Token], source: Source) -> Iterator[Section]:
    cursor = Cursor(tokens, source)
    kind, keyword, start = "objective", cursor.peek(), 0
    variables = keywords_as_variables(tokens)
    for index in possible_keywords(tokens):
        if index < start:
            continue
        cursor.at = index
        found = _keyword(cursor, kind)
        if not found or (cursor.peek().text in variables and _is_variable(cursor, kind)):
            continue
        yield from _sections(kind, keyword, tokens[start : cursor.at])
        kind, keyword = found[0], cursor.peek()
        cursor.at += found[1]
        cursor.accept(":")
        start = cursor.at
    yield from _sections(kind, keyword, tokens[start:])


def _keyword(cursor: Cursor, current: str) -> tuple[str, int] | None:
    """The section that opens here. The same words may also be labels or variables."""
    token, before = cursor.peek(), cursor.peek(-1)
    if before.kind in _OPERATORS or current == "end":
        return None
    if token.word in SENSES and token.first and cursor.at and _opens_objective(cursor, current):
        return "second objective", 1
    found = section_at(cursor)
    if not found:
        return None
    kind, length = found
    after = cursor.peek(length)
    if kind == "rows" and current == "objective":
        return found if token.first or before.kind != ":" or length > 1 else None
    if kind == "end" and after.kind == "stop":
        return found
    if not token.first or (after.kind == ":" and current in ("rows", "bounds") and length == 1):
        return None
    in_a_row = after.kind in (*_OPERATORS, "number") or after.word in DECLARATIONS
    return None if in_a_row and not after.first and length == 1 else found


def _is_variable(cursor: Cursor, current: str) -> bool:
    """In a file with a variable `st`, whether this `st` is that variable."""
    after = cursor.peek(1)
    in_a_row = after.kind in _OPERATORS and not after.first
    return current != "objective" or in_a_row or stands_in_sum(cursor)


def _opens_objective(cursor: Cursor, current: str) -> bool:
    after = cursor.peek(1)
    named = cursor.peek(-1).kind in (":", "arrow")
    if named or current not in ("objective", "rows"):
        return False
    return after.kind in ("name", "number") and after.word not in DECLARATIONS


def _sections(kind: str, keyword: Token, tokens: Sequence[Token]) -> Iterator[Section]:
    """Without `subject to`, the rows begin at the first further line that holds a relation."""
    cut = _first_row(tokens) if kind == "objective" else len(tokens)
    yield Section(kind, keyword, tokens[:cut])
    if cut < len(tokens):
        yield Section("rows", tokens[cut], tokens[cut:])


def _first_row(tokens: Sequence[Token]) -> int:
    line_start = 0
    title = 0  # where a line such as `NB:` begins, if it is the one before
    heading = True  # so far only `max`, labels and `z =`
    for index, token in enumerate(tokens):
        if token.first or tokens[index - 1].kind == ";":
            titled = index - line_start == 2 and tokens[index - 1].kind == ":" and not heading
            title, line_start = line_start if titled else 0, index
        if token.kind == "relation" and not (heading and token.text == "=") and line_start:
            return title or line_start
        closes = token.word in SENSES and index and tokens[index - 1].kind == "arrow"
        if closes and index + 1 < len(tokens) and tokens[index + 1].first:
            return index + 1
        following = tokens[index + 1] if index + 1 < len(tokens) else token
        names_it = token.kind == "name" and following.text in (":", "=")
        heading &= token.word in SENSES or names_it or token.text in (":", "=", "!")
    return len(tokens)
