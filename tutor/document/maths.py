"""Inline maths: a run of numbers, names and operators that each format sets in its own way."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from tutor.core.numbers import Q, is_whole, rounded

TIMES = "\u2062"  # the multiplication in 3x: a dot only where a format needs one


@dataclass(frozen=True)
class Name:
    """A variable or other symbol. The base may be any text of the user's."""

    base: str
    sub: str = ""
    sup: str = ""

    def __str__(self) -> str:
        return self.base + self.sub + self.sup


@dataclass(frozen=True)
class Word:
    """Upright text inside a formula, such as a row's numeral."""

    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Decimal:
    """Digits with a point, which German writes as a comma."""

    digits: str

    def __str__(self) -> str:
        return self.digits


@dataclass(frozen=True)
class Function:
    """A function's name, such as ln. Its bracketed argument follows."""

    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Raised:
    """An exponent on the atom or the closing bracket before it."""

    exponent: "Math"

    def __str__(self) -> str:
        return f"^{_grouped(self.exponent)}"


@dataclass(frozen=True)
class Root:
    radicand: "Math"

    def __str__(self) -> str:
        return f"√{_grouped(self.radicand)}"


@dataclass(frozen=True)
class Fraction:
    """Built up where the format can, and else written with a slash and the brackets it needs."""

    top: "Math"
    bottom: "Math"

    def __str__(self) -> str:
        return f"{_grouped(self.top)}/{_grouped(self.bottom)}"


# A str is an operator, a bracket or a blank.
Atom = Q | Name | Word | Decimal | Function | Raised | Root | Fraction | str


@dataclass(frozen=True)
class Math:
    atoms: tuple[Atom, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.atoms)

    def __str__(self) -> str:
        return "".join(map(str, self.atoms)).replace(TIMES, " ")


Piece = Math | Atom | int

RAISED, LEVEL = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵏⁿᵀ", "0123456789+−()knT"
_LOWERED = str.maketrans(RAISED, LEVEL)
_FUNCTIONS = ("ln", "exp", "sin", "cos", "det")
# The methods add s1, y1, u1 and g1 even beside a user's s_1, y_1, u_1 and g_1. These keep their
# underscore, so that the two never print alike.
_NAME = re.compile(r"(?s)(?:([^\W\d_]\u0304?)(?:(?<![syug])_)?([0-9]+)|(.+?))([+-]?'*)")
_TOKEN = re.compile(
    rf"([√^]?)\{{(\w+)\}}|([^\W\d_{RAISED}]+)(?:_([^\W{RAISED}]+))?(\*|⁻¹|′)?"
    rf"|([0-9]+)|([{RAISED}]+)|(.)"
)


@lru_cache(maxsize=4096)
def name(text: str) -> Name:
    """x12 and x_12 get their subscript, and x+ and x' their superscripts."""
    match = _NAME.fullmatch(text)
    if not match:
        return Name(text)
    sup = match[4].replace("-", "−").replace("'", "′")
    return Name(match[1] or match[3], match[2] or "", sup)


def names(texts: Iterable[str]) -> list[Name]:
    return [name(text) for text in texts]


def join(pieces: Iterable[Piece], separator: str = "") -> Math:
    atoms: list[Atom] = []
    for index, piece in enumerate(pieces):
        atoms.extend(separator if index else "")
        atoms.extend(_atoms(piece))
    return Math(tuple(atoms))


def _atoms(piece: Piece) -> Iterable[Atom]:
    if isinstance(piece, Math):
        return piece.atoms
    if isinstance(piece, str):
        return piece
    return (Q(piece),) if isinstance(piece, int) else (piece,)


def formula(template: str, /, **arguments: object) -> Math:
    """Maths from a template such as "z = {value} + c_j". A str argument is a variable's name.

    x², x⁽ᵏ⁺¹⁾ and x^{field} are powers, and √{field} is a root.
    """
    return join(_pieces(template, arguments))


def _pieces(template: str, arguments: Mapping[str, object]) -> Iterator[Piece]:
    for sign, field, base, sub, sup, digits, raised, other in _TOKEN.findall(template):
        if field:
            value = _argument(arguments[field])
            if sign == "√":
                yield root(value)
            else:
                yield Raised(join([value])) if sign else value
        elif raised:
            yield Raised(formula(raised.translate(_LOWERED)))
        elif base in _FUNCTIONS:
            yield Function(base)
        elif base:
            yield Word(base) if base in ("max", "min") else Name(base, sub, sup.replace("⁻¹", "−1"))
        else:
            yield int(digits) if digits else other


