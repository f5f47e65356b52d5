"""The tableaus that a student may be going on from."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.core.choice import Ending
from tutor.core.numbers import fractional_part
from tutor.topics.linear.bounded.bounds import complemented
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking import moves
from tutor.topics.linear.marking.written import Written
from tutor.topics.linear.simplex.position import Phase, Pivot, PivotRule, Position
from tutor.topics.linear.simplex.tableau import Tableau


@dataclass(frozen=True)
class Trails:
    """The student's own numbers come first. Then those numbers without the latest slips, in case
    a slip was only one of copying; and last the true tableau for their basis.

    Without a `rule`, any legal pivot is right. `start` is the lexicographic rule's basis.
    """

    form: Form
    tableaus: Sequence[Tableau]
    rule: PivotRule | None
    start: tuple[str, ...]
    big_m: bool

    @property
    def own(self) -> Tableau:
        return self.tableaus[0]

    def _position(self, tableau: Tableau) -> Position:
        with_artificials = Phase.BIG_M if self.big_m else Phase.ONE
        phase = Phase.PRIMAL if tableau.auxiliary is None else with_artificials
        return Position(self.form, tableau, phase, self.rule or "dantzig", 1, self.start)

    @property
    def positions(self) -> list[Position]:
        return [moves.as_it_stands(self._position(tableau)) for tableau in self.tableaus]

    def endings(self) -> list[Ending | None]:
        return [_ending(position) for position in self.positions]

    def ending(self) -> Ending | None:
        return next(filter(None, self.endings()), None)

    def new_names(self, written: Written) -> list[str]:
        columns = self.own.columns
        known = {*columns.names, *(column.complement for column in columns)}
        return [x for x in dict.fromkeys([*written.columns, *written.basis]) if x not in known]

    def complements(self, written: Written) -> list[str]:
        """The variables x for which the written tableau has u − x′."""
        shown = {*written.columns, *written.basis}
        return [c.name for c in self.own.columns if c.complement in shown and c.name not in shown]

    def complemented(self, names: Sequence[str]) -> "Trails":
        trails = self
        for name in names:
            after = [complemented(trails._position(t), name) for t in trails.tableaus]
            trails = replace(trails, form=after[0].form, tableaus=[p.tableau for p in after])
        return trails

    def plan(self, basis: Sequence[str]) -> list[Pivot] | None:
        """The pivots that lead to this basis, if any do."""
        came = [x for x in basis if x not in self.own.row_of]
        gone = [x for x in self.own.basis if x not in basis]
        plans = (moves.exchanges(t, came, gone) for t in self.tableaus if len(came) == len(gone))
        return next((plan for plan in plans if plan is not None), None)

    def pivoted(self, pivots: Sequence[Pivot]) -> "Trails":
        after = (moves.pivoted(tableau, pivots) for tableau in self.tableaus)
        return replace(self, tableaus=list(filter(None, after)))

    def with_row(self, row: moves.NewRow) -> "Trails":
        return replace(self, tableaus=list(filter(None, map(row.apply, self.tableaus))))

    def continued(self, own: Tableau, expected: Sequence[Tableau]) -> "Trails":
        kept = [own, expected[0], *expected[1:][-2:]]
        distinct = [t for k, t in enumerate(kept) if not any(_same(t, u) for u in kept[:k])]
        true = [kept[-1]] if not _same(distinct[-1], kept[-1]) else []
        return replace(self, tableaus=[*distinct, *true])

    def offence(self, pivot: Pivot) -> moves.Offence | None:
        """A pivot is right if it is right for any numbers that the student may have used."""
        ruled = self.rule is not None
        offences = [moves.offence(self._position(t), pivot, ruled) for t in self.tableaus]
        return offences[0] if all(offences) else None

    def without_dropped_rows(self, written: Written) -> "Trails":
        """Leave out what the student has left out by right: redundant rows and slack cuts."""
        own = self.own
        absent = [x for x in own.basis if x not in written.basis]
        surplus = len(own.basis) - len(written.basis)
        surplus += sum(x in written.basis for x in self.new_names(written))
        needless = [x for x in absent if own.columns[x].role == "cut" or self._is_redundant(x)]
        needless.sort(key=lambda x: x in written.columns)
        if not (dropped := needless[: max(surplus, 0)]):
            return self
        return replace(self, tableaus=[_without_rows(t, dropped) for t in self.tableaus])

    def _is_redundant(self, basic: str) -> bool:
        artificials = self.own.columns.artificials
        rows = (tableau.row_of[basic] for tableau in self.tableaus)
        return any(row.rhs == 0 and artificials.issuperset(row) for row in rows)

    def is_branch(self, written: Written, earlier: Sequence[Written]) -> bool:
        """Whether a new row says x ≤ ⌊v⌋ or x ≥ ⌈v⌉ of an earlier row."""
        for slack in (x for x in self.new_names(written) if x in written.rows):
            row = written.rows[slack]
            for tableau in earlier:
                columns = [x for x in tableau.columns if x not in tableau.rows]
                for source in tableau.rows.values():
                    part, entries = (
                        fractional_part(source.number(None)),
                        map(source.number, columns),
                    )
                    own = [row.number(x) for x in (None, *columns)]
                    down = [-part, *(-a for a in entries)]
                    up = [part - 1, *(-a for a in down[1:])]
                    if part and own in (down, up):
                        return True
        return False


def _ending(position: Position) -> Ending | None:
    """With a number for M, an optimum that keeps an artificial above zero is no solution."""
    end, tableau = moves.ending(position), position.tableau
    stuck = any(tableau.values().get(x) for x in tableau.columns.artificials)
    return Ending.INFEASIBLE if end and stuck else end


def _same(one: Tableau, other: Tableau) -> bool:
    return (one.rows, one.z, one.auxiliary) == (other.rows, other.z, other.auxiliary)


def _without_rows(tableau: Tableau, basics: Sequence[str]) -> Tableau:
    auxiliary = None if tableau.auxiliary is None else tableau.auxiliary.without(basics)
    return replace(tableau.without(basics), auxiliary=auxiliary)
