"""The transport problem, its plans and its answer, in words and tableaus."""

from collections.abc import Iterator, Sequence

from tutor.core.numbers import ZERO, Q, total
from tutor.document import decimals
from tutor.document.amounts import cost_factor, cost_math
from tutor.document.blocks import Block, Formulas, Heading, Paragraph, Table
from tutor.document.blocks import Cell as TableCell
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import View, explain_step
from tutor.document.maths import Name, join, least_of, name, names, with_decimal
from tutor.document.messages import KEPT, PROBLEM, SHORT
from tutor.document.tables import answer_table, listing
from tutor.document.text import Text
from tutor.engines.grid import Cell, Grid
from tutor.topics.transport.explanation.formulas import (
    moved,
    potential,
    price_by_loop,
    price_by_potentials,
    signed_loop,
    total_cost,
)
from tutor.topics.transport.explanation.tableau import amounts_tableau, plan_tableau
from tutor.topics.transport.messages import opening as say_opening
from tutor.topics.transport.messages import working as say
from tutor.topics.transport.plan import Plan
from tutor.topics.transport.problem import Amounts
from tutor.topics.transport.steps import (
    Alternative,
    AsTableau,
    Balancing,
    Bottleneck,
    Opened,
    PlanStep,
    Position,
    Repair,
    Statement,
    TransportResult,
    Trial,
)


def _as_typed(values: Sequence[Q | None]) -> list[Text]:
    """A price such as 4.5 stays a decimal in the problem's statement."""
    return ["–" if value is None else decimals.shown(value, True) for value in values]


def _cost_table(
    grid: Grid, costs: Sequence[Sequence[Text]], supply: Sequence[Text], demand: Sequence[Text]
) -> Table:
    rows: list[list[TableCell]] = [["", *names(grid.columns), say.SUPPLY()]]
    rows += [[name(r), *row, a] for r, row, a in zip(grid.rows, costs, supply, strict=True)]
    rows.append([say.DEMAND(), *demand, ""])
    return Table(rows, (1, len(rows) - 1), (1, len(rows[0]) - 1))


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem = step.problem
    dashes = any(None in row for row in problem.costs)
    yield Heading(PROBLEM())
    yield Paragraph((say.STATEMENT[problem.sense](), (" ", say.DASHES()) if dashes else ""))
    yield _cost_table(
        problem.grid,
        list(map(_as_typed, problem.costs)),
        _as_typed(problem.supply),
        _as_typed(problem.demand),
    )
    if problem.shortage_costs:
        pairs = zip(problem.grid.columns, problem.shortage_costs, strict=True)
        each = [(name(b), ": ", say.NOT_ALLOWED() if c is None else c) for b, c in pairs]
        yield Paragraph(say.SHORTAGE_COSTS(costs=each))
    if not problem.surplus and not view.as_exercise:
        yield Paragraph(say.BALANCED(total=total(problem.supply)))


@explain_step.register
def _balancing(step: Balancing, view: View) -> Iterator[Block]:
    table, grid = step.table, step.table.grid
    yield Heading(say.PREPARING())
    if grid.dummy_columns:
        yield Paragraph(say.DUMMY_COLUMN(gap=table.demand[-1], name=name(grid.columns[-1])))
    if grid.dummy_rows:
        phrase = say.DUMMY_ROW_COSTS if any(table.costs[-1]) else say.DUMMY_ROW
        yield Paragraph(phrase(gap=table.supply[-1], name=name(grid.rows[-1])))
    if table.sign < 0:
        yield Paragraph(say.NEGATED())
    if not all(map(table.allows, grid.cells)):
        yield Paragraph(say.COSTS_M())
    costs = [[cost_math(cost) for cost in row] for row in table.costs]
    yield _cost_table(grid, costs, table.supply, table.demand)


@explain_step.register
def _opened(step: Opened, view: View) -> Iterator[Block]:
    plan, table = step.plan, step.plan.table
    yield Heading((say_opening.GIVEN_PLAN if step.given else say_opening.OPENING_PLAN)())
    yield amounts_tableau(table, plan.amounts)
    yield Paragraph(
        say_opening.TABLEAU_KEY(m=len(table.supply), n=len(table.demand), k=len(plan.amounts))
    )
    if step.zeros:
        yield Paragraph(say_opening.ZEROS_ADDED(cells=table.grid.symbols(step.zeros)), "note")
    yield Formulas([total_cost(table, plan.amounts)])


