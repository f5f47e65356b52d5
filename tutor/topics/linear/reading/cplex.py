"""CPLEX LP, and problems typed as on the blackboard."""

from collections.abc import Sequence

from tutor.core.errors import InputError, Place
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.declarations import declare_all
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.keywords import REFUSED
from tutor.topics.linear.reading.leftovers import after_end, no_objective
from tutor.topics.linear.reading.objective import read_objective
from tutor.topics.linear.reading.sections import Section, split
from tutor.topics.linear.reading.statements import Statements
from tutor.topics.linear.reading.tokens import Cursor, Token


def read(tokens: Sequence[Token], draft: Draft) -> None:
    if not tokens:
        raise InputError(say.EMPTY(), Place(draft.source.name))
    for section in split(tokens, draft.source):
        _read_section(section, draft)


def _read_section(section: Section, draft: Draft) -> None:
    cursor = Cursor(section.tokens, draft.source)
    match section.kind:
        case "objective" if not section.tokens:
            no_objective(draft, section.keyword.start)
        case "objective":
            read_objective(section.tokens, draft)
        case "second objective":
            cursor.fail(say.SEVERAL_OBJECTIVES(), section.keyword)
        case "rows" | "bounds":
            Statements(section.tokens, draft, bounds=section.kind == "bounds").read()
        case "integer" | "binary" | "free":
            declare_all(cursor, draft, section.kind)
        case "end":
            after_end(section.tokens, draft)
        case _ if section.tokens:
            cursor.fail(REFUSED[section.kind](), section.keyword)
