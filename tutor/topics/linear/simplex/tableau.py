"""The simplex tableau. It is immutable: a pivot makes a new one."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.core.domains import cross_difference
from tutor.core.numbers import ONE, ZERO, Q, scaled
from tutor.core.steps import Data
from tutor.topics.linear.form import Column, Form
from tutor.topics.linear.simplex.dense import dense_rows, pivoted
from tutor.topics.linear.simplex.row import Row


class Columns:
    """The columns in order, by name. The tableaus of one phase share them."""

    def __init__(self, columns: Iterable[Column]) -> None:
        self._columns = {column.name: column for column in columns}
        self.names = tuple(self._columns)
        self.index = {name: j for j, name in enumerate(self.names)}
        self.artificials = frozenset(c.name for c in self if c.role == "artificial")

    def __getitem__(self, name: str) -> Column:
        return self._columns[name]

    def __iter__(self) -> Iterator[Column]:
        return iter(self._columns.values())

    def in_order(self, names: Iterable[str]) -> list[str]:
        return sorted(names, key=self.index.__getitem__)


@dataclass(frozen=True)
class Tableau:
    """`auxiliary` is phase 1's row, or the multiples of M in the z row.

    `nonbasic` is in the order of a condensed tableau, where a pivot exchanges two labels.
    """

    columns: Columns
    basis: tuple[str, ...]
    nonbasic: tuple[str, ...]
    rows: tuple[Row, ...]
    z: Row
    auxiliary: Row | None = None

    @classmethod
    def first(cls, form: Form) -> "Tableau":
        columns = Columns(form.columns)
        basis = tuple(row.basic for row in form.rows)
        tableau = cls(
            columns,
            basis,
            tuple(columns.in_order(columns.index.keys() - set(basis))),
            tuple(Row.of(row.terms, row.rhs) for row in form.rows),
            Row.of(scaled(form.objective.terms, -ONE), form.objective.constant),
        )
        if not form.artificials:
            return tableau
        total = Row.of(dict.fromkeys(form.artificials, ONE), ZERO)
        return replace(tableau, auxiliary=tableau.reduced(total))

    @cached_property
    def row_of(self) -> Mapping[str, Row]:
        return dict(zip(self.basis, self.rows, strict=True))

    def pivot(self, enter: str, leave: str) -> "Tableau":
        r = self.basis.index(leave)
        objectives = [self.z] if self.auxiliary is None else [self.z, self.auxiliary]
        rows, count = [*self.rows, *objectives], len(self.rows)
        if dense := dense_rows(rows, self.basis, self.nonbasic):
            rows = pivoted(dense, r, enter)
        else:
            pivot_row = rows[r].divided_by_entry(enter)
            rows = [row.eliminated(enter, pivot_row) for row in rows[:r] + rows[r + 1 :]]
            rows.insert(r, pivot_row)
        return Tableau(
            self.columns,
            _exchanged(self.basis, leave, enter),
            _exchanged(self.nonbasic, enter, leave),
            tuple(rows[:count]),
            *rows[count:],
        )

    def values(self) -> dict[str, Q]:
        """The basic solution. What is not listed is zero."""
        return {name: row.rhs for name, row in self.row_of.items()}

    def edge(self, column: str) -> dict[str, Q]:
        """How each variable changes when the non-basic `column` grows by 1."""
        rates = {name: -row[column] for name, row in self.row_of.items() if column in row}
        return {**rates, column: ONE}

    def ratios(self, column: str) -> dict[str, Q]:
        """The ratio test: by basic variable, for the positive entries of `column`."""
        pairs = zip(self.basis, self.rows, strict=True)
        return {name: ratio for name, row in pairs if (ratio := row.ratio(column)) is not None}

    def smallest_ratio(self, column: str) -> list[str]:
        """The basic variables that have it. Products compare the ratios without reducing any."""
        names: list[str] = []
        top, bottom = 1, 0
        for name, row in zip(self.basis, self.rows, strict=True):
            if (a := row.size(column)) > 0:
                excess = cross_difference(row.rhs_size, bottom, top, a)
                if excess < 0:
                    names, top, bottom = [name], row.rhs_size, a
                elif excess == 0:
                    names.append(name)
        return self.columns.in_order(names)

    def dual_ratios(self, leave: str) -> dict[str, Q]:
        """The dual ratio test: by column, for the negative entries of the row."""
        row = self.row_of[leave]
        return {name: -self.z[name] / row[name] for name in row.negatives()}

    @property
    def primal_feasible(self) -> bool:
        return not any(row.rhs_is_negative for row in self.rows)

    @property
    def dual_feasible(self) -> bool:
        return not self.z.negatives()

    def reduced(self, row: Row) -> Row:
        """The row with the basic variables substituted away."""
        for name in [name for name in row if name in self.row_of]:
            row = row.eliminated(name, self.row_of[name])
        return row

    def with_row(self, entries: Mapping[str, Q], rhs: Q, slack: Column) -> "Tableau":
        """Append Σ entries + slack = rhs, with the slack basic."""
        row = self.reduced(Row.of({**entries, slack.name: ONE}, rhs))
        return replace(
            self,
            columns=Columns([*self.columns, slack]),
            basis=(*self.basis, slack.name),
            rows=(*self.rows, row),
        )

    def without(self, names: Collection[str]) -> "Tableau":
        """Drop columns, and the rows of those that are basic."""
        gone = frozenset(names)
        loose = gone.difference(self.basis)
        kept = {x: row for x, row in self.row_of.items() if x not in gone}
        return Tableau(
            Columns(column for column in self.columns if column.name not in gone),
            tuple(kept),
            tuple(name for name in self.nonbasic if name not in gone),
            tuple(row.without(loose) if loose else row for row in kept.values()),
            self.z.without(gone),
        )

    def listed(self, row: Row) -> list[Q]:
        return [*(row[name] for name in self.columns.names), row.rhs]

    def data(self) -> Data:
        return {
            "columns": self.columns.names,
            "basis": self.basis,
            "rows": [self.listed(row) for row in self.rows],
            "objective_row": self.listed(self.z),
            "auxiliary_row": None if self.auxiliary is None else self.listed(self.auxiliary),
        }


def _exchanged(names: tuple[str, ...], old: str, new: str) -> tuple[str, ...]:
    index = names.index(old)
    return (*names[:index], new, *names[index + 1 :])
