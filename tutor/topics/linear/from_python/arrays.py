"""A linear problem from the arguments of scipy's `linprog`. Neither scipy nor numpy is imported."""

from collections.abc import Iterable, Iterator, Mapping, Set
from typing import Any

from sympy import MatrixBase

from tutor.core.errors import InputError, unknown
from tutor.core.limits import MAX_VARIABLES
from tutor.core.messages import A_VALUE_OF
from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Sense
from tutor.topics.linear.from_python import messages as say
from tutor.topics.linear.from_python.numbers import exact, infinity_sign, shown
from tutor.topics.linear.messages.reading import TOO_MANY_VARIABLES
from tutor.topics.linear.problem import Constraint, LinearProblem, Relation, Variable

_SENSES: dict[str, Sense] = {
    "min": "min", "minimize": "min", "minimise": "min",
    "max": "max", "maximize": "max", "maximise": "max",
}  # fmt: skip
_NO_BOUND = Q(10**20)  # and beyond, as in HiGHS


def from_arrays(
    c: Any, a_ub: Any, b_ub: Any, a_eq: Any, b_eq: Any, bounds: Any, integrality: Any, sense: str
) -> LinearProblem:
    if str(sense).lower() not in _SENSES:
        raise unknown(A_VALUE_OF(option="sense"), str(sense), ("min", "max"))
    costs = _numbers(c, "c")
    if not costs:
        raise InputError(say.NO_COSTS())
    if len(costs) > MAX_VARIABLES:
        raise InputError(TOO_MANY_VARIABLES(limit=MAX_VARIABLES))
    names = [f"x{j}" for j in range(1, len(costs) + 1)]
    ranges, integers = _bounds(bounds, len(names)), _integers(integrality, len(names))
    rows = [*_rows(a_ub, b_ub, "ub", names), *_rows(a_eq, b_eq, "eq", names)]
    return LinearProblem(
        _SENSES[sense.lower()],
        {name: cost for name, cost in zip(names, costs, strict=True) if cost},
        tuple(Variable(x, *r, i) for x, r, i in zip(names, ranges, integers, strict=True)),
        tuple(Constraint.of(f"c{i}", *row) for i, row in enumerate(rows, 1)),
    )


def _items(value: Any) -> list[Any] | None:
    """The entries along the first axis, or None for a single value."""
    if isinstance(value, MatrixBase):
        return list(value.tolist())
    if hasattr(value, "toarray"):
        value = value.toarray()
    if hasattr(value, "columns") or hasattr(value, "getA"):  # a data frame, numpy's matrix
        value = value.__array__()
    unordered = isinstance(value, Mapping | Set)
    if isinstance(value, str | bytes) or unordered or not isinstance(value, Iterable):
        return None
    return None if getattr(value, "ndim", 1) == 0 else list(value)


def _vector(value: Any, where: str) -> list[Any]:
    """A list, a single value, or a matrix with one row or one column."""
    items = _items(value)
    if items is None:
        if value is None:
            return []
        return [value[()] if hasattr(value, "ndim") else value]
    inner = [_items(item) for item in items]
    if all(row is None for row in inner):
        return items
    if len(inner) == 1 or all(row is not None and len(row) == 1 for row in inner):
        return [entry for row in inner for entry in row or ()]
    raise InputError(say.NOT_A_VECTOR(where=where))


def _numbers(value: Any, where: str) -> list[Q]:
    return [exact(entry, f"{where}[{j}]") for j, entry in enumerate(_vector(value, where))]


def _rows(
    matrix: Any, sides: Any, suffix: str, names: list[str]
) -> Iterator[tuple[dict[str, Q], Relation, Q]]:
    a, b = f"A_{suffix}", f"b_{suffix}"
    read = _sparse_rows if hasattr(matrix, "tocoo") else _dense_rows
    rows = [] if matrix is None else read(matrix, a, len(names))
    rhs = _numbers(sides, b)
    if len(rows) != len(rhs):
        raise InputError(say.ROW_COUNT(matrix=a, rows=len(rows), vector=b, count=len(rhs)))
    for row, side in zip(rows, rhs, strict=True):
        terms = {names[j]: row[j] for j in sorted(row) if row[j]}
        yield terms, "<=" if suffix == "ub" else "=", side


