"""The dual of a transport problem, solved by the potentials of an optimal plan.

The dual of min Σ cᵢⱼxᵢⱼ with the row sums aᵢ and the column sums bⱼ is max Σ aᵢuᵢ + Σ bⱼvⱼ with
uᵢ + vⱼ ≤ cᵢⱼ and free u and v. For profits the sense and the inequalities turn round. The optimal
potentials solve it. If there is no plan, the dual is unbounded. See Hillier and Lieberman,
Introduction to Operations Research, on transportation and assignment problems.
"""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO
from tutor.core.steps import Result
from tutor.topics.linear.problem import Point
from tutor.topics.transport.dual_steps import (
    DualDirection,
    Dualised,
    DualResult,
    DualSolution,
    named,
)
from tutor.topics.transport.methods import first_plan, prepared, solved_from
from tutor.topics.transport.options import TransportOptions
from tutor.topics.transport.problem import Balanced, TransportProblem
from tutor.topics.transport.steps import Statement


def state_dual(table: Balanced) -> Working[None]:
    relations = ("<=", ">=", "=")
    yield DualDirection(relations, "=", (), table, True)
    yield DualDirection(relations, "<=" if table.sign > 0 else ">=", (), table, False)
    yield Dualised(table)


def dual_result(primal: Result, table: Balanced) -> DualResult:
    return DualResult(
        kind=primal.kind,
        method=primal.method,
        status=primal.status,
        objective=primal.objective,
        stopped=primal.stopped,
        primal=primal,
        table=table,
    )


def ray(table: Balanced, rows: Sequence[int], columns: Sequence[int], sign: int = 1) -> Point:
    """These columns need more than these rows have: raise their v, and lower these u as much."""
    u = [-ONE if i in rows else ZERO for i in range(len(table.supply))]
    v = [ONE if j in columns else ZERO for j in range(len(table.demand))]
    return named(u, v, sign * table.sign)


def duality(
    problem: TransportProblem, options: TransportOptions, budget: Budget
) -> Working[DualResult]:
    table = problem.balanced
    start = first_plan(table, options, budget)
    yield Statement(problem)
    yield from prepared(problem)
    yield from state_dual(table)
    primal = yield from solved_from(problem, start, options, budget)
    result = dual_result(primal, table)
    if primal.bottleneck:
        return replace(result, ray=ray(table, primal.bottleneck.rows, primal.bottleneck.columns))
    if primal.potentials is None or primal.amounts is None:
        return result
    values = named(*primal.potentials, table.sign)
    held_m = not all(map(table.allows, primal.basis))
    yield DualSolution(table, primal.amounts, values, held_m=held_m)
    return replace(result, values=values)
