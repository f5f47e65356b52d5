"""States the dual, solves both sides, and tests what was claimed.

The dual of max cᵀx, Ax ≤ b, x ≥ 0 is min bᵀy, Aᵀy ≥ c, y ≥ 0. Feasible x and y have cᵀx ≤ bᵀy,
with equality exactly if each slack or its partner is 0. Ties are the simplex's. See Chvátal,
Linear Programming, on the duality theorem.
"""

from dataclasses import dataclass

from tutor.core.choice import Ending, Objection, Selection, Working
from tutor.core.errors import InputError, require
from tutor.core.limits import Budget
from tutor.core.stepper import silently
from tutor.core.steps import Data, Step, equation, equations, listed
from tutor.files.arguments import vector
from tutor.topics.linear import certificate
from tutor.topics.linear import verify as verifier
from tutor.topics.linear.duality import messages as say
from tutor.topics.linear.duality.claims import BoundTest, PointTest, examine_bound, examine_point
from tutor.topics.linear.duality.pair import Pair, sign_of
from tutor.topics.linear.messages import tasks as ask
from tutor.topics.linear.methods import begin, require_applicable, run, solved
from tutor.topics.linear.options import DualOptions
from tutor.topics.linear.problem import LinearProblem, Point
from tutor.topics.linear.simplex.position import Position, TableauStep
from tutor.topics.linear.steps import LinearResult, Statement, problem_data
from tutor.topics.linear.writing import file_text


class Fault(Objection):
    DIRECTION = say.WRONG_DIRECTION


@dataclass(frozen=True)
class Direction(Selection):
    """The sign of a dual variable (`of_row`), or the relation of a dual row."""

    fault = Fault.DIRECTION
    pair: Pair
    index: int
    of_row: bool


@dataclass(frozen=True)
class Dualised(Step):
    type = "dual"
    problem: LinearProblem
    pair: Pair

    def data(self) -> Data:
        return problem_data(self.pair.dual)


@dataclass(frozen=True)
class ReadOff(Step):
    """The dual solution in the primal's optimal tableau."""

    type = "dual-solution"
    pair: Pair
    position: Position
    prices: Point

    def data(self) -> Data:
        return {"values": self.prices}


@dataclass(frozen=True, kw_only=True)
class DualResult(LinearResult):
    """The primal's result, with the dual's in `other`, which was solved by itself."""

    pair: Pair
    other: LinearResult
    point_test: PointTest | None = None
    bound_test: BoundTest | None = None

    @property
    def dual_values(self) -> Point | None:
        return None if self.shadow_prices is None else self.pair.dual_point(self.shadow_prices)

    def as_file(self, ending: str) -> str | None:
        return file_text(self.pair.dual, ending)

    def brief(self) -> object:
        parts: list[object] = []
        if point := self.point_test:
            missed = ask.KEY_POINT_NOT_OPTIMAL if point.feasible else ask.KEY_POINT_INFEASIBLE
            parts.append((ask.KEY_POINT_OPTIMAL if point.optimal else missed)())
        if test := self.bound_test:
            parts.append(
                ask.KEY_NO_BOUND() if test.bound is None else equation(ask.KEY_BOUND(), test.bound)
            )
        if self.dual_values is not None:
            parts.append((ask.KEY_DUAL(), ": ", equations(self.dual_values)))
        elif self.other.status in ("infeasible", "unbounded"):
            unbounded = self.other.status == "unbounded"
            parts.append(ask.KEY_DUAL_UNBOUNDED() if unbounded else ask.KEY_DUAL_INFEASIBLE())
        return listed(parts, "; ")

    def data(self) -> Data:
        tests = {"point": self.point_test, "bound": self.bound_test}
        return {
            **super().data(),
            "dual": problem_data(self.pair.dual),
            "dual_status": self.other.status,
            "dual_objective": self.other.objective,
            "dual_values": self.dual_values,
            **{key: test.data() for key, test in tests.items() if test},
        }


def _directions(pair: Pair) -> Working[None]:
    relations = (">=", "<=", "=")
    for index, variable in enumerate(pair.dual.variables):
        yield Direction(relations, sign_of(variable), (), pair, index, True)
    for index, row in enumerate(pair.dual.constraints):
        yield Direction(relations, row.sides[0][0], (), pair, index, False)


def _primal(pair: Pair, options: DualOptions, budget: Budget) -> Working[tuple[TableauStep, str]]:
    simplex, method = yield from begin(pair.primal, options, budget, stated=True)
    return (yield from run(simplex, method)), method


def duality(problem: LinearProblem, options: DualOptions, budget: Budget) -> Working[DualResult]:
    pair = Pair.of(problem)
    if not pair.dual.variables:
        raise InputError(say.NO_ROWS())
    point, weights = options.point, options.bound
    rows = [c.name for c in pair.primal.constraints]
    point_test = (
        None
        if point is None
        else examine_point(pair, vector(point, problem.names, "point"), budget)
    )
    bound_test = None if weights is None else examine_bound(pair, vector(weights, rows, "bound"))
    require_applicable(pair.primal, options)
    yield Statement(problem)
    yield from _directions(pair)
    yield Dualised(problem, pair)
    # A claim is tested without solving, so the simplex is then only a check.
    claimed = point_test or bound_test
    last, method = (
        silently(_primal(pair, options, budget))
        if claimed
        else (yield from _primal(pair, options, budget))
    )
    own = certificate.read_off(last, pair.primal, method)
    if last.ending is Ending.OPTIMAL and not claimed:
        position = certificate.without_artificials(last.position)
        yield ReadOff(pair, position, pair.dual_point(own.shadow_prices or {}))
    return DualResult(
        **own.fields(),
        pair=pair,
        other=solved(pair.dual, budget),
        point_test=point_test,
        bound_test=bound_test,
    )


def verify(problem: LinearProblem, result: DualResult) -> None:
    verifier.verify(result.pair.primal, result)
    verifier.verify(result.pair.dual, result.other)
    require(result.objective == result.other.objective, "the two optima differ")
    if result.values is not None and result.dual_values is not None:
        require(verifier.is_feasible(problem, result.values), "the solution is not feasible")
        require(verifier.is_feasible(result.pair.dual, result.dual_values), "the prices are wrong")
    if test := result.point_test:
        best = (
            verifier.is_feasible(problem, test.point)
            and problem.value(test.point) == result.objective
        )
        require(test.optimal == best, "the point is misjudged")
    if result.bound_test and result.bound_test.bound is not None and result.objective is not None:
        require(
            problem.sign * (result.bound_test.bound - result.objective) >= 0, "the bound is wrong"
        )
