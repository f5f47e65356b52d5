"""Numbers in the values of options, such as `c1=90` or `1/4, 0, 34/60`."""

import re
from collections.abc import Iterable, Sequence

from tutor.core.choice import known_name
from tutor.core.errors import InputError, unknown
from tutor.core.numbers import Q, rational
from tutor.core.options import Options, flag, split_list
from tutor.files import messages as say


def number(text: str, option: str) -> Q:
    value = rational(text.strip())
    if value is None:
        raise InputError(say.NOT_A_NUMBER_IN(found=text.strip(), option=flag(option)))
    return value


def tolerance_in(text: str | None) -> float:
    """The value of `--tolerance`."""
    if text is None:
        return 1e-6
    value = number(text, "tolerance")
    if not Q(1, 10**12) <= value <= 1000:
        raise InputError(say.BAD_TOLERANCE(found=text))
    return float(value)


def count(options: Options, option: str, default: int, least: int = 0, most: int = 10**6) -> int:
    text = options.text(option)
    if text is None:
        return default
    if not (text.isascii() and text.isdigit() and len(text) < 12 and least <= int(text) <= most):
        raise InputError(say.NOT_A_COUNT(option=flag(option), least=least, most=most, found=text))
    return int(text)


def named_numbers(texts: Iterable[str], names: Sequence[str], option: str) -> dict[str, Q]:
    """`a=1, b=2`, perhaps spread over several uses of the option."""
    values: dict[str, Q] = {}
    # In `a=12,5` the comma can only be a decimal one.
    pointed = (re.sub(r"(=\s*-?\d+),(?=\d{1,2}\s*(?:[,;]|$))", r"\1.", text) for text in texts)
    for part in (part for text in pointed for part in split_list(text)):
        typed, sign, value = part.rpartition("=")
        name = known_name(typed, names)
        if not sign:
            example = names[0] if names else "x"
            raise InputError(say.NOT_A_SETTING(found=part, option=flag(option), example=example))
        if name not in names:
            raise unknown(say.A_NAME_IN(option=flag(option)), name, names)
        if name in values:
            raise InputError(say.SET_TWICE(name=name, option=flag(option)))
        values[name] = number(value, option)
    return values


def vector(text: str, names: Sequence[str], option: str) -> dict[str, Q]:
    """A number for each name: all of them in order, or by name with the rest zero."""
    if "=" in text:
        return dict.fromkeys(names, Q(0)) | named_numbers([text], names, option)
    parts = split_list(text.strip().removeprefix("(").removesuffix(")"))
    parts = parts[0].split() if len(parts) == 1 else parts
    if len(parts) != len(names):
        raise InputError(say.COUNT_IN(option=flag(option), expected=len(names), found=len(parts)))
    return {name: number(part, option) for name, part in zip(names, parts, strict=True)}
