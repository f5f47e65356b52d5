"""`check`: from a file of working to its marking, and the empty tableau to start from."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product

from tutor.core.choice import Working
from tutor.core.errors import InputError, Place
from tutor.core.limits import Budget
from tutor.core.stepper import silently
from tutor.files.records import Record
from tutor.framework.marking import MarkedTableau, Marking
from tutor.topics.linear.canonical import (
    CANONICAL_FORM,
    DUAL_START,
    Rule,
    rewrite,
    without_own_slacks,
)
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.claims import wrong_claims
from tutor.topics.linear.marking.comparing import AUXILIARY, WITH_M, Z
from tutor.topics.linear.marking.dictionaries import find_dictionaries
from tutor.topics.linear.marking.lines import read_lines
from tutor.topics.linear.marking.marker import Marker
from tutor.topics.linear.marking.moves import Cuts
from tutor.topics.linear.marking.opening import Opening, opening
from tutor.topics.linear.marking.ratios import wrong_ratios
from tutor.topics.linear.marking.reading import Written, find_tableaus, is_blank_template
from tutor.topics.linear.marking.sheet import Sheet, Signs, conventions, has_m
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.methods import TABLEAU_METHODS
from tutor.topics.linear.naming import auxiliary_symbol, maximised_symbol
from tutor.topics.linear.options import TableauCheckOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.steps import Statement


def check(problem: LinearProblem, options: TableauCheckOptions, budget: Budget) -> Working[Marking]:
    yield Statement(problem)
    return mark(problem, options, (CANONICAL_FORM, DUAL_START))


def mark(
    problem: LinearProblem,
    options: TableauCheckOptions,
    rewritings: Iterable[Sequence[Rule]],
    cuts: Cuts | None = None,
) -> Marking:
    """The first tableau shows which form, and so which method, the student started from."""
    rule = options.rule
    path = options.work
    records = read_lines(path)
    tableaus = _tableaus(records, path, problem)
    if not tableaus:
        return Marking.of(problem.kind, options.method, [], say.STILL_BLANK())
    starts = (start for rules in rewritings for start in (rules, without_own_slacks(rules)))
    forms = [silently(rewrite(problem, rules)) for rules in dict.fromkeys(map(tuple, starts))]
    start = min((opening(tableaus[0], form) for form in forms), key=_unlikeliness)
    form, used = start.form, _method(start.form, has_m(tableaus[0]))
    if options.method in TABLEAU_METHODS and used != options.method and used != "primal":
        if not start.late:
            raise InputError(say.OTHER_METHOD(used=used, asked=options.method), tableaus[0].place)
        used = options.method  # a later tableau need not show how the work began
    auxiliary = (
        list(conventions(minimum=True))
        if form.artificials and not has_m(tableaus[0])
        else [Signs()]
    )
    best = None
    for y, z in product(auxiliary, conventions(problem.sense == "min", form.objective.constant)):
        signs = {Z: z, WITH_M: z, AUXILIARY: y}
        marker = Marker(form, start.names, signs, rule, cuts).mark(tableaus, start.tableau)
        if best is None or _cost(marker) < _cost(best):
            best = marker
        if not any(tableau.mistakes for tableau in marker.marked):
            break
    assert best
    marked, remaining = _with_margins(best, tableaus, records), best.remaining()
    if start.late and not marked[0].mistakes:
        marked[0] = replace(marked[0], remark=say.LATER_RIGHT())
    omitted = say.BEGINS_LATE() if start.late else None
    return Marking.of(problem.kind, "gomory" if cuts else used, marked, remaining, omitted)


def _unlikeliness(start: Opening) -> tuple[int, bool]:
    """A later tableau may fit both forms. If it is infeasible, it is the dual simplex's."""
    return start.misfit, start.late and bool(
        start.form.artificials
    ) and not start.tableau.primal_feasible


def _with_margins(
    marker: Marker, tableaus: Sequence[Written], records: Sequence[Record]
) -> list[MarkedTableau]:
    """Add the mistakes in the ratios beside the tableaus, and in the answer below the last."""
    marked = []
    for one, written, following in zip(
        marker.marked, tableaus, [*tableaus[1:], None], strict=False
    ):
        mistakes = [*one.mistakes, *wrong_ratios(one, written, following)]
        if following is None and (optima := marker.optima()):
            sheet = Sheet(written, marker.names)
            mistakes += wrong_claims(one.number, records, sheet, marker.form, optima)
        marked.append(replace(one, mistakes=mistakes))
    return marked


def _cost(marker: Marker) -> tuple[bool, int]:
    """A whole row of the wrong sign counts once as a mistake, but tells against a convention."""
    mistakes = [mistake for tableau in marker.marked for mistake in tableau.mistakes]
    return marker.lost, len(mistakes) + marker.wrong_cells


def _method(form: Form, big_m: bool) -> str:
    if form.artificials:
        return "big-m" if big_m else "two-phase"
    return "dual" if any(row.rhs < 0 for row in form.rows) else "primal"


def _tableaus(records: Sequence[Record], path: str, problem: LinearProblem) -> list[Written]:
    objectives = (maximised_symbol(problem), auxiliary_symbol(problem))
    found = find_dictionaries(records, objectives)
    found = found if len(found) > 1 else find_tableaus(records, problem.names) or found
    if not found and not is_blank_template(records, problem.names):
        raise InputError(say.NO_TABLEAU(), Place(path))
    return found
