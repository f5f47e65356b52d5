"""A number as it is typed into a form: 19/8, 2,375, 2 3/8, ≈ 0.33, 20·√5."""

import ast
import math
import operator
import re
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

from tutor.core.numbers import ZERO, Q
from tutor.files.cells import cell_number, decimal_places, is_infinity, straightened
from tutor.files.records import GROUPED
from tutor.framework.forms import messages as say
from tutor.framework.forms.words import Unreadable, is_dash, typeable

Real = Q | float
_LEAD = re.compile(r".*[=≈~]")  # `z = 3 + 4 = 7` claims 7
_UNIT = re.compile(r"(?<=[\d)])\s*(?:[€$£]|\s[^\W\d]{2,}\.?|\.|\s#.*)$|^[€$£]")
_MIXED = re.compile(r"(-?)(\d+) (\d+/\d+)")
_LONGEST_FORMULA = 100
_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}
_APPROXIMATE = 1e-5


def real(value: Any) -> Real:
    """A rational as it is, and a sympy number as a rational if it is one."""
    if isinstance(value, Q | float):
        return value
    if isinstance(value, int):
        return Q(value)
    return Q(int(value.p), int(value.q)) if value.is_Rational else float(value)


def number_text(value: Real) -> str:
    if isinstance(value, Q):
        return str(value)
    places = 6 if abs(value) >= 0.01 or abs(value) < 1e-9 else 9
    return f"{round(value, places) + 0.0:.{places}f}"


def _rational(value: float) -> Q:
    return Q(*value.as_integer_ratio())


def exact(value: Real) -> Q:
    return value if isinstance(value, Q) else _rational(value)


@dataclass(frozen=True)
class Typed:
    """`margin` is how far from `value` a number may lie that was rounded to it."""

    text: str
    value: Q
    margin: Q = ZERO
    grouped: Q | None = None  # 1,200 and 1.200 may also be twelve hundred

    def means(self, right: Real) -> bool:
        if isinstance(right, Q):
            return right in (self.value, self.grouped) or abs(self.value - right) < self.margin
        margin = max(self.margin, _rational(_APPROXIMATE * (1 + abs(right))))
        return abs(self.value - _rational(right)) < margin

    def unrounded(self, likely: Q) -> Q:
        """`likely` if that is meant, and otherwise the simplest fraction that may be."""
        if self.means(likely):
            return likely
        typed = Fraction(int(self.value.numerator), int(self.value.denominator))
        nearest = (typed.limit_denominator(most) for most in (1, 4, 12, 30, 100, 1000))
        fractions = (Q(near.numerator, near.denominator) for near in nearest)
        return next(filter(self.means, fractions), self.value)


def read_number(text: str) -> Typed:
    # A vulgar fraction is parted from its whole number before it is spelled out.
    bare = straightened(typeable(re.sub("(?=[¼-¾⅐-⅞])", " ", text))).strip("*`$ ")
    bare = _UNIT.sub("", _LEAD.sub("", bare).strip())
    bare = re.sub(r"^([+-]) ", r"\1", re.sub(r" ?/ ?", "/", bare.strip()))
    if bare.endswith("%"):
        share = read_number(bare.rstrip("% ") or "?")
        return Typed(text, share.value / 100, max(share.margin, Q(1, 2)) / 100)
    grouped = cell_number(re.sub("[., ]", "", bare)) if GROUPED.fullmatch(bare) else None
    if (value := _plain(bare, grouped)) is not None:
        return Typed(text, value, _margin(bare), grouped)
    if (root := _with_roots(bare)) is not None:
        return Typed(text, _rational(root), _rational(1e-9 * (1 + abs(root))))
    raise Unreadable(say.NO_NUMBER(found=text.strip()[:40]))


def read_limit(text: str) -> Typed | Literal["none"]:
    return "none" if says_no_number(text) else read_number(text)


def says_no_number(text: str) -> bool:
    """A dash, or infinity of either sign."""
    return is_dash(text) or is_infinity(typeable(text).lstrip("+- ").replace("oo", "inf"))


def _plain(text: str, grouped: Q | None) -> Q | None:
    if mixed := _MIXED.fullmatch(text):
        whole, part = cell_number(mixed[2]), cell_number(mixed[3])
        if whole is None or part is None:
            return None
        return -whole - part if mixed[1] else whole + part
    if both := re.fullmatch(r"([+-]?\d{1,3}([., ])\d{3}(?:\2\d{3})*)(?!\2)[.,](\d+)", text):
        return cell_number(f"{both[1].replace(both[2], '')}.{both[3]}")
    value = cell_number(text)
    return grouped if value is None else value


def _margin(text: str) -> Q:
    """Two places, or three digits with one place, make a rounding. 2.5 is exactly 5/2."""
    places, digits = decimal_places(text), len(re.sub(r"\D", "", text).lstrip("0"))
    return Q(1, 10**places) if places >= 2 or (places and digits >= 3) else ZERO


def _with_roots(text: str) -> float | None:
    text = re.sub(r"(?i)wurzel|√", "sqrt", text).replace(",", ".").replace(" ", "")
    if "sqrt" not in text or len(text) > _LONGEST_FORMULA:
        return None
    text = re.sub(r"(?<=[\d)])(?=sqrt|\()", "*", re.sub(r"sqrt([\d.]+)", r"sqrt(\1)", text))
    if not re.fullmatch(r"(?:sqrt|[-+*/().0-9])+", text):
        return None
    try:
        value = _value_of(ast.parse(text, mode="eval").body)
    except (SyntaxError, ValueError, ArithmeticError):
        return None
    return value if math.isfinite(value) else None


def _value_of(node: ast.expr) -> float:
    """Only the four operations and roots of numbers. The text itself is never run."""
    match node:
        case ast.Constant(value=int() | float() as number):
            return float(number)
        case ast.UnaryOp(op=ast.USub()):
            return -_value_of(node.operand)
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return float(_OPERATORS[type(node.op)](_value_of(node.left), _value_of(node.right)))
        case ast.Call(func=ast.Name(id="sqrt"), args=[radicand]):
            return math.sqrt(_value_of(radicand))
    raise ValueError(node)
