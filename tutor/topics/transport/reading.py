"""Transport problems from TOML and from tables."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import cast

from tutor.core.errors import InputError, Notice, Place
from tutor.core.numbers import Q, total
from tutor.files.cells import cell_number
from tutor.files.fields import Field
from tutor.files.matrix import TOTAL, Entry, Matrix, distinct_labels, read_matrix
from tutor.files.tables import Record
from tutor.topics.linear.problem import Sense
from tutor.topics.topic import TableReader
from tutor.topics.transport.grid import Grid, numbered
from tutor.topics.transport.messages import reading as say
from tutor.topics.transport.problem import TransportProblem

SUPPLY = re.compile(
    r"(?i)suppl|capacit|availab|stock|angebot|vorr[aä]t|aufkommen|kapazit|bestand|^a_?i?$"
)
DEMAND = re.compile(r"(?i)demand|require|need|bedarf|nachfrage|^b_?j?$")
_SHORTAGE = re.compile(r"(?i)shortage|penalt|fehlmenge|straf")
_LEAST = re.compile(r"(?i)\b(minim|least|lost|entgangen)")
_PROFIT = re.compile(r"(?i)\b(maxim|profit|gewinn|erlös|deckungsbeitr)")


def sense_of(keys: Mapping[str, Field]) -> Sense:
    return keys["sense"].sense() if "sense" in keys else "min"


def labels_of(keys: Mapping[str, Field], key: str, stem: str, count: int) -> tuple[str, ...]:
    return keys[key].names(count) if key in keys else numbered(stem, count)


def read(root: Field) -> TransportProblem:
    optional = ("kind", "sources", "destinations", "sense", "shortage_costs")
    keys = root.table(("supply", "demand", "costs"), optional)
    supply, demand = ([x.non_negative() for x in keys[k].items()] for k in ("supply", "demand"))
    m, n = len(supply), len(demand)
    problem = TransportProblem(
        Grid(labels_of(keys, "sources", "A", m), labels_of(keys, "destinations", "B", n)),
        supply,
        demand,
        [[cell.number_or_forbidden() for cell in row] for row in keys["costs"].matrix(m, n)],
        sense_of(keys),
    )
    shortage = keys.get("shortage_costs")
    return _with_shortage(problem, shortage.items(n)) if shortage else problem


def _with_shortage(problem: TransportProblem, cells: Sequence[Field | Entry]) -> TransportProblem:
    unused = [Notice(say.NO_SHORTAGE(), cells[0].place)] * (problem.surplus >= 0)
    costs = [cell.number_or_forbidden() for cell in cells]
    return replace(problem, shortage_costs=costs, warnings=[*problem.warnings, *unused])


def grid_of(matrix: Matrix, file: str) -> Grid:
    place = Place(file)
    return Grid(
        distinct_labels(matrix.rows, "A", place), distinct_labels(matrix.columns, "B", place)
    )


def table_sense(matrix: Matrix, file: str) -> tuple[Sense, list[Notice]]:
    """A table has no `sense`, but its title may tell. That guess is announced."""
    if (found := _PROFIT.search(matrix.heading)) and not _LEAST.search(matrix.heading):
        word = re.split(r"\W", matrix.heading[found.start() :])[0]
        return "max", [*matrix.warnings, Notice(say.TITLE_SAYS_MAX(word=word), Place(file))]
    return "min", list(matrix.warnings)


def _margin(labels: Sequence[str], pattern: re.Pattern[str]) -> int | None:
    """The line that is so labelled, at best the last. A lone a or b may just be a name."""
    last = len(labels) - 1
    for k in (last, *range(last)):
        if pattern.search(labels[k]) and (
            len(labels[k]) > 2 or (k == last and labels[k].islower())
        ):
            return k
    return None


def _without_shortage(matrix: Matrix) -> tuple[Matrix, Sequence[Entry]]:
    found = [k for k, label in enumerate(matrix.rows) if _SHORTAGE.search(label)]
    if not found or len(matrix.rows) < 3:
        return matrix, ()
    kept = [k for k in range(len(matrix.rows)) if k != found[-1]]
    rest = replace(
        matrix, cells=[matrix.cells[k] for k in kept], rows=[matrix.rows[k] for k in kept]
    )
    return rest, matrix.cells[found[-1]]


def _claim(records: Sequence[Record], file: str) -> int:
    try:
        matrix, _ = _without_shortage(read_matrix(records, file))
    except InputError:
        return 0
    margins = (_margin(matrix.columns, SUPPLY), _margin(matrix.rows, DEMAND))
    labels = (matrix.columns[-1], matrix.rows[-1])
    if None not in margins or (margins != (None, None) and max(map(len, labels)) > 1):
        return 3
    if _margin(matrix.columns, DEMAND) and _margin(matrix.rows, SUPPLY):
        return 3
    return int("transport" in matrix.heading.lower() or _has_margins(matrix))


def _has_margins(matrix: Matrix) -> bool:
    """Without labels, only the corner tells: it is empty, or holds the sum of both margins."""
    *rows, last = matrix.cells
    margins = [[cell_number(e.value) for e in line] for line in ([r[-1] for r in rows], last[:-1])]
    if min(map(len, margins)) < 2 or any(None in margin for margin in margins):
        return False
    sums = {total(cast(list[Q], margin)) for margin in margins}
    if last[-1].value:
        return sums == {cell_number(last[-1].value)}
    return bool(rows[0][0].value)  # a table of distances may leave its diagonal empty


def _turned(matrix: Matrix) -> Matrix:
    cells = [list(column) for column in zip(*matrix.cells, strict=True)]
    return replace(matrix, cells=cells, rows=matrix.columns, columns=matrix.rows)


def _read_table(records: Sequence[Record], file: str) -> TransportProblem:
    matrix = read_matrix(records, file)
    if _margin(matrix.columns, DEMAND) and _margin(matrix.rows, SUPPLY):
        matrix = _turned(matrix)
    matrix, shortage = _without_shortage(matrix)
    if min(len(matrix.rows), len(matrix.columns)) < 2:
        raise InputError(say.NO_MARGINS(), Place(file))
    sense, warnings = table_sense(matrix, file)
    side, foot = _margins(matrix, warnings, file)
    rows = [i for i in range(len(matrix.rows)) if i != foot]
    columns = [j for j in range(len(matrix.columns)) if j != side]
    problem = TransportProblem(
        Grid(
            distinct_labels([matrix.rows[i] for i in rows], "A", Place(file)),
            distinct_labels([matrix.columns[j] for j in columns], "B", Place(file)),
        ),
        [matrix.cells[i][side].non_negative() for i in rows],
        [matrix.cells[foot][j].non_negative() for j in columns],
        [[matrix.cells[i][j].number_or_forbidden() for j in columns] for i in rows],
        sense,
        warnings=warnings,
    )
    corner = matrix.cells[foot][side]
    if cell_number(corner.value) not in (None, total(problem.supply), total(problem.demand)):
        warnings.append(Notice(say.ODD_CORNER(found=corner.value), corner.place))
    return _with_shortage(problem, [shortage[j] for j in columns]) if shortage else problem


def _margins(matrix: Matrix, warnings: list[Notice], file: str) -> tuple[int, int]:
    """The column of supplies and the row of demands."""
    side, foot = _margin(matrix.columns, SUPPLY), _margin(matrix.rows, DEMAND)
    last = matrix.cells[-1][-1]
    if (side is None) != (foot is None) and last.value and not _has_margins(matrix):
        label = matrix.rows[-1] if foot is None else matrix.columns[-1]
        if label and not TOTAL.match(label):
            missing = say.NO_DEMAND_ROW if foot is None else say.NO_SUPPLY_COLUMN
            raise InputError(missing(), last.place)
    if side is None and foot is None:
        warnings.append(Notice(say.MARGINS_ASSUMED(), Place(file)))
    return (
        len(matrix.columns) - 1 if side is None else side,
        len(matrix.rows) - 1 if foot is None else foot,
    )


TABLE = TableReader(_claim, _read_table)
