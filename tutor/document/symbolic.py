"""sympy expressions and floats as inline maths."""

import math
import re
from collections.abc import Sequence
from typing import TypeAlias

import sympy
from sympy import Expr, S

from tutor.core.numbers import Q, rounded
from tutor.document.maths import (
    TIMES,
    Decimal,
    Function,
    Math,
    Name,
    Piece,
    Raised,
    Word,
    as_decimal,
    bracketed,
    call,
    fraction,
    join,
    name,
    power,
    root,
)

Value: TypeAlias = Expr | Q | float

_CONSTANTS: dict[Expr, Piece] = {
    S.Exp1: Word("e"),
    S.Pi: Name("π"),
    S.ImaginaryUnit: Word("i"),
    S.Infinity: "∞",
    S.NegativeInfinity: "−∞",
}
_FUNCTIONS = {"log": "ln", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_SUBSCRIPTED = re.compile(r"([^\W\d_])_([A-Za-z0-9]+)")


def symbolic(value: Value) -> Math:
    """20√5 for an exact value, and ≈ 44.7214 for a float."""
    return join(["≈ ", decimal(value)]) if isinstance(value, float) else _expression(to_expr(value))


def equation(left: Piece, value: Value) -> Math:
    """x = 20√5, or x ≈ 44.7214."""
    return join([left, " " if isinstance(value, float) else " = ", symbolic(value)])


def approximation(value: Value) -> Math:
    """≈ 44.72, to stand behind an exact number. Nothing for a whole number or a float."""
    number = to_expr(value)
    if number.is_Rational:
        return as_decimal(Q(number.p, number.q))
    if number.is_Number or not number.is_number:
        return Math()
    close = sympy.Rational(sympy.re(number.evalf(30)))
    if not 1e-4 < abs(close) < 1e9:
        return join(["≈ ", decimal(float(close), 4)])
    return join(["≈ ", Decimal(rounded(Q(close.p, close.q))[0].replace("-", "−"))])


def with_approximation(value: Value) -> Math:
    """20√5 ≈ 44.72"""
    return join(filter(None, [symbolic(value), approximation(value)]), " ")


def decimal(value: float, digits: int = 6) -> Math:
    """So many significant digits, without the ≈: for a place that is marked as a whole."""
    if math.isinf(value):
        return join(["−∞" if value < 0 else "∞"])
    mantissa, _, exponent = f"{value + 0.0:.{digits}g}".partition("e")
    if exponent and 0 < int(exponent) < 6:
        mantissa, exponent = f"{float(f'{mantissa}e{exponent}'):.0f}", ""
    number = Decimal(mantissa.replace("-", "−"))
    if not exponent:
        return join([number])
    units: dict[str, list[Piece]] = {"1": [], "-1": ["−"]}
    factor = units.get(mantissa, [number, "·"])
    return join([*factor, power(10, int(exponent))])


def to_expr(value: Value) -> Expr:
    if isinstance(value, float):
        return sympy.Float(value)
    if isinstance(value, Q | int):
        return sympy.Rational(int(value.numerator), int(value.denominator))
    return value


def _expression(value: Expr) -> Math:
    if value in _CONSTANTS:
        return join([_CONSTANTS[value]])
    if value.is_Rational:
        return join([Q(value.p, value.q)])
    if value.is_Float:
        return decimal(float(value))
    if value.is_Symbol:
        match = _SUBSCRIPTED.fullmatch(value.name)
        return join([Name(match[1], match[2]) if match else name(value.name)])
    if value.is_Add:
        return _sum(value)
    return _product(value) if value.is_Mul or value.is_Pow else _function(value)


def _function(value: Expr) -> Math:
    arguments = [_expression(argument) for argument in value.args]
    if isinstance(value, sympy.exp):
        return power(_CONSTANTS[S.Exp1], arguments[0])
    if isinstance(value, sympy.Abs):
        return join(["|", arguments[0], "|"])
    return call(_FUNCTIONS.get(value.func.__name__, value.func.__name__), *arguments)


def _is_negative(term: Expr) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


def _sum(value: Expr) -> Math:
    """Highest degree first, but 4 − x rather than −x + 4."""
    terms = value.as_ordered_terms("grlex")
    if all(map(_is_negative, terms[:-1])) and not _is_negative(terms[-1]):
        terms.insert(0, terms.pop())
    pieces: list[Piece] = [_expression(terms[0])]
    for term in terms[1:]:
        pieces += [" − ", _factor(-term)] if _is_negative(term) else [" + ", _factor(term)]
    return join(pieces)


def _product(value: Expr) -> Math:
    """A rational stands before a term in the variables (1/2·x²), and else joins the fraction."""
    size, rest = value.as_coeff_Mul()
    above, below = [], []
    for factor in rest.as_ordered_factors():
        base, exponent = factor.args if factor.is_Pow else (factor, S.One)
        if exponent.is_Rational and exponent < 0:
            below.append(_power(base, -exponent))
        else:
            above.append(_power(base, exponent))
    top, bottom = abs(size), S.One
    if size.is_Rational and (below or rest.is_number):
        top, bottom = top.as_numer_denom()
    sign = "−" if size < 0 else ""
    if below or bottom != 1:
        return join([sign, fraction(_times(top, above, True), _times(bottom, below, True))])
    return join([sign, _times(top, above)])


def _times(size: Expr, factors: Sequence[Math], alone: bool = False) -> Math:
    """`alone` on one side of a fraction's bar, a sum needs no brackets."""
    if size != 1 or not factors:
        return join([_expression(size), *factors], TIMES)
    atoms = factors[0].atoms
    if alone and len(factors) == 1 and atoms[0] == "(" and atoms[-1] == ")":
        return Math(atoms[1:-1])
    return join(factors, TIMES)


def _factor(value: Expr) -> Math:
    return bracketed(_expression(value)) if value.is_Add else _expression(value)


def _power(base: Expr, exponent: Expr) -> Math:
    if exponent == 1:
        return _factor(base)
    inner = _expression(base)
    if exponent == S.Half:
        return root(inner)
    if base.is_Function and isinstance(inner.atoms[0], Function):
        return join([inner, Raised(_expression(exponent))])
    return power(inner, _expression(exponent))
