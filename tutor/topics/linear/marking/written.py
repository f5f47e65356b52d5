"""A student's tableau, once it is known what its rows and columns stand for."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from tutor.core.errors import Place
from tutor.core.numbers import ZERO, Q
from tutor.document.amounts import amount_math
from tutor.document.blocks import Cell, Marked, Table
from tutor.document.maths import Math, factor, join, name
from tutor.document.text import Text
from tutor.topics.linear.marking.shapes import Draft, DraftRow
from tutor.topics.linear.marking.tokens import Token


@dataclass(eq=False)
class WrittenRow:
    """`cells` are by the problem's column; None is the right-hand side.

    The last four are numbers in the margins: c_B, the z column, the value in a label such as
    `x2 = 6`, and the ratio.
    """

    draft: DraftRow
    label: str
    cells: Mapping[str | None, Token]
    cost: Token | None = None
    unit: Token | None = None
    stated: Token | None = None
    ratio: Token | None = None

    @property
    def place(self) -> Place:
        return self.draft.source.line.place

    @property
    def has_m(self) -> bool:
        return any(token.amount and token.amount.m for token in self.cells.values())

    def number(self, column: str | None) -> Q:
        return self.cells[column].number if column in self.cells else ZERO


@dataclass(frozen=True, eq=False)
class Written:
    """`columns` and `basis` are in the student's order, and `labels` the student's names."""

    draft: Draft
    columns: Sequence[str]
    basis: Sequence[str]
    labels: Mapping[str, str]

    @cached_property
    def rows(self) -> dict[str, WrittenRow]:
        """By basic variable."""
        pairs = zip(self.basis, self.draft.rows, strict=True)
        return {basic: self._row(row, self._label(row, basic)) for basic, row in pairs}

    @cached_property
    def others(self) -> list[WrittenRow]:
        return [self._row(row, row.source.label) for row in self.draft.others if row.fits]

    def _label(self, row: DraftRow, basic: str) -> str:
        named = self.draft.label(row, self.draft.known)
        return named.text if named else self.labels.get(basic) or row.source.label or basic

    def _row(self, row: DraftRow, label: str) -> WrittenRow:
        pairs = zip((*self.columns, None), (*row.entries, row.rhs), strict=False)
        stated = (word.states for word in row.source.words if word.states)
        value = next((token for token in stated if token.amount is not None), None)
        return WrittenRow(row, label, {x: token for x, token in pairs if token}, stated=value)

    @property
    def place(self) -> Place:
        return self.draft.grid.place

    @property
    def is_dictionary(self) -> bool:
        return self.draft.grid.dictionary

    def with_basis(self, basis: Sequence[str]) -> "Written":
        """The same rows, with what is known of their margins, for other basic variables."""
        other = replace(self, basis=basis)
        other.__dict__.update(rows=dict(zip(basis, self.rows.values(), strict=True)))
        other.__dict__.update(others=self.others)
        return other

    @cached_property
    def outer_heads(self) -> tuple[list[Token], list[Token]]:
        """The heads before and after those of the variables."""
        if self.draft.head is None:
            return [], []
        _, tokens, first = self.draft.head
        return _phrases(tokens[:first]), _phrases(tokens[first + len(self.columns) :])

    @cached_property
    def heads_line_up(self) -> bool:
        if self.draft.head is None or not self.draft.shape.aligned:
            return False
        _, tokens, first = self.draft.head
        columns = zip(
            *(row.draft.entries for row in (*self.rows.values(), *self.others)), strict=False
        )
        pairs = zip(tokens[first:], columns, strict=False)
        return all(
            any(t and t.text and _overlap(head, t) for t in column) for head, column in pairs
        )

    def head_over(self, column: Sequence[Token | None]) -> str:
        """For heads that line up."""
        heads = (head for side in self.outer_heads for head in side)
        return next((h.text for h in heads if any(t and _overlap(h, t) for t in column)), "")

    @cached_property
    def values_head(self) -> str:
        if self.heads_line_up:
            return self.head_over([row.rhs for row in self.draft.rows])
        shape, (before, after) = self.draft.shape, self.outer_heads
        heads = before[::-1] if shape.values_left else after
        return heads[shape.gap].text if len(heads) > shape.gap else ""

    def heading(self, column: str | None) -> str:
        if column is None:
            return self.values_head or "b"
        return self.labels.get(column, column.strip())

    @cached_property
    def has_blank_zeros(self) -> bool:
        """Where no zero is written, a blank is one. Elsewhere it is a cell not yet filled in."""
        cells = (token for row in self.draft.rows for token in row.entries if token)
        return not any(token.text and token.amount == 0 for token in cells)

    def table(self, wrong: Collection[Token]) -> Table:
        """As it was written, with the wrong numbers marked."""
        if self.is_dictionary:
            return self._equations(wrong)
        shape, grid = self.draft.shape, self.draft.grid
        drafts = {row.source: row for row in (*self.draft.rows, *self.draft.others) if row.fits}
        rows = [drafts[source] for source in grid.all_rows if source in drafts]
        slots = sorted({slot for row in rows for slot in row.margins})
        outer = [slot for slot in slots if slot not in shape.between]

        def body(entries: list[Cell], between: list[Cell], value: Cell) -> list[Cell]:
            return (
                [*entries, *between, value]
                if not shape.values_left
                else [value, *between[: shape.gap], *entries, *between[shape.gap :]]
            )

        def line(row: DraftRow) -> list[Cell]:
            margins = {slot: _cell(row.margins.get(slot), wrong) for slot in slots}
            label = _words([t for t in row.source.left if t.is_word], wrong)
            entries = [_cell(token, wrong) for token in row.entries]
            between = [margins.get(slot, "") for slot in shape.between]
            return [
                *(margins[slot] for slot in outer if slot < 0),
                label,
                *(margins[slot] for slot in outer if slot >= 0),
                *body(entries, between, _cell(row.rhs, wrong)),
                _words([*row.beyond, *row.source.right], wrong),
            ]

        names: list[Cell] = [name(self.heading(x)) for x in self.columns]
        blanks: list[Cell] = [""] * len(shape.between)
        head = [*[""] * (len(outer) + 1), *body(names, blanks, name(self.values_head)), ""]
        lines = [line(row) for row in rows]
        heads = 2 if grid.above in drafts else 1
        lines.insert(heads - 1, head)
        if not any(cells[-1] for cells in lines):
            lines = [cells[:-1] for cells in lines]
        first = 1 + rows.index(self.draft.rows[0])
        labels, end = len(outer) + 1, len(head) - 1
        rules = (labels, labels + 1 if shape.values_left else end - 1, end)
        label_column = sum(slot < 0 for slot in outer)
        row_rules = {heads, first, first + shape.height}
        return Table(lines, row_rules, rules, heads, labels, (label_column, end))

    def _equations(self, wrong: Collection[Token]) -> Table:
        """A dictionary, with each variable back on the right."""
        drafts = {row.draft.source: row for row in (*self.rows.values(), *self.others)}
        lines: list[list[Cell]] = []
        for row in (drafts[source] for source in self.draft.grid.rows):
            terms = [self._term(row.cells[x], x, wrong) for x in self.columns]
            lines.append([join([name(row.label), " ="]), _cell(row.cells[None], wrong), *terms])
        shape = self.draft.shape
        return Table(lines, {shape.top, shape.top + shape.height} - {0}, (), head=0)

    def _term(self, token: Token, column: str, wrong: Collection[Token]) -> Cell:
        amount = token.amount
        if amount is None or (amount == 0 and token not in wrong):
            return ""
        sign, size = ("+ ", -amount) if amount.m or amount.number <= 0 else ("− ", amount)
        size_math = Math() if size == 1 else join([factor(amount_math(size)), "·"])
        term = join([sign, size_math, name(self.heading(column))])
        return Marked(term, "wrong") if token in wrong else term


def _overlap(one: Token, other: Token) -> bool:
    if one.cell is not None or other.cell is not None:
        return one.cell == other.cell
    return one.span[0] < other.span[1] and other.span[0] < one.span[1]


def _phrases(tokens: Sequence[Token]) -> list[Token]:
    """Where wider gaps part the heads, a single blank stands within one: `Right side`."""
    gaps = [b.span[0] - a.span[1] for a, b in pairwise(tokens)]
    words = all(len(token.text) > 3 for token in tokens)
    if any(token.cell is not None for token in tokens) or not (words or max(gaps, default=0) > 1):
        return list(tokens)
    phrases = list(tokens[:1])
    for gap, token in zip(gaps, tokens[1:], strict=True):
        if gap == 1:
            last = phrases.pop()
            token = Token(f"{last.text} {token.text}", span=(last.span[0], token.span[1]))
        phrases.append(token)
    return phrases


def shown(token: Token) -> Text:
    if token.states:
        return (name(token.text), " = ", shown(token.states))
    if token.amount is None:
        return name(token.text)
    exact = token.amount.m or "/" in token.text
    return amount_math(token.amount) if exact else token.text.replace("-", "−")


def _cell(token: Token | None, wrong: Collection[Token]) -> Cell:
    if token is None:
        return ""
    return Marked(shown(token), "wrong") if token in wrong else shown(token)


def _words(tokens: Sequence[Token], wrong: Collection[Token]) -> Cell:
    text = tuple(part for token in tokens for part in (" ", shown(token)))[1:]
    marked = any(token in wrong or token.states in wrong for token in tokens)
    return Marked(text, "wrong") if marked else text
