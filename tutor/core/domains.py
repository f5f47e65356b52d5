"""Rationals and integers from sympy's domains: a `Q` is an element of QQ, and its parts of ZZ.

sympy backs them with python-flint or gmpy2 where one is installed, and else with pure Python.
`domains.pyi` lists what all three can do, and mypy refuses the rest. Above all, a rational is
never added to, multiplied by or compared with a float: convert one of the two first.
"""

import sys
from operator import floordiv

from sympy import QQ
from sympy.external.gmpy import GROUND_TYPES, gcd, gmpy, lcm

__all__ = ["Q", "cross_difference", "exact_quotient", "gcd", "lcm"]

Q = QQ.dtype
# gmpy2 divides faster if it knows that nothing remains.
exact_quotient = gmpy.divexact if GROUND_TYPES == "gmpy" else floordiv


def _cross_difference(a: int, b: int, c: int, d: int) -> int:
    return a * b - c * d


cross_difference = gmpy.fmms if GROUND_TYPES == "gmpy" else _cross_difference

# Python refuses to write an int of more than 4300 digits, which a few pivots on long numbers reach.
_LONGEST_INT = 500_000
if GROUND_TYPES == "python" and 0 < sys.get_int_max_str_digits() < _LONGEST_INT:
    sys.set_int_max_str_digits(_LONGEST_INT)
