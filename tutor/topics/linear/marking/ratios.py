"""The column of ratios beside a tableau, against the student's own entries."""

import re
from collections.abc import Iterator

from tutor.core.numbers import Q
from tutor.document.maths import division, name
from tutor.files.cells import cell_number, is_rounding_of
from tutor.framework.marking import MarkedTableau, Mistake
from tutor.topics.linear.marking.heads import folded
from tutor.topics.linear.marking.reading import Written, WrittenRow
from tutor.topics.linear.messages import marking as say


def says(text: str, exact: Q) -> bool:
    """Outside the tableau nothing is calculated from a number, so it may be rounded."""
    return cell_number(text) == exact or is_rounding_of(text, exact)


def _result(row: WrittenRow) -> str:
    """The 10 of `80/8 = 10 min`."""
    return re.split("[=≈]", row.ratio)[-1].removesuffix("min").strip(" *")


def _is_wrong(row: WrittenRow, column: str) -> bool:
    entry = row.number(column)
    return not entry or not says(_result(row), row.number(None) / entry)


def _pivot_column(
    written: Written, following: Written | None, rows: list[WrittenRow]
) -> str | None:
    """The column that the ratios fit best; else the one that enters, or looks as if it should."""
    basic = {folded(row.label) for row in written.rows}
    later = {folded(row.label) for row in following.rows} if following else set()

    def rank(x: str) -> tuple[int, bool, Q]:
        size = max((abs(row.number(x)) for row in written.objectives), default=Q(0))
        return sum(_is_wrong(row, x) for row in rows), folded(x) not in later, -size

    return min((x for x in written.columns if folded(x) not in basic), key=rank, default=None)


def wrong_ratios(
    marked: MarkedTableau, written: Written, following: Written | None
) -> Iterator[Mistake]:
    rows = [row for row in written.rows if cell_number(_result(row)) is not None]
    if not rows or not (column := _pivot_column(written, following, rows)):
        return
    spoiled = {mistake.row for mistake in marked.mistakes}
    for row in rows:
        if row.label in spoiled or not _is_wrong(row, column):
            continue
        found, rhs, entry = _result(row), row.number(None), row.number(column)
        parts = {"row": name(row.label), "column": name(column), "found": found}
        if entry > 0:
            expected, text = str(rhs / entry), say.WRONG_RATIO(how=division(rhs, entry), **parts)
        else:
            expected, text = "none", say.NO_RATIO(entry=entry, **parts)
        yield Mistake(marked.number, row.label, "ratio", found, expected, None, text)
