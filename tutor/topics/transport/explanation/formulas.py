"""The small calculations of a transport tableau, with their numbers."""

from collections.abc import Sequence

from tutor.core.numbers import ZERO
from tutor.document.amounts import cost_factor, cost_math
from tutor.document.maths import Math, Name, Piece, equals, factor, join
from tutor.engines.grid import Cell, Grid
from tutor.topics.transport.plan import Line, Plan
from tutor.topics.transport.problem import Amounts, Balanced


def potential_name(line: Line) -> Name:
    return Name("uv"[line[0]], str(line[1] + 1))


def potential(plan: Plan, line: Line) -> Math:
    """v₁ = c₁₁ − u₁ = 9 − 0 = 9"""
    (axis, index), cell, table = line, plan.tree.parents.get(line), plan.table
    if cell is None:
        return equals(potential_name(line), 0)
    other = (1 - axis, cell[1 - axis])
    known = cost_factor(plan.potentials[other[0]][other[1]])
    parts: list[Piece] = [
        potential_name(line),
        join([table.grid.symbol(cell, "c"), " − ", potential_name(other)]),
        join([cost_math(table.cost(cell)), " − ", known]),
        cost_math(plan.potentials[axis][index]),
    ]
    return join(parts, " = ")


def _price(plan: Plan, cell: Cell, terms: Sequence[Piece]) -> Math:
    symbol = plan.table.grid.symbol(cell, "B")
    return join(
        [symbol, join([cost_math(plan.table.cost(cell)), *terms]), cost_math(plan.price(cell))],
        " = ",
    )


def price_by_potentials(plan: Plan, cell: Cell) -> Math:
    u, v = (cost_factor(side[k]) for side, k in zip(plan.potentials, cell, strict=True))
    return _price(plan, cell, [" − ", u, " − ", v])


def price_by_loop(plan: Plan, cell: Cell) -> Math:
    costs = (cost_factor(plan.table.cost(c)) for c in plan.loop(cell)[1:])
    return _price(plan, cell, [join([" + " if k % 2 else " − ", c]) for k, c in enumerate(costs)])


def signed_loop(grid: Grid, loop: Sequence[Cell]) -> Math:
    return join((join(["−" if k % 2 else "+", grid.symbol(c)]) for k, c in enumerate(loop)), ", ")


def moved(plan: Plan, enter: Cell, leave: Cell, cell: Cell) -> Math:
    """A cell's amount after the pivot."""
    loop, old, delta = plan.loop(enter), plan.amounts.get(cell, ZERO), plan.amounts[leave]
    symbol = plan.table.grid.symbol(cell)
    if cell not in loop or cell == enter:
        return equals(symbol, delta if cell == enter else old)
    sign, new = (" − ", old - delta) if loop.index(cell) % 2 else (" + ", old + delta)
    return equals(symbol, join([old, sign, delta, " = ", new]))


def total_cost(table: Balanced, amounts: Amounts) -> Math:
    used = ((table.cost(cell), a) for cell, a in sorted(amounts.items()) if a)
    terms = [join([cost_factor(cost), "·", factor(a)]) for cost, a in used]
    return join(
        [Name("z"), *([join(terms, " + ")] if terms else []), cost_math(table.value(amounts))],
        " = ",
    )
