"""MathProg and AMPL without sets."""

import re
from collections.abc import Sequence
from itertools import islice

from tutor.core.errors import InputError, Place
from tutor.core.numbers import Q
from tutor.files.foreign import MATHPROG, file_name
from tutor.topics.linear.messages import languages as say
from tutor.topics.linear.messages import reading
from tutor.topics.linear.reading import modelling
from tutor.topics.linear.reading.comments import blanked
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.leftovers import after_end
from tutor.topics.linear.reading.relations import relation_of
from tutor.topics.linear.reading.tokens import Cursor, Token, tokenize

_SIGNS = re.compile(r"(?m)(?:^|;)[ \t]*+(?:var|param)[ \t]++[^\W\d][^;]{0,300}+;")
_COMMENT = re.compile(r"""#.*|/\*(?s:.*?)(?:\*/|\Z)|"[^"\n]{0,2000}+"|'[^'\n]{0,2000}+'""")
_OUTPUT = ("display", "print", "printf", "expand", "show", "option", "options", "for")
_ALONE = ("solve", "data", "model", "reset")
_OPENERS = ("var", "param", "maximize", "minimize", "s.t", "subject")


def recognises(text: str) -> bool:
    return bool(_SIGNS.search(text.lstrip()[:60_000]))


def read(draft: Draft) -> None:
    text = _COMMENT.sub(lambda comment: _blank(comment, draft), draft.source.text)
    tokens = tokenize(draft.source, text, modelling.TOKEN)
    end = next((k for k, token in enumerate(tokens) if _is_end(tokens, k)), len(tokens))
    model, data = _model_and_data(tokens[:end], draft)
    for statement in model:
        cursor = modelling.cursor_over(statement, draft)
        _statement(cursor, draft, data)
        modelling.finish(cursor)
    for name, (_, start) in data.items():
        raise InputError(say.NOT_DECLARED(name=name), draft.source.place(start))
    if not draft.objective_names:
        raise InputError(say.MATHPROG_OBJECTIVE(), Place(draft.source.name))
    after_end(tokens[end + 1 :], draft)


def _blank(comment: re.Match[str], draft: Draft) -> str:
    if comment[0].startswith("/*") and not comment[0].endswith("*/"):
        raise InputError(reading.OPEN_COMMENT(), draft.source.place(comment.start()))
    return blanked(comment[0])


def _is_end(tokens: Sequence[Token], index: int) -> bool:
    return tokens[index].text == "end" and tokens[index - 1].kind in (";", "}")


Data = dict[str, tuple[Q, int]]


def _model_and_data(tokens: Sequence[Token], draft: Draft) -> tuple[list[Sequence[Token]], Data]:
    """Statements that only print are set aside."""
    model: list[Sequence[Token]] = []
    data: Data = {}
    passed: set[str] = set()
    for statement in modelling.statements(tokens):
        cursor = Cursor(statement, draft.source)
        while "solve" in passed and cursor.accept("}"):  # of a loop that prints
            pass
        word = cursor.peek().word if cursor.peek(1).kind != ":" else ""
        if cursor.done or (word in _ALONE and len(statement) == 1):
            passed.add(word)
        elif word in _OUTPUT:
            _only_prints(cursor)
        elif word == "set" or any(token.kind in ("{", "[") for token in statement):
            cursor.fail(MATHPROG.message(file_name(draft.source)))
        elif "data" in passed:
            _datum(cursor, draft, data)
        elif "solve" in passed:
            cursor.fail(say.AFTER_SOLVE())
        else:
            model.append(statement)
    return model, data


def _only_prints(cursor: Cursor) -> None:
    for token in cursor.tokens[1:]:
        if token.word in ("relax_integrality", "let", "fix", "drop"):
            cursor.fail(say.MATHPROG_STATEMENT(found=token.text), token)
        if token.first and token.word in _OPENERS:
            cursor.fail(reading.NO_SEMICOLON(found=token.text), token)


