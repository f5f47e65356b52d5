"""The derivation of the classical lot size, and its answer."""

from collections.abc import Iterator

from sympy import Expr

from tutor.core.numbers import Q
from tutor.document.blocks import Block, Cell, Formulas, Heading, Paragraph
from tutor.document.decimals import in_decimals, shown
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, Piece, formula, fraction, join, root
from tutor.document.messages import PROBLEM
from tutor.document.symbolic import symbolic, with_approximation
from tutor.document.tables import answer_table
from tutor.topics.inventory import messages as say
from tutor.topics.inventory.figure import cost_curves, stock_curve
from tutor.topics.inventory.problem import SteadyDemand
from tutor.topics.inventory.steps import (
    CostFunction,
    Cycle,
    LotSize,
    Stationary,
    SteadyStatement,
    Timing,
)


class Numbers:
    """Formulas with this problem's numbers for {m}, {K}, {h}, {c}, {p} and {l}."""

    def __init__(self, problem: SteadyDemand) -> None:
        values = {
            "m": problem.demand,
            "K": problem.order_cost,
            "h": problem.holding_cost,
            "c": problem.unit_cost,
            "p": problem.shortage_cost or Q(0),
            "l": problem.lead_time,
        }
        self.decimals = in_decimals(values.values())
        self.given = {key: self.of(value) for key, value in values.items()}

    def of(self, value: Q) -> Math:
        return shown(value, self.decimals)

    def __call__(self, template: str, **more: object) -> Math:
        return formula(template, **self.given, **more)

    def over(self, top: str, bottom: str, **more: object) -> Math:
        return fraction(self(top, **more), self(bottom, **more))


def _chain(*sides: Piece) -> Math:
    """Equal terms in a row. One that only repeats its neighbour is left out."""
    terms = [join([side]) for side in sides]
    kept = [a for a, b in zip(terms, [*terms[1:], Math()], strict=True) if str(a) != str(b)]
    return join(kept, " = ")


def _worked(*sides: Piece, value: Expr) -> Math:
    exact = symbolic(value)
    return _chain(*(side for side in sides if str(side) != str(exact)), with_approximation(value))


def _plus(*terms: Math) -> Math:
    return join(filter(None, terms), " + ")


@explain_step.register
def _statement(step: SteadyStatement, view: View) -> Iterator[Block]:
    problem, n = step.problem, Numbers(step.problem).given
    yield Heading(PROBLEM())
    yield Paragraph(say.STEADY(m=n["m"], k=n["K"], h=n["h"]))
    if problem.unit_cost:
        yield Paragraph(say.PRICE(c=n["c"]))
    yield Paragraph(say.BACKORDERS(p=n["p"]) if problem.shortage_cost else say.NO_SHORTAGE())
    if problem.lead_time:
        yield Paragraph(say.LEAD_TIME(time=n["l"]))


@explain_step.register
def _cost_function(step: CostFunction, view: View) -> Iterator[Block]:
    problem, n = step.cycle.problem, Numbers(step.cycle.problem)
    yield Heading(say.COST_TITLE())
    fixed = n("K + c·Q" if problem.unit_cost else "K")
    yield Paragraph((say.CYCLE_WITH_BACKLOG if problem.shortage_cost else say.CYCLE)(fixed=fixed))
    price = (
        (n("c·μ"), n.of(problem.unit_cost * problem.demand)) if problem.unit_cost else (Math(),) * 2
    )
    ordering = fraction(n.of(problem.order_cost * problem.demand), n("Q"))
    if problem.shortage_cost:
        left = n("C(Q, y)")
        general = _plus(n.over("h·y²", "2·Q"), n.over("p·(Q − y)²", "2·Q"))
        special = _plus(n.over("{h}·y²", "2·Q"), n.over("{p}·(Q − y)²", "2·Q"))
    else:
        left, general, special = n("C(Q)"), n.over("h·Q", "2"), n.over("{h}·Q", "2")
    yield Paragraph(say.DIVIDED())
    yield Formulas([_chain(left, _plus(general, n.over("K·μ", "Q"), price[0]))])
    yield Formulas([_chain(left, _plus(special, ordering, price[1]))])


def quantity_formula(cycle: Cycle) -> Math:
    n = Numbers(cycle.problem)
    general, special = n.over("2·K·μ", "h"), n.over("2·{K}·{m}", "{h}")
    if cycle.problem.shortage_cost:
        general = n.over("2·K·μ·(h + p)", "h·p")
        special = n.over("2·{K}·{m}·({h} + {p})", "{h}·{p}")
    roots = (root(general), root(special), root(n.of(cycle.square)))
    return _worked(n("Q*"), *roots, value=cycle.quantity)


