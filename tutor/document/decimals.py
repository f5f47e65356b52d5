"""Exact numbers in the notation of their problem: data in decimals get answers in decimals."""

from collections.abc import Iterable

from tutor.core.numbers import Q, finite_decimal, is_whole
from tutor.document.maths import Decimal, Math, with_decimal

_LONGEST = 14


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
