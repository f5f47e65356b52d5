"""`check`: from a file of working to its marking, and the empty tableau to start from."""

from collections.abc import Iterable, Sequence
from itertools import product

from tutor.core.choice import Working
from tutor.core.errors import InputError, Place
from tutor.core.limits import Budget
from tutor.core.options import Options
from tutor.core.stepper import silently
from tutor.topics.linear.canonical import CANONICAL_FORM, DUAL_START, Rule, rewrite
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.comparing import AUXILIARY, WITH_M, Z
from tutor.topics.linear.marking.dictionaries import find_dictionaries
from tutor.topics.linear.marking.lines import read_lines
from tutor.topics.linear.marking.marker import Marker
from tutor.topics.linear.marking.matching import match_names
from tutor.topics.linear.marking.moves import Cuts
from tutor.topics.linear.marking.reading import Written, find_tableaus, is_blank_template
from tutor.topics.linear.marking.sheet import Signs, conventions, has_m, misfit
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.methods import TABLEAU_METHODS, pivot_rule
from tutor.topics.linear.naming import auxiliary_symbol, maximised_symbol
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.result import Statement
from tutor.topics.marks import Marking


def check(problem: LinearProblem, options: Options, budget: Budget) -> Working[Marking]:
    yield Statement(problem)
    return mark(problem, options, (CANONICAL_FORM, DUAL_START))


def mark(
    problem: LinearProblem,
    options: Options,
    rewritings: Iterable[Sequence[Rule]],
    cuts: Cuts | None = None,
) -> Marking:
    """The first tableau shows which form, and so which method, the student started from."""
    rule = pivot_rule(options) if "rule" in options.settings else None
    tableaus = _tableaus(options.text("work") or "", problem)
    if not tableaus:
        return Marking.of(problem.kind, options.method, [], say.STILL_BLANK())
    forms = [silently(rewrite(problem, rules)) for rules in rewritings]
    form = min(forms, key=lambda form: misfit(tableaus[0], match_names(tableaus[0], form), form))
    names = match_names(tableaus[0], form)
    used = _method(form, has_m(tableaus[0]))
    if options.method in TABLEAU_METHODS and used != options.method and used != "primal":
        raise InputError(say.OTHER_METHOD(used=used, asked=options.method), tableaus[0].place)
    auxiliary = (
        list(conventions(minimum=True))
        if form.artificials and not has_m(tableaus[0])
        else [Signs()]
    )
    best = None
    for y, z in product(auxiliary, conventions(problem.sense == "min", form.objective.constant)):
        marker = Marker(form, names, {Z: z, WITH_M: z, AUXILIARY: y}, rule, cuts).mark(tableaus)
        if best is None or _cost(marker) < _cost(best):
            best = marker
        if not any(tableau.mistakes for tableau in marker.marked):
            break
    assert best
    return Marking.of(problem.kind, "gomory" if cuts else used, best.marked, best.remaining())


def _cost(marker: Marker) -> tuple[bool, int]:
    """A whole row of the wrong sign counts once as a mistake, but tells against a convention."""
    mistakes = [mistake for tableau in marker.marked for mistake in tableau.mistakes]
    return marker.lost, len(mistakes) + marker.wrong_cells


def _method(form: Form, big_m: bool) -> str:
    if form.artificials:
        return "big-m" if big_m else "two-phase"
    return "dual" if any(row.rhs < 0 for row in form.rows) else "primal"


def _tableaus(path: str, problem: LinearProblem) -> list[Written]:
    records = read_lines(path)
    objectives = (maximised_symbol(problem), auxiliary_symbol(problem))
    found = find_dictionaries(records, objectives)
    found = found if len(found) > 1 else find_tableaus(records, problem.names) or found
    if not found and not is_blank_template(records, problem.names):
        raise InputError(say.NO_TABLEAU(), Place(path))
    return found
