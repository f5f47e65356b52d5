"""Reads formulas as students write them. sympy gets only the finished parts, never text.

sum     = product {("+" | "-") product}
product = signed {("*" | "/") signed | power}
signed  = {"+" | "-"} power
power   = atom ["^" signed]
atom    = number | name | function "(" sum ")" | "√" atom | "(" sum ")"
"""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field

import sympy
from sympy import Expr, S, Symbol

from tutor.core.errors import InputError
from tutor.core.message import Message
from tutor.core.numbers import decimal
from tutor.document.symbolic import to_expr
from tutor.topics.nonlinear.calculus import Smooth, Undefined
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.tokens import (
    CONSTANTS,
    FUNCTIONS,
    RELATIONS,
    FormulaError,
    Token,
    is_letter,
)

MAX_POWER = 100
MAX_NESTING = 12
MAX_DIGITS = 100
_MAX_IN_EXPONENT = 10_000

_BUILDERS: dict[str, Callable[[Expr], Expr]] = {
    "exp": sympy.exp,
    "ln": sympy.log,
    "log": sympy.log,
    "sqrt": sympy.sqrt,
    "sin": sympy.sin,
    "cos": sympy.cos,
}


@dataclass
class Parser:
    """`known` holds the names that stand as variables elsewhere in the problem."""

    tokens: Sequence[Token]
    known: Collection[str] = ()
    warnings: list[tuple[Message, int]] = field(default_factory=list)
    _at: int = 0
    _depth: int = 0

    @property
    def _next(self) -> Token:
        return self.tokens[self._at]

    def _take(self, *signs: str) -> str | None:
        token = self._next
        if token.kind != "sign" or token.text not in signs:
            return None
        self._at += 1
        return token.text

    def formula(self) -> Expr:
        value = self._sum()
        self._finish()
        return value

    def relations(self) -> list[tuple[Expr, str, Expr]]:
        """One for `a <= b`, two for `a <= b <= c`, and one for each of `x, y >= 0`."""
        found: list[tuple[Expr, str, Expr]] = []
        left = self._list()
        while sign := self._take(*RELATIONS):
            if sign in "<>":
                self.warnings.append((say.STRICT(sign=sign), self.tokens[self._at - 1].offset))
                sign += "="
            start, right = self._next, self._list()
            if len(left) > 1 and len(right) > 1:
                raise FormulaError(say.ONE_AT_A_TIME(), start.offset)
            found += [(a, sign, b) for a in left for b in right]
            left = right
        self._finish()
        if not found:
            raise FormulaError(say.NO_RELATION(), self._next.offset)
        return found

    def _list(self) -> list[Expr]:
        """Only variables: `x >= 0, y >= 0` is two constraints in one text."""
        start, items = self._next, [self._sum()]
        while self._take(","):
            items.append(self._sum())
        if len(items) > 1 and not all(item.is_Symbol for item in items):
            raise FormulaError(say.ONE_AT_A_TIME(), start.offset)
        return items

    def _finish(self) -> None:
        if self._next.kind != "end":
            raise FormulaError(say.UNEXPECTED(found=self._next.text), self._next.offset)

    def _sum(self) -> Expr:
        start, terms = self._next, [self._product()]
        while sign := self._take("+", "-"):
            terms.append(self._product() if sign == "+" else -self._product())
        return checked(sympy.Add(*terms), start)

    def _product(self) -> Expr:
        start, factors, divided = self._next, [self._signed()], False
        while True:
            token = self._next
            if sign := self._take("*", "/"):
                factor, divided = self._signed(), sign == "/"
                factors.append(checked(1 / factor, token) if divided else factor)
            elif token.kind == "name" or token.text in ("(", "√"):
                if divided and not all(factor.is_Rational for factor in factors):
                    self.warnings.append((say.AFTER_DIVISION(), token.offset))
                factors.append(self._power())
                divided = False
            elif token.kind == "number":
                raise FormulaError(say.NUMBER_FOLLOWS(found=token.text), token.offset)
            else:
                return checked(sympy.Mul(*factors), start)

    def _signed(self) -> Expr:
        negative = False
        while sign := self._take("+", "-"):
            negative ^= sign == "-"
        return -self._power() if negative else self._power()

    def _power(self) -> Expr:
        start, base = self._next, self._atom()
        token = self._next
        if not self._take("^"):
            if start.text == "e":
                self.warnings.append((say.EULER(), start.offset))
            return base
        exponent = _exponent(self._nested(self._signed), token)
        if base != S.Exp1 and exponent.is_number and abs(exponent) > MAX_POWER:
            raise FormulaError(say.POWER_TOO_HIGH(limit=MAX_POWER), token.offset)
        if base.is_number and base <= 0 and not exponent.is_number:
            raise FormulaError(say.NOT_A_NUMBER(), start.offset)
        return checked(base**exponent, token)

    def _nested(self, part: Callable[[], Expr]) -> Expr:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise FormulaError(say.TOO_NESTED(limit=MAX_NESTING), self._next.offset)
        value = part()
        self._depth -= 1
        return value

    def _atom(self) -> Expr:
        token = self._next
        if self._take("("):
            value = self._nested(self._sum)
            if not self._take(")"):
                raise FormulaError(say.UNCLOSED(), token.offset)
            return value
        if self._take("√"):
            return checked(sympy.sqrt(self._nested(self._atom)), token)
        if token.kind not in ("number", "name"):
            fault = say.UNEXPECTED(found=token.text) if token.text else say.BREAKS_OFF()
            raise FormulaError(fault, token.offset)
        self._at += 1
        return _number(token) if token.kind == "number" else self._named(token)

    def _named(self, token: Token) -> Expr:
        name, called = token.text, self._next.text == "("
        if name in FUNCTIONS:
            if not called:
                raise FormulaError(say.NEEDS_BRACKETS(name=name), token.offset)
            argument = _exponent(self._atom(), token) if name == "exp" else self._atom()
            return checked(_BUILDERS[name](argument), token)
        if name in CONSTANTS:
            return S.Exp1 if name == "e" else S.Pi
        if called and not is_letter(name) and name not in self.known:
            fault = say.UNKNOWN_FUNCTION(name=name, known=", ".join(FUNCTIONS))
            raise FormulaError(fault, token.offset)
        return Symbol(name)


