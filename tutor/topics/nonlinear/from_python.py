"""A nonlinear problem from sympy expressions, held to the limits of a typed formula."""

from collections.abc import Iterator

from sympy import Add, Expr, Mul, Pow, Rational, S, Symbol, cos, exp, log, sin

from tutor.core.errors import InputError
from tutor.topics.linear.from_python import messages as given
from tutor.topics.linear.from_python.model import Condition, Model, sign_range
from tutor.topics.linear.from_python.numbers import shown
from tutor.topics.linear.naming import unused
from tutor.topics.nonlinear.messages import reading as say
from tutor.topics.nonlinear.parser import MAX_POWER, checked
from tutor.topics.nonlinear.problem import Constraint, NonlinearProblem
from tutor.topics.nonlinear.reading import MAX_CONSTRAINTS, MAX_VARIABLES
from tutor.topics.nonlinear.tokens import FormulaError, Token

_OPERATIONS = (Add, Mul, Pow, exp, log, sin, cos)


def nonlinear_problem(model: Model) -> NonlinearProblem:
    if integers := [x.name for x in model.symbols if x.is_integer]:
        raise InputError(given.NONLINEAR_INTEGER(names=integers))
    if len(model.symbols) > MAX_VARIABLES:
        raise InputError(say.VARIABLE_COUNT(found=len(model.symbols), limit=MAX_VARIABLES))
    constraints = tuple(map(_constraint, [*model.conditions, *_sign_conditions(model)]))
    if len(constraints) > MAX_CONSTRAINTS:
        raise InputError(say.TOO_MANY_CONSTRAINTS(limit=MAX_CONSTRAINTS))
    objective = _rebuilt(model.objective, f"{model.sense}imize")
    variables = tuple(Symbol(x.name) for x in model.symbols)
    return NonlinearProblem(model.sense, objective, variables, constraints, None, model.warnings)


def _sign_conditions(model: Model) -> Iterator[Condition]:
    taken = {condition.name for condition in model.conditions}
    for x in model.symbols:
        lower, upper = sign_range(x)
        if lower is not None:
            yield Condition(unused(f"{x.name}_min", taken), x, ">=", S.Zero)
        if upper is not None:
            yield Condition(unused(f"{x.name}_max", taken), x, "<=", S.Zero)


def _constraint(condition: Condition) -> Constraint:
    name = condition.name
    left, right = _rebuilt(condition.left, name), _rebuilt(condition.right, name)
    if (left - right).is_number:
        raise InputError(given.AT(where=name, fault=say.NO_VARIABLE()))
    return Constraint(name, left, condition.relation, right)


def _rebuilt(expression: Expr, where: str) -> Expr:
    """The same in symbols without assumptions, if it has only what a file may have."""
    if isinstance(expression, Symbol):
        return Symbol(expression.name)
    if isinstance(expression, _OPERATIONS):
        expression = expression.func(*(_rebuilt(part, where) for part in expression.args))
    elif not isinstance(expression, Rational) and expression not in (S.Exp1, S.Pi):
        raise InputError(given.UNSUPPORTED(where=where, found=shown(expression)))
    try:
        if expression.is_Pow:
            _check_power(*expression.args)
        return checked(expression, Token("end", "", 0))
    except FormulaError as error:
        raise InputError(given.AT(where=where, fault=error.message)) from None


def _check_power(base: Expr, exponent: Expr) -> None:
    if exponent.is_number and abs(exponent) > MAX_POWER:
        raise FormulaError(say.POWER_TOO_HIGH(limit=MAX_POWER))
    if base.is_number and base <= 0:
        raise FormulaError(say.NOT_A_NUMBER())
