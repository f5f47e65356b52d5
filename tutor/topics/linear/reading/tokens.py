"""Cuts the text of an LP file into names, numbers and signs."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from sys import intern
from typing import NamedTuple, NoReturn

from tutor.core.errors import InputError
from tutor.core.limits import MAX_NESTING, MAX_VARIABLES
from tutor.core.message import Message
from tutor.core.numbers import Q, decimal
from tutor.files.text import Source
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.tools import by_tool


class Token(NamedTuple):
    """`kind` is name, number, relation, arrow, dots, stop (past the end) or the sign itself."""

    kind: str
    text: str
    start: int
    first: bool  # on its line

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    @property
    def word(self) -> str:
        return word_of(self.text) if self.kind == "name" else ""


def word_of(name: str) -> str:
    """A name as it is compared with keywords."""
    return name.lower().rstrip(".!")


# One character for one, so that positions still point into the file as it was written.
_TYPOGRAPHY = str.maketrans("₀₁₂₃₄₅₆₇₈₉−–—‐‑·⋅∙×∗⩽≦⩾≧＝＋′’", "0123456789-----*****≤≤≥≥=+''")
# Formula editors set letters and digits in alphabets of their own, and put invisible signs between.
_TYPOGRAPHY |= {
    code: ord(unicodedata.normalize("NFKC", chr(code)))
    for code in (0x210E, *range(0x1D400, 0x1D800))
} | dict.fromkeys(range(0x2061, 0x2064), ord(" "))
_TOO_DEEP = re.compile(rf"\((?: *\(){{{MAX_NESTING}}}")
_NOT_LETTERS = "¹²³⁰⁴-⁹¼-¾⅐-⅞"
_LETTER = rf"[^\W\d{_NOT_LETTERS}]"
_PART = rf"(?:[^\W{_NOT_LETTERS}]|[.$@#'&%~!?⁺⁻])"
_INSIDE = r"(?:[^\s()\[\]{}+<>=*;]|(?<=,)[ ])"
_GROUP = rf"[(\[{{](?:{_INSIDE}|[(\[{{](?:{_INSIDE}|[(\[{{]{_INSIDE}*+[)\]}}])*+[)\]}}])*+[)\]}}]"
_SENSE = r"(?i:m(?:ax|in)(?:imi[sz]e)?)"


def _pattern(opening: str, joint: str) -> re.Pattern[str]:
    return re.compile(
        rf"""(?P<newline>\n)
        |(?P<name>{_SENSE}(?=\((?![^()]{{0,500}}+\)[^\n<>≤≥]{{0,5000}}+[<>≤≥]))|∞
          |(?:{_LETTER}|{opening})(?:{_PART}++|{_GROUP}|{joint})*+)
        |(?P<dots>\.\.\.?|…)
        |(?P<number>(?:[0-9]++(?:[.,][0-9]++)*+(?:\.(?!\.))?|\.[0-9]++)(?:[eE][+-]?[0-9]++)?
          |[¼-¾⅐-⅞])
        |(?P<arrow><?-{{1,9}}+>|[→⟶⇒])
        |(?P<relation><[ ]?=|=[ ]?<|>[ ]?=|=[ ]?>|==|[<>=≤≥])
        |(?P<sign>\S)""",
        re.VERBOSE,
    )


_TYPED = _pattern(r"~(?=r_)", rf",(?={_LETTER})")
_BY_TOOL = _pattern(r"[~\#$%&@?!](?=[\w(\[])", rf",(?=\w)|[/|](?={_LETTER})")
_LABEL_PARTS = 20


def tokenize(source: Source, text: str, pattern: re.Pattern[str] | None = None) -> list[Token]:
    """`text` is that of the source, with blanks in place of its comments."""
    joins_labels = pattern is None
    pattern = pattern or (_BY_TOOL if by_tool(source) else _TYPED)
    text = text.translate(_TYPOGRAPHY)
    tokens: list[Token] = []
    first, operands = True, set()
    # A huge file is refused here, without waiting for all its tokens.
    if deep := _TOO_DEEP.search(text):
        raise InputError(say.TOO_DEEP(limit=MAX_NESTING), source.place(deep.end() - 1))
    for match in pattern.finditer(text):
        kind, word = match.lastgroup or "", intern(match[0])
        if kind == "name" and not first and tokens[-1].kind in ("+", "-", "number"):
            operands.add(word)
            if len(operands) > 2 * MAX_VARIABLES:
                message = say.TOO_MANY_VARIABLES(limit=MAX_VARIABLES)
                raise InputError(message, source.place(match.start()))
        elif word == ":" and joins_labels and not first and not tokens[-1].first:
            _join_label(tokens)
        if kind != "newline":
            tokens.append(Token(word if kind == "sign" else kind, word, match.start(), first))
        first = kind == "newline"
    return tokens


def _join_label(tokens: list[Token]) -> None:
    """A word that opens its line and ends in `:` is one label, as are `2ndShift` and `cap_1,0`."""
    for count in range(2, min(len(tokens), _LABEL_PARTS) + 1):
        token, following = tokens[-count], tokens[1 - count]
        if token.end != following.start or token.kind in ("relation", "arrow", ";", ":", "+"):
            return
        if token.first:
            text = "".join(part.text for part in tokens[-count:])
            if text.lower() != "s/t" and token.word not in ("max", "min"):
                tokens[-count:] = [Token("name", text, token.start, True)]
            return


def lines_of(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    start = 0
    for index in range(1, len(tokens) + 1):
        if index == len(tokens) or tokens[index].first:
            yield tokens[start:index]
            start = index


@lru_cache(maxsize=4096)
def number(text: str) -> Q:
    if not text.isascii():
        top, bottom = unicodedata.normalize("NFKD", text).split("⁄")
        return Q(int(top), int(bottom))
    value = decimal(text)
    if value is None:
        raise InputError(say.GROUPED_DIGITS(number=text))
    return value


class Cursor:
    """Walks over tokens. Past the last one it finds a `stop` token."""

    def __init__(self, tokens: Sequence[Token], source: Source) -> None:
        self.tokens = tokens
        self.source = source
        self.at = 0
        self._stop = Token("stop", "", tokens[-1].end if tokens else 0, True)

    def peek(self, ahead: int = 0) -> Token:
        index = self.at + ahead
        return self.tokens[index] if 0 <= index < len(self.tokens) else self._stop

    def take(self) -> Token:
        token = self.peek()
        self.at += 1
        return token

    def accept(self, *kinds: str) -> Token | None:
        return self.take() if self.peek().kind in kinds else None

    @property
    def done(self) -> bool:
        return self.at >= len(self.tokens)

    def fail(self, message: Message, token: Token | None = None) -> NoReturn:
        raise InputError(message, self.source.place((token or self.peek()).start))

    def fail_after_last(self, message: Message) -> NoReturn:
        """For something missing: the caret goes behind the last token read."""
        raise InputError(message, self.source.place(self.peek(-1).end))
