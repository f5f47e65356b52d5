"""Tools disagree on an MPS file's sense and constant. Their opening comments tell who wrote it."""

import re

from tutor.core.numbers import ONE, scaled
from tutor.topics.linear.messages import mps as say
from tutor.topics.linear.reading.draft import Draft

_HEAD = 2000  # characters
_PULP_MAXIMUM = re.compile(r"(?im)^\* ?SENSE ?: ?max")
_GLPK = re.compile(r"(?m)^\* Non-zeros: +\d+\n\* Format: +(?:Fixed|Free) MPS")
_LP_SOLVE = "*<meta creator='lp_solve"


def integers_are_binary(draft: Draft) -> bool:
    """Whether a marked column without a bound is 0 or 1. lp_solve leaves it unbounded."""
    return _LP_SOLVE not in draft.source.text[:_HEAD]


def settle_objective(draft: Draft, sense: str | None) -> None:
    """For a file without `OBJSENSE`."""
    head = draft.source.text[:_HEAD]
    if _PULP_MAXIMUM.search(head):
        draft.sense = "max"
    elif glpk := _GLPK.search(head):
        draft.constant = -draft.constant
        draft.sense = "max" if sense == "max" else "min"
        if sense is None:
            draft.warn(say.GLPK_SENSE(), glpk.end())
    elif _LP_SOLVE in head:
        draft.constant = -draft.constant
        if draft.constant:
            draft.warn(say.LP_SOLVE_CONSTANT(), head.index(_LP_SOLVE))
        if "*<meta origsense='MAX'>" in head:  # written as the minimum of the negated objective
            draft.sense, draft.constant = "max", -draft.constant
            draft.objective = scaled(draft.objective, -ONE)
