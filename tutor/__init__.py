"""lp-tutor: operations research, worked step by step in exact fractions.

>>> import tutor
>>> print(tutor.solve(tutor.load("first")).objective)
288
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tutor.api import (
        InputError,
        Result,
        Step,
        canonical,
        check,
        explain,
        form,
        linear,
        load,
        loads,
        problem,
        solve,
        steps,
    )

__all__ = [
    "InputError",
    "Result",
    "Step",
    "canonical",
    "check",
    "explain",
    "form",
    "linear",
    "load",
    "loads",
    "problem",
    "solve",
    "steps",
]


def __getattr__(name: str) -> Any:
    # The API loads sympy, which `lp-tutor --help` must not wait for.
    if name in __all__:
        return getattr(import_module("tutor.api"), name)
    raise AttributeError(f"module 'tutor' has no attribute {name!r}")
