"""Fourier-Motzkin: eliminates one variable after another, then substitutes back.

Some x lies between its bounds exactly if every lower bound is at most every upper bound, so these
pairs replace the inequalities with x. The objective is one more variable, which stays to the end.
Of several contradictions the first is reported. See Bertsimas and Tsitsiklis, Introduction to
Linear Optimization, on the geometry of linear programming.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.core.choice import Objection, Selection, Working, known_name
from tutor.core.errors import InputError, require, unknown
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q, scaled, whole_factor
from tutor.core.options import split_list
from tutor.core.steps import Data, Step
from tutor.topics.linear.conditions import Interval
from tutor.topics.linear.elimination import messages as say
from tutor.topics.linear.elimination.system import Inequality, inequalities, pruned, sorted_by
from tutor.topics.linear.methods import solved
from tutor.topics.linear.naming import objective_symbol
from tutor.topics.linear.options import EliminationOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.steps import LinearResult, Statement

MAX_INEQUALITIES = 20_000


@dataclass(frozen=True)
class FirstSystem(Step):
    """`goal` stands for the objective's value. With an empty objective there is none."""

    type = "system"
    problem: LinearProblem
    goal: str | None
    rows: Sequence[Inequality]

    @property
    def names(self) -> list[str]:
        return [*self.problem.names, *filter(None, [self.goal])]


class Fault(Objection):
    VARIABLE = say.GONE


@dataclass(frozen=True)
class NextVariable(Selection):
    role = "eliminate"
    fault = Fault.VARIABLE
    system: FirstSystem
    rows: Sequence[Inequality]


@dataclass(frozen=True)
class Elimination(Step):
    type = "elimination"
    system: FirstSystem
    variable: str
    upper: Sequence[Inequality]
    lower: Sequence[Inequality]
    neutral: Sequence[Inequality]
    combined: Sequence[Inequality]  # each lower bound with each upper one
    kept: Sequence[Inequality]

    def data(self) -> Data:
        sizes = {key: len(getattr(self, key)) for key in ("upper", "lower", "neutral", "kept")}
        return {"variable": self.variable, "count": len(self.combined) + len(self.neutral), **sizes}


@dataclass(frozen=True)
class Conclusion(Step):
    """What is left when all variables are gone: a contradiction, or limits on the goal."""

    type = "conclusion"
    system: FirstSystem
    contradiction: Inequality | None
    best: Q | None


@dataclass(frozen=True)
class BackSubstitution(Step):
    type = "substitution"
    variable: str
    interval: Interval
    value: Q
    ceilings: Sequence[Q]
    floors: Sequence[Q]

    def data(self) -> Data:
        return {"variable": self.variable, "range": self.interval.data(), "value": self.value}


def _order(problem: LinearProblem, options: EliminationOptions) -> list[str]:
    first = [known_name(name, problem.names) for name in split_list(options.order)]
    for name in first:
        if name not in problem.names:
            raise unknown(say.A_VARIABLE(), name, problem.names)
    return list(dict.fromkeys([*first, *problem.names]))


def _eliminate(
    rows: Sequence[Inequality], variable: str, system: FirstSystem, budget: Budget
) -> Elimination:
    names = system.names
    upper, lower, neutral = sorted_by(rows, variable)
    if (count := len(upper) * len(lower) + len(neutral)) > MAX_INEQUALITIES:
        raise InputError(say.TOO_MANY(x=variable, count=count, most=MAX_INEQUALITIES))
    budget.spend()
    combined = [low.plus(high) for low in lower for high in upper]
    return Elimination(
        system, variable, upper, lower, neutral, combined, pruned([*combined, *neutral], names)
    )


def _interval(
    upper: Sequence[Inequality], lower: Sequence[Inequality], variable: str, values: dict[str, Q]
) -> Interval:
    low = max((row.limit(variable, values) for row in lower), default=None)
    return Interval(low, min((row.limit(variable, values) for row in upper), default=None))


def fourier_motzkin(
    problem: LinearProblem, options: EliminationOptions, budget: Budget
) -> Working[LinearResult]:
    """The point and the contradiction are the elimination's; prices and rays the simplex's."""
    order = _order(problem, options)
    goal = objective_symbol(problem) if problem.objective else None
    system = FirstSystem(problem, goal, list(inequalities(problem, goal)))
    yield Statement(problem)
    yield system
    rows, done = system.rows, []
    while order and not any(row.absurd for row in rows):
        variable = (
            str((yield NextVariable(problem.names, order[0], tuple(order), system, rows)))
            if len(order) > 1
            else order[0]
        )
        order.remove(variable)
        done.append(_eliminate(rows, variable, system, budget))
        yield done[-1]
        rows = done[-1].kept
    result = replace(solved(problem, budget), method="fourier-motzkin")
    contradiction = next((row for row in rows if row.absurd), None)
    ends = (
        _interval(*sorted_by(rows, goal)[:2], goal, {})
        if goal and not contradiction
        else Interval(problem.constant, problem.constant)
    )
    best = None
    if not contradiction:
        best = ends.high if problem.sense == "max" else ends.low
    yield Conclusion(system, contradiction, best)
    require(
        best == result.objective and bool(contradiction) == (result.status == "infeasible"),
        "the elimination and the simplex disagree",
    )
    if contradiction:
        weights = {c.name: contradiction.weights.get(c.name, ZERO) for c in problem.constraints}
        return replace(result, farkas=scaled(weights, whole_factor(weights.values())))
    if best is None:
        return result
    values = {goal: best} if goal else {}
    for step in reversed(done):
        interval = _interval(step.upper, step.lower, step.variable, values)
        ceilings, floors = (
            [row.limit(step.variable, values) for row in rows] for rows in (step.upper, step.lower)
        )
        values[step.variable] = interval.nearest(ZERO)
        yield BackSubstitution(step.variable, interval, values[step.variable], ceilings, floors)
    return replace(result, values={x: values[x] for x in problem.names})
