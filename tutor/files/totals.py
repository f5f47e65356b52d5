"""Lines that add up the others. A label is a hint, and the numbers decide."""

import re
from collections.abc import Callable, Sequence

from tutor.core.numbers import ZERO, total
from tutor.files import messages as say
from tutor.files.accounting import Table
from tutor.files.cells import decimal_places
from tutor.files.listing import ARC_ENDS, Line, Listing, by_head
from tutor.files.matrix import Matrix
from tutor.files.records import Entry

TOTAL = re.compile(
    r"(?i)\b(?:(?:sub)?tota+l(?:s|e|es|t)?|s[uo]mm?[aes]?|\w*summe|(?:ins)?gesamt\w*"
    r"|celkem|razem|toplam|итого?|всего)\b|[Σ∑]|合[计計]"
)
ENOUGH = 3  # so many sums in one line are no accident


def count_sums(line: Line, others: Sequence[Line]) -> tuple[int, int]:
    """How many of the line's cells are the sums of their columns, and how many are not."""
    right = wrong = 0
    for k, entry in enumerate(line):
        if entry.value and entry.column not in entry.record.uncomputed:
            if entry.amount == total(other[k].amount or ZERO for other in others):
                right += 1
            else:
                wrong += 1
        if wrong > len(line) // 2:
            break
    return right, wrong


def is_named_like(label: str, others: Sequence[str]) -> bool:
    """Whether a label is built like another, as A3 is like A2, and C like B."""

    def pattern(name: str) -> str:
        return re.sub(r"[0-9]+|\b(?:[IVX]+|[^\W\d])\b", "#", name)

    return pattern(label) in map(pattern, others)


def is_total(
    label: Entry, line: Line, labels: Line, others: Sequence[Line], enough: int = ENOUGH
) -> bool | None:
    """Whether the line adds up the `others`, which have these `labels`. None: it may.

    Its label is a hint. What decides is whether its numbers are the sums.
    """
    right, wrong = count_sums(line, others)
    if TOTAL.search(label.value):
        return True if right >= wrong else None
    if any(re.match(r"(?i)=\s*SUM\(", entry.formula) for entry in line) and not wrong:
        return True
    if wrong or not right or len(others) < 2:
        return False
    if is_named_like(label.value, [entry.value for entry in labels]):
        return None if not label.value and right >= enough else False
    has_gaps = not all(entry.value for entry in line)
    return True if right >= enough or has_gaps else None


def settle(table: Table, label: Entry, line: Line, verdict: bool | None) -> bool:
    """Leave a total out, or warn of a line that may be one. Returns whether it is left out."""
    if verdict:
        table.set_aside([label, *line], say.TOTAL_LEFT_OUT())
    elif verdict is None:
        first = next(entry for entry in (label, *line) if entry.value)
        table.warn(say.MAY_BE_TOTAL(), first.place)
    return bool(verdict)


def without_total_line(table: Table, lines: Sequence[Line], numeric: Sequence[int]) -> list[Line]:
    """The lines of a listing, without a last one that sums up the columns `numeric`."""
    if len(lines) < 2:
        return list(lines)
    *others, last = lines
    label = next((entry for entry in last if entry.is_word), last[0])
    labels = [line[last.index(label)] for line in others]
    numbers = [[line[k] for k in numeric] for line in lines]
    verdict = is_total(label, numbers[-1], labels, numbers[:-1], min(2, len(numeric) + 1))
    if verdict is None and TOTAL.search(label.value):
        verdict = True
    if (
        verdict is False
        and _are_means(numbers)
        and not is_named_like(label.value, [e.value for e in labels])
    ):
        if _is_rounded(numbers):
            table.set_aside(last, say.SUMMARY_LEFT_OUT())
            return others
        table.warn(say.MAY_BE_SUMMARY(), label.place)
    return others if settle(table, label, last, verdict) else list(lines)


def _are_means(numbers: Sequence[Line]) -> bool:
    """Whether the last line holds the means of the others."""
    *others, last = numbers
    means = (
        total(line[k].amount or ZERO for line in others) / len(others) for k in range(len(last))
    )
    return len(others) >= ENOUGH and len(last) > 1 and all(map(Entry.shows, last, means))


def _is_rounded(numbers: Sequence[Line]) -> bool:
    """Whether the last line has more decimals than any other."""
    *others, last = (max(decimal_places(entry.value) for entry in line) for line in numbers)
    return last > max(others)


def arc_lines(table: Table, listing: Listing) -> Listing:
    """Without a first line that counts the nodes and arcs, and a last one of totals."""
    first = table.records[0].filled
    arcs = [line for line in listing.lines if line[0].record is not table.records[0]]
    nodes = {entry.value for line in arcs for entry in line[:2]}
    if [entry.value for entry in first] == [str(len(nodes)), str(len(arcs))]:
        for entry in first:
            entry.set_aside()
        listing = listing.keeping(arcs)
    amounts = [k for k, column in enumerate(listing.every_column()) if column.is_numeric]
    ends = by_head(listing.every_column(), ARC_ENDS).values()
    at = [column.head.column for column in ends] if len(ends) == 2 else [0, 1]
    if listing.lines and not all(e.value for e in listing.lines[-1] if e.column in at):
        return listing.keeping(without_total_line(table, listing.lines, amounts))
    return listing


def without_total_rows(
    table: Table, matrix: Matrix, margin: int | None, fits: Callable[[Matrix], bool]
) -> Matrix:
    """`margin` is a row that the sums may leave out, as they do a transport table's demands.

    A table that only `fits` with a row keeps it, unless label and numbers both say total.
    """
    count = len(matrix.rows)
    labelled = [k for k, label in enumerate(matrix.rows) if TOTAL.search(label.value)][-3:]
    first = int(margin == 0)
    for k in sorted({*labelled, first, count - 2, count - 1} - {margin, -1, count}, reverse=True):
        label, line, rest = matrix.rows[k], matrix.cells[k], matrix.without_rows([k])
        data = matrix.without_rows([k] if margin is None else [k, margin])
        at_top = k == first and bool(label.value) and len(data.rows) > 2
        if not data.rows or not (k in labelled or k >= len(data.rows) or at_top):
            continue
        verdict = is_total(label, line, data.rows, data.cells)
        if not verdict and margin is not None:
            verdict = is_total(label, line, rest.rows, rest.cells) or verdict
        if k in labelled and k == count - 1:
            verdict = True
        elif verdict and k not in labelled and fits(matrix) and not fits(rest):
            verdict = None
        if settle(table, label, line, verdict):
            return rest
    return matrix
