"""Tables that are no tableaus: the problem's data, a ratio test, a cut's source row, the answer.

One counts as read if each of its numbers is one that the work gives for that row's label.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from tutor.core.choice import Ending
from tutor.core.numbers import ONE, ZERO, Q, fractional_part, scaled
from tutor.topics.linear import certificate
from tutor.topics.linear.bounded.bounds import with_bound_rows
from tutor.topics.linear.marking.grids import Grid, GridRow
from tutor.topics.linear.marking.marker import Verdict
from tutor.topics.linear.marking.recognition import Work
from tutor.topics.linear.marking.tokens import folded
from tutor.topics.linear.simplex.position import Position

_MOST_OPTIMA = 3


@dataclass(frozen=True)
class SideTables:
    work: Work
    verdicts: Sequence[Verdict]

    def is_right(self, grid: Grid, before: int) -> bool:
        """`before` is the number of the tableau that it follows."""
        if grid.dictionary or before > len(self.verdicts):
            return False
        if before == 0:
            return all(abs(t.number) in self._data for row in grid.rows for t in row.run)
        source = list(self._of_source(grid.rows[0], before))
        for row in grid.rows:
            pool = [*self._of_variable(row, before), *self._of_answer(row)] or source
            if not all(any(t.says(v) or t.says(-v) for v in pool) for t in row.numbers):
                return False
        return True

    @cached_property
    def _data(self) -> set[Q]:
        form = self.work.opening.form
        problem = form.problem
        numbers = [ZERO, ONE, problem.constant, *problem.objective.values()]
        for constraint in problem.constraints:
            numbers += [*constraint.terms.values(), *(rhs for _, rhs in constraint.sides)]
        return {abs(number) for number in (*numbers, *(row.rhs for row in form.rows))}

    def _of_variable(self, row: GridRow, before: int) -> Iterator[Q]:
        """Its row's entries and ratios."""
        for word in row.label.split():
            basic = self.work.names.get(folded(word), "")
            if written := self.verdicts[before - 1].written.rows.get(basic):
                entries = [token.number for token in written.cells.values()]
                yield from (ONE, *entries, *(written.number(None) / a for a in entries if a))

    def _of_source(self, row: GridRow, before: int) -> Iterator[Q]:
        """The whole and the fractional parts of a row, and the weights of a mixed cut."""
        if not self.work.cuts or not any(self._of_variable(row, before)):
            return
        f = fractional_part(row.run[-1].number)
        for entry in (token.number for token in row.run):
            part = fractional_part(entry)
            yield from (
                ZERO,
                entry,
                part,
                entry - part,
                entry * f / (1 - f),
                f * (1 - part) / (1 - f),
            )

    def _of_answer(self, row: GridRow) -> list[Q]:
        return self._answers.get(folded(row.label), [])

    @cached_property
    def _answers(self) -> dict[str, list[Q]]:
        """By variable its value and reduced cost, and by constraint its sides, slack and price."""
        answers: dict[str, list[Q]] = {}
        problem = self.work.opening.form.problem
        for position in self._ends():
            point, prices = position.point(), self._prices(position)
            reduced = certificate.reduced_costs(problem, prices) if prices else {}
            for x, value in point.items():
                own = [value, reduced.get(x, ZERO), problem.objective.get(x, ZERO)]
                answers.setdefault(folded(x), []).extend(own)
            for c in problem.constraints:
                sides = [rhs for _, rhs in c.sides]
                own = [c.slack(point), prices.get(c.name, ZERO), *sides, sides[0] - c.slack(point)]
                answers.setdefault(folded(c.name), []).extend(own)
        return answers

    def _ends(self) -> list[Position]:
        trails = [verdict.trails for verdict in self.verdicts[-_MOST_OPTIMA:] if verdict.trails]
        return [t.positions[-1] for t in trails if t.endings()[-1] is Ending.OPTIMAL]

    def _prices(self, position: Position) -> dict[str, Q]:
        first = self.work.opening.form
        if self.work.cuts:
            return {}
        if first.bounds:
            position = with_bound_rows(position, first)
        position = certificate.without_artificials(position)
        form, tableau = position.form, position.tableau
        y = certificate.multipliers(form, tableau, tableau.z, form.objective.terms)
        if any(row.name not in y for row in form.rows):
            return {}
        return scaled(certificate.by_constraint(form, y), Q(form.problem.sign))
