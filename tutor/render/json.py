"""A run as one JSON object. Exact numbers are strings, approximations are numbers."""

import json
from collections.abc import Iterable, Iterator, Mapping
from enum import Enum

from sympy import Expr

from tutor.core.errors import Notice, Place
from tutor.core.numbers import Q
from tutor.core.steps import Result, Step

FORMAT = 1


def json_text(steps: Iterable[Step]) -> Iterator[str]:
    """One line per step and per key of the result, written as the steps arrive."""
    yield f'{{\n  "format": {FORMAT}'
    listing = False
    for step in steps:
        if isinstance(step, Result):
            yield "\n  ]" if listing else ""
            for key, value in result_data(step).items():
                yield f',\n  "{key}": {dumps(value)}'
        else:
            yield ",\n    " if listing else ',\n  "steps": [\n    '
            yield dumps({"type": step.type, **step.data()})
            listing = True
    yield "\n}\n"


def result_data(result: Result) -> dict[str, object]:
    shared = {key: getattr(result, key) for key in ("kind", "method", "status", "objective")}
    stopped = {"stopped_by": result.stopped.cause} if result.stopped else {}
    warnings = [_warning(notice) for notice in result.warnings]
    return {**shared, **stopped, **result.data(), "warnings": warnings}


def _warning(notice: Notice) -> dict[str, object]:
    place = notice.place or Place("")
    return {
        "message": str(notice.message),
        "file": place.file or None,
        "line": place.line or None,
        "column": place.column or None,
        "bears_on_answer": notice.bears_on_answer,
    }


def dumps(value: object) -> str:
    return json.dumps(value, default=_encode)


def _encode(value: object) -> object:
    if isinstance(value, Q):
        return str(value)
    if isinstance(value, Expr):
        return _symbolic(value)
    if isinstance(value, Enum):
        return value.value
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(type(value))


def _symbolic(value: Expr) -> object:
    if value.is_Float:
        return float(value)
    return str(value).replace("oo", "inf") if value.is_Number else str(value)
