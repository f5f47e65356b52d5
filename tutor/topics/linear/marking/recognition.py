"""Finds the student's tableaus: the first by the problem, and each other by the one before."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from tutor.core.errors import InputError, Place
from tutor.core.numbers import ONE, fractional_part
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking import matching
from tutor.topics.linear.marking.cells import line_of
from tutor.topics.linear.marking.dictionaries import find_dictionaries
from tutor.topics.linear.marking.grids import Grid, find_grids
from tutor.topics.linear.marking.lines import Line
from tutor.topics.linear.marking.matching import Fit
from tutor.topics.linear.marking.moves import Cuts
from tutor.topics.linear.marking.opening import Opening, openings
from tutor.topics.linear.marking.shapes import Draft, drafts
from tutor.topics.linear.marking.tokens import folded
from tutor.topics.linear.marking.written import Written
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.simplex.row import Row

MAX_TABLES = 300
_MOST_TRIED_AS_FIRST = 8
_MOST_BEGINNINGS = 3


@dataclass
class Work:
    """`passed_over` are the tables that are none of the `tableaus`, each with the number of those
    before it. `names` gives the problem's column for each of the student's folded names.
    """

    opening: Opening
    cuts: bool
    tableaus: list[Written] = field(default_factory=list)
    passed_over: list[tuple[int, Grid]] = field(default_factory=list)
    names: dict[str, str] = field(default_factory=dict)
    fault: InputError | None = None  # in the first tableau that has a row which does not fit

    @cached_property
    def labels(self) -> dict[str, str]:
        """The student's name for each column, once all is read."""
        return {x: label for written in self.tableaus for x, label in written.labels.items()}

    @cached_property
    def has_m(self) -> bool:
        return any(row.has_m for written in self.tableaus for row in written.others)

    @property
    def _spare(self) -> int:
        """How many rows of the last tableau may be dropped as redundant."""
        return len(set(self.tableaus[-1].basis).intersection(self.opening.form.artificials))

    def add(self, written: Written) -> None:
        self.tableaus.append(written)
        self.names |= {folded(label): x for x, label in written.labels.items()}
        draft = written.draft
        faulty = [row for row in draft.rows if not row.rhs]
        faulty += [] if written.others else draft.others
        if faulty and not self.fault:
            self.fault = draft.fault(faulty[0])

    def read(self, grid: Grid) -> None:
        candidates = list(self._drafts(grid))
        usual = [draft for draft in candidates if self._is_as_before(draft)]
        readings = (self._reading(draft) for draft in usual or candidates)
        best = max(filter(None, readings), key=lambda reading: reading[0], default=None)
        if best is None or (self.cuts and _splits_a_row(best[1], self.tableaus[-1])):
            self.passed_over.append((len(self.tableaus), grid))
        else:
            self.add(best[1])

    def _is_as_before(self, draft: Draft) -> bool:
        """The same shape and heads, and a variable beside each row: no need to search."""
        last = self.tableaus[-1].draft
        if draft.shape != last.shape or len(draft.grid.all_rows) != len(last.grid.all_rows):
            return False
        heads = [
            [token.name for line in d.grid.heads[-1:] for token in line.tokens]
            for d in (draft, last)
        ]
        labelled = all(row.rhs and draft.label(row, self.names) for row in draft.rows)
        return labelled and heads[0] == heads[1] and draft.oddities <= last.oddities

    def _drafts(self, grid: Grid) -> Iterator[Draft]:
        last = self.tableaus[-1]
        height, width = len(last.basis), len(last.columns)
        droppable = [x for x in last.basis if x in self.opening.form.artificials or x[0] == " "]
        heights = [height, height + 1, *range(height - 1, height - len(droppable) - 2, -1)]
        named = (sum(t.name in self.names for t in line.tokens) for line in grid.heads)
        plain = sum(x not in self.opening.form.artificials for x in last.columns)
        widths = {n + more for n in (width, plain, *filter(None, named)) for more in (0, 1)}
        left = last.draft.shape.values_left
        shaped = drafts(grid, self.names, heights, widths)
        return (d for d in shaped if d.shape.values_left == left or grid.dictionary)

    def _reading(self, draft: Draft) -> tuple[int, Written] | None:
        """The draft as the next tableau, with a score. None if it cannot be that."""
        last = self.tableaus[-1]
        names = self._new_names(draft)
        columns = None if names is None else self._columns(draft, names)
        basis = self._basis(draft, columns, names or {}) if columns is not None else None
        if columns is None or not basis or not (columns or draft.others):
            return None
        written = matching.with_labels(draft, columns, basis)
        fit = _following_fit(written, last)
        labelled = all(draft.label(row, self.names | (names or {})) for row in draft.rows)
        if not self._may_follow(written, fit.right > fit.wrong, labelled):
            return None
        old, new = last.draft.shape, draft.shape
        alike = sum(
            getattr(old, key) == getattr(new, key) for key in ("top", "margin", "gap", "aligned")
        )
        objectives = {row.label for row in last.others} - {""}
        misplaced = sum(row.source.label in objectives for row in draft.rows)
        # A row with a new, numbered name is a cut rather than one more objective.
        strangers = (row.source.label for row in draft.others if row.source.label not in objectives)
        misplaced += sum(label[-1:].isdigit() for label in strangers)
        score = 2 * fit.right + draft.plausibility + alike - 4 * misplaced - 2 * len(names or ())
        return score + (4 if written.others else 0), written

    def _may_follow(self, written: Written, mostly_right: bool, labelled: bool) -> bool:
        """One that is wrong or lacks a part must at least be labelled as the one before."""
        last, artificials = self.tableaus[-1], self.opening.form.artificials
        before, after = ({*w.columns, *w.basis}.difference(artificials) for w in (last, written))
        dropped = {x for x in last.basis if x[0] == " "}
        lacks = len(before - after - dropped) > len(after - before) and not written.is_dictionary
        grows = len(written.basis) > len(last.basis) + len(after - before)
        cut = any(x[0] == " " for x in after - before)
        if cut and (set(written.basis) <= set(last.basis) or not written.others):
            return False  # a cut brings a row
        if not written.columns and not labelled:
            return False
        if mostly_right and not lacks and not grows:
            return True
        objectives = [{row.source.label for row in w.draft.others} for w in (last, written)]
        alike = not objectives[0].isdisjoint(objectives[1])
        return labelled and written.draft.head is not None and (alike or not (lacks or grows))

    def _new_names(self, draft: Draft) -> dict[str, str] | None:
        """A new name is a cut's slack, or stands for a variable that has gone. Two are too many."""
        last, form = self.tableaus[-1], self.opening.form
        names = list(map(folded, draft.headings or ()))
        if not set(last.basis) & set(last.columns):
            for row in draft.rows:
                label = draft.label(row, self.names) or next(iter(row.source.words), None)
                names += [label.name] if label else []
        new = [x for x in dict.fromkeys(names) if x not in self.names]
        if len(new) != 1:
            return None if new else {}
        outer = (token for side in last.outer_heads for token in side)
        words = (word for row in (*last.draft.others, *draft.others) for word in row.source.words)
        if new[0] in {token.name.lstrip("-") for token in (*outer, *words)}:
            return None
        present = {self.names.get(x) for x in names}
        gone = [x for x in dict.fromkeys([*last.columns, *last.basis]) if x not in present]
        complements = {c.name: c.complement for c in form.columns if c.complement}
        if bounded := [x for x in gone if x in complements]:
            return {new[0]: complements[bounded[0]]}
        if self.cuts and draft.shape.height > sum(x[0] != " " for x in last.basis) - self._spare:
            return {new[0]: f" {new[0]}"}
        gone = [x for x in gone if x not in form.artificials]
        unseen = [x for x in form.artificials if x not in self.names.values()]
        return {new[0]: [*gone, *unseen][0]} if len(gone or unseen) == 1 else None

    def _columns(self, draft: Draft, new: Mapping[str, str]) -> list[str] | None:
        """Without heads, the columns stand as in the tableau before."""
        last, width = self.tableaus[-1], draft.shape.width
        if draft.headings:
            named = [new.get(x) or self.names[x] for x in map(folded, draft.headings)]
            return named if len(set(named)) == width else None
        columns = list(last.columns)
        if width < len(columns):
            columns = [x for x in columns if x not in self.opening.form.artificials]
        if self.cuts and width == len(columns) + 1:
            columns.append(f" g{sum(x[0] == ' ' for x in columns) + 1}")
        return columns if len(columns) == width else None

    def _basis(self, draft: Draft, columns: list[str], new: Mapping[str, str]) -> list[str] | None:
        """By the labels; where they name no variable, or one twice, by the unit columns."""
        names, last = {**self.names, **new}, self.tableaus[-1]
        labels = [draft.label(row, names) for row in draft.rows]
        basis = [names[label.name] if label else "" for label in labels]
        if not all(basis) or len(set(basis)) < len(basis):
            units = draft.unit_columns([j for j, x in enumerate(columns) if x in last.basis])
            doubtful = [not x or basis.count(x) > 1 for x in basis]
            for i, unit in enumerate(units):
                if doubtful[i] and unit is not None:
                    basis[i] = columns[unit]
        return basis if all(basis) and len(set(basis)) == len(basis) else None