def _datum(cursor: Cursor, draft: Draft, data: Data) -> None:
    keyword, name = cursor.take(), cursor.take()
    if keyword.word != "param" or name.kind != "name" or not cursor.accept(":=", "relation"):
        cursor.fail(say.MATHPROG_DATA(), keyword)
    if name.text in data:
        cursor.fail(say.DECLARED_TWICE(name=name.text), name)
    data[name.text] = modelling.constant(cursor, draft), name.start
    modelling.finish(cursor)


def _statement(cursor: Cursor, draft: Draft, data: Data) -> None:
    keyword = cursor.peek()
    if keyword.word in ("var", "param"):
        cursor.take()
        name = cursor.take()
        if name.text in draft.variables or name.text in draft.constants:
            cursor.fail(say.DECLARED_TWICE(name=name.text), name)
        if name.kind != "name":
            cursor.fail(say.MATHPROG_STATEMENT(found=keyword.text), keyword)
        if keyword.word == "var":
            _variable(cursor, draft, name)
        else:
            _parameter(cursor, draft, name, data)
        return
    declared = len(draft.variables)
    _row(cursor, draft)
    for extra in islice(reversed(draft.variables), len(draft.variables) - declared):
        place = draft.source.place(draft.variables[extra].start)
        raise InputError(say.NOT_DECLARED(name=extra), place)


def _row(cursor: Cursor, draft: Draft) -> None:
    keyword = cursor.peek()
    if keyword.word in ("subject", "subj") and cursor.peek(1).word == "to":
        cursor.at += 2
    elif keyword.word in ("s.t", "maximize", "minimize"):
        cursor.take()
    label = cursor.take()
    if not cursor.accept(":"):
        cursor.fail(say.MATHPROG_STATEMENT(found=keyword.text), keyword)
    if keyword.word in ("maximize", "minimize"):
        modelling.objective(cursor, draft, keyword, label.text)
        return
    rest = cursor.tokens[cursor.at :]
    following = [token.kind for token in rest[1:]] + ["stop"]
    kept = [
        t for t, kind in zip(rest, following, strict=False) if (t.kind, kind) != (",", "relation")
    ]
    cursor.tokens = [*cursor.tokens[: cursor.at], *kept]
    modelling.constraint(cursor, draft, label.text)


def _variable(cursor: Cursor, draft: Draft, name: Token) -> None:
    """Without a bound it is free."""
    draft.declare(name.text, "real", name.start)
    while not cursor.done:
        token = cursor.take()
        if token.word in ("integer", "binary"):
            draft.declare(name.text, token.word, name.start)
        elif token.kind == "relation":
            value = modelling.constant(cursor, draft)
            if relation_of(token) != "<=":
                draft.bound(name.text, "lower", value, token.start)
            if relation_of(token) != ">=":
                draft.bound(name.text, "upper", value, token.start)
        elif token.kind == ":=" or token.word == "default":
            modelling.constant(cursor, draft)  # where a solver starts
        elif token.kind != ",":
            cursor.fail(say.MATHPROG_VARIABLE(found=token.text), token)


def _parameter(cursor: Cursor, draft: Draft, name: Token, data: Data) -> None:
    value, _ = data.pop(name.text, (None, 0))
    default = None
    while not cursor.done:
        token = cursor.take()
        if token.kind == ":=" or token.text == "=":
            if value is not None:
                cursor.fail(say.DECLARED_TWICE(name=name.text), name)
            value = modelling.constant(cursor, draft)
        elif token.word == "default":
            default = modelling.constant(cursor, draft)
        elif token.kind == "relation":
            modelling.constant(cursor, draft)  # a check of the value, not a part of the model
        elif token.kind != "," and token.word not in ("integer", "binary"):
            cursor.fail(reading.NO_SEMICOLON(found=token.text), token)
    value = default if value is None else value
    if value is None:
        cursor.fail(say.NO_VALUE(name=name.text), name)
    draft.constants[name.text] = value
    draft.idle[name.text] = name.start
