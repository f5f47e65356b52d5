"""A formula with its derivatives, evaluated exactly at rational points and else in floats."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, reduce
from typing import Any, TypeAlias

import sympy
from sympy import QQ, Expr, Symbol

from tutor.core.numbers import ZERO, Q
from tutor.document.symbolic import to_expr
from tutor.topics.nonlinear.vectors import Number, Vector, as_rational, floats, is_exact, uniform

Compiled: TypeAlias = Callable[[Sequence[Any]], Any]

_FUNCTIONS = {sympy.exp: math.exp, sympy.log: math.log, sympy.sin: math.sin, sympy.cos: math.cos}
_LINE, _STEP = sympy.ring("t", QQ)
_HUGE = 10**300
_LONGEST_EXPONENT = 200
_DIGITS = 100


class Undefined(ArithmeticError):
    """The point is outside the function's domain, or the value is too large for a float."""

    def __init__(self, overflow: bool = False) -> None:
        super().__init__(overflow)
        self.overflow = overflow


def rational(number: Expr) -> Q:
    return Q(int(number.p), int(number.q))


def degree(formula: Expr) -> int | None:
    """Of a polynomial with rational coefficients, as it is written. None for anything else."""
    if formula.is_Rational or formula.is_Symbol:
        return int(formula.is_Symbol)
    if formula.is_Pow and formula.exp.is_Integer and formula.exp > 0:
        inner = degree(formula.base)
        return None if inner is None else inner * int(formula.exp)
    parts = [part for part in map(degree, formula.args) if part is not None]
    if (formula.is_Add or formula.is_Mul) and len(parts) == len(formula.args):
        return max(parts) if formula.is_Add else sum(parts)
    return None


def substituted(formula: Expr, values: Mapping[Symbol, Expr]) -> Expr:
    """In long decimals if an exponent is so long that sympy would not finish the exact power."""
    for power in sorted(formula.atoms(sympy.Pow), key=sympy.count_ops):
        exponent = power.exp.xreplace(values)
        if exponent.is_Rational and max(abs(exponent.p), exponent.q) > _LONGEST_EXPONENT:
            return formula.xreplace({x: value.evalf(_DIGITS) for x, value in values.items()})
    return formula.xreplace(values)


def _is_rational(formula: Expr) -> bool:
    if formula.is_Pow:
        return bool(formula.exp.is_Integer) and _is_rational(formula.base)
    if formula.is_Add or formula.is_Mul:
        return all(map(_is_rational, formula.args))
    return bool(formula.is_Rational or formula.is_Symbol)


def _compiled(formula: Expr, variables: Sequence[Symbol], number: Callable[..., Any]) -> Compiled:
    """Nested closures: unlike sympy's lambdify, this generates and executes no source text."""
    if formula.is_Symbol:
        return operator.itemgetter(variables.index(formula))
    if not formula.args:
        constant = number(formula)
        return lambda x: constant
    parts = [_compiled(part, variables, number) for part in formula.args]
    if formula.is_Add or formula.is_Mul:
        combine = operator.add if formula.is_Add else operator.mul
        return lambda x: reduce(combine, [part(x) for part in parts])
    if formula.is_Pow and formula.exp.is_Integer:
        whole = int(formula.exp)
        return lambda x: parts[0](x) ** whole
    if formula.is_Pow:
        return lambda x: math.pow(parts[0](x), parts[1](x))
    function = _FUNCTIONS[formula.func]
    return lambda x: function(parts[0](x))


class Smooth:
    """Its methods raise `Undefined` outside the domain."""

    def __init__(self, formula: Expr, variables: Sequence[Symbol]) -> None:
        self.formula = formula
        self.variables = variables
        self.degree = degree(formula)
        self.is_linear = self.degree in (0, 1)
        self.is_quadratic = self.degree in (0, 1, 2)

    @cached_property
    def partials(self) -> list["Smooth"]:
        return [Smooth(self.formula.diff(x), self.variables) for x in self.variables]

    @cached_property
    def _in_floats(self) -> Compiled:
        return _compiled(self.formula, self.variables, float)

    @cached_property
    def _in_rationals(self) -> Compiled | None:
        exact = _is_rational(self.formula)
        return _compiled(self.formula, self.variables, rational) if exact else None

    def value(self, point: Vector) -> Number:
        try:
            if not is_exact(point):
                value = self._in_floats(floats(point))
            elif self._in_rationals:
                value = self._in_rationals(point)
            else:
                value = self._exact_by_luck(point)
        except (ArithmeticError, ValueError, TypeError) as error:
            raise Undefined(isinstance(error, OverflowError)) from None
        if not abs(value) < _HUGE:
            raise Undefined(overflow=True)
        return value

    def _exact_by_luck(self, point: Vector) -> Number:
        """e⁰ is 1 and √4 is 2. The float comes first, so that no huge power is worked out."""
        close = self._in_floats(floats(point))
        if any(abs(x) > 1000 or x.denominator > 1000 for x in point):
            return close
        values = dict(zip(self.variables, map(to_expr, point), strict=True))
        value = substituted(self.formula, values)
        return rational(value) if value.is_Rational else close

    def gradient(self, point: Vector) -> Vector:
        return uniform([partial.value(point) for partial in self.partials])

    def hessian(self, point: Vector) -> list[Vector]:
        rows = [partial.gradient(point) for partial in self.partials]
        return rows if all(map(is_exact, rows)) else [floats(row) for row in rows]

    def is_smooth_at(self, point: Vector) -> bool:
        try:
            self.value(point), self.gradient(point)
        except Undefined:
            return False
        return True

    @property
    def origin(self) -> Vector:
        return (ZERO,) * len(self.variables)

    @cached_property
    def _on_lines(self) -> Compiled:
        return _compiled(self.formula, self.variables, _LINE)

    def on_line(self, point: Vector, direction: Vector) -> list[Q]:
        """A polynomial at point + t·direction: the coefficients of 1, t, t², …"""
        pairs = zip(map(as_rational, point), map(as_rational, direction), strict=True)
        line = [_STEP * d + x for x, d in pairs]
        return self._on_lines(line).to_dense()[::-1] or [ZERO]