def pricing(position: Position) -> Iterator[Block]:
    """The heading, and how the shadow prices come about."""
    plan, first = position.plan, position.number == 1
    yield Heading(say.PLAN(n=position.number))
    if not plan.nonbasic:
        return
    if position.method == "stepping-stone":
        yield Paragraph((say.BY_LOOPS_FIRST if first else say.BY_LOOPS)())
        grid = plan.table.grid
        rows = [[signed_loop(grid, plan.loop(c)), price_by_loop(plan, c)] for c in plan.nonbasic]
        yield listing([say.LOOP(), say.SHADOW_PRICE()], rows, left=(0, 1))
        return
    yield Paragraph((say.POTENTIALS_FIRST if first else say.POTENTIALS)())
    yield Formulas([potential(plan, line) for line in (plan.tree.root, *plan.tree.parents)])
    yield Paragraph((say.PRICES_FIRST if first else say.PRICES)())
    yield Formulas([price_by_potentials(plan, cell) for cell in plan.nonbasic])


def tableau_of(position: Position, enter: Cell | None = None, leave: Cell | None = None) -> Table:
    return plan_tableau(position.plan, position.method != "stepping-stone", enter, leave)


def why_enter(position: Position, enter: Cell) -> Text:
    plan, price = position.plan, position.plan.price(enter)
    if position.bland and enter == plan.improving[0]:
        phrase = say.ENTERS_FIRST
    elif plan.most_negative and price == plan.price(plan.most_negative):
        phrase = say.ENTERS
    else:
        phrase = say.ENTERS_ANY
    return phrase(x=plan.table.grid.symbol(enter), price=cost_math(price))


def why_leave(plan: Plan, enter: Cell, leave: Cell) -> Text:
    grid, delta = plan.table.grid, plan.amounts[leave]
    least = least_of([plan.amounts[cell] for cell in plan.loop(enter)[1::2]], delta)
    staying = grid.symbols(cell for cell in plan.blocking(enter) if cell != leave)
    return (
        say.LEAVES(x=grid.symbol(leave), least=least),
        (" ", say.STAYS_AT_ZERO(cells=staying)) if staying else "",
        "" if delta else (" ", say.DEGENERATE()),
    )


def _changes(plan: Plan, enter: Cell, leave: Cell) -> Formulas:
    change = join([plan.amounts[leave], "·", cost_factor(plan.price(enter))])
    new = cost_math(plan.pivot(enter, leave).value)
    z = join([Name("z"), " = ", cost_math(plan.value), " + ", change, " = ", new])
    return Formulas([*(moved(plan, enter, leave, cell) for cell in plan.loop(enter)), z])


def verdict(plan: Plan) -> Text:
    forbidden = [c for c, a in sorted(plan.amounts.items()) if a and not plan.table.allows(c)]
    if forbidden:
        return say.STILL_FORBIDDEN(cells=plan.table.grid.symbols(forbidden))
    return say.PLAN_OPTIMAL() if plan.nonbasic else say.ONLY_PLAN()


@explain_step.register
def _plan(step: PlanStep, view: View) -> Iterator[Block]:
    position, plan = step.position, step.position.plan
    yield from pricing(position)
    yield tableau_of(position, *(step.pivot or ()))
    if step.repeats:
        yield Paragraph(say.CYCLING(n=step.repeats), "note")
    if step.pivot:
        enter, leave = step.pivot
        loop = signed_loop(plan.table.grid, plan.loop(enter))
        yield Paragraph((why_enter(position, enter), " ", say.ITS_LOOP(loop=loop)))
        yield Paragraph(why_leave(plan, enter, leave))
        yield _changes(plan, enter, leave)
    elif not plan.most_negative:
        yield Paragraph(verdict(plan))


