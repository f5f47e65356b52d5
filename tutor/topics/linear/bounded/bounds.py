"""Upper bounds outside the tableau: taking them out, x = u − x′, and putting them back."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.numbers import ONE, ZERO, Q, scaled
from tutor.topics.linear.canonical import (
    CANONICAL_FORM,
    Rule,
    bound_rows,
    multiplied_row,
    substituted_row,
)
from tutor.topics.linear.form import Affine, Column, Form, FormRow
from tutor.topics.linear.naming import unused
from tutor.topics.linear.simplex.position import Position
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Columns, Tableau


def keep_bounds(form: Form) -> tuple[Form, Sequence[str]]:
    """A constraint on one variable counts as a bound too. Of several, the tightest is kept out.

    An upper bound below the lower one stays a row, so that phase 1 finds the contradiction.
    """
    form, added = bound_rows(form)
    tightest = _tightest_bounds(form)
    taken, columns, bounds = set(form.taken), [], []
    for column in form.columns:
        if row := tightest.get(column.name):
            taken.add(complement := unused(column.name + "'", taken))
            column = replace(column, upper=row.rhs, complement=complement)
            terms = {column.name: ONE, complement: ONE}
            bounds.append(replace(row, terms=terms, relation="=", slack=complement))
        columns.append(column)
    kept_out = {row.name for row in bounds}
    after = replace(
        form,
        columns=tuple(columns),
        rows=tuple(row for row in form.rows if row.name not in kept_out),
        bounds=tuple(bounds),
        reserved=frozenset(taken),
    )
    return after, [row.name for row in form.rows if row.name in kept_out or row.name in added]


def _tightest_bounds(form: Form) -> dict[str, FormRow]:
    """By column, the row that says 0 ≤ x ≤ u."""
    free = {v.name for v in form.problem.variables if v.free}
    tightest: dict[str, FormRow] = {}
    for row in form.rows:
        if len(row.terms) != 1:
            continue
        [(x, a)] = row.terms.items()
        if x in free or not a:
            continue
        bound = multiplied_row(row, 1 / a)
        tighter = x not in tightest or bound.rhs < tightest[x].rhs
        if bound.relation == "<=" and bound.rhs >= 0 and tighter:
            tightest[x] = bound
    return tightest


BOUNDED_FORM: tuple[Rule, ...] = tuple(
    keep_bounds if rule is bound_rows else rule for rule in CANONICAL_FORM
)


def bound_of(column: Column) -> tuple[Q, str]:
    """u and the name of u − x, for a column that has an upper bound."""
    assert column.upper is not None and column.complement is not None
    return column.upper, column.complement


def complemented(position: Position, name: str) -> Position:
    """The next position, with u − x′ in place of x. A second time brings x back."""
    column = position.tableau.columns[name]
    return replace(
        position,
        form=_complemented_form(position.form, column),
        tableau=_complemented_tableau(position.tableau, column),
        number=position.number + 1,
        substitutions=position.substitutions + 1,
    )


def _other(column: Column) -> Column:
    return replace(column, name=bound_of(column)[1], complement=column.name)


def _complemented_form(form: Form, column: Column) -> Form:
    upper, complement = bound_of(column)
    meaning = {column.name: Affine({complement: -ONE}, upper)}
    meanings = {x: form.meaning(x).substituted(meaning) for x in form.problem.names}
    return replace(
        form,
        objective=form.objective.substituted(meaning),
        columns=tuple(_other(c) if c.name == column.name else c for c in form.columns),
        rows=tuple(substituted_row(row, meaning) for row in form.rows),
        substitutions={x: m for x, m in meanings.items() if x not in m.terms},
    )


def _complemented_tableau(tableau: Tableau, column: Column) -> Tableau:
    upper, complement = bound_of(column)

    def changed(row: Row) -> Row:
        if column.name not in row:
            return row
        entries = row.entries()
        a = entries.pop(column.name)
        after = Row.of({**entries, complement: -a}, row.rhs - a * upper)
        return after.divided_by_entry(complement) if column.name in tableau.row_of else after

    def renamed(names: Sequence[str]) -> tuple[str, ...]:
        return tuple(complement if x == column.name else x for x in names)

    return Tableau(
        Columns(_other(c) if c.name == column.name else c for c in tableau.columns),
        renamed(tableau.basis),
        renamed(tableau.nonbasic),
        tuple(map(changed, tableau.rows)),
        changed(tableau.z),
        None if tableau.auxiliary is None else changed(tableau.auxiliary),
    )


def bound_row(tableau: Tableau, name: str) -> Row:
    """x + x′ = u as a row of the tableau, with x′ basic."""
    upper, complement = bound_of(tableau.columns[name])
    row = tableau.row_of.get(name)
    if row is None:
        return Row.of({name: ONE, complement: ONE}, upper)
    entries = {**scaled(row.entries(), -ONE), name: ZERO, complement: ONE}
    return Row.of(entries, upper - row.rhs)


def with_bound_rows(position: Position, first: Form) -> Position:
    """The same vertex in the ordinary tableau, where the proofs and prices can be read.

    `first` is the form before any x = u − x′.
    """
    tableau = position.tableau
    bounded = [column for column in tableau.columns if column.upper is not None]
    full = replace(
        tableau,
        columns=Columns([*tableau.columns, *map(_other, bounded)]),
        basis=(*tableau.basis, *(bound_of(column)[1] for column in bounded)),
        rows=(*tableau.rows, *(bound_row(tableau, column.name) for column in bounded)),
    )
    return replace(position, form=replace(first, rows=(*first.rows, *first.bounds)), tableau=full)
