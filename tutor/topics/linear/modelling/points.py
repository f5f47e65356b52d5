"""Finds points of a model's feasible set, exactly.

Two sets are equal if neither has a point that breaks a condition of the other. Each such search is
one linear problem: push the point past the condition as far as it goes, but at most by 1. Where
variables must be whole, branching on the first fractional one does the rest.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import product

from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import (
    ONE,
    ZERO,
    Q,
    ceiling,
    combine,
    dot,
    floor,
    is_whole,
    scaled,
    whole_factor,
)
from tutor.topics.linear.methods import solved
from tutor.topics.linear.modelling import messages as say
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Variable
from tutor.topics.linear.verify import is_feasible

Terms = Mapping[str, Q]
MAX_NODES = 2_000
# No name in a file holds a line break.
_MARGIN, _WHOLE = "\nmargin", "\nwhole"


def _with(model: LinearProblem, rows: Sequence[Constraint], *added: Variable) -> LinearProblem:
    every = (replace(row, name=str(k)) for k, row in enumerate((*model.constraints, *rows)))
    return replace(model, constraints=tuple(every), variables=(*model.variables, *added))


def _with_margin(model: LinearProblem, budget: Budget) -> Point | None:
    """A point at which the variable for the margin is positive."""
    waiting = [replace(model, sense="max", objective={_MARGIN: ONE}, constant=ZERO).rounded()]
    for _ in range(MAX_NODES):
        if not waiting:
            return None
        node = waiting.pop(0)
        result = solved(node.relaxed(), budget)
        if result.values is None or result.values[_MARGIN] <= 0:
            continue
        point = result.values
        split = next((v for v in node.variables if v.integer and not is_whole(point[v.name])), None)
        if split is None:
            return {x: value for x, value in point.items() if x not in (_MARGIN, _WHOLE)}
        value = point[split.name]
        for part in (replace(split, upper=floor(value)), replace(split, lower=ceiling(value))):
            variables = tuple(part if v is split else v for v in node.variables)
            waiting.append(replace(node, variables=variables))
    raise InputError(say.UNDECIDED())


def any_point(model: LinearProblem, budget: Budget) -> Point | None:
    return _with_margin(_with(model, [], Variable(_MARGIN, ZERO, ONE)), budget)


def point_above(model: LinearProblem, terms: Terms, level: Q, budget: Budget) -> Point | None:
    """A point of the model with terms > level."""
    margin = Variable(_MARGIN, ZERO, ONE)
    whole = {v.name for v in model.variables if v.integer}
    if terms and set(terms) <= whole:
        # Whole terms that exceed the level reach the next whole number, which prunes the search.
        factor = whole_factor(terms.values())
        terms, level = scaled(terms, factor), floor(level * factor)
        margin = replace(margin, lower=ONE)
    row = Constraint.of("", {**terms, _MARGIN: -ONE}, ">=", level)
    point = _with_margin(_with(model, [row], margin), budget)
    return point and _rounder(model, point, terms, level)


def _rounder(model: LinearProblem, point: Point, terms: Terms, level: Q) -> Point:
    """A whole point nearby is easier to check by hand."""
    sides = [dict.fromkeys((floor(value), ceiling(value))) for value in point.values()]
    for values in product(*sides) if len(sides) <= 6 else ():
        near = dict(zip(point, values, strict=True))
        if dot(terms, near) > level and is_feasible(model, near):
            return near
    return point


def breaking(model: LinearProblem, row: Constraint, budget: Budget) -> Point | None:
    """A point of the model that the row forbids."""
    for sign, level in ((ONE, row.upper), (-ONE, row.lower)):
        if level is not None:
            point = point_above(model, scaled(row.terms, sign), sign * level, budget)
            if point is not None:
                return point
    return None


def fractional(model: LinearProblem, terms: Terms, budget: Budget) -> Point | None:
    """A point of the model at which the terms lie strictly between two whole numbers."""
    whole = {v.name for v in model.variables if v.integer}
    if set(terms) <= whole and all(map(is_whole, terms.values())):
        return None
    part = {**terms, _WHOLE: -ONE}
    rows = [
        Constraint.of("", {**part, _MARGIN: -ONE}, ">=", ZERO),
        Constraint.of("", {**part, _MARGIN: ONE}, "<=", ONE),
    ]
    added = Variable(_WHOLE, None, None, integer=True), Variable(_MARGIN, ZERO, ONE)
    return _with_margin(_with(model, rows, *added), budget)


def spanning_points(model: LinearProblem, budget: Budget) -> list[Point]:
    """Points whose affine hull is that of the model. Objectives that agree on them agree on it."""
    first = any_point(model, budget)
    if first is None:
        return []
    points: list[Point] = [first]
    normals = [{x: ONE} for x in model.names]  # they span what is orthogonal to the points so far
    while normals:
        normal = normals.pop(0)
        level = dot(normal, first)
        if point := breaking(model, Constraint.of("", normal, "=", level), budget):
            points.append(point)
            step = {x: point[x] - first[x] for x in model.names}
            normals = list(_orthogonal(normals, normal, step))
    return points


def _orthogonal(normals: Sequence[Terms], pivot: Terms, step: Terms) -> Iterator[dict[str, Q]]:
    for normal in normals:
        factor = dot(normal, step) / dot(pivot, step)
        yield combine([(ONE, normal), (-factor, pivot)])
