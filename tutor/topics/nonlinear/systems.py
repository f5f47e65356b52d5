"""The real solutions of a system of equations, and whether they are known to be all.

sympy's `solve` leaves out roots that it cannot write down, and does not say so. Systems of
polynomials, fractions and roots therefore go through Gröbner bases here; `solve` gets the rest.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, product
from typing import Literal, NamedTuple, TypeAlias

import sympy
from sympy import Dummy, Expr, Mul, Poly, S, Symbol

from tutor.core.limits import Budget
from tutor.document.symbolic import to_expr
from tutor.topics.linear.algebra import echelon
from tutor.topics.nonlinear.calculus import Smooth, degree
from tutor.topics.nonlinear.exact import DIGITS, sign_at, tidied
from tutor.topics.nonlinear.polyhedra import Row, point_within
from tutor.topics.nonlinear.time_limit import in_time

Values: TypeAlias = Mapping[Symbol, Expr]
# sympy gave up, ran out of time, or may have missed solutions; or a family was only sampled.
Gap = Literal["unsolved", "time", "transcendental", "family"]

_SAMPLES = tuple(map(S, (0, 1, -1, 2, -2, S.Half)))
_MOST_SAMPLES = 12
_MOST_FOR_RADICALS = 12


@dataclass(frozen=True)
class Solution:
    """With `family` it stands for infinitely many, and meets the conditions if one found does."""

    values: Values
    family: bool = False


@dataclass
class Solutions:
    found: list[Solution] = field(default_factory=list)
    gap: Gap | None = None


def solutions(
    equations: Sequence[Expr], unknowns: Sequence[Symbol], wanted: Sequence[Expr], budget: Budget
) -> Solutions:
    """`wanted` are formulas that should be ≤ 0. They only choose a family's representative."""
    solver = _Solver(list(unknowns), list(wanted), budget)
    if all(degree(equation) in (0, 1) for equation in equations):
        return solver.linear(equations, unknowns)
    return in_time(lambda: solver.general(equations), budget.seconds) or Solutions(gap="time")


class _Root(NamedTuple):
    unknown: Symbol
    definition: Expr
    not_negative: Sequence[Expr]


