"""LINDO: the blackboard's notation with `!` comments, and declarations after `END`."""

import re
from collections.abc import Iterator, Sequence

from tutor.core.errors import InputError
from tutor.topics.linear.messages import languages as say
from tutor.topics.linear.messages import reading
from tutor.topics.linear.reading import cplex
from tutor.topics.linear.reading.comments import blanked
from tutor.topics.linear.reading.draft import Draft, Side
from tutor.topics.linear.reading.keywords import SENSES
from tutor.topics.linear.reading.leftovers import after_end
from tutor.topics.linear.reading.modelling import constant, in_one_case
from tutor.topics.linear.reading.relations import one_row_a_line
from tutor.topics.linear.reading.tokens import Cursor, Token, lines_of, tokenize

_COMMENT = re.compile(r"(?im)!(?!=(?!=)).*|^[ \t]*+title\b(?! *[-+<>=:)]).*")
_OPENING = re.compile(r"(?im)^[ \t]*+(?:max|min)(?:imi[sz]e)?\s")
_SIGNS = re.compile(r"(?im)^[ \t]*+(?:!|title [^-+<>=:]|(?:max|min)\w* ++\w++\))|\w[ \t]++! *+\w")
_AFTER_END = re.compile(r"(?im)^[ \t]*+end\s++(?:gin|int|inte|integer|free|slb|sub)[ \t]++\w")
_DECLARES = {"gin": "integer", "free": "free"} | dict.fromkeys(("int", "inte", "integer"), "binary")
_BOUNDS: dict[str, Side] = {"slb": "lower", "sub": "upper"}
_SESSION = ("go", "leave", "bat", "batch", "quit")
_REACH = 60_000  # characters at either end of the file


def recognises(text: str, ending: str) -> bool:
    head = text[:_REACH]
    if ending in (".ltx", ".lindo") or not _OPENING.search(head):
        return ending in (".ltx", ".lindo")
    if re.search(r"(?im)^[ \t]*+(?:max|min)\w* *+!", head):  # `max! 3x + 2y`
        return False
    has_colon = ":" in _COMMENT.sub("", head)
    return bool(_SIGNS.search(head) or (not has_colon and _AFTER_END.search(text[-_REACH:])))


def read(text: str, draft: Draft) -> None:
    text = _COMMENT.sub(lambda comment: blanked(comment[0]), text)
    tokens = list(in_one_case(tokenize(draft.source, text)))
    end = next((k for k, token in enumerate(tokens) if token.word == "end"), len(tokens))
    cplex.read(list(one_row_a_line(_with_labels(tokens[:end]))), draft)
    lines = list(lines_of(tokens[end + 1 :]))
    counted: dict[str, int] = {}  # how many leading variables have each declaration already
    names = list(draft.variables)
    for index, line in enumerate(lines):
        if line[0].word in (*_DECLARES, *_BOUNDS):
            _declaration(line, draft, names, counted)
        elif len(line) > 1 or line[0].word not in _SESSION:
            after_end([token for rest in lines[index:] for token in rest], draft)
            break


def _with_labels(tokens: Sequence[Token]) -> Iterator[Token]:
    """`NAME)` becomes `NAME:`, wherever the bracket closes none."""
    depth = 0
    for index, token in enumerate(tokens):
        labels = index > 0 and tokens[index - 1].word not in SENSES
        if token.kind == ")" and depth == 0 and labels:
            yield token._replace(kind=":", text=":")
            continue
        depth += {"(": 1, ")": -1}.get(token.kind, 0)
        yield token


def _declaration(
    line: Sequence[Token], draft: Draft, names: Sequence[str], counted: dict[str, int]
) -> None:
    cursor = Cursor(line, draft.source)
    while not cursor.done:
        command = cursor.take()
        if command.word in _BOUNDS:
            name = _variable(cursor, draft)
            draft.bound(name, _BOUNDS[command.word], constant(cursor, draft), command.start)
        elif command.word in _DECLARES:
            what = _DECLARES[command.word]
            if cursor.peek().kind == "number":
                done = counted.get(what, 0)
                counted[what] = max(done, _count(cursor, len(names)))
                chosen = names[done : counted[what]]
            else:
                chosen = [_variable(cursor, draft)]
            for name in chosen:
                draft.declare(name, what, command.start)
            if command.text.islower() and what == "binary":
                draft.warn(say.INT_IS_BINARY(), command.start)
        else:
            cursor.fail(say.LINDO_COMMAND(found=command.text), command)


def _count(cursor: Cursor, most: int) -> int:
    """Of the variables in the order of their first appearance."""
    count = cursor.take()
    if not re.fullmatch("[0-9]{1,9}", count.text) or not 0 < int(count.text) <= most:
        cursor.fail(say.BAD_COUNT(count=most), count)
    return int(count.text)


def _variable(cursor: Cursor, draft: Draft) -> str:
    name = cursor.take()
    if name.kind == "stop":
        cursor.fail(reading.TERM_MISSING(after=cursor.peek(-2).text), name)
    if name.text not in draft.variables:
        raise InputError(say.NO_SUCH_VARIABLE(name=name.text), draft.source.place(name.start))
    return name.text
