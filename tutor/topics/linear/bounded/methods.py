"""The simplex method for 0 ≤ x ≤ u, with the upper bounds outside the tableau.

The entering variable grows until the first of three limits: a basic variable falls to 0, a basic
variable rises to its upper bound, or it reaches its own. A variable at its upper bound is replaced
by x = u − x′, so that every non-basic variable is 0 and the usual test for an optimum holds. Of
equal limits, that of the lowest column number is taken, the entering variable's own included.

Hillier and Lieberman, Introduction to Operations Research, "The Upper Bound Technique".
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace

from tutor.core.choice import Ending, Working
from tutor.core.limits import Budget, LimitReached
from tutor.topics.linear import certificate
from tutor.topics.linear.bounded.bounds import (
    BOUNDED_FORM,
    bound_of,
    complemented,
    with_bound_rows,
)
from tutor.topics.linear.bounded.choices import BoundedEntering, BoundedLeaving, Stop
from tutor.topics.linear.bounded.steps import BoundedAlternative, BoundedTableau, NoBounds
from tutor.topics.linear.canonical import rewrite
from tutor.topics.linear.methods import applicable, run
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, Pivot, Position, TableauStep
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import LinearResult, Statement


@dataclass
class BoundedSimplex(Simplex):
    """`form` follows each x = u − x′, so that a position is always that of an ordinary form."""

    substitutions: int = 0

    def position(self, tableau: Tableau, phase: Phase, start: tuple[str, ...] = ()) -> Position:
        position = super().position(tableau, phase, start)
        self.latest = replace(position, substitutions=self.substitutions)
        return self.latest

    def decide(self, position: Position) -> Working[TableauStep]:
        entering = BoundedEntering(position)
        enter = yield entering
        if isinstance(enter, Ending):
            return BoundedTableau(position, ending=enter, witness=entering.witness(enter))
        leaving = BoundedLeaving(position, enter)
        leave = yield leaving
        if isinstance(leave, Ending):
            return BoundedTableau(position, ending=leave, witness=enter)
        move = Pivot(enter, leave)
        if leaving.limits[leave].stop is Stop.ZERO:
            return BoundedTableau(position, move, move=move)
        return BoundedTableau(position, witness=enter, move=move, at_bound=leave)

    def carry_out(self, step: TableauStep) -> Working[Tableau]:
        if not isinstance(step, BoundedTableau) or not step.move or not step.at_bound:
            return (yield from super().carry_out(step))
        yield from self.spend_on(step)
        yield step
        after = complemented(step.position, step.at_bound)
        self.form, self.substitutions = after.form, after.substitutions
        if step.at_bound == step.move.enter:
            return after.tableau
        self.latest = after
        pivot = Pivot(step.move.enter, bound_of(step.position.tableau.columns[step.at_bound])[1])
        yield BoundedTableau(after, pivot, completes=True)
        return after.tableau.pivot(*pivot)

    def reference_basis(self, tableau: Tableau) -> tuple[str, ...]:
        """That of the tableau with a row x + x′ = u for each bound."""
        return (*tableau.basis, *(c.complement for c in tableau.columns if c.complement))

    def basis_key(self, tableau: Tableau) -> Hashable:
        bounded = tuple(x for x in tableau.nonbasic if tableau.columns[x].complement)
        return super().basis_key(tableau), frozenset(bounded)


def _alternative(position: Position) -> BoundedAlternative | None:
    """A zero in the z row proves nothing unless its move really changes the point."""
    tableau = position.tableau
    for name in tableau.columns.in_order(x for x in tableau.nonbasic if x not in tableau.z):
        choice = BoundedLeaving(position, name)
        if choice.tied and choice.ratios[choice.tied[0]] > 0:
            return BoundedAlternative(position, Pivot(name, str(choice.default)))
    return None


def bounded(
    problem: LinearProblem, options: TableauOptions, budget: Budget
) -> Working[LinearResult]:
    yield Statement(problem)
    form = yield from rewrite(problem, BOUNDED_FORM)
    if not form.bounds:
        yield NoBounds()
    simplex = BoundedSimplex(form, options.rule, budget)
    try:
        last = yield from run(simplex, applicable(form, "auto"))
    except LimitReached as limit:
        return certificate.stopped(limit, simplex.latest, problem, "bounded")
    if last.ending is Ending.OPTIMAL and (extra := _alternative(last.position)):
        yield extra
    last = replace(last, position=with_bound_rows(last.position, form))
    return certificate.read_off(last, problem, "bounded")
