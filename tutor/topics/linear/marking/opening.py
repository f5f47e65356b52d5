"""Where a working begins: which form it uses, in which shape, and at which basis."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice

from tutor.core.numbers import ONE, Q
from tutor.core.stepper import silently
from tutor.topics.linear.canonical import (
    NORMAL_FORM,
    add_artificials,
    add_slacks,
    multiplied_row,
    own_slacks,
    rewrite,
)
from tutor.topics.linear.form import Affine, Form
from tutor.topics.linear.marking import matching
from tutor.topics.linear.marking.grids import Grid
from tutor.topics.linear.marking.matching import Fit, spellings
from tutor.topics.linear.marking.moves import Cuts
from tutor.topics.linear.marking.shapes import Draft, drafts
from tutor.topics.linear.marking.tokens import folded
from tutor.topics.linear.marking.written import Written
from tutor.topics.linear.simplex.tableau import Tableau

_CELLS_COMPARED = 40_000  # at most, in the search for one grid's meaning
_LEAST_ATTEMPTS = 24
_LIKELIEST_DRAFTS = 10
_MOST_EXTRA_ROWS = 6


@dataclass(frozen=True)
class Opening:
    """`tableau` is the true one for the student's first basis."""

    form: Form
    written: Written
    tableau: Tableau
    fit: Fit
    late: bool = False

    @property
    def is_mostly_right(self) -> bool:
        return self.fit.right > self.fit.wrong or self.fit == Fit(1, 1) or self.is_right

    @property
    def is_right(self) -> bool:
        return not self.fit.wrong and all(row.rhs for row in self.written.draft.rows)

    @property
    def rank(self) -> tuple[int, int]:
        draft = self.written.draft
        numbers = 2 * self.fit.right - 3 * self.fit.wrong + self._units
        return numbers - 2 * self.oddities, draft.plausibility

    @property
    def oddities(self) -> int:
        """The draft's, values under the head z or c_B, a missing column, an equation too many."""
        written, head = self.written, folded(self.written.values_head)
        count = written.draft.oddities
        words = (word for row in written.draft.others for word in row.source.words)
        if head in {word.name.lstrip("-") for word in words} - {"x0"}:
            count += 2 if written.heads_line_up else 1
        if head == "cb" and written.heads_line_up:
            count += 4
        if written.is_dictionary:
            objectives = 1 if self.tableau.auxiliary is None else 2
            count += 2 * max(len(written.others) - objectives, 0)
        elif set(self.tableau.nonbasic).difference(written.columns, self.form.artificials):
            count += 2
        return count

    @property
    def _units(self) -> int:
        """Rows that have their 1 in their own column, and more if their label heads it."""
        draft, count = self.written.draft, 0
        headings = list(map(folded, draft.headings or ()))
        for basic, row in self.written.rows.items():
            if row.number(basic) == 1:
                count += 3 if draft.label(row.draft, headings) else 1
        return count


