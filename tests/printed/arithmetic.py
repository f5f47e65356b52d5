"""Works out a printed term with Python's fractions.

M stands in as a huge number and ε as a tiny one, so that they compare as they should. Roots and
logarithms are worked to 80 places. A vector is a tuple.
"""

from fractions import Fraction

import mpmath
from internals import Q, maths

CONSTANTS = {"M": Fraction(10**15 + 37), "ε": Fraction(1, 10**15 + 91)}
EXTREMES = {"min": min, "max": max}
FUNCTIONS = {"ln": mpmath.log, "exp": mpmath.exp, "sin": mpmath.sin, "cos": mpmath.cos}


class UnreadableError(AssertionError):
    pass


def is_numeric(atoms):
    """Whether there is a number, and no variable."""
    if len(atoms) == 1 and isinstance(atoms[0], Q):
        return True
    parts = list(_parts(atoms))
    symbols = {str(part) for part in parts if isinstance(part, maths.Name | maths.Word)}
    numbers = any(isinstance(part, Q | maths.Decimal) or str(part).isdigit() for part in parts)
    return symbols <= {*CONSTANTS, *EXTREMES} and (numbers or bool(symbols & CONSTANTS.keys()))


def _parts(atoms):
    for atom in atoms:
        if isinstance(atom, maths.Raised | maths.Root | maths.Fraction):
            for inner in vars(atom).values():
                yield from _parts(inner.atoms)
        else:
            yield atom


def value(atoms, names=None):
    """`names` gives the values of further symbols, such as I′."""
    if len(atoms) == 1 and isinstance(atoms[0], Q):
        return Fraction(int(atoms[0].numerator), int(atoms[0].denominator))
    reader = _Reader(atoms, {**CONSTANTS, **(names or {})})
    found = reader.sum()
    reader.expect(None)
    return found


def _irrational(function, *arguments):
    with mpmath.workdps(90):
        result = function(*(mpmath.mpf(a.numerator) / a.denominator for a in arguments))
        return Fraction(int(result * 10**80), 10**80)


class _Reader:
    def __init__(self, atoms, names):
        self.text = str(maths.Math(tuple(atoms)))
        self.rest = [atom for atom in reversed(atoms) if atom != " "]
        self.names = names

    @property
    def next(self):
        return self.rest[-1] if self.rest else None

    def take(self, *signs):
        return self.rest.pop() if isinstance(self.next, str) and self.next in signs else None

    def expect(self, sign):
        if self.next != sign:
            raise UnreadableError(f"cannot read {self.text!r} at {self.next!r}")
        self.take(sign)

    def sum(self):
        total = self.product()
        while sign := self.take("+", "−"):
            total += self.product() if sign == "+" else -self.product()
        return total

    def product(self):
        result = self.signed()
        while sign := self.take("·", maths.TIMES, "/", "÷"):
            result = result / self.signed() if sign in "/÷" else result * self.signed()
        return result

    def signed(self):
        if sign := self.take("−", "+"):
            return -self.signed() if sign == "−" else self.signed()
        base = self.single()
        if not isinstance(self.next, maths.Raised):
            return base
        exponent = value(self.rest.pop().exponent.atoms, self.names)
        return base**exponent if exponent.denominator == 1 else _irrational(pow, base, exponent)

    def bracket(self):
        self.expect("(")
        items = [self.sum()]
        while self.take(","):
            items.append(self.sum())
        self.expect(")")
        return items

    def single(self):
        if self.next == "(":
            items = self.bracket()
            return items[0] if len(items) == 1 else tuple(items)
        atom = self.rest.pop() if self.rest else None
        match atom:
            case Q():
                return value([atom])
            case maths.Decimal():
                return Fraction(str(atom).replace("−", "-"))
            case str() if atom.isdigit():
                return Fraction(atom)
            case maths.Root():
                return _irrational(mpmath.sqrt, value(atom.radicand.atoms, self.names))
            case maths.Fraction():
                return value(atom.top.atoms, self.names) / value(atom.bottom.atoms, self.names)
        return self.symbol(str(atom) + (self.take("′") or ""))

    def symbol(self, word):
        if word in EXTREMES:
            return EXTREMES[word](self.bracket())
        if word in FUNCTIONS:
            return _irrational(FUNCTIONS[word], *self.bracket())
        if word not in self.names:
            raise UnreadableError(f"cannot read {self.text!r} at {word!r}")
        return self.names[word]
