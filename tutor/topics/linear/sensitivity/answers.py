"""The form of the task `sensitivity`. Where several bases are optimal, any of them may be used."""

from collections.abc import Sequence

from tutor.core.numbers import Q
from tutor.framework.forms import messages as say_form
from tutor.framework.forms.answer import (
    ask_outcome,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import (
    read_number,
    says_no_number,
)
from tutor.framework.forms.paper import Copy, Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Unreadable
from tutor.topics.linear.conditions import Interval
from tutor.topics.linear.messages import form as say
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.sensitivity.bases import Ranges, optimal_ranges
from tutor.topics.linear.sensitivity.methods import SensitivityResult

Asked = tuple[Field, Q | None, str]  # with its number, and how an infinite one is written


def form(paper: Paper, model: ModelSolution[LinearProblem]) -> None:
    problem, result = model.problem, model.result
    rows = [c.name for c in problem.constraints]
    paper.step(say_form.OUTCOME())
    claimed = ask_outcome(paper, result)
    if claimed is None and result.status != "optimal":
        paper.lacks()
    paper.step(say.PRICES())
    paper.help(say.RANGES_HELP())
    ends = [say.FROM(), say.TO()]
    sides = paper.table(Entry(say.CONSTRAINTS(), "table", rows, [say.PRICE(), *ends]))
    costs = paper.table(Entry(say.COSTS(), "table", problem.names, ends))
    if not isinstance(result, SensitivityResult):
        if claimed is None and (sides.cells or costs.cells):
            paper.wrong("optimal", result.status, say_form.IS[result.status](), "outcome")
        return

    def steps(ranges: Ranges) -> list[list[Asked]]:
        prices: list[Asked] = [(sides[i, 0], price, "") for i, price in enumerate(ranges.prices)]
        return [prices, _ends(sides, 1, ranges.rhs), _ends(costs, 0, ranges.costs)]

    def misfit(ranges: Ranges) -> int:
        return sum(not _fits(field, right) for step in steps(ranges) for field, right, _ in step)

    best = Ranges.of(result)
    if misfit(best):
        best = min([best, *optimal_ranges(result)], key=misfit)
    for name, asked in zip((None, say.RHS_RANGES, say.COST_RANGES), steps(best), strict=True):
        if name:
            paper.step(name())
        for field, right, endless in asked:
            field.number_or_none(right, endless)


def _ends(table: Copy, first: int, intervals: Sequence[Interval]) -> list[Asked]:
    return [
        (table[i, first + k], end, endless)
        for i, interval in enumerate(intervals)
        for k, (end, endless) in enumerate(((interval.low, "-inf"), (interval.high, "inf")))
    ]


def _fits(field: Field, right: Q | None) -> bool:
    if not field.text or says_no_number(field.text):
        return not field.text or right is None
    try:
        return right is not None and read_number(field.text).means(right)
    except Unreadable:
        return True
