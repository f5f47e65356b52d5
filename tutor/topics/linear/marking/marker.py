"""Walks through a student's tableaus, going on each time from their own numbers."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tutor.core.choice import Ending
from tutor.core.errors import InputError
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO
from tutor.document.maths import name, names
from tutor.document.text import Text
from tutor.framework.marking import Cause, Mistake
from tutor.topics.linear.form import Affine
from tutor.topics.linear.marking import moves
from tutor.topics.linear.marking.cells import Rounding
from tutor.topics.linear.marking.comparing import Comparison, Expectation
from tutor.topics.linear.marking.matching import body_fit
from tutor.topics.linear.marking.moves import Cuts, NewRow
from tutor.topics.linear.marking.objectives import Convention, Goal, Habits, hinted_kind
from tutor.topics.linear.marking.recognition import Work
from tutor.topics.linear.marking.trails import Trails
from tutor.topics.linear.marking.written import Written
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.position import Pivot
from tutor.topics.linear.simplex.row import Row

TOO_EARLY = Cause("stopped-early", Phrase("stopped too early", "zu früh aufgehört"))
LABEL = Cause("label", Phrase("the row's label was not changed", "die Zeile wurde nicht umbenannt"))
_UNMARKED = 3  # what a tableau costs a convention under which it cannot be marked


class DeadEnd(Exception):
    """A mistake after which there are no numbers to go on from."""

    def __init__(self, fault: Mistake | moves.Offence) -> None:
        self.fault = fault


def _dead_end(found: str, expected: str, why: Text, cause: Cause | None = None) -> DeadEnd:
    return DeadEnd(Mistake(0, None, None, found, expected, cause, why))


@dataclass(frozen=True)
class Verdict:
    """On one tableau. `faults` are those of the step that led to it, and not of its numbers."""

    number: int
    written: Written
    comparison: Comparison | None
    faults: Sequence[Mistake | moves.Offence]
    remark: Text = ""
    trails: Trails | None = None  # from here on

    @property
    def cost(self) -> int:
        """A whole row of the wrong sign is one mistake, but tells against a convention."""
        if self.comparison is None:
            return _UNMARKED
        result = self.comparison
        unread = len(self.written.others) - len(result.roles)
        above = self.written.draft.grid.above
        odd = sum(
            (hinted_kind(row.label) or "row") != role.kind and role.kind != "ratios"
            for row, role in result.roles.items()
            if row.draft.source is not above
        )
        return len(self.faults) + len(result.mistakes) + len(result.wrong) + 3 * unread + odd


@dataclass
class Marker:
    """Marks the work under one convention of signs, a tableau at a time."""

    work: Work
    convention: Convention
    trails: Trails
    cuts: Cuts | None
    rounding: Rounding
    verdicts: list[Verdict] = field(default_factory=list)
    habits: Habits = field(default_factory=Habits)
    lost: bool = False
    branches: bool = False  # the tableaus that follow are those of branch and bound
    another_exercise: bool = False  # or they fit nothing, and follow the end
    relaxation_unbounded: bool = False
    phase_two: bool = False
    _seen: set[frozenset[str]] = field(default_factory=set)
    _before_complement: Trails | None = None  # where a basic x has just become u − x′

    @property
    def done(self) -> bool:
        stopped = self.lost or self.branches or self.another_exercise
        return stopped or len(self.verdicts) == len(self.work.tableaus)

    @property
    def cost(self) -> int:
        unmarked = len(self.work.tableaus) - len(self.verdicts) if self.done else 0
        return sum(verdict.cost for verdict in self.verdicts) + _UNMARKED * unmarked

    def advance(self) -> None:
        number, written = len(self.verdicts) + 1, self.work.tableaus[len(self.verdicts)]
        if number > 1 and self._is_another_exercise(written):
            self.another_exercise = True
            return
        earlier, trails = [verdict.written for verdict in self.verdicts], self.trails
        may_branch = self.cuts is not None and trails.is_branch(written, earlier)
        try:
            verdict = self._next(number, written)
        except DeadEnd as end:
            verdict = Verdict(number, written, None, [end.fault])
        if may_branch and verdict.cost:
            self.branches, self.trails = True, trails
        else:
            self.verdicts.append(verdict)
            self.lost = verdict.comparison is None

    def _label(self, column: str) -> str:
        return self.work.labels.get(column, column.strip())

    def _is_another_exercise(self, written: Written) -> bool:
        """After the end, a tableau that is mostly wrong is no wrong pivot."""
        trails = self.trails
        if trails.new_names(written) or trails.complements(written) or not trails.ending():
            return False
        after = trails.pivoted(trails.plan(written.basis) or ()).tableaus
        return all((fit := body_fit(written, tableau)).wrong > fit.right for tableau in after)

    def _next(self, number: int, written: Written) -> Verdict:
        new = self.trails.new_names(written)
        if new and (len(new) > 1 or not self.cuts or number == 1):
            label = written.heading(new[0])
            if number > 1 or new[0] in written.columns:
                raise InputError(say.UNKNOWN_NAME(name=label), written.place)
        self.trails = self.trails.without_dropped_rows(written)
        self._heed_dropped_objective(written)
        if new and number > 1:
            return self._with_cut(number, written, new[0])
        turned = self.trails.complements(written)
        before, trails = self.trails, self.trails.complemented(turned)
        pivots = self._pivots(written, trails)
        result = self._compare(number, written, trails, pivots)
        if not pivots and number > 1 and len(result.mistakes) > 1:
            result, pivots = self._relabelled(result, trails) or (result, pivots)
        faults = self._judge_bounded(number, before, turned, pivots, result)
        return self._accept(result, trails, faults, self._remark(number, pivots, turned))

    def _heed_dropped_objective(self, written: Written) -> None:
        """Where the relaxation is unbounded, only some integer point is sought."""
        zeros = any(all(t.amount == 0 for t in row.cells.values()) for row in written.others)
        if self.cuts and self.verdicts and zeros and self.trails.ending() is Ending.UNBOUNDED:
            self.relaxation_unbounded = self.phase_two = True
            tableaus = [replace(t, z=Row.of({}, ZERO)) for t in self.trails.tableaus]
            form = replace(self.trails.form, objective=Affine({}))
            self.trails = replace(self.trails, form=form, tableaus=tableaus)

    def _pivots(self, written: Written, trails: Trails, cut: str = "") -> list[Pivot]:
        basis, own = [x for x in written.basis if x != cut], trails.own
        if len(basis) != len(own.basis):
            found, expected = len(basis), len(own.basis)
            why = say.ROW_COUNT(found=found, expected=expected)
            raise _dead_end(f"{found} rows", f"{expected} rows", why)
        if (plan := trails.plan(basis)) is not None:
            return plan
        came = [x for x in basis if x not in own.row_of]
        gone = [x for x in own.basis if x not in basis]
        if len(came) == 1 and (offence := trails.offence(Pivot(came[0], gone[0]))):
            raise DeadEnd(offence)
        entering, leaving = ([self._label(x) for x in xs] for xs in (came, gone))
        raise _dead_end(", ".join(entering), ", ".join(leaving), say.NO_BASIS(x=names(entering)))

    def _goals(self, trails: Trails) -> list[Goal]:
        if trails.own.auxiliary is None or self.phase_two:
            return ["z"]
        return ["with-m", "z", "auxiliary"] if self.work.has_m else ["z", "auxiliary"]

    def _compare(
        self,
        number: int,
        written: Written,
        trails: Trails,
        pivots: Sequence[Pivot],
        cut: tuple[str, NewRow] | None = None,
    ) -> Comparison:
        after = trails.pivoted(pivots)
        if cut:
            after = after.with_row(cut[1])
        _require_complete(written, after, self.work)
        last = self.verdicts[-1].comparison if self.verdicts else None
        before = next(t for t in trails.tableaus if moves.pivoted(t, pivots))
        expected = Expectation(
            trails.form,
            after.tableaus,
            self._goals(after),
            before,
            pivots[0] if len(pivots) == 1 else None,
            (cut[0], cut[1].calculation) if cut else None,
            may_be_unpriced=not pivots or not (last and (last.shows("z") or last.shows("with-m"))),
        )
        return Comparison(
            number, written, expected, self.convention, self.habits, self.rounding
        ).run()

    def _with_cut(self, number: int, written: Written, slack: str) -> Verdict:
        """The cut may stand under the tableau that it comes from, or be pivoted on at once."""
        assert self.cuts
        basic = slack in written.rows
        pivots = self._pivots(written, self.trails, slack) if basic else []
        sources = self.trails.pivoted(pivots).positions
        tries = []
        for row in (row for source in sources for row in self.cuts.new_rows(source, slack)):
            if basic:
                result = self._compare(number, written, self.trails, pivots, (slack, row))
                tries.append((result, self.trails, pivots, row))
                continue
            trails = self.trails.with_row(row)
            if (dual := trails.plan(written.basis)) and len(dual) == 1:
                tries.append((self._compare(number, written, trails, dual), trails, dual, row))
        if not tries:
            raise _dead_end(self._label(slack), "no cut", say.NO_SOURCE(g=self._label(slack)))
        result, trails, pivots, row = min(tries, key=lambda t: (len(t[0].wrong), bool(t[3].fault)))
        if row.fault:
            raise _dead_end(self._label(slack), "a valid cut", row.fault)
        faults = self._judge(number, trails, pivots, result)
        start = result.tableau.basis if basic else trails.own.basis
        return self._accept(result, replace(trails, start=start), faults, row.remark)

    def _relabelled(
        self, plain: Comparison, trails: Trails
    ) -> tuple[Comparison, list[Pivot]] | None:
        """The numbers may be those of a pivot whose row has kept its old label."""
        written, own = plain.written, trails.own
        for unit, leave in zip(written.draft.unit_columns(), written.basis, strict=True):
            enter = None if unit is None else written.columns[unit]
            # In a condensed tableau, a column that looks like a unit column says nothing.
            if leave not in written.columns:
                continue
            if enter and enter in own.nonbasic and enter in own.row_of[leave]:
                pivots = [Pivot(enter, leave)]
                mended = written.with_basis([enter if x == leave else x for x in written.basis])
                result = self._compare(plain.number, mended, trails, pivots)
                if not result.mistakes:
                    return result, pivots
        return None

    def _wrong_labels(self, result: Comparison) -> list[Mistake]:
        mistakes = []
        for basic, row in result.written.rows.items():
            label = result.written.draft.label(row.draft, self.work.names)
            if label and self.work.names[label.name] != basic:
                right = self._label(basic)
                text = say.WRONG_LABEL(found=name(label.text), expected=name(right))
                mistakes.append(
                    Mistake(result.number, label.text, None, label.text, right, LABEL, text)
                )
        return mistakes

    def _accept(
        self,
        result: Comparison,
        trails: Trails,
        faults: Sequence[Mistake | moves.Offence],
        remark: Text,
    ) -> Verdict:
        own = result.own_tableau
        self.rounding = result.rounding
        self.habits.note(result.roles)
        self.trails = trails.continued(own, result.expected.tableaus)
        in_phase_one = result.shows("auxiliary") or result.shows("with-m")
        if own.auxiliary is not None and not in_phase_one and not self.phase_two:
            self._end_phase_one(result.number)
        basis = frozenset(own.basis)
        if self.trails.rule and basis in self._seen and basis != frozenset(trails.own.basis):
            self.trails = replace(self.trails, rule="bland")
        self._seen.add(basis)
        faults = [*faults, *self._wrong_labels(result)]
        return Verdict(result.number, result.written, result, faults, remark, self.trails)

    def _end_phase_one(self, number: int) -> None:
        """An artificial may stay in the basis at zero."""
        positions = self.trails.positions
        if not any(position.feasible for position in positions):
            own = self.trails.own
            if stuck := [self._label(x) for x in own.basis if x in own.columns.artificials]:
                if number == 1 and len(self.work.tableaus) > 1:
                    return  # the equations as they stand, before phase 1 is set up
                why = say.PHASE_ONE_NOT_OVER(y=names(stuck))
                raise _dead_end("phase 2", "phase 1", why, TOO_EARLY)
            if self.trails.form.auxiliary:
                return  # x₀ has yet to enter
        self.phase_two = True
        self.trails = replace(self.trails, start=self.trails.own.basis)

    def _judge_bounded(
        self,
        number: int,
        before: Trails,
        turned: Sequence[str],
        pivots: Sequence[Pivot],
        result: Comparison,
    ) -> list[Mistake | moves.Offence]:
        """A variable that reaches its upper bound is complemented, before the pivot or with it."""
        earlier, self._before_complement = self._before_complement, None
        if not turned and not earlier:
            return self._judge(number, before, pivots, result)
        origin = earlier or before
        if len(turned) == 1 and not pivots and not earlier:
            if turned[0] in before.own.row_of:
                self._before_complement = before
                return []
            pivots = [Pivot(turned[0], turned[0])] if before.own.primal_feasible else []
        elif len(pivots) == 1 and len(turned) + int(earlier is not None) == 1:
            enter, leave = pivots[0]
            original = next((c.name for c in origin.own.columns if c.complement == leave), None)
            pivots = [Pivot(enter, original)] if original and enter in origin.own.nonbasic else []
        else:
            pivots = []
        return self._judge(number, origin, pivots, result)

    def _judge(
        self, number: int, before: Trails, pivots: Sequence[Pivot], result: Comparison
    ) -> list[Mistake | moves.Offence]:
        if len(pivots) == 1:
            offence = before.offence(pivots[0])
            return [offence] if offence else []
        if not pivots or any(
            t.primal_feasible or t.dual_feasible for t in result.expected.tableaus
        ):
            return []
        labels = [self._label(pivot.enter) for pivot in pivots]
        why = say.LEAP(x=names(labels))
        return [Mistake(number, None, None, ", ".join(labels), "one pivot", None, why)]

    def _remark(self, number: int, pivots: Sequence[Pivot], turned: Sequence[str]) -> Text:
        if pivots:
            enter, leave = (names(map(self._label, xs)) for xs in zip(*pivots, strict=True))
            return say.PIVOT_RIGHT(enter=enter, leave=leave)
        if turned:
            return say.COMPLEMENT_RIGHT(x=names(map(self._label, turned)))
        if number > 1:
            return say.SAME_BASIS()
        return say.LATER_RIGHT() if self.work.opening.late else say.FIRST_RIGHT()


def _require_complete(written: Written, expected: Trails, work: Work) -> None:
    tableau = expected.own
    needed = (x for x in tableau.nonbasic if x not in tableau.columns.artificials)
    missing = next((x for x in needed if x not in written.columns), None)
    if missing and not written.is_dictionary:
        raise InputError(say.MISSING_COLUMN(name=work.labels.get(missing, missing)), written.place)
    if not written.others:
        raise InputError(say.NO_OBJECTIVE_ROW(), written.place)
