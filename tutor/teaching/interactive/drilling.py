"""Checks a typed line of numbers, cell by cell."""

import re

from tutor.core.amounts import Amount, as_amount
from tutor.core.message import Phrase
from tutor.document.explain import Blank
from tutor.document.text import Text
from tutor.files.cells import cell_amount, is_rounding_of, split_cells
from tutor.teaching.interactive import messages as say

_NOTHING = ("-", "--", "x", "/", "inf", "∞")


def typed_cells(line: str, count: int) -> list[str]:
    """Blanks, `;` or `|` separate. Commas do too, unless they make better sense as decimal ones."""
    cells = split_cells(re.sub(r"[;|│]|,(?=\s|$)", " ", line))
    by_comma = split_cells(line.replace(",", " "))
    return by_comma if len(cells) != count == len(by_comma) else cells


def is_readable(cell: str) -> bool:
    return cell.lower() in _NOTHING or cell_amount(cell) is not None


def is_right(cell: str, blank: Blank) -> bool:
    amount = cell_amount(cell)
    return (None if amount is None else Amount(*amount)) == blank.value


def fault(cell: str, blank: Blank) -> tuple[Phrase, Text]:
    """The kind of mistake, and a remark that does not yet give the value away."""
    amount, value = cell_amount(cell), blank.value
    kind = "arithmetic"
    if amount and value is not None and -Amount(*amount) == value:
        kind = "sign"
    elif value is not None and is_rounding_of(cell, as_amount(value).number):
        kind = "rounded"
    return say.MISTAKE_KINDS[kind], say.CELL_FAULTS[kind](place=blank.label, found=cell)
