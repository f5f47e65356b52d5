"""What single tools put into the LP files that they write."""

import re
from collections import Counter
from dataclasses import replace

from tutor.core.errors import InputError
from tutor.core.numbers import ZERO, decimal
from tutor.files.text import Source
from tutor.topics.linear.reading.draft import Draft

_OPENING = re.compile(
    r"\s*+(?:\\\*.*\*\\|\\ ?(?:Model |LP format|File written by|ENCODING|Problem name)"
    r"|/\* Objective function \*/)"
)
_CONSTANT = re.compile(r"\\\* constant term = (\S{1,100}) \*\\")


def by_tool(source: Source) -> bool:
    """Such a file holds whatever names its author gave, as `#workers` or `a/b`."""
    return bool(_OPENING.match(source.text[:1000]))


def undo_glpk(draft: Draft) -> None:
    """GLPK puts the objective's constant into a comment, and a range into a variable `~r_2`."""
    for found in _CONSTANT.finditer(draft.source.text):
        try:
            draft.constant += decimal(found[1]) or ZERO
        except InputError as error:
            raise InputError(error.message, draft.source.place(found.start(1))) from None
    if "~r_" not in draft.source.text:
        return
    uses = Counter(name for row, _ in draft.rows for name in row.terms)
    for index, (row, start) in enumerate(draft.rows):
        name = next(reversed(list(row.terms)), "")
        if not name.startswith("~r_") or uses[name] > 1 or name in draft.objective:
            continue
        span = draft.variables[name].variable(name)
        if row.lower is None or row.lower != row.upper or row.terms[name] != -1:
            continue
        if span.lower == 0 and span.upper is not None and not span.integer:
            terms = {x: a for x, a in row.terms.items() if x != name}
            draft.rows[index] = replace(row, terms=terms, upper=row.lower + span.upper), start
            del draft.variables[name]
