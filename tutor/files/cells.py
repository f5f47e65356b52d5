"""Numbers as people type them into a tableau: 19/8, 2,375, −9M + 20."""

import re

from tutor.core.errors import InputError
from tutor.core.numbers import ONE, ZERO, Q, rational

_SIGNS = str.maketrans("−–—⁄·×０１２３４５６７８９．－", "---/**0123456789.-")
_NUMERAL = re.compile(r"[+−-]?[0-9][0-9., ]*")
_INFINITY = ("∞", "inf", "infty", "infinity", "infinite", "unendlich")
_NOTHING = ("", "-", "--", "---", "/", "∅", "none", "nil", "keine", "keiner", "n/a")
_M_TERM = re.compile(r"\(?([^M()*]*)\)?\*?M(?:/([0-9]+))?")
# In a line of blank-separated cells, `20 - 9M` is one cell.
_SPACED_M = re.compile(
    r"(?<=[0-9)]) ([+-]) (?=[0-9/.,()*]*M\b)|(?<=M) ([+-]) (?=[0-9])|(?<=M/[0-9]) ([+-]) "
)


def straightened(text: str) -> str:
    return text.translate(_SIGNS)


def split_cells(line: str) -> list[str]:
    return _SPACED_M.sub(lambda match: match[0].strip(), straightened(line)).split()


def cell_number(text: str) -> Q | None:
    """In a cell a comma is a decimal comma."""
    try:
        return rational(straightened(text).replace(",", "."))
    except InputError:
        return None


def cell_amount(text: str) -> tuple[Q, Q] | None:
    """The number and the multiple of M in a cell, or None if it holds something else."""
    text = straightened(text).strip()
    if "M" not in text:
        number = cell_number(text)
        return None if number is None else (number, ZERO)
    number, m = ZERO, ZERO
    for sign, term in re.findall(r"([+-]?)([^+-]+)", text.replace(" ", "")):
        multiple = _M_TERM.fullmatch(term)
        value = cell_number(f"{multiple[1] or 1}" if multiple else term)
        divisor = cell_number(multiple[2]) if multiple and multiple[2] else ONE
        if value is None or not divisor:
            return None
        value = -value if sign == "-" else value
        number, m = (number, m + value / divisor) if multiple else (number + value, m)
    return number, m


def decimal_places(text: str) -> int:
    """How many digits follow the point of a plain decimal; 0 for anything else."""
    match = re.fullmatch(r"[+-]?[0-9]*[.,]([0-9]+)", straightened(text).strip())
    return len(match[1]) if match else 0


def is_rounding_of(text: str, exact: Q) -> bool:
    value, places = cell_number(text), decimal_places(text)
    return value is not None and places > 0 and abs(value - exact) * 10**places < 1


def is_forbidden(text: str) -> bool:
    """Whether a cell marks a route or pairing that may not be used."""
    return straightened(text).strip() in ("-", "--", "---", "x", "X", "*", "M") or is_infinity(text)


def is_infinity(text: str) -> bool:
    return text.strip().removeprefix("+").casefold() in _INFINITY


def is_nothing(text: str) -> bool:
    """Whether a cell is empty, or says so."""
    return straightened(text).casefold() in _NOTHING


def is_numeral(text: str) -> bool:
    """Whether a cell is meant as a number, though its digits may be grouped."""
    return bool(_NUMERAL.fullmatch(text)) or (text[-1:].isdigit() and cell_number(text) is not None)
