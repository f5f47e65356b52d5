"""Whether a function is convex: proved, disproved at a point, or left open."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice, product
from typing import Literal

import sympy
from sympy import Expr, Symbol

from tutor.core.numbers import Q
from tutor.topics.nonlinear.calculus import Smooth, Undefined
from tutor.topics.nonlinear.polyhedra import linear_rows
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.time_limit import in_time
from tutor.topics.nonlinear.vectors import Vector, applied, curvature, dot

Shape = Literal[
    "linear", "definite", "semidefinite", "minors", "composed", "not-convex", "curved", "unknown"
]
_CONVEX = ("linear", "definite", "semidefinite", "minors", "composed")
_MOST_FOR_MINORS = 4
_SECONDS = 1.0


@dataclass(frozen=True)
class Verdict:
    """Of `not-convex`: the Hessian at `point` (None if it is constant) falls along `direction`.

    `curved` is an equation that is not linear.
    """

    shape: Shape
    point: Vector | None = None
    direction: Vector | None = None

    @property
    def convex(self) -> bool:
        return self.shape in _CONVEX


def positive_variables(problem: NonlinearProblem) -> list[Symbol]:
    """Those that a bound, a logarithm or a root keeps from being negative."""
    found = set()
    for row in linear_rows(problem).values():
        used = [j for j, a in enumerate(row.normal) if a]
        if len(used) == 1 and row.normal[used[0]] < 0 <= row.constant and not row.is_equation:
            found.add(problem.variables[used[0]])
    for function in (problem.f, *problem.g):
        found |= {part.args[0] for part in function.formula.atoms(sympy.log)}
        powers = function.formula.atoms(sympy.Pow)
        found |= {p.base for p in powers if p.exp.is_Rational and not p.exp.is_Integer}
    return [x for x in problem.variables if x in found]


def verdicts(problem: NonlinearProblem) -> list[Verdict]:
    """Of f and then of each gᵢ."""
    positive = positive_variables(problem)
    found = [verdict(problem.f, positive)]
    for g, constraint in zip(problem.g, problem.constraints, strict=True):
        curved = constraint.is_equation and not _is_affine(g.formula)
        found.append(Verdict("curved") if curved else verdict(g, positive))
    return found


def is_convex(problem: NonlinearProblem) -> bool:
    return all(found.convex for found in verdicts(problem))


def verdict(function: Smooth, positive: Collection[Symbol] = ()) -> Verdict:
    """On the part of the function's domain where the `positive` variables are positive."""
    if function.is_linear or _is_affine(function.formula):
        return Verdict("linear")
    if function.is_quadratic:
        falling, definite = curvature(function.hessian(function.origin))
        if falling:
            return Verdict("not-convex", None, falling)
        return Verdict("definite" if definite else "semidefinite")
    return in_time(lambda: _general(function, positive), _SECONDS) or Verdict("unknown")


def _general(function: Smooth, positive: Collection[Symbol]) -> Verdict:
    for point in _samples([x in positive for x in function.variables]):
        try:
            function.value(point)
            hessian = function.hessian(point)
        except Undefined:
            continue
        if (d := curvature(hessian).falling) and float(dot(d, applied(hessian, d))) < -1e-9:
            return Verdict("not-convex", point, d)
    signed = {
        x: Symbol(x.name, positive=True) if x in positive else Symbol(x.name, real=True)
        for x in function.variables
    }
    formula = function.formula.xreplace(signed)
    if _by_rules(formula):
        return Verdict("composed")
    return Verdict("minors" if _by_minors(formula) else "unknown")


def _samples(positive: Sequence[bool]) -> Iterator[Vector]:
    values = [Q(1), Q(2), Q(1, 2), Q(5)]
    choices = [values if sign else [Q(0), Q(1), Q(-1), *values[1:], Q(-3)] for sign in positive]
    return islice(product(*choices), 60)


def _is_affine(formula: Expr) -> bool:
    return all(formula.diff(x).is_number for x in formula.free_symbols)


def _by_rules(formula: Expr) -> bool:
    """Sums, positive multiples, and functions that keep convexity. Each has a convex domain."""
    if _is_affine(formula):
        return True
    function = Smooth(formula, tuple(formula.free_symbols))
    if function.is_quadratic:
        return curvature(function.hessian(function.origin)).falling is None
    if formula.is_Add:
        squares = [t for t in formula.args if Smooth(t, ()).is_quadratic]
        terms = [sympy.Add(*squares), *(t for t in formula.args if t not in squares)]
        return all(_by_rules(term) or _by_minors(term) for term in terms)
    size, rest = formula.as_independent(*formula.free_symbols, as_Add=False)
    if size.is_negative and rest.is_Add:
        return _by_rules(-rest)
    if size.is_negative:
        return _is_concave(rest)
    return _by_rules(rest) if rest.is_Add else _is_convex(rest)


def _is_convex(factor: Expr) -> bool:
    if isinstance(factor, sympy.exp):
        return _by_rules(factor.args[0])
    if not factor.is_Pow or not factor.exp.is_number:
        return False
    base, exponent = factor.args
    stays_positive = bool(base.is_nonnegative or not exponent.is_integer)
    if exponent < 0:
        return stays_positive and bool(base.is_positive or _is_affine(base)) and _by_rules(-base)
    if exponent == sympy.S.Half:
        return _is_length(base)
    if _is_affine(base):
        return bool(exponent >= 1 and (exponent.is_even or stays_positive))
    return bool(exponent >= 1 and base.is_nonnegative) and _by_rules(base)


def _is_concave(factor: Expr) -> bool:
    root = factor.is_Pow and factor.exp.is_Rational and 0 < factor.exp < 1
    return bool(root or isinstance(factor, sympy.log)) and _by_rules(-factor.args[0])


def _is_length(radicand: Expr) -> bool:
    """Whether a quadratic is a sum of squares, so that its root is a Euclidean norm."""
    function = Smooth(radicand, tuple(radicand.free_symbols))
    if not function.is_quadratic:
        return False
    origin = function.origin
    slope = function.gradient(origin)
    rows = [(*row, b) for row, b in zip(function.hessian(origin), slope, strict=True)]
    return curvature([*rows, (*slope, 2 * function.value(origin))]).falling is None


def _has_no_gaps(formula: Expr) -> bool:
    """1/x² has a positive second derivative and yet is not convex across 0."""
    powers = (p for p in formula.atoms(sympy.Pow) if not (p.exp.is_Integer and p.exp > 0))
    risky = [*(p.base for p in powers), *(part.args[0] for part in formula.atoms(sympy.log))]
    return not formula.has(sympy.Abs) and all(part.is_positive for part in risky)


def _by_minors(formula: Expr) -> bool:
    variables = sorted(formula.free_symbols, key=str)
    if len(variables) > _MOST_FOR_MINORS or not _has_no_gaps(formula):
        return False
    hessian = sympy.hessian(formula, variables)
    return all(
        _is_never_negative(hessian.extract(rows, rows).det(method="berkowitz"))
        for size in range(1, len(variables) + 1)
        for rows in map(list, combinations(range(len(variables)), size))
    )


def _is_never_negative(minor: Expr) -> bool:
    if minor.is_nonnegative or sympy.factor(minor).is_nonnegative:
        return True
    return _is_length(minor) or bool(sympy.expand(minor).is_nonnegative)
