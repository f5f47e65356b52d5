"""Wagner and Whitin's table, each period from the student's own period before."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from tutor.core.numbers import ZERO, Q, floor
from tutor.document.text import Text
from tutor.framework.forms.answer import (
    NOTHING_FOLLOWS,
    FollowOn,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import MOST_CELLS, Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.inventory import form_messages as say
from tutor.topics.inventory.problem import LotSizing
from tutor.topics.inventory.steps import Period


def ask_periods(paper: Paper, model: ModelSolution[LotSizing]) -> FollowOn:
    """A cost that is not the least may be left out. The last orders give the plan that follows."""
    problem, periods = model.problem, model.all(Period)
    count = len(periods)
    if count * count > 2 * MOST_CELLS:
        return NOTHING_FOLLOWS
    numbers = [str(j + 1) for j in range(count)]
    columns: list[Text] = [*(f"k={k}" for k in numbers), say.LEAST(), say.LAST_ORDER()]
    struck = {(j, k) for j in range(count) for k in range(j + 1, count)}
    paper.step(say.PERIOD_N(j=1))
    paper.help(say.TABLE_HELP())
    table = paper.table(Entry(say.TABLE(), "table", numbers, columns, "j", struck=struck))
    true: dict[int, Q] = {}
    own: dict[int, Q] = {}
    least, true_least, last_orders = ZERO, ZERO, []
    for j, period in enumerate(periods):
        if j:
            paper.step(say.PERIOD_N(j=j + 1))
        before, true = own, _next_costs(problem, j, true, true_least)
        own = _next_costs(problem, j, before, least)
        for k in range(j + 1):
            how = _how(problem, j, k, before.get(k, least))
            needed = k + 1 in period.comparison.costs
            if needed or table[j, k].text:
                own[k] = table[j, k].number(
                    true[k], [own[k]], how, not needed or true[k] > period.comparison.best
                )
        true_least = period.comparison.best
        ordered = any(problem.net_demands[: j + 1])
        cheapest = min(own.values()) if ordered else ZERO
        least = table[j, count].number(true_least, [cheapest], say.LEAST_OF_ROW())
        right = {k + 1 for k in own if true[k] == true_least or own[k] in (cheapest, least)}
        last_orders.append(_last_order(table[j, count + 1], period, right if ordered else set()))
    return FollowOn(lambda orders: _follows(orders, last_orders), [least])


def _next_costs(problem: LotSizing, j: int, costs: Mapping[int, Q], least: Q) -> dict[int, Q]:
    before, demand = {**costs, j: least + problem.order_costs[j]}, problem.net_demands[j]
    return {k: cost + problem.rate(k + 1, j + 1) * demand for k, cost in before.items()}


def _how(problem: LotSizing, j: int, k: int, before: Q) -> Text:
    demand, rate = problem.net_demands[j], problem.rate(k + 1, j + 1)
    if k == j:
        phrase = say.NEW_ORDER_WITH_GOODS if problem.prices_vary else say.NEW_ORDER
        return phrase(before=before, cost=problem.order_costs[j], rate=rate, demand=demand)
    if problem.costs_vary:
        return say.SUPPLIED(before=before, rate=rate, demand=demand, k=k + 1)
    return say.HELD(before=before, periods=j - k, rate=problem.holding_costs[0], demand=demand)


def _last_order(field: Field, period: Period, right: set[int]) -> set[int]:
    """The periods that the student's table offers for the last order."""
    typed = field.typed(Q(period.last_order) if right else None, optional=not right)
    if typed is None or not right:
        return right
    if typed.value not in right:
        field.wrong(str(max(right)), say.NOT_CHEAPEST(found=typed.text, best=max(right)), "rule")
    return right | {int(floor(typed.value))}


def _follows(orders: Sequence[Q], last_orders: Sequence[set[int]]) -> bool:
    starts = [j for j, order in enumerate(orders, 1) if order]
    spans = pairwise([*starts, len(orders) + 1])
    return all(first in last_orders[after - 2] for first, after in spans)
