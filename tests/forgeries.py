"""False results for each verifier, with the fault that it must find in them."""

from dataclasses import replace
from typing import NamedTuple

from internals import Q
from printed.problems import load
from sympy import Rational

import tutor


class Forgery(NamedTuple):
    """`changes` replace fields of the true result. A function among them is given that result."""

    problem: str  # an example's name, or a file's text
    options: dict
    fault: str
    changes: dict


FORGERIES = []


def of(problem, **options):
    """Gives a function that lists one forgery of this problem's result."""
    return lambda fault, **changes: FORGERIES.append(Forgery(problem, options, fault, changes))


class Like:
    """A record with some attributes changed, even those that it works out itself."""

    def __init__(self, original, **changes):
        vars(self).update(changes, _original=original)

    def __getattr__(self, name):
        return getattr(self._original, name)


def q(*values):
    return [Q(value) for value in values]


def named(stem, *values):
    return {f"{stem}{k}": Q(value) for k, value in enumerate(values, 1)}


def cells(*rows):
    return {(i, j): Q(a) for i, row in enumerate(rows) for j, a in enumerate(row) if a}


def one_more(result):
    return result.objective + 1


# Linear and integer problems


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

# The commands on linear problems

for options in (
    {"command": "sensitivity"},
    {"command": "dual"},
    {"command": "whatif", "rhs": ["c1=34"]},
    *(
        {"method": method}
        for method in ("big-m", "revised", "graphical", "vertices", "fourier-motzkin")
    ),
):
    forge = of("first", **options)
    forge("objective value is wrong", objective=one_more)
    forge("not feasible", values=named("x", 0, 12))
    forge("do not prove the optimum", values=named("x", 0, 10), objective=Q(240))


def range_of_c3(**changes):
    return lambda result: {**result.rhs_ranges, "c3": Like(result.rhs_ranges["c3"], **changes)}


def lambdas(low, high):
    return Like(None, low=low, high=high)


forge = of("first", command="sensitivity")
forge("too wide", rhs_ranges=range_of_c3(lambdas=lambdas(Q(-7), Q(24))))
forge("too wide", rhs_ranges=range_of_c3(lambdas=lambdas(Q(-6), Q(25))))
forge("too wide", rhs_ranges=range_of_c3(lambdas=lambdas(Q(-6), None)))
forge("too wide", rhs_ranges=range_of_c3(lambdas=lambdas(Q(0), Q(1)), change=named("x", 0, 0)))


def dual_of(text):
    return tutor.solve(load(text), command="dual")


def fields_of(text, *names):
    """The true findings about another problem."""
    return {name: lambda _, name=name: getattr(dual_of(text), name) for name in names}


forge = of("first", command="dual", point="x1=0,x2=10", bound="0,24,0")
forge("objective value is wrong", other=lambda r: replace(r.other, objective=Q(1)))
forge(
    "two optima differ",
    pair=lambda r: Like(r.pair, dual=dual_of("machines").pair.dual),
    **fields_of("machines", "other"),
)
forge(
    "solution is not feasible",
    **fields_of(
        "production", "pair", "other", "values", "objective", "shadow_prices", "optimal_set"
    ),
)
forge("misjudged", point_test=lambda r: Like(r.point_test, optimal=True))
forge("misjudged", point_test=lambda r: Like(r.point_test, point=named("x", 8, 5)))
forge("misjudged", point_test=lambda r: Like(r.point_test, point=named("x", 0, 12), optimal=True))
forge("bound is wrong", bound_test=lambda r: Like(r.bound_test, bound=Q(287)))
forge("prices are wrong", pair=lambda r: Like(r.pair, dual_point=lambda _: named("u", 0, 0, 0)))

forge = of("first", command="whatif", rhs=["c3=81"])
forge("objective value is wrong", before=lambda r: replace(r.before, objective=Q(289)))
forge("do not prove the optimum", values=named("x", 8, 5), objective=Q(288))  # the old optimum


def last_sample(piece=None, sample=None):
    def samples(result):
        *others, (true_piece, value, true_sample) = result.samples
        changed = (Like(true_piece, **piece or {}), value, replace(true_sample, **sample or {}))
        return [*others, changed]

    return samples


