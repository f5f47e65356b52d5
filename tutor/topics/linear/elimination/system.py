"""Systems of ≤ inequalities that remember how they were combined."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tutor.core.numbers import ONE, ZERO, Q, combine, dot, scaled
from tutor.topics.linear.problem import Constraint, LinearProblem


@dataclass(frozen=True)
class Inequality:
    """terms ≤ rhs. It is the user's constraints times `weights`, plus some bounds."""

    terms: Mapping[str, Q]
    rhs: Q
    weights: Mapping[str, Q]

    def times(self, factor: Q) -> "Inequality":
        return Inequality(
            scaled(self.terms, factor), factor * self.rhs, scaled(self.weights, factor)
        )

    def plus(self, other: "Inequality") -> "Inequality":
        terms = combine([(ONE, self.terms), (ONE, other.terms)])
        return Inequality(
            terms, self.rhs + other.rhs, combine([(ONE, self.weights), (ONE, other.weights)])
        )

    def limit(self, variable: str, values: Mapping[str, Q]) -> Q:
        """The bound on `variable`, given the others."""
        rest = {x: a for x, a in self.terms.items() if x != variable}
        return (self.rhs - dot(rest, values)) / self.terms[variable]

    @property
    def absurd(self) -> bool:
        return not self.terms and self.rhs < 0


def inequalities(problem: LinearProblem, goal: str | None) -> Iterator[Inequality]:
    """Rows, then sign conditions and bounds, then that `goal` is no better than the objective."""
    bounds = (Constraint("", {v.name: ONE}, v.lower, v.upper) for v in problem.variables)
    for c in (*problem.constraints, *bounds):
        for sign, rhs in ((ONE, c.upper), (-ONE, c.lower)):
            if rhs is not None:
                yield Inequality(c.terms, rhs, {c.name: ONE} if c.name else {}).times(sign)
    if goal:
        terms = {**scaled(problem.objective, -ONE), goal: ONE}
        yield Inequality(terms, problem.constant, {}).times(Q(problem.sign))


def sorted_by(
    system: Iterable[Inequality], variable: str
) -> tuple[list[Inequality], list[Inequality], list[Inequality]]:
    """Upper and lower bounds on the variable, scaled to ±1, and the inequalities without it."""
    upper: list[Inequality] = []
    lower: list[Inequality] = []
    without = []
    for row in system:
        if a := row.terms.get(variable, ZERO):
            (upper if a > 0 else lower).append(row.times(1 / abs(a)))
        else:
            without.append(row)
    return upper, lower, without


def pruned(system: Iterable[Inequality], names: Sequence[str]) -> list[Inequality]:
    """Without what always holds, and of parallel inequalities only the tightest."""
    kept: dict[tuple[Q, ...], tuple[Q, Inequality]] = {}
    for row in system:
        size = next((abs(row.terms[x]) for x in names if x in row.terms), ONE)
        key = tuple(row.terms.get(x, ZERO) / size for x in names)
        if (row.terms or row.absurd) and (key not in kept or row.rhs / size < kept[key][0]):
            kept[key] = (row.rhs / size, row)
    return [row for _, row in kept.values()]
