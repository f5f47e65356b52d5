"""Brings two models to the same variables: a student chooses names, order and helpers freely."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, permutations

from tutor.core.numbers import ONE, ZERO, Q, combine
from tutor.topics.linear.problem import Constraint, LinearProblem

_MOST_PAIRINGS = 5_040


@dataclass(frozen=True)
class Pair:
    """Both models in the teacher's variables. `names` gives the student's name for each.

    `by_name` says that the names alone paired them.
    """

    teacher: LinearProblem
    student: LinearProblem
    names: Mapping[str, str]
    by_name: bool


def _bare(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())


def _by_names(teacher: LinearProblem, student: LinearProblem) -> dict[str, str]:
    """The student's name for each variable that it spells, or whose meaning it is or begins."""
    found: dict[str, str] = {}
    for own in student.names:
        word = _bare(student.meanings.get(own, own))
        meant = [x for x in teacher.names if _bare(teacher.meanings.get(x, x)).startswith(word)]
        meant = meant or [x for x in teacher.names if _bare(x) == _bare(own)]
        if len(meant) == 1:
            found.setdefault(meant[0], own)
    return found


def without(model: LinearProblem, helper: str) -> LinearProblem | None:
    """The model with the variable solved for in one of its equations, if it has one."""
    equation = next(
        (c for c in model.constraints if helper in c.terms and c.lower == c.upper), None
    )
    if equation is None or equation.lower is None:
        return None
    rhs, variable = equation.lower, model.variables[model.names.index(helper)]

    def substituted(terms: Mapping[str, Q]) -> tuple[dict[str, Q], Q]:
        factor = terms.get(helper, ZERO) / equation.terms[helper]
        return combine([(ONE, terms), (-factor, equation.terms)]), factor * rhs

    def row(c: Constraint) -> Constraint:
        terms, constant = substituted(c.terms)
        lower, upper = (None if side is None else side - constant for side in (c.lower, c.upper))
        return Constraint(c.name, terms, lower, upper)

    # The helper's bounds are what is left of the equation.
    own = Constraint(equation.name, {helper: ONE}, variable.lower, variable.upper)
    rows = (own if c is equation else c for c in model.constraints)
    objective, constant = substituted(model.objective)
    return replace(
        model,
        objective=objective,
        constant=model.constant + constant,
        variables=tuple(v for v in model.variables if v is not variable),
        constraints=tuple(row(c) for c in rows if c.sides),
    )


def _only(model: LinearProblem, kept: Sequence[str]) -> LinearProblem | None:
    """A helper that must be whole can only go if whole values of the rest make it whole."""
    reduced = model
    for helper in (v for v in model.variables if v.name not in kept):
        smaller = without(reduced, helper.name)
        if smaller is None or (helper.integer and not _stays_whole(reduced, helper.name)):
            return None
        reduced = smaller
    return reduced


def _stays_whole(model: LinearProblem, helper: str) -> bool:
    equation = next(c for c in model.constraints if helper in c.terms and c.lower == c.upper)
    whole = {v.name for v in model.variables if v.integer}
    numbers = (*equation.terms.values(), equation.lower or ZERO)
    return set(equation.terms) <= whole and all(
        (number / equation.terms[helper]).denominator == 1 for number in numbers
    )


def _renamed(model: LinearProblem, names: Mapping[str, str]) -> LinearProblem:
    old = {own: x for x, own in names.items()}

    return replace(
        model,
        objective={old[own]: value for own, value in model.objective.items()},
        variables=tuple(replace(v, name=old[v.name]) for v in model.variables),
        constraints=tuple(renamed_row(row, old) for row in model.constraints),
    )


def renamed_row(row: Constraint, names: Mapping[str, str]) -> Constraint:
    return replace(row, terms={names[x]: value for x, value in row.terms.items()})


def _pairings(teacher: LinearProblem, student: LinearProblem) -> Iterator[dict[str, str]]:
    if len(student.names) >= len(teacher.names):
        for own in permutations(student.names, len(teacher.names)):
            yield dict(zip(teacher.names, own, strict=True))
    else:
        for meant in permutations(teacher.names, len(student.names)):
            yield dict(zip(meant, student.names, strict=True))


def pairs(teacher: LinearProblem, student: LinearProblem) -> list[Pair]:
    """The ways to read the student's variables: by their names first, then by likeness."""
    named = _by_names(teacher, student)
    complete = [named] if len(named) == min(len(teacher.names), len(student.names)) else []
    others = (
        names for names in islice(_pairings(teacher, student), _MOST_PAIRINGS) if names != named
    )
    found = []
    for names in (*complete, *others):
        ours, theirs = _only(teacher, list(names)), _only(student, list(names.values()))
        if ours and theirs:
            found.append(Pair(ours, _renamed(theirs, names), names, names is named))
    return sorted(found, key=lambda pair: (not pair.by_name, -_likeness(pair)))


def direction(terms: Mapping[str, Q]) -> frozenset[tuple[str, Q]]:
    """The same for all multiples of the terms."""
    unit = terms[min(terms)] if terms else ONE
    return frozenset((x, value / unit) for x, value in terms.items())


def _likeness(pair: Pair) -> int:
    """How many rows are parallel to one of the teacher's, the objective included."""
    ours, theirs = (
        {direction(terms) for terms in (model.objective, *(c.terms for c in model.constraints))}
        for model in (pair.teacher, pair.student)
    )
    return len(ours & theirs)
