"""Problems and forms as systems of aligned lines."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Sense
from tutor.document.blocks import Line, System
from tutor.document.maths import (
    Math,
    Name,
    Piece,
    expression,
    formula,
    join,
    linear,
    name,
    relation,
    term,
)
from tutor.document.text import Text
from tutor.topics.linear.messages import forms as say
from tutor.topics.linear.problem import Constraint, LinearProblem, Relation, Variable

_MOST_ALIGNED = 12


@dataclass(frozen=True)
class Grid:
    """Writes sums with each variable in a column of its own, while there are few."""

    columns: Sequence[str]
    named: Callable[[str], Name] = name

    def cells(self, terms: Mapping[str, Q], first: bool = True) -> list[Math]:
        if len(self.columns) > _MOST_ALIGNED:
            return [linear((a, self.named(x)) for x, a in terms.items())]
        cells: list[Math] = []
        for column in self.columns:
            a = terms.get(column, ZERO)
            if not a:
                cells += [Math(), Math()]
            elif first and not any(cells):
                cells += [Math(), term(a, self.named(column))]
            else:
                cells += [join("−" if a < 0 else "+"), term(abs(a), self.named(column))]
        return [*cells[:-1], join([0])] if first and not any(cells) else cells

    def line(
        self, terms: Mapping[str, Q], sign: str, rhs: Piece, tag: Text = "", lead: Text = ""
    ) -> Line:
        return Line([*self.cells(terms), relation(sign), join([rhs])], lead, tag)


def objective_line(sense: Sense, symbol: Piece, value: Math) -> Line:
    lead = say.MAXIMISE() if sense == "max" else say.MINIMISE()
    return Line([join([symbol, " = ", value])], lead)


def under_objective(objective: Line, rows: Sequence[Line], signs: Iterable[Line]) -> System:
    lines = [*rows, *signs]
    first = Line(lines[0].cells, say.SUBJECT_TO(), lines[0].tag)
    return System([objective, first, *lines[1:]])


def problem_system(problem: LinearProblem, symbol: Name) -> System:
    value = linear(
        [*((c, name(x)) for x, c in problem.objective.items()), (problem.constant, None)]
    )
    objective = objective_line(problem.sense, symbol, value)
    grid = Grid(problem.names)
    ranged = any(len(c.sides) > 1 for c in problem.constraints)
    rows = [constraint_line(c, grid, ranged) for c in problem.constraints]
    return under_objective(objective, rows, _conditions(problem.variables))


def constraint_line(constraint: Constraint, grid: Grid, ranged: bool = False) -> Line:
    """With `ranged`, the line keeps a column for the left end of a range."""
    *left, (sign, rhs) = constraint.sides
    line = grid.line(constraint.terms, sign, rhs, constraint.name)
    opening = join([left[0][1], " ≤"]) if left else Math()
    return Line([opening, *line.cells], tag=line.tag) if ranged else line


def side_text(constraint: Constraint, side: tuple[Relation, Q]) -> Math:
    return join([expression(constraint.terms), relation(side[0]), side[1]], " ")


def bounds_text(variables: Sequence[Variable]) -> Text:
    """The bounds that these variables share."""
    v, listed = variables[0], [x.name for x in variables]
    if v.free:
        return say.FREE(x=listed)
    if v.lower == v.upper:
        return formula("{x} = {value}", x=listed, value=v.lower)
    if v.upper is None:
        return formula("{x} ≥ {lower}", x=listed, lower=v.lower)
    if v.lower is None:
        return formula("{x} ≤ {upper}", x=listed, upper=v.upper)
    return formula("{lower} ≤ {x} ≤ {upper}", lower=v.lower, x=listed, upper=v.upper)


def grouped_by_bounds(variables: Iterable[Variable]) -> list[Text]:
    groups: dict[tuple[Q | None, Q | None], list[Variable]] = {}
    for v in variables:
        groups.setdefault((v.lower, v.upper), []).append(v)
    return [bounds_text(group) for group in groups.values()]


def _conditions(variables: Sequence[Variable]) -> Iterator[Line]:
    for text in grouped_by_bounds(variables):
        yield Line([text])
    if integers := [v.name for v in variables if v.integer]:
        yield Line([say.INTEGER(x=integers)])
