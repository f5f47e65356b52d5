"""The ranges, from the first optimal tableau.

The basis stays optimal while B⁻¹b ≥ 0 and no reduced cost changes its sign. Both are linear in a
single right-hand side or cost, so each has an interval. At a degenerate optimum the intervals are
those of the basis that the simplex ends in. See Chvátal, Linear Programming, on sensitivity
analysis.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from tutor.core.choice import Ending, Objection, Selection, Working
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q, dot, scaled
from tutor.core.steps import Data, Step, equations, listed
from tutor.topics.linear import certificate
from tutor.topics.linear.basis import Inverse, inverse
from tutor.topics.linear.conditions import Condition, Interval
from tutor.topics.linear.messages import tasks as ask
from tutor.topics.linear.methods import begin, run
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.problem import Constraint, LinearProblem, Point
from tutor.topics.linear.sensitivity import messages as say
from tutor.topics.linear.simplex.position import Position
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.steps import LinearResult


@dataclass(frozen=True)
class BasisInverse(Step):
    type = "inverse"
    position: Position
    inverse: Inverse

    def data(self) -> Data:
        rows, basis = self.position.form.rows, self.position.tableau.basis
        matrix = [[self.inverse[x].get(row.name, ZERO) for row in rows] for x in basis]
        return {"basis": basis, "constraints": [row.name for row in rows], "matrix": matrix}


@dataclass(frozen=True)
class Range(Step):
    """`value` + λ in place of a right-hand side (`is_rhs`) or a cost, and what that needs.

    `locked` says that the constraint depends on other equations, and cannot move alone.
    `change` is the rate at which the solution moves with λ.
    """

    type = "range"
    position: Position
    is_rhs: bool
    name: str
    value: Q
    conditions: Sequence[Condition]
    change: Point
    locked: bool = False
    rows: Mapping[str, Q] = field(default_factory=dict)  # of the form, each with its factor of λ

    @property
    def lambdas(self) -> Interval:
        return Interval(ZERO, ZERO) if self.locked else Interval.left_by(self.conditions)

    @property
    def values(self) -> Interval:
        return self.lambdas.shifted(self.value)

    def data(self) -> Data:
        conditions = [{"name": c.name, "value": c.value, "slope": c.slope} for c in self.conditions]
        return {
            "of": "rhs" if self.is_rhs else "cost",
            "name": self.name,
            "conditions": conditions,
            "range": self.values.data(),
        }


class Fault(Objection):
    LIMIT = say.WRONG_LIMIT


@dataclass(frozen=True)
class Limiting(Selection):
    """Which variable stops λ first, going `upward` or down."""

    fault = Fault.LIMIT
    range: Range
    upward: bool


@dataclass(frozen=True, kw_only=True)
class SensitivityResult(LinearResult):
    rhs_ranges: Mapping[str, Range]
    cost_ranges: Mapping[str, Range]

    def brief(self) -> object:
        parts = [(ask.KEY_PRICES(), ": ", equations(self.shadow_prices))]
        for what, found in (
            (ask.KEY_RHS_RANGES, self.rhs_ranges),
            (ask.KEY_COST_RANGES, self.cost_ranges),
        ):
            parts.append(
                (what(), ": ", listed(f"{x} {r.values.brief()}" for x, r in found.items()))
            )
        return listed((part for part in parts if part[2]), "; ")

    def data(self) -> Data:
        ranges = {"rhs_ranges": self.rhs_ranges, "cost_ranges": self.cost_ranges}
        return {
            **super().data(),
            **{
                key: {x: r.values.data() for x, r in found.items()} for key, found in ranges.items()
            },
        }


def rhs_range(
    position: Position, b_inverse: Inverse, constraint: Constraint, point: Point
) -> Range:
    """x_B + λ·B⁻¹e ≥ 0. A free variable may pass through zero."""
    form, tableau = position.form, position.tableau
    direction = {row.name: row.factor for row in form.rows_of(constraint, point)}
    slopes = {x: slope for x, entries in b_inverse.items() if (slope := dot(direction, entries))}
    conditions = [
        Condition(x, row.rhs, slopes[x])
        for x, row in tableau.row_of.items()
        if x in slopes and not tableau.columns[x].twin
    ]
    locked = not slopes.keys() <= tableau.row_of.keys()
    _, rhs = constraint.nearest_side(point)
    change = form.direction(slopes)
    return Range(position, True, constraint.name, rhs, conditions, change, locked, direction)


def cost_range(position: Position, variable: str) -> Range:
    """z row + λ·(the z row of the objective `variable` alone) ≥ 0."""
    form, tableau = position.form, position.tableau
    slopes = tableau.reduced(Row.of(scaled(form.maximised({variable: ONE}).terms, -ONE), ZERO))
    columns = (x for x in tableau.columns.in_order(slopes) if not tableau.columns[x].pinned)
    conditions = [Condition(x, tableau.z[x], slopes[x]) for x in columns]
    return Range(
        position, False, variable, form.problem.objective.get(variable, ZERO), conditions, {}
    )


def _questions(found: Range) -> Iterator[Limiting]:
    names = [c.name for c in found.conditions]
    for upward, end in ((True, found.lambdas.high), (False, found.lambdas.low)):
        first = [c.name for c in found.conditions if (c.slope < 0) == upward and c.root == end]
        if first and len(names) > 1 and not found.locked:
            yield Limiting(names, first[0], first, found, upward)


def sensitivity(
    problem: LinearProblem, options: TableauOptions, budget: Budget
) -> Working[LinearResult]:
    simplex, method = yield from begin(problem, options, budget)
    last = yield from run(simplex, method)
    result = certificate.read_off(last, problem, method)
    if last.ending is not Ending.OPTIMAL or result.values is None:
        return result
    position = certificate.without_artificials(last.position)
    b_inverse = inverse(position.form, position.tableau.basis)
    yield BasisInverse(position, b_inverse)
    rhs = {c.name: rhs_range(position, b_inverse, c, result.values) for c in problem.constraints}
    costs = {x: cost_range(position, x) for x in problem.names}
    for found in (*rhs.values(), *costs.values()):
        budget.check_time()
        for question in _questions(found):  # noqa: UP028  (a plain iterator takes no answers)
            yield question
        yield found
    return SensitivityResult(**result.fields(), rhs_ranges=rhs, cost_ranges=costs)
