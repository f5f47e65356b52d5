"""Which of the problem's rows and columns a draft's stand for, and how many numbers then agree."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations, product

from tutor.core.numbers import ZERO, Q
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.cells import NOTHING, Line, line_of
from tutor.topics.linear.marking.shapes import Draft
from tutor.topics.linear.marking.tokens import Token, folded
from tutor.topics.linear.marking.written import Written, WrittenRow
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Tableau

NUMERAL = re.compile(r"\(?[IVX]+\)?'*|[RZEFL][0-9]+'*")  # a row's number, and no variable
_MOST_PERMUTED = 6


def spellings(form: Form) -> dict[str, str]:
    """The user's variables and their parts: x⁺ and x⁻ are also x′ and x″, or x* and x**."""
    names: dict[str, str] = {}
    for variable in form.problem.names:
        parts, stem = list(form.meaning(variable).terms), folded(variable)
        marks = (("", "'", "*", "p"), ("''", "**", "″", '"', "m", "n"))
        for part, own in zip(parts, marks, strict=False):
            names |= {stem + mark: part for mark in own}
    names |= {folded(c.complement): c.complement for c in form.columns if c.complement}
    own_columns = (c.name for c in form.columns if c.role == "variable" or c.name == form.auxiliary)
    return names | {folded(x): x for x in own_columns}


def paired(lefts: int, rights: int, score: Callable[[int, int], float]) -> dict[int, int]:
    """Best pairs first; between equals, those in the same position."""
    places = product(range(lefts), range(rights))
    chosen: dict[int, int] = {}
    for i, j in sorted(places, key=lambda ij: (-score(*ij), abs(ij[0] - ij[1]))):
        if i not in chosen and j not in chosen.values():
            chosen[i] = j
    return chosen


def _number(token: Token | None) -> Q:
    return token.number if token else ZERO


def match_rows(draft: Draft, start: Tableau, known: Mapping[str, str]) -> dict[int, int]:
    """Each written row with the row of the first tableau that has the most numbers in common."""
    headed = {j: known[x] for j, h in enumerate(draft.headings or ()) if (x := folded(h)) in known}
    rows = [[_number(token) for token in row.entries] for row in draft.rows]
    written = [Counter(filter(None, row)) for row in rows]
    true = [Counter(row.entries().values()) for row in start.rows]

    def likeness(i: int, k: int) -> float:
        row, other = draft.rows[i], start.rows[k]
        same = sum(rows[i][j] == other[x] for j, x in headed.items() if rows[i])
        label = folded(start.basis[k]) in (word.name for word in row.source.words)
        shared = (written[i] & true[k]).total()
        return (
            same
            + shared / 2
            + int(_number(row.rhs) == other.rhs)
            + int(i == k) / 3
            + int(label) / 8
        )

    return paired(len(draft.rows), len(start.rows), likeness)


def at_first_basis(draft: Draft, start: Tableau, known: Mapping[str, str]) -> Written:
    """The draft as the first tableau. Slacks are known by where they stand, not by name."""
    rows = match_rows(draft, start, known)
    basis = [start.basis[rows[i]] if i in rows else f" {i}" for i in range(len(draft.rows))]
    headings = list(map(folded, draft.headings or [""] * draft.shape.width))
    columns = {j: known[x] for j, x in enumerate(headings) if known.get(x) in start.columns.index}
    for row, basic in zip(draft.rows, basis, strict=True):
        label = draft.label(row, headings)
        if label and label.name not in known and basic not in columns.values():
            columns[headings.index(label.name)] = basic
    condensed = len(headings) <= len(start.nonbasic) and start.row_of.keys().isdisjoint(
        columns.values()
    )
    pool = start.nonbasic if condensed else start.columns.names
    free = [x for x in pool if x not in columns.values()]
    unnamed = [j for j in range(len(headings)) if j not in columns]
    goals = [row.entries for row in draft.others if row.fits]

    def likeness(a: int, b: int) -> float:
        j, x = unnamed[a], free[b]
        fitting = ((draft.rows[i], start.rows[k]) for i, k in rows.items() if draft.rows[i].fits)
        same = sum(_number(row.entries[j]) == other[x] for row, other in fitting)
        priced = any(abs(_number(goal[j])) == abs(start.z[x]) for goal in goals)
        return same + int(priced) / 2 + int(a == b) / 4 + int(headings[j] == folded(x)) / 8

    columns |= {unnamed[a]: free[b] for a, b in paired(len(unnamed), len(free), likeness).items()}
    listed = [columns.get(j, f" column {j}") for j in range(len(headings))]
    return with_labels(draft, listed, basis)


def with_labels(draft: Draft, columns: Sequence[str], basis: Sequence[str]) -> Written:
    """A variable without a column is called what its row is called."""
    labels = dict(zip(columns, draft.headings or (), strict=False))
    for row, basic in zip(draft.rows, basis, strict=True):
        words = [word.text for word in row.source.words]
        words = [word for word in words if not NUMERAL.fullmatch(word)] or words
        own = basic not in columns or (words and not NUMERAL.fullmatch(words[0]))
        if words and own and basic not in labels and words[0] not in labels.values():
            labels[basic] = words[0]
    return Written(draft, columns, basis, labels)


