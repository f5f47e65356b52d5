"""Exact numbers in the notation of their problem: data in decimals get answers in decimals."""

from collections.abc import Iterable, Iterator
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar, cast

from tutor.core.message import Message
from tutor.core.numbers import Q, finite_decimal, is_whole
from tutor.document.maths import Decimal, Math, Name, Word, with_decimal

_LONGEST = 14

Shown = TypeVar("Shown")


def in_decimals(data: Iterable[Q]) -> bool:
    """Whether all the data can be written with a point."""
    return all(is_whole(value) or finite_decimal(value) for value in data)


def shown(value: Q, decimals: bool) -> Math:
    digits = finite_decimal(value) if decimals and not is_whole(value) else None
    return Math((Decimal(digits.replace("-", "−")) if digits else value,))


def in_answer(value: Q, decimals: bool) -> Math:
    """The decimal where it is exact and short; else the fraction with a decimal beside it."""
    digits = finite_decimal(value) if decimals else None
    return shown(value, True) if digits and len(digits) <= _LONGEST else with_decimal(value)


def typed_in_decimals(data: Iterable[object]) -> bool:
    """Whether some of the numbers need a point, and none needs a fraction."""
    broken = [value for value in data if isinstance(value, Q) and not is_whole(value)]
    return bool(broken) and in_decimals(broken)


def with_decimals(content: Shown) -> Shown:
    """Text, blocks or a figure, with each fraction as its decimal where that is exact and short."""
    return cast(Shown, _converted(content))


def as_typed(contents: Iterable[Shown], decimals: bool) -> Iterator[Shown]:
    """For a problem that remembers whether it was typed in decimals."""
    return map(with_decimals, contents) if decimals else iter(contents)


def _decimal(value: Q) -> Decimal | None:
    digits = None if is_whole(value) else finite_decimal(value)
    return Decimal(digits.replace("-", "−")) if digits and len(digits) <= _LONGEST else None


def _converted(part: Any) -> Any:
    match part:
        case Q():
            return Math((decimal,)) if (decimal := _decimal(part)) else part
        case Math():
            return _formula(part)
        case Message():
            return Message(part.phrase, {k: _converted(v) for k, v in part.arguments.items()})
        case tuple() | list():
            return _in_a_row(part)
        case Name() | Word() | Decimal():
            return part
    if is_dataclass(part) and not isinstance(part, type):
        return replace(part, **{f.name: _converted(getattr(part, f.name)) for f in fields(part)})
    return part


def _in_a_row(parts: tuple[Any, ...] | list[Any]) -> tuple[Any, ...] | list[Any]:
    """A table's cell that only repeats the fraction before it as a decimal is emptied."""
    converted = [_converted(part) for part in parts]
    for k, part in enumerate(parts[:-1]):
        if isinstance(part, Q) and parts[k + 1] == Math(("=", " ", _decimal(part) or "")):
            converted[k + 1] = ""
    return converted if isinstance(parts, list) else tuple(converted)


def _formula(math: Math) -> Math:
    """67/2 = 33.5 becomes 33.5."""
    atoms: list[Any] = []
    for k, atom in enumerate(math.atoms):
        repeats = isinstance(atom, Decimal) and atoms[-4:] == [atom, " ", "=", " "]
        if repeats and isinstance(math.atoms[k - 4], Q):
            del atoms[-3:]
        else:
            atoms.append((_decimal(atom) or atom) if isinstance(atom, Q) else _converted(atom))
    return Math(tuple(atoms))
