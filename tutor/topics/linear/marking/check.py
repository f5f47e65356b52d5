"""`check`: from a file of working to its marking. `layout`: from a sample to its layout."""

import heapq
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.stepper import silently
from tutor.files.cells import decimal_places
from tutor.framework.marking import Marking
from tutor.framework.topic import SampleLayout
from tutor.topics.linear.auxiliary.methods import AUXILIARY_FORM
from tutor.topics.linear.bounded.bounds import BOUNDED_FORM
from tutor.topics.linear.canonical import (
    CANONICAL_FORM,
    DUAL_START,
    Rule,
    rewrite,
    without_own_slacks,
)
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.cells import Rounding
from tutor.topics.linear.marking.layouts import layout_of
from tutor.topics.linear.marking.lines import Line, read_lines
from tutor.topics.linear.marking.margins import classify_margins
from tutor.topics.linear.marking.marker import Marker
from tutor.topics.linear.marking.matching import spellings
from tutor.topics.linear.marking.moves import Cuts
from tutor.topics.linear.marking.objectives import conventions
from tutor.topics.linear.marking.recognition import Work, recognise
from tutor.topics.linear.marking.report import Report
from tutor.topics.linear.marking.trails import Trails
from tutor.topics.linear.messages import marking as say
from tutor.topics.linear.methods import TABLEAU_METHODS
from tutor.topics.linear.options import TableauCheckOptions
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.position import PivotRule
from tutor.topics.linear.steps import Statement

Rewritings = Iterable[Sequence[Rule]]
REWRITINGS = (CANONICAL_FORM, DUAL_START, AUXILIARY_FORM, BOUNDED_FORM)
_METHODS = (*TABLEAU_METHODS, "auxiliary", "bounded")


def check(problem: LinearProblem, options: TableauCheckOptions, budget: Budget) -> Working[Marking]:
    yield Statement(problem)
    return mark(problem, options, REWRITINGS)


def mark(
    problem: LinearProblem,
    options: TableauCheckOptions,
    rewritings: Rewritings,
    cuts: Cuts | None = None,
) -> Marking:
    """The first tableau shows which form, and so which method, the student started from."""
    lines, forms = read_lines(options.work), _forms(problem, rewritings)
    try:
        work = recognise(lines, forms, cuts, options.work)
    except InputError:
        if not _is_blank_template(lines, forms):
            raise
        return Marking.of(problem.kind, options.method, [], say.STILL_BLANK())
    unexplained = classify_margins(work.tableaus, work.opening.form)
    marker = next(_markers(work, options.rule, cuts, options.method == "big-m"))
    used = _method(marker)
    if options.method in _METHODS and used not in (options.method, "primal"):
        if not _may_be(options.method, marker):
            message = say.OTHER_METHOD(used=used, asked=options.method)
            raise InputError(message, work.tableaus[0].place)
        used = options.method
    return Report(marker, lines, unexplained).marking("gomory" if cuts else used)


def sample_layout(
    problem: LinearProblem, path: str, rewritings: Rewritings = REWRITINGS, cuts: Cuts | None = None
) -> SampleLayout:
    work = recognise(read_lines(path), _forms(problem, rewritings), cuts, path)
    classify_margins(work.tableaus, work.opening.form)
    markers = list(_markers(work, None, cuts, False))
    found = layout_of(markers[0], [marker.convention for marker in markers])
    results = (verdict.comparison for verdict in markers[0].verdicts)
    return replace(found, wrong=sum(len(result.wrong) for result in results if result))


def _forms(problem: LinearProblem, rewritings: Rewritings) -> list[Form]:
    forms: list[Form] = []
    for rules in (start for usual in rewritings for start in (usual, without_own_slacks(usual))):
        form = silently(rewrite(problem, rules))
        if not any((form.rows, form.columns) == (other.rows, other.columns) for other in forms):
            forms.append(form)
    return forms


def _is_blank_template(lines: Sequence[Line], forms: Sequence[Form]) -> bool:
    """It has a head that names the variables, and no row with numbers below its labels."""
    names = spellings(forms[0])
    wanted = {column.name for column in forms[0].columns if column.role == "variable"}
    heads = (
        k for k, line in enumerate(lines) if {names.get(t.name) for t in line.tokens} >= wanted
    )
    head = next((k for k in heads if lines[k].ruled), None)
    below = () if head is None else lines[head + 1 :]
    return bool(below) and all(sum(t.amount is not None for t in r.tokens) < 2 for r in below)


def _markers(
    work: Work, rule: PivotRule | None, cuts: Cuts | None, big_m: bool
) -> Iterator[Marker]:
    """Those with the conventions of signs that leave the fewest mistakes, the usual one first.

    The marker that has found the fewest so far takes the next tableau.
    """
    opening, form = work.opening, work.opening.form
    m_row = any(row.label == "M" for row in opening.written.others)
    start = tuple(row.basic for row in form.rows)
    trails = Trails(form, [opening.tableau], rule, start, big_m or work.has_m or m_row)
    two_rows = opening.tableau.auxiliary is not None
    markers = [
        Marker(work, convention, trails, cuts, _rounding(work))
        for convention in conventions(
            form.objective.constant, two_rows, opening.written.is_dictionary
        )
    ]
    queue, least = [(0, k) for k in range(len(markers))], None
    while queue and (least is None or queue[0][0] == least):
        cost, k = heapq.heappop(queue)
        marker = markers[k]
        if marker.done:
            least = cost
            yield marker
        else:
            marker.advance()
            heapq.heappush(queue, (marker.cost, k))


def _rounding(work: Work) -> Rounding:
    rows = (row for written in work.tableaus for row in written.rows.values())
    texts = [token.text for row in rows for token in row.cells.values()]
    in_decimals = any(map(decimal_places, texts)) and not any("/" in text for text in texts)
    return Rounding.ALLOWED if in_decimals else Rounding.MISTAKE


def _method(marker: Marker) -> str:
    opening = marker.work.opening
    form = opening.form
    if form.bounds:
        return "bounded"
    if form.auxiliary:
        return "auxiliary"
    if form.artificials:
        return "big-m" if marker.trails.big_m or opening.tableau.auxiliary is None else "two-phase"
    return "dual" if any(row.rhs < 0 for row in form.rows) else "primal"


def _may_be(method: str, marker: Marker) -> bool:
    """A later tableau need not show how the work began, and `bounded` may have no bounds."""
    form = marker.work.opening.form
    unbounded = method == "bounded" and not silently(rewrite(form.problem, BOUNDED_FORM)).bounds
    return marker.work.opening.late or unbounded