def _dense_rows(matrix: Any, where: str, width: int) -> list[dict[int, Q]]:
    items = _items(matrix)
    if items is None or any(_items(row) is None for row in items):
        raise InputError(say.NOT_A_MATRIX(where=where))
    rows = [_numbers(row, f"{where}[{i}]") for i, row in enumerate(items)]
    for i, row in enumerate(rows):
        _require_length(len(row), width, f"{where}[{i}]")
    return [dict(enumerate(row)) for row in rows]


def _sparse_rows(matrix: Any, where: str, width: int) -> list[dict[int, Q]]:
    if len(matrix.shape) != 2:
        raise InputError(say.NOT_A_MATRIX(where=where))
    _require_length(matrix.shape[1], width, f"{where}[0]")
    entries = matrix.tocoo()
    rows: list[dict[int, Q]] = [{} for _ in range(matrix.shape[0])]
    for i, j, value in zip(entries.row.tolist(), entries.col.tolist(), entries.data, strict=True):
        rows[i][j] = rows[i].get(j, ZERO) + exact(value, f"{where}[{i}][{j}]")
    return rows


def _require_length(count: int, expected: int, where: str) -> None:
    if count != expected:
        raise InputError(say.LENGTH(where=where, count=count, expected=expected))


def _for_each(values: list[Any], count: int, where: str) -> list[Any]:
    """One value stands for all variables."""
    if len(values) == 1:
        return values * count
    _require_length(len(values), count, where)
    return values


def _bounds(bounds: Any, count: int) -> list[tuple[Q | None, Q | None]]:
    if hasattr(bounds, "lb"):  # scipy's Bounds
        lower = _for_each(_vector(bounds.lb, "bounds.lb"), count, "bounds.lb")
        upper = _for_each(_vector(bounds.ub, "bounds.ub"), count, "bounds.ub")
        pairs = list(zip(lower, upper, strict=True))
    else:
        pairs = _for_each(_pairs(bounds), count, "bounds")
    return [
        (_bound(low, -1, f"bounds[{j}][0]"), _bound(high, 1, f"bounds[{j}][1]"))
        for j, (low, high) in enumerate(pairs)
    ]


def _pairs(bounds: Any) -> list[Any]:
    items = [] if bounds is None else _items(bounds)
    if items == []:
        return [(0, None)]
    if items is None:
        raise InputError(say.NOT_A_PAIR(where="bounds", found=shown(bounds)))
    if len(items) == 2 and all(len(_items(item) or ()) < 2 for item in items):
        items = [_vector(items, "bounds")]
    for j, item in enumerate(items):
        if len(_items(item) or ()) != 2:
            raise InputError(say.NOT_A_PAIR(where=f"bounds[{j}]", found=shown(item)))
    return [_items(item) for item in items]


def _bound(value: Any, side: int, where: str) -> Q | None:
    """`side` is −1 for a lower bound and 1 for an upper one."""
    if value is None or infinity_sign(value) == side:
        return None
    bound = exact(value, where)
    return None if side * bound >= _NO_BOUND else bound


def _integers(integrality: Any, count: int) -> list[bool]:
    codes = _for_each(_numbers(integrality, "integrality") or [ZERO], count, "integrality")
    for j, code in enumerate(codes):
        if code in (2, 3):
            kind = say.SEMI_CONTINUOUS if code == 2 else say.SEMI_INTEGER
            raise InputError(say.SEMI(where=f"integrality[{j}]", code=str(code), kind=kind()))
        if code not in (0, 1):
            raise InputError(say.INTEGRALITY(where=f"integrality[{j}]", found=str(code)))
    return [code == 1 for code in codes]
