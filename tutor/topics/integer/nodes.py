"""The nodes of Dakin's search, from the bounds that they add. Any optimal vertex may be split."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, Q, floor, is_whole
from tutor.core.stepper import silently
from tutor.engines.search.marking import Relaxations
from tutor.engines.search.restrictions import read_restriction
from tutor.engines.search.steps import Restriction
from tutor.framework.forms.words import Lookup
from tutor.topics.integer import form_messages as say
from tutor.topics.integer.dakin import halves
from tutor.topics.integer.methods import integer_method
from tutor.topics.integer.options import IntegerOptions
from tutor.topics.linear.methods import solved
from tutor.topics.linear.problem import Constraint, LinearProblem

Path = Sequence[Restriction]
_MOST_NODES = 2_000


class ByBounds(Relaxations[Restriction]):
    def __init__(self, problem: LinearProblem) -> None:
        self.problem = problem.rounded()
        self._integers = {v.name: v for v in self.problem.variables if v.integer}
        self._variables = Lookup((x, x) for x in problem.names)
        self._example = f"{next(iter(self._integers))} <= 0"
        self.help = say.CONDITIONS(example=self._example)

    def read(self, text: str) -> Restriction:
        """`x = 0` is `x <= 0` for a variable that begins at 0, and likewise at its upper bound."""
        found = read_restriction(text, self._variables, self._example)
        variable = self._integers.get(found.variable)
        if found.relation == "=" and variable and found.value in (variable.lower, variable.upper):
            return replace(found, relation="<=" if found.value == variable.lower else ">=")
        return found

    def _node(self, path: Path) -> LinearProblem:
        added = (
            Constraint.of(f" {k}", {r.variable: ONE}, "<=" if r.relation == "<=" else ">=", r.value)
            for k, r in enumerate(path)
        )
        return replace(self.problem, constraints=(*self.problem.constraints, *added))

    def bounds(self, path: Path) -> Sequence[Q]:
        value = solved(self._node(path).relaxed(), Budget()).objective
        if not isinstance(value, Q):
            return []
        problem = self.problem
        costs = problem.objective.items()
        whole = is_whole(problem.constant) and all(
            x in self._integers and is_whole(c) for x, c in costs
        )
        return [value, problem.sign * floor(problem.sign * value)] if whole else [value]

    def _optimal_face(self, path: Path) -> LinearProblem | None:
        node = self._node(path)
        for bound in self.bounds(path):
            level = Constraint.of(" ", node.objective, "=", bound - node.constant)
            return replace(node, constraints=(*node.constraints, level))
        return None

    def solution_value(self, path: Path) -> Q | None:
        if (face := self._optimal_face(path)) is None:
            return None
        options = IntegerOptions(method="branch-and-bound", limit=_MOST_NODES)
        value = silently(integer_method(face, options, Budget(_MOST_NODES))).objective
        return value if isinstance(value, Q) else None

    def siblings(self, path: Path, condition: Restriction) -> Path | None:
        x, face = condition.variable, self._optimal_face(path)
        if face is None or x not in self._integers or condition.relation == "=":
            return None
        below = floor(condition.value) - (1 if condition.relation == ">=" else 0)
        low, high = (
            solved(
                replace(face.relaxed(), sense=sense, objective={x: ONE}, constant=ZERO), Budget()
            ).objective
            for sense in ("min", "max")
        )
        between = (low is None or low < below + 1) and (high is None or high > below)
        return halves(x, below) if between else None
