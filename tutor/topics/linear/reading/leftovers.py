"""Text that no statement has used: what follows `End`, and a file that is not understood."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NoReturn

from tutor.core.errors import InputError
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.keywords import DECLARATIONS, SENSES, section_at
from tutor.topics.linear.reading.tokens import Cursor, Token, lines_of

_DECLARING = (*DECLARATIONS, *SENSES, "gin", "slb", "sub", "var", "param")
_SENSE_LINE = re.compile(r"(?im)^[ \t]*+(?:max|min)(?:imi\w+)?\b|(?:->|→) *(?:max|min)")


def after_end(tokens: Sequence[Token], draft: Draft) -> None:
    """Prose gets a warning. A line that could belong to the problem is an error."""
    left = [token for token in tokens if token.kind not in (";", ".")]
    for line in lines_of(left):
        if _declares(line, draft):
            raise InputError(say.DECLARED_AFTER_END(), draft.source.place(line[0].start))
    if left:
        draft.warn(say.AFTER_END(), left[0].start)


def _declares(line: Sequence[Token], draft: Draft) -> bool:
    first = line[0]
    if first.kind == "@" or (section_at(Cursor(line, draft.source)) or ("end",))[0] != "end":
        return True
    names = [token for token in line if token.text in draft.variables]
    if first.word in _DECLARING and (names or line[-1].kind == "number") and len(line) == 2:
        return True
    prose = any(
        one.kind == other.kind == "name" and not {one.word, other.word} & {*_DECLARING, "and"}
        for one, other in pairwise(line)
    )
    relations = [token.text for token in line if token.kind in ("relation", "∈")]
    is_result = set(relations) == {"="} and not any(token.kind in "+-" for token in line)
    if not names or prose or (is_result and first.text not in draft.variables):
        return False
    return bool(relations) or any(token.word in _DECLARING for token in line)


def no_objective(draft: Draft, start: int) -> NoReturn:
    """Say what the text looks like instead."""
    source = draft.source
    if later := _SENSE_LINE.search(source.text, start):
        message = say.OBJECTIVE_LATER(line=source.place(later.end() - 1).line)
    elif re.search("[<>≤≥]", source.text) and re.search(r"\d *\*? *[^\W\d]", source.text):
        message = say.NO_OBJECTIVE()
    elif _mostly_numbers(source.text[:5000]):
        message = say.ONLY_NUMBERS()
    else:
        message = say.UNKNOWN_FORMAT()
    raise InputError(message, source.place(start))


def _mostly_numbers(text: str) -> bool:
    words = re.findall(r"\w+", text)
    return 2 * sum(map(str.isdigit, words)) > len(words)
