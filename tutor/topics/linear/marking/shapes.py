"""The ways in which a table of numbers may be a tableau.

A shape says which rows are the constraints, and which columns are the variables and the values.
The caller knows the problem, and picks the shape under which most numbers are right.
"""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product

from tutor.core.amounts import Amount
from tutor.core.errors import InputError
from tutor.core.numbers import ZERO
from tutor.topics.linear.marking.grids import Grid, GridRow
from tutor.topics.linear.marking.tokens import LETTERS, Token, folded
from tutor.topics.linear.messages import marking as say

_MOST_ABOVE, _MOST_BELOW = 4, 5  # rows that are no constraints
_MOST_MARGINS = 5  # columns of numbers before the tableau: its number, equation, c_B, value, z
_MOST_BETWEEN = 2  # z columns between the variables and the values
_INDEXED = re.compile(rf"{LETTERS}[0-9][-+'*]*")
_STEM = re.compile(r"(?![rzefl][0-9])(\D+)[1-9][0-9]*[-+'*]*")  # of x4, but not of the row R4
_DATE = re.compile(r"\d{4}-\d\d-\d\d")


@dataclass(frozen=True)
class Shape:
    """Columns count within a row's run of numbers, or within the grid if it is `aligned`."""

    top: int
    height: int
    margin: int
    width: int
    gap: int
    values_left: bool
    aligned: bool
    tail: int = 0  # a z column after the variables, where the values stand left

    @property
    def variables(self) -> range:
        first = self.margin + self.gap + 1 if self.values_left else self.margin
        return range(first, first + self.width)

    @property
    def values(self) -> int:
        return self.margin if self.values_left else self.margin + self.width + self.gap

    @property
    def between(self) -> list[int]:
        """The z columns that are no margins."""
        first = self.margin + 1 if self.values_left else self.margin + self.width
        return [*range(first, first + self.gap), *range(self.end - self.tail, self.end)]

    @property
    def end(self) -> int:
        return self.margin + self.width + self.gap + 1 + self.tail


@dataclass(eq=False)
class DraftRow:
    """`margins` are the numbers before and amid the body, by column; those before the label count
    backwards from −1. `beyond` are the numbers after the body. A row may not fit the shape at all.
    """

    source: GridRow
    entries: Sequence[Token | None] = ()
    rhs: Token | None = None
    margins: dict[int, Token] = field(default_factory=dict)
    beyond: Sequence[Token] = ()

    @property
    def fits(self) -> bool:
        return bool(self.entries or self.rhs)