def _following_fit(written: Written, last: Written) -> Fit:
    """Against the rows of the tableau before, pivoted to this basis as far as they can be."""
    rows = {}
    for basic, row in last.rows.items():
        entries = {x: token.number for x, token in row.cells.items() if x}
        rows[basic] = Row.of({**entries, basic: entries.get(basic) or ONE}, row.number(None))
    for enter in (x for x in written.basis if x not in last.rows):
        leave = next((x for x in rows if x not in written.rows and enter in rows[x]), None)
        if leave:
            pivot_row = rows.pop(leave).divided_by_entry(enter)
            rows = {x: row.eliminated(enter, pivot_row) for x, row in rows.items()}
            rows[enter] = pivot_row
    columns = [*(x for x in written.columns if x in last.columns or x in last.basis), None]
    fit = Fit()
    for basic, row in written.rows.items():
        if basic in rows:
            fit += matching.row_fit(row, line_of(rows[basic]), columns)
        elif row.number(basic) == 1:
            fit += Fit(1)
    return fit


def _splits_a_row(written: Written, last: Written) -> bool:
    """The source row of a cut, over its whole and fractional parts, looks like a small tableau."""
    rows = written.draft.grid.rows
    if len(rows) > 3 or not {row.label for row in last.others}.isdisjoint(r.label for r in rows):
        return False
    return " " in rows[0].label and any(fractional_part(token.number) for token in rows[0].run)


