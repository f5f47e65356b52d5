"""A problem whose right-hand sides, or whose costs, depend on λ."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q, combine
from tutor.files.arguments import named_numbers
from tutor.topics.linear.conditions import Interval
from tutor.topics.linear.duality.pair import Pair
from tutor.topics.linear.methods import solved
from tutor.topics.linear.naming import unused
from tutor.topics.linear.options import ChangeOptions
from tutor.topics.linear.parametric import messages as say
from tutor.topics.linear.problem import LinearProblem, Variable
from tutor.topics.linear.whatif.changes import right_hand_sides


@dataclass(frozen=True)
class Family:
    """b + λ·direction if `in_rhs`, else c + λ·direction."""

    problem: LinearProblem
    in_rhs: bool
    direction: Mapping[str, Q]

    @classmethod
    def read(cls, problem: LinearProblem, options: ChangeOptions) -> "Family":
        rhs = right_hand_sides(problem, options)
        costs = named_numbers(options.cost, problem.names, "cost")
        if bool(rhs) == bool(costs):
            raise InputError(say.BOTH() if rhs else say.NO_DIRECTION())
        return cls(problem, bool(rhs), rhs or costs)

    def at(self, value: Q) -> LinearProblem:
        problem = self.problem
        if not self.in_rhs:
            return replace(
                problem, objective=combine([(ONE, problem.objective), (value, self.direction)])
            )
        rows = (
            c.with_side(c.sides[0][0], c.sides[0][1] + value * self.direction[c.name])
            if c.name in self.direction
            else c
            for c in problem.constraints
        )
        return replace(problem, constraints=tuple(rows))

    def admissible(self, budget: Budget) -> Interval | None:
        """The λ for which its own side is feasible: the primal for b, the dual for c."""
        side, direction = self.problem, self.direction
        if not self.in_rhs:
            side = Pair.of(self.problem).dual
            rows = zip(self.problem.names, side.constraints, strict=True)
            direction = {row.name: self.direction.get(x, ZERO) for x, row in rows}
        name = unused("λ", side.names)
        moving = tuple(
            replace(c, terms=combine([(ONE, c.terms), (-direction.get(c.name, ZERO), {name: ONE})]))
            for c in side.constraints
        )
        variables = (*side.variables, Variable(name, None, None))
        low, high = (
            solved(LinearProblem(sense, {name: ONE}, variables, moving), budget)
            for sense in ("min", "max")
        )
        return None if low.status == "infeasible" else Interval(low.objective, high.objective)