def _product(n: Numbers, factor: str, value: Expr, **more: object) -> Math:
    return n(factor + "·{value}", value=symbolic(value), **more)


@explain_step.register
def _stationary(step: Stationary, view: View) -> Iterator[Block]:
    cycle, problem, n = step.cycle, step.cycle.problem, Numbers(step.cycle.problem)
    yield Heading(say.MINIMUM_TITLE())
    if problem.shortage_cost:
        yield Paragraph(say.BY_Y())
        yield Formulas(
            [
                _chain(n("∂C/∂y"), n.over("h·y − p·(Q − y)", "Q"), 0),
                join(["⇒ ", _chain(n("y"), n.over("p·Q", "h + p"), n("{s}·Q", s=cycle.share))]),
            ]
        )
        yield Paragraph(say.BY_Q())
        slope = n.over("h·p", "2·(h + p)")
    else:
        yield Paragraph(say.CONVEX())
        slope = n.over("h", "2")
    yield Formulas([_chain(n("C′(Q)"), join([slope, " − ", n.over("K·μ", "Q²")]), 0)])
    yield Formulas([quantity_formula(cycle)])
    if problem.shortage_cost:
        peak = _product(n, "{s}", cycle.quantity, s=cycle.share)
        yield Formulas(
            [
                _worked(n("y*"), peak, value=cycle.peak_stock),
                _worked(n("v*"), n("Q* − y*"), value=cycle.backlog),
            ]
        )
    yield Paragraph(say.INTO_COST())
    price = n.of(problem.unit_cost * problem.demand) if problem.unit_cost else Math()
    general = _plus(n("h·y*" if problem.shortage_cost else "h·Q*"), n("c·μ") if price else price)
    special = _plus(_product(n, "{h}", cycle.peak_stock), price)
    yield Formulas([_worked(n("C*"), general, special, value=cycle.cost)])
    yield cost_curves(cycle)


def period_formula(cycle: Cycle) -> Math:
    n = Numbers(cycle.problem)
    special = n.over("{q}", "{m}", q=symbolic(cycle.quantity))
    return _worked(n("τ*"), n.over("Q*", "μ"), special, value=cycle.period)


def reorder_formula(cycle: Cycle) -> Math:
    n, count = Numbers(cycle.problem), cycle.orders_under_way
    general, special = "λ·μ", "{l}·{m}"
    if count:
        general, special = general + " − {k}·Q*", special + " − {k}·{q}"
    if cycle.problem.shortage_cost:
        general, special = general + " − v*", special + " − {v}"
    more = {"k": count, "q": symbolic(cycle.quantity), "v": symbolic(cycle.backlog)}
    return _worked(n("r*"), n(general, **more), n(special, **more), value=cycle.reorder_point)


@explain_step.register
def _timing(step: Timing, view: View) -> Iterator[Block]:
    cycle, problem = step.cycle, step.cycle.problem
    yield Heading(say.TIMING_TITLE())
    yield Formulas([period_formula(cycle)])
    if problem.lead_time:
        count = cycle.orders_under_way
        why = say.UNDER_WAY(count=count) if count else say.WITHIN_CYCLE()
        yield Paragraph((why, (" ", say.LESS_BACKLOG()) if problem.shortage_cost else ""))
        yield Formulas([reorder_formula(cycle)])
    else:
        yield Paragraph(say.AT_ONCE(r=with_approximation(cycle.reorder_point)))
    yield stock_curve(cycle)


@explain_step.register
def _lot_size(result: LotSize, view: View) -> Iterator[Block]:
    cycle, problem = result.cycle, result.cycle.problem
    yield from answer_heading(result)
    quantity, cost = with_approximation(cycle.quantity), with_approximation(cycle.cost)
    yield Paragraph(say.ORDER_THIS(quantity=quantity, cost=cost), "answer")
    keys = ["quantity", "period"]
    if problem.shortage_cost:
        keys += ["peak_stock", "backlog"]
    rows: list[list[Cell]] = [
        [say.FIGURES[key](), getattr(cycle, key)] for key in (*keys, "reorder_point")
    ]
    rows += [[say.COSTS[key](), cost] for key, cost in cycle.costs.items() if cost != 0]
    yield answer_table(["", say.VALUE()], rows)
    if cycle.reorder_point < 0:
        yield Paragraph(say.NEGATIVE_POINT())
    yield Paragraph(say.SIZE_VERIFIED(), "good")
