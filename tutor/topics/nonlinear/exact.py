"""Numbers such as 1 − √2/2: their signs, their short forms, and how results hold them."""

from collections.abc import Iterable, Mapping

import sympy
from sympy import Expr, S, Symbol

from tutor.topics.nonlinear.calculus import rational, substituted
from tutor.topics.nonlinear.vectors import Number, Vector

DIGITS = 60
_ZERO_BELOW = sympy.Float("1e-40")
_LONGEST = 24  # operations in a number that is still worth writing down
_READABLE = (sympy.exp, sympy.log, sympy.sin, sympy.cos)


def sign_at(formula: Expr, values: Mapping[Symbol, Expr]) -> int | None:
    """Exact for rationals, and else to 40 decimal places. None if the value is not real."""
    value = substituted(formula, values)
    if not value.is_Rational:
        value, imaginary = value.evalf(DIGITS).as_real_imag()
        if not (value.is_Number and value.is_finite and imaginary.is_finite):
            return None
        if abs(imaginary) > _ZERO_BELOW:
            return None
        value = value if abs(value) > _ZERO_BELOW else S.Zero
    if value > 0:
        return 1
    return -1 if value < 0 else 0


def tidied(number: Expr) -> Expr:
    """The shortest of a few forms. A number with no short form becomes a long decimal."""
    if number.is_Rational:
        return number
    if sign_at(number, {}) == 0:
        return S.Zero
    odd = any(not isinstance(part, _READABLE) for part in number.atoms(sympy.Function))
    if not (odd or number.has(sympy.Float, S.ImaginaryUnit)) and sympy.count_ops(number) < 200:
        expanded = sympy.expand(number)
        forms = [expanded, sympy.expand(sympy.radsimp(expanded, max_terms=2)), number]
        if sympy.count_ops(shortest := min(forms, key=sympy.count_ops)) <= _LONGEST:
            return shortest
    return sympy.re(number.evalf(DIGITS))


def value_at(formula: Expr, values: Mapping[Symbol, Expr]) -> Expr:
    return tidied(substituted(formula, values))


def published(number: Expr) -> Number:
    """A rational, a float, or an exact sympy number."""
    if number.is_Rational:
        return rational(number)
    return float(number) if number.is_Float else number


def numeric(numbers: Iterable[Expr]) -> Vector:
    """Rationals if all are, and else floats."""
    values = list(numbers)
    return tuple(map(rational if all(v.is_Rational for v in values) else float, values))