def recognise(lines: Sequence[Line], forms: Sequence[Form], cuts: Cuts | None, path: str) -> Work:
    """Raises InputError unless most of some first tableau is right."""
    problem = forms[0].problem
    known = {name for form in forms for name in matching.spellings(form)}
    heights = [len(form.rows) for form in forms]
    dictionaries = find_dictionaries(lines, [folded(v.name) for v in problem.variables if v.free])
    equations = {row.line for grid in dictionaries for row in grid.rows}
    plain = [Line("", (), line.place) if line in equations else line for line in lines]
    grids = find_grids(plain, known, heights)
    works = [*_works(grids, forms, cuts), *_works(dictionaries, forms, cuts)]
    if not works:
        raise _refusal(grids, dictionaries, min(heights), path)
    work = max(
        works,
        key=lambda w: (
            not w.fault,
            not _is_substitution(w.opening),
            len(w.tableaus),
            w.opening.rank,
        ),
    )
    if work.fault:
        raise work.fault
    if work.tableaus[0].is_dictionary:
        work.passed_over = [(k, g) for k, g in work.passed_over if _is_dictionary(g, work, k)]
        order = {line: k for k, line in enumerate(lines)}
        starts = [order[written.draft.grid.rows[0].line] for written in work.tableaus]
        work.passed_over += [(sum(k < order[g.rows[0].line] for k in starts), g) for g in grids]
    return work


def _works(grids: Sequence[Grid], forms: Sequence[Form], cuts: Cuts | None) -> Iterator[Work]:
    """A table of the problem's data may look like a first tableau, so later ones are tried too."""
    least = max(min(len(form.rows) for form in forms) - 1, 2)
    tried = (k for k, grid in enumerate(grids[:MAX_TABLES]) if len(grid.all_rows) >= least)
    found = ((k, openings(grids[k], forms, cuts)) for k in islice(tried, _MOST_TRIED_AS_FIRST))
    for first, tied in islice(((k, tied) for k, tied in found if tied), _MOST_BEGINNINGS):
        for opening in tied:
            work = Work(opening, cuts is not None, names=matching.spellings(opening.form))
            work.passed_over = [(0, grid) for grid in grids[:first]]
            work.add(opening.written)
            for grid in grids[first + 1 : MAX_TABLES]:
                work.read(grid)
            work.passed_over += [(len(work.tableaus), grid) for grid in grids[MAX_TABLES:]]
            yield work
            lone = len(work.tableaus) == 1
            if _is_substitution(opening):
                break
            if not any(k and _is_tableau_sized(g, opening) for k, g in work.passed_over):
                return
        if not lone and not _is_substitution(opening):
            return


def _is_substitution(opening: Opening) -> bool:
    """The constraints may be solved for their slacks before the first dictionary is written."""
    return opening.written.is_dictionary and not opening.written.others


def _is_tableau_sized(grid: Grid, opening: Opening) -> bool:
    first = opening.written
    return len(grid.rows) > len(first.basis) and len(grid.rows[0].run) >= len(first.columns)


def _is_dictionary(grid: Grid, work: Work, before: int) -> bool:
    """Other runs of equations are substitutions, row operations or a ray."""
    names = [token.name for token in grid.heads[0].tokens]
    labels = [row.words[0].name for row in grid.rows]
    known = sum(name in work.names for name in names) * 2 > len(names)
    objectives = {folded(row.label) for written in work.tableaus for row in written.others}
    rows = sum(label in work.names for label in labels)
    return before > 0 and known and rows > 0 and not objectives.isdisjoint(labels)


def _refusal(
    grids: Sequence[Grid], dictionaries: Sequence[Grid], height: int, path: str
) -> InputError:
    tables = [g for g in grids if len(g.rows) > 1 and len(g.rows[0].run) > 1]
    tables += [grid for grid in dictionaries if len(grid.rows) > height]
    if not tables:
        return InputError(say.NO_TABLEAU(), Place(path))
    first = next((grid for grid in tables if len(grid.rows) > height), tables[0])
    return InputError(say.OTHER_PROBLEM(), first.place)
