"""LINGO without sets."""

import re
from collections.abc import Sequence

from tutor.core.errors import InputError, Place
from tutor.files.foreign import LINGO
from tutor.files.text import Source
from tutor.topics.linear.messages import languages as say
from tutor.topics.linear.reading import modelling
from tutor.topics.linear.reading.comments import blanked, is_prose
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.leftovers import after_end
from tutor.topics.linear.reading.tokens import Cursor, Token, tokenize

_SIGNS = re.compile(
    r"(?im)(?:^|;)[ \t]*+(?:model *:\s*$|@(?:gin|bin|free|bnd) *\("
    r"|(?:\[\w+\] *)?m(?:ax|in) *=(?![<>=]))"
)
_COMMENT = re.compile(r"(?im)![^;]*+;?|(?:^|(?<=[;:]))[ \t]*+title\b(?! *[-+*<>=])[^;]*+;?")
_STATEMENT = re.compile(r"(?i)[<>=≤≥]|@\w+ *\(")
_DECLARES = {"gin": "integer", "bin": "binary", "free": "free"}
_SETS = ("sets", "endsets", "sum", "for")


def recognises(text: str, ending: str) -> bool:
    head = text[:60_000]
    return ending in (".lng", ".lingo") or (";" in head and bool(_SIGNS.search(head)))


def read(draft: Draft) -> None:
    source = draft.source
    text = _COMMENT.sub(lambda comment: _blank(comment, source), source.text)
    tokens = list(modelling.in_one_case(tokenize(source, text, modelling.TOKEN)))
    for index, token in enumerate(tokens[:-1]):
        if token.word in _SETS and (tokens[index - 1].kind == "@" or tokens[index + 1].kind == ":"):
            raise InputError(LINGO.message(""), source.place(token.start))
    end = next((k for k, token in enumerate(tokens) if token.word == "end"), len(tokens))
    for statement in modelling.statements(_without_data(tokens[:end], draft)):
        cursor = modelling.cursor_over(statement, draft)
        _statement(cursor, draft)
        modelling.finish(cursor)
    if not draft.objective_names:
        raise InputError(say.LINGO_OBJECTIVE(), Place(source.name))
    after_end(tokens[end + 1 :], draft)


def _blank(comment: re.Match[str], source: Source) -> str:
    """A comment runs up to the next `;`, so one that lacks its own swallows a statement."""
    first, *further = comment[0].split("\n")
    switched_off = _STATEMENT.search(first) is None and not first.strip("! \t")
    for line in further:
        swallowed = _STATEMENT.search(line) and not is_prose(line) and "!" not in line
        if swallowed and not switched_off:
            raise InputError(say.COMMENT_SWALLOWS(), source.place(comment.start()))
    return blanked(comment[0])


def _without_data(tokens: Sequence[Token], draft: Draft) -> list[Token]:
    """Read `DATA: price = 7; ENDDATA` first, since it may follow the rows that use it."""
    cursor, kept = Cursor(tokens, draft.source), []
    while not cursor.done:
        if cursor.peek().word not in ("model", "data") or cursor.peek(1).kind != ":":
            kept.append(cursor.take())
            continue
        opening, _ = cursor.take(), cursor.take()
        while opening.word == "data" and (name := cursor.take()).word != "enddata":
            if name.kind != "name" or cursor.take().text != "=":
                cursor.fail(say.LINGO_DATA(), name)
            if name.text in draft.constants:
                cursor.fail(say.DECLARED_TWICE(name=name.text), name)
            draft.constants[name.text] = modelling.constant(cursor, draft)
            draft.idle[name.text] = name.start
            if not cursor.accept(";"):
                cursor.fail(say.LINGO_DATA())
    return kept


def _statement(cursor: Cursor, draft: Draft) -> None:
    label = ""
    if cursor.accept("["):
        while not cursor.accept("]"):
            label += _expect(cursor, "name", "number", "constant").text
    if cursor.accept("@"):
        _function(cursor, draft)
    elif cursor.peek().word in ("max", "min") and cursor.peek(1).text == "=":
        sense, _ = cursor.take(), cursor.take()
        modelling.objective(cursor, draft, sense, label)
    else:
        modelling.constraint(cursor, draft, label)


def _function(cursor: Cursor, draft: Draft) -> None:
    function = cursor.take()
    if function.word not in (*_DECLARES, "bnd"):
        cursor.fail(say.LINGO_FUNCTION(name=function.text), function)
    _expect(cursor, "(")
    if function.word == "bnd":
        lower, _ = modelling.constant(cursor, draft), _expect(cursor, ",")
        name, _ = _expect(cursor, "name"), _expect(cursor, ",")
        draft.bound(name.text, "lower", lower, name.start)
        draft.bound(name.text, "upper", modelling.constant(cursor, draft), name.start)
    else:
        name = _expect(cursor, "name")
        draft.declare(name.text, _DECLARES[function.word], name.start)
    _expect(cursor, ")")


def _expect(cursor: Cursor, *kinds: str) -> Token:
    return cursor.accept(*kinds) or cursor.fail(say.LINGO_FORM())
