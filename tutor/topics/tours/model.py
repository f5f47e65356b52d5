"""A tour as an integer problem: an assignment in which an arc leaves every set of cities.

An assignment leaves a set as often as it enters it, so a set and the rest say the same, and one
city is left anyway. That leaves the sets of 2 to n/2 cities. The model is Dantzig, Fulkerson and
Johnson's. See Lawler and others (eds.), The Traveling Salesman Problem, on polyhedral theory.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations

from tutor.core.errors import InputError
from tutor.core.numbers import ONE, ZERO
from tutor.engines.grid import Grid
from tutor.topics.linear.problem import Constraint, LinearProblem, Relation, Variable
from tutor.topics.tours.messages import reading as say
from tutor.topics.tours.problem import Arc, Network

MOST_CITIES = 12


def _sets(count: int) -> Iterator[tuple[int, ...]]:
    for size in range(2, count // 2 + 1):
        yield from (s for s in combinations(range(count), size) if 2 * size < count or 0 in s)


def as_linear(network: Network) -> LinearProblem:
    """xᵢⱼ is 1 if the tour goes from i to j. A missing arc is fixed at 0."""
    count, grid = len(network.names), Grid(network.names, network.names)
    if count > MOST_CITIES:
        raise InputError(say.MODEL_TOO_LARGE(count=count, most=MOST_CITIES))
    arcs = {(i, j): network.distance(i, j) for i, j in grid.cells if i != j}

    def row(name: str, used: Iterable[Arc], relation: Relation) -> Constraint:
        return Constraint.of(name, dict.fromkeys(grid.names(used), ONE), relation, ONE)

    rows = [
        row(f"{stem}{k + 1}", (arc for arc in arcs if arc[axis] == k), "=")
        for axis, stem in enumerate(("out", "in"))
        for k in network.places
    ]
    for cities in _sets(count):
        leaving = ((i, j) for i, j in arcs if i in cities and j not in cities)
        rows.append(row("subtour_" + "_".join(str(i + 1) for i in cities), leaving, ">="))
    variables = [
        Variable(grid.name(arc), upper=ZERO if d is None else ONE, integer=True)
        for arc, d in arcs.items()
    ]
    objective = {grid.name(arc): d for arc, d in arcs.items() if d}
    return LinearProblem("min", objective, tuple(variables), tuple(rows))
