"""A chain such as 2 <= x + y <= 10, and what it means as a row or as a bound."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tutor.core.errors import InputError
from tutor.core.numbers import ONE, Q
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.problem import REVERSED, Constraint, Relation
from tutor.topics.linear.reading.draft import INFINITE, Draft
from tutor.topics.linear.reading.expressions import Expressions, Sum, warn_of_joined_lines
from tutor.topics.linear.reading.tokens import Cursor, Token, lines_of

# What solvers write for the missing side of a row. `inf` is read as this too.
_NO_SIDE = INFINITE * 10**10


@dataclass(frozen=True)
class Comparison:
    """The variables moved to the left, and one or two relations to a number."""

    terms: dict[str, Q]
    sides: list[tuple[Relation, Q]]
    mentions: int
    start: int

    def add_as_row(self, draft: Draft, label: str) -> None:
        lower = upper = None
        for relation, rhs in self.sides:
            if abs(rhs) == _NO_SIDE and relation == ("<=" if rhs > 0 else ">="):
                continue
            lower = lower if relation == "<=" else rhs
            upper = upper if relation == ">=" else rhs
        if lower is None and upper is None:
            draft.warn(say.FREE_ROW(), self.start)
        else:
            draft.rows.append((Constraint(label, self.terms, lower, upper), self.start))

    def add_as_bound(self, draft: Draft) -> None:
        if len(self.terms) != 1 or not any(self.terms.values()):
            raise InputError(say.NOT_A_BOUND(), draft.source.place(self.start))
        [(name, a)] = self.terms.items()
        for relation, rhs in self.sides:
            facing = relation if a > 0 else REVERSED[relation]
            if facing != "<=":
                draft.bound(name, "lower", rhs / a, self.start)
            if facing != ">=":
                draft.bound(name, "upper", rhs / a, self.start)


def relation_of(token: Token) -> Relation:
    """`<` and `=<` mean ≤, as in every LP format."""
    if "<" in token.text or token.text == "≤":
        return "<="
    return ">=" if ">" in token.text or token.text == "≥" else "="


def one_row_a_line(tokens: Iterable[Token]) -> Iterator[Token]:
    """Start a new line after `x <= 4`, where a second row follows with only a blank between."""
    for line in lines_of(list(tokens)):
        last = max(
            (k for k, token in enumerate(line) if token.kind in ("relation", "∈")), default=0
        )
        named = related = False  # in the row so far
        for index, token in enumerate(line):
            before = line[index - 1]
            complete = related and before.kind == "number" and before.end < token.start
            follows_relation = index > 1 and line[index - 2].kind == "relation"
            if complete and follows_relation and index < last and token.kind in ("name", "number"):
                named = related = False
                token = token._replace(first=True)
            if token.kind in (",", ";", ":"):
                named = related = False
            related |= named and token.kind == "relation" and token.text != "="
            named |= token.kind == "name" and token.word not in ("st", "s.t", "subject", "to")
            yield token


def read_comparison(expressions: Expressions) -> Comparison:
    cursor = expressions.cursor
    start, first = cursor.peek(), cursor.at
    parts = [expressions.read()]
    warn_of_joined_lines(parts[0], cursor.tokens[first : cursor.at], expressions.draft)
    relations: list[Relation] = []
    while token := cursor.accept("relation"):
        if len(relations) == 2:
            cursor.fail(say.BAD_RANGE(), token)
        relations.append(relation_of(token))
        first = cursor.at
        parts.append(expressions.read(line_bound=True))
        if parts[-2].mentions:
            _refuse_second_row(cursor, first, parts[-1])
    if not relations:
        _missing_relation(cursor)
    if len(relations) == 2:
        return _range(parts, relations, start, cursor)
    _note_unit(expressions, parts[1])
    return _single(parts, relations[0], start, cursor)


def _refuse_second_row(cursor: Cursor, first: int, right: Sum) -> None:
    """What was read as a right-hand side, from the token `first` on, may begin another row."""
    sign, opening = cursor.tokens[first - 1 : first + 1]
    after = cursor.peek()
    goes_on = not after.first and after.kind not in (";", ".")
    if opening.first and goes_on and (right.mentions or after.kind == "relation"):
        raise InputError(say.NO_RIGHT_SIDE(after=sign.text), cursor.source.place(sign.end))
    if right.mentions and after.kind == "relation" and opening.kind == "number":
        second = cursor.tokens[first + 1]
        if opening.end < second.start:
            cursor.fail(say.TWO_ROWS(), second)


def _missing_relation(cursor: Cursor) -> None:
    token = cursor.peek()
    if token.first or token.kind in (";", ","):
        cursor.fail_after_last(say.NO_RELATION())
    if token.kind == "≠" or token.kind == "!" or cursor.peek(-1).text.endswith("!"):
        cursor.fail(say.NOT_EQUAL())
    cursor.fail(say.NO_OPERATOR(found=token.text))


def _note_unit(expressions: Expressions, right: Sum) -> None:
    """Remember the `kg` of `<= 10 kg`, which reads as a variable."""
    cursor = expressions.cursor
    size, unit = cursor.peek(-2), cursor.peek(-1)
    if (size.kind, unit.kind) == ("number", "name") and right.mentions == 1 and not right.constant:
        expressions.draft.units.setdefault(unit.text, []).append(unit.start)


def _single(parts: list[Sum], relation: Relation, start: Token, cursor: Cursor) -> Comparison:
    left, right = parts
    if right.mentions and not left.mentions:
        left, right, relation = right, left, REVERSED[relation]
    left.add(right, -ONE)
    if left.infinite and relation != (">=" if left.infinite > 0 else "<="):
        cursor.fail(say.WRONG_INFINITY(), start)
    rhs = -left.infinite * _NO_SIDE if left.infinite else -left.constant
    return Comparison(left.terms, [(relation, rhs)], left.mentions, start.start)


def _range(parts: list[Sum], relations: list[Relation], start: Token, cursor: Cursor) -> Comparison:
    left, middle, right = parts
    if left.mentions or right.mentions or relations[0] != relations[1] or "=" in relations:
        cursor.fail(say.BAD_RANGE(), start)
    sides = []
    for end, relation in ((left, REVERSED[relations[0]]), (right, relations[1])):
        whole = Sum(dict(middle.terms), middle.constant, middle.mentions, middle.infinite)
        sides += _single([whole, end], relation, start, cursor).sides
    return Comparison(middle.terms, sides, middle.mentions, start.start)
