"""The marking of a whole working: its tableaus, margins and ending, and what was not read."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.core.choice import Ending
from tutor.core.errors import Notice
from tutor.core.message import Phrase
from tutor.document.text import Text
from tutor.framework.marking import Cause, MarkedTableau, Marking, Mistake
from tutor.topics.linear.marking import claims, margins, moves
from tutor.topics.linear.marking.feedback import Feedback
from tutor.topics.linear.marking.grids import Grid
from tutor.topics.linear.marking.layouts import layout_of
from tutor.topics.linear.marking.lines import Line
from tutor.topics.linear.marking.marker import Marker, Verdict
from tutor.topics.linear.marking.side_tables import SideTables
from tutor.topics.linear.marking.written import Written
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.tableau import Tableau

WRONG_ENDING = Cause(
    "ending", Phrase("the last tableau was misread", "das letzte Tableau wurde falsch gedeutet")
)


@dataclass(frozen=True)
class Report:
    """`unexplained` are the tableaus with a column before the body that has no meaning."""

    marker: Marker
    lines: Sequence[Line]
    unexplained: Sequence[Written]

    def marking(self, method: str) -> Marking:
        marker, opening = self.marker, self.marker.work.opening
        marked = [self._marked(verdict) for verdict in marker.verdicts]
        tables = list(self._unread_tables())
        omitted: list[Text] = [say.BEGINS_LATE()] if opening.late else []
        omitted += [say.TABLES_PASSED_OVER(count=len(tables))] if tables else []
        sentences = tuple(part for sentence in omitted for part in (" ", sentence))[1:]
        marking = Marking.of(opening.form.problem.kind, method, marked, self._remaining, sentences)
        notices = [*tables, *self._unread_parts()]
        notices.sort(key=lambda notice: notice.place.line if notice.place else 0)
        return replace(
            marking,
            unread_lines=notices,
            passed_over=bool(tables),
            path_tableaus=len(marked) + self._to_come(),
        )

    @cached_property
    def _feedback(self) -> Feedback:
        marker = self.marker
        return Feedback(layout_of(marker, [marker.convention]).layout, marker.work.labels)

    @cached_property
    def _ratios(self) -> list[margins.Found] | None:
        return margins.wrong_ratios([v.comparison for v in self.marker.verdicts if v.comparison])

    def _marked(self, verdict: Verdict) -> MarkedTableau:
        number, result = verdict.number, verdict.comparison
        mistakes = [
            replace(f, tableau=number)
            if isinstance(f, Mistake)
            else self._feedback.offence(number, f)
            for f in verdict.faults
        ]
        wrong = set()
        if result:
            spoiled = {mistake.row for mistake in result.mistakes}
            ratios = [
                f for f in self._ratios or () if f[0].tableau == number and f[0].row not in spoiled
            ]
            beside = [*margins.wrong_margins(result), *ratios]
            mistakes += [*result.mistakes, *(mistake for mistake, _ in beside)]
            wrong = {*result.wrong, *(token for _, token in beside)}
        if verdict is self.marker.verdicts[-1] and not self.marker.lost:
            mistakes += self._wrong_claims(verdict)
        remark = verdict.remark
        if verdict is self._first_negated_corner:
            remark = (remark, " ", say.NEGATED_CORNER())
        return MarkedTableau(number, verdict.written.table(wrong), mistakes, remark)

    @cached_property
    def _first_negated_corner(self) -> Verdict | None:
        """No preset has −z beside a maximum's z_j − c_j. A `[layout]` may, so it is no mistake."""
        marker, signs = self.marker, self.marker.convention.z
        problem = marker.work.opening.form.problem
        if problem.sense == "min" or (signs.entries, signs.value) != (1, -1):
            return None
        for verdict in marker.verdicts:
            roles = verdict.comparison.roles if verdict.comparison else {}
            if any(row.number(None) and role[:2] == ("row", "z") for row, role in roles.items()):
                return verdict
        return None

    @cached_property
    def _remaining(self) -> Text | None:
        """Why the last tableau is not the end, if it is not."""
        marker, trails = self.marker, self.marker.trails
        if marker.lost:
            return say.LOST()
        if marker.branches:
            return say.BRANCHES()
        for position, end in zip(trails.positions, trails.endings(), strict=True):
            if end is Ending.OPTIMAL and not self._shows_objective:
                return say.PHASE_TWO_MISSING()
            if end:
                cuts = marker.cuts if end is Ending.OPTIMAL else None
                return cuts.remaining(position) if cuts else None
        return self._feedback.unfinished(trails.positions[0], not self._shows_objective)

    @cached_property
    def _shows_objective(self) -> bool:
        result = self.marker.verdicts[-1].comparison
        return result is None or result.shows("z") or result.shows("with-m")

    def _to_come(self) -> int:
        """The tableaus that the pivot rule still takes from the true one."""
        marker = self.marker
        if not self._remaining:
            return 0
        position = marker.trails.positions[-1]
        count, end = moves.to_the_end(position)
        if marker.trails.own.auxiliary is not None and not (
            marker.phase_two or marker.trails.big_m
        ):
            count += 1 if end.feasible else 0  # phase 2 opens with a tableau of its own
        if marker.cuts and moves.ending(end) is Ending.OPTIMAL:
            count += marker.cuts.further_tableaus(end)
        return max(count, 1)

    def _lines_below(self, verdict: Verdict) -> Sequence[Line]:
        """Up to the next table of a tableau's size, which may open another exercise."""
        work, order = self.marker.work, {line: k for k, line in enumerate(self.lines)}
        start = order[verdict.written.draft.grid.rows[-1].line] + 1
        later = [written.draft.grid for written in work.tableaus[verdict.number :]]
        later += [grid for grid in self._passed_over if len(grid.rows[0].run) > 3]
        ends = (order[grid.rows[0].line] for grid in later)
        return self.lines[start : min((end for end in ends if end >= start), default=None)]

    def _wrong_claims(self, verdict: Verdict) -> Iterator[Mistake]:
        marker, trails = self.marker, self.marker.trails
        if (
            marker.branches
            or marker.relaxation_unbounded
            or len(marker.work.tableaus) > verdict.number
        ):
            return
        lines, endings = self._lines_below(verdict), trails.endings()
        if Ending.OPTIMAL in endings and not self._remaining:
            optima: Sequence[Tableau] = trails.tableaus
            yield from claims.wrong_answers(verdict.number, lines, marker.work, trails.form, optima)
        claimed, true = claims.claimed_endings(lines), trails.ending()
        if any(ending in endings for ending in claimed):
            return
        if true is None:
            yield from self._premature_claims(verdict.number, claimed)
        if self._remaining or true is None:
            return
        if marker.cuts and true is Ending.UNBOUNDED:
            return  # an unbounded relaxation may have no integer point
        position = trails.positions[endings.index(true)]
        for ending in list(claimed)[:1]:
            why = (say.WRONG_ENDING[ending](), " ", self._feedback.ending(true, position))
            yield Mistake(
                verdict.number, None, "answer", ending.value, true.value, WRONG_ENDING, why
            )

    def _premature_claims(self, number: int, claimed: Collection[Ending]) -> Iterator[Mistake]:
        """Unfinished work says that there is no optimum, though further pivots reach one."""
        marker = self.marker
        denials = [ending for ending in claimed if ending is not Ending.OPTIMAL]
        if not denials or marker.cuts:
            return
        ends = [moves.to_the_end(position)[1] for position in marker.trails.positions]
        if all(moves.ending(end) is Ending.OPTIMAL and end.feasible for end in ends):
            found, why = denials[0].value, say.WRONG_ENDING[denials[0]]()
            yield Mistake(number, None, "answer", found, Ending.OPTIMAL.value, WRONG_ENDING, why)

    @cached_property
    def _passed_over(self) -> list[Grid]:
        side = SideTables(self.marker.work, self.marker.verdicts)
        return [grid for k, grid in self.marker.work.passed_over if not side.is_right(grid, k)]

    def _unread_tables(self) -> Iterator[Notice]:
        marker = self.marker
        for grid in self._passed_over:
            if len(grid.rows) > 1:
                yield Notice(say.TABLE_NOT_READ(), grid.place)
        if not marker.lost:
            why = say.A_BRANCH() if marker.branches else say.AFTER_THE_END()
            yield from (Notice(why, w.place) for w in marker.work.tableaus[len(marker.verdicts) :])

    def _unread_parts(self) -> Iterator[Notice]:
        """They leave the verdict as it is."""
        for grid in self._passed_over:
            if len(grid.rows) == 1 and len(grid.rows[0].numbers) > 2:
                yield Notice(say.ROW_NOT_READ(), grid.place)
        results = [verdict.comparison for verdict in self.marker.verdicts if verdict.comparison]
        for result in results:
            read = {row.draft for row in result.roles}
            for row in result.written.draft.others:
                if row not in read and len(row.source.numbers) > 1:
                    yield Notice(say.ROW_NOT_READ(), row.source.line.place)
        tableaus = [result.written for result in results]
        if self.unexplained:
            yield Notice(say.MARGIN_NOT_READ(), self.unexplained[0].place)
        if self._ratios is None:
            yield Notice(say.NO_RATIOS(), next(filter(margins.has_ratios, tableaus)).place)
        if noted := next(filter(margins.has_operations, tableaus), None):
            yield Notice(say.OPERATIONS_NOT_READ(), noted.place)
