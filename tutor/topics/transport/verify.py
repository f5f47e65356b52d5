"""Checks a transport answer against the problem as it was read."""

from collections.abc import Sequence

from tutor.core.errors import present, require
from tutor.core.numbers import ZERO, Q, total
from tutor.topics.transport.dual_steps import DualResult
from tutor.topics.transport.problem import Amounts, Balanced, TransportProblem
from tutor.topics.transport.steps import TransportResult

_Costs = Sequence[Sequence[Q | None]]


def _closed(problem: TransportProblem) -> tuple[list[Q], list[Q], _Costs]:
    """Balanced here once more, so that a fault in the method's balancing shows."""
    supply, demand = list(problem.supply), list(problem.demand)
    sign = -1 if problem.sense == "max" else 1
    costs = [[c and sign * c for c in row] for row in problem.costs]
    gap = total(supply) - total(demand)
    if gap > 0:
        return supply, [*demand, gap], [[*row, ZERO] for row in costs]
    if gap < 0:
        return [*supply, -gap], demand, [*costs, problem.shortage_costs or [ZERO] * len(demand)]
    return supply, demand, costs


def _cost(amounts: Amounts, supply: list[Q], demand: list[Q], costs: _Costs) -> Q:
    left = [list(supply), list(demand)]
    for (i, j), amount in amounts.items():
        require(amount > 0 and costs[i][j] is not None, "a route is misused")
        left[0][i] -= amount
        left[1][j] -= amount
    require(not any(left[0]) and not any(left[1]), "supply or demand is not met")
    return total((costs[i][j] or ZERO) * amount for (i, j), amount in amounts.items())


def verify(problem: TransportProblem, result: TransportResult) -> None:
    supply, demand, costs = _closed(problem)
    allowed = [(i, j, c) for i, row in enumerate(costs) for j, c in enumerate(row) if c is not None]
    if result.status == "infeasible":
        bottleneck = present(result.bottleneck, "the bottleneck is missing")
        rows, columns = set(bottleneck.rows), set(bottleneck.columns)
        require(all(i in rows for i, j, _ in allowed if j in columns), "a supplier is left out")
        require(total(supply[i] for i in rows) < total(demand[j] for j in columns), "no shortage")
    if result.amounts is None:
        return require(result.status in ("infeasible", "limit"), "the plan is missing")
    cost = _cost(result.amounts, supply, demand, costs)
    require(result.objective == (-cost if problem.sense == "max" else cost), "the total is wrong")
    if result.status == "optimal":
        u, v = present(result.potentials, "the potentials are missing")
        require(all(u[i] + v[j] <= c for i, j, c in allowed), "a shadow price is negative")
        bound = total(a * p for a, p in zip([*supply, *demand], [*u, *v], strict=True))
        require(bound == cost, "the dual value differs")
    if result.alternative:
        same = _cost(result.alternative, supply, demand, costs) == cost
        require(same and result.alternative != result.amounts, "the second optimum is none")
    return None


def verify_dual(table: Balanced, result: DualResult) -> None:
    """The values are feasible and as good as the plan; or the ray keeps every row and improves."""
    if result.status == "limit":
        return
    optimal = result.status == "optimal"
    point = present(result.values if optimal else result.ray, "the dual solution is missing")
    u = [table.sign * point[f"u{i + 1}"] for i in range(len(table.supply))]
    v = [table.sign * point[f"v{j + 1}"] for j in range(len(table.demand))]
    for i, j in table.grid.cells:
        if isinstance(cost := table.cost((i, j)), Q):
            require(u[i] + v[j] <= (cost if optimal else 0), "a row of the dual is violated")
    value = total(a * y for a, y in zip([*table.supply, *table.demand], [*u, *v], strict=True))
    require(
        table.sign * value == result.objective if optimal else value > 0, "the dual falls short"
    )


def verify_with_dual(problem: TransportProblem, result: DualResult) -> None:
    assert isinstance(result.primal, TransportResult)
    verify(problem, result.primal)
    verify_dual(problem.balanced, result)
