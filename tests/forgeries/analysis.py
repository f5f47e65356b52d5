"""The commands on linear problems."""

from dataclasses import replace

from internals import Q
from printed.problems import load

import tutor
from forgeries.tools import Like, named, of, one_more, q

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
of("first", command="model")("not the problem", problem=lambda r: replace(r.problem, sense="min"))
