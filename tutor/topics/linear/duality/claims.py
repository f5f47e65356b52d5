"""A claimed optimum, and a claimed bound, tested with the dual."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q, dot
from tutor.core.steps import Data
from tutor.topics.linear.algebra import rank, solve
from tutor.topics.linear.duality.pair import Pair
from tutor.topics.linear.methods import solved
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Variable


def violated(problem: LinearProblem, point: Point) -> list[tuple[Constraint | Variable, Q]]:
    """Each constraint or sign condition that the point breaks, with its left side there."""
    values: list[tuple[Constraint | Variable, Q]] = [
        *((c, dot(c.terms, point)) for c in problem.constraints),
        *((v, point[v.name]) for v in problem.variables),
    ]
    return [
        (item, value)
        for item, value in values
        if (item.lower is not None and value < item.lower)
        or (item.upper is not None and value > item.upper)
    ]


@dataclass(frozen=True)
class PointTest:
    """Complementary slackness makes the prices in `zero` 0 and the rows in `tight` equations.

    `prices` solve these, and are dual feasible if any solution is; `determined` says that they
    are the only solution.
    """

    point: Point
    feasible: bool
    zero: Sequence[str] = ()
    tight: Sequence[Constraint] = ()
    prices: Point | None = None
    determined: bool = False
    optimal: bool = False

    def data(self) -> Data:
        return {
            "values": self.point,
            "feasible": self.feasible,
            "optimal": self.optimal,
            "dual_values": self.prices,
        }


def examine_point(pair: Pair, point: Point, budget: Budget) -> PointTest:
    primal, dual = pair.primal, pair.dual
    if violated(primal, point):
        return PointTest(point, False)
    zero = [u for u, c in zip(dual.names, primal.constraints, strict=True) if c.slack(point)]
    unknown = [u for u in dual.names if u not in zero]
    tight = [
        Constraint.of(
            d.name, {u: a for u, a in d.terms.items() if u in unknown}, "=", d.sides[0][1]
        )
        for x, d in zip(primal.names, dual.constraints, strict=True)
        if point[x] or d.lower == d.upper
    ]
    solution = solve([(d.terms, d.sides[0][1]) for d in tight], unknown)
    if solution is None:
        return PointTest(point, True, zero, tight)
    prices: Point = {u: solution.get(u, ZERO) for u in dual.names}
    determined = rank([d.terms for d in tight], unknown) == len(unknown)
    if not determined:
        held = tuple(Variable(v.name, ZERO, ZERO) if v.name in zero else v for v in dual.variables)
        equations = (replace(d, name=f"{d.name}=") for d in tight)
        narrowed = LinearProblem("max", {}, held, (*dual.constraints, *equations))
        prices = solved(narrowed, budget).values or prices
    return PointTest(point, True, zero, tight, prices, determined, not violated(dual, prices))


@dataclass(frozen=True)
class BoundTest:
    """Multipliers prove a bound exactly if they are a feasible point of the dual."""

    multipliers: Mapping[str, Q]  # by row of the primal
    bound: Q | None

    def data(self) -> Data:
        return {
            "multipliers": self.multipliers,
            "valid": self.bound is not None,
            "value": self.bound,
        }


def examine_bound(pair: Pair, multipliers: Mapping[str, Q]) -> BoundTest:
    point = pair.dual_point(multipliers)
    return BoundTest(multipliers, None if violated(pair.dual, point) else pair.dual.value(point))
