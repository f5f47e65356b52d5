"""Statements about a list of variables: `x1, x2 >= 0 and integer`, `x3 free`, `y ∈ {0, 1}`."""

import re

from tutor.core.limits import MAX_VARIABLES
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.expressions import INFINITY
from tutor.topics.linear.reading.keywords import DECLARATIONS
from tutor.topics.linear.reading.tokens import Cursor, Token

_SETS = {
    **dict.fromkeys(("R", "ℝ", "IR"), "real"),
    **dict.fromkeys(("Z", "ℤ"), "integer"),
    **dict.fromkeys(("N", "ℕ", "N0", "ℕ0", "N_0", "ℕ_0", "IN", "Z+", "ℤ+"), "natural"),
    **dict.fromkeys(("R+", "ℝ+"), "non-negative"),
    **dict.fromkeys(("{0,1}", "{0;1}"), "binary"),
}
_FILLERS = ("and", "und", "is", "are", "ist", "sind")
_NUMBERED = re.compile(r"(.*?\D)([0-9]{1,9})")


def parts_of(token: Token, draft: Draft) -> list[Token]:
    """`x1,x2` is a list when every part is a known variable and the whole is not."""
    if "," not in token.text or token.text in draft.variables:
        return [token]
    parts = re.split(r",(?![^(\[{]*[)\]}])", token.text)
    if all(part in draft.variables for part in parts):
        return [token._replace(text=part) for part in parts]
    if any(part in draft.variables for part in parts):
        draft.warn(say.ONE_NAME(name=token.text), token.start)
    return [token]


def name_list(cursor: Cursor, draft: Draft) -> list[Token]:
    """Names with commas between them, and `x1, ..., x5` written out."""
    names: list[Token] = []
    while _is_variable(cursor.peek()):
        names += parts_of(cursor.take(), draft)
        if cursor.peek().kind == "," and cursor.peek(1).kind == "dots":
            cursor.take()
        if dots := cursor.accept("dots"):
            cursor.accept(",")
            names += _between(names[-1], cursor.peek(), dots, cursor)
        elif cursor.peek().kind == "," and _is_variable(cursor.peek(1)):
            cursor.take()
        else:
            break
    return names


def _is_variable(token: Token) -> bool:
    return token.kind == "name" and token.word not in INFINITY


def _between(first: Token, last: Token, dots: Token, cursor: Cursor) -> list[Token]:
    low, high = _NUMBERED.fullmatch(first.text), _NUMBERED.fullmatch(last.text)
    if not (low and high and low[1] == high[1] and 0 < int(high[2]) - int(low[2]) < MAX_VARIABLES):
        cursor.fail(say.BAD_DOTS(), dots)
    numbers = range(int(low[2]) + 1, int(high[2]))
    return [dots._replace(kind="name", text=f"{low[1]}{k:0{len(low[2])}}") for k in numbers]


def attributes(cursor: Cursor) -> list[str]:
    """The declaring words that follow on this line, such as `and integer` or `∈ ℕ`."""
    found = []
    while not cursor.peek().first:
        mark = cursor.at
        cursor.accept(",")
        while cursor.peek().word in _FILLERS:
            cursor.take()
        what = None if cursor.peek().first else _attribute(cursor)
        if what is None:
            cursor.at = mark
            break
        found.append(what)
    return found


def _attribute(cursor: Cursor) -> str | None:
    token = cursor.take()
    if token.word in DECLARATIONS and (cursor.peek().first or cursor.peek().kind != "relation"):
        if cursor.peek().word == "in" and cursor.peek(1).word == "sign":
            cursor.at += 2
        return DECLARATIONS[token.word]
    if token.kind != "∈" and token.word != "in":
        return None
    for length in (5, 3, 2, 1):
        tokens = [cursor.peek(k) for k in range(length)]
        written = "".join(t.text for t in tokens)
        if written in _SETS and not any(t.first for t in tokens):
            cursor.at += length
            return _SETS[written]
    if token.kind == "∈":
        cursor.fail(say.UNKNOWN_SET())
    return None


def declare_all(cursor: Cursor, draft: Draft, what: str) -> None:
    """The body of a section such as `General`: nothing but names."""
    while not cursor.done:
        if cursor.accept(",", ";"):
            continue
        names = name_list(cursor, draft)
        if not names:
            cursor.fail(say.NAME_EXPECTED(found=cursor.peek().text))
        for name in names:
            draft.declare(name.text, what, name.start)
