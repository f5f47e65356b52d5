"""Finds the parts of a table of coefficients. The column of relations is the anchor."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.errors import InputError
from tutor.core.numbers import ZERO, Q, total
from tutor.files.accounting import Table
from tutor.files.cells import is_rounding_of
from tutor.files.records import Entry, Record
from tutor.files.workbook_details import addresses
from tutor.topics.linear.problem import Relation
from tutor.topics.linear.spreadsheet import messages as say

RELATIONS: dict[str, Relation] = {
    **dict.fromkeys(("<=", "=<", "<", "≤", "≦", "⩽"), "<="),
    **dict.fromkeys((">=", "=>", ">", "≥", "≧", "⩾"), ">="),
    **dict.fromkeys(("=", "==", "'="), "="),
}
_OBJECTIVE_LABEL = re.compile(r"(?i)(max|min)imi[sz]e\b.*|(max|min)\W+z\W*")
_LEFT_SIDE = re.compile(r"(?i)\b(lhs|used|usage|left|totals?|sum|summe|verbrauch\w*|linke)\b")


@dataclass(frozen=True)
class Layout:
    """`variables`, `left_side`, `relation` and `rhs` are columns.

    `values` is the row in which a solver puts the variables' values, and `left_side` the column
    that multiplies them out. `others` are the remaining rows with numbers under the variables.
    """

    rows: Sequence[Record]
    variables: Sequence[int]
    relation: int
    rhs: int
    left_side: int | None
    values: Record | None
    others: Sequence[Record]

    def under(self, record: Record) -> list[Entry]:
        return [Entry(record, column) for column in self.variables]

    def label(self, record: Record) -> list[Entry]:
        return [entry for entry in record.filled if entry.column < self.variables[0]]

    def gives(self, record: Record, entry: Entry) -> bool:
        """Whether the entry is the row's product with the solver's values."""
        return _is_product(record, self.values, self.variables, entry)


def constraint_rows(table: Table) -> list[Record]:
    """The lines with a relation, and with numbers before it."""
    return [
        record
        for record in table.records
        if (at := _relation_in(record))
        and any(e.is_number for e in record.filled if e.column < at)
        and not _is_objective_with_value(record)
    ]


def _is_objective_with_value(record: Record) -> bool:
    """Whether it is the objective, followed by `=` and its present value."""
    return "=" in record.cells and bool(_OBJECTIVE_LABEL.fullmatch(record.filled[0].value))


def _relation_in(record: Record) -> int | None:
    return next((k for k, cell in enumerate(record.cells) if cell in RELATIONS), None)


def find_layout(table: Table) -> Layout:
    rows = constraint_rows(table)
    if not rows:
        raise InputError(say.NO_RELATIONS(), table.place)
    relation = max(_relation_in(record) or 0 for record in rows)
    for record in rows:
        if _relation_in(record) != relation:
            Entry(record, relation).fail(say.RELATION_EXPECTED())
    after = [e.column for r in rows for e in r.filled if e.column > relation and e.is_number]
    rhs = min(after, default=relation - 1)
    taken = set(map(id, rows))
    rest = [record for record in table.records if id(record) not in taken]
    columns = _number_columns(rows, rest, min(relation, rhs))
    if not columns:
        raise InputError(say.NO_RELATIONS(), table.place)
    others = [r for r in rest if any(Entry(r, column).is_number for column in columns)]
    values, has_left_side = _solver_parts(table, rows, others, columns)
    left_side = columns.pop() if has_left_side else None
    others = [r for r in others if r is not values and any(Entry(r, k).is_number for k in columns)]
    return Layout(rows, columns, relation, rhs, left_side, values, others)


def _number_columns(rows: Sequence[Record], rest: Sequence[Record], end: int) -> list[int]:
    """Those between the labels and the relations. A row of several numbers may have a label too."""
    wide = [r for r in rest if sum(e.is_number for e in r.filled if e.column < end) > 1]
    first = 0
    for record in (*rows, *wide):
        start = next(entry.column for entry in record.filled if entry.is_number)
        first = max([first, *(e.column + 1 for e in record.filled if e.column < start)])
    return sorted({e.column for r in (*rows, *wide) for e in r.filled if first <= e.column < end})


def _solver_parts(
    table: Table, rows: Sequence[Record], others: Sequence[Record], columns: Sequence[int]
) -> tuple[Record | None, bool]:
    """The row of values, and whether the last column holds the left sides."""
    *before, last = columns
    sums = [Entry(record, last) for record in rows]
    named = {row for row, _ in addresses(table.names.get("solver_adj", ""))}
    named |= {row for entry in sums for row, _ in addresses(entry.formula)}
    by_formula = [record for record in table.records if record.place.line - 1 in named]
    values = next((r for r in by_formula if not any(r is row for row in rows)), None)
    if before and values and all(entry.formula for entry in sums):
        return values, True
    for record in others[:10] if before else ():
        fits = all(_is_product(entry.record, record, before, entry) for entry in sums)
        if fits and len(others) > 1 and not Entry(record, last).is_number:
            return record, True
    zeros = [r for r in others if not any(Entry(r, k).amount for k in columns)]
    heads = (Entry(r, last).value for r in table.records if r.place.line < rows[0].place.line)
    headed = any(map(_LEFT_SIDE.search, heads)) or all("SUMPRODUCT" in e.formula for e in sums)
    return values or (zeros[0] if zeros and len(others) > 1 else None), bool(before) and headed


def _is_product(row: Record, values: Record | None, columns: Sequence[int], entry: Entry) -> bool:
    def amount(record: Record | None, column: int) -> Q:
        return (record and Entry(record, column).amount) or ZERO

    product = total(amount(row, column) * amount(values, column) for column in columns)
    if entry.amount is None:
        return False
    close = abs(entry.amount - product) * 1000 <= abs(product)  # the values may be rounded too
    return close or is_rounding_of(entry.value, product)
