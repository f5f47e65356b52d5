"""Finds the tables among the lines: runs of rows of numbers, each with the heads above it."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, pairwise

from tutor.core.errors import Place
from tutor.topics.linear.marking.lines import Line
from tutor.topics.linear.marking.tokens import Token, folded

_MOST_HEAD_LINES = 3
_RELATION = re.compile("[≤≥]|[<>]=| [<>] ")  # `<x5` only marks the leaving row
_NUMBERED = re.compile(r".*[1-9][0-9]*[-+'*]*|[ivx]+")


@dataclass(frozen=True, eq=False)
class GridRow:
    """`run` is the longest stretch of numbers in the line."""

    line: Line
    left: Sequence[Token]
    run: Sequence[Token]
    right: Sequence[Token] = ()

    @cached_property
    def words(self) -> list[Token]:
        return [token for token in (*self.left, *self.right) if token.is_word]

    @cached_property
    def label(self) -> str:
        """The words before the numbers, or else the first one after them."""
        # In `z_j  z = 30` the second word only names the corner.
        words = [word for word in self.words if not word.equals] or self.words
        before = [word.text for word in words if word in self.left]
        if len(before) > 1 and words[0].equals:
            return before[0]
        if self.words and self.words[0].equals and not before and len(self.words) > 1:
            named = re.search(r"(?i)[cz]_?j|Δ", words[0].text)
            return words[0].text if named else self.words[0].text
        return " ".join(before or [word.text for word in words[:1]])

    @property
    def numbers(self) -> list[Token]:
        return [t for t in (*self.left, *self.run, *self.right) if t.amount is not None]


@dataclass(eq=False)
class Grid:
    """`above` is a row of numbers that stands over the heads, such as the costs."""

    rows: list[GridRow]
    heads: Sequence[Line] = ()
    above: GridRow | None = None
    dictionary: bool = False

    @property
    def place(self) -> Place:
        return self.rows[0].line.place

    @cached_property
    def all_rows(self) -> list[GridRow]:
        return [self.above, *self.rows] if self.above else self.rows

    @cached_property
    def columns(self) -> list[list[Token | None]] | None:
        """Each row's run by column, with None for a blank. None unless the numbers line up."""
        by_cells = all(token.cell is not None for row in self.all_rows for token in row.run)

        def extent(token: Token) -> tuple[int, int]:
            return (token.cell or 0, token.cell or 0) if by_cells else token.span

        starts: list[int] = []
        reach = -1
        for start, end in sorted(extent(token) for row in self.all_rows for token in row.run):
            if start > reach:  # a blank at least parts two columns
                starts.append(start)
            reach = max(reach, end)
        table: list[list[Token | None]] = [[None] * len(starts) for _ in self.all_rows]
        for row, slots in zip(self.all_rows, table, strict=True):
            j = 0
            for token in row.run:
                while j + 1 < len(starts) and starts[j + 1] <= extent(token)[0]:
                    j += 1
                if slots[j]:
                    return None
                slots[j] = token
        return table


def row_of(line: Line) -> GridRow | None:
    """The line as a row, unless it is prose or a head."""
    tokens = line.tokens
    groups = groupby(range(len(tokens)), lambda k: tokens[k].is_word)
    runs = [list(group) for is_word, group in groups if not is_word]
    if not runs:
        return None
    best = max(runs, key=len)
    left, run = list(tokens[: best[0]]), [tokens[k] for k in best]
    if left and left[-1].states:  # in `x3 = 4  1  0` the 4 may be a column of the tableau
        run.insert(0, left[-1].states)
        left[-1] = replace(left[-1], states=None)
    numbers = sum(token.amount is not None for token in run)
    words = sum(token.is_word for token in tokens)
    if numbers > 1:
        # A calculation such as `z = 4 − 2 = 2` has a few numbers in a row too.
        formula = _RELATION.search(line.text) or (not line.ruled and "=" in line.text)
        chained = sum(token.equals for token in run[:-1]) if numbers < 5 else 0
        plain = numbers - 2 * chained - sum(token.bracketed for token in run[1:])
        sure = words <= len(run) + 2 and not (formula and plain < 3)
    else:
        tabular = line.ruled or len(run) > 2
        # `x1 =`, an empty cell and a value are a row, and no equation.
        label = bool(left) and left[-1].equals and (run[0].cell or 0) > (left[-1].cell or 0) + 1
        signs = "[≤≥+]| [<>] " if label else "[≤≥+=]| [<>] "
        sure = numbers == 1 and tabular and words <= 2 and not re.search(signs, line.text)
    return GridRow(line, left, run, tokens[best[-1] + 1 :]) if sure else None


