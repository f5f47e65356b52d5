"""Where a working begins: which form it uses, under which names, and at which basis."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations

from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.heads import folded
from tutor.topics.linear.marking.matching import match_names, spellings, unit_column
from tutor.topics.linear.marking.reading import Written
from tutor.topics.linear.marking.sheet import Sheet, misfit
from tutor.topics.linear.simplex.tableau import Tableau

_MOST_PERMUTED = 5


@dataclass(frozen=True)
class Opening:
    """`tableau` is the true one for the student's first basis; `misfit` is 0 if theirs is it."""

    form: Form
    names: Mapping[str, str]
    tableau: Tableau
    misfit: int
    late: bool = False


def opening(first: Written, form: Form) -> Opening:
    start, names = Tableau.first(form), match_names(first, form)
    return _later(first, form, start) or Opening(form, names, start, misfit(first, names, start))


def _later(first: Written, form: Form, start: Tableau) -> Opening | None:
    """A tableau in which a variable of the problem has become basic is not the first."""
    known = spellings(form)
    basis = [folded(r.label if r.named else unit_column(r, first) or "") for r in first.rows]
    if not any(x in known and known[x] not in start.row_of for x in basis):
        return None
    labels = [x for x in dict.fromkeys([*map(folded, first.columns), *basis]) if x not in known]
    best = None
    for slacks in _namings(labels, form):
        names = known | slacks
        if tableau := _at_basis(start, list(Sheet(first, names).rows)):
            apart = misfit(first, names, tableau)
            if best is None or apart < best.misfit:
                # Equations may bring their own slacks, which need no pivot to become basic.
                best = Opening(form, names, tableau, apart, tableau.rows != start.rows)
            if not apart:
                break
    return best


def _namings(labels: Sequence[str], form: Form) -> Iterator[dict[str, str]]:
    """What the student's slacks and artificials may stand for, the likeliest first."""
    slacks = [c.name for c in form.columns if c.role == "slack"]
    columns = [*slacks, *form.artificials]
    by_name = {folded(x): x for x in columns}
    if by_name.keys() >= set(labels):
        yield {x: by_name[x] for x in labels}
    letters = [x.rstrip("0123456789") for x in labels]
    numbered = sorted(labels, key=lambda x: (letters.index(re.sub(r"[0-9]+$", "", x)), len(x), x))
    for order in (numbered, labels):
        yield dict(zip(order, columns, strict=False))
    if len(columns) <= _MOST_PERMUTED:
        for chosen in permutations(columns, len(labels)):
            if set(chosen) >= set(slacks):
                yield dict(zip(numbered, chosen, strict=True))


def _at_basis(tableau: Tableau, basis: Sequence[str]) -> Tableau | None:
    """Artificials leave last, since a row that the student has dropped as redundant keeps one."""
    if not tableau.columns.index.keys() >= set(basis):
        return None
    for enter in [x for x in basis if x not in tableau.row_of]:
        rows = [x for x, row in tableau.row_of.items() if x not in basis and enter in row]
        if not rows:
            return None
        tableau = tableau.pivot(enter, min(rows, key=tableau.columns.artificials.__contains__))
    return tableau
