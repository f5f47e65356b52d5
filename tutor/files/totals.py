"""Lines that a spreadsheet computes from the others: sums, and a game's minima and maxima."""

import re
from collections.abc import Callable, Sequence

from tutor.core.numbers import ZERO, Q, total
from tutor.files import messages as say
from tutor.files.accounting import Table
from tutor.files.cells import is_rounding_of
from tutor.files.listing import Line
from tutor.files.matrix import Matrix
from tutor.files.records import Entry

TOTAL = re.compile(
    r"(?i)\b(?:(?:sub)?tota+l(?:s|e|es|t)?|s[uo]mm?[aes]?|\w*summe|(?:ins)?gesamt\w*"
    r"|celkem|razem|toplam|итого?|всего)\b|[Σ∑]|合[计計]"
)
_EXTREME = re.compile(r"(?i)(?:\b|row|col|zeilen|spalten)(?:min|max)|average|mean|mittel|schnitt")
_ENOUGH = 3  # so many sums in one line are no accident


def _sums(line: Line, others: Sequence[Line]) -> tuple[int, int]:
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


def _continues(label: str, others: Sequence[str]) -> bool:
    """Whether a label is built like another, as A3 is like A2, and C like B."""

    def pattern(name: str) -> str:
        return re.sub(r"[0-9]+|\b(?:[IVX]+|[^\W\d])\b", "#", name)

    return pattern(label) in map(pattern, others)


def is_total(
    label: Entry, line: Line, labels: Line, others: Sequence[Line], enough: int = _ENOUGH
) -> bool | None:
    """Whether the line adds up the `others`, which have these `labels`. None: it may.

    Its label is a hint. What decides is whether its numbers are the sums.
    """
    right, wrong = _sums(line, others)
    if TOTAL.search(label.value):
        return True if right >= wrong else None
    if any(re.match(r"(?i)=\s*SUM\(", entry.formula) for entry in line) and not wrong:
        return True
    if wrong or not right or len(others) < 2:
        return False
    if _continues(label.value, [entry.value for entry in labels]):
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
    """The lines of a listing, without a last one that adds up the columns `numeric`."""
    if len(lines) < 2:
        return list(lines)
    *others, last = lines
    label = next((entry for entry in last if entry.is_word), last[0])
    labels = [line[last.index(label)] for line in others]
    numbers = [[line[k] for k in numeric] for line in lines]
    verdict = is_total(label, numbers[-1], labels, numbers[:-1], min(2, len(numeric) + 1))
    if verdict is None and TOTAL.search(label.value):
        verdict = True
    return others if settle(table, label, last, verdict) else list(lines)


def without_total_rows(
    table: Table, matrix: Matrix, margin: int | None, fits: Callable[[Matrix], bool]
) -> Matrix:
    """`margin` is a row that the sums may leave out, as they do a transport table's demands.

    A table that only `fits` with a row keeps it, unless label and numbers both say total.
    """
    count = len(matrix.rows)
    labelled = [k for k, label in enumerate(matrix.rows) if TOTAL.search(label.value)][-3:]
    for k in sorted({*labelled, count - 2, count - 1} - {margin, -1}, reverse=True):
        label, line, rest = matrix.rows[k], matrix.cells[k], matrix.without_rows([k])
        data = matrix.without_rows([k] if margin is None else [k, margin])
        if not data.rows or (k not in labelled and k < len(data.rows)):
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


def _is_extreme(line: Line, others: Sequence[Line]) -> bool:
    """Whether the line holds its columns' minima, their maxima or their means."""
    columns = [
        [x for other in others if (x := other[k].amount) is not None] for k in range(len(line))
    ]
    ways: list[Callable[[list[Q]], Q]] = [min, max, lambda xs: total(xs) / len(xs)]
    return all(columns) and any(
        all(
            entry.amount == way(column) or is_rounding_of(entry.value, way(column)) or entry.formula
            for entry, column in zip(line, columns, strict=True)
        )
        for way in ways
    )


def _ends_in_extremes(matrix: Matrix) -> bool:
    *others, last = matrix.cells
    has_corner = not last[-1].value or _EXTREME.search(matrix.columns[-1].value)
    return len(others) > 1 and _is_extreme(last[:-1] if has_corner else last, others)


def _without_extreme_row(table: Table, matrix: Matrix, framed: bool) -> Matrix:
    if not (framed or (_EXTREME.search(matrix.rows[-1].value) and _ends_in_extremes(matrix))):
        return matrix
    table.set_aside([matrix.rows[-1], *matrix.cells[-1]], say.EXTREMES_LEFT_OUT())
    return matrix.without_rows([len(matrix.rows) - 1])


def plain_matrix(table: Table, square: bool = False) -> Matrix:
    """The table's matrix without computed margins. `square` is the shape that is usual."""

    def fits(matrix: Matrix) -> bool:
        return square and len(matrix.rows) == len(matrix.columns)

    matrix = table.take_matrix()
    # An empty corner shows that the last row and column are margins, whatever they are called.
    framed = not matrix.cells[-1][-1].value and all(
        map(_ends_in_extremes, (matrix, matrix.turned()))
    )
    both = _has_both_totals(matrix)
    for _ in ("rows", "columns"):
        matrix = _without_extreme_row(table, matrix, framed)
        matrix = without_total_rows(table, matrix, None, (lambda _: False) if both else fits)
        matrix = matrix.turned()
    return matrix


def _has_both_totals(matrix: Matrix) -> bool:
    """A square table stays square without a total row and a total column."""
    turned = matrix.turned()
    return all(not _sums(m.cells[-1], m.cells[:-1])[1] for m in (matrix, turned))