@dataclass
class _Solver:
    unknowns: list[Symbol]
    wanted: list[Expr]
    budget: Budget
    result: Solutions = field(default_factory=Solutions)
    roots: dict[object, _Root] = field(default_factory=dict)
    nonzero: list[Expr] = field(default_factory=list)

    def _is_wanted(self, values: Values) -> bool:
        return all(sign_at(formula, values) in (0, -1) for formula in self.wanted)

    def _add(self, values: Values, family: bool = False) -> None:
        own = {x: values[x] for x in self.unknowns}
        for other in self.result.found:
            if all(sign_at(own[x] - other.values[x], {}) == 0 for x in own):
                return
        self.result.found.append(Solution(own, family))

    def linear(self, equations: Sequence[Expr], unknowns: Sequence[Symbol]) -> Solutions:
        rows = [Row.of(Smooth(equation, unknowns), True) for equation in equations]
        size = len(unknowns)
        reduced = echelon(
            [dict(enumerate((*r.normal, -r.constant))) for r in rows], range(size + 1)
        )
        if size in reduced:
            return self.result
        point = [reduced.get(j, {}).get(size, 0) for j in range(size)]
        values = dict(zip(unknowns, map(to_expr, point), strict=True))
        if len(reduced) < size and not self._is_wanted(values):
            limits = [Row.of(Smooth(w, unknowns)) for w in self.wanted if degree(w) in (0, 1)]
            if inside := point_within([*rows, *limits], size, self.budget):
                values = dict(zip(unknowns, map(to_expr, inside), strict=True))
                if not self._is_wanted(values):
                    self._sample(equations, unknowns)
                    return self.result
        self._add(values, len(reduced) < size)
        return self.result

    def general(self, equations: Sequence[Expr]) -> Solutions:
        polynomials = self._polynomials(equations)
        if polynomials is None:
            return self._transcendental(equations)
        unknowns = [*self.unknowns, *(root.unknown for root in self.roots.values())]
        for basis in self._components(polynomials, unknowns, set()):
            if basis.is_zero_dimensional:
                for values in self._points(basis):
                    self._add(values)
            elif not self.roots and not self.nonzero and all(p.is_linear for p in basis.polys):
                self.linear(basis.exprs, unknowns)
            else:
                self._sample(basis.exprs, unknowns)
        return self.result

    def _polynomials(self, equations: Sequence[Expr]) -> list[Expr] | None:
        """Roots become unknowns with equations of their own, and denominators are cleared."""
        powers = [p for e in equations for p in e.atoms(sympy.Pow)]
        if any(e.atoms(sympy.Function, sympy.NumberSymbol) for e in equations):
            return None
        if not all(p.exp.is_Rational for p in powers):
            return None
        lifted = list(map(self._lifted, equations))
        polynomials = []
        for equation in [*lifted, *(root.definition for root in self.roots.values())]:
            top, bottom = sympy.together(equation).as_numer_denom()
            polynomials.append(top)
            self.nonzero += [factor for factor, _ in sympy.factor_list(bottom)[1]]
        return polynomials

    def _lifted(self, formula: Expr) -> Expr:
        """x^0.3·y^0.7 and its derivatives share one unknown, which keeps the degrees low."""
        if not (formula.is_Mul or formula.is_Pow):
            return formula.func(*map(self._lifted, formula.args)) if formula.args else formula
        pairs = (factor.args if factor.is_Pow else (factor, 1) for factor in Mul.make_args(formula))
        powers = [(self._lifted(base), S(exponent)) for base, exponent in pairs]
        whole = Mul(*(base ** (exponent // 1) for base, exponent in powers))
        parts = frozenset((base, exponent % 1) for base, exponent in powers if exponent % 1)
        if parts and parts not in self.roots:
            r, q = Dummy(), math.lcm(*(exponent.q for _, exponent in parts))
            definition = r**q - Mul(*(base ** (q * exponent) for base, exponent in parts))
            self.roots[parts] = _Root(r, definition, [r, *(base for base, _ in parts)])
        return whole * self.roots[parts].unknown if parts else whole

    def _components(
        self, polynomials: Sequence[Expr], unknowns: Sequence[Symbol], seen: set[tuple[Expr, ...]]
    ) -> Iterator[sympy.GroebnerBasis]:
        """Lexicographic bases in which nothing factors: a product is zero where a factor is."""
        basis = sympy.groebner(polynomials, *unknowns, order="grevlex", domain="QQ")
        if basis.exprs == [1] or tuple(basis.exprs) in seen:
            return
        seen.add(tuple(basis.exprs))
        if any(basis.contains(factor) for factor in self.nonzero):
            return
        factors = _factors(basis)
        if not factors:
            basis = _lexicographic(basis)
            factors = _factors(basis)
        for factor in factors:
            yield from self._components([*basis.exprs, factor], unknowns, seen)
        if not factors:
            yield basis

    def _points(self, basis: sympy.GroebnerBasis) -> Iterator[Values]:
        """Where each unknown is a polynomial in the last, the real roots of that one give all."""
        *others, last = basis.gens
        *formulas, univariate = basis.polys
        if [p.LM(order="lex").as_expr() for p in formulas] != others:
            t, k = Dummy(), len(basis.gens)
            separating = t - sum(k**j * x for j, x in enumerate(basis.gens))
            for part in self._components([*basis.exprs, separating], [*basis.gens, t], set()):
                yield from self._points(part)
            return
        polynomial = Poly(univariate.as_expr(), last)
        terms = {x: x - p.monic().as_expr() for x, p in zip(others, formulas, strict=True)}
        for values in _at_roots({**terms, last: last}, polynomial):
            signed = (part for r in self.roots.values() for part in r.not_negative)
            if all(sign_at(part, values) != -1 for part in signed):
                yield values

    def _sample(self, polynomials: Sequence[Expr], unknowns: Sequence[Symbol]) -> None:
        """The objective is constant on such a family, so one wanted member is enough."""
        basis = sympy.groebner(polynomials, *unknowns, order="lex", domain="QQ")
        led = {next(x for x in unknowns if p.has(x)) for p in basis.exprs if p != 0}
        free = [x for x in unknowns if x not in led] or [unknowns[-1]]
        points: list[Values] = []
        for sample in islice(product(_SAMPLES, repeat=len(free)), _MOST_SAMPLES):
            fixed = [x - value for x, value in zip(free, sample, strict=True)]
            for part in self._components([*polynomials, *fixed], unknowns, set()):
                points += self._points(part) if part.is_zero_dimensional else ()
        chosen = next(filter(self._is_wanted, points), None)
        if chosen is None:
            self.result.gap = "family"
        else:
            self._add(chosen, len(points) > 2)

    def _transcendental(self, equations: Sequence[Expr]) -> Solutions:
        try:
            answers = sympy.solve(equations, self.unknowns, dict=True)
        except Exception:  # its ways of giving up are many
            return Solutions(gap="unsolved")
        for answer in answers:
            free = [x for x in self.unknowns if x not in answer]
            samples = (dict.fromkeys(free, value) for value in _SAMPLES[: 6 if free else 1])
            points = [
                {x: answer.get(x, x).xreplace(sample) for x in self.unknowns} for sample in samples
            ]
            real = [p for p in points if all(sign_at(v, {}) is not None for v in p.values())]
            real = [p for p in real if all(sign_at(e, p) == 0 for e in equations)]
            if real:
                chosen = next(filter(self._is_wanted, real), real[0])
                self._add({x: tidied(value) for x, value in chosen.items()}, bool(free))
        self.result.gap = "transcendental"
        return self.result


def _factors(basis: sympy.GroebnerBasis) -> list[Expr]:
    """Those of the first polynomial that has a proper one."""
    for polynomial in reversed(basis.polys):
        factors = polynomial.factor_list()[1]
        if sum(count for _, count in factors) > 1:
            return [factor.as_expr() for factor, _ in factors]
    return []


def _lexicographic(basis: sympy.GroebnerBasis) -> sympy.GroebnerBasis:
    if basis.is_zero_dimensional:
        return basis.fglm("lex")
    return sympy.groebner(basis.exprs, *basis.gens, order="lex", domain="QQ")


def _at_roots(terms: Values, polynomial: Poly) -> Iterator[Values]:
    """The terms at each real root: in radicals where these are simple, else as long decimals."""
    t, roots = polynomial.gen, polynomial.real_roots()
    if polynomial.degree() <= 2:
        yield from ({x: term.xreplace({t: r}).expand() for x, term in terms.items()} for r in roots)
        return
    simple = {x: _in_radicals(term, polynomial) for x, term in terms.items() if roots}
    for root in roots:
        # evalf would bisect for all these digits.
        quick = {part: part.eval_approx(2 * DIGITS) for part in root.atoms(sympy.CRootOf)}
        close = {t: root.xreplace(quick).evalf(2 * DIGITS)}
        values = {x: term.xreplace(close).evalf(DIGITS) for x, term in terms.items()}
        yield {
            x: next((tidied(c) for c in simple[x] if sign_at(c - value, {}) == 0), value)
            for x, value in values.items()
        }


def _in_radicals(term: Expr, polynomial: Poly) -> list[Expr]:
    """The roots of the term's own minimal polynomial if it is at most quadratic in a power."""
    t, y = polynomial.gen, Dummy()
    if not term.has(t):
        return [term]
    if polynomial.degree() > _MOST_FOR_RADICALS:
        return []
    own = Poly(sympy.resultant(polynomial.as_expr(), y - term, t), y).sqf_part()
    if own.deflate()[1].degree() > 2:
        return []
    roots = sympy.roots(own, cubics=False, quartics=False)
    return [root for root in roots if not root.has(S.ImaginaryUnit)]
