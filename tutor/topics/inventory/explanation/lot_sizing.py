"""The working and the answer of lot sizing."""

from collections.abc import Iterator, Sequence

from tutor.core.numbers import Q, total
from tutor.document.blocks import Block, Cell, Formulas, Heading, Marked, Paragraph, Table
from tutor.document.decimals import in_answer
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, Name, bracketed, factor, formula, join, vector
from tutor.document.messages import PROBLEM
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.engines.bellman.messages import BACKWARDS, FORWARDS
from tutor.topics.inventory import messages as say
from tutor.topics.inventory import period_messages as say_periods
from tutor.topics.inventory.problem import LotSizing, varies
from tutor.topics.inventory.steps import (
    Comparison,
    Lots,
    Netting,
    Overview,
    Period,
    Plan,
    Recursion,
    Statement,
    StockModel,
)
from tutor.topics.inventory.wagner_whitin import initial_holding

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
    stock, priced = problem.initial_stock, any(problem.unit_costs)
    told: list[Text] = [
        say.LOT_PROBLEM(n=len(problem.demands)),
        say_periods.BEGINS_WITH(stock=written(stock)) if stock else say.EMPTY_STORE(),
    ]
    rows: list[tuple[Text, Sequence[Q]]] = [(say.DEMAND_J(), problem.demands)]
    if problem.costs_vary:
        told.append(say_periods.COSTS())
        rows.append((say_periods.ORDER_COST(), problem.order_costs))
        rows.append((say_periods.HOLDING_COST(), problem.holding_costs))
    else:
        k, h = written(problem.order_costs[0]), written(problem.holding_costs[0])
        told.append(say.LOT_COSTS(k=k, h=h))
    if problem.prices_vary:
        told.append(say_periods.PRICES())
        rows.append((say_periods.PRICE(), problem.unit_costs))
    elif priced:
        told.append(say.PRICE(c=written(problem.unit_costs[0])))
    yield Heading(PROBLEM())
    yield Paragraph(separated(told, " "))
    yield _by_period(problem, rows)


def _by_period(problem: LotSizing, rows: Sequence[tuple[Text, Sequence[Q]]]) -> Table:
    head: list[Cell] = [say.PERIOD_J(), *range(1, len(problem.demands) + 1)]
    return Table([head, *([title, *map(problem.written, values)] for title, values in rows)])


def _charged(problem: LotSizing, charges: Sequence[tuple[Q, Q]]) -> Math:
    """Amounts times their rates: 7·2 = 14, or 3·1 + 4·2 = 11 where the rates differ."""
    written, used = problem.written, [(amount, rate) for amount, rate in charges if amount]
    if not varies([rate for _, rate in charges]):
        used = [(total(amount for amount, _ in charges), charges[0][1])]
    terms = join((join([written(amount), "·", written(rate)]) for amount, rate in used), " + ")
    value = written(total(amount * rate for amount, rate in used))
    return join([terms, " = ", value]) if used else value


@explain_step.register
def _netting(step: Netting, view: View) -> Iterator[Block]:
    problem, left = step.problem, step.problem.initial_left[1:]
    met = [z - net for z, net in zip(problem.demands, problem.net_demands, strict=True)]
    titles = (say_periods.FROM_STOCK(), say_periods.STOCK_LEFT(), say_periods.NET_DEMAND())
    yield Heading(say_periods.NETTING())
    yield Paragraph(say_periods.USED_FIRST())
    yield _by_period(problem, list(zip(titles, (met, left, problem.net_demands), strict=True)))
    if initial_holding(problem):
        cost = _charged(problem, list(zip(left, problem.holding_costs, strict=True)))
        yield Paragraph(say_periods.STOCK_COSTS(cost=cost))


def _whole_periods(problem: LotSizing) -> Paragraph:
    return Paragraph((say_periods.WHOLE_PERIODS if problem.initial_stock else say.WHOLE_PERIODS)())


def _about_price(problem: LotSizing) -> Text:
    if problem.prices_vary:
        return " ", say_periods.PRICE_COUNTS()
    return (" ", say.PRICE_LEFT_OUT()) if any(problem.unit_costs) else ""


def increments(problem: LotSizing) -> dict[str, Math]:
    """What period j adds to an earlier order and to a new one, with costs by period."""
    holding = join([formula("h_k + … + "), Name("h", "j−1")])
    if problem.prices_vary:
        return {"earlier": formula("(c_k + {h})·z_j", h=holding), "new": formula("K_j + c_j·z_j")}
    return {"earlier": formula("({h})·z_j", h=holding), "new": formula("K_j")}


def _shortcuts(problem: LotSizing) -> Text:
    if not problem.costs_vary:
        return say.SHORTCUTS()
    rule, k = say_periods.NEXT_ROW(**increments(problem)), problem.price_rise
    if k is None:
        return rule, " ", say_periods.STILL_SHORTENED()
    c, h, later = problem.unit_costs[k - 1], problem.holding_costs[k - 1], problem.unit_costs[k]
    how = join([problem.written(c), " + ", problem.written(h), " < ", problem.written(later)])
    return rule, " ", say_periods.NOT_SHORTENED(k=k, next=k + 1, how=how)


