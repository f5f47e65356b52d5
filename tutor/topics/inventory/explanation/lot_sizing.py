"""The working and the answer of lot sizing."""

from collections.abc import Iterator

from tutor.core.numbers import total
from tutor.document.blocks import Block, Cell, Formulas, Heading, Marked, Paragraph, Table
from tutor.document.decimals import in_answer
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, Name, Piece, factor, formula, join
from tutor.document.messages import PROBLEM
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.engines.bellman.messages import BACKWARDS, FORWARDS
from tutor.topics.inventory import messages as say
from tutor.topics.inventory.steps import (
    Comparison,
    Lots,
    Overview,
    Period,
    Plan,
    Recursion,
    Statement,
    StockModel,
)

_MOST_TERMS = 8


def p(j: int, k: int) -> Math:
    return join([Name("p", str(j)), "(", k, ")"])


def least(j: int) -> Name:
    return Name("C", str(j), "*")


def kappa(j: int) -> Name:
    return Name("κ", str(j))


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem, written = step.problem, step.problem.written
    yield Heading(PROBLEM())
    costs = say.LOT_COSTS(k=written(problem.order_cost), h=written(problem.holding_cost))
    price = (" ", say.PRICE(c=written(problem.unit_cost))) if problem.unit_cost else ""
    yield Paragraph((say.LOT_PROBLEM(n=len(problem.demands)), " ", costs, price))
    yield Table(
        [
            [say.PERIOD_J(), *range(1, len(problem.demands) + 1)],
            [say.DEMAND_J(), *map(written, problem.demands)],
        ]
    )


@explain_step.register
def _recursion(step: Recursion, view: View) -> Iterator[Block]:
    yield Heading(FORWARDS())
    yield from (Paragraph(phrase()) for phrase in (say.WHOLE_PERIODS, say.MEANING, say.SHORTCUTS))


def calculation(row: Comparison, k: int) -> Math:
    """p₃(2) = 70 + 1·1·10 = 80"""
    problem, j, written = row.problem, row.period, row.problem.written
    if k == j:
        terms = join([written(problem.order_cost), " + ", written(row.so_far)])
    else:
        rates = (factor(written(x)) for x in (problem.holding_cost, problem.demands[j - 1]))
        terms = join([written(row.before[k]), " + ", join([j - k, *rates], "·")])
    return join([p(j, k), terms, written(row.costs[k])], " = ")


def verdict(row: Comparison, last_order: int) -> Text:
    j, best = row.period, row.problem.written(row.best)
    found = say.CHEAPEST(c=least(j), value=best, kappa=kappa(j), k=last_order)
    tied = [p(j, k) for k, cost in row.costs.items() if cost == row.best and k != last_order]
    return (found, " ", say.AS_CHEAP(others=tied)) if tied else found


def period_heading(row: Comparison) -> Heading:
    demand = row.problem.written(row.problem.demands[row.period - 1])
    return Heading(say.PERIOD_TITLE(j=row.period, demand=demand), 2)


@explain_step.register
def _period(step: Period, view: View) -> Iterator[Block]:
    row, j = step.comparison, step.comparison.period
    yield period_heading(row)
    if not row.problem.demands[j - 1]:
        yield Paragraph(say.NO_ORDER(c=least(j), value=row.problem.written(row.best)))
        return
    yield Formulas([calculation(row, k) for k in row.costs])
    dropped = [k for k in row.costs if k < step.last_order]
    ahead = dropped and j < len(row.problem.demands)
    yield Paragraph((verdict(row, step.last_order), (" ", say.DROPS(ks=dropped)) if ahead else ""))


@explain_step.register
def _overview(step: Overview, view: View) -> Iterator[Block]:
    count, written = len(step.periods), step.periods[0].comparison.problem.written
    heads = [formula("k = 1"), *range(2, count + 1)]
    rows: list[list[Cell]] = [[Name("j"), *heads, Name("C", "j", "*"), Name("κ", "j")]]
    for period in step.periods:
        row = period.comparison
        cells: list[Cell] = ["–" if k < row.period else "" for k in range(count)]
        for k, cost in row.costs.items():
            cells[k - 1] = (
                Marked(written(cost), "pivot") if k == period.last_order else written(cost)
            )
        rows.append([row.period, *cells, written(row.best), period.last_order or "–"])
    yield Heading(say.OVERVIEW(), 2)
    yield Table(rows, column_rules=(1, count + 1, count + 2), left=())
    yield Paragraph(say.OVERVIEW_KEY(), "quiet")


@explain_step.register
def _lots(step: Lots, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(BACKWARDS())
    for first, last in step.spans:
        demands = problem.demands[first - 1 : last]
        parts = (
            [join(map(problem.written, demands), " + ")] if 1 < len(demands) <= _MOST_TERMS else []
        )
        order = join([Name("u", str(first)), *parts, problem.written(total(demands))], " = ")
        phrase = say.COVERS if first < last else say.COVERS_ONE
        yield Paragraph(phrase(kappa=kappa(last), first=first, last=last, order=order))
    if not step.spans:
        yield Paragraph(say.NOTHING_ORDERED())


@explain_step.register
def _model(step: StockModel, view: View) -> Iterator[Block]:
    problem, written = step.problem, step.problem.written
    yield Heading(say.AS_PROCESS())
    yield Paragraph(say.STOCK_STATE(k=written(problem.order_cost), h=written(problem.holding_cost)))
    if not step.unit:
        yield Paragraph(say.WHOLE_PERIODS())
    elif step.unit != 1:
        yield Paragraph(say.MULTIPLES(unit=written(step.unit)))


@explain_step.register
def _plan(plan: Plan, view: View) -> Iterator[Block]:
    problem, written, costs = plan.problem, plan.problem.written, plan.costs
    yield from answer_heading(plan)
    value, count = in_answer(total(costs.values()), problem.decimals), sum(map(bool, plan.orders))
    yield Paragraph(say.LEAST_COST(value=value, count=count), "answer")
    periods = enumerate(zip(problem.demands, plan.orders, plan.stocks, strict=True), 1)
    rows: list[list[Cell]] = [[j, *map(written, numbers)] for j, numbers in periods]
    yield listing([head() for head in say.PLAN_HEADS], rows, left=())
    sums: dict[str, tuple[Piece, Piece]] = {
        "ordering": (count, written(problem.order_cost)),
        "holding": (written(total(plan.stocks)), written(problem.holding_cost)),
        "purchase": (written(total(plan.orders)), written(problem.unit_cost)),
    }
    parts = [
        (join([join(sums[key], "·"), " = ", written(cost)]), " ", say.FOR[key]())
        for key, cost in costs.items()
        if cost or key != "purchase"
    ]
    yield Paragraph(say.MADE_OF(parts=parts))
    yield Paragraph(say.PLAN_VERIFIED(), "good")
