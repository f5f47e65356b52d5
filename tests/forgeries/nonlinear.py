"""Nonlinear problems."""

from internals import Q
from sympy import Rational

from forgeries.tools import of, one_more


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
forge = of(nonlinear("-x*y", "x + y <= 2", "x, y >= 0"), method="zoutendijk", start="0, 0")
forge("no better", better=exact(1, 0))
forge("c1 is violated", better=exact(2, 2))
forge = of(nonlinear("(x - y)^2", "x >= 0"))
forge("second optimum is none", other=exact(1, 2))
forge("second optimum is none", other=lambda r: r.point)
