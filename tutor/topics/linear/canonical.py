"""The rules that bring a problem to canonical form, one at a time."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.core.choice import Working
from tutor.core.numbers import ONE, ZERO, Q, common_denominator, is_whole, scaled
from tutor.core.stepper import silently
from tutor.core.steps import Data, Step
from tutor.topics.linear.form import Affine, Column, Form, FormRow
from tutor.topics.linear.naming import series, slack_names, unused
from tutor.topics.linear.problem import REVERSED, LinearProblem

# A rule returns the new form and the names of what it was applied to: none if it did nothing.
Rule = Callable[[Form], tuple[Form, Sequence[str]]]
_SUFFIXES = {">=": "_min", "<=": "_max"}


@dataclass(frozen=True)
class Rewrite(Step):
    type = "rewrite"
    rule: str
    number: int
    subjects: Sequence[str]
    before: Form
    form: Form

    def data(self) -> Data:
        return {"rule": self.rule, "applied_to": self.subjects, **form_data(self.form)}


def form_data(form: Form) -> Data:
    bounds = {column.name: column.upper for column in form.columns if column.upper is not None}
    return {
        "sense": form.sense,
        "variables": [column.name for column in form.columns],
        "objective": form.objective.terms,
        "constant": form.objective.constant,
        "constraints": [
            {"name": r.name, "coefficients": r.terms, "relation": r.relation, "rhs": r.rhs}
            for r in form.rows
        ],
        **({"upper_bounds": bounds} if bounds else {}),
    }


def rewrite(
    problem: LinearProblem, rules: Iterable[Rule], reserved: Iterable[str] = ()
) -> Working[Form]:
    """Apply the rules in turn, and show those that change something."""
    form, number = replace(_as_written(problem), reserved=frozenset(reserved)), 0
    for rule in rules:
        after, subjects = rule(form)
        if subjects:
            number += 1
            yield Rewrite(rule.__name__, number, subjects, form, after)
            form = after
    return form


def _as_written(problem: LinearProblem) -> Form:
    """A range stands as its two sides from the start; `split_ranges` tells of it."""
    labels = {constraint.name for constraint in problem.constraints}
    rows = [
        FormRow(
            unused(c.name + _SUFFIXES[relation], labels) if len(c.sides) > 1 else c.name,
            c.terms,
            relation,
            rhs,
            c.name,
        )
        for c in problem.constraints
        for relation, rhs in c.sides
    ]
    columns = tuple(Column(v.name, integer=v.integer) for v in problem.variables)
    objective = Affine(problem.objective, problem.constant)
    return Form(problem, problem.sense, objective, columns, tuple(rows))


def round_bounds(form: Form) -> tuple[Form, Sequence[str]]:
    changed = [v.name for v in form.problem.variables if v != v.rounded()]
    return replace(form, problem=form.problem.rounded()), changed


def maximise(form: Form) -> tuple[Form, Sequence[str]]:
    objective = Affine(scaled(form.objective.terms, -ONE), -form.objective.constant)
    changed = ["objective"] if form.sense == "min" else []
    return replace(form, sense="max", objective=objective), changed


def split_ranges(form: Form) -> tuple[Form, Sequence[str]]:
    return form, [c.name for c in form.problem.constraints if len(c.sides) > 1]


def shift_bounds(form: Form) -> tuple[Form, Sequence[str]]:
    """x = l + x′ for a lower bound l, and x = u − x′ where there is only an upper bound u."""
    meanings: dict[str, Affine] = {}
    taken = set(form.taken)
    for v in form.problem.variables:
        anchor = v.upper if v.lower is None else v.lower
        if anchor is not None and v.lower != 0:
            taken.add(name := unused(v.name + "'", taken))
            meanings[v.name] = Affine({name: -ONE if v.lower is None else ONE}, anchor)
    return _substituted(form, meanings), list(meanings)


def split_free(form: Form) -> tuple[Form, Sequence[str]]:
    meanings = {
        v.name: Affine(
            {unused(v.name + "+", form.taken): ONE, unused(v.name + "-", form.taken): -ONE}
        )
        for v in form.problem.variables
        if v.free
    }
    return _substituted(form, meanings), list(meanings)


def substituted_row(row: FormRow, meanings: Mapping[str, Affine]) -> FormRow:
    left = Affine(row.terms).substituted(meanings)
    return replace(row, terms=left.terms, rhs=row.rhs - left.constant)


def _substituted(form: Form, meanings: Mapping[str, Affine]) -> Form:
    def parts(column: Column) -> Iterator[Column]:
        names = list(meanings[column.name].terms) if column.name in meanings else [column.name]
        for name, other in zip(names, reversed(names), strict=True):
            yield replace(column, name=name, twin=other if other != name else column.twin)

    if not meanings:
        return form
    return replace(
        form,
        objective=form.objective.substituted(meanings),
        columns=tuple(part for column in form.columns for part in parts(column)),
        rows=tuple(substituted_row(row, meanings) for row in form.rows),
        substitutions={**form.substitutions, **meanings},
    )


def bound_rows(form: Form) -> tuple[Form, Sequence[str]]:
    """An upper bound becomes a row, after the user's own."""
    labels = {row.name for row in form.rows}
    rows = [
        FormRow(
            unused(v.name + "_max", labels),
            form.meaning(v.name).terms,
            "<=",
            v.upper - v.lower,
            None,
            pinned=v.upper == v.lower,
        )
        for v in form.problem.variables
        if v.lower is not None and v.upper is not None
    ]
    fixed = {name for row in rows if row.pinned for name in row.terms}
    columns = tuple(replace(c, pinned=True) if c.name in fixed else c for c in form.columns)
    return replace(form, columns=columns, rows=(*form.rows, *rows)), [row.name for row in rows]


