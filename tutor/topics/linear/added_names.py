"""What a layout calls the objectives and the variables that a method adds.

The methods, and so the JSON, always use the standard names. No name made up here is a user's.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from tutor.document.layout import NUMBERED_SCHEME, Layout
from tutor.topics.linear.form import Form
from tutor.topics.linear.naming import free_letter, slack_names, unused
from tutor.topics.linear.problem import LinearProblem

BAR, TILDE = "\u0304", "\u0303"
_LETTERS = "rstuvw"
_SPARE_STEMS = {"slacks": "stuvw", "surpluses": "etuvw", "artificials": "yawv"}


def added_names(form: Form, layout: Layout) -> dict[str, str]:
    """The layout's name for each slack, surplus and artificial, by its standard name."""
    return _Names(form, layout).given


def later_name(column: str, form: Form, layout: Layout) -> str:
    """The layout's name for the slack of a row that a branch or a cut adds to the form."""
    names = _Names(form, layout)
    if not keeps_slack_names(layout):
        for row, slack in enumerate(
            slack_names(form.problem.names, form.taken), len(form.rows) + 1
        ):
            if _stem(slack) != _stem(column) or len(slack) > len(column):
                break
            name = names.fresh("slacks", row)
            if slack == column:
                return name
        return unused(column, names.given.values())
    return column


def keeps_slack_names(layout: Layout) -> bool:
    return layout.slacks == "continued" and not layout.surpluses and layout.artificials != "barred"


class _Names:
    """Hands out the names. A kind is the field of the layout that holds its scheme."""

    def __init__(self, form: Form, layout: Layout) -> None:
        self.form, self.layout = form, layout
        problem, added = form.problem, list(self._added())
        self.given = {column: column for column, _, _ in added if column}
        renamed = [(column, kind, row) for column, kind, row in added if self._renames(kind)]
        self.kept = form.taken.difference(column for column, _, _ in renamed)
        objectives = (*objective_names(problem, layout), phase_one_name(problem, layout))
        self.taken = {*self.kept, *objectives}
        self.letters = [letter for letter in _LETTERS if letter not in self.taken]
        self.schemes = {kind: self._scheme(kind) for kind in _SPARE_STEMS}
        self.counters = {scheme: count(1) for scheme in self.schemes.values()}
        self.continued = slack_names(problem.names, self.taken)
        if layout.artificials != "barred":
            renamed.sort(key=lambda variable: variable[1] == "artificials")
        for column, kind, row in renamed:
            name = self.fresh(kind, row)
            if column:
                self.given[column] = name

    def _added(self) -> Iterator[tuple[str | None, str, int]]:
        """Each variable with its kind and its row. A slack that the user typed is not among them.

        Where the names go row by row, an artificial that is still to come (None) has its turn.
        """
        form, own = self.form, set(self.form.problem.names)
        # The one artificial x0 that all rows share keeps its name in every course.
        artificials = [y for y in form.artificials if y not in own and not _is_numbered_zero(y)]
        for number, row in enumerate(form.rows, 1):
            is_surplus = row.slack is not None and row.terms[row.slack] < 0
            if row.slack and row.slack not in own:
                kind = "surpluses" if is_surplus and self.layout.surpluses else "slacks"
                yield row.slack, kind, number
            if row.artificial in artificials:
                artificials.remove(row.artificial)
                yield row.artificial, "artificials", number
            elif self.layout.artificials == "barred" and (is_surplus or not row.basic):
                yield None, "artificials", number
        yield from ((column, "artificials", 0) for column in artificials)

    def _renames(self, kind: str) -> bool:
        if not keeps_slack_names(self.layout):
            return True
        return kind == "artificials" and self.layout.artificials != Layout.artificials

    def _scheme(self, kind: str) -> str:
        """The layout's scheme, or the nearest one that this problem leaves room for."""
        scheme: str = getattr(self.layout, kind)
        if scheme == "letters":
            signs = [row.terms[row.slack] for row in self.form.rows if row.slack]
            if len(signs) <= len(self.letters) and all(sign > 0 for sign in signs):
                return scheme
            scheme = "s{count}"
        numbered, used = NUMBERED_SCHEME.fullmatch(scheme), _stems(self.kept)
        if not numbered or numbered[1].lower() not in used:
            return scheme
        used |= {getattr(self.layout, other).partition("{")[0].lower() for other in _SPARE_STEMS}
        stem = next((stem for stem in _SPARE_STEMS[kind] if stem not in used), numbered[1])
        return f"{stem}{{{numbered[2]}}}"

    def fresh(self, kind: str, row: int) -> str:
        scheme = self.schemes[kind]
        if numbered := NUMBERED_SCHEME.fullmatch(scheme):
            name = f"{numbered[1]}{row if numbered[2] == 'row' else next(self.counters[scheme])}"
        elif scheme == "letters":
            name = self.letters.pop(0) if self.letters else f"s{row}"
        else:
            name = next(self.continued)
        name = unused(name, self.taken)
        self.taken.add(name)
        return unused(name[0] + BAR + name[1:], self.taken) if scheme == "barred" else name


def _is_numbered_zero(name: str) -> bool:
    return re.fullmatch(r"\D+0+'*", name) is not None


def _stem(name: str) -> str:
    return name.rstrip("0123456789")


def _stems(names: Iterable[str]) -> set[str]:
    return {_stem(name).lower().rstrip("_") for name in names if name[-1:].isdigit()}


def objective_names(problem: LinearProblem, layout: Layout) -> tuple[str, str]:
    """The name of the tableau's objective, and that of the problem's own."""
    name = _free_name(layout.objective_name, "zfhq", problem.names)
    if layout.sense_for(problem.sense) == problem.sense:
        return name, name
    if layout.negated_name == layout.objective_name:
        return name, name
    if layout.negated_name == layout.objective_name.swapcase():
        return name, name.swapcase()
    return name, _free_name(layout.negated_name, "zfhq", [*problem.names, name])


def own_objective_name(problem: LinearProblem, layout: Layout) -> str:
    return objective_names(problem, layout)[1]


def phase_one_name(problem: LinearProblem, layout: Layout) -> str:
    objectives = objective_names(problem, layout)
    if layout.phase_one_name == "~":
        return objectives[0] + TILDE
    if layout.phase_one_alone and layout.phase_one_name == layout.objective_name:
        return objectives[0]
    return _free_name(layout.phase_one_name, "ywvr", [*problem.names, *objectives])


def _free_name(wanted: str, spare: str, names: Sequence[str]) -> str:
    """A variable z rules out Z, which is easily confused with it, and z', which a shift makes."""
    if {wanted.lower(), wanted.lower().rstrip("'")}.isdisjoint(name.lower() for name in names):
        return wanted
    letter = free_letter(spare, names)
    return letter.upper() if wanted.isupper() else letter
