"""All optima: the vertices and unbounded edges of the optimal face."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

from tutor.core.numbers import Q, scaled, whole_factor
from tutor.core.steps import Data, Step
from tutor.topics.linear.form import Form
from tutor.topics.linear.problem import Point
from tutor.topics.linear.simplex.choices import Leaving
from tutor.topics.linear.simplex.position import Pivot, Position
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import OptimalSet

# A face can have exponentially many vertices, so the search has a size.
MAX_VERTICES = 64
_MAX_ENTRIES = 400_000  # summed over the tableaus that it pivots


@dataclass(frozen=True)
class Alternative(Step):
    """The extra pivot that leads from the optimal tableau to another optimum."""

    type = "alternative"
    position: Position
    pivot: Pivot

    def data(self) -> Data:
        tableau = self.position.tableau.pivot(*self.pivot)
        return {**tableau.data(), "reached_by": self.pivot._asdict()}


def alternative(position: Position) -> Alternative | None:
    """A zero in the z row proves nothing unless its pivot really moves the user's point."""
    tableau = position.tableau
    for name in tableau.columns.in_order(tableau.nonbasic):
        if name in tableau.z or name in tableau.columns.artificials:
            continue
        if tableau.auxiliary is not None and name in tableau.auxiliary:
            continue
        choice = Leaving(position, name)
        if choice.tied and choice.ratios[choice.tied[0]] > 0:
            return Alternative(position, Pivot(name, choice.tied[0]))
    return None


def optimal_set(form: Form, optimal: Tableau) -> OptimalSet:
    """Search the bases of the face on which every column with a positive z entry stays zero."""
    start, lines = _free_variables_basic(form, optimal.without(list(optimal.z)))
    vertices: dict[tuple[Q, ...], Point] = {}
    rays: dict[tuple[Q, ...], Point] = {}
    waiting: deque[tuple[Tableau, Pivot | None]] = deque([(start, None)])
    seen, effort = {frozenset(start.basis)}, 0
    while waiting and len(vertices) < MAX_VERTICES and effort < _MAX_ENTRIES:
        tableau, pivot = waiting.popleft()
        tableau = tableau.pivot(*pivot) if pivot else tableau
        effort += sum(map(len, tableau.rows)) + len(tableau.rows) * len(tableau.nonbasic)
        point = form.point(tableau.values())
        vertices.setdefault(tuple(point.values()), point)
        for name, leave in _edges(tableau):
            if leave is None:
                direction = _whole(form.direction(tableau.edge(name)))
                rays.setdefault(tuple(direction.values()), direction)
            elif (basis := frozenset(tableau.basis) ^ {name, leave}) not in seen:
                seen.add(basis)
                waiting.append((tableau, Pivot(name, leave)))
    return OptimalSet(list(vertices.values()), list(rays.values()), lines, not waiting)


def _whole(direction: Point) -> Point:
    return scaled(direction, whole_factor(direction.values()))


def _blocking(tableau: Tableau, column: str) -> str | None:
    """The ratio test with Bland's tie-break, which reaches every vertex. Free parts never block."""
    columns = tableau.columns
    ratios = {x: r for x, r in tableau.ratios(column).items() if not columns[x].twin}
    return min(ratios, key=lambda x: (ratios[x], columns.index[x]), default=None)


def _edges(tableau: Tableau) -> Iterator[tuple[str, str | None]]:
    for name in tableau.columns.in_order(tableau.nonbasic):
        if not tableau.columns[name].twin:
            yield name, _blocking(tableau, name)


def _free_variables_basic(form: Form, tableau: Tableau) -> tuple[Tableau, list[Point]]:
    """x⁺ = x⁻ = 0 is no corner of the user's region. An unblocked free variable is a line."""
    lines = []
    for meaning in form.substitutions.values():
        parts = list(meaning.terms)
        if len(parts) == 2 and tableau.row_of.keys().isdisjoint(parts):
            blocked = [(x, leave) for x in parts if (leave := _blocking(tableau, x))]
            if blocked:
                tableau = tableau.pivot(*blocked[0])
            else:
                lines.append(parts[0])
    return tableau, [_whole(form.direction(tableau.edge(x))) for x in lines]
