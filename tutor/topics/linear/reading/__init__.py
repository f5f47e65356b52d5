"""Readers for CPLEX LP, lp_solve LP, problems typed by hand, and MPS."""

from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.text import Source
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.reading import cplex, lp_solve, mps
from tutor.topics.linear.reading.doubts import warn_of_doubts
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.tokens import tokenize


def read(source: Source, options: ReadOptions = AS_WRITTEN) -> LinearProblem:
    """The content decides the dialect; the file's ending only breaks a tie."""
    if mps.recognises(source):
        return mps.read(source).problem()
    draft = Draft(source)
    tokens = tokenize(source)
    dialect = lp_solve if lp_solve.recognises(tokens) else cplex
    dialect.read(tokens, draft)
    warn_of_doubts(tokens, draft)
    return draft.problem()
