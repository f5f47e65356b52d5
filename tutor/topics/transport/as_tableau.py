"""A plan as an ordinary simplex tableau, and the pivots there."""

from dataclasses import replace

from tutor.core.amounts import as_amount
from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ONE, ZERO, Q, scaled
from tutor.topics.linear import explanation, questions  # noqa: F401  (for the tableaus)
from tutor.topics.linear.form import Affine, Column, Form, FormRow
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Columns, Tableau
from tutor.topics.transport.plan import Plan
from tutor.topics.transport.problem import Balanced, as_linear
from tutor.topics.transport.steps import AsTableau


def _form(table: Balanced) -> Form:
    """A forbidden route costs M, which is just what an artificial variable does."""
    problem, grid = as_linear(table, with_forbidden=True), table.grid
    columns = [
        Column(grid.name(c), "variable" if table.allows(c) else "artificial") for c in grid.cells
    ]
    rows = [FormRow(c.name, c.terms, "=", c.sides[0][1], c.name) for c in problem.constraints]
    objective = Affine(scaled(problem.objective, Q(problem.sign)))
    return Form(problem, "max", objective, tuple(columns), tuple(rows[:-1]))


def _tableau(plan: Plan, form: Form) -> Tableau:
    """A column's entries are the signs of its cell's loop."""
    grid, basis = plan.table.grid, sorted(plan.amounts)
    entries = {cell: {grid.name(cell): ONE} for cell in basis}
    for enter in plan.nonbasic:
        for k, cell in enumerate(plan.loop(enter)[1:]):
            entries[cell][grid.name(enter)] = -ONE if k % 2 else ONE
    prices = {grid.name(cell): as_amount(plan.price(cell)) for cell in grid.cells}
    value = as_amount(plan.value)
    z = Row.of({x: price.number for x, price in prices.items()}, -value.number)
    m_row = Row.of({x: price.m for x, price in prices.items()}, -value.m)
    return Tableau(
        Columns(form.columns),
        tuple(grid.names(basis)),
        tuple(grid.names(plan.nonbasic)),
        tuple(Row.of(entries[cell], plan.amounts[cell]) for cell in basis),
        z,
        m_row if form.artificials else None,
    )


def pivot_in_tableau(
    plan: Plan, options: TableauOptions, budget: Budget
) -> Working[tuple[Plan, LimitReached | None]]:
    form, stopped = _form(plan.table), None
    simplex = Simplex(form, options.rule, budget)
    yield AsTableau(plan)
    try:
        phase = Phase.BIG_M if form.artificials else Phase.PRIMAL
        yield from simplex.iterate(_tableau(plan, form), phase)
    except LimitReached as limit:
        stopped = limit
    assert simplex.latest
    values = simplex.latest.tableau.values()
    amounts = {plan.table.grid.cell(x): values.get(x, ZERO) for x in values}
    return replace(plan, amounts=amounts), stopped
