"""Running text: messages resolved, in one language, to plain words, maths and code."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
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
_NUMBER = re.compile(r"[−-]?[0-9][0-9,/]*")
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
            yield from _in_a_row(text, language)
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
    """Points become commas, and a list's commas semicolons where they could be misread."""
    atoms = math.atoms
    between_numbers = any(
        _begins_with_number(atoms[k + 1 : k + 5]) and ("(" in atoms or _ends_in_number(atoms[:k]))
        for k, atom in enumerate(atoms)
        if isinstance(atom, str) and atom == ","
    )
    misread = between_numbers or _has_decimals(math)
    return Math(tuple(";" if misread and atom == "," else _with_comma(atom) for atom in atoms))


def _has_decimals(math: Math) -> bool:
    return any(isinstance(atom, Decimal) and not atom.digits.isdigit() for atom in math.atoms)


def _ends_in_number(atoms: Sequence[Atom]) -> bool:
    return bool(atoms) and _is_number(atoms[-1])


def _begins_with_number(atoms: Sequence[Atom]) -> bool:
    unsigned = (atom for atom in atoms if not (isinstance(atom, str) and atom in " −+≈"))
    return _is_number(next(unsigned, ""))


def _is_number(atom: Atom) -> bool:
    if isinstance(atom, str | Word | Name):
        return _NUMBER.fullmatch(str(atom)) is not None
    return isinstance(atom, Q | Decimal | Root | Fraction)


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
    parts = [part for item in items for part in (", ", item)][1:]
    if len(items) > 1:
        parts[-2] = _AND()
    return _in_a_row(parts, language)


def _in_a_row(parts: Sequence[object], language: Language) -> Iterator[Span]:
    """In German, commas between the parts become semicolons as those within a formula do."""
    is_comma = [isinstance(part, str) and part == ", " for part in parts]
    if language == "en" or not any(is_comma):
        return (span for part in parts for span in spans(part, language))
    resolved = [list(spans(part, language)) for part in parts]
    items = [item for item, comma in zip(resolved, is_comma, strict=True) if item and not comma]
    if _could_be_misread(items):
        resolved = [
            ["; "] if comma else item for item, comma in zip(resolved, is_comma, strict=True)
        ]
    return (span for item in resolved for span in item)


def _could_be_misread(items: Sequence[Sequence[Span]]) -> bool:
    def atoms(span: Span) -> Sequence[Atom]:
        return span.atoms if isinstance(span, Math) else [str(span)]

    return any(isinstance(s, Math) and _has_decimals(s) for item in items for s in item) or any(
        _ends_in_number(atoms(one[-1])) and _begins_with_number(atoms(other[0]))
        for one, other in pairwise(items)
    )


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