@explain_step.register
def _trial(step: Trial, view: View) -> Iterator[Block]:
    plan, after = step.plan, step.plan.pivot(step.enter, step.leave)
    yield _changes(plan, step.enter, step.leave)
    yield amounts_tableau(plan.table, after.amounts)
    if negative := [cell for cell, amount in after.amounts.items() if amount < 0]:
        yield Paragraph(say.TRIAL_NEGATIVE(cells=plan.table.grid.symbols(negative)), "bad")
    elif after.value > plan.value:
        yield Paragraph(say.TRIAL_DEARER(), "bad")


@explain_step.register
def _repair(step: Repair, view: View) -> Iterator[Block]:
    yield Paragraph(say_opening.REPAIR(), "note")


@explain_step.register
def _as_tableau(step: AsTableau, view: View) -> Iterator[Block]:
    table = step.plan.table
    yield Heading(say.AS_TABLEAU())
    yield plan_tableau(step.plan, with_potentials=True)
    sense = view.layout.sense_for("min" if table.sign > 0 else "max")
    prices = say.SAME_PRICES(
        objective=say.TABLEAU_OBJECTIVES[sense](),
        sign="" if view.layout.entry_sign(sense) > 0 else say.OTHER_SIGN(),
    )
    yield Paragraph((say.SOLVED_FOR_BASIS(), " ", prices))
    if not all(map(table.allows, table.grid.cells)):
        yield Paragraph(say.FORBIDDEN_IS_ARTIFICIAL())


@explain_step.register
def _alternative(step: Alternative, view: View) -> Iterator[Block]:
    yield Heading(say.ANOTHER_OPTIMUM())
    yield Paragraph(
        say.MOVE_FOR_FREE(delta=step.delta, loop=signed_loop(step.table.grid, step.loop))
    )
    yield amounts_tableau(step.table, step.amounts)


def _shipments(result: TransportResult, amounts: Amounts) -> Iterator[Block]:
    problem, grid = result.problem, result.problem.balanced.grid
    rows: list[list[Text]] = []
    for (i, j), amount in sorted(amounts.items()):
        if not grid.is_dummy((i, j)):
            cost = problem.costs[i][j] or ZERO
            route = (name(grid.rows[i]), " → ", name(grid.columns[j]))
            rows.append([route, amount, cost, amount * cost])
    if rows:
        yield answer_table([phrase() for phrase in say.SHIPMENT_HEAD[problem.sense]], rows)
    for (i, j), amount in sorted(amounts.items()):
        if grid.dummy_columns and grid.is_dummy((i, j)):
            yield Paragraph(KEPT(name=name(grid.rows[i]), amount=amount))
        elif grid.is_dummy((i, j)):
            cost = amount * (problem.penalties[j] or ZERO)
            phrase = say.SHORT_AT_COST if cost else SHORT
            yield Paragraph(phrase(name=name(grid.columns[j]), amount=amount, cost=cost))


def _no_plan(result: TransportResult, proof: Bottleneck) -> Iterator[Block]:
    table = result.problem.balanced
    yield Paragraph(say.INFEASIBLE(), "answer")
    yield Paragraph(
        (say.BOTTLENECK if proof.rows else say.CUT_OFF)(
            columns=names(table.grid.columns[j] for j in proof.columns),
            demand=total(table.demand[j] for j in proof.columns),
            rows=names(table.grid.rows[i] for i in proof.rows),
            supply=total(table.supply[i] for i in proof.rows),
        )
    )
    if table.grid.dummy_rows and len(table.supply) - 1 in proof.rows:
        yield Paragraph(say.IS_THE_SHORTAGE(name=name(table.grid.rows[-1])))


@explain_step.register
def _result(result: TransportResult, view: View) -> Iterator[Block]:
    yield from answer_heading(result)
    if result.bottleneck:
        yield from _no_plan(result, result.bottleneck)
        yield checked(result)
    if result.amounts is None or result.objective is None:
        return
    optimal, z = result.status == "optimal", with_decimal(result.objective)
    yield Paragraph((say.OPTIMAL if optimal else say.FEASIBLE)[result.problem.sense](z=z), "answer")
    yield from _shipments(result, result.amounts)
    if optimal:
        yield Paragraph(say.NOT_UNIQUE() if result.alternative else say.UNIQUE())
    yield Paragraph(say.VERIFIED(), "good") if optimal else checked(result)
