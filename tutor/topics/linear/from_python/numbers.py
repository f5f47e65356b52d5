"""Python's, numpy's and sympy's numbers as exact rationals."""

import math
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any

from sympy import Float, S

from tutor.core.errors import InputError
from tutor.core.numbers import Q, rational, within_limits
from tutor.topics.linear.from_python import messages as say

_INFINITIES = {"inf": 1, "+inf": 1, "infinity": 1, "-inf": -1, "-infinity": -1}


def exact(value: Any, where: str) -> Q:
    """`where` names the value in an error, as `A_ub[2][0]`."""
    if isinstance(value, Rational | Q):
        return within_limits(Q(int(value.numerator), int(value.denominator)))
    found = None
    if isinstance(value, str | Decimal):
        found = _written(str(value), where)
    elif isinstance(value, Real | Float) and math.isfinite(value):
        found = _meant(value)
    elif type(value).__name__ in ("bool", "bool_"):  # numpy's is no number to Python
        found = Q(int(value))
    if found is None:
        raise InputError(say.NOT_RATIONAL(where=where, found=shown(value)))
    return found


def _written(text: str, where: str) -> Q | None:
    try:
        return rational(text.strip())
    except InputError as error:
        raise InputError(say.AT(where=where, fault=error.message)) from None


def _meant(value: Any) -> Q | None:
    """The shortest decimal; but a float that needs all its digits may be a simple fraction."""
    single = getattr(value, "itemsize", 8) < 8  # numpy's float32
    text = str(value) if single else repr(float(value))
    digits, error, size = (7, 2.0**-23, 10**4) if single else (15, 2.0**-51, 10**12)
    if len(Decimal(text).normalize().as_tuple().digits) >= digits:
        near = Fraction(float(value)).limit_denominator(math.isqrt(size))
        # Among fractions of this size, one that is so close is no accident.
        simple = abs(near.numerator) * near.denominator <= size
        if simple and math.isclose(near, value, rel_tol=error):
            return Q(near.numerator, near.denominator)
    return rational(text)


def infinity_sign(value: Any) -> int:
    """1 for ∞, −1 for −∞, and 0 for anything else."""
    if value is S.Infinity or value is S.NegativeInfinity:
        return 1 if value is S.Infinity else -1
    if isinstance(value, Rational):
        return 0
    return _INFINITIES.get(str(value).strip().lower(), 0)


def shown(value: object) -> str:
    text = " ".join(str(value).split())
    return text if len(text) <= 60 else text[:60] + "…"
