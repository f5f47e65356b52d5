"""What a final plan proves: optimality, a second optimum, or that no plan exists."""

from collections.abc import Sequence

from tutor.core.amounts import at, large_enough
from tutor.core.numbers import ZERO, Q
from tutor.engines.grid import Cell
from tutor.topics.transport.plan import Plan, shifted
from tutor.topics.transport.steps import Alternative, Bottleneck

Potentials = tuple[Sequence[Q], Sequence[Q]]


def is_feasible(plan: Plan) -> bool:
    return isinstance(plan.value, Q)


def finite_potentials(plan: Plan) -> Potentials:
    """A forbidden cell may stay in the basis at 0 and leave an M in u and v."""
    table = plan.table
    m = large_enough([plan.price(cell) for cell in table.grid.cells if table.allows(cell)])
    u, v = plan.potentials
    return [at(value, m) for value in u], [at(value, m) for value in v]


def bottleneck(plan: Plan) -> Bottleneck:
    """From a column that is served by a forbidden route, collect all that compete with it."""
    table, used = plan.table, [cell for cell, amount in plan.amounts.items() if amount]
    columns = [min(j for i, j in used if not table.allows((i, j)))]
    rows: list[int] = []
    for column in columns:
        rows += [i for i in range(len(table.supply)) if table.allows((i, column)) and i not in rows]
        columns += {j for i, j in used if i in rows and j not in columns}
    return Bottleneck(sorted(rows), sorted(columns))


def alternative(plan: Plan, potentials: Potentials) -> Alternative | None:
    """A shadow price of 0 proves a second optimum only if a positive amount can move."""
    table, (u, v) = plan.table, potentials
    tight = [(i, j) for i, j in table.grid.cells if table.cost((i, j)) == u[i] + v[j]]
    unused = [cell for cell in tight if not plan.amounts.get(cell)]
    for column in dict.fromkeys(j for _, j in unused):
        paths = _paths_from(column, tight, plan)
        for cell in unused:
            if cell[1] == column and cell[0] in paths:
                loop = [cell, *reversed(paths[cell[0]])]
                delta = min(plan.amounts[minus] for minus in loop[1::2])
                amounts = {c: a for c, a in shifted(plan.amounts, loop, delta).items() if a}
                return Alternative(table, loop, delta, amounts)
    return None


def _paths_from(column: int, tight: Sequence[Cell], plan: Plan) -> dict[int, list[Cell]]:
    """By row: cells that lose and gain in turn, from this column to that row."""
    gaining: dict[int, list[Cell]] = {}
    losing: dict[int, list[Cell]] = {}
    for cell in tight:
        gaining.setdefault(cell[0], []).append(cell)
        if plan.amounts.get(cell, ZERO):
            losing.setdefault(cell[1], []).append(cell)
    to_row: dict[int, list[Cell]] = {}
    to_column: dict[int, list[Cell]] = {column: []}
    waiting = [column]
    for j in waiting:
        for minus in (cell for cell in losing.get(j, ()) if cell[0] not in to_row):
            to_row[minus[0]] = [*to_column[j], minus]
            for plus in (cell for cell in gaining[minus[0]] if cell[1] not in to_column):
                to_column[plus[1]] = [*to_row[minus[0]], plus]
                waiting.append(plus[1])
    return to_row
