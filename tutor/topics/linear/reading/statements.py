"""The statements under `subject to` and `bounds`."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.numbers import ONE, ZERO
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.declarations import attributes, name_list
from tutor.topics.linear.reading.draft import Draft
from tutor.topics.linear.reading.expressions import INFINITY, Expressions
from tutor.topics.linear.reading.keywords import DECLARATIONS
from tutor.topics.linear.reading.relations import Comparison, read_comparison, relation_of
from tutor.topics.linear.reading.tags import tags_as_labels
from tutor.topics.linear.reading.tokens import Cursor, Token
from tutor.topics.linear.reading.tools import by_tool

_NUMBER_PARTS = ("+", "-", "/", "number")


class Statements:
    """Reads one section. Under `bounds` every relation is a bound, elsewhere a row."""

    def __init__(self, tokens: Sequence[Token], draft: Draft, bounds: bool) -> None:
        self.draft = draft
        self.bounds = bounds
        self.cursor = Cursor(list(tags_as_labels(tokens, draft)), draft.source)
        self._among_signs = False  # the line so far held sign conditions

    def read(self) -> None:
        cursor = self.cursor
        while not cursor.done:
            if cursor.accept(";", ",", "."):
                continue
            self._among_signs &= not cursor.peek().first
            label = self._label()
            if label and cursor.peek().kind == "relation" and not self.bounds:
                self._empty_row(label)
            elif not self._about_a_list(label):
                self._add(read_comparison(Expressions(cursor, self.draft)), label)
            self._expect_end()

    def _label(self) -> str:
        cursor = self.cursor
        if cursor.peek().kind not in ("name", "number") or cursor.peek(1).kind != ":":
            return ""
        if cursor.peek(2).kind == ":" or cursor.peek(3).kind == cursor.peek(4).kind == ":":
            cursor.fail(say.SOS())
        cursor.at += 2
        return cursor.peek(-2).text

    def _empty_row(self, label: str) -> None:
        """Solvers write a row without a variable as `r1: >= -1`."""
        cursor = self.cursor
        relation = cursor.take()
        rhs = Expressions(cursor, self.draft).read(line_bound=True)
        if rhs.mentions:
            cursor.fail(say.TERM_EXPECTED(found=relation.text), relation)
        if not by_tool(self.draft.source):
            self.draft.warn(say.EMPTY_ROW(label=label), relation.start)
        if not rhs.infinite:
            sides = [(relation_of(relation), rhs.constant)]
            Comparison({}, sides, 0, relation.start).add_as_row(self.draft, label)

    def _about_a_list(self, label: str) -> bool:
        """Read `[number <=] names [<= number] [attributes]`, if that is what follows."""
        cursor, mark = self.cursor, self.cursor.at
        before = self._number(relation_first=False)
        names = name_list(cursor, self.draft)
        after = self._number(relation_first=True) if names else []
        declared = attributes(cursor) if names else []
        simple = (before or after) and self._at_end()
        if not (declared or (simple and (len(names) > 1 or not label))) or not names:
            cursor.at = mark
            return False
        for name in names:
            if before or after:
                alone = Cursor([*before, name._replace(first=False), *after], cursor.source)
                comparison = read_comparison(Expressions(alone, self.draft))
                if not alone.done:
                    alone.fail(say.AFTER_ROW(found=alone.peek().text))
                self._add_on_one_variable(comparison, label, len(names) > 1)
            for what in declared:
                self.draft.declare(name.text, what, name.start)
        self._among_signs |= bool(declared)
        return True

    def _number(self, relation_first: bool) -> list[Token]:
        """The tokens of `<= number`, or of `number <=`; none if something else stands here."""
        cursor, mark = self.cursor, self.cursor.at
        found = cursor.accept("relation") if relation_first else True
        start = cursor.at
        while cursor.peek().kind in _NUMBER_PARTS or cursor.peek().word in INFINITY:
            if cursor.at > start and cursor.peek().first:
                break
            cursor.take()
        complete = cursor.at > start and cursor.peek(-1).kind in ("number", "name")
        if found and complete and (relation_first or cursor.accept("relation")):
            return list(cursor.tokens[mark : cursor.at])
        cursor.at = mark
        return []

    def _add_on_one_variable(self, comparison: Comparison, label: str, listed: bool) -> None:
        [name] = comparison.terms
        sides = comparison.sides if comparison.terms[name] == ONE else []
        # Alone, `x <= 0` is a row, as in CPLEX. Among sign conditions it is one of them.
        in_company = listed or self._among_signs or self._sign_follows() or self.draft.typeset
        if sides == [("<=", ZERO)] and in_company:
            self.draft.declare(name, "non-positive", comparison.start)
        elif (">=", ZERO) in sides and not self.bounds and (listed or not label):
            self.draft.declare(name, "non-negative", comparison.start)
            self._among_signs = True
            if rest := [side for side in sides if side != (">=", ZERO)]:
                replace(comparison, sides=rest).add_as_row(self.draft, "")
        else:
            self._add(comparison, f"{label}_{name}" if label and listed else label)

    def _sign_follows(self) -> bool:
        separator, name, *rest = (self.cursor.peek(k) for k in range(4))
        sign = (rest[0].kind == "relation" and rest[1].text == "0") or rest[0].word in DECLARATIONS
        return separator.kind in (",", ";") and name.kind == "name" and not name.first and sign

    def _add(self, comparison: Comparison, label: str) -> None:
        if self.bounds:
            comparison.add_as_bound(self.draft)
        else:
            comparison.add_as_row(self.draft, label)

    def _at_end(self) -> bool:
        token = self.cursor.peek()
        if token.first:
            return token.kind != "relation"
        return token.kind in (";", ",", ".") or self.cursor.peek(1).kind == ":"

    def _expect_end(self) -> None:
        if self.cursor.peek().kind == "arrow":
            self.cursor.fail(say.INDICATOR())
        if not self._at_end():
            self.cursor.fail(say.AFTER_ROW(found=self.cursor.peek().text))
