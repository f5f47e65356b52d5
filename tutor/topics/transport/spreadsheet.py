"""A transport problem from a table: costs, with a column of supplies and a row of demands."""

import re
from collections.abc import Sequence

from tutor.core.errors import InputError
from tutor.core.numbers import ZERO, Q, total
from tutor.engines.grid import Grid
from tutor.files.accounting import Table
from tutor.files.margins import without_summary_rows
from tutor.files.matrix import Matrix
from tutor.files.records import Entry
from tutor.files.totals import TOTAL, without_total_rows
from tutor.framework.topic import TableReader
from tutor.topics.transport.messages import reading as say
from tutor.topics.transport.problem import TransportProblem
from tutor.topics.transport.reading import with_shortage

SUPPLY = re.compile(
    r"(?i)suppl|capacit|availab|stock|angebot|vorr[aä]t|aufkommen|kapazit|bestand|^a_?i?$"
    r"|\boff?(re|erta)\b|disponib"
)
DEMAND = re.compile(r"(?i)demand|domanda|require|need|bedarf|nachfrage|^b_?j?$")
_SHORTAGE = re.compile(r"(?i)shortage|penalt|fehlmenge|straf")


def _margin(labels: Sequence[Entry], pattern: re.Pattern[str]) -> int | None:
    """The line that is so labelled, at best the last. A lone a or b may just be a name."""
    last = len(labels) - 1
    for k in (last, *range(last)):
        label = labels[k].value
        if pattern.search(label) and (len(label) > 2 or (k == last and label.islower())):
            return k
    return None


def _without_shortage(matrix: Matrix) -> tuple[Matrix, int | None]:
    found = [k for k, label in enumerate(matrix.rows) if _SHORTAGE.search(label.value)]
    if not found or len(matrix.rows) < 3:
        return matrix, None
    return matrix.without_rows(found[-1:]), found[-1]


def _is_turned(matrix: Matrix) -> bool:
    return bool(_margin(matrix.columns, DEMAND) and _margin(matrix.rows, SUPPLY))


def claim(table: Table) -> int:
    if not table.matrix or not table.is_numeric:
        return 0
    matrix, _ = _without_shortage(table.matrix)
    margins = (_margin(matrix.columns, SUPPLY), _margin(matrix.rows, DEMAND))
    worded = max(len(matrix.columns[-1].value), len(matrix.rows[-1].value)) > 1
    if None not in margins or (margins != (None, None) and worded) or _is_turned(matrix):
        return 3
    return int("transport" in matrix.heading.lower() or _has_margins(matrix))


def _margin_sums(matrix: Matrix) -> list[Q]:
    """Of the last column and the last row, without their corner."""
    *rows, last = matrix.cells
    lines = ([row[-1] for row in rows], last[:-1])
    return [total(entry.amount or ZERO for entry in line) for line in lines]


def _has_margins(matrix: Matrix) -> bool:
    """Without labels, only the corner tells: it is empty, or holds the sum of both margins."""
    *rows, last = matrix.cells
    margins = [*(row[-1] for row in rows), *last[:-1]]
    if min(len(rows), len(last) - 1) < 2 or not all(entry.is_number for entry in margins):
        return False
    if last[-1].value:
        return set(_margin_sums(matrix)) == {last[-1].amount}
    return bool(rows[0][0].value)  # a table of distances may leave its diagonal empty


def _without_totals(table: Table, matrix: Matrix, foot: re.Pattern[str]) -> Matrix:
    """Without sums and means. A last row that is called a total may also be the margin itself."""
    count, margin = len(matrix.rows), _margin(matrix.rows, foot)
    if margin is None and count > 2:
        sums_last = matrix.cells[-1][-1].value and not matrix.cells[-2][-1].value
        margin = count - 2 if sums_last else count - 1

    def is_balanced(matrix: Matrix) -> bool:
        return len(set(_margin_sums(matrix))) == 1

    if margin is None:
        return matrix
    margin_row = matrix.cells[margin]
    matrix = without_summary_rows(table, matrix, margin, is_balanced)
    margin = next(k for k, row in enumerate(matrix.cells) if row is margin_row)
    return without_total_rows(table, matrix, margin, is_balanced)


def read(table: Table) -> TransportProblem:
    whole = table.take_matrix()
    whole = whole.turned() if _is_turned(whole) else whole
    matrix, shortage = _without_shortage(whole)
    matrix = _without_totals(table, matrix, DEMAND)
    matrix = _without_totals(table, matrix.turned(), SUPPLY).turned()
    if min(len(matrix.rows), len(matrix.columns)) < 2:
        raise InputError(say.NO_MARGINS(), table.place)
    side, foot = _margins(table, matrix)
    costs = matrix.without_rows([foot]).turned().without_rows([side]).turned()
    problem = TransportProblem(
        Grid(*costs.names("A", "B")),
        [row[side].non_negative() for i, row in enumerate(matrix.cells) if i != foot],
        [entry.non_negative() for j, entry in enumerate(matrix.cells[foot]) if j != side],
        [[entry.number_or_forbidden() for entry in row] for row in costs.cells],
        table.cost_sense(),
    )
    corner = matrix.cells[foot][side]
    if corner.amount not in (None, total(problem.supply), total(problem.demand)):
        table.warn(say.ODD_CORNER(found=corner.value), corner.place)
    for entry in (corner, matrix.rows[foot], matrix.columns[side]):
        entry.set_aside()
    if shortage is None:
        return problem
    whole.rows[shortage].text()
    kept = set(map(id, costs.cells[0]))
    first = next(row for row in whole.cells if any(id(entry) in kept for entry in row))
    pairs = zip(whole.cells[shortage], first, strict=True)
    return with_shortage(problem, [entry for entry, above in pairs if id(above) in kept])


def _margins(table: Table, matrix: Matrix) -> tuple[int, int]:
    """The column of supplies and the row of demands."""
    side, foot = _margin(matrix.columns, SUPPLY), _margin(matrix.rows, DEMAND)
    last = matrix.cells[-1][-1]
    if (side is None) != (foot is None) and last.value and not _has_margins(matrix):
        label = matrix.rows[-1] if foot is None else matrix.columns[-1]
        if label.value and not TOTAL.search(label.value):
            missing = say.NO_DEMAND_ROW if foot is None else say.NO_SUPPLY_COLUMN
            raise InputError(missing(), last.place)
    if side is None and foot is None:
        table.warn(say.MARGINS_ASSUMED())
    for at, labels in ((side, matrix.columns), (foot, matrix.rows)):
        if at and at < len(labels) - 1:
            beyond = labels[at + 1]
            table.warn(say.BEYOND_MARGIN(name=beyond.value, margin=labels[at].value), beyond.place)
    return (
        len(matrix.columns) - 1 if side is None else side,
        len(matrix.rows) - 1 if foot is None else foot,
    )


TABLE = TableReader(claim, read)
