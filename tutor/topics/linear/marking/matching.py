"""Which of the problem's columns the student's names stand for."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import TypeVar

from tutor.core.numbers import ZERO
from tutor.topics.linear.form import Form, FormRow
from tutor.topics.linear.marking.heads import folded
from tutor.topics.linear.marking.reading import Written, WrittenRow

Left = TypeVar("Left")
Right = TypeVar("Right")


def _paired(
    lefts: Sequence[Left], rights: Sequence[Right], score: Callable[[Left, Right], float]
) -> list[tuple[Left, Right]]:
    """Best pairs first; between equals, those in the same position."""
    places = product(range(len(lefts)), range(len(rights)))
    ranked = sorted(
        places, key=lambda ij: (-score(lefts[ij[0]], rights[ij[1]]), abs(ij[0] - ij[1]))
    )
    chosen: dict[int, int] = {}
    for i, j in ranked:
        if i not in chosen and j not in chosen.values():
            chosen[i] = j
    return [(lefts[i], rights[j]) for i, j in chosen.items()]


def spellings(form: Form) -> dict[str, str]:
    """The user's variables and their parts: x⁺ and x⁻ are also x′ and x″, or x* and x**."""
    names: dict[str, str] = {}
    for variable in form.problem.names:
        parts, stem = list(form.meaning(variable).terms), folded(variable)
        for part, marks in zip(
            parts, (("", "'", "*", "p"), ("''", "**", "″", '"', "m", "n")), strict=False
        ):
            names |= {stem + mark: part for mark in marks}
    return names | {folded(c.name): c.name for c in form.columns if c.role == "variable"}


def match_names(first: Written, form: Form) -> dict[str, str]:
    """From each folded label to its column. Slacks are known by where they stand, not by name."""
    known = spellings(form)
    own = {x: known[folded(x)] for x in first.columns if folded(x) in known}

    def likeness(written: WrittenRow, row: FormRow) -> float:
        same = sum(written.number(x) == row.terms.get(column, ZERO) for x, column in own.items())
        same += 1 if written.number(None) == row.rhs else 0
        return same + 0.5 if folded(written.label) == row.basic else same

    rows = _paired(first.rows, form.rows, likeness)
    names = {folded(x): column for x, column in own.items()}
    labelled = {folded(x) for x in first.columns}
    for written, row in rows:
        label = folded(written.label)
        if label not in known and (label in labelled or written.named):
            names.setdefault(label, row.basic)

    def fit(heading: str, column: str) -> float:
        same = sum(written.number(heading) == row.terms.get(column, ZERO) for written, row in rows)
        return same + (folded(heading) == folded(column)) / 2

    headings = [x for x in first.columns if folded(x) not in names]
    columns = [
        c.name for c in form.columns if c.role != "variable" and c.name not in names.values()
    ]
    names |= {folded(heading): column for heading, column in _paired(headings, columns, fit)}
    return known | names


def unit_column(row: WrittenRow, tableau: Written) -> str | None:
    """For a row without a variable's name: the column that has its only 1 here."""
    others = [other for other in (*tableau.rows, *tableau.objectives) if other is not row]
    units = (x for x in reversed(tableau.columns) if row.number(x) == 1)
    return next((x for x in units if not any(other.number(x) for other in others)), None)
