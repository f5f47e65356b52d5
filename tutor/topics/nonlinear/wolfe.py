"""Wolfe's method: the M-method on the Kuhn-Tucker conditions, with restricted basis entry.

For a quadratic objective the conditions are linear but for xⱼvⱼ = 0 and uᵢsᵢ = 0, so a column may
not enter while its partner is basic. Ties go to the lowest index, and in Lemke's rule are broken
lexicographically. See Hillier and Lieberman, Introduction to Operations Research, on nonlinear
programming.

The rule can stall although a solution exists. Lemke's rule, a stricter one of the same kind,
then starts afresh: for a convex problem it ends with a solution or proves that there is none.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from tutor.core.choice import Answer, Choice, Ending, Objection, Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.message import Phrase
from tutor.core.steps import Data, Step
from tutor.engines.cycle_guard import CycleGuard
from tutor.framework import tie_messages as ties
from tutor.framework.options import MethodOptions
from tutor.topics.linear.form import Form
from tutor.topics.linear.simplex.choices import Leaving, least
from tutor.topics.linear.simplex.position import Phase, Pivot, Position, TableauStep
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.nonlinear.neighbours import with_other_optimum
from tutor.topics.nonlinear.polyhedra import linear_contradiction
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.proofs import falling_ray
from tutor.topics.nonlinear.quadratic import Conditions, require_convex_quadratic
from tutor.topics.nonlinear.steps import NonlinearResult, NormalForm, Statement

STALLED = "(stalled)"  # no variable can have this name
Stop = Literal["solved", "stalled", "cycle", "ray", "limit"]


class Fault(Objection):
    BARRED = Phrase("restricted basis entry ignored", "beschränkten Basiseintritt missachtet")
    NOT_ALLOWED = Phrase("a column that cannot help", "Spalte, die nicht weiterhilft")
    WRONG_ENDING = Phrase("the wrong ending", "falsches Ende")


@dataclass(frozen=True)
class LinearSystem(Step):
    type = "linear-conditions"
    conditions: Conditions
    form: Form

    def data(self) -> Data:
        pairs = [[p.name, p.partner] for p in (*self.conditions.x, *self.conditions.u) if p.partner]
        return {"rule": "lemke" if self.conditions.paired else "wolfe", "complementary": pairs}


@dataclass(frozen=True)
class RestrictedEntry(Choice):
    """Under Lemke's rule, `left` has just left the basis, and only its partner may enter."""

    role = "enter"
    position: Position
    partners: Mapping[str, str]
    left: str | None = None

    @cached_property
    def barred(self) -> list[str]:
        basis = self.position.tableau.row_of
        return [x for x in self.position.improving if self.partners.get(x) in basis]

    @cached_property
    def allowed(self) -> list[str]:
        if not self.position.infeasibility:
            return []
        if self.left:
            return [self.partners[self.left]]
        return [x for x in self.position.improving if x not in self.barred]

    @property
    def tied(self) -> list[str]:
        return least(self.allowed, self.position.goal.size)

    @property
    def candidates(self) -> Sequence[Answer]:
        return (*self.position.tableau.columns.names, Ending.OPTIMAL, STALLED)

    @property
    def default(self) -> Answer:
        ending = STALLED if self.position.infeasibility else Ending.OPTIMAL
        return self.tied[0] if self.allowed else ending

    def objection(self, answer: Answer) -> Fault | None:
        if answer == self.default or answer in self.allowed:
            return None
        if answer in (Ending.OPTIMAL, STALLED) or not self.position.infeasibility:
            return Fault.WRONG_ENDING
        basis = self.position.tableau.row_of
        return Fault.BARRED if self.partners.get(str(answer)) in basis else Fault.NOT_ALLOWED

    def tie_rules(self) -> Sequence[Phrase]:
        return [ties.LOWEST_INDEX] if self.allowed and len(self.tied) > 1 else []


@dataclass(frozen=True, kw_only=True)
class WolfeTableau(TableauStep):
    """Without `entry` it is Lemke's first tableau, where the artificial enters."""

    entry: RestrictedEntry | None
    stop: Stop | None = None

    def data(self) -> Data:
        barred = self.entry.barred if self.entry and not self.entry.left else []
        return {**super().data(), "barred": barred, "ending": self.stop}


def _decide(entry: RestrictedEntry) -> Working[WolfeTableau]:
    position = entry.position
    column = yield entry
    if isinstance(column, Ending) or column == STALLED:
        return WolfeTableau(
            position, entry=entry, stop="stalled" if column == STALLED else "solved"
        )
    if not position.tableau.ratios(column):
        return WolfeTableau(position, witness=column, entry=entry, stop="ray")
    leave = yield Leaving(position, column)
    return WolfeTableau(position, Pivot(column, str(leave)), entry=entry)


def _pivots(step: WolfeTableau, conditions: Conditions, budget: Budget) -> Working[WolfeTableau]:
    """Carries on from a decided tableau, and returns the last one."""
    guard = CycleGuard()

    def recurs(position: Position) -> bool:
        return bool(guard.repeats(frozenset(position.tableau.basis), None, position.number))

    recurs(step.position)
    while step.pivot:
        try:
            budget.spend()
        except LimitReached:
            yield replace(step, pivot=None, stop="limit")
            raise
        yield step
        position = step.position.after(step.pivot)
        left = step.pivot.leave if conditions.paired else None
        entry = RestrictedEntry(position, conditions.partners, left)
        if recurs(position) and not conditions.paired:
            step = WolfeTableau(position, entry=entry, stop="cycle")
        else:
            step = yield from _decide(entry)
    yield step
    return step


def _by_wolfe(conditions: Conditions, budget: Budget) -> Working[WolfeTableau]:
    form = conditions.form()
    yield LinearSystem(conditions, form)
    position = Position(form, Tableau.first(form), Phase.BIG_M)
    first = yield from _decide(RestrictedEntry(position, conditions.partners))
    return (yield from _pivots(first, conditions, budget))


def _by_lemke(conditions: Conditions, number: int, budget: Budget) -> Working[WolfeTableau]:
    form = conditions.form()
    yield LinearSystem(conditions, form)
    tableau = Tableau.first(form)
    position = Position(form, tableau, Phase.BIG_M, "lexicographic", number, tableau.basis)
    # Of equal right-hand sides the last row is the lexicographically smallest.
    leave = least(tableau.basis, lambda x: tableau.row_of[x].rhs)[-1]
    first = WolfeTableau(position, Pivot(form.artificials[0], leave), drives_out=True, entry=None)
    return (yield from _pivots(first, conditions, budget))


def wolfe(
    problem: NonlinearProblem, options: MethodOptions, budget: Budget
) -> Working[NonlinearResult]:
    require_convex_quadratic(problem)
    yield Statement(problem)
    yield NormalForm(problem)
    result = NonlinearResult(method="wolfe", status="optimal", problem=problem)
    conditions = Conditions(problem)
    last = yield from _by_wolfe(conditions, budget)
    if last.stop != "solved":
        if weights := linear_contradiction(problem, budget):
            return replace(result, status="infeasible", weights=weights)
        conditions = Conditions(problem, paired=True)
        last = yield from _by_lemke(conditions, last.position.number + 1, budget)
    if last.stop != "solved":
        return replace(result, status="unbounded", ray=falling_ray(problem, (), budget))
    x, u = conditions.solution(last.position.tableau.values())
    objective = problem.sign * problem.f.value(x)
    result = replace(result, objective=objective, point=x, multipliers=u, argument="convex")
    return with_other_optimum(result, budget)
