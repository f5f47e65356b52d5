"""An objective and its constraints as sympy expressions, checked and with exact numbers."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from sympy import And, Basic, Expr, Float, Indexed, Rel, S, Symbol

from tutor.core.errors import InputError, Notice
from tutor.core.steps import Sense
from tutor.document.symbolic import to_expr
from tutor.topics.linear.from_python import messages as say
from tutor.topics.linear.from_python.numbers import exact, shown
from tutor.topics.linear.naming import unused
from tutor.topics.linear.problem import Relation

_RELATIONS: dict[str, Relation] = {"<=": "<=", "<": "<=", ">=": ">=", ">": ">=", "==": "="}


@dataclass(frozen=True)
class Condition:
    name: str
    left: Expr
    relation: Relation
    right: Expr


@dataclass(frozen=True)
class Model:
    sense: Sense
    objective: Expr
    conditions: tuple[Condition, ...]
    symbols: tuple[Symbol, ...]
    free: frozenset[Symbol]
    warnings: tuple[Notice, ...]


def model_of(maximize: Any, minimize: Any, subject_to: Any, free: Any) -> Model:
    if (maximize is None) == (minimize is None):
        raise InputError(say.ONE_OBJECTIVE())
    sense: Sense = "min" if maximize is None else "max"
    objective = _expression(minimize if maximize is None else maximize, f"{sense}imize")
    relations = list(_relations(subject_to, "subject_to", ""))
    conditions, taken = [], {label for label, _, _ in relations}
    for number, (label, where, relation) in enumerate(relations, 1):
        left, right = (_expression(side, where) for side in relation.args)
        name = label or unused(f"c{number}", taken)
        conditions.append(Condition(name, left, _RELATIONS[relation.rel_op], right))
    symbols = _symbols([objective, *(side for c in conditions for side in (c.left, c.right))])
    strict = [shown(r) for _, _, r in relations if r.rel_op in ("<", ">")]
    strict += [f"{x} > 0" for x in symbols if x.is_positive and not x.is_integer]
    strict += [f"{x} < 0" for x in symbols if x.is_negative and not x.is_integer]
    warnings = tuple(Notice(say.STRICT(found=text)) for text in strict)
    return Model(sense, objective, tuple(conditions), symbols, _free(free, symbols), warnings)


def _expression(value: Any, where: str) -> Expr:
    """With exact numbers, and with plain symbols for indexed ones."""
    if getattr(value, "shape", None) == (1, 1) and getattr(value, "is_Matrix", False):
        value = value[0, 0]
    if isinstance(value, int | float):
        return to_expr(exact(value, where))
    if not isinstance(value, Expr) or value.is_Matrix:
        raise InputError(say.NOT_AN_EXPRESSION(where=where, found=shown(value)))
    plain = {x: Symbol(str(x).replace(" ", ""), **x.assumptions0) for x in value.atoms(Indexed)}
    return value.xreplace(plain | {a: to_expr(exact(a, where)) for a in value.atoms(Float)})


def _relations(value: Any, where: str, label: str) -> Iterator[tuple[str, str, Rel]]:
    """Each relation with its label, if a dictionary gave it one, and its place in the call."""
    if isinstance(value, Rel) and value.rel_op in _RELATIONS:
        yield label, where, value
    elif isinstance(value, bool):
        raise InputError(say.COLLAPSED(where=where, found=str(value)))
    elif value is S.false:
        raise InputError(say.NEVER_HOLDS(where=where))
    elif isinstance(value, Mapping):
        for key, item in value.items():
            yield from _relations(item, f"{where}[{key!r}]", str(key))
    elif isinstance(value, And | Iterable) and not isinstance(value, str | bytes | Expr):
        for k, item in enumerate(value.args if isinstance(value, And) else value):
            yield from _relations(item, f"{where}[{k}]", f"{label}_{k + 1}" if label else "")
    elif value is not S.true and (value is not None or where != "subject_to"):
        # sympy makes `x >= 0` true where the symbol's assumptions say so already.
        raise InputError(say.NOT_A_RELATION(where=where, found=shown(value)))


def _symbols(expressions: Iterable[Expr]) -> tuple[Symbol, ...]:
    """In the order of their names, with x2 before x10: sympy keeps no order of writing."""
    by_name: dict[str, Symbol] = {}
    for symbol in {x for expression in expressions for x in expression.atoms(Symbol)}:
        if by_name.setdefault(symbol.name, symbol) != symbol:
            raise InputError(say.SAME_NAME(name=symbol.name))
        if symbol.is_real is False or symbol.is_even or symbol.is_odd or _has_gap(symbol):
            raise InputError(say.ASSUMPTION(name=symbol.name))
    if not by_name:
        raise InputError(say.NO_SYMBOL())
    order = sorted(by_name, key=lambda name: (re.sub("[0-9]+", _padded, name), name))
    return tuple(by_name[name] for name in order)


def _has_gap(x: Symbol) -> bool:
    only_not_zero = x.is_nonzero and not (x.is_positive or x.is_negative)
    return bool(only_not_zero or x.is_prime or x.is_composite or x.is_integer is False)


def _padded(digits: re.Match[str]) -> str:
    return digits[0].zfill(20)


def _free(free: Any, symbols: tuple[Symbol, ...]) -> frozenset[Symbol]:
    by_name = {x.name: x for x in symbols}
    single = isinstance(free, Basic | str) or not isinstance(free, Iterable)
    names = [str(x).replace(" ", "") for x in ([free] if single else free)]
    for name in names:
        if name not in by_name or sign_range(by_name[name]) != (None, None):
            raise InputError(say.NOT_FREE(name=name))
    return frozenset(by_name[name] for name in names)


def sign_range(x: Symbol) -> tuple[int | None, int | None]:
    """The bounds that the symbol's assumptions give."""
    step = 1 if x.is_integer else 0
    if x.is_positive:
        return step, None
    if x.is_negative:
        return None, -step
    return 0 if x.is_nonnegative else None, 0 if x.is_nonpositive else None