@dataclass(frozen=True, eq=False)
class Draft:
    """A grid in one shape. `known` are the folded names that stand for variables."""

    grid: Grid
    shape: Shape
    known: Collection[str]

    @cached_property
    def _sources(self) -> list[tuple[GridRow, Sequence[Token | None]]]:
        rows, columns = self.grid.all_rows, self.grid.columns
        if self.shape.aligned and columns:
            return list(zip(rows, columns, strict=True))
        return [(row, row.run) for row in rows]

    @cached_property
    def rows(self) -> list[DraftRow]:
        shape = self.shape
        return [self._cut(*row) for row in self._sources[shape.top : shape.top + shape.height]]

    @cached_property
    def others(self) -> list[DraftRow]:
        """The rows that are no constraints: objectives, costs, z_j, ratios."""
        shape = self.shape
        rest = [*self._sources[: shape.top], *self._sources[shape.top + shape.height :]]
        placed = ((row, slots if shape.aligned else self._spread(row)) for row, slots in rest)
        return [self._cut(row, slots, dash_is_zero=False) for row, slots in placed]

    def _cut(
        self, row: GridRow, slots: Sequence[Token | None], dash_is_zero: bool = True
    ) -> DraftRow:
        shape = self.shape
        if len(slots) < shape.end or self._stray_word(row):
            return DraftRow(row)
        before = [token for token in reversed(row.left) if token.amount is not None]
        margins = {-k: token for k, token in enumerate(before, 1)}
        for j in (*range(shape.margin), *shape.between):
            if (token := slots[j]) and token.amount is not None:
                margins[j] = token
        entries = [_entry(slots[j], dash_is_zero) for j in shape.variables]
        rhs = slots[shape.values]
        beyond = [token for token in slots[shape.end :] if token and not token.bracketed]
        return DraftRow(row, entries, rhs if rhs and not rhs.is_filler else None, margins, beyond)

    def _stray_word(self, row: GridRow) -> Token | None:
        """A word among the entries, which would else pass for a blank."""
        if not self.shape.aligned or not self.shape.width or self._extent is None:
            return None
        first, last = self._extent
        return next((t for t in (*row.left, *row.right) if _within(t, first, last)), None)

    @cached_property
    def _extent(self) -> tuple[Token, Token] | None:
        columns, variables = self.grid.columns or (), self.shape.variables
        first, last = ([row[j] for row in columns if row[j]] for j in (variables[0], variables[-1]))
        return (first[0], last[0]) if first and first[0] and last and last[0] else None

    def _spread(self, row: GridRow) -> list[Token | None]:
        """A short row leaves out the margins first, and then the value."""
        shape = self.shape
        if len(row.run) < shape.width:
            return []
        wanted = [*shape.variables, shape.values, *shape.between, *reversed(range(shape.margin))]
        if len(row.run) < shape.end and not shape.values_left and row.right and row.right[0].states:
            wanted.remove(shape.values)  # it reads `z = 30`
        placed = dict(zip(sorted(wanted[: len(row.run)]), row.run, strict=False))
        return [*map(placed.get, range(shape.end)), *row.run[shape.end :]]

    def fault(self, row: DraftRow) -> InputError:
        """Why a row does not fit."""
        source, line = row.source, row.source.line
        tokens = line.tokens
        numbers = [k for k, token in enumerate(tokens) if token.amount is not None]
        inner = [t for t in tokens[numbers[0] : numbers[-1] + 2] if t.is_word and not t.states]
        odd = self._stray_word(source) or next((t for t in inner if t.name not in self.known), None)
        if odd and odd.is_word:
            phrase = say.DATE_CELL if _DATE.fullmatch(odd.text) else say.NOT_A_NUMBER
            return InputError(phrase(found=odd.text), line.at(odd))
        if row.fits:
            return InputError(say.NO_RHS(), line.at(source.run[-1]))
        message = say.TOO_FEW(found=len(source.run), expected=self.shape.end)
        return InputError(message, line.at(source.run[-1]))

    @cached_property
    def headings(self) -> list[str] | None:
        """The variables' heads, if the grid has any that look like names."""
        if self.head is None:
            return None
        _, tokens, first = self.head
        return [self._heading(token) for token in tokens[first : first + self.shape.width]]

    @cached_property
    def head(self) -> tuple[int, Sequence[Token], int] | None:
        """The stretch of heads that is most like names: its score, its line and its beginning."""
        width, best = self.shape.width, None
        for line in reversed(self.grid.heads):
            tokens = [token for token in line.tokens if token.amount is None]
            scores = [self._likeness(token) for token in tokens]
            for first in self._starts(len(tokens) - width + 1):
                score = sum(scores[first : first + width])
                distinct = len({token.name for token in tokens[first : first + width]}) == width
                if distinct and (best is None or score > best[0]):
                    best = (score, tokens, first)
        return best if best and (best[0] >= width or self.grid.dictionary) else None

    def _starts(self, count: int) -> Iterable[int]:
        """Where the variables' heads may begin. In `P x y s t` only the margins tell."""
        if self.shape.values_left:
            return reversed(range(count))
        labelled = any(token.is_word for token in self.rows[0].source.left)
        usual = self.shape.margin + int(labelled)
        return sorted(range(count), key=lambda first: abs(first - usual))

    def _heading(self, token: Token) -> str:
        """A console without arrows marks the entering column as x2v; Tucker heads it −x2."""
        text = token.text
        if token.name in self.known:
            return text
        bare = text.removeprefix("-").removesuffix("v")
        named = folded(bare) in self.known or folded(bare) in self._labels[0]
        return bare if named or _INDEXED.fullmatch(bare) else text

    @cached_property
    def _labels(self) -> tuple[set[str], set[str]]:
        own, other = (
            {word.name for row in rows for word in row.source.words}
            for rows in (self.rows, self.others)
        )
        return own, other

    def _likeness(self, token: Token) -> int:
        name = folded(self._heading(token))
        if name in self.known or name in self._labels[0]:
            return 3
        if name in self._labels[1]:
            return -1
        if _INDEXED.fullmatch(name):
            return 2
        return 1 if len(name) == 1 and name.isalpha() else -2

    def label(self, row: DraftRow, names: Collection[str]) -> Token | None:
        return next((word for word in row.source.words[:3] if word.name in names), None)

    def unit_columns(self, preferred: Collection[int] = ()) -> list[int | None]:
        """For each row the column that is most like its unit column. One slip is forgiven."""
        rows = [[token.number if token else ZERO for token in row.entries] for row in self.rows]
        goals = [row.entries for row in self.others if row.fits]
        ranked = []
        for j in range(self.shape.width):
            filled = [i for i, row in enumerate(rows) if row and row[j]]
            priced = all((token := goal[j]) and token.amount != 0 for goal in goals)
            for i, row in enumerate(rows if len(filled) < 3 else ()):
                faults = len(set(filled) - {i}) + int(not row or row[j] != 1) + int(priced)
                if faults < 2:
                    ranked.append((faults, j not in preferred, -j, i))
        chosen: dict[int, int] = {}
        for _, _, j, i in sorted(ranked):
            if i not in chosen and -j not in chosen.values():
                chosen[i] = -j
        return [chosen.get(i) for i in range(len(rows))]

    @cached_property
    def oddities(self) -> int:
        """Signs that the values are another column: an objective has no ratio, for one."""
        values = [row.rhs.text if row.rhs else "" for row in self.rows]
        numbered = values == [str(k + 1) for k in range(len(values))]
        spilt = any(token.amount is not None for row in self.others for token in row.beyond)
        unfit = any(not row.fits and len(row.source.numbers) > 1 for row in self.others)
        shifted = not self.shape.aligned and self.grid.columns is not None
        units = (row.margins.get(j) for row in self.others for j in self.shape.between)
        shifted |= any(token and token.amount not in (0, 1, -1) for token in units)
        swapped = self.has_z_among_variables or self._has_swapped_rows
        return (
            2 * int(shifted)
            + 2 * int(swapped)
            + int(numbered)
            + 2 * int(spilt)
            + int(unfit)
            + 2 * values.count("")
            + 2 * self._constraints_left_out
        )

    @cached_property
    def has_z_among_variables(self) -> bool:
        """Whether a column is headed by an objective's name, or is the unit column of its row."""
        objectives = {re.sub("^[-δ]|j$", "", name) for name in self._labels[1]}
        for j, heading in enumerate(map(folded, self.headings or ())):
            if heading not in self.known and heading not in self._labels[0]:
                column = (row.entries[j] for row in self.rows if row.fits)
                if heading in objectives or not any(token and token.number for token in column):
                    return True
        return False

    @property
    def _has_swapped_rows(self) -> bool:
        """With one artificial, its row and phase 1's are alike. Then only the labels tell."""
        heads = {token.name for line in self.grid.heads[-1:] for token in line.tokens}
        own, other = self._labels
        added = any(_INDEXED.fullmatch(name) and name[-1] != "0" for name in other & heads)
        unknown = (name for name in own if name not in self.known)
        return added or any(re.match("δ|[cz]j|-?[zm]$", name) for name in unknown)

    @property
    def _constraints_left_out(self) -> int:
        """Beside a constraint s1, a row s2 is no objective."""
        own, other = (
            [match[1] for name in names if (match := _STEM.fullmatch(name))]
            for names in self._labels
        )
        return sum(stem in own for stem in other)

    @cached_property
    def plausibility(self) -> int:
        """How much it looks like a tableau, whatever the problem."""
        headings = list(map(folded, self.headings or ()))
        score = (self.head[0] if self.head else 0) - 2 * self.oddities
        for row, unit in zip(self.rows, self.unit_columns(), strict=True):
            label = self.label(row, headings)
            if unit is not None:
                score += 4 if label and label.name == headings[unit] else 1
            score += 2 * int(self.label(row, self.known) is not None)
        return score - 2 * sum(self.label(row, self.known) is not None for row in self.others)


