"""What the modelling languages share: plain names, statements up to a `;`, and constants."""

import re
from collections.abc import Iterable, Iterator, Sequence

from tutor.core.errors import InputError
from tutor.core.numbers import Q
from tutor.topics.linear.messages import languages as say
from tutor.topics.linear.messages import reading
from tutor.topics.linear.reading.draft import INFINITE, Draft
from tutor.topics.linear.reading.expressions import Expressions
from tutor.topics.linear.reading.relations import read_comparison
from tutor.topics.linear.reading.tokens import Cursor, Token

TOKEN = re.compile(
    r"""(?P<newline>\n)
    |(?P<name>s\.t\.|[^\W\d]\w*+)
    |(?P<number>(?:[0-9]++(?:\.(?!\.)[0-9]*+)?|\.[0-9]++)(?:[eE][+-]?[0-9]++)?)
    |(?P<relation><[ ]?=|>[ ]?=|==|[<>=≤≥])
    |(?P<sign>:=|\S)""",
    re.VERBOSE,
)


def in_one_case(tokens: Iterable[Token]) -> Iterator[Token]:
    """LINDO and LINGO ignore the case of a name. It keeps its first spelling."""
    spellings: dict[str, str] = {}
    for token in tokens:
        known = spellings.setdefault(token.text.lower(), token.text)
        yield token if known == token.text else token._replace(text=known)


def statements(tokens: Sequence[Token]) -> Iterator[Sequence[Token]]:
    """The last one may lack its `;`."""
    ends = [index for index, token in enumerate(tokens) if token.kind == ";"]
    for before, end in zip([-1, *ends], [*ends, len(tokens)], strict=True):
        if before + 1 < end:
            yield tokens[before + 1 : end]


def cursor_over(statement: Sequence[Token], draft: Draft) -> Cursor:
    """A line end means nothing here, but one between two terms shows a forgotten `;`."""
    tokens: list[Token] = []
    for token in statement:
        follows_number = tokens and tokens[-1].kind == "number"
        if token.first and follows_number and token.kind in ("name", "number", "("):
            raise InputError(
                reading.NO_SEMICOLON(found=token.text), draft.source.place(token.start)
            )
        is_constant = token.kind == "name" and token.text in draft.constants
        tokens.append(token._replace(first=False, kind="constant" if is_constant else token.kind))
    return Cursor(tokens, draft.source)


def finish(cursor: Cursor) -> None:
    if not cursor.done:
        cursor.fail(reading.NO_SEMICOLON(found=cursor.peek().text))


def constant(cursor: Cursor, draft: Draft) -> Q:
    start = cursor.peek()
    value = Expressions(cursor, draft).read(line_bound=True)
    if value.mentions:
        cursor.fail(say.NUMBER_EXPECTED(name=next(iter(value.terms))), start)
    return value.infinite * INFINITE if value.infinite else value.constant


def objective(cursor: Cursor, draft: Draft, sense: Token, name: str) -> None:
    if draft.objective_names:
        cursor.fail(reading.SEVERAL_OBJECTIVES(), sense)
    draft.sense = "max" if sense.word.startswith("max") else "min"
    draft.objective_name, draft.objective_names = name, {name.casefold()}
    total = Expressions(cursor, draft).read()
    if total.infinite:
        cursor.fail(reading.INFINITY_IN_SUM(), sense)
    draft.objective, draft.constant = total.terms, total.constant


def constraint(cursor: Cursor, draft: Draft, label: str) -> None:
    read_comparison(Expressions(cursor, draft)).add_as_row(draft, label)
