"""The dual of an assignment problem, solved by the Hungarian method's reductions.

It is the dual of the transport problem with margins of 1. What the method takes off row i and
column j in all is uᵢ and vⱼ. See Papadimitriou and Steiglitz, Combinatorial Optimization, on the
Hungarian method.
"""

from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ONE, ZERO
from tutor.framework.options import MethodOptions
from tutor.topics.assignment.methods import hungarian_result
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.steps import Statement
from tutor.topics.transport.dual_steps import DualResult, DualSolution, named
from tutor.topics.transport.duality import dual_result, ray, state_dual


def duality(
    problem: AssignmentProblem, options: MethodOptions, budget: Budget
) -> Working[DualResult]:
    table, (m, n) = problem.as_transport.balanced, (len(problem.costs), len(problem.costs[0]))
    yield Statement(problem)
    yield from state_dual(table)
    primal = yield from hungarian_result(problem, options, budget)
    result = dual_result(primal, table)
    if violation := primal.violation:
        rows, columns = violation.rows, violation.columns
        return replace(result, ray=ray(table, rows, columns, 1 if len(columns) > len(rows) else -1))
    assert primal.potentials and primal.pairs
    # The longer side's largest potential is 0, so the dummy's is 0 too.
    u, v = primal.potentials
    values = named([*u, ZERO][: len(table.supply)], [*v, ZERO][: len(table.demand)], table.sign)
    rows_used, columns_used = zip(*primal.pairs, strict=True)
    spare = [(i, n) for i in range(m) if i not in rows_used]
    spare += [(m, j) for j in range(n) if j not in columns_used]
    yield DualSolution(table, dict.fromkeys([*primal.pairs, *spare], ONE), values, "reductions")
    return replace(result, values=values)