def namings(labels: Sequence[str], tableau: Tableau) -> Iterator[dict[str, str]]:
    """What the student's names for added variables may stand for, the likeliest first."""
    needed = [c.name for c in tableau.columns if c.role in ("slack", "cut")]
    columns = [*needed, *tableau.columns.in_order(tableau.columns.artificials)]
    by_name = {folded(x): x for x in columns}
    if by_name.keys() >= set(labels):
        yield {x: by_name[x] for x in labels}
    letters = [x.rstrip("0123456789") for x in labels]
    by_letter = sorted(labels, key=lambda x: (letters.index(x.rstrip("0123456789")), len(x), x))
    for order in (by_letter, labels, sorted(labels)):
        yield dict(zip(order, columns, strict=False))
    if len(columns) <= _MOST_PERMUTED:
        for chosen in permutations(columns, len(labels)):
            if set(chosen) >= set(needed):
                yield dict(zip(by_letter, chosen, strict=True))


def at_basis(tableau: Tableau, basis: Sequence[str]) -> Tableau | None:
    """Artificials leave last, since a row that the student has dropped as redundant keeps one."""
    if not tableau.columns.index.keys() >= set(basis):
        return None
    for enter in [x for x in basis if x not in tableau.row_of]:
        rows = [x for x, row in tableau.row_of.items() if x not in basis and enter in row]
        if not rows:
            return None
        tableau = tableau.pivot(enter, min(rows, key=tableau.columns.artificials.__contains__))
    return tableau


@dataclass(frozen=True)
class Fit:
    """Of the cells that tell one problem from another: zeros and unit columns do not."""

    right: int = 0
    wrong: int = 0

    def __add__(self, other: "Fit") -> "Fit":
        return Fit(self.right + other.right, self.wrong + other.wrong)

    @property
    def score(self) -> int:
        return self.right - self.wrong


def row_fit(row: WrittenRow, line: Line, columns: Sequence[str | None], sign: int = 1) -> Fit:
    right = wrong = 0
    for x in columns:
        token, amount = row.cells.get(x), line.get(x, NOTHING)
        if token and token.amount and (token.number or amount.number or token.amount.m or amount.m):
            if token.says(amount if sign > 0 else -amount):
                right += 1
            else:
                wrong += 1
    return Fit(right, wrong)


def body_fit(written: Written, tableau: Tableau) -> Fit:
    """A row or column that only one of the two has is wrong throughout."""
    columns = [*(x for x in written.columns if x not in tableau.row_of), None]
    artificials, height = tableau.columns.artificials, len(tableau.rows)
    absent = [x for x in tableau.nonbasic if x not in written.columns and x not in artificials]
    fit = Fit(0, sum(x in row for x in absent for row in tableau.rows))
    fit += Fit(0, height * sum(x not in tableau.columns.index for x in written.columns))
    for basic, row in tableau.row_of.items():
        if basic in written.rows:
            fit += row_fit(written.rows[basic], line_of(row), columns)
        elif row.rhs or not artificials.issuperset(row):
            fit += Fit(0, len(row))
    return fit + Fit(0, len(columns) * len(written.rows.keys() - tableau.row_of.keys()))


def objective_fit(written: Written, lines: Sequence[Line]) -> Fit:
    """That of the best row, in the better sign."""
    fits = (
        row_fit(row, line, written.columns, sign)
        for row, line, sign in product(written.others, lines, (1, -1))
    )
    best = max(fits, key=lambda fit: fit.right - 2 * fit.wrong, default=Fit(0, 1))
    written_values = (t for row in written.others for t in (row.cells.get(None), row.stated))
    corners = [token.number for token in written_values if token]
    values = {ZERO, *(sign * line[None].number for line in lines for sign in (1, -1))}
    if corners and values.isdisjoint(corners):
        return best + Fit(0, 1)
    return best + Fit(int(any(corner in values for corner in corners if corner)))


def objective_lines(tableau: Tableau, form: Form) -> list[Line]:
    """Each may also be written before the artificials are eliminated from it."""
    if tableau.auxiliary is None:
        return [line_of(tableau.z), unpriced(form)[0]]
    both = line_of(tableau.z, tableau.auxiliary)
    return [line_of(tableau.z), line_of(tableau.auxiliary), both, *unpriced(form)]


def unpriced(form: Form) -> tuple[Line, Line, Line]:
    """Minus the costs: those of the objective, of phase 1, and of the objective with M."""
    z = Row.of({x: -c for x, c in form.objective.terms.items()}, form.objective.constant)
    total = Row.of(dict.fromkeys(form.artificials, Q(1)), ZERO)
    return line_of(z), line_of(total), line_of(z, total)


def number_for_m(written: Written, tableau: Tableau) -> Q | None:
    """The number that makes most entries of a row those of z + M·(phase 1's row)."""
    auxiliary, votes = tableau.auxiliary, Counter[Q]()
    if auxiliary is None or any(row.has_m for row in written.others):
        return None
    for row, sign in product(written.others, (1, -1)):
        for x in written.columns:
            if x in auxiliary:
                votes[(sign * row.number(x) - tableau.z[x]) / auxiliary[x]] += 1
            elif x in tableau.columns.artificials:
                votes[sign * row.number(x)] += 1
    costs = [abs(c) for c in tableau.z.entries().values()]
    large = (m for m, _ in votes.most_common() if m > max([Q(1), *costs]))
    return next(large, None)
