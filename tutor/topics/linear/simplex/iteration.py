"""The pivot loop, primal or dual, and the two phases built on it.

For max cᵀx with Ax = b and x ≥ 0, a basis B gives the tableau B⁻¹A, B⁻¹b with the z row
c_BᵀB⁻¹A − cᵀ. The primal method keeps B⁻¹b ≥ 0 and pivots until the z row has no negative entry;
the dual method keeps that row so and pivots until B⁻¹b ≥ 0. Ties go to the lowest column number.
A basis that recurs brings in Bland's rule, and a long stall the lexicographic rule.

Chvátal, Linear Programming (1983), chapters 2, 3 and 10.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace

from tutor.core.choice import Ending, Working
from tutor.core.limits import Budget, LimitReached
from tutor.engines.cycle_guard import CycleGuard
from tutor.topics.linear.form import Form
from tutor.topics.linear.simplex.choices import (
    ArtificialEntering,
    ArtificialLeaving,
    DualEntering,
    DualLeaving,
    Entering,
    Leaving,
)
from tutor.topics.linear.simplex.position import (
    Phase,
    PhaseStart,
    Pivot,
    PivotRule,
    Position,
    TableauStep,
)
from tutor.topics.linear.simplex.tableau import Tableau

STALLING_PIVOTS = 500  # in a row that leave the objective as it is


def decide(position: Position) -> Working[TableauStep]:
    """The two choices of one iteration: the pivot, or the reason why there is none."""
    dual = position.phase is Phase.DUAL
    opening = DualLeaving(position) if dual else Entering(position)
    first = yield opening
    if isinstance(first, Ending):
        return TableauStep(position, ending=first, witness=opening.witness(first))
    second = yield DualEntering(position, first) if dual else Leaving(position, first)
    if isinstance(second, Ending):
        return TableauStep(position, ending=second, witness=first)
    return TableauStep(position, Pivot(second, first) if dual else Pivot(first, second))


def _objective(tableau: Tableau, phase: Phase) -> Hashable:
    auxiliary = None if tableau.auxiliary is None else tableau.auxiliary.rhs
    return auxiliary if phase is Phase.ONE else (tableau.z.rhs, auxiliary)


@dataclass
class Simplex:
    """One run of the simplex method. It numbers its tableaus and remembers the latest."""

    form: Form
    rule: PivotRule
    budget: Budget
    counts_pivots: bool = True  # in a search tree the budget is spent on nodes
    latest: Position | None = None

    def position(self, tableau: Tableau, phase: Phase, start: tuple[str, ...] = ()) -> Position:
        number = self.latest.number + 1 if self.latest else 1
        self.latest = Position(self.form, tableau, phase, self.rule, number, start)
        return self.latest

    def pivots(self, tableau: Tableau, phase: Phase, opens: bool = True) -> Working[TableauStep]:
        """Pivot until the phase ends. The last step is returned, and not yet shown."""
        guard, start = CycleGuard(), self.reference_basis(tableau)
        objective, idle = _objective(tableau, phase), 0
        while True:
            stalls = idle == STALLING_PIVOTS and self.rule != "lexicographic"
            if stalls:
                # The rule rests on unit columns, and may pass through bases that were seen before.
                self.rule, guard = "lexicographic", CycleGuard()
                start = self.reference_basis(tableau)
            position, repeats = self.position(tableau, phase, start), None
            if self.rule != "bland":
                repeats = guard.repeats(self.basis_key(tableau), objective, position.number)
            if repeats:
                self.rule = "bland"
                self.latest = position = replace(position, rule="bland")
            step = yield from self.decide(position)
            step = replace(step, repeats=repeats, stalls=stalls, opens=opens)
            if step.ending:
                return step
            tableau, opens = (yield from self.carry_out(step)), False
            previous, objective = objective, _objective(tableau, phase)
            idle = idle + 1 if objective == previous else 0

    def decide(self, position: Position) -> Working[TableauStep]:
        return decide(position)

    def reference_basis(self, tableau: Tableau) -> tuple[str, ...]:
        """The columns in which the lexicographic rule compares rows, if it starts here."""
        return tableau.basis

    def basis_key(self, tableau: Tableau) -> Hashable:
        """A long run may hold many bases, so each is kept as one bit for each column."""
        index = tableau.columns.index
        return sum(1 << index[name] for name in tableau.basis)

    def iterate(self, tableau: Tableau, phase: Phase) -> Working[TableauStep]:
        last = yield from self.pivots(tableau, phase)
        yield last
        return last

    def carry_out(self, step: TableauStep) -> Working[Tableau]:
        assert step.pivot
        yield from self.spend_on(step)
        yield step
        return step.position.tableau.pivot(*step.pivot)

    def spend_on(self, step: TableauStep) -> Working[None]:
        """At a limit the tableau is still shown, with nothing decided."""
        try:
            if self.counts_pivots:
                self.budget.spend()
            else:
                self.budget.check_time()
        except LimitReached:
            yield type(step)(
                step.position, repeats=step.repeats, opens=step.opens, stalls=step.stalls
            )
            raise

    def single_phase(self, phase: Phase) -> Working[TableauStep]:
        yield PhaseStart(self.form, phase)
        return (yield from self.iterate(Tableau.first(self.form), phase))

    def two_phase(self) -> Working[TableauStep]:
        yield PhaseStart(self.form, Phase.ONE)
        last = yield from self.pivots(Tableau.first(self.form), Phase.ONE)
        return (yield from self.after_phase_one(last))

    def after_phase_one(self, last: TableauStep) -> Working[TableauStep]:
        if last.ending is Ending.FEASIBLE:
            last = yield from self.drive_out(last)
        yield last
        if last.ending is Ending.INFEASIBLE:
            return last
        tableau = last.position.tableau
        dropped = [row.name for row in self.form.rows if row.artificial in tableau.row_of]
        yield PhaseStart(self.form, Phase.TWO, tuple(dropped))
        return (yield from self.iterate(tableau.without(self.form.artificials), Phase.TWO))

    def drive_out(self, last: TableauStep) -> Working[TableauStep]:
        """Pivot out the artificials that are basic at zero. Those of redundant rows stay."""
        while (choice := ArtificialLeaving(last.position)).tied:
            leave = str((yield choice))
            enter = str((yield ArtificialEntering(last.position, leave)))
            step = replace(last, pivot=Pivot(enter, leave), ending=None, drives_out=True)
            tableau = yield from self.carry_out(step)
            last = TableauStep(self.position(tableau, Phase.ONE), ending=Ending.FEASIBLE)
        return last
