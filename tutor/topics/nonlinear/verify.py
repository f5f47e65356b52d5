"""Checks an answer against the problem as it was read, with sympy's own substitution."""

from collections.abc import Mapping, Sequence

import sympy
from sympy import Expr, Symbol

from tutor.core.errors import require
from tutor.document.symbolic import to_expr
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import NonlinearResult

_ROUNDING = 1e-9


class _Point:
    """Rationals must agree exactly, roots to 30 places, and floats up to their rounding."""

    def __init__(self, problem: NonlinearProblem, numbers: Sequence[object], rounded: bool) -> None:
        self.values: Mapping[Symbol, Expr] = {
            x: sympy.Float(n, 30) if isinstance(n, float) else to_expr(n)
            for x, n in zip(problem.variables, numbers, strict=True)
        }
        self.rounded = rounded

    def __call__(self, formula: Expr) -> Expr:
        values = self.values
        if not all(power.exp.is_Integer for power in formula.atoms(sympy.Pow)):
            values = {x: value.evalf(100) for x, value in values.items()}  # exact roots can be slow
        value = formula.xreplace(values)
        return value if value.is_Rational else sympy.re(value.evalf(50))

    def slack(self, formula: Expr) -> Expr:
        """How far from 0 the formula's value may be and still count as 0."""
        if not self.rounded:
            return 0 if self(formula).is_Rational else sympy.Float("1e-30")
        sizes = [abs(self(term)) for term in sympy.Add.make_args(formula)]
        sizes += [abs(self(x * formula.diff(x))) for x in self.values]
        return _ROUNDING * (1 + sum(size for size in sizes if size.is_finite))

    def is_zero(self, formula: Expr) -> bool:
        return bool(abs(self(formula)) <= self.slack(formula))


def _excesses(problem: NonlinearProblem) -> list[Expr]:
    return [(c.left - c.right) * (-1 if c.relation == ">=" else 1) for c in problem.constraints]


def _minimised(problem: NonlinearProblem) -> Expr:
    return problem.objective if problem.sense == "min" else -problem.objective


def verify(problem: NonlinearProblem, result: NonlinearResult) -> None:
    if result.status == "unbounded":
        return _verify_ray(problem, result)
    if result.weights:
        return _verify_contradiction(problem, result)
    if result.point is None or result.objective is None:
        return require(result.status not in ("optimal", "converged"), "the answer has no point")
    numbers = (*result.point, *(result.multipliers or ()), result.objective)
    at = _Point(problem, result.point, any(isinstance(n, float) for n in numbers))
    require(at.is_zero(problem.objective - to_expr(result.objective)), "the objective is wrong")
    if result.method != "penalty":
        _verify_feasible(problem, at)
    if result.method in ("kkt", "wolfe") and result.multipliers is not None:
        _verify_conditions(problem, result, at)
    if result.status == "converged":
        _verify_convergence(problem, result, at)
    _verify_neighbours(problem, result, at)
    return None


def _verify_neighbours(problem: NonlinearProblem, result: NonlinearResult, at: _Point) -> None:
    f = _minimised(problem)
    if result.better:
        there = _Point(problem, result.better, True)
        _verify_feasible(problem, there)
        require(bool(there(f) < at(f)), "the point close by is no better")
    if result.other:
        there = _Point(problem, result.other, False)
        _verify_feasible(problem, there)
        require(there(f) == at(f) and there.values != at.values, "the second optimum is none")


def _verify_feasible(problem: NonlinearProblem, at: _Point) -> None:
    for constraint, g in zip(problem.constraints, _excesses(problem), strict=True):
        holds = (constraint.relation != "=" and at(g) < 0) or at.is_zero(g)
        require(holds, f"{constraint.name} is violated")


def _lagrangian(problem: NonlinearProblem, result: NonlinearResult) -> Expr:
    pairs = zip(result.multipliers or (), _excesses(problem), strict=True)
    return _minimised(problem) + sum(to_expr(u) * g for u, g in pairs)


def _verify_conditions(problem: NonlinearProblem, result: NonlinearResult, at: _Point) -> None:
    multipliers = map(to_expr, result.multipliers or ())
    for constraint, g, u in zip(problem.constraints, _excesses(problem), multipliers, strict=True):
        require(constraint.relation == "=" or bool(u >= 0), "a multiplier is negative")
        require(u == 0 or at.is_zero(g), "an inactive constraint has a multiplier")
    lagrangian = _lagrangian(problem, result)
    for x in problem.variables:
        require(at.is_zero(lagrangian.diff(x)), f"the Lagrange function's slope in {x} is not 0")
    if result.argument == "convex":
        hessian = sympy.hessian(lagrangian, problem.variables).applyfunc(at)
        if all(entry.is_Rational for entry in hessian):
            require(_is_semidefinite(hessian), "the problem is not convex")


def _verify_convergence(problem: NonlinearProblem, result: NonlinearResult, at: _Point) -> None:
    assert result.tolerance is not None
    if result.method in ("gradient", "newton"):
        for slope in map(problem.objective.diff, problem.variables):
            small = abs(at(slope)) <= result.tolerance + at.slack(slope)
            require(bool(small), "the gradient is not small")
    if result.method == "penalty":
        last = result.last_round
        assert last
        for constraint, g in zip(problem.constraints, _excesses(problem), strict=True):
            excess = abs(at(g)) if constraint.relation == "=" else max(at(g), 0)
            penalty = to_expr(last.mu) * max(excess - at.slack(g), 0) ** last.power
            require(bool(penalty <= 2 * result.tolerance), f"{constraint.name} is far from met")


def _verify_ray(problem: NonlinearProblem, result: NonlinearResult) -> None:
    require(result.ray is not None, "no ray proves the problem unbounded")
    t = sympy.Dummy()
    triples = zip(problem.variables, *result.ray or (), strict=True)
    line = {x: to_expr(start) + t * to_expr(rate) for x, start, rate in triples}
    f, *others = (
        sympy.Poly(e.xreplace(line), t) for e in (_minimised(problem), *_excesses(problem))
    )
    require(bool(f.degree() > 0 and f.LC() < 0), "the objective is bounded on the ray")
    for constraint, g in zip(problem.constraints, others, strict=True):
        holds = g.is_zero if constraint.relation == "=" else g.LC() <= 0
        require(bool(holds), f"the ray leaves {constraint.name}")


def _verify_contradiction(problem: NonlinearProblem, result: NonlinearResult) -> None:
    weights, excesses = result.weights or {}, _excesses(problem)
    signed = all(y >= 0 or problem.constraints[i].relation == "=" for i, y in weights.items())
    total = sympy.expand(sum(to_expr(y) * excesses[i] for i, y in weights.items()))
    require(signed and sympy.total_degree(total) <= 2, "the weights prove nothing")
    flat = sympy.linsolve([total.diff(x) for x in problem.variables], problem.variables)
    points = list(flat) if total.free_symbols else [problem.variables]
    require(bool(points), "the weighted sum has no minimum")
    least = sympy.expand(total.xreplace(dict(zip(problem.variables, points[0], strict=True))))
    convex = _is_semidefinite(sympy.hessian(total, problem.variables))
    require(convex and bool(least > 0), "the weighted sum is not always positive")


def _is_semidefinite(matrix: sympy.Matrix) -> bool:
    """No eigenvalue is negative exactly if the signs of these coefficients alternate."""
    return all((-1) ** k * a >= 0 for k, a in enumerate(matrix.charpoly().all_coeffs()))