forge = of("first", command="parametric", rhs=["c3=1"])
forge("at λ = 0 is wrong", objective=one_more)
forge("wrong status", samples=last_sample(piece={"status": "infeasible"}))
forge("wrong line", samples=last_sample(piece={"objective": q(312, 1)}))
forge("not feasible", samples=last_sample(sample={"values": named("x", 0, 14)}))
forge("do not prove", samples=last_sample(sample={"values": named("x", 0, 0), "objective": Q(0)}))
forge("not sampled", samples=lambda r: r.samples[:-1])


def first_row(**changes):
    return lambda r: replace(r.form, rows=(replace(r.form.rows[0], **changes), *r.form.rows[1:]))


forge = of("two-phase", command="convert", to="canonical")
forge("wrong relation", form=first_row(relation="<="))
forge("b is negative", form=first_row(rhs=Q(-8)))
forge("constraint has changed", form=first_row(rhs=Q(9)))
forge("constraint has changed", form=first_row(terms=named("x", 1, 2, 1)))
forge("constraint has changed", form=lambda r: replace(r.form, rows=r.form.rows[1:]))
forge(
    "objective has changed",
    form=lambda r: replace(r.form, objective=replace(r.form.objective, constant=Q(1))),
)
of("two-phase", command="convert", to="max")("wrong relation", form=first_row(relation="="))

# Transport and assignment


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
forge("crowd is missing", status="infeasible", pairs=None)
of("assignment", method="greedy")("total is wrong", objective=one_more)
forge = of("assignment-none")
forge("no crowd", crowd=lines([0, 1], [0, 1]))
forge("no crowd", crowd=lines([0, 1, 3], [0, 1]))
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

# Networks and games

for method in ("network-simplex", "simplex"):
    forge = of("flow", method=method)
    forge("total is wrong", objective=one_more)
    forge("out of balance", flows=q(6, 2, 5, 0, 4, 6))
    forge("should carry less", flows=q(6, 2, 4, 1, 4, 6), objective=Q(59))
forge("should carry more", flows=q(5, 3, 5, 0, 3, 7), objective=Q(60))
forge("overfull", flows=q(7, 1, 5, 0, 5, 7), objective=Q(54))
forge("overfull", flows=q(6, 2, 6, -1, 4, 8), objective=Q(55))
forge("potentials are missing", potentials=None)
forge("flow is missing", flows=None)
forge("endless arc leaves", status="infeasible", flows=None, cut=["A"])
forge("wide enough", status="infeasible", flows=None, cut=list("ABCDE"))
forge("not negative", status="unbounded", ray=[0])
forge = of("flow-negative-cycle")
forge("do not join", ray=[2, 0])
forge("not negative", ray=[])
for method in ("augmenting-paths", "simplex"):
    forge = of("max-flow", method=method)
    forge("lost on the way", objective=one_more)
    forge("lost on the way", flows=q(5, 4, 2, 3, 4, 6, 2))
    forge("wider than the flow", flows=q(5, 0, 5, 0, 0, 5, 0), objective=Q(5))
forge("overfull", flows=q(5, 5, 2, 3, 5, 7, 3), objective=Q(10))
forge("no cut", flows=q(0) * 7, objective=Q(0), cut=[])
forge("no cut", flows=q(0) * 7, objective=Q(0), cut=list("sabcdt"))
forge("flow is missing", flows=None)
forge("always feasible", status="infeasible")
forge("not endless", status="unbounded", ray=[0, 2, 5])

forge = of("game")
forge("wrong value", objective=one_more)
forge("no probabilities", mixes=[q(0, 1, 1), q(Q(1, 3), Q(2, 3))])
forge("no probabilities", mixes=[q(0, Q(2, 3), Q(1, 3)), q(-1, 2)])
forge("can do better", mixes=[q(0, 1, 0), q(Q(1, 3), Q(2, 3))])
forge("can do better", mixes=[q(0, Q(2, 3), Q(1, 3)), q(1, 0)])
of("game", against="1/2,1/2")(
    "can do better", mixes=[q(0, 0, 1), q(Q(1, 2), Q(1, 2))], objective=Q(0)
)

