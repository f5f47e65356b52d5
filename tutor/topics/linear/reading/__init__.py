"""Readers for LP and MPS files, modelling languages, documents, and problems typed by hand."""

import re
from dataclasses import replace
from itertools import chain

from tutor.core.errors import InputError, Place
from tutor.core.numbers import is_whole
from tutor.files.foreign import refuse_foreign
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.text import Source
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.reading.comments import Comments
from tutor.topics.linear.reading.dialects import draft_of, has_sections
from tutor.topics.linear.reading.markup import has_markup, is_named
from tutor.topics.linear.reading.meanings import meanings

_FRACTION = re.compile(r"/ ?[0-9]|frac\b|frac[0-9]|[⁄¼-¾⅐-⅞]")


def read(source: Source, options: ReadOptions = AS_WRITTEN) -> LinearProblem:
    problem = _read(source, options)
    rows = ([*c.terms.values(), *(rhs for _, rhs in c.sides)] for c in problem.constraints)
    numbers = chain(problem.objective.values(), *rows)
    if _FRACTION.search(source.text) or all(map(is_whole, numbers)):
        return problem
    return replace(problem, decimals=True)


def _read(source: Source, options: ReadOptions) -> LinearProblem:
    """A text is a document if its name and its markup say so, or if it can be nothing else."""
    if is_named(source) and has_markup(source):
        return _read_document(source, options)
    try:
        problem = draft_of(source, options.sense).problem()
    except InputError as error:
        refuse_foreign(source)
        if is_named(source) or has_markup(source):
            return _read_document(source, options)
        if not _is_latex(error, source):
            raise
        from tutor.topics.linear.reading.documents import read_lines

        problem = read_lines(Comments(source))
    if options.problem not in (None, 1):
        raise InputError(say.NO_SUCH_PROBLEM(number=options.problem, count=1), Place(source.name))
    names = {*problem.names, *(row.name for row in problem.constraints)}
    return replace(problem, meanings=meanings(source.text, names))


def _read_document(source: Source, options: ReadOptions) -> LinearProblem:
    from tutor.topics.linear.reading import documents

    return documents.read(source, options)


def _is_latex(error: InputError, source: Source) -> bool:
    """Whether what seemed a comment is a command. Among CPLEX's sections it cannot be one."""
    is_command = error.message == say.COMMENT_IS_MATHS(mark="\\")
    return is_command and not has_sections(source.text)