def openings(grid: Grid, forms: Sequence[Form], cuts: Cuts | None) -> list[Opening]:
    """The readings of the grid under which most numbers are right: one for each form that ties."""
    cells = sum(len(row.run) for row in grid.rows)
    attempts = max(_LEAST_ATTEMPTS, _CELLS_COMPARED // cells)
    found: list[Opening] = []
    enough = None  # the plausibility of a reading that leaves little to wish for
    for opening in islice(_as_first(grid, forms), attempts):
        plausibility = opening.written.draft.plausibility
        if enough is not None and plausibility < enough - 2:
            break
        found.append(opening)
        if enough is None and _is_convincing(opening):
            enough = plausibility
    if enough is None:
        found += islice(_otherwise(grid, forms, cuts), attempts)
    found = [opening for opening in found if opening.is_mostly_right]
    best = max((opening.rank for opening in found), default=None)
    tied: dict[int, Opening] = {}
    for opening in (opening for opening in found if opening.rank == best):
        tied.setdefault(id(opening.form), opening)
    return sorted(tied.values(), key=_is_unlikely)


def _is_unlikely(opening: Opening) -> bool:
    """A later tableau may fit several forms. If it is infeasible, it is the dual simplex's."""
    return opening.late and bool(opening.form.artificials) and not opening.tableau.primal_feasible


def _is_convincing(opening: Opening) -> bool:
    slipped = opening.fit.wrong == 1 and opening.fit.right > 6 and opening.written.draft.head
    sound = _is_labelled_rightly(opening) and opening.oddities < 2
    # With the bounds outside the tableau, their rows would be left over.
    leftover = bool(opening.form.bounds) and len(opening.written.draft.others) > 1
    return bool(opening.is_right or slipped) and sound and not leftover


def _is_labelled_rightly(opening: Opening) -> bool:
    known, written = spellings(opening.form), opening.written
    labels = (written.draft.label(row, known) for row in written.draft.rows)
    pairs = zip(labels, written.basis, strict=True)
    return all(label is None or known[label.name] == basic for label, basic in pairs)


def _as_first(grid: Grid, forms: Sequence[Form]) -> Iterator[Opening]:
    """Every shape that has just the size of a form's first tableau, the likeliest first."""
    sized = []
    for form in forms:
        start, known = Tableau.first(form), spellings(form)
        columns = len(start.columns.names)
        widths = {columns, columns - len(form.artificials), len(start.nonbasic)} - {0}
        found = drafts(grid, known, [len(form.rows)], widths)
        likeliest = sorted(found, key=lambda draft: -draft.plausibility)[:_LIKELIEST_DRAFTS]
        sized += [(draft, form, start) for draft in likeliest]
    sized.sort(key=lambda attempt: -attempt[0].plausibility)
    for draft, form, start in sized:
        yield from _first(draft, form, start)


def _first(draft: Draft, form: Form, start: Tableau) -> Iterator[Opening]:
    known = spellings(form)
    yield _measured(form, matching.at_first_basis(draft, start, known), start)
    headed = {known.get(folded(heading)) for heading in draft.headings or ()} - {None}
    if 0 < len(headed) < sum(column.role == "variable" for column in form.columns):
        # The names that it shares with the problem may be a coincidence.
        yield _measured(form, matching.at_first_basis(draft, start, {}), start)


def _measured(form: Form, written: Written, tableau: Tableau, late: bool = False) -> Opening:
    objective = matching.objective_fit(written, matching.objective_lines(tableau, form))
    if m := objective.wrong and matching.number_for_m(written, tableau):
        costs = {**form.objective.terms, **dict.fromkeys(form.artificials, -m)}
        charged = replace(form, objective=Affine(costs, form.objective.constant))
        priced = replace(tableau, z=tableau.reduced(Tableau.first(charged).z), auxiliary=None)
        better = matching.objective_fit(written, matching.objective_lines(priced, charged))
        if better.right > 1 and better.wrong < min(objective.wrong, 2):
            form, tableau, objective = charged, priced, better
    return Opening(form, written, tableau, matching.body_fit(written, tableau) + objective, late)


def _otherwise(grid: Grid, forms: Sequence[Form], cuts: Cuts | None) -> Iterator[Opening]:
    """A later tableau, a first one of the wrong size, or one whose rows were multiplied."""
    sizes = [len(form.rows) for form in forms]
    most = max(sizes) + (_MOST_EXTRA_ROWS if cuts else 1)
    heights = sorted(range(min(sizes) - 2, most + 1), key=lambda height: height not in sizes)
    known = {name for form in forms for name in spellings(form)}
    widest = max(len(form.columns) for form in forms) + 2 * _MOST_EXTRA_ROWS
    candidates = [d for d in drafts(grid, known, heights, range(1, widest)) if d.others]
    likeliest = sorted(candidates, key=lambda draft: -draft.plausibility)[:_LIKELIEST_DRAFTS]
    searches = [_later(draft, form, cuts) for draft in likeliest for form in forms]
    for draft in likeliest[:3]:
        for form in chain(forms, _rewritten_otherwise(draft, forms[0])):
            yield from _first(draft, form, Tableau.first(form))
    while searches:  # in turns, so that no long search starves the others
        for search in list(searches):
            if (opening := next(search, None)) is None:
                searches.remove(search)
                continue
            yield opening
            if opening.is_right and not _is_unlikely(opening):
                return


def _rewritten_otherwise(draft: Draft, usual: Form) -> Iterator[Form]:
    """With each row multiplied as the student has it, and with an artificial in every row."""
    form = silently(rewrite(usual.problem, NORMAL_FORM[:-1]))
    known = spellings(form)
    headed = {known[x]: j for j, h in enumerate(draft.headings or ()) if (x := folded(h)) in known}

    def factor(terms: Mapping[str, Q], rhs: Q) -> Q:
        factors: list[Q] = []
        for row in (row for row in draft.rows if row.rhs and headed):
            pairs = [(row.entries[j], terms.get(x, Q(0))) for x, j in headed.items()]
            numbers = [(t.number, a) for t, a in (*pairs, (row.rhs, rhs)) if t and (t.number or a)]
            ratios = {number / a if a else Q(0) for number, a in numbers}
            if len(ratios) == 1 and all(ratios) and (len(numbers) > 1 or ratios == {-ONE}):
                factors += ratios
        return ONE if ONE in factors or not factors else factors[0]

    rows = tuple(multiplied_row(row, factor(row.terms, row.rhs)) for row in form.rows)
    equations = add_slacks(replace(form, rows=rows))[0]
    yield add_artificials(own_slacks(equations)[0])[0]
    unslacked = replace(equations, rows=tuple(replace(row, slack=None) for row in equations.rows))
    everywhere = add_artificials(unslacked)[0]
    pairs = zip(everywhere.rows, equations.rows, strict=True)
    yield replace(everywhere, rows=tuple(replace(row, slack=old.slack) for row, old in pairs))


def _later(draft: Draft, form: Form, cuts: Cuts | None) -> Iterator[Opening]:
    """The basis is read from the labels or the unit columns, and the slacks' names are tried."""
    start, known = Tableau.first(form), spellings(form)
    headings = draft.headings or list(start.columns.names[: draft.shape.width])
    columns = list(map(folded, headings))
    units = draft.unit_columns()
    basis = []
    for row, unit in zip(draft.rows, units, strict=True):
        label = draft.label(row, {*columns, *known})
        if label is None and unit is not None and len(columns) > len(start.nonbasic):
            basis.append(columns[unit] if unit < len(columns) else "")
        else:
            basis.append(next((word.name for word in (label, *row.source.words) if word), ""))
    if not all(basis) or len(set(basis)) < len(basis) or len(columns) < draft.shape.width:
        return
    labels = [x for x in dict.fromkeys([*columns, *basis]) if x not in known]
    extra = len(basis) - len(start.basis)
    origins = cuts.tableaus_with(form, extra) if cuts and extra > 0 else [start]
    for origin in origins:
        tableaus: dict[frozenset[str], Tableau | None] = {}
        for slacks in matching.namings(labels, origin):
            names = known | slacks
            own = [names.get(x, f" {x}") for x in basis]
            if (key := frozenset(own)) not in tableaus:
                tableaus[key] = matching.at_basis(origin, own)
            if (tableau := tableaus[key]) and len(key) == len(own):
                written = matching.with_labels(draft, [names.get(x, f" {x}") for x in columns], own)
                # An equation's own slack needs no pivot to become basic, nor does x₀ count as one.
                late = tableau.rows != start.rows and key - {*start.basis} != {form.auxiliary}
                yield _measured(form, written, tableau, late)
