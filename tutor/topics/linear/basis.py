"""The basis matrix and its inverse, and the tableau of a given basis."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tutor.core.numbers import ONE, Q
from tutor.topics.linear.algebra import echelon
from tutor.topics.linear.form import Form
from tutor.topics.linear.simplex.tableau import Tableau

Inverse = Mapping[str, Mapping[str, Q]]  # by basic variable, then by row of the form


def inverse(form: Form, basis: Sequence[str]) -> Inverse:
    """B⁻¹. Where rows are redundant, artificials complete the basis and come last."""
    spare = [name for name in form.artificials if name not in basis]
    columns = [(False, name) for name in (*basis, *spare)] + [(True, row.name) for row in form.rows]
    rows = [
        {**{(False, x): a for x, a in row.terms.items()}, (True, row.name): ONE}
        for row in form.rows
    ]
    return {
        name: {row: a for (is_row, row), a in entries.items() if is_row}
        for (_, name), entries in echelon(rows, columns).items()
    }


def _first(form: Form) -> Tableau:
    """In a changed problem an own slack may have got a cost, or a place in an added row."""
    tableau = replace(Tableau.first(form), auxiliary=None)
    rows, z = tableau.rows, tableau.z
    for slack in (row.own_slack for row in form.rows if row.own_slack):
        own = tableau.row_of[slack]
        rows = tuple(row if row is own else row.eliminated(slack, own) for row in rows)
        z = z.eliminated(slack, own)
    return replace(tableau, rows=rows, z=z)


def rebased(form: Form, basis: Sequence[str]) -> Tableau:
    """The form's tableau for `basis`, with the rows in its order. Other rows follow."""
    tableau, wanted = _first(form), set(basis)
    for name in basis:
        if name not in tableau.row_of:
            leave = next(x for x, row in tableau.row_of.items() if x not in wanted and name in row)
            tableau = tableau.pivot(name, leave)
    order = (*basis, *(x for x in tableau.basis if x not in wanted))
    nonbasic = tuple(tableau.columns.in_order(tableau.nonbasic))
    return replace(
        tableau, basis=order, nonbasic=nonbasic, rows=tuple(tableau.row_of[x] for x in order)
    )
