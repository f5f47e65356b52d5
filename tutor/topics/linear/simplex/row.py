"""A row of a tableau: whole numerators over one denominator, with the zeros left out.

Whole numbers multiply several times faster than fractions, which take a gcd for every entry, and
a row with a zero in the pivot column is not touched at all. `dense.py` has a second form for large
tableaus with few zeros, and nothing outside these two files knows either.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import filterfalse, repeat

from tutor.core.domains import exact_quotient, gcd, lcm
from tutor.core.numbers import ZERO, Q


class Row:
    """Immutable. Entries are looked up by the name of their column."""

    __slots__ = ("_denominator", "_numerators", "_rhs")

    def __init__(self, numerators: dict[str, int], rhs: int, denominator: int) -> None:
        common = gcd(denominator, rhs, *numerators.values())
        if denominator < 0:
            common = -common
        if common != 1:
            reduced = map(exact_quotient, numerators.values(), repeat(common))
            numerators = dict(zip(numerators, reduced, strict=True))
        self._numerators = numerators
        self._rhs = rhs // common
        self._denominator = denominator // common

    @classmethod
    def of(cls, entries: Mapping[str, Q], rhs: Q) -> "Row":
        d = lcm(rhs.denominator, *(a.denominator for a in entries.values()))
        numerators = {x: a.numerator * (d // a.denominator) for x, a in entries.items() if a}
        return cls(numerators, rhs.numerator * (d // rhs.denominator), d)

    def __getitem__(self, column: str) -> Q:
        numerator = self._numerators.get(column)
        return ZERO if numerator is None else Q(numerator, self._denominator)

    def __contains__(self, column: str) -> bool:
        """Whether the entry is not zero."""
        return column in self._numerators

    def __iter__(self) -> Iterator[str]:
        """The columns whose entry is not zero, in no particular order."""
        return iter(self._numerators)

    def __len__(self) -> int:
        return len(self._numerators)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Row) and (self.rhs, self.entries()) == (other.rhs, other.entries())

    def __repr__(self) -> str:
        return f"Row.of({self.entries()}, {self.rhs})"

    @property
    def rhs(self) -> Q:
        return Q(self._rhs, self._denominator)

    @property
    def rhs_is_negative(self) -> bool:
        return self.rhs_size < 0

    @property
    def denominator(self) -> int:
        return self._denominator

    def numerators(self, columns: Iterable[str]) -> list[int]:
        """Over `denominator`: those of the columns, and then that of the right-hand side."""
        return [*(self._numerators.get(column, 0) for column in columns), self._rhs]

    def entries(self) -> dict[str, Q]:
        return {column: Q(a, self._denominator) for column, a in self._numerators.items()}

    def size(self, column: str) -> int:
        """A cheap stand-in for the entry: it has its sign, and its order within this row."""
        return self._numerators.get(column, 0)

    def largest_denominator(self, enough: int = 0) -> int:
        """Of the entries in lowest terms. Where all are at most `enough`, any such bound."""
        d = self._denominator
        return (
            d
            if d <= enough
            else max(d // gcd(a, d) for a in (self._rhs, *self._numerators.values()))
        )

    def negatives(self) -> list[str]:
        return [column for column, a in self._numerators.items() if a < 0]

    @property
    def rhs_size(self) -> int:
        """To the right-hand side what `size` is to an entry."""
        return self._rhs

    def ratio(self, column: str) -> Q | None:
        """The right-hand side over the entry, if that is positive."""
        a = self.size(column)
        return Q(self.rhs_size, a) if a > 0 else None

    def divided_by_entry(self, column: str) -> "Row":
        return Row(self._numerators, self._rhs, self._numerators[column])

    def eliminated(self, column: str, pivot_row: "Row") -> "Row":
        """This row minus the multiple of `pivot_row` (which has 1 there) that clears `column`."""
        entry = self._numerators.get(column)
        if entry is None:
            return self
        shared = gcd(entry, pivot_row._denominator)
        f, p = entry // shared, pivot_row._denominator // shared
        mine, theirs = self._numerators, pivot_row._numerators
        old = mine.get
        result = {x: a for x, b in theirs.items() if (a := old(x, 0) * p - f * b)}
        for x in filterfalse(theirs.__contains__, mine):
            result[x] = mine[x] * p
        return Row(result, self._rhs * p - f * pivot_row._rhs, self._denominator * p)

    def without(self, columns: Collection[str]) -> "Row":
        kept = {x: a for x, a in self._numerators.items() if x not in columns}
        return Row(kept, self._rhs, self._denominator)
