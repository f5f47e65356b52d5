"""Transport and assignment."""

from internals import Q

from forgeries.tools import Like, cells, of, one_more, q


def lines(rows, columns):
    return Like(None, rows=rows, columns=columns)


NORTH_WEST = cells([40, 10, 0], [0, 30, 40])
for method in ("modi", "stepping-stone", "simplex"):
    forge = of("transport", method=method)
    forge("total is wrong", objective=one_more)
    forge("is not met", amounts=cells([0, 10, 40], [40, 29, 0]))
    forge("dual value differs", amounts=NORTH_WEST, objective=Q(840))
forge("is not met", amounts=cells([0, 11, 39], [40, 30, 0]))
forge("is not met", amounts=cells([0, 11, 40], [40, 29, 0]))
forge("misused", amounts=cells([-1, 11, 40], [41, 29, 0]), objective=Q(431))
forge("price is negative", amounts=NORTH_WEST, objective=Q(840), potentials=[q(0, 4), q(9, 1, 4)])
forge("potentials are missing", potentials=None)
forge("plan is missing", amounts=None)
forge("second optimum", alternative=NORTH_WEST)
forge("second optimum", alternative=lambda r: r.amounts)
forge("bottleneck is missing", status="infeasible", amounts=None)
forge("supplier is left out", status="infeasible", amounts=None, bottleneck=lines([0], [0, 1]))
forge("no shortage", status="infeasible", amounts=None, bottleneck=lines([0, 1], [0, 1, 2]))
of("transport-shortage")("misused", amounts=cells([5, 15, 25], [10, 25, 0], [15, 0, 0]))
of("transport-profit")("total is wrong", objective=lambda r: -r.objective)
of("transport", method="start-only")("total is wrong", objective=one_more)

DIAGONAL = [(k, k) for k in range(5)]
for method in ("hungarian", "modi"):
    forge = of("assignment", method=method)
    forge("total is wrong", objective=one_more)
    forge("no assignment", pairs=[(k, 0) for k in range(5)])
    forge("dual value differs", pairs=DIAGONAL, objective=Q(18))
forge("no assignment", pairs=DIAGONAL[1:], objective=Q(14))
forge(
    "negative entry",
    pairs=DIAGONAL,
    objective=Q(18),
    potentials=[q(4, 6, 0, 6, 2), q(0, 0, 0, 0, 0)],
)
forge("potentials are missing", potentials=None)
forge("pairs are missing", pairs=None)
forge("violation is missing", status="infeasible", pairs=None)
of("assignment", method="greedy")("total is wrong", objective=one_more)
forge = of("assignment-none")
forge("no Hall violation", violation=lines([0, 1], [0, 1]))
forge("no Hall violation", violation=lines([0, 1, 3], [0, 1]))
forge = of("assignment-relay")
forge("forbidden", pairs=[(0, 0), (1, 2), (2, 1)])
forge(
    "positive potential",
    potentials=lambda r: [[u + 1 for u in r.potentials[0]], [v - 1 for v in r.potentials[1]]],
)

COSTLY = {(0, 0, 0): Q(2), (1, 0, 0): Q(2), (1, 1, 0): Q(1), (1, 1, 1): Q(1)}
for method in ("decomposition", "simplex"):
    forge = of("multi-transport", method=method)
    forge("total is wrong", objective=one_more)
    forge("margin is not met", plan={**COSTLY, (1, 1, 1): Q(2)})
    forge("bound proves nothing", plan=COSTLY, objective=Q(28))
forge("misused", plan={**COSTLY, (0, 1, 1): Q(-1)})
forge("breaks the proof", plan=COSTLY, objective=Q(28), potentials=[q(14, 0), q(0, 0), q(0, 0)])
forge("proof is missing", potentials=None)
forge("plan is missing", plan=None)
forge("proof is missing", status="infeasible", plan=None, potentials=None)
forge("breaks the proof", status="infeasible", plan=None)
forge("bound proves nothing", status="infeasible", plan=None, potentials=[q(0, 0)] * 3)

forge = of("assignment")
forge("no second optimal", alternative=lambda r: r.pairs)
forge("no second optimal", alternative=[(k, k) for k in range(5)])
for example in ("transport", "transport-profit", "assignment-relay"):
    forge = of(example, command="dual")
    forge("dual solution is missing", values=None)
    forge("row of the dual", values=lambda r: {**r.values, "u1": r.values["u1"] + r.table.sign})
    forge("falls short", values=lambda r: {**r.values, "u1": r.values["u1"] - r.table.sign})
forge = of("assignment-none", command="dual")
forge("row of the dual", ray=lambda r: {**r.ray, "v1": Q(0)})
forge("falls short", ray=lambda r: {**r.ray, "u1": Q(0)})
forge = of("multi-transport")
forge("no second optimal", alternative=lambda r: r.plan)
forge("total is wrong", alternative=COSTLY)
