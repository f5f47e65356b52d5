"""Tells the dialect of a text that is one problem and nothing else."""

import re
from pathlib import PurePath

from tutor.core.errors import InputError
from tutor.files.text import Source
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading import cplex, lindo, lingo, lp_solve, mathprog, mps
from tutor.topics.linear.reading.comments import Comments
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.tokens import tokenize
from tutor.topics.linear.reading.tools import undo_glpk
from tutor.topics.linear.reading.warnings import warn_of_likely_slips

_SUBJECT_TO = re.compile(r"(?im)^[ \t]*+(?:subject to|such that|st|s\.t\.)\b")
_BULLET = re.compile(r"(?m)^ *+(?=- )")
_OTHER_SECTION = re.compile(
    r"(?im)^[ \t]*+(?:end|bounds|generals?|binary|binaries|m(?:ax|in)imi[sz]e)[ \t]*+$"
)


def ending_of(source: Source) -> str:
    return PurePath(source.name.lower().removesuffix(".gz")).suffix


def has_sections(text: str) -> bool:
    """Whether the text is laid out as a CPLEX file, in which `\\` always opens a comment."""
    return bool(_SUBJECT_TO.search(text) and _OTHER_SECTION.search(text))


def draft_of(source: Source, sense: str | None) -> Draft:
    """The content decides; the file's ending only breaks a tie."""
    if mps.recognises(source):
        return mps.read(source, sense)
    draft, ending = Draft(source), ending_of(source)
    comments = Comments(source)
    if lingo.recognises(comments.text, ending):
        lingo.read(draft)
    elif mathprog.recognises(comments.text):
        mathprog.read(draft)
    elif found := comments.mathematics():
        mark = "//" if found[0][0] == "/" else found[0][0]
        raise InputError(say.COMMENT_IS_MATHS(mark=mark), source.place(found.start()))
    elif lindo.recognises(comments.text, ending):
        lindo.read(comments.text, draft)
    else:
        _read_lp(comments.text, draft, sense)
        for start in comments.further_terms():
            draft.warn(say.TERMS_IN_COMMENT(), start)
        if ending == ".md" and (bullet := _BULLET.search(comments.text)):
            draft.warn(say.DASH_IS_MINUS(), bullet.end())
    return draft


def _read_lp(text: str, draft: Draft, sense: str | None) -> None:
    tokens = tokenize(draft.source, text)
    if lp_solve.recognises(tokens):
        lp_solve.read(tokens, draft, sense)
    else:
        cplex.read(tokens, draft)
        undo_glpk(draft)
    warn_of_likely_slips(tokens, draft)