@explain_step.register
def _recursion(step: Recursion, view: View) -> Iterator[Block]:
    yield Heading(FORWARDS())
    yield _whole_periods(step.problem)
    yield Paragraph((say.MEANING(), _about_price(step.problem)))
    yield Paragraph(_shortcuts(step.problem))


def _rate(problem: LotSizing, k: int, j: int) -> Math:
    """2·1 for two periods at the same h; (3 + 1 + 2) for a price and each period's h."""
    if not problem.costs_vary:
        return join([j - k, "·", factor(problem.written(problem.holding_costs[0]))])
    price = [problem.unit_costs[k - 1]] if problem.prices_vary else []
    parts = [*price, *problem.holding_costs[k - 1 : j - 1]]
    if len(parts) > _MOST_TERMS:
        parts = [total(parts)]
    terms = join(map(problem.written, parts), " + ")
    return bracketed(terms) if len(parts) > 1 else terms


def calculation(row: Comparison, k: int) -> Math:
    """p₃(2) = 70 + 1·1·10 = 80"""
    problem, j, written = row.problem, row.period, row.problem.written
    added = []
    if k < j or (problem.prices_vary and row.demand):
        added = [join([_rate(problem, k, j), "·", factor(written(row.demand))])]
    if k == j:
        terms = [written(problem.order_costs[j - 1]), *added, written(row.so_far)]
    else:
        terms = [written(row.before[k]), *added]
    return join([p(j, k), join(terms, " + "), written(row.costs[k])], " = ")


def verdict(row: Comparison, last_order: int) -> Text:
    j, best = row.period, row.problem.written(row.best)
    found = say.CHEAPEST(c=least(j), value=best, kappa=kappa(j), k=last_order)
    tied = [p(j, k) for k, cost in row.costs.items() if cost == row.best and k != last_order]
    return (found, " ", say.AS_CHEAP(others=tied)) if tied else found


def period_heading(row: Comparison) -> Heading:
    demand = row.problem.written(row.demand)
    return Heading(say.PERIOD_TITLE(j=row.period, demand=demand), 2)


@explain_step.register
def _period(step: Period, view: View) -> Iterator[Block]:
    row, j = step.comparison, step.comparison.period
    yield period_heading(row)
    if not row.demand:
        yield Paragraph(say.NO_ORDER(c=least(j), value=row.problem.written(row.best)))
        if j in row.costs and any(row.problem.net_demands[j:]):
            yield Paragraph(say_periods.ORDER_AHEAD(sum=calculation(row, j)))
        return
    yield Formulas([calculation(row, k) for k in row.costs])
    dropped = [k for k in row.costs if k < step.last_order]
    ahead = dropped and j < len(row.problem.demands) and not row.problem.price_rise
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
    yield from _overview_key(step)


def _overview_key(step: Overview) -> Iterator[Block]:
    rows = [period.comparison for period in step.periods]
    never = {row.period for row in rows if row.period not in row.costs}
    dropped = any(k not in row.costs for row in rows for k in row.before)
    reasons = [why() for why, holds in ((say.BY_E3, dropped), (say.BY_NO_DEMAND, never)) if holds]
    if reasons:
        why = say.OR(one=reasons[0], other=reasons[1]) if len(reasons) > 1 else reasons[0]
        yield Paragraph(say.OVERVIEW_KEY(why=why), "quiet")


@explain_step.register
def _lots(step: Lots, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(BACKWARDS())
    for first, last in step.spans:
        demands = problem.net_demands[first - 1 : last]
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
    if problem.costs_vary:
        rate = formula("c_i·y_i + h_i·x_i" if problem.prices_vary else "h_i·x_i")
        costs = say_periods.STAGE_COSTS(rate=rate)
    else:
        k, h = written(problem.order_costs[0]), written(problem.holding_costs[0])
        costs = say.STAGE_COSTS(k=k, h=h)
    yield Paragraph((say.STOCK_STATE(), " ", costs, _about_price(problem)))
    if not step.unit:
        yield _whole_periods(problem)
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
    parts = [
        (_charged(problem, charges), " ", say.FOR[key]())
        for key, charges in plan.charges.items()
        if costs[key] or key != "purchase"
    ]
    yield Paragraph(say.MADE_OF(parts=parts))
    if left := plan.stocks[-1]:
        yield Paragraph(say_periods.LEFT_OVER(stock=written(left)))
    if plan.alternative:
        yield Paragraph(say.OTHER_PLAN(orders=vector(map(written, plan.alternative))))
    else:
        yield Paragraph(say.ONLY_PLAN())
    yield Paragraph(say.PLAN_VERIFIED(), "good")
