"""The nonlinear topic's steps and choices as blocks. Importing this package registers them."""

from tutor.topics.nonlinear.explanation import (
    answer,
    cases,
    conditions,
    iterations,
    rounds,
    second_order,
    tableaus,
)

__all__ = ["answer", "cases", "conditions", "iterations", "rounds", "second_order", "tableaus"]
