"""A whole problem that a student types into a form, marked against the one that is asked for."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from tutor.core.errors import InputError, Notice
from tutor.core.numbers import ZERO, Q
from tutor.document.text import Text
from tutor.files.text import Source
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.reading import Line
from tutor.topics.linear.equivalence import Comparison, compare, terms_of
from tutor.topics.linear.messages import form as say
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable
from tutor.topics.linear.reading import read
from tutor.topics.linear.writing import plain_names


def ask_problem(paper: Paper, label: Text, model: LinearProblem) -> LinearProblem | None:
    """It begins the first of the steps of `mark_problem`."""
    paper.step(say.OBJECTIVE())
    paper.help(say.HOW_TO_TYPE())
    problem = read_typed(paper, paper.text(label, problem_lines(model.relaxed())))
    return problem and _with_signs(problem.relaxed())


def read_typed(paper: Paper, lines: Sequence[Line]) -> LinearProblem | None:
    if not lines:
        return None
    by_number = {line.place.line: line.text for line in lines}
    text = "".join(by_number.get(n + 1, "") + "\n" for n in range(max(by_number)))
    try:
        return read(Source(lines[0].place.file, text))
    except InputError as error:
        paper.cannot_read(Notice(error.message, error.place or lines[0].place))
        return None


def _with_signs(problem: LinearProblem) -> LinearProblem:
    """Here `u <= 0` is a sign in place of the usual one, and does not fix u at 0."""
    rows = (
        c for c in problem.constraints if len(c.terms) == 1 and (c.lower, c.upper) == (None, ZERO)
    )
    signs = {x: c for c in rows for x, a in c.terms.items() if a == 1}
    variables = tuple(
        Variable(v.name, None, ZERO) if v.assumed and (v.name in signs or v.upper == 0) else v
        for v in problem.variables
    )
    return replace(problem, variables=variables)


def _sum(terms: Mapping[str, Q], constant: Q = ZERO) -> str:
    parts = [(a, x if abs(a) == 1 else f"{abs(a)} {x}") for x, a in terms.items()]
    parts += [(constant, str(abs(constant)))] if constant else []
    text = " ".join(f"{'-' if a < 0 else '+'} {part}" for a, part in parts)
    return text.removeprefix("+ ") or "0"


def _objective(problem: LinearProblem) -> str:
    return f"{problem.sense} {_sum(problem.objective, problem.constant)}"


def _row(item: Constraint | Variable) -> str:
    row = Constraint(item.name, terms_of(item), item.lower, item.upper)
    sides = [f"{_sum(row.terms)} {relation} {rhs}" for relation, rhs in row.sides]
    return ", ".join(sides) or f"{item.name} free"


def problem_lines(problem: LinearProblem) -> list[str]:
    """A row without terms keeps one, so that it can be read."""
    names = plain_names(problem.names)

    def named(terms: Mapping[str, Q]) -> dict[str, Q]:
        return {names[x]: a for x, a in terms.items()} or {names[problem.names[0]]: ZERO}

    rows = [_row(replace(c, terms=named(c.terms))) for c in problem.constraints]
    signs = [_row(replace(v, name=names[v.name])) for v in problem.variables]
    if whole := [names[v.name] for v in problem.variables if v.integer]:
        signs.append(f"{', '.join(whole)} integer")
    return [_objective(replace(problem, objective=named(problem.objective))), *rows, *signs]


def mark_problem(
    paper: Paper, models: Sequence[LinearProblem], own: LinearProblem | None, shape: Text = ""
) -> None:
    """Against the nearest of the `models`, in three steps: objective, constraints and signs.

    `shape` says what is wrong with it even if it is equivalent to one of them.
    """
    best = _nearest(models, own) if own else None
    unread = paper.current.unread
    for mark in (_mark_objective, _mark_rows, _mark_signs):
        if mark is not _mark_objective:
            paper.step(say.ROWS() if mark is _mark_rows else say.SIGNS())
        if best:
            paper.current.filled = True
            mark(paper, best)
        elif unread:
            paper.current.unread = True
        elif own:
            _mark_size(paper, own, models[0], mark is _mark_objective, shape)
        else:
            paper.lacks()
        if best and shape and mark is _mark_rows and not best.distance:
            paper.wrong(say.CONVERTED(), say.ANOTHER_FORM(), shape, "formulation")


def _nearest(models: Sequence[LinearProblem], own: LinearProblem) -> Comparison | None:
    best = None
    for k, model in enumerate(models):
        if model not in models[:k] and (found := compare(model, own)):
            best = found if best is None or found.distance < best.distance else best
        if best and not best.distance:
            break
    return best


def _mark_size(
    paper: Paper, own: LinearProblem, model: LinearProblem, first: bool, shape: Text
) -> None:
    """With too few or too many variables, the other steps cannot be compared."""
    if not first:
        paper.lacks()
        return
    count, needed = len(own.names), len(model.names)
    why = (say.VARIABLE_COUNT(count=count, needed=needed), *((" ", shape) if shape else ()))
    paper.wrong(count, needed, why, "formulation")


def _mark_objective(paper: Paper, found: Comparison) -> None:
    if found.objective_differs:
        _differs(paper, _objective(found.own), _objective(found.model))


def _is_sign(item: Constraint | Variable) -> bool:
    return len(terms_of(item)) == 1 and not (item.lower or item.upper)


def _mark_rows(paper: Paper, found: Comparison) -> None:
    surplus = [item for item in found.surplus if not _is_sign(item)]
    for right in (item for item in found.missing if not _is_sign(item)):
        if not surplus:
            paper.wrong("", _row(right), say.ROW_MISSING(row=_row(right)), "formulation")
            continue
        nearest = min(surplus, key=partial(_differences, right))
        surplus.remove(nearest)
        _differs(paper, _row(nearest), _row(right))
    for item in surplus:
        paper.wrong(_row(item), "", say.ROW_SURPLUS(row=_row(item)), "formulation")


def _differences(one: Constraint | Variable, other: Constraint | Variable) -> int:
    first, second = ({*terms_of(c).items(), *{c.lower, c.upper} - {None}} for c in (one, other))
    return len(first ^ second)


def _mark_signs(paper: Paper, found: Comparison) -> None:
    wrong = {
        x for item in (*found.missing, *found.surplus) if _is_sign(item) for x in terms_of(item)
    }
    right = {variable.name: variable for variable in found.model.variables}
    for own in found.own.variables:
        if own.name in wrong:
            rows = (c for c in found.surplus if _is_sign(c) and own.name in terms_of(c))
            typed, expected = _row(next(rows, own)), _row(right[own.name])
            _differs(paper, typed, expected, say.ASSUMED() if own.assumed else "")


def _differs(paper: Paper, typed: str, right: str, more: Text = "") -> None:
    if typed != right:
        why = (say.SHOULD_BE(found=typed, expected=right), *((" ", more) if more else ()))
        paper.wrong(typed, right, why, "formulation")
