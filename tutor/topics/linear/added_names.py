"""What a layout calls the objectives and the variables that a method adds.

The methods, and so the JSON, always use the standard names. No name made up here is a user's.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from tutor.document.layout import NUMBERED_SCHEME, Layout
from tutor.topics.linear.form import Form
from tutor.topics.linear.naming import free_letter, slack_names, unused
from tutor.topics.linear.problem import LinearProblem

BAR, TILDE = "\u0304", "\u0303"
_STANDARD = Layout()
_LETTERS = "rstuvw"
_SPARE_STEMS = {"slacks": "stuvw", "surpluses": "etuvw", "artificials": "yawv"}


@dataclass(frozen=True)
class _Added:
    column: str
    kind: str  # the field of the layout that has its scheme
    row: int


def added_names(form: Form, layout: Layout) -> dict[str, str]:
    """The layout's name for each slack, surplus and artificial, by its standard name."""
    added = list(_added(form, layout))
    names = {variable.column: variable.column for variable in added}
    renamed = [variable for variable in added if not _keeps_name(variable.kind, layout)]
    taken = set(form.taken).difference(variable.column for variable in renamed)
    taken.update(form.problem.names)
    continued = slack_names(form.problem.names, taken)
    if layout.artificials != "barred":
        renamed.sort(key=lambda variable: variable.kind == "artificials")
    schemes = {kind: _scheme(kind, form, layout) for kind in _SPARE_STEMS}
    counters = {scheme: count(1) for scheme in schemes.values()}
    letters = (letter for letter in _LETTERS if letter not in _fixed_names(form, layout))
    for variable in renamed:
        scheme = schemes[variable.kind]
        if numbered := NUMBERED_SCHEME.fullmatch(scheme):
            number = variable.row if numbered[2] == "row" else next(counters[scheme])
            name = f"{numbered[1]}{number}"
        else:
            name = next(letters if scheme == "letters" else continued)
        name = unused(name, taken)
        taken.add(name)
        names[variable.column] = _barred(name, taken) if scheme == "barred" else name
    return names


def _added(form: Form, layout: Layout) -> Iterator[_Added]:
    """Row by row. A slack variable that the user typed is not among them."""
    own = set(form.problem.names)
    for number, row in enumerate(form.rows, 1):
        if row.slack and row.slack not in own:
            is_surplus = bool(layout.surpluses) and row.terms[row.slack] < 0
            yield _Added(row.slack, "surpluses" if is_surplus else "slacks", number)
        if row.artificial and row.artificial in form.artificials:
            yield _Added(row.artificial, "artificials", number)


def _keeps_name(kind: str, layout: Layout) -> bool:
    if kind == "artificials":
        slacks_kept = _keeps_name("slacks", layout)
        return slacks_kept and layout.artificials == _STANDARD.artificials
    return layout.slacks == "continued" and not layout.surpluses and layout.artificials != "barred"


def _fixed_names(form: Form, layout: Layout) -> set[str]:
    problem = form.problem
    objectives = objective_names(problem, layout)
    return {*problem.names, *form.reserved, *objectives, phase_one_name(problem, layout)}


def _scheme(kind: str, form: Form, layout: Layout) -> str:
    """The layout's scheme, or the nearest one that this problem leaves room for."""
    scheme: str = getattr(layout, kind)
    if scheme == "letters":
        free = set(_LETTERS) - _fixed_names(form, layout)
        slacks = [row for row in form.rows if row.slack]
        if len(slacks) <= len(free) and all(row.terms[row.slack or ""] > 0 for row in slacks):
            return scheme
        scheme = "s{count}"
    numbered = NUMBERED_SCHEME.fullmatch(scheme)
    if not numbered:
        return scheme
    used = _stems([*form.problem.names, *form.reserved])
    if numbered[1].lower() not in used:
        return scheme
    used |= {str(getattr(layout, other)).partition("{")[0].lower() for other in _SPARE_STEMS}
    stem = next((stem for stem in _SPARE_STEMS[kind] if stem not in used), numbered[1])
    return f"{stem}{{{numbered[2]}}}"


def _stems(names: Iterable[str]) -> set[str]:
    return {name.rstrip("0123456789").lower() for name in names if name[-1:].isdigit()}


def _barred(name: str, taken: Collection[str]) -> str:
    return unused(name[0] + BAR + name[1:], taken)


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


def phase_one_name(problem: LinearProblem, layout: Layout) -> str:
    objectives = objective_names(problem, layout)
    if layout.phase_one_name == "~":
        return objectives[0] + TILDE
    if layout.phase_one_alone and layout.phase_one_name == layout.objective_name:
        return objectives[0]
    return _free_name(layout.phase_one_name, "ywvr", [*problem.names, *objectives])


def _free_name(wanted: str, spare: str, names: Sequence[str]) -> str:
    """A variable z rules out Z too: the two are easily confused."""
    if wanted.lower() not in {name.lower() for name in names}:
        return wanted
    letter = free_letter(spare, names)
    return letter.upper() if wanted.isupper() else letter
