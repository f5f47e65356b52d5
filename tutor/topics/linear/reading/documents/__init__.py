"""Problems in LaTeX and Markdown.

`sentences` cuts a document into prose and formulas, `finding` gathers each problem's rows,
`formulas` reads them, and `asides` accounts for what the rest of the text says about them.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from tutor.core.errors import InputError, Notice, Place
from tutor.files.excerpt import Excerpt
from tutor.files.foreign import refuse_foreign
from tutor.files.latex_pieces import Latex, Piece
from tutor.files.markdown import Markdown, unquoted
from tutor.files.options import ReadOptions
from tutor.files.text import Source
from tutor.topics.linear.messages import documents as say
from tutor.topics.linear.messages import reading
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.reading.comments import Comments
from tutor.topics.linear.reading.dialects import draft_of, ending_of
from tutor.topics.linear.reading.documents import formulas
from tutor.topics.linear.reading.documents.asides import account_for
from tutor.topics.linear.reading.documents.finding import Found, find
from tutor.topics.linear.reading.documents.rows import Rows
from tutor.topics.linear.reading.documents.sentences import Sentence, sentences
from tutor.topics.linear.reading.documents.wording import INEQUALITY
from tutor.topics.linear.reading.markup import FENCE, HEAD, MARKDOWN, is_named

_BULLET = re.compile(r"\n *- +\Z")
_LISTED = 20


def read(source: Source, options: ReadOptions) -> LinearProblem:
    told = list(sentences(_pieces(source), source))
    problems, symbolic = find(told)
    if not problems:
        _refuse(source, told, symbolic)
    found = _chosen(problems, source, options.problem)
    problem = _problem(found, source, options)
    notices = list(account_for(found, problem, source))
    notices += _lone_bullet(found, source)
    if len(problems) == 1 and symbolic:
        notices.append(Notice(say.SYMBOLIC_PASSED(), source.place(symbolic[0].start), False))
    return replace(problem, warnings=(*problem.warnings, *notices))


def read_lines(comments: Comments) -> LinearProblem:
    """A problem typed line by line, with LaTeX's commands and no prose around it."""
    source = comments.source
    rows = Rows()
    lines = rows.of(Latex(comments.only_latex()).pieces(), line_ends=True)
    parts = [part for line in lines for part in (*line.parts, ("\n", line.end))]
    remarks = [remark for line in lines for remark in line.remarks]
    problem = formulas.read(Excerpt.of(source, parts)).problem()
    return replace(problem, warnings=(*problem.warnings, *_remarks(remarks, source)))


def _pieces(source: Source) -> Iterable[Piece]:
    if _is_markdown(source):
        return Markdown(unquoted(source)).pieces()
    return Latex(source).pieces()


def _is_markdown(source: Source) -> bool:
    if is_named(source):
        return ending_of(source) in MARKDOWN
    head = source.text[:HEAD]
    has_signs = FENCE.search(head) or re.search(r"(?m)^#+ |^> |\*\*\w|^ *+[-*] ", head)
    return bool(has_signs) and "\\begin{document}" not in head


def _chosen(problems: Sequence[Found], source: Source, number: int | None) -> Found:
    if number is None and len(problems) > 1:
        listed = [
            say.LISTED(number=k, line=source.place(found.start).line, objective=found.title)
            for k, found in enumerate(problems[:_LISTED], 1)
        ]
        more = ["…"] if len(problems) > _LISTED else []
        raise InputError(say.SEVERAL(count=len(problems), listed=listed + more), Place(source.name))
    if number is not None and not 1 <= number <= len(problems):
        message = reading.NO_SUCH_PROBLEM(number=number, count=len(problems))
        raise InputError(message, Place(source.name))
    return problems[(number or 1) - 1]


def _problem(found: Found, source: Source, options: ReadOptions) -> LinearProblem:
    if matrix := next((line for line in found.lines if line.has_matrix), None):
        raise InputError(say.SYMBOLIC(), source.place(matrix.start))
    if found.code is None:
        draft = formulas.read(Excerpt.of(source, found.parts))
    else:
        code = Excerpt.of(source, [found.code])
        draft = draft_of(code, options.sense)
        formulas.add_conditions(Excerpt.of(source, [found.code, *found.parts]), draft)
    problem = draft.problem()
    remarks = [remark for line in found.lines for remark in line.remarks]
    return replace(problem, warnings=(*problem.warnings, *_remarks(remarks, source)))


def _lone_bullet(found: Found, source: Source) -> list[Notice]:
    """`- x + y <= 4` among rows without a bullet may well begin with a minus."""
    if not _is_markdown(source):
        return []
    rows = [line.start for line in found.lines[1:] if INEQUALITY.search(line.text)]
    marked = [start for start in rows if _BULLET.search(source.text, max(0, start - 20), start)]
    if marked and len(marked) < max(len(rows), 2):
        return [Notice(say.DASH_IS_BULLET(), source.place(marked[0]))]
    return []


def _remarks(remarks: Iterable[tuple[str, int]], source: Source) -> list[Notice]:
    return [Notice(say.REMARK(text=text), source.place(start)) for text, start in remarks]


def _refuse(source: Source, told: Sequence[Sentence], symbolic: Sequence[Found]) -> None:
    if symbolic:
        raise InputError(say.SYMBOLIC(), source.place(symbolic[0].start))
    for sentence in told:
        if sentence.code:
            # The document's ending says nothing about the code in it.
            refuse_foreign(replace(Excerpt.of(source, [sentence.code]), name="<code>"))
    raise InputError(say.NO_PROBLEM(), Place(source.name))
