"""A problem and its dual."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from tutor.core.numbers import ONE, ZERO, Q
from tutor.topics.linear.naming import series, unused
from tutor.topics.linear.problem import REVERSED, Constraint, LinearProblem, Relation, Variable

# A sign condition, written as the relation to zero; "=" stands for a free variable.
SIGNS: dict[Relation, tuple[Q | None, Q | None]] = {
    ">=": (ZERO, None),
    "<=": (None, ZERO),
    "=": (None, None),
}


def sign_of(variable: Variable) -> Relation:
    if variable.lower is not None and variable.lower >= 0:
        return ">="
    return "<=" if variable.upper is not None and variable.upper <= 0 else "="


def with_signs_only(problem: LinearProblem) -> LinearProblem:
    """Every other bound, and each side of a range, as a row that gets its own dual variable."""
    labels = {c.name for c in problem.constraints}
    rows, variables = [], []

    def one_sided(c: Constraint, plain: bool) -> None:
        for relation, rhs in c.sides:
            name = (
                c.name
                if plain
                else unused(c.name + {"<=": "_max", ">=": "_min", "=": "_fix"}[relation], labels)
            )
            labels.add(name)
            rows.append(Constraint.of(name, c.terms, relation, rhs))

    for c in problem.constraints:
        one_sided(c, len(c.sides) == 1)
    for v in problem.variables:
        lower, upper = SIGNS[sign_of(v)]
        variables.append(replace(v, lower=lower, upper=upper))
        one_sided(
            Constraint(
                v.name,
                {v.name: ONE},
                None if v.lower == lower else v.lower,
                None if v.upper == upper else v.upper,
            ),
            False,
        )
    return replace(problem, variables=tuple(variables), constraints=tuple(rows))


@dataclass(frozen=True)
class Pair:
    """The dual has a variable for each row of `primal`, and a row for each variable, in order."""

    primal: LinearProblem
    dual: LinearProblem

    @classmethod
    def of(cls, problem: LinearProblem) -> "Pair":
        primal = with_signs_only(problem)
        maximum = primal.sense == "max"
        prices = dict(zip(series("uxvw", primal.names), primal.constraints, strict=False))
        columns: dict[str, dict[str, Q]] = {x: {} for x in primal.names}
        for u, c in prices.items():
            for x, a in c.terms.items():
                columns[x][u] = a
        variables = tuple(
            Variable(u, *SIGNS[REVERSED[c.sides[0][0]] if maximum else c.sides[0][0]])
            for u, c in prices.items()
        )
        rows = tuple(
            Constraint.of(
                f"d{k}",
                columns[v.name],
                sign_of(v) if maximum else REVERSED[sign_of(v)],
                primal.objective.get(v.name, ZERO),
            )
            for k, v in enumerate(primal.variables, 1)
        )
        objective = {u: c.sides[0][1] for u, c in prices.items() if c.sides[0][1]}
        return cls(
            primal,
            LinearProblem("min" if maximum else "max", objective, variables, rows, primal.constant),
        )

    def dual_point(self, prices: Mapping[str, Q]) -> dict[str, Q]:
        return {
            u: prices[c.name] for u, c in zip(self.dual.names, self.primal.constraints, strict=True)
        }
