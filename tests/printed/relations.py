"""Finds the equations and inequalities between numbers in a text, and tells whether they hold."""

import operator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from internals import maths, spans

from printed.arithmetic import UnreadableError, is_numeric, value

SIGNS = tuple("=≈<>≤≥≠")
NOISE = Fraction(1, 10**50)  # of roots and logarithms
COMPARISONS = {
    "=": operator.eq, "≠": operator.ne, "<": operator.lt, ">": operator.gt,
    "≤": operator.le, "≥": operator.ge,
}  # fmt: skip


class Relation(NamedTuple):
    left: tuple
    sign: str
    right: tuple

    def __str__(self):
        return f"{maths.Math(self.left)} {self.sign} {maths.Math(self.right)}"

    def holds(self):
        """Vectors are compared place by place."""
        left, right = (_as_vector(value(side)) for side in (self.left, self.right))
        gaps = [a - b for a, b in zip(left, right, strict=True)]
        if self.sign == "≈":
            return all(abs(g) <= h for g, h in zip(gaps, self._half_units(), strict=True))
        return all(COMPARISONS[self.sign](0 if abs(gap) < NOISE else gap, 0) for gap in gaps)

    def _half_units(self):
        decimals = [atom for atom in self.right if isinstance(atom, maths.Decimal)]
        if not decimals:
            raise UnreadableError(f"no digits in {self}")
        places = (Decimal(str(atom).replace("−", "-")).as_tuple().exponent for atom in decimals)
        return [Fraction(10) ** place / 2 for place in places]


def _as_vector(found):
    return found if isinstance(found, tuple) else (found,)


def formulas(text):
    """The runs of maths. Blanks, bare numbers and signs of relation in the prose belong to them."""
    run = []
    for span in spans(text, "en"):
        if isinstance(span, maths.Math):
            if run and not _continues(run, span.atoms):
                yield _stripped(run)
                run = []
            run += span.atoms
        elif isinstance(span, str) and span.strip() in ("", *SIGNS):
            run += span
        else:
            yield _stripped(run)
            run = []
    yield _stripped(run)


def _continues(run, atoms):
    return any(atom in SIGNS for atom in (*_stripped(run)[-1:], *_stripped(atoms)[:1]))


def _stripped(atoms):
    kept = [k for k, atom in enumerate(atoms) if atom != " "]
    return tuple(atoms[kept[0] : kept[-1] + 1]) if kept else ()


def split(atoms, separators):
    """The parts and, between them, the separators that stand outside all brackets."""
    parts, depth = [[]], 0
    for atom in atoms:
        if isinstance(atom, str):
            depth += (atom in "([{") - (atom in ")]}")
            if depth == 0 and atom in separators:
                parts += [atom, []]
                continue
        parts[-1].append(atom)
    return [part if isinstance(part, str) else _stripped(part) for part in parts]


def relations(text):
    """In a chain, a number is compared with the last number that equal signs lead back to."""
    for formula in formulas(text):
        if not any(atom in SIGNS for atom in formula if isinstance(atom, str)):
            continue
        for chain in split(formula, ",;:⇒")[::2]:
            first, *rest = split(chain, SIGNS)
            known = first if is_numeric(first) else None
            for sign, side in zip(rest[::2], rest[1::2], strict=True):
                if is_numeric(side):
                    if known:
                        yield Relation(known, sign, side)
                    known = side
                elif sign != "=":
                    known = None


def numbers(text):
    """Each side of each formula that is a number, in the order printed."""
    sides = (side for formula in formulas(text) for side in split(formula, SIGNS)[::2])
    return [side for side in sides if is_numeric(side)]
