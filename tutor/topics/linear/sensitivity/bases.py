"""The prices and ranges of every optimal basis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product

from tutor.core.numbers import Q, dot
from tutor.topics.linear.basis import inverse
from tutor.topics.linear.conditions import Interval
from tutor.topics.linear.sensitivity.methods import SensitivityResult, cost_range, rhs_range
from tutor.topics.linear.simplex.position import Position

_MOST_BASES = 200


@dataclass(frozen=True)
class Ranges:
    """In the order of the constraints, and of the variables."""

    prices: Sequence[Q]
    rhs: Sequence[Interval]
    costs: Sequence[Interval]

    @classmethod
    def of(cls, result: SensitivityResult) -> "Ranges":
        prices = [(result.shadow_prices or {})[name] for name in result.rhs_ranges]
        rhs, costs = (
            [found.values for found in side.values()]
            for side in (result.rhs_ranges, result.cost_ranges)
        )
        return cls(prices, rhs, costs)


def optimal_ranges(result: SensitivityResult) -> Iterator[Ranges]:
    problem = result.problem
    for position in _optimal_bases(next(iter(result.cost_ranges.values())).position):
        form, tableau = position.form, position.tableau
        point = form.point({x: row.rhs for x, row in tableau.row_of.items()})
        b_inverse = inverse(form, tableau.basis)
        sides = [rhs_range(position, b_inverse, c, point) for c in problem.constraints]
        prices = [dot(problem.objective, side.change) for side in sides]
        costs = [cost_range(position, x).values for x in problem.names]
        yield Ranges(prices, [side.values for side in sides], costs)


def _optimal_bases(first: Position) -> Iterator[Position]:
    """A pivot keeps the optimum if its row's value or its column's z entry is 0."""
    found, seen = [first], {frozenset(first.tableau.basis)}
    for position in islice(found, _MOST_BASES):
        yield position
        tableau = position.tableau
        for enter, (leave, row) in product(tableau.nonbasic, tableau.row_of.items()):
            basis = frozenset(tableau.basis) ^ {enter, leave}
            if row[enter] and not (row.rhs and tableau.z[enter]) and basis not in seen:
                seen.add(basis)
                after = tableau.pivot(enter, leave)
                if after.primal_feasible and all(after.z[x] >= 0 for x in after.nonbasic):
                    found.append(replace(position, tableau=after))
