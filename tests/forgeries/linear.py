"""Linear and integer problems."""

from dataclasses import replace

from internals import Q

from forgeries.tools import Like, named, of, one_more


def optima(**parts):
    return lambda result: replace(result.optimal_set, **parts)


def ray(point, direction):
    return lambda result: Like(
        result.ray, point=named("x", *point), direction=named("x", *direction)
    )


forge = of("first")
forge("objective value is wrong", objective=one_more)
forge("not feasible", values=named("x", 0, 12))
forge("not feasible", values=named("x", -8, 19))
forge("not feasible", values=named("x", 8, 5, 0))
forge("do not prove the optimum", values=named("x", 0, 10), objective=Q(240))
forge("no solution", values=None)
forge("do not prove the optimum", shadow_prices=named("c", 0, 16, 2))
forge("do not prove the optimum", shadow_prices=named("c", 0, 0, Q(18, 5)))
forge("prices are missing", shadow_prices=None)
forge("reduced costs", reduced_costs=named("x", 0, 1))
forge("further optimum", optimal_set=optima(vertices=[named("x", 8, 5), named("x", 0, 10)]))
forge("further optimum", optimal_set=optima(vertices=[named("x", 8, 5), named("x", 0, 12)]))
forge("optimal ray", optimal_set=optima(rays=[named("x", 8, -7)]))
forge("optimal ray", optimal_set=optima(rays=[named("x", 0, 0)]))
forge("no contradiction", status="infeasible", values=None, farkas=named("c", -1, 0, 0))
forge("no contradiction", status="infeasible", values=None)
forge("ray is wrong", status="unbounded", values=None)
forge = of("min x1\nx1 + x2 >= 0")
forge("optimal ray", optimal_set=optima(rays=[named("x", 1, 0)]))
forge("optimal ray", optimal_set=optima(lines=[named("x", 0, 1)]))
of("minimum")("do not prove the optimum", shadow_prices=named("c", 0, Q(-60, 7), Q(-40, 7)))
forge = of("ray")
forge("ray is wrong", ray=ray((1, 0), (1, 0)))
forge("ray is wrong", ray=ray((5, 0), (1, 1)))
forge("ray is wrong", ray=ray((1, 0), (0, 0)))
forge = of("infeasible")
forge("no contradiction", farkas=named("c", 1, 0, -1))
forge("no contradiction", farkas=named("c", -1, -1, 1))
forge("no contradiction", farkas=named("c", 0, 0, 0))
for method in ("gomory", "branch-and-bound"):
    forge = of("gomory", method=method)
    forge("objective value is wrong", objective=one_more)
    forge("not feasible", values=named("x", Q(16, 5), 3), objective=Q(76, 5))
    forge("not feasible", values=named("x", 4, 3), objective=Q(16))
    forge("no contradiction", status="infeasible", values=None, farkas=named("c", 1, 1))
of("max x1\nx1 - x2 <= 1\nint x1, x2")("ray is wrong", ray=ray((0, 0), (Q(1, 2), 1)))

forge = of("central-path", method="interior-point")
forge("not feasible", values=named("x", 5, 7), objective=Q(41))
forge("do not prove the optimum", values=named("x", 7, 2), objective=Q(34))
of("unbounded", method="interior-point")("ray is wrong", ray=None)
of("infeasible", method="interior-point")("no contradiction", farkas={})
