"""Running text: messages resolved, in one language, to plain words, maths and code."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

from sympy import Expr

from tutor.core.amounts import Amount
from tutor.core.message import FIELD, Language, Message, Phrase
from tutor.core.numbers import Q
from tutor.document.amounts import amount_math
from tutor.document.maths import Atom, Decimal, Fraction, Math, Name, Raised, Root, Word, formula
from tutor.document.symbolic import symbolic

# A str is literal text, a tuple is its parts in a row, and a list reads "a, b and c".
Text = Message | Math | Name | Word | Q | int | str | tuple["Text", ...] | list[Any]

_AND = Phrase(" and ", " und ")
_MARKED = re.compile(r"(\$[^$]*\$|`[^`]*`)")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


@dataclass(frozen=True)
class Code:
    """Something to type, such as an option."""

    text: str


Span = str | Math | Code


def spans(text: object, language: Language) -> Iterator[Span]:
    """Only templates hold markup. Whatever is filled in stays literal."""
    match text:
        case str():
            yield printable(text)
        case Math():
            yield _localised(text, language)
        case Q() | Name() | Word():
            yield Math((text,))
        case Amount():
            yield amount_math(text)
        case float() | Expr():
            yield _localised(symbolic(text), language)
        case Message():
            yield from _message(text, language)
        case tuple():
            for part in text:
                yield from spans(part, language)
        case list():
            yield from _enumeration(text, language)
        case _:
            yield str(text)


def printable(text: str) -> str:
    """Control characters in a user's text must not steer a terminal or break a document."""
    return _CONTROL.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)


def _localised(math: Math, language: Language) -> Math:
    return math if language == "en" else _with_commas(math)


def _with_commas(math: Math) -> Math:
    """Between numbers with decimal commas, a list's commas become semicolons."""
    decimals = any(isinstance(atom, Decimal) and "." in atom.digits for atom in math.atoms)
    return Math(tuple(";" if decimals and a == "," else _with_comma(a) for a in math.atoms))


def _with_comma(atom: Atom) -> Atom:
    match atom:
        case Decimal():
            return Decimal(atom.digits.replace(".", ","))
        case Raised():
            return Raised(_with_commas(atom.exponent))
        case Root():
            return Root(_with_commas(atom.radicand))
        case Fraction():
            return Fraction(_with_commas(atom.top), _with_commas(atom.bottom))
    return atom


def _enumeration(items: list[object], language: Language) -> Iterator[Span]:
    for index, item in enumerate(items):
        if index:
            yield from spans(_AND() if index == len(items) - 1 else ", ", language)
        yield from spans(item, language)


def _message(message: Message, language: Language) -> Iterator[Span]:
    arguments = message.arguments
    for part in _MARKED.split(message.template(language)):
        if part.startswith("$"):
            yield _localised(formula(part[1:-1], **arguments), language)
        elif part.startswith("`"):
            yield Code(printable(FIELD.sub(lambda field: str(arguments[field[1]]), part[1:-1])))
        else:
            for index, piece in enumerate(re.split(r"\{(\w+)\}", part)):
                if index % 2:
                    yield from spans(arguments[piece], language)
                elif piece:
                    yield piece


def separated(items: Iterable[Text], separator: str = ", ") -> Text:
    return tuple(part for item in items for part in (separator, item))[1:]
