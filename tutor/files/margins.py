"""The edges of a matrix that are no data: means, minima, maxima, totals and a frame of ones."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.core.numbers import ONE, Q, total
from tutor.files import messages as say
from tutor.files.accounting import Table
from tutor.files.cells import decimal_places
from tutor.files.listing import Line
from tutor.files.matrix import Matrix, counts
from tutor.files.records import Record
from tutor.files.square import is_triangle, named_square
from tutor.files.totals import ENOUGH, count_sums, is_named_like, without_total_rows

Statistic = Callable[[list[Q]], Q]

_EXTREME = re.compile(r"(?i)(?:\b|row|col|zeilen|spalten)(?:min|max)|average|mean|mittel|schnitt")
_OVER_A_RANGE = re.compile(r"(?i)=.*\b(AVERAGE|MEDIAN|MIN|MAX|STDEV|COUNT)[\w.]*\([^()]*:")
_MANY_WAYS = 2_000
_MOST_SUMMARIES = 4  # lines at one edge


def _mean(amounts: list[Q]) -> Q:
    return total(amounts) / len(amounts)


def _columns(line: Line, others: Sequence[Line]) -> list[list[Q]]:
    return [[x for other in others if (x := other[k].amount) is not None] for k in range(len(line))]


def _holds(statistic: Statistic, line: Line, others: Sequence[Line]) -> bool:
    """Whether the line has that statistic of each column, perhaps rounded to some decimals."""
    for k, entry in enumerate(line):
        column = [x for other in others if (x := other[k].amount) is not None]
        if entry.value and not column:
            return False
        if entry.value and not entry.shows(statistic(column)):
            return False
    return True


def _is_no_accident(line: Line, others: Sequence[Line]) -> bool:
    """Whether the line could have held so many other numbers that a match means something."""
    if _is_computed(line, others):
        return True
    ways = ONE
    for entry, column in zip(line[:50], _columns(line[:50], others), strict=True):
        if entry.value and column:
            ways *= (max(column) - min(column)) * 10 ** decimal_places(entry.value) + 1
    return ways >= _MANY_WAYS


def _is_computed(line: Line, others: Sequence[Line]) -> bool:
    formulas = [_OVER_A_RANGE.match(entry.formula) for entry in line if entry.value]
    return len(formulas) > 1 and all(formulas) and not any(entry.formula for entry in others[0])


def _median(amounts: list[Q]) -> Q:
    ordered, middle = sorted(amounts), len(amounts) // 2
    return (ordered[middle] + ordered[-1 - middle]) / 2


def _whole_mean(amounts: list[Q]) -> Q:
    return Q(int(_mean(amounts) + Q(1, 2)))


def _is_summary(matrix: Matrix, row: int, data: Matrix) -> bool | None:
    """Whether a row with any label sums up the `data`. None: it may, but chance could do that."""
    label, line = matrix.rows[row], matrix.cells[row]
    filled = [entry for entry in line if entry.value]
    if _is_computed(line, data.cells):
        return True
    if len(filled) < ENOUGH or is_named_like(label.value, [other.value for other in data.rows]):
        return False
    if any([e.value for e in line] == [e.value for e in other] for other in data.cells):
        return False
    if _holds(_mean, line, data.cells) or _holds(total, line, data.cells):
        return True
    by_chance: list[Statistic] = [min, max, _median, _whole_mean]
    return None if any(_holds(way, line, data.cells) for way in by_chance) else False


def without_summary_rows(
    table: Table, matrix: Matrix, margin: int | None, fits: Callable[[Matrix], bool]
) -> Matrix:
    """Without last rows of means and the like. `margin` is a row that they do not cover.

    Whether the table `fits` with or without them decides where the numbers leave it open.
    """
    rows = [k for k in range(len(matrix.rows)) if k != margin]
    for count in range(min(_MOST_SUMMARIES, len(rows) - 2), 0, -1):
        last = rows[-count:]
        rest = matrix.without_rows(last)
        data = rest if margin is None else matrix.without_rows([*last, margin])
        verdicts = [_is_summary(matrix, k, data) for k in last]
        if False in verdicts:
            continue
        right, wrong = count_sums(matrix.cells[last[0]], data.cells)
        if count == 1 and right and not wrong:
            break  # a lone total has rules of its own
        is_clear = all(verdicts) if fits(matrix) == fits(rest) else fits(rest)
        is_clear = is_clear and all(_is_no_accident(matrix.cells[k], data.cells) for k in last)
        for k in last:
            line = [matrix.rows[k], *matrix.cells[k]]
            if is_clear:
                table.set_aside(line, say.SUMMARY_LEFT_OUT())
            else:
                table.warn(say.MAY_BE_SUMMARY(), next(e for e in line if e.value).place)
        return rest if is_clear else matrix
    return matrix


def _is_extreme(line: Line, others: Sequence[Line]) -> bool:
    """Whether the line holds its columns' minima, their maxima or their means."""
    columns = _columns(line, others)
    ways: list[Statistic] = [min, max, _mean]
    return all(columns) and any(
        all(
            entry.shows(way(column)) or entry.formula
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
    table.set_aside([matrix.rows[-1], *matrix.cells[-1]], say.SUMMARY_LEFT_OUT())
    return matrix.without_rows([len(matrix.rows) - 1])


def _without_frame_of_ones(table: Table, matrix: Matrix) -> Matrix:
    """An assignment may be laid out as a transport table, with supplies and demands of 1."""
    *rows, last = matrix.cells
    frame = [*(row[-1] for row in rows), *last[:-1]]
    if min(len(rows), len(last) - 1) < 2 or any(entry.amount != 1 for entry in frame):
        return matrix
    named = not is_named_like(matrix.rows[-1].value, [label.value for label in matrix.rows[:-1]])
    if last[-1].value and not (named and last[-1].amount == len(rows) == len(last) - 1):
        return matrix
    table.set_aside([matrix.rows[-1], matrix.columns[-1], last[-1], *frame], say.ONES_LEFT_OUT())
    return matrix.without_rows([len(rows)]).turned().without_rows([len(last) - 1]).turned()


def _numbers_the_columns(matrix: Matrix) -> bool:
    """Whether the first row may do so: it runs 1, 2, 3, or 101, 102, 103 where no labels are."""
    label, *labels = (entry.value for entry in matrix.rows)
    first = [entry.value for entry in matrix.cells[0]]
    if len(first) < ENOUGH or not all(cell.isdecimal() and len(cell) < 20 for cell in first):
        return False
    has_labels = any(entry.value for entry in matrix.columns)
    if not label:
        return counts(first) and len(first) > ENOUGH and not has_labels
    if is_named_like(label, labels):
        return False
    if has_labels:
        return counts(first) and len(first) > ENOUGH
    steps = {int(b) - int(a) for a, b in pairwise(first)}
    return counts(first) or (len(steps) == 1 and min(steps) > 0 and int(first[0]) >= 100)


def _without_numbering(table: Table, matrix: Matrix, fits: Callable[[Matrix], bool]) -> Matrix:
    """A row of numbers becomes the labels only if it has a word before it, and is one too many."""
    if len(matrix.rows) < 2 or not _numbers_the_columns(matrix):
        return matrix
    label, first, rest = matrix.rows[0], matrix.cells[0], matrix.without_rows([0])
    if label.value and fits(rest) and not any(entry.value for entry in matrix.columns):
        table.warnings = [w for w in table.warnings if w.message != say.READ_AS_NUMBERS()]
        table.warn(say.READ_AS_NUMBERING(), first[0].place)
        return replace(rest, columns=first, corner=[*matrix.corner, label])
    if all(
        warning.place not in (first[0].place, first[0].record.place) for warning in table.warnings
    ):
        table.warn(say.MAY_BE_NUMBERING(), first[0].place)
    return matrix


def plain_matrix(table: Table, square: bool = False) -> Matrix:
    """The table's matrix without computed margins. `square` is the shape that is usual."""
    return without_margins(table, table.take_matrix(), square)


def without_margins(table: Table, matrix: Matrix, square: bool) -> Matrix:
    def fits(matrix: Matrix) -> bool:
        return square and len(matrix.rows) == len(matrix.columns)

    matrix = _without_frame_of_ones(table, matrix) if square else matrix
    # An empty corner shows that the last row and column are margins, whatever they are called.
    framed = not matrix.cells[-1][-1].value and all(
        map(_ends_in_extremes, (matrix, matrix.turned()))
    )
    both = _has_both_totals(matrix)
    both = both or all(map(_ends_in_summary, (matrix, matrix.turned())))
    keeps = (lambda _: False) if both else fits
    for _ in ("rows", "columns"):
        matrix = _without_extreme_row(table, matrix, framed)
        matrix = without_summary_rows(table, matrix, None, keeps)
        matrix = without_total_rows(table, matrix, None, keeps)
        matrix = matrix.turned()
    for _ in ("rows", "columns"):
        matrix = _without_numbering(table, matrix, fits).turned()
    return matrix


def _ends_in_summary(matrix: Matrix) -> bool:
    last = len(matrix.rows) - 1
    return last > 1 and bool(_is_summary(matrix, last, matrix.without_rows([last])))


def places_matrix(records: Sequence[Record]) -> Matrix | None:
    """The table whose rows are named like its columns, unless its last "place" is a total."""
    square = named_square(records)
    if square and len(square.rows) > ENOUGH and not is_triangle(square.cells):
        return None if _has_both_totals(square) else square
    return square


def _has_both_totals(matrix: Matrix) -> bool:
    """A square table stays square without a total row and a total column."""
    turned = matrix.turned()
    return all(not count_sums(m.cells[-1], m.cells[:-1])[1] for m in (matrix, turned))
