"""The objective, in all the ways that it is written."""

from collections.abc import Sequence

from tutor.core.steps import Sense
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.expressions import Expressions, warn_of_joined_lines
from tutor.topics.linear.reading.keywords import SENSES
from tutor.topics.linear.reading.leftovers import no_objective
from tutor.topics.linear.reading.tokens import Cursor, Token


def read_objective(
    tokens: Sequence[Token], draft: Draft, lp_solve: bool = False, told: str | None = None
) -> None:
    """`max z = 3x + y`, `profit: max 3x + y` or `z = 3x + y -> max!`."""
    body, closing = _without_arrow(tokens)
    cursor = Cursor(body, draft.source)
    opening = _heading(cursor, draft)
    if opening and closing and opening != closing:
        cursor.fail(say.TWO_SENSES(), tokens[0])
    if not (opening or closing):
        if not lp_solve:
            no_objective(draft, tokens[0].start if tokens else 0)
        if told is None:
            draft.warn(say.SENSE_ASSUMED(), cursor.peek().start)
    draft.sense = opening or closing or SENSES.get(told or "", "max")
    if cursor.peek().word == "multi" and cursor.peek(2).word == "objectives":
        cursor.fail(say.SEVERAL_OBJECTIVES())
    if not cursor.done:
        start, first = cursor.peek(), cursor.at
        total = Expressions(cursor, draft, lp_solve).read()
        if total.infinite:
            cursor.fail(say.INFINITY_IN_SUM(), start)
        warn_of_joined_lines(total, body[first : cursor.at], draft)
        draft.objective, draft.constant = total.terms, total.constant
    _nothing_left(cursor)


def _without_arrow(tokens: Sequence[Token]) -> tuple[Sequence[Token], Sense | None]:
    end = len(tokens)
    while end and tokens[end - 1].kind in ("!", ";", ",", "."):
        end -= 1
    if end > 2 and tokens[end - 1].word in SENSES:
        before = tokens[end - 2]
        if before.kind == "arrow" or before.text in ("=>", "="):
            return tokens[: end - 2], SENSES[tokens[end - 1].word]
        if tokens[end - 1].text.endswith("!"):
            return tokens[: end - 1], SENSES[tokens[end - 1].word]
    return tokens[:end], None


def _heading(cursor: Cursor, draft: Draft) -> Sense | None:
    """Skip the sense and the names before the expression."""
    sense = None
    while cursor.peek().kind == "name":
        if cursor.peek().word in SENSES and sense is None:
            sense = SENSES[cursor.take().word]
            cursor.accept(":", "!")
        elif cursor.peek(1).text in (":", "="):
            draft.objective_name = draft.objective_name or cursor.peek().text
            draft.objective_names.add(cursor.peek().text.casefold())
            cursor.at += 2
        else:
            break
    return sense


def _nothing_left(cursor: Cursor) -> None:
    token = cursor.peek()
    if cursor.peek(1).kind == ":" or token.word in SENSES:
        cursor.fail(say.SEVERAL_OBJECTIVES())
    if token.kind == "relation":
        cursor.fail(say.RELATION_IN_OBJECTIVE())
    if not cursor.done:
        cursor.fail((say.AFTER_OBJECTIVE if token.first else say.NO_SIGN)(found=token.text))
