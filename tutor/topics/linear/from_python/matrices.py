"""The canonical form as sympy matrices."""

from dataclasses import dataclass

from sympy import Expr, Matrix, Symbol

from tutor.core.numbers import ZERO
from tutor.document.symbolic import to_expr
from tutor.topics.linear.form import Affine, Form


@dataclass(frozen=True)
class Canonical:
    """max cᵀx + constant with Ax = b and x ≥ 0, where b ≥ 0 and `basis` names unit columns.

    It is the given problem where the `artificials` are 0. `variables` holds each of the given
    variables in terms of the columns, and `sign` is −1 where a minimum became this maximum.
    """

    A: Matrix
    b: Matrix
    c: Matrix
    constant: Expr
    sign: int
    columns: tuple[str, ...]
    rows: tuple[str, ...]
    basis: tuple[str, ...]
    artificials: tuple[str, ...]
    variables: dict[str, Expr]


def matrices(form: Form) -> Canonical:
    columns = tuple(column.name for column in form.columns)
    entries = [to_expr(row.terms.get(x, ZERO)) for row in form.rows for x in columns]
    return Canonical(
        Matrix(len(form.rows), len(columns), entries),
        Matrix(len(form.rows), 1, [to_expr(row.rhs) for row in form.rows]),
        Matrix([to_expr(form.objective.terms.get(x, ZERO)) for x in columns]),
        to_expr(form.objective.constant),
        form.problem.sign,
        columns,
        tuple(row.name for row in form.rows),
        tuple(row.basic for row in form.rows),
        form.artificials,
        {name: _expression(form.meaning(name)) for name in form.problem.names},
    )


def _expression(meaning: Affine) -> Expr:
    terms = (to_expr(a) * Symbol(x) for x, a in meaning.terms.items())
    return sum(terms, to_expr(meaning.constant))