def _number(token: Token) -> Expr:
    try:
        value = decimal(token.text)
    except InputError as error:
        raise FormulaError(error.message, token.offset) from None
    assert value is not None
    return checked(to_expr(value), token)


def _exponent(value: Expr, token: Token) -> Expr:
    """sympy would work out exp(n·ln 2) as 2ⁿ, however large n is."""
    if any(abs(number) > _MAX_IN_EXPONENT for number in value.atoms(sympy.Rational)):
        raise FormulaError(say.POWER_TOO_HIGH(limit=MAX_POWER), token.offset)
    return value


def _growth(value: Expr) -> float:
    """The degree, with functions and fractional powers counted too."""
    if value.is_Pow and value.exp.is_Rational:
        return _growth(value.base) * float(abs(value.exp))
    parts = [_growth(part) for part in value.args]
    return sum(parts) if value.is_Mul else max(parts, default=float(value.is_Symbol))


def checked(value: Expr, token: Token) -> Expr:
    """Each part is checked as it is built, so that no later one starts from a huge number."""
    if value.has(S.ComplexInfinity, S.NaN, S.ImaginaryUnit):
        raise FormulaError(say.NOT_A_NUMBER(), token.offset)
    if any(max(abs(n.p), n.q) > 10**MAX_DIGITS for n in value.atoms(sympy.Rational)):
        raise FormulaError(say.TOO_LARGE(limit=MAX_DIGITS), token.offset)
    if _growth(value) > MAX_POWER:
        raise FormulaError(say.POWER_TOO_HIGH(limit=MAX_POWER), token.offset)
    if value.is_number and not value.is_Rational:
        try:
            Smooth(value, ()).value((0.0,))
        except Undefined as error:
            fault = say.TOO_LARGE(limit=MAX_DIGITS) if error.overflow else say.NOT_A_NUMBER()
            raise FormulaError(fault, token.offset) from None
    return value
