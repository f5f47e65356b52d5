"""A nonlinear problem from TOML, and points from the command line."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import cast

from sympy import Expr, S, Symbol

from tutor.core.choice import known_name
from tutor.core.errors import InputError, Notice, Place, unknown
from tutor.core.message import Message
from tutor.core.numbers import Q
from tutor.core.options import flag, split_list
from tutor.files import messages as files
from tutor.files.fields import Field
from tutor.topics.linear.problem import Relation
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.parser import MAX_DIGITS, Parser
from tutor.topics.nonlinear.problem import Constraint, NonlinearProblem
from tutor.topics.nonlinear.tokens import (
    FUNCTIONS,
    FormulaError,
    Token,
    is_letter,
    separated,
    tokens,
    words,
)

MAX_VARIABLES = 30
MAX_CONSTRAINTS = 100

_SENSES = ("minimize", "maximize", "minimise", "maximise")
_HEAD = re.compile(r"\s*[^\W\d]\w*\s*(?:\([\w\s,;]*\))?\s*=(?![=<>])")  # f(x, y) =
_LABEL = re.compile(r"\s*([^\W\d][\w .-]*?)\s*:")


@dataclass(frozen=True)
class _Text:
    """A formula in the file."""

    field: Field
    label: str
    tokens: Sequence[Token]


def _place(field: Field, offset: int) -> Place:
    """The character in the file, where the formula stands there as it was read."""
    place = field.place
    found = place.text.find(field.text(), max(place.column - 1, 0))
    return replace(place, column=found + offset + 1) if found >= 0 else place


def _notice(field: Field, fault: Message, offset: int) -> Notice:
    return Notice(files.AT_KEY(key=field.name, fault=fault), _place(field, offset))


@contextmanager
def _within(field: Field) -> Iterator[None]:
    try:
        yield
    except FormulaError as error:
        notice = _notice(field, error.message, error.offset)
        raise InputError(notice.message, notice.place) from None


def _text(field: Field, opening: re.Pattern[str]) -> _Text:
    head = opening.match(field.text())
    with _within(field):
        found = tokens(field.text(), head.end() if head else 0)
    return _Text(field, head[1] if head and opening is _LABEL else "", found)


def read(root: Field) -> NonlinearProblem:
    entries = root.table((), ("kind", *_SENSES, "subject_to", "start"))
    senses = [key for key in _SENSES if key in entries]
    if len(senses) != 1:
        (entries[senses[1]] if senses else root).fail(say.ONE_OBJECTIVE())
    texts = [_text(entries[senses[0]], _HEAD)]
    texts += [_text(field, _LABEL) for field in _listed(entries.get("subject_to"))]
    known = words([text.tokens for text in texts])
    parsers = [Parser(separated(text.tokens, known), known) for text in texts]
    with _within(texts[0].field):
        objective = parsers[0].formula()
    constraints = _constraints(texts[1:], parsers[1:])
    variables = _variables(parsers)
    if not 1 <= len(variables) <= MAX_VARIABLES:
        texts[0].field.fail(say.VARIABLE_COUNT(found=len(variables), limit=MAX_VARIABLES))
    return NonlinearProblem(
        "min" if senses[0].startswith("min") else "max",
        objective,
        tuple(map(Symbol, variables)),
        constraints,
        _start(entries["start"], variables) if "start" in entries else None,
        tuple(_warnings(texts, parsers, variables)),
    )


def _listed(field: Field | None) -> list[Field]:
    if field is None:
        return []
    items = [field] if isinstance(field.value, str) else field.items(empty=True)
    if len(items) > MAX_CONSTRAINTS:
        field.fail(say.TOO_MANY_CONSTRAINTS(limit=MAX_CONSTRAINTS))
    return items


def _constraints(texts: Sequence[_Text], parsers: Sequence[Parser]) -> tuple[Constraint, ...]:
    found: dict[str, Constraint] = {}
    for text, parser in zip(texts, parsers, strict=True):
        with _within(text.field):
            relations = parser.relations()
        for k, (left, sign, right) in enumerate(relations, 1):
            name = f"{text.label}_{k}" if text.label and len(relations) > 1 else text.label
            name = name or f"c{len(found) + 1}"
            if name in found:
                text.field.fail(files.NAMED_TWICE(name=name))
            if (left - right).is_number:
                text.field.fail(say.NO_VARIABLE())
            if len(found) == MAX_CONSTRAINTS:
                text.field.fail(say.TOO_MANY_CONSTRAINTS(limit=MAX_CONSTRAINTS))
            found[name] = Constraint(name, left, cast(Relation, sign), right)
    return tuple(found.values())


def _variables(parsers: Sequence[Parser]) -> list[str]:
    """Letters stand in alphabetical order, as everyone writes (x, y). Words keep their order."""
    known = words([parser.tokens for parser in parsers])
    names = list(dict.fromkeys(t.text for p in parsers for t in p.tokens if t.text in known))
    if all(map(is_letter, names)):
        names.sort(key=lambda name: (name[0].lower(), name[0], int(name[1:] or -1)))
    return names


def _warnings(
    texts: Sequence[_Text], parsers: Sequence[Parser], variables: Sequence[str]
) -> Iterator[Notice]:
    doubtful = {name for name in variables if _looks_like_more(name, variables)}
    for text, parser in zip(texts, parsers, strict=True):
        yield from (_notice(text.field, *warning) for warning in parser.warnings)
        for token in parser.tokens:
            if token.text in doubtful:
                doubtful.remove(token.text)
                yield _notice(text.field, say.ONE_VARIABLE(name=token.text), token.offset)


def _looks_like_more(name: str, variables: Sequence[str]) -> bool:
    """xy, of which x or y does not stand alone, or sinx."""
    if any(name == function + x for function in FUNCTIONS for x in (*variables, "x")):
        return True
    return len(name) > 1 and set(name) <= {"x", "y", "z", *variables}


def _start(field: Field, names: Sequence[str]) -> tuple[Q, ...]:
    if isinstance(field.value, dict):
        items = [field.table(names)[name] for name in names]
    else:
        items = field.items() if isinstance(field.value, list) else [field]
    if len(items) != len(names):
        field.fail(say.START_LENGTH(found=len(items), names=", ".join(names)))
    for item in items:
        if max(abs(item.number().numerator), item.number().denominator) > 10**MAX_DIGITS:
            item.fail(say.TOO_LARGE(limit=MAX_DIGITS))
    return tuple(item.number() for item in items)


def point_in(text: str, names: Sequence[str], option: str) -> tuple[Expr, ...]:
    """`1, sqrt(2)` in the order of the variables, or by name with the rest zero."""
    text = text.strip()
    if re.fullmatch(r"[(\[].*[,;].*[)\]]", text) and text.find(")") not in range(text.find(",")):
        text = text[1:-1]
    parts = split_list(text)
    if "=" not in text:
        parts = parts[0].split() if len(parts) == 1 < len(names) else parts
        if len(parts) != len(names):
            fault = files.COUNT_IN(option=flag(option), expected=len(names), found=len(parts))
            raise InputError(fault)
        return tuple(_constant(part, option) for part in parts)
    values: dict[str, Expr] = {}
    for part in parts:
        typed, sign, value = (piece.strip() for piece in part.partition("="))
        if not sign:
            raise InputError(files.NOT_A_SETTING(found=part, option=flag(option), example=names[0]))
        typed = known_name(typed, names)
        if typed not in names:
            raise unknown(files.A_NAME_IN(option=flag(option)), typed, names)
        if typed in values:
            raise InputError(files.SET_TWICE(name=typed, option=flag(option)))
        values[typed] = _constant(value, option)
    return tuple(values.get(name, S.Zero) for name in names)


def _constant(text: str, option: str) -> Expr:
    try:
        value = Parser(tokens(text)).formula()
    except FormulaError as error:
        raise InputError(files.AT_KEY(key=flag(option), fault=error.message)) from None
    if not value.is_number:
        raise InputError(files.NOT_A_NUMBER_IN(found=text, option=flag(option)))
    return value
