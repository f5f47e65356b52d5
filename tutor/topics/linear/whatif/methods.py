"""Goes on from the old final tableau with primal or dual pivots.

New right-hand sides or rows leave the old basis dual feasible, and new costs or columns leave it
feasible. So B⁻¹ carries the change into the tableau. Ties are the simplex's. See Chvátal, Linear
Programming, on sensitivity analysis.
"""

from dataclasses import dataclass, replace
from typing import Literal

from tutor.core.choice import Ending, Working
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, combine, scaled
from tutor.core.stepper import silently
from tutor.core.steps import Data, Sense, Step
from tutor.topics.linear import certificate
from tutor.topics.linear import verify as verifier
from tutor.topics.linear.basis import rebased
from tutor.topics.linear.form import Affine, Form
from tutor.topics.linear.methods import begin, run
from tutor.topics.linear.options import WhatIfOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import LinearResult, Statement
from tutor.topics.linear.whatif.changes import Changes
from tutor.topics.linear.writing import file_text

Way = Literal["unchanged", "primal", "dual", "both", "restored", "afresh"]


@dataclass(frozen=True)
class Original(Step):
    """The optimum before the change."""

    type = "original"
    position: Position

    def data(self) -> Data:
        return self.position.tableau.data()


@dataclass(frozen=True)
class Changed(Step):
    """`tableau` is the old basis in the new `form`; there is none without an old optimum."""

    type = "change"
    changes: Changes
    before: LinearProblem
    form: Form | None = None
    tableau: Tableau | None = None


@dataclass(frozen=True)
class Continuation(Step):
    type = "continuation"
    way: Way
    sense: Sense = "max"  # of the problem

    def data(self) -> Data:
        return {"way": self.way}


@dataclass(frozen=True, kw_only=True)
class WhatIfResult(LinearResult):
    before: LinearResult
    changes: Changes

    def as_file(self, ending: str) -> str | None:
        return file_text(self.problem, ending)

    def data(self) -> Data:
        before = {key: getattr(self.before, key) for key in ("status", "objective", "values")}
        return {**super().data(), "before": before}


def whatif(problem: LinearProblem, options: WhatIfOptions, budget: Budget) -> Working[WhatIfResult]:
    changes = Changes.read(problem, options)
    simplex, method = silently(
        begin(problem, options, budget, reserved=[v.name for v in changes.variables])
    )
    simplex.counts_pivots = False
    old = silently(run(simplex, method))
    before = certificate.read_off(old, problem, method)
    changed = changes.problem(problem)
    yield Statement(problem)
    last = None
    if old.ending is Ending.OPTIMAL:
        position = certificate.without_artificials(old.position)
        yield Original(position)
        last = yield from _go_on(
            position, changes, Simplex(changes.form(position.form), options.rule, budget)
        )
    else:
        yield Changed(changes, problem)
    if last is None:
        yield Continuation("afresh")
        simplex, method = yield from begin(changed, replace(options, method="auto"), budget)
        last = yield from run(simplex, method)
    return WhatIfResult(
        **certificate.read_off(last, changed, method).fields(), before=before, changes=changes
    )


def _go_on(old: Position, changes: Changes, simplex: Simplex) -> Working[TableauStep | None]:
    """None if the change has woken a row that was dropped as redundant."""
    form = simplex.form
    added = (row.basic for row in form.rows[len(old.form.rows) :])
    full = rebased(form, [*old.tableau.basis, *added])
    artificials = full.columns.artificials
    if any(
        row.rhs or not artificials.issuperset(row)
        for x, row in full.row_of.items()
        if x in artificials
    ):
        yield Changed(changes, old.form.problem)
        return None
    tableau = full.without(artificials)
    yield Changed(changes, old.form.problem, form, tableau)
    if tableau.primal_feasible:
        yield Continuation("unchanged" if tableau.dual_feasible else "primal")
        return (yield from simplex.iterate(tableau, Phase.PRIMAL))
    if tableau.dual_feasible:
        yield Continuation("dual")
        return (yield from simplex.iterate(tableau, Phase.DUAL))
    return (yield from _in_two_stages(simplex, tableau))


def _in_two_stages(simplex: Simplex, tableau: Tableau) -> Working[TableauStep]:
    """Lower the offending costs until the z row is fit for dual pivots, and restore them after."""
    form = simplex.form
    lowered = {x: tableau.z[x] for x in tableau.z.negatives()}
    terms = combine([(ONE, form.objective.terms), (ONE, lowered)])
    simplex.form = replace(form, objective=Affine(terms, form.objective.constant))
    yield Continuation("both", form.problem.sense)
    last = yield from simplex.iterate(replace(tableau, z=tableau.z.without(lowered)), Phase.DUAL)
    if last.ending is not Ending.OPTIMAL:
        return last
    simplex.form, tableau = form, last.position.tableau
    z = tableau.reduced(Row.of(scaled(form.objective.terms, -ONE), form.objective.constant))
    yield Continuation("restored")
    return (yield from simplex.iterate(replace(tableau, z=z), Phase.PRIMAL))


def verify(problem: LinearProblem, result: WhatIfResult) -> None:
    verifier.verify(problem, result.before)
    verifier.verify(result.changes.problem(problem), result)
