"""The forms of lot sizing and of the economic order quantity."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate

from tutor.core.numbers import ZERO, Q, floor, total
from tutor.document.text import Text
from tutor.engines.bellman.marking import ask_stage_tables
from tutor.framework.forms.answer import (
    Solution,
    amounts,
    ask_answer,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import (
    real,
)
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.inventory import form_messages as say
from tutor.topics.inventory.marking import ask_periods
from tutor.topics.inventory.problem import LotSizing, SteadyDemand
from tutor.topics.inventory.steps import LotSize, Plan
from tutor.topics.inventory.wagner_whitin import constant_price, initial_holding


def lot_sizing_form(paper: Paper, model: ModelSolution[LotSizing]) -> None:
    problem = model.problem
    periods = [str(j + 1) for j in range(len(problem.demands))]
    left_out = constant_price(problem)
    if left_out:
        paper.help(say.WITHOUT_PURCHASE())
    elif problem.prices_vary:
        paper.help(say.WITH_PURCHASE())
    if problem.initial_stock and model.options.method != "bellman":
        paper.help(say.NET_DEMANDS())
        left_out += initial_holding(problem)
    working = ask_stage_tables if model.options.method == "bellman" else ask_periods
    follow_on = working(paper, model)

    def ask() -> list[list[Q]]:
        table = paper.table(Entry(say.ORDERS(), "table", periods, [say.QUANTITY()], say.PERIOD()))
        return amounts([table[i, 0] for i in range(len(periods))], model.last(Plan).orders, True)

    solution = Solution(ask, partial(_faults, problem), partial(_cost, problem), say.COST(), False)
    values = [cost + left_out for cost in follow_on.values or ()]
    ask_answer(paper, model, solution, replace(follow_on, values=values))


def _stocks(problem: LotSizing, orders: Sequence[Q]) -> list[Q]:
    changes = (u - z for u, z in zip(orders, problem.demands, strict=True))
    return list(accumulate(changes, initial=problem.initial_stock))[1:]


def _faults(problem: LotSizing, orders: Sequence[Q]) -> Iterator[Text]:
    stocks = _stocks(problem, orders)
    for j, (order, stock) in enumerate(zip(orders, stocks, strict=True), 1):
        if order < 0 or stock < 0:
            yield say.NEGATIVE_ORDER(j=j) if order < 0 else say.SHORT(j=j, amount=-stock)
            return
    if stocks[-1] and any(orders):
        yield say.LEFT_OVER(amount=stocks[-1])


def _cost(problem: LotSizing, orders: Sequence[Q]) -> Q:
    rates = (problem.order_costs, problem.unit_costs, problem.holding_costs)
    periods = zip(orders, _stocks(problem, orders), *rates, strict=True)
    return total((k if u else ZERO) + c * u + h * x for u, x, k, c, h in periods)


def lot_size_form(paper: Paper, model: ModelSolution[SteadyDemand]) -> None:
    """The rest may be worked out from the student's own quantity, however that was rounded."""
    problem, cycle = model.problem, model.last(LotSize).cycle
    mu, h, share = problem.demand, problem.holding_cost, cycle.share
    paper.step(say.LOT_SIZE())
    paper.help(say.ROOTS())
    how = say.FROM_SQUARE(square=cycle.square)
    own = paper.line(say.LOT_SIZE()).number(real(cycle.quantity), how=how)
    sizes = [own, *(floor(own * scale + Q(1, 2)) / scale for scale in (Q(10), Q(100), Q(1000)))]
    sizes = [q for q in sizes if q > 0]
    under_way = problem.lead_time * mu
    purchase = problem.unit_cost * mu
    asked = [(say.CYCLE, cycle.period, [q / mu for q in sizes])]
    if problem.shortage_cost is not None:
        asked.append((say.PEAK, cycle.peak_stock, [q * share for q in sizes]))
        asked.append((say.BACKLOG, cycle.backlog, [q * (1 - share) for q in sizes]))
    if problem.lead_time:
        points = [under_way - q * floor(under_way / q) - q * (1 - share) for q in sizes]
        asked.append((say.REORDER, cycle.reorder_point, points))
    costs = [problem.order_cost * mu / q + h * share * q / 2 + purchase for q in sizes]
    asked.append((say.COST_RATE, cycle.cost, costs + [h * share * q + purchase for q in sizes]))
    slipped = paper.slipped
    for label, right, follows in asked:
        paper.step(label())
        first = [] if slipped else [real(right)]
        paper.line(label()).number(real(right), [*first, *follows])
