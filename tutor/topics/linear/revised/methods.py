"""Follows the one simplex, and works each iteration again from B⁻¹ and the first tableau.

The prices yᵀ = c_BᵀB⁻¹ give the reduced costs, B⁻¹a is the entering column, and an eta matrix
updates B⁻¹. The pivots, and so the ties, are those of the tableau method. See Chvátal, Linear
Programming, on the revised simplex method.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from tutor.core.choice import Answer, Choice, Objection, Working
from tutor.core.errors import require
from tutor.core.limits import Budget
from tutor.core.message import Phrase
from tutor.core.numbers import ONE, ZERO, Q, combine, dot, scaled
from tutor.core.stepper import Stepper
from tutor.core.steps import Data, Step
from tutor.topics.linear.basis import Inverse
from tutor.topics.linear.methods import simplex_method
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.choices import PivotChoice
from tutor.topics.linear.simplex.position import Phase, PhaseStart, Pivot, Position, TableauStep
from tutor.topics.linear.steps import LinearResult


@dataclass(frozen=True)
class Revised:
    """All that the revised simplex knows of a basis."""

    position: Position
    inverse: Inverse

    @property
    def basis(self) -> Sequence[str]:
        return self.position.tableau.basis

    @cached_property
    def rows(self) -> list[str]:
        """The form's rows, less those dropped as redundant."""
        return [
            r.name
            for r in self.position.form.rows
            if any(r.name in self.inverse[x] for x in self.basis)
        ]

    @cached_property
    def costs(self) -> Mapping[str, Q]:
        form = self.position.form
        return (
            dict.fromkeys(form.artificials, -ONE)
            if self.position.phase is Phase.ONE
            else form.objective.terms
        )

    def column(self, name: str) -> dict[str, Q]:
        return {row.name: row.terms[name] for row in self.position.form.rows if name in row.terms}

    def times_inverse(self, vector: Mapping[str, Q]) -> dict[str, Q]:
        return {x: dot(self.inverse[x], vector) for x in self.basis}

    @cached_property
    def values(self) -> dict[str, Q]:
        return self.times_inverse({row.name: row.rhs for row in self.position.form.rows})

    @cached_property
    def prices(self) -> dict[str, Q]:
        prices = combine((self.costs.get(x, ZERO), self.inverse[x]) for x in self.basis)
        return {row: prices.get(row, ZERO) for row in self.rows}

    @cached_property
    def pricing(self) -> dict[str, Q]:
        """πa_j − c_j for each column that may enter."""
        columns = self.position.tableau.columns
        names = (
            x
            for x in columns.in_order(self.position.tableau.nonbasic)
            if x not in columns.artificials
        )
        return {x: dot(self.prices, self.column(x)) - self.costs.get(x, ZERO) for x in names}

    def eta(self, pivot: Pivot) -> dict[str, Q]:
        d = self.times_inverse(self.column(pivot.enter))
        return {x: (ONE if x == pivot.leave else -entry) / d[pivot.leave] for x, entry in d.items()}

    def next_inverse(self, pivot: Pivot) -> Inverse:
        """E·B⁻¹, where E is the identity with the eta vector in the pivot row's column."""
        eta, pivot_row = self.eta(pivot), self.inverse[pivot.leave]
        rows = {
            x: combine([(ONE, self.inverse[x]), (eta[x], pivot_row)])
            for x in self.basis
            if x != pivot.leave
        }
        return {**rows, pivot.enter: scaled(pivot_row, eta[pivot.leave])}


@dataclass(frozen=True)
class RevisedStart(PhaseStart):
    """A phase begins, without a tableau."""


@dataclass(frozen=True)
class Iteration(Step):
    type = "revised"
    state: Revised
    step: TableauStep

    def data(self) -> Data:
        state, pivot = self.state, self.step.pivot
        return {
            "basis": state.basis,
            "inverse": [
                [state.inverse[x].get(row, ZERO) for row in state.rows] for x in state.basis
            ],
            "values": list(state.values.values()),
            "prices": state.prices,
            "pricing": state.pricing,
            "pivot": pivot._asdict() if pivot else None,
            "eta": list(state.eta(pivot).values()) if pivot else None,
        }


@dataclass(frozen=True)
class _Restaged(Choice):
    """The simplex's own choice, to be asked without the tableau in sight."""

    inner: PivotChoice
    state: Revised

    @property
    def candidates(self) -> Sequence[Answer]:
        return self.inner.candidates

    @property
    def default(self) -> Answer:
        return self.inner.default

    def objection(self, answer: Answer) -> Objection | None:
        return self.inner.objection(answer)

    def attempt(self, answer: Answer) -> Step | None:
        return self.inner.attempt(answer)

    def tie_rules(self) -> Sequence[Phrase]:
        return self.inner.tie_rules()


class RevisedEntering(_Restaged):
    role = "enter"


class RevisedLeaving(_Restaged):
    role = "leave"


def revised(
    problem: LinearProblem, options: TableauOptions, budget: Budget
) -> Working[LinearResult]:
    stepper = Stepper(simplex_method(problem, options, budget))
    inverse: Inverse | None = None
    event = stepper.advance()
    while event is not None:
        answer = None
        if isinstance(event, PivotChoice | TableauStep):
            inverse = inverse or {row.basic: {row.name: ONE} for row in event.position.form.rows}
            state = Revised(event.position, inverse)
        if isinstance(event, PivotChoice):
            answer = yield (RevisedEntering if event.role == "enter" else RevisedLeaving)(
                event, state
            )
        elif isinstance(event, TableauStep):
            goal = event.position.goal
            require(
                all(goal[x] == entry for x, entry in state.pricing.items()), "the pricing is wrong"
            )
            yield Iteration(state, event)
            inverse = state.next_inverse(event.pivot) if event.pivot else inverse
        elif isinstance(event, PhaseStart):
            yield RevisedStart(event.form, event.phase, event.dropped)
        elif isinstance(event, Step) and event.type != "alternative":
            yield event
        event = stepper.advance(answer)
    assert isinstance(stepper.outcome, LinearResult)
    return replace(stepper.outcome, method="revised")