def _entry(token: Token | None, dash_is_zero: bool) -> Token | None:
    """A blank is zero. A star stands for an entry that no longer matters."""
    if token is None or (dash_is_zero and token.is_filler and token.text != "*"):
        return Token("", Amount(ZERO))
    return None if token.is_filler else token


def _within(token: Token, first: Token, last: Token) -> bool:
    if token.cell is not None and first.cell is not None and last.cell is not None:
        return first.cell <= token.cell <= last.cell
    return token.cell is None and first.span[0] <= token.span[0] < last.span[1]


def drafts(
    grid: Grid, known: Collection[str], heights: Iterable[int], widths: Collection[int]
) -> Iterator[Draft]:
    """The plainest shapes come first."""
    count, columns = len(grid.all_rows), grid.columns
    alignments = [False] if columns is None else [True]
    if columns and not all(map(all, columns)):
        alignments.append(False)
    for height, aligned in product(heights, alignments):
        for top in range(1 if grid.above else 0, min(_MOST_ABOVE, count - height) + 1):
            if height < 1 or count - height - top > _MOST_BELOW:
                continue
            rows = range(top, top + height)
            slots = [columns[i] if columns and aligned else grid.all_rows[i].run for i in rows]
            for margin, width, gap, left, tail in _bodies(slots, widths, grid.dictionary):
                shape = Shape(top, height, margin, width, gap, left, aligned, tail)
                draft = Draft(grid, shape, known)
                if not tail or any(
                    _is_unit(row.margins.get(shape.end - 1)) for row in draft.others
                ):
                    yield draft


def _is_unit(token: Token | None) -> bool:
    return token is not None and token.amount in (1, -1)


def _bodies(
    slots: Sequence[Sequence[Token | None]], widths: Collection[int], dictionary: bool
) -> Iterator[tuple[int, int, int, bool, int]]:
    length = sorted(map(len, slots))[len(slots) // 2]
    if dictionary:
        yield 0, length - 1, 0, False, 0
        return

    def is_empty(j: int) -> bool:
        filled = [row for row in slots if j < len(row) and (token := row[j]) and token.number]
        return len(filled) <= min(1, len(slots) - 1)

    for margin, gap in product(range(_MOST_MARGINS + 1), range(_MOST_BETWEEN + 1)):
        room = length - margin - gap - 1
        for width, left in product(range(room, max(room - 5, -1), -1), (False, True)):
            first = margin + 1 if left else margin + width
            fitting = width in widths
            if fitting and all(map(is_empty, range(first, first + gap))):
                yield margin, width, gap, left, 0
                if left and width < room and is_empty(margin + 1 + gap + width):
                    yield margin, width, gap, left, 1
