"""Checks a multi-index plan against the problem as it was read."""

from tutor.core.errors import require
from tutor.core.numbers import ZERO, Q, total
from tutor.topics.multi_transport.problem import AxialProblem
from tutor.topics.multi_transport.steps import AxialResult


def verify(problem: AxialProblem, result: AxialResult) -> None:
    costs = {index: cost for index, cost in problem.costs.items() if isinstance(cost, Q)}
    require(not result.alternative or result.alternative != result.plan, "no second optimal plan")
    for plan in (plan for plan in (result.plan, result.alternative) if plan is not None):
        require(all(a > 0 and i in costs for i, a in plan.items()), "a cell is misused")
        for axis, margin in enumerate(problem.margins):
            sums = [ZERO] * len(margin)
            for index, amount in plan.items():
                sums[index[axis]] += amount
            require(sums == list(margin), "a margin is not met")
        value = total(costs[index] * amount for index, amount in plan.items())
        require(value == result.objective, "the total is wrong")
    if result.status not in ("optimal", "infeasible"):
        return None
    if (y := result.potentials) is None:
        unbalanced = len({total(margin) for margin in problem.margins}) > 1
        return require(result.status == "infeasible" and unbalanced, "the proof is missing")
    sides = zip(problem.margins, y, strict=True)
    bound = total(a * p for margin, side in sides for a, p in zip(margin, side, strict=True))
    optimal = result.status == "optimal"
    require(not optimal or result.plan is not None, "the plan is missing")
    for index, cost in costs.items():
        price = total(side[k] for side, k in zip(y, index, strict=True))
        require(price <= (cost if optimal else 0), "a cell breaks the proof")
    return require(bound == result.objective if optimal else bound > 0, "the bound proves nothing")