# Knapsacks and tours

for method in ("branch-and-bound", "best-first", "dynamic", "greedy"):
    forge = of("knapsack-hike", method=method)
    forge("not that of the filling", objective=one_more)
    forge("too heavy", chosen=[0, 1], objective=Q(18))
    forge("further item would fit", status="optimal", chosen=[1, 2], objective=Q(11))
forge("packed twice", chosen=[2, 2], objective=Q(4))
forge("no such share", chosen=[7])
forge("is split", chosen=[0], part={1: Q(1, 3)})
forge("beats its bound", bound=Q(1))
forge = of("knapsack-hike", relax=True)
forge("no such share", chosen=[], part={3: Q(2)}, objective=Q(6))
forge("dual bound", chosen=[0, 2], part={}, objective=Q(15))


def obstacle(place, reason):
    return {
        "status": "infeasible",
        "plan": [],
        "obstacles": [Like(None, place=place, reason=reason)],
    }


for method in ("branch-and-bound", "2-opt"):
    forge = of("tsp-subtours", method=method)
    forge("not that of the tours", objective=one_more)
    forge("visited once", plan=[[0, 1, 2, 4, 4]])
forge("a subtour", plan=[[0, 4, 3], [1, 2]], objective=Q(16))
forge("not proved", status="optimal")
forge("beats the bound", bound=Q(1000))
forge("a tour exists", status="infeasible", plan=[])
forge("has no tour", plan=[])
forge("out of reach", **obstacle(1, "no-exit"))
forge("out of reach", **obstacle(1, "no-entry"))
of('kind = "tsp"\ndistances = [["-", 1, "-"], [1, "-", 1], [1, 1, "-"]]')(
    "missing arc", plan=[[0, 2, 1]]
)
forge = of("vrp-deliveries")
forge("not that of the tours", objective=one_more)
forge("overloaded", plan=[[0, 1, 6, 2], [0, 3], [0, 4, 5]])
forge("a subtour", plan=[[2, 1, 6], [0, 2, 3], [0, 4, 5]])
forge("out of reach", **obstacle(4, "demand"))
forge("out of reach", **obstacle(4, "unreachable"))
forge = of(
    'kind = "vrp"\ncoordinates = [[0, 0], [3, 0], [0, 4]]\ndemands = [0, 1, 2]\ncapacity = 3\nmax_length = 8'
)
forge("too long", plan=[[0, 1, 2]], objective=Q(12))
forge("out of reach", **obstacle(2, "length"))

# Projects, dynamic programming and inventory


def times_of(name, **shifts):
    def schedule(result):
        times = result.schedule.times
        moved = {key: getattr(times[name], key) + shift for key, shift in shifts.items()}
        return Like(result.schedule, times={**times, name: Like(times[name], **moved)})

    return schedule


for example, activity in (
    ("project-workshop", "C"),
    ("project-mpm", "cables"),
    ("project-events", "C"),
):
    forge = of(example)
    forge("not the last finish", objective=one_more)
    forge("earliest start", schedule=times_of(activity, earliest_start=-1))
    forge("latest start", schedule=times_of(activity, latest_start=1))
    forge("free float", schedule=times_of(activity, free_float=1))
    forge("independent float", schedule=times_of(activity, independent_float=1))
    forge("no critical path", paths=[])
    forge("has a gap", paths=lambda r: [r.paths[0][::-1]])
    forge("not as long", paths=lambda r: [r.paths[0][1:]])
of("project-pert")("not as long", risk=lambda r: Like(r.risk, path=r.risk.path[1:]))


def taken(*decisions):
    return [Like(None, decision=decision) for decision in decisions]


def policy(*decisions):
    return lambda result: Like(result.policy, taken=taken(*decisions))


