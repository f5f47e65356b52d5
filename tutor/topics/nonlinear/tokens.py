"""Cuts a formula into numbers, names and signs."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from tutor.core.message import Message
from tutor.topics.nonlinear.messages import reading as say

FUNCTIONS = ("exp", "ln", "log", "sqrt", "sin", "cos")
CONSTANTS = ("e", "pi", "π")
RELATIONS = ("<=", ">=", "=", "<", ">")
MAX_LENGTH = 2_000
_MAX_NAME = 40

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LEVELLED = str.maketrans(_RAISED + "₀₁₂₃₄₅₆₇₈₉", "0123456789-0123456789")
_SPELLINGS = {
    "**": "^", "·": "*", "⋅": "*", "×": "*", "∗": "*", "÷": "/", "−": "-", "–": "-", "—": "-",
    "≤": "<=", "⩽": "<=", "=<": "<=", "≥": ">=", "⩾": ">=", "=>": ">=", "==": "=",
    "[": "(", "]": ")", "{": "(", "}": ")",
}  # fmt: skip
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
    rf"|(?P<raised>⁻?[{_RAISED[:-1]}]+)"
    rf"|(?P<name>[^\W\d_{_RAISED}₀-₉½¼¾](?:_\{{[0-9]+\}}|[^\W{_RAISED}½¼¾])*)"
    r"|(?P<sign>\*\*|<=|>=|=<|=>|==|[-+*/^(),<>=√·⋅×∗÷−–—≤⩽≥⩾\[\]{}])"
    r"|(?P<other>\S)"
)
_INDEXED = re.compile(r"[^\W\d_][0-9]+")


class FormulaError(Exception):
    """`offset` counts characters from the beginning of the formula."""

    def __init__(self, message: Message, offset: int = 0) -> None:
        super().__init__(message, offset)
        self.message = message
        self.offset = offset


@dataclass(frozen=True)
class Token:
    kind: Literal["number", "name", "sign", "end"]
    text: str
    offset: int


def tokens(text: str, start: int = 0) -> list[Token]:
    if len(text) > MAX_LENGTH:
        raise FormulaError(say.TOO_LONG(limit=MAX_LENGTH))
    found = [token for match in _TOKEN.finditer(text, start) for token in _tokens(match)]
    return [*found, Token("end", "", len(text.rstrip()))]


def _tokens(match: re.Match[str]) -> Iterator[Token]:
    text, at = match[0], match.start()
    if match["number"]:
        yield Token("number", text, at)
    elif match["raised"]:
        yield Token("sign", "^", at)
        yield Token("number", text.translate(_LEVELLED), at)
    elif match["name"]:
        yield from _names(text, at)
    elif match["sign"]:
        yield Token("sign", _SPELLINGS.get(text, text), at)
    else:
        raise FormulaError(say.BAD_CHARACTER(found=text), at)


def _names(text: str, at: int) -> Iterator[Token]:
    """x_1 and x₁ are x1, and x1x2 is two names."""
    name = re.sub(r"_\{?([0-9]+)\}?", r"\1", text.translate(_LEVELLED))
    if len(name) > _MAX_NAME:
        raise FormulaError(say.NAME_TOO_LONG(limit=_MAX_NAME), at)
    if name.lower() in FUNCTIONS:
        name = name.lower()
    parts = _INDEXED.findall(name)
    for part in parts if "".join(parts) == name else [name]:
        yield Token("name", part, at)


def words(formulas: Sequence[Sequence[Token]]) -> set[str]:
    """The names that may be variables: a longer one before a bracket may be a function."""
    return {
        token.text
        for formula in formulas
        for token, following in pairwise(formula)
        if token.kind == "name"
        and token.text not in (*FUNCTIONS, *CONSTANTS)
        and (following.text != "(" or is_letter(token.text))
    }


def is_letter(name: str) -> bool:
    """x or x12"""
    return len(name) == 1 or bool(_INDEXED.fullmatch(name))


def separated(formula: Sequence[Token], known: Collection[str]) -> list[Token]:
    """xy is x·y where x and y also stand alone. So are xe^x and xln(x)."""
    letters = "|".join(sorted(filter(is_letter, known), key=len, reverse=True)) or "(?!)"
    result: list[Token] = []
    for token, following in zip(formula, [*formula[1:], formula[-1]], strict=True):
        tail = {"(": "|".join(FUNCTIONS), "^": "e"}.get(following.text, "(?!)")
        whole = re.fullmatch(f"((?:{letters})+?)({tail})?", token.text)
        if token.kind != "name" or token.text in (*FUNCTIONS, *CONSTANTS) or not whole:
            result.append(token)
        else:
            parts = [*re.findall(letters, whole[1]), *filter(None, [whole[2]])]
            result += [replace(token, text=part) for part in parts]
    return result
