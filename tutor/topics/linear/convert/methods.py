"""Applies the rules for the form that is asked for."""

from dataclasses import dataclass

from tutor.core.choice import Working
from tutor.core.errors import InputError, require
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO, dot
from tutor.core.stepper import recorded
from tutor.core.steps import Data, Result, listed
from tutor.topics.linear.canonical import (
    CANONICAL_FORM,
    MAXIMUM_FORM,
    NORMAL_FORM,
    Rewrite,
    form_data,
    rewrite,
)
from tutor.topics.linear.convert import messages as say
from tutor.topics.linear.form import Form
from tutor.topics.linear.options import ConvertOptions
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Variable
from tutor.topics.linear.steps import Statement
from tutor.topics.linear.writing import file_text, lp_text, mps_text

FORMS = {"canonical": CANONICAL_FORM, "normal": NORMAL_FORM, "max": MAXIMUM_FORM}
FILES = {"lp": ".lp", "mps": ".mps", "mps-min": ".mps"}


@dataclass(frozen=True, kw_only=True)
class Converted(Result):
    """`method` is the target. A file has no `form`."""

    problem: LinearProblem
    form: Form | None = None

    def as_file(self, ending: str) -> str | None:
        if self.form:
            return file_text(as_problem(self.form), ending)
        if ending not in ("", FILES[self.method]):
            return None
        return (
            lp_text(self.problem)
            if self.method == "lp"
            else mps_text(self.problem, self.method == "mps-min")
        )

    def brief(self) -> object:
        text = (self.as_file(".lp") or "") if self.form else ""
        return listed(
            (line.strip() for line in text.splitlines() if line[:1] != "\\" and line != "End"), "; "
        )

    def data(self) -> Data:
        if not self.form:
            return {"text": self.as_file("")}
        meanings = {
            x: {"coefficients": m.terms, "constant": m.constant}
            for x, m in self.form.substitutions.items()
        }
        return {"problem": form_data(self.form), "substitutions": meanings}


class ToMaximum(Rewrite):
    """A step towards the maximum problem, which is a maximum in every layout."""


def as_problem(form: Form) -> LinearProblem:
    """Artificials are held at 0, or the file would be another problem."""
    variables = tuple(
        Variable(
            c.name,
            ZERO,
            ZERO if c.role == "artificial" else None,
            c.integer and c.role == "variable",
        )
        for c in form.columns
    )
    rows = tuple(Constraint.of(row.name, row.terms, row.relation, row.rhs) for row in form.rows)
    return LinearProblem("max", form.objective.terms, variables, rows, form.objective.constant)


def convert(problem: LinearProblem, options: ConvertOptions, budget: Budget) -> Working[Converted]:
    if options.to is None:
        raise InputError(say.NO_TARGET(targets=", ".join([*FORMS, *FILES])))
    if not problem.variables:
        raise InputError(say.NO_VARIABLES())
    target = options.to
    if target in FILES:
        return Converted(kind=problem.kind, method=target, status="converted", problem=problem)
    yield Statement(problem)
    steps, form = recorded(rewrite(problem, FORMS[target]))
    yield from (ToMaximum(**vars(step)) if target == "max" else step for step in steps)
    return Converted(
        kind=problem.kind, method=target, status="converted", problem=problem, form=form
    )


def verify(problem: object, result: Converted) -> None:
    """The form has the shape that its name promises, and maps its objective back."""
    if form := result.form:
        relation = "<=" if result.method == "max" else "="
        require(all(row.relation == relation for row in form.rows), "a row has the wrong relation")
        require(result.method == "max" or all(row.rhs >= 0 for row in form.rows), "b is negative")
        ones = {column.name: ONE * k for k, column in enumerate(form.columns, 1)}
        value = result.problem.sign * result.problem.value(form.point(ones))
        require(form.objective.at(ones) == value, "the objective has changed")
        require(_rows_are_kept(form, ones), "a constraint has changed")


def _rows_are_kept(form: Form, values: Point) -> bool:
    """At these values, each row is off by its factor times what its constraint is off by."""
    point = form.point(values)
    gaps = {
        c.name: [dot(c.terms, point) - side for _, side in c.sides]
        for c in form.problem.constraints
    }
    for row in form.rows:
        own = {x: a for x, a in row.terms.items() if x not in (row.slack, row.artificial)}
        if row.constraint and (dot(own, values) - row.rhs) / row.factor not in gaps[row.constraint]:
            return False
    return {name for name in gaps if gaps[name]} <= {row.constraint for row in form.rows}
