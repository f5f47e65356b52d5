"""lp_solve's LP format: statements that end in `;`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tutor.files.text import Source
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.declarations import attributes, declare_all, name_list
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.expressions import Expressions
from tutor.topics.linear.reading.keywords import REFUSED, keywords_as_variables, section_at
from tutor.topics.linear.reading.objective import read_objective
from tutor.topics.linear.reading.relations import Comparison, read_comparison, relation_of
from tutor.topics.linear.reading.statements import Statements
from tutor.topics.linear.reading.tokens import Cursor, Token

_SHARED_WORDS = ("int", "bin", "free", "sec", "sin", "sos", "sos1", "sos2")
_OPERATORS = ("+", "-", "*", "/", "relation")


def recognises(tokens: Sequence[Token]) -> bool:
    """Every statement ends in `;`, and no word opens a section that only CPLEX has."""
    if not tokens or tokens[-1].kind != ";":
        return False
    objective = next(_statements(tokens))
    if any(token.kind == "relation" and token.text != "=" for token in objective):
        return False
    cursor = Cursor(tokens, Source("", ""))
    variables = keywords_as_variables(tokens)
    for cursor.at, token in enumerate(tokens):
        if token.first and token.word not in _SHARED_WORDS and (found := section_at(cursor)):
            after = cursor.peek(found[1])
            is_name = after.kind in (*_OPERATORS, ":") and not after.first
            if found[0] == "rows" and after.kind != "relation":
                is_name &= token.text in variables
            if cursor.peek(-1).kind not in _OPERATORS and not is_name:
                return False
    return True


def _statements(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    start = 0
    for index, token in enumerate(tokens):
        if token.kind == ";":
            yield tokens[start:index]
            start = index + 1


def read(tokens: Sequence[Token], draft: Draft, sense: str | None) -> None:
    statements = _statements(tokens)
    read_objective(next(statements), draft, lp_solve=True, told=sense)
    labelled: dict[str, int] = {}
    for statement in filter(None, statements):
        cursor = Cursor(statement, draft.source)
        if _declares(cursor):
            _declaration(cursor, draft)
        elif _lists_variables(statement, draft):
            Statements(statement, draft, bounds=True).read()
        else:
            _relation(cursor, draft, labelled)


def _declares(cursor: Cursor) -> bool:
    word, after = cursor.peek().word, cursor.peek(1)
    return word in _SHARED_WORDS and after.kind in ("name", "stop")


def _declaration(cursor: Cursor, draft: Draft) -> None:
    kind, _ = section_at(cursor) or ("", 0)
    keyword = cursor.take()
    if kind not in REFUSED:
        declare_all(cursor, draft, kind)
    elif not cursor.done:
        cursor.fail(REFUSED[kind](), keyword)


def _lists_variables(statement: Sequence[Token], draft: Draft) -> bool:
    """`x1, x2 >= 0;` and `x free;` are not lp_solve's, but people write them here too."""
    cursor = Cursor(statement, draft.source)
    names = name_list(cursor, draft)
    return len(names) > 1 or bool(names and attributes(cursor) and cursor.done)


def _relation(cursor: Cursor, draft: Draft, labelled: dict[str, int]) -> None:
    label = ""
    if cursor.peek(1).kind == ":":
        label, _ = cursor.take().text, cursor.take()
    expressions = Expressions(cursor, draft, implicit_plus=True)
    if label in labelled and cursor.peek().kind == "relation":
        _extend_row(expressions, labelled[label])
    elif (comparison := _comparison(expressions, label)).mentions == 1 and not label:
        _bound(comparison, draft)
    else:
        count = len(draft.rows)
        comparison.add_as_row(draft, label)
        if len(draft.rows) > count:
            labelled[label or f"R{count + 1}"] = count
    if not cursor.done:
        cursor.fail(say.NO_SEMICOLON(found=cursor.peek().text))


def _comparison(expressions: Expressions, label: str) -> Comparison:
    cursor = expressions.cursor
    relations = [token for token in cursor.tokens if token.kind == "relation"]
    if not relations and label.lower() in ("max", "min"):
        cursor.fail(say.SEVERAL_OBJECTIVES(), cursor.tokens[0])
    # A row that forgot its `;` runs into the next line without an operator in between.
    for before, token in zip(cursor.tokens, cursor.tokens[1:], strict=False):
        between = len(relations) > 1 and relations[0].start < token.start < relations[1].start
        if between and token.first and before.kind == "number":
            cursor.fail(say.NO_SEMICOLON(found=token.text), token)
    return read_comparison(expressions)


def _bound(comparison: Comparison, draft: Draft) -> None:
    [(name, a)] = comparison.terms.items()
    relation, rhs = comparison.sides[0]
    if not a:
        comparison.add_as_row(draft, "")
    elif relation == "=":
        # In lp_solve a later bound does not undo an equation.
        entry, value = draft.variables[name], rhs / a
        entry.floor = value if entry.floor is None else max(entry.floor, value)
        entry.ceiling = value if entry.ceiling is None else min(entry.ceiling, value)
    else:
        comparison.add_as_bound(draft)


def _extend_row(expressions: Expressions, index: int) -> None:
    """`c1: >= 2;` gives an earlier row its other side."""
    cursor, rows = expressions.cursor, expressions.draft.rows
    token = cursor.take()
    rhs = expressions.read()
    if rhs.mentions or rhs.infinite:
        cursor.fail(say.BAD_RANGE(), token)
    row, start = rows[index]
    if relation_of(token) != "<=":
        row = replace(row, lower=rhs.constant)
    if relation_of(token) != ">=":
        row = replace(row, upper=rhs.constant)
    rows[index] = row, start
