"""Readers for LP and MPS files, modelling languages, and problems typed by hand."""

from tutor.core.errors import InputError, Place
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.text import Source
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.reading.dialects import draft_of


def read(source: Source, options: ReadOptions = AS_WRITTEN) -> LinearProblem:
    problem = draft_of(source, options.sense).problem()
    if options.problem not in (None, 1):
        raise InputError(say.NO_SUCH_PROBLEM(number=options.problem, count=1), Place(source.name))
    return problem