def find_grids(
    lines: Sequence[Line], variables: Collection[str], heights: Sequence[int]
) -> list[Grid]:
    """`heights` count the rows of each form, the usual one first. `variables` are folded names."""
    grids: list[Grid] = []
    words: list[Line] = []  # those since the last row, or since the last empty line among them
    parted = apart = True  # whether an empty line has just passed, or any since the last row
    for line in lines:
        row = row_of(line)
        if not line.tokens:
            parted = apart = True
        elif row is None:
            words, parted = [line] if parted else [*words[-_MOST_HEAD_LINES + 1 :], line], False
        elif words or apart:
            grids.append(Grid([row], words))
            if not apart:
                _take_costs(grids, words)
            words, parted, apart = [], False, False
        else:
            grids[-1].rows.append(_with_label_m(row, grids[-1].rows[-1]))
    whole = _rejoined(grids, min(heights))
    return [part for grid in whole for part in _unstacked(grid, variables, heights)]


def _with_label_m(row: GridRow, above: GridRow) -> GridRow:
    """The row of the multiples of M has a label that looks like a number."""
    for token in (t for t in (*row.left, *row.run) if t.text == "M"):
        first = token is row.line.tokens[0] and not row.words and bool(above.left)
        if first or any(
            (word.cell, word.span[0]) == (token.cell, token.span[0]) for word in above.words
        ):
            tokens = [replace(t, amount=None) if t is token else t for t in row.line.tokens]
            relabelled = row_of(replace(row.line, tokens=tokens))
            if relabelled and len(relabelled.run) >= len(above.run) - 2:
                return replace(relabelled, line=row.line)
    return row


def _take_costs(grids: list[Grid], words: Sequence[Line]) -> None:
    """A lone row just above the heads belongs to them, and so does one like it later on."""
    if len(grids) < 2 or not 0 < len(words) <= 2:
        return
    before, grid = grids[-2:]
    last = before.rows[-1]
    if len(last.run) < 2 and folded(last.label) != "cj":
        return
    if len(before.rows) == 1:
        grid.above, grid.heads = last, [*(line for line in before.heads[-1:] if line.ruled), *words]
        del grids[-2]
    elif before.above and last.label == before.above.label:
        grid.above = before.rows.pop()


def _rejoined(grids: Sequence[Grid], height: int) -> list[Grid]:
    """An empty line may stand within a tableau, as above its objective row."""
    joined: list[Grid] = []
    for grid in grids:
        if joined and not grid.heads and _continues(joined[-1], grid, height):
            joined[-1].rows += grid.rows
        else:
            joined.append(grid)
    return joined


def _continues(upper: Grid, lower: Grid, height: int) -> bool:
    sizes = len(upper.rows), len(lower.rows)
    alike = abs(len(upper.rows[-1].run) - len(lower.rows[0].run)) <= 3
    parts = max(sizes) <= height and sum(sizes) <= height + 3
    return alike and len(lower.rows[0].run) > 1 and (min(sizes) == 1 or parts)


def _unstacked(grid: Grid, variables: Collection[str], heights: Sequence[int]) -> Iterator[Grid]:
    cuts = [0, *_boundaries(grid, variables, heights), len(grid.rows)]
    for start, end in pairwise(cuts):
        yield Grid(grid.rows[start:end], grid.heads, None if start else grid.above)


def _boundaries(grid: Grid, variables: Collection[str], heights: Sequence[int]) -> list[int]:
    """In a stack of tableaus under one head, the objective's label comes round again."""
    rows, count = grid.rows, len(grid.rows)
    if count < 4:
        return []
    labels = [folded(row.label) for row in rows]
    seen = Counter(labels)
    heads = {token.name for line in grid.heads[-1:] for token in line.tokens}
    first, last = labels[0], labels[-1]

    def is_variable(label: str) -> bool:
        return not label or label in variables or bool(_NUMBERED.fullmatch(label))

    if seen[first] > 1 and not is_variable(first) and (first not in heads or is_variable(last)):
        return [k for k in range(2, count) if labels[k] == first != labels[k - 1]]
    if seen[last] > 1 and not is_variable(last) and (last not in heads or seen[last] > seen[first]):
        # Under the objective row there may be more rows that are no constraints.
        closing = [not is_variable(x) and (x not in heads or x == last) for x in labels]
        return [k for k in range(2, count) if closing[k - 1] and not closing[k]]
    # Without labels any division would fit, so only the usual form's is tried.
    return _by_height(labels, heights if any(labels) else heights[:1])


def _by_height(labels: Sequence[str], heights: Sequence[int]) -> list[int]:
    """Where the labels do not tell, the problem's size does."""
    count = len(labels)
    sizes = {height + others for height in heights for others in (1, 2, 3)}
    for size in sorted(size for size in sizes if size < count and not count % size):
        if len(set(labels[::size])) == 1 or len(set(labels[size - 1 :: size])) == 1:
            return list(range(size, count, size))
    return []
