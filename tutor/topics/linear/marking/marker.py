"""Walks through a student's tableaus, going on each time from their own numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from tutor.core.choice import Ending
from tutor.core.errors import InputError
from tutor.core.message import Phrase
from tutor.document.maths import name, names
from tutor.document.text import Text
from tutor.framework.marking import Cause, MarkedTableau, Mistake
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking import moves
from tutor.topics.linear.marking.comparing import Comparison
from tutor.topics.linear.marking.moves import Cuts, NewRow
from tutor.topics.linear.marking.reading import Written
from tutor.topics.linear.marking.sheet import Sheet, Signs, has_m
from tutor.topics.linear.marking.voice import Voice
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.position import Phase, Pivot, PivotRule, Position
from tutor.topics.linear.simplex.tableau import Tableau

TOO_EARLY = Cause("stopped-early", Phrase("stopped too early", "zu früh aufgehört"))
LABEL = Cause("label", Phrase("the row's label was not changed", "die Zeile wurde nicht umbenannt"))


class _Lost(Exception):
    """A mistake after which there are no numbers to go on from."""

    def __init__(
        self, found: str, expected: str, explanation: Text, cause: Cause | None = None
    ) -> None:
        self.parts = (found, expected, cause, explanation)


@dataclass
class Marker:
    """`_trails` are the tableaus that the student may be going on from.

    Their own numbers come first. Then those numbers without the latest slips, in case a slip
    was only one of copying; and last the true tableau for their basis.
    """

    form: Form
    names: Mapping[str, str]
    signs: Mapping[str, Signs]
    rule: PivotRule | None
    cuts: Cuts | None
    marked: list[MarkedTableau] = field(default_factory=list)
    lost: bool = False
    big_m: bool = False
    wrong_cells: int = 0
    _trails: list[Tableau] = field(default_factory=list)
    _labels: dict[str, str] = field(default_factory=dict)
    _start: tuple[str, ...] = ()
    _seen: set[frozenset[str]] = field(default_factory=set)
    _rounds: bool = False
    _dictionary: bool = False

    def mark(self, tableaus: Sequence[Written], start: Tableau) -> "Marker":
        self.big_m = has_m(tableaus[0])
        self._trails = [start]
        self._start = tuple(row.basic for row in self.form.rows)
        self._dictionary = tableaus[0].sparse
        for number, written in enumerate(tableaus, 1):
            sheet = Sheet(written, self.names)
            self._labels |= sheet.labels
            try:
                self.marked.append(self._next(number, sheet))
            except _Lost as lost:
                mistake = Mistake(number, None, None, *lost.parts)
                self.marked.append(MarkedTableau(number, sheet.table(()), [mistake], ""))
                self.lost = True
                break
        return self

    def position(self, tableau: Tableau) -> Position:
        first = Phase.BIG_M if self.big_m else Phase.ONE
        phase = Phase.PRIMAL if tableau.auxiliary is None else first
        return Position(self.form, tableau, phase, self.rule or "dantzig", 1, self._start)

    def _label(self, column: str) -> str:
        return self._labels.get(column, column.strip())

    @property
    def _voice(self) -> Voice:
        return Voice(self.form, self._labels, self.signs, self._dictionary)

    def _next(self, number: int, sheet: Sheet) -> MarkedTableau:
        known = self._trails[0].columns.index
        new = [x for x in sheet.labels if x not in known]
        if new and (len(new) > 1 or not self.cuts or number == 1):
            raise InputError(say.UNKNOWN_NAME(name=sheet.labels[new[0]]), sheet.written.place)
        self._drop(sheet)
        if new:
            return self._with_cut(number, sheet, new[0])
        pivots = self._pivots(sheet, self._trails)
        result = self._compare(number, sheet, self._trails, pivots)
        if (
            not pivots
            and number > 1
            and len(result.mistakes) > 1
            and (mended := self._relabelled(result))
        ):
            return mended
        return self._accept(result, self._trails, pivots, self._remark(number, pivots))

    def _drop(self, sheet: Sheet) -> None:
        """Leave out what the student has left out by right: redundant rows and slack cuts."""
        own = self._trails[0]
        absent = [x for x in own.basis if x not in sheet.labels]
        surplus = len(own.basis) - sum(x in own.columns.index for x in sheet.rows)
        needless = [x for x in absent if own.columns[x].role == "cut" or self._is_redundant(x)][
            : max(surplus, 0)
        ]
        if needless:
            self._trails = [_without_rows(tableau, needless) for tableau in self._trails]

    def _is_redundant(self, basic: str) -> bool:
        artificials = self._trails[0].columns.artificials
        rows = (tableau.row_of[basic] for tableau in self._trails)
        return any(row.rhs == 0 and artificials.issuperset(row) for row in rows)

    def _pivots(self, sheet: Sheet, trails: Sequence[Tableau], cut: str = "") -> list[Pivot]:
        own = trails[0]
        came = [x for x in sheet.rows if x not in own.row_of and x != cut]
        gone = [x for x in own.basis if x not in sheet.rows]
        if len(came) != len(gone):
            found, expected = len(own.basis) + len(came) - len(gone), len(own.basis)
            raise _Lost(
                f"{found} rows", f"{expected} rows", say.ROW_COUNT(found=found, expected=expected)
            )
        for tableau in trails:
            if (plan := moves.exchanges(tableau, came, gone)) is not None:
                return plan
        if len(came) == 1 and (
            offence := moves.offence(self.position(own), Pivot(came[0], gone[0]), False)
        ):
            mistake = self._voice.offence(0, offence)
            raise _Lost(mistake.found, mistake.expected, mistake.explanation)
        entering, leaving = ([self._label(x) for x in xs] for xs in (came, gone))
        raise _Lost(", ".join(entering), ", ".join(leaving), say.NO_BASIS(x=names(entering)))

    def _compare(
        self,
        number: int,
        sheet: Sheet,
        trails: Sequence[Tableau],
        pivots: Sequence[Pivot],
        cut: tuple[str, NewRow] | None = None,
    ) -> Comparison:
        steps = [(before, after) for before in trails if (after := moves.pivoted(before, pivots))]
        expected = [after for _, after in steps]
        if cut:
            expected = [with_cut for after in expected if (with_cut := cut[1].apply(after))]
        self._require_columns(sheet, expected[0])
        if expected[0].auxiliary is not None and not expected[0].columns.artificials.intersection(
            expected[0].basis
        ):
            # Phase 2's z row may have been worked out afresh from the student's rows.
            expected.append(replace(expected[0], z=expected[0].reduced(Tableau.first(self.form).z)))
            expected.insert(-1, expected.pop())
        return Comparison(
            number,
            sheet,
            expected,
            self.signs,
            self.big_m,
            self._rounds,
            steps[0][0],
            pivots[0] if len(pivots) == 1 else None,
            (cut[0], cut[1].calculation) if cut else None,
        ).run()

    def _require_columns(self, sheet: Sheet, expected: Tableau) -> None:
        needed = (x for x in expected.nonbasic if x not in expected.columns.artificials)
        missing = next((x for x in needed if x not in sheet.labels), None)
        if missing and not sheet.written.sparse:
            raise InputError(say.MISSING_COLUMN(name=self._label(missing)), sheet.written.place)
        if not sheet.written.objectives:
            raise InputError(say.NO_OBJECTIVE_ROW(), sheet.written.place)

    def _with_cut(self, number: int, sheet: Sheet, slack: str) -> MarkedTableau:
        """The cut may stand under the tableau that it comes from, or be pivoted on at once."""
        assert self.cuts
        pivots = self._pivots(sheet, self._trails, slack) if slack in sheet.rows else []
        sources = [after for before in self._trails if (after := moves.pivoted(before, pivots))]
        rows = [
            row
            for source in sources
            for row in self.cuts.new_rows(moves.as_it_stands(self.position(source)), slack)
        ]
        tries = []
        for row in rows:
            if slack in sheet.rows:
                tries.append(
                    (
                        self._compare(number, sheet, self._trails, pivots, (slack, row)),
                        self._trails,
                        pivots,
                        row,
                    )
                )
                continue
            trails = [with_cut for tableau in self._trails if (with_cut := row.apply(tableau))]
            if len(came := [x for x in sheet.rows if x not in trails[0].row_of]) == 1 and any(
                came[0] in t.row_of[slack] for t in trails
            ):
                dual = self._pivots(sheet, trails)
                tries.append((self._compare(number, sheet, trails, dual), trails, dual, row))
        if not tries:
            raise _Lost(self._label(slack), "no cut", say.NO_SOURCE(g=self._label(slack)))
        result, trails, pivots, row = min(
            tries, key=lambda attempt: (len(attempt[0].marked), bool(attempt[3].fault))
        )
        if row.fault:
            raise _Lost(self._label(slack), "a valid cut", row.fault)
        marked = self._accept(result, trails, pivots, row.remark)
        self._start = trails[0].basis if slack not in sheet.rows else self._trails[0].basis
        return marked

    def _relabelled(self, plain: Comparison) -> MarkedTableau | None:
        """The numbers may be those of a pivot whose row has kept its old label."""
        own, sheet = self._trails[0], plain.sheet
        for leave, row in sheet.rows.items():
            for enter in own.columns.in_order(
                x for x in own.row_of[leave] if x in own.nonbasic and x in sheet.labels
            ):
                renamed = replace(row, label=sheet.labels[enter])
                rows = [renamed if other is row else other for other in sheet.written.rows]
                if leave not in {sheet.column(x) for x in sheet.written.columns}:
                    return None
                pivots = [Pivot(enter, leave)]
                result = self._compare(
                    plain.number,
                    Sheet(replace(sheet.written, rows=rows), self.names),
                    self._trails,
                    pivots,
                )
                if not result.mistakes:
                    text = say.WRONG_LABEL(found=name(row.label), expected=name(renamed.label))
                    result.mistakes.append(
                        Mistake(
                            plain.number, row.label, None, row.label, renamed.label, LABEL, text
                        )
                    )
                    return replace(
                        self._accept(result, self._trails, pivots, ""), table=sheet.table(())
                    )
        return None

    def _accept(
        self, result: Comparison, before: Sequence[Tableau], pivots: Sequence[Pivot], remark: Text
    ) -> MarkedTableau:
        mistakes = [*self._judge(result.number, before, pivots, result.expected), *result.mistakes]
        own = result.own_tableau()
        self._rounds = result.rounds
        self.wrong_cells += len(result.marked)
        self._trails = [own, result.expected[0], *result.expected[1:][-2:]]
        if own.auxiliary is not None and not self.big_m and not result.shows_auxiliary:
            self._end_phase_one(own)
        basis = frozenset(own.basis)
        if pivots and self.rule and basis in self._seen:
            self.rule = "bland"
        self._seen.add(basis)
        return MarkedTableau(result.number, result.sheet.table(result.marked), mistakes, remark)

    def _end_phase_one(self, own: Tableau) -> None:
        if stuck := [x for x in own.basis if x in own.columns.artificials]:
            labels = [self._label(x) for x in stuck]
            raise _Lost("phase 2", "phase 1", say.PHASE_ONE_NOT_OVER(y=names(labels)), TOO_EARLY)
        self._trails = [tableau.without(own.columns.artificials) for tableau in self._trails]
        self._start = own.basis

    def _judge(
        self,
        number: int,
        before: Sequence[Tableau],
        pivots: Sequence[Pivot],
        after: Sequence[Tableau],
    ) -> list[Mistake]:
        """A pivot is right if it is right for any numbers that the student may have used."""
        if len(pivots) > 1:
            if any(tableau.primal_feasible or tableau.dual_feasible for tableau in after):
                return []
            labels = [self._label(pivot.enter) for pivot in pivots]
            return [
                Mistake(
                    number,
                    None,
                    None,
                    ", ".join(labels),
                    "one pivot",
                    None,
                    say.LEAP(x=names(labels)),
                )
            ]
        offences = [
            moves.offence(self.position(t), pivot, bool(self.rule))
            for pivot in pivots
            for t in before
        ]
        first = offences[0] if offences and all(offences) else None
        return [self._voice.offence(number, first)] if first else []

    def _remark(self, number: int, pivots: Sequence[Pivot]) -> Text:
        if not pivots:
            return say.FIRST_RIGHT() if number == 1 else say.SAME_BASIS()
        enter, leave = (names(self._label(x) for x in xs) for xs in zip(*pivots, strict=True))
        return say.PIVOT_RIGHT(enter=enter, leave=leave)

    def optima(self) -> list[Tableau]:
        """What the student may have read the answer from, if the work ends at an optimum."""
        ends = (moves.ending(self.position(tableau)) for tableau in self._trails)
        return self._trails if not self.remaining() and Ending.OPTIMAL in ends else []

    def remaining(self) -> Text | None:
        """Why the last tableau is not the end, if it is not."""
        if self.lost:
            return say.LOST()
        positions = [moves.as_it_stands(self.position(tableau)) for tableau in self._trails]
        for position in positions:
            if end := moves.ending(position):
                return (
                    self.cuts.remaining(position) if self.cuts and end is Ending.OPTIMAL else None
                )
        return self._voice.unfinished(positions[0])


def _without_rows(tableau: Tableau, basics: Sequence[str]) -> Tableau:
    auxiliary = None if tableau.auxiliary is None else tableau.auxiliary.without(basics)
    return replace(tableau.without(basics), auxiliary=auxiliary)