def _argument(value: object) -> Piece:
    if isinstance(value, str):
        return name(value)
    if isinstance(value, list):
        return join(map(_argument, value), ", ")
    assert isinstance(value, Math | Atom | int), value
    return value


def is_single(math: Math) -> bool:
    """Whether it is one name or unsigned number, which needs no brackets anywhere."""
    match math.atoms:
        case (Q() as number,):
            return is_whole(number) and number >= 0
        case (Decimal() as number,):
            return not number.digits.startswith("−")
        case (Name() | Word(),):
            return True
    return False


def top_level(math: Math) -> Iterator[Atom]:
    """The atoms outside all brackets."""
    depth = 0
    for atom in math.atoms:
        if atom in ("(", ")"):
            depth += 1 if atom == "(" else -1
        if depth == 0 and atom != ")":
            yield atom


def bracketed(piece: Piece) -> Math:
    return join(["(", piece, ")"])


def _grouped(math: Math) -> Math:
    return math if is_single(math) else bracketed(math)


def power(base: Piece, exponent: Piece) -> Math:
    """The base gets brackets if it needs them."""
    return join([_grouped(join([base])), Raised(join([exponent]))])


def root(radicand: Piece) -> Math:
    return Math((Root(join([radicand])),))


def fraction(top: Piece, bottom: Piece) -> Math:
    return Math((Fraction(join([top]), join([bottom])),))


def call(function: str, *arguments: Piece) -> Math:
    return join([Function(function), vector(arguments)])


def relation(symbol: str) -> Math:
    return Math(({"<=": "≤", ">=": "≥"}.get(symbol, symbol),))


def equals(left: str | Piece, right: Piece) -> Math:
    return join([_argument(left), " = ", right])


def term(size: Q, symbol: Piece | None) -> Math:
    """A coefficient with its symbol; 1 is left out, and no symbol means a constant."""
    if symbol is None:
        return Math((size,))
    if abs(size) == 1:
        return join(["−" if size < 0 else "", symbol])
    return join([size, TIMES, symbol])


def linear(terms: Iterable[tuple[Q, Piece | None]]) -> Math:
    """A sum such as 3x − y + 5, without its zero terms."""
    pieces: list[Piece] = []
    for size, symbol in terms:
        if size and pieces:
            pieces += [" − " if size < 0 else " + ", term(abs(size), symbol)]
        elif size:
            pieces.append(term(size, symbol))
    return join(pieces or [0])


def expression(coefficients: Mapping[str, Q], constant: Q | None = None) -> Math:
    terms: list[tuple[Q, Piece | None]] = [(a, name(x)) for x, a in coefficients.items()]
    return linear([*terms, (constant, None)] if constant else terms)


def vector(values: Iterable[Piece]) -> Math:
    return join(["(", join(values, ", "), ")"])


def factor(value: Q | Math) -> Math:
    """The value as a factor: in brackets if it has a sign."""
    atoms = join([value]).atoms
    signed = "+" in atoms or "−" in atoms or str(atoms[0] if atoms else "").startswith(("-", "−"))
    return join(["(", value, ")"] if signed else [value])


def least_of(values: Iterable[Piece], least: Piece) -> Math:
    return join([Word("min"), vector(values), " = ", least])


def division(top: Q, bottom: Q) -> Math:
    """80/8 = 10; 3 ÷ 3/8 = 8, where a second slash would confuse; and 1/2 only once."""
    whole, value = is_whole(top) and is_whole(bottom), top / bottom
    if whole and bottom > 1 and value.denominator == bottom:
        return join([value])
    return join([top, "/" if whole else " ÷ ", factor(bottom), " = ", value])


def as_decimal(value: Q) -> Math:
    """≈ 266.67, to stand behind a fraction. Nothing for a whole number."""
    if is_whole(value):
        return Math()
    digits, exact = rounded(value)
    return join(["= " if exact else "≈ ", Decimal(digits.replace("-", "−"))])


def with_decimal(value: Q) -> Math:
    return join(filter(None, [Math((value,)), as_decimal(value)]), " ")


def bound(value: Q | None, missing: str) -> Math:
    """A number, or −∞ or ∞ as given in `missing`."""
    return join([missing if value is None else value])


_NUMERALS = (
    (1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"),
    (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I"),
)  # fmt: skip


def roman(number: int) -> Word:
    text = ""
    for value, letters in _NUMERALS:
        count, number = divmod(number, value)
        text += letters * count
    return Word(text)