forge = of("stages-route")
forge("another optimum", objective=one_more)
forge("another optimum", policy=policy(*"ACT"), objective=Q(13))
forge("optimal value", policy=policy(*"ACT"))
forge("optimal value", others=[taken(*"ACT")])
forge("stage 2 is not possible", policy=policy(*"AET"))
forge("has no decision", policy=policy(*"BC"))
forge("status is wrong", status="infeasible")
forge("status is wrong", policy=None)
forge = of("allocation-sales")
forge("another optimum", objective=one_more)
forge("stage 2 is not possible", policy=policy(3, 2, 0))
forge("optimal value", policy=policy(0, 0, 4))

for method in ("wagner-whitin", "bellman"):
    forge = of("lot-sizing-three", method=method)
    forge("another cost", objective=one_more)
    forge("is not met", orders=q(2, 0, 4))
    forge("is cheaper", orders=q(2, 1, 3), objective=Q(33))
forge("is not met", orders=q(4, -1, 3))
forge("left at the end", orders=q(3, 0, 4))


def cycle(**shifts):
    return lambda r: Like(
        r.cycle, **{key: getattr(r.cycle, key) + shift for key, shift in shifts.items()}
    )


for example in ("eoq-lead-time", "eoq-backorders"):
    forge = of(example)
    forge("the cost does not", objective=one_more)
    forge("derivative by Q", cycle=cycle(quantity=1, peak_stock=1))
    forge("cost's parts", cycle=lambda r: Like(r.cycle, costs={}))
    forge("the period", cycle=cycle(period=1))
    forge("reorder point does not", cycle=cycle(reorder_point=1))
forge = of("eoq-lead-time")
forge("derivative by y", cycle=cycle(peak_stock=1))
forge("outside a cycle", cycle=cycle(reorder_point=150, orders_under_way=-1))
forge("outside a cycle", cycle=cycle(reorder_point=-150, orders_under_way=1))

# Nonlinear problems


def exact(*values):
    return [Rational(value) for value in values]


def nonlinear(objective, *constraints):
    return f'kind = "nonlinear"\nminimize = "{objective}"\nsubject_to = {list(constraints)}'


for method in ("kkt", "wolfe"):
    forge = of("nonlinear-quadratic", method=method)
    forge("objective is wrong", objective=one_more)
    forge("c1 is violated", point=exact(2, 2), objective=Q(-18))
    forge("slope in x1", point=exact(4, 0), objective=Q(-12))
forge("is negative", point=exact(0, 0), objective=Q(0), multipliers=exact(0, -7, -10))
forge("inactive constraint", multipliers=exact(2, 1, 0))
forge("has no point", point=None)
forge("no ray", status="unbounded")
forge("bounded on the ray", status="unbounded", ray=(exact(0, 0), exact(1, 0)))
of(nonlinear("x^2", "x = 1"))("c1 is violated", point=exact(0), objective=Q(0))
of("nonlinear-disc")("objective is wrong", objective=lambda r: r.objective + Rational(1, 10**12))
forge = of(nonlinear("-x^2", "x <= 1", "x >= -1"))
forge("not convex", point=exact(0), objective=Q(0), multipliers=exact(0, 0), argument="convex")
forge("ray leaves c1", status="unbounded", ray=(exact(0), exact(1)))
forge("prove nothing", status="infeasible", weights={0: Q(-1), 1: Q(-1)})
forge("has no minimum", status="infeasible", weights={0: Q(1)})
forge("not always positive", status="infeasible", weights={0: Q(1), 1: Q(1)})
of(nonlinear("-x^2", "x = 1"))("ray leaves c1", status="unbounded", ray=(exact(1), exact(-1)))
of(nonlinear("x^2", "x^2 >= 1"))("not always positive", status="infeasible", weights={0: Q(1)})
for method in ("gradient", "newton"):
    forge = of("nonlinear-zigzag", method=method)
    forge("objective is wrong", objective=lambda r: r.objective + 1e-5)
    forge("gradient is not small", point=exact(0, 0), objective=Q(0))
of("nonlinear-quadratic", method="penalty")("far from met", point=exact(2, 2), objective=Q(-18))
for method in ("zoutendijk", "barrier"):
    of("nonlinear-utility", method=method)(
        "is violated", point=exact(1000, 1), objective=6.907755278982137
    )
