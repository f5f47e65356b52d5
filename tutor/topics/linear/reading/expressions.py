"""Linear expressions: sums of products of numbers, one variable and brackets."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NoReturn

from tutor.core.errors import InputError
from tutor.core.limits import MAX_NESTING
from tutor.core.messages import DIVISION_BY_ZERO
from tutor.core.numbers import ONE, ZERO, Q, scaled, within_limits
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.tokens import Cursor, Token, number

INFINITY = ("inf", "infinity", "∞")
_POWERS = ("^", *"¹²³⁰⁴⁵⁶⁷⁸⁹")


@dataclass(slots=True)
class Sum:
    """`mentions` counts the variables as written; `infinite` is the sign of an `inf`."""

    terms: dict[str, Q] = field(default_factory=dict)
    constant: Q = ZERO
    mentions: int = 0
    infinite: int = 0

    def add(self, other: "Sum", factor: Q = ONE) -> None:
        for name, value in other.terms.items():
            known = self.terms.get(name)
            self.terms[name] = factor * value if known is None else known + factor * value
        self.constant += factor * other.constant
        self.mentions += other.mentions
        self.infinite = self.infinite or (other.infinite if factor > 0 else -other.infinite)

    def times(self, factor: Q) -> "Sum":
        terms = self.terms if factor == 1 else scaled(self.terms, factor)
        infinite = self.infinite if factor > 0 else -self.infinite
        return Sum(terms, self.constant * factor, self.mentions, infinite)


def warn_of_joined_lines(total: Sum, tokens: Sequence[Token], draft: Draft) -> None:
    """A row without its right-hand side runs on into a next one that begins with a sign."""
    if total.mentions == len(total.terms):
        return
    seen: set[str] = set()
    above: set[str] = set()
    for token in tokens:
        if token.first and token.kind in ("+", "-"):
            above |= seen
            seen.clear()
        elif token.kind == "name":
            if token.text in above:
                draft.warn(say.LINES_JOINED(name=token.text), token.start)
                return
            seen.add(token.text)


class Expressions:
    """With `implicit_plus`, as in lp_solve, `3 x y` is 3x + y and line ends mean nothing."""

    def __init__(self, cursor: Cursor, draft: Draft, implicit_plus: bool = False) -> None:
        self.cursor = cursor
        self.draft = draft
        self.implicit_plus = implicit_plus
        self._line_bound = False
        self._depth = 0

    def read(self, line_bound: bool = False) -> Sum:
        """A sum. If `line_bound` it ends with its line, unless that ends in an operator."""
        self._line_bound = line_bound and not self.implicit_plus
        start = self.cursor.peek()
        result = self._sum()
        if result.infinite and result.mentions:
            self.cursor.fail(say.INFINITY_IN_SUM(), start)
        return result

    def _goes_on(self) -> bool:
        return not (self._line_bound and self._depth == 0 and self.cursor.peek().first)

    def _sum(self) -> Sum:
        result = Sum()
        while True:
            start, sign = self.cursor.peek(), self._sign()
            term = self._product()
            result.add(term, sign)
            if len(result.terms) < result.mentions or not term.mentions or term.constant:
                for value in (result.constant, *map(result.terms.__getitem__, term.terms)):
                    self._checked(value, start)
            kind = self.cursor.peek().kind
            juxtaposed = self.implicit_plus and kind in ("name", "number") and not self._at_label()
            if not ((kind in ("+", "-") and self._goes_on()) or juxtaposed):
                return result

    def _sign(self) -> Q:
        sign = ONE
        while token := self.cursor.accept("+", "-"):
            sign = -sign if token.kind == "-" else sign
        return sign

    def _at_label(self) -> bool:
        return self.cursor.peek(1).kind == ":"

    def _product(self) -> Sum:
        if plain := self._plain_term():
            return plain
        product = self._factor()
        while self._goes_on():
            token = self.cursor.peek()
            if token.kind in ("*", "/"):
                self.cursor.take()
                sign = self._sign()
                product = self._apply(product, self._factor().times(sign), token)
            elif self._multiplies(product, token):
                product = self._apply(product, self._factor(), token)
            else:
                break
        return product

    def _plain_term(self) -> Sum | None:
        """Nearly every term of a large file is like `3 x +`, so that gets a short way."""
        cursor = self.cursor
        if cursor.at + 3 > len(cursor.tokens):
            return None
        size, name, following = cursor.tokens[cursor.at : cursor.at + 3]
        if (size.kind, name.kind) != ("number", "name") or following.kind not in ("+", "-"):
            return None
        if name.first or name.text.lower() in INFINITY:
            return None
        cursor.at += 2
        value = self._number(size)
        self.draft.mention(name.text, name.start)
        return Sum({name.text: value}, mentions=1)

    def _multiplies(self, product: Sum, token: Token) -> bool:
        """Whether the next token is a factor with no `*` before it, as in 3x or 2 (x + y)."""
        if token.kind == "name":
            return not product.mentions and not self._at_label()
        return token.kind == "(" and not token.first

    def _apply(self, left: Sum, right: Sum, operator: Token) -> Sum:
        dividing = operator.kind == "/"
        if right.mentions and (dividing or left.mentions):
            self.cursor.fail(say.NOT_LINEAR(), operator)
        if left.infinite or right.infinite:
            self.cursor.fail(say.INFINITY_IN_SUM(), operator)
        if dividing and right.constant == 0:
            self.cursor.fail(DIVISION_BY_ZERO(), operator)
        if right.mentions:
            left, right = right, left
        result = left.times(1 / right.constant if dividing else right.constant)
        self._checked(result.constant or next(iter(result.terms.values()), ZERO), operator)
        return result

    def _checked(self, value: Q, token: Token) -> None:
        try:
            within_limits(value)
        except InputError as error:
            self.cursor.fail(error.message, token)

    def _factor(self) -> Sum:
        token = self.cursor.peek()
        if token.kind == "number":
            factor = Sum(constant=self._number(self.cursor.take()))
        elif token.kind == "name" and not self._at_label():
            factor = self._variable(self.cursor.take())
        elif token.kind == "constant":
            self.draft.idle.pop(token.text, None)
            factor = Sum(constant=self.draft.constants[self.cursor.take().text])
        elif token.kind == "(":
            factor = self._brackets(self.cursor.take())
        else:
            self._no_factor(token)
        if self.cursor.peek().kind in _POWERS:
            self.cursor.fail(say.NOT_LINEAR() if factor.mentions else say.NUMBER_POWER())
        return factor

    def _number(self, token: Token) -> Q:
        try:
            value = number(token.text)
        except InputError as error:
            self.cursor.fail(error.message, token)
        self.draft.saw_number(token.text, token.start)
        return value

    def _variable(self, token: Token) -> Sum:
        if token.word in INFINITY:
            return Sum(infinite=1)
        self.draft.mention(token.text, token.start)
        return Sum({token.text: ONE}, mentions=1)

    def _brackets(self, opening: Token) -> Sum:
        if self._depth >= MAX_NESTING:
            self.cursor.fail(say.TOO_DEEP(limit=MAX_NESTING), opening)
        self._depth += 1
        inner = self._sum()
        self._depth -= 1
        if not self.cursor.accept(")"):
            self.cursor.fail(say.UNCLOSED_BRACKET(), opening)
        return inner

    def _no_factor(self, token: Token) -> NoReturn:
        if token.kind == "[":
            self.cursor.fail(say.QUADRATIC())
        if token.first and self.cursor.at:
            self.cursor.fail_after_last(say.TERM_MISSING(after=self.cursor.peek(-1).text))
        if token.kind == "dots":
            self.cursor.fail(say.DOTS_IN_SUM())
        self.cursor.fail(say.TERM_EXPECTED(found=token.text))
