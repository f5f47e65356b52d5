"""A linear problem from sympy expressions, with the sign convention of a typed file."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Add, Expr, Symbol, expand_mul

from tutor.core.errors import Notice
from tutor.core.numbers import ZERO, Q
from tutor.topics.linear.form import Affine
from tutor.topics.linear.from_python import messages as say
from tutor.topics.linear.from_python.model import Model, sign_range
from tutor.topics.linear.from_python.numbers import exact
from tutor.topics.linear.problem import Constraint, LinearProblem, Variable


def linear_problem(model: Model) -> LinearProblem | None:
    """None if an expression is not linear."""
    expressions = [model.objective, *(c.left - c.right for c in model.conditions)]
    if not all(map(_is_linear, expressions)):
        return None
    variables = {x.name: _variable(x, x in model.free) for x in model.symbols}
    rows = []
    for condition in model.conditions:
        side = _affine(condition.left - condition.right, condition.name)
        row = Constraint.of(condition.name, side.terms, condition.relation, -side.constant)
        name = _sign_condition_on(row)
        if name and variables[name].lower == 0:
            variables[name] = replace(variables[name], assumed=False)
        else:
            rows.append(row)
    objective = _affine(model.objective, f"{model.sense}imize")
    return LinearProblem(
        model.sense,
        objective.terms,
        tuple(variables.values()),
        tuple(rows),
        objective.constant,
        warnings=(*model.warnings, *_sign_warnings(rows, variables)),
    )


def _is_linear(expression: Expr) -> bool:
    if expression.is_Add:
        return all(map(_is_linear, expression.args))
    if expression.is_Mul:
        varying = [factor for factor in expression.args if factor.free_symbols]
        return len(varying) <= 1 and all(map(_is_linear, varying))
    return bool(expression.is_Symbol or not expression.free_symbols)


def _affine(expression: Expr, where: str) -> Affine:
    terms: dict[str, Q] = {}
    constant = ZERO
    for term in Add.make_args(expand_mul(expression)):
        if term.free_symbols:
            [x] = term.free_symbols
            terms[x.name] = exact(term.coeff(x), where)
        else:
            constant += exact(term, where)
    return Affine(dict(sorted(terms.items(), key=lambda item: (len(item[0]), item[0]))), constant)


def _variable(x: Symbol, free: bool) -> Variable:
    lower, upper = (None if bound is None else Q(bound) for bound in sign_range(x))
    if lower is None and upper is None and not free:
        return Variable(x.name, integer=bool(x.is_integer), assumed=True)
    return Variable(x.name, lower, upper, bool(x.is_integer))


def _sign_condition_on(row: Constraint) -> str | None:
    """The x of `x >= 0` or `0 <= x`, which is no row."""
    if len(row.terms) != 1:
        return None
    [(name, a)] = row.terms.items()
    relation = ">=" if a > 0 else "<="
    return name if row.sides == [(relation, ZERO)] else None


def _sign_warnings(rows: list[Constraint], variables: dict[str, Variable]) -> Iterator[Notice]:
    """A row such as `x >= -5` or `x <= 0` reads as if x could be negative."""
    for row in rows:
        if len(row.terms) == 1:
            [(name, a)], [(relation, rhs)] = row.terms.items(), row.sides
            if variables[name].assumed and (rhs / a < 0 or (rhs == 0 and relation != "=")):
                yield Notice(say.STILL_NON_NEGATIVE(row=row.name, name=name))
