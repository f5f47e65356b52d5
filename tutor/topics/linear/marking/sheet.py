"""A written tableau in the problem's own names and signs, and the way back."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import product

from tutor.core.amounts import Amount
from tutor.core.errors import InputError
from tutor.core.numbers import ZERO, Q
from tutor.document.amounts import amount_math
from tutor.document.blocks import Cell, Marked, Table
from tutor.document.maths import name
from tutor.document.text import Text
from tutor.topics.linear.marking.heads import folded
from tutor.topics.linear.marking.matching import unit_column
from tutor.topics.linear.marking.reading import Entry, Written, WrittenRow
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.tableau import Tableau


@dataclass(frozen=True)
class Signs:
    """An objective row as written: the factor of its entries, and of its value less `offset`."""

    entries: int = 1
    value: int = 1
    offset: Q = ZERO

    def inward(self, column: str | None, amount: Amount) -> Amount:
        if column is not None:
            return amount * Q(self.entries)
        return amount * Q(self.value) - Amount(-self.offset)

    def outward(self, column: str | None, amount: Amount) -> Amount:
        if column is not None:
            return amount * Q(self.entries)
        return (amount - Amount(self.offset)) * Q(self.value)


def conventions(minimum: bool, constant: Q = ZERO) -> Iterator[Signs]:
    """z_j − c_j or c_j − z_j. The corner holds either the row's own value or the user's."""
    pairs = [(1, 1), (-1, -1), (-1, 1), *([(1, -1)] if minimum else [])]
    for offset, (entries, value) in product(dict.fromkeys((ZERO, constant)), pairs):
        yield Signs(entries, value, offset)


@dataclass(frozen=True)
class Sheet:
    written: Written
    names: Mapping[str, str]  # from folded label to column

    def column(self, label: str) -> str:
        """A label that the first tableau did not have stands for itself."""
        return self.names.get(folded(label), f" {folded(label)}")

    @cached_property
    def rows(self) -> dict[str, WrittenRow]:
        """By basic variable."""
        rows = {}
        headings = {folded(x) for x in self.written.columns}
        for row in self.written.rows:
            label = row.label
            if folded(label) not in self.names and folded(label) not in headings and not row.named:
                label = unit_column(row, self.written) or ""
            if not label or self.column(label) in rows:
                raise InputError(
                    say.LABEL_TWICE(label=label) if label else say.NO_LABEL(), row.place
                )
            rows[self.column(label)] = row
        return rows

    @cached_property
    def labels(self) -> dict[str, str]:
        """The student's name for each column."""
        by_rows = {basic: row.label for basic, row in self.rows.items() if row.label}
        return by_rows | {self.column(x): x for x in self.written.columns}

    def entries(
        self, row: WrittenRow, signs: Signs, columns: Collection[str]
    ) -> dict[str | None, Entry]:
        cells = {(None if x is None else self.column(x)): entry for x, entry in row.cells.items()}
        if self.written.sparse:
            cells = dict.fromkeys(columns, Entry("0", Amount(ZERO))) | cells
        in_order = [*(self.column(x) for x in self.written.columns), *cells]
        ordered = sorted(cells, key=lambda x: (x is None, in_order.index(x)))
        return {x: Entry(cells[x].text, signs.inward(x, cells[x].amount)) for x in ordered}

    def heading(self, column: str | None) -> str:
        return self.written.rhs_label if column is None else self.labels.get(column, column.strip())

    def table(self, wrong: Collection[tuple[int, str | None]]) -> Table:
        """As it was written. `wrong` holds the row's id and the column of each cell to mark."""
        written = self.written
        places = [*written.columns, None]

        def cell(row: WrittenRow, x: str | None) -> Cell:
            entry = row.cells.get(x)
            text: Text = "" if entry is None else entry.text.replace("-", "−")
            if entry is not None and ("M" in entry.text or "/" in entry.text):
                text = amount_math(entry.amount)
            return Marked(text, "wrong") if (id(row), x and self.column(x)) in wrong else text

        head: list[Cell] = ["", *map(name, written.columns), name(written.rhs_label)]
        body: list[list[Cell]] = [
            [name(r.label), *(cell(r, x) for x in places)]
            for r in (*written.rows, *written.objectives)
        ]
        return Table([head, *body], (1, 1 + len(written.rows)), (1, len(places)))


def has_m(written: Written) -> bool:
    return any(entry.amount.m for row in written.objectives for entry in row.cells.values())


def misfit(first: Written, names: Mapping[str, str], tableau: Tableau) -> int:
    """How far the first tableau is from this one: 0 if their rows agree."""
    rows = tableau.row_of
    sheet = Sheet(first, names)
    apart = 3 * len(rows.keys() ^ sheet.rows.keys()) + 3 * sum(
        sheet.column(x)[0] == " " for x in first.columns
    )
    for basic in rows.keys() & sheet.rows.keys():
        for x, entry in sheet.entries(sheet.rows[basic], Signs(), ()).items():
            if entry.amount.number != (rows[basic].rhs if x is None else rows[basic][x]):
                apart += 1
    return apart
