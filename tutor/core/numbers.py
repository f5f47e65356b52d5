"""Exact rationals: reading, rounding and sparse vectors of them."""

import re
from collections.abc import Iterable, Mapping
from typing import TypeVar

from tutor.core import messages as say
from tutor.core.domains import Q as Q
from tutor.core.domains import gcd, lcm
from tutor.core.errors import InputError
from tutor.core.limits import MAX_DIGITS, MAX_EXPONENT

ZERO, ONE = Q(0), Q(1)
Key = TypeVar("Key")

_DECIMAL = re.compile(r"([+-]?)([0-9]*)[.,]?([0-9]*)(?:[eEdD]([+-]?[0-9]+))?")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
_TOO_MANY_BITS = 10 * (MAX_DIGITS + MAX_EXPONENT) // 3


def decimal(text: str) -> Q | None:
    """The number as written (0.1 is 1/10), or None if `text` is no decimal number."""
    match = _DECIMAL.fullmatch(text)
    if not match or not (match[2] or match[3]):
        return None
    if _THOUSANDS.fullmatch(text):
        plain, point = text.replace(",", ""), text.replace(",", ".")
        raise InputError(say.AMBIGUOUS_COMMA(number=text, whole=plain, point=point))
    sign, whole, places, exponent = match.groups("0")
    if len(whole) + len(places) > MAX_DIGITS:
        raise InputError(say.TOO_MANY_DIGITS(limit=MAX_DIGITS))
    if len(exponent) > 20 or abs(int(exponent)) > MAX_EXPONENT:
        raise InputError(say.EXPONENT_TOO_LARGE(limit=MAX_EXPONENT))
    digits, shift = int(sign + whole + places), int(exponent) - len(places)
    return Q(digits * 10**shift) if shift >= 0 else Q(digits, 10**-shift)


def rational(text: str) -> Q | None:
    """A decimal number or a fraction such as -19/3, or None if `text` is neither."""
    top, slash, bottom = text.replace("−", "-").partition("/")
    numerator = decimal(top.strip())
    denominator = decimal(bottom.strip()) if slash else ONE
    if numerator is None or denominator is None:
        return None
    if denominator == 0:
        raise InputError(say.DIVISION_BY_ZERO())
    return numerator / denominator


def within_limits(value: Q) -> Q:
    """Refuse a product in a file that has outgrown what a single number may be."""
    if max(value.numerator.bit_length(), value.denominator.bit_length()) > _TOO_MANY_BITS:
        raise InputError(say.TOO_MANY_DIGITS(limit=MAX_DIGITS))
    return value


def floor(value: Q) -> Q:
    return Q(value.numerator // value.denominator)


def ceiling(value: Q) -> Q:
    return -floor(-value)


def fractional_part(value: Q) -> Q:
    return value - floor(value)


def is_whole(value: Q) -> bool:
    return value.denominator == 1


def total(values: Iterable[Q]) -> Q:
    return sum(values, ZERO)


def dot(coefficients: Mapping[Key, Q], values: Mapping[Key, Q]) -> Q:
    return total(a * values[key] for key, a in coefficients.items() if key in values)


def combine(parts: Iterable[tuple[Q, Mapping[Key, Q]]]) -> dict[Key, Q]:
    """The weighted sum of sparse vectors, without zeros."""
    weighted = [(weight, vector) for weight, vector in parts if weight]
    # Whole weights save a long gcd in each product and each sum.
    denominator = common_denominator(weight for weight, _ in weighted)
    result: dict[Key, Q] = {}
    for weight, vector in weighted:
        whole = weight * denominator
        for key, value in vector.items():
            result[key] = result.get(key, ZERO) + whole * value
    return {key: value / denominator for key, value in result.items() if value}


def scaled(vector: Mapping[Key, Q], factor: Q) -> dict[Key, Q]:
    return {key: factor * value for key, value in vector.items()}


def common_denominator(values: Iterable[Q]) -> Q:
    return Q(lcm(1, *(value.denominator for value in values)))


def whole_factor(values: Iterable[Q]) -> Q:
    """The positive factor that turns `values` into whole numbers with no common divisor."""
    numbers = list(values)
    return common_denominator(numbers) / (gcd(0, *(v.numerator for v in numbers)) or 1)


def finite_decimal(value: Q) -> str | None:
    """The exact decimal notation, or None where it would not end."""
    rest, places = value.denominator, 0
    while (shared := gcd(rest, 10)) > 1:
        rest, places = rest // shared, places + 1
    return _with_point(value, places) if rest == 1 else None


def rounded(value: Q) -> tuple[str, bool]:
    """A short decimal notation, and whether it is exact."""
    exact = finite_decimal(value)
    if exact is not None and len(exact.partition(".")[2]) <= 4:
        return exact, True
    leading_zeros = len(str(floor(1 / abs(value)))) - 1 if abs(value) < 1 else 0
    places = leading_zeros + (2 if abs(value) >= 10 else 3)
    text = _with_point(value, places)
    return text, text == exact


def _with_point(value: Q, places: int) -> str:
    digits = str(floor(abs(value) * 10**places + Q(1, 2))).rjust(places + 1, "0")
    text = f"{digits[:-places]}.{digits[-places:]}" if places else digits
    return f"-{text}" if value < 0 else text