def multiplied_row(row: FormRow, factor: Q) -> FormRow:
    return replace(
        row,
        terms=scaled(row.terms, factor),
        relation=row.relation if factor > 0 else REVERSED[row.relation],
        rhs=factor * row.rhs,
        factor=factor * row.factor,
    )


def _multiplied(form: Form, factor: Callable[[FormRow], Q]) -> tuple[Form, Sequence[str]]:
    factors = {row.name: f for row in form.rows if (f := factor(row)) != 1}
    rows = tuple(
        multiplied_row(row, factors[row.name]) if row.name in factors else row for row in form.rows
    )
    return replace(form, rows=rows), list(factors)


def whole_rows(form: Form) -> tuple[Form, Sequence[str]]:
    """Only a row of whole numbers on integer variables has an integer slack."""
    integers = {column.name for column in form.columns if column.integer}

    def factor(row: FormRow) -> Q:
        pure = integers.issuperset(row.terms)
        return common_denominator([*row.terms.values(), row.rhs]) if pure else ONE

    return _multiplied(form, factor)


def positive_rhs(form: Form) -> tuple[Form, Sequence[str]]:
    return _multiplied(form, lambda row: -ONE if row.rhs < 0 else ONE)


def split_equations(form: Form) -> tuple[Form, Sequence[str]]:
    labels = {row.name for row in form.rows}
    rows: list[FormRow] = []
    for row in form.rows:
        if row.relation == "=":
            at_most = replace(row, name=unused(row.name + "_max", labels), pinned=True)
            at_least = replace(at_most, name=unused(row.name + "_min", labels))
            rows += [replace(at_most, relation="<="), replace(at_least, relation=">=")]
        else:
            rows.append(row)
    return replace(form, rows=tuple(rows)), [row.name for row in form.rows if row.relation == "="]


def at_most(form: Form) -> tuple[Form, Sequence[str]]:
    return _multiplied(form, lambda row: -ONE if row.relation == ">=" else ONE)


def add_slacks(form: Form) -> tuple[Form, Sequence[str]]:
    fresh = slack_names(form.problem.names, form.taken)
    integers = {column.name for column in form.columns if column.integer}
    rows, columns = [], []
    for row in form.rows:
        if row.relation != "=":
            whole = all(x in integers and is_whole(a) for x, a in row.terms.items())
            slack = Column(next(fresh), "slack", whole and is_whole(row.rhs), pinned=row.pinned)
            terms = {**row.terms, slack.name: ONE if row.relation == "<=" else -ONE}
            row = replace(row, terms=terms, relation="=", slack=slack.name)
            columns.append(slack)
        rows.append(row)
    return _extended(form, rows, columns)


def own_slacks(form: Form) -> tuple[Form, Sequence[str]]:
    """An equation starts from its last variable that has +1 there, no cost and no other row."""
    if not form.problem.own_slacks:
        return form, []
    occurrences = Counter(x for row in form.rows for x, a in row.terms.items() if a)
    suitable = {
        column.name: j
        for j, column in enumerate(form.columns)
        if occurrences[column.name] == 1
        and not form.objective.terms.get(column.name)
        and column.twin is None
        and column.upper is None
    }

    def with_own_slack(row: FormRow) -> FormRow:
        found = [x for x, a in row.terms.items() if x in suitable and a == 1]
        if row.slack or not found:
            return row
        return replace(row, own_slack=max(found, key=suitable.__getitem__))

    rows = tuple(map(with_own_slack, form.rows))
    return replace(form, rows=rows), [row.own_slack for row in rows if row.own_slack]


def add_artificials(form: Form) -> tuple[Form, Sequence[str]]:
    fresh = series("yawv", form.taken)
    rows, columns = [], []
    for row in form.rows:
        if row.terms.get(row.basic, ZERO) != 1:
            columns.append(artificial := Column(next(fresh), "artificial"))
            row = replace(
                row, terms={**row.terms, artificial.name: ONE}, artificial=artificial.name
            )
        rows.append(row)
    return _extended(form, rows, columns)


def _extended(form: Form, rows: list[FormRow], new: list[Column]) -> tuple[Form, Sequence[str]]:
    return replace(form, rows=tuple(rows), columns=(*form.columns, *new)), [c.name for c in new]


_BOUNDS: tuple[Rule, ...] = (round_bounds, maximise, split_ranges, shift_bounds, bound_rows)
_EQUATIONS: tuple[Rule, ...] = (positive_rhs, split_free, add_slacks)
MAXIMUM_FORM: tuple[Rule, ...] = (*_BOUNDS, split_equations, at_most, split_free)
NORMAL_FORM: tuple[Rule, ...] = (*_BOUNDS, *_EQUATIONS)
CANONICAL_FORM: tuple[Rule, ...] = (*NORMAL_FORM, own_slacks, add_artificials)
DUAL_START: tuple[Rule, ...] = (*MAXIMUM_FORM, add_slacks)
FOR_CUTS: tuple[Rule, ...] = (*_BOUNDS, whole_rows, *_EQUATIONS, own_slacks, add_artificials)


def without_own_slacks(rules: Sequence[Rule]) -> tuple[Rule, ...]:
    """The same rewriting as some courses do it, with an artificial in every equation."""
    return tuple(rule for rule in rules if rule is not own_slacks)


def with_all_artificials(problem: LinearProblem) -> LinearProblem | None:
    """The problem, to be started without its own slacks. None if it has none."""
    form = silently(rewrite(problem, CANONICAL_FORM))
    return replace(problem, own_slacks=False) if any(r.own_slack for r in form.rows) else None
