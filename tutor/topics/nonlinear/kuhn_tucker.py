"""The Kuhn-Tucker conditions, solved case by case or tested at a point.

For min f with g ≤ 0 they are ∇f + Σ uᵢ∇gᵢ = 0, g ≤ 0, u ≥ 0 and uᵢgᵢ = 0. Each set of active
constraints is a case. They are necessary at a regular minimum, and sufficient for a convex
problem. Of equally good points the first found is reported. See Bazaraa, Sherali and Shetty,
Nonlinear Programming, on the Karush-Kuhn-Tucker optimality conditions.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cmp_to_key
from itertools import combinations
from math import comb

from sympy import Expr, S

from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.topics.nonlinear import proofs
from tutor.topics.nonlinear.calculus import substituted
from tutor.topics.nonlinear.choices import Classification, IsConvex, Judgement, MeetsConditions
from tutor.topics.nonlinear.convexity import verdicts
from tutor.topics.nonlinear.exact import numeric, published, sign_at, value_at
from tutor.topics.nonlinear.interior import contradiction, feasible_point, is_smooth_at
from tutor.topics.nonlinear.neighbours import with_other_optimum
from tutor.topics.nonlinear.options import PointOptions
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.reading import point_in
from tutor.topics.nonlinear.second_order import second_order
from tutor.topics.nonlinear.steps import (
    Argument,
    Candidate,
    Case,
    Conditions,
    Convexity,
    Finding,
    NonlinearResult,
    NormalForm,
    PointTest,
    Reason,
    SecondOrder,
    Skipped,
    Slater,
    Statement,
)
from tutor.topics.nonlinear.systems import Solution, solutions

MOST_CASES = 2_000  # unless `--limit` says otherwise
_ALL_SHOWN = 16  # with more cases than this, a convex problem stops at its first point
_MOST_TIMEOUTS = 3
_MOST_CLASSIFIED = 12  # points whose second derivatives are written out


def kuhn_tucker(
    problem: NonlinearProblem, options: PointOptions, budget: Budget
) -> Working[NonlinearResult]:
    problem = replace(problem, implicit_signs=options.signs == "implicit")
    text = options.point
    claimed = None if text is None else point_in(text, problem.names, "point")
    yield Statement(problem)
    yield NormalForm(problem)
    convexity = Convexity(problem, verdicts(problem))
    if all(verdict.shape != "unknown" for verdict in convexity.verdicts):
        yield IsConvex.of(convexity)
    yield convexity
    regular = problem.is_linearly_constrained
    if problem.constraints and (regular or convexity.convex):
        curved = [i for i, g in enumerate(problem.g) if not g.is_linear]
        slater = Slater(problem, feasible_point(problem, curved, budget) if curved else None)
        regular |= slater.point is not None
        yield slater
    yield Conditions(problem)
    search = _Search(problem, budget, convexity.convex, regular)
    if claimed:
        return (yield from search.test(claimed))
    try:
        yield from search.cases()
    except LimitReached as limit:
        return replace(search.listed(), status="limit", stopped=limit)
    for finding in () if search.convex else search.kept[:_MOST_CLASSIFIED]:
        yield from _classified(finding)
    return with_other_optimum(search.conclusion(), budget)


def _classified(finding: Finding) -> Working[SecondOrder]:
    test = second_order(finding)
    if test.shape in Classification.SHAPES:
        yield Classification.of(test)
    yield test
    return test


def _finding(problem: NonlinearProblem, active: Sequence[int], solution: Solution) -> Finding:
    values = {**dict.fromkeys(problem.u, S.Zero), **solution.values}
    x, u = [values[x] for x in problem.variables], [values[u] for u in problem.u]
    if not is_smooth_at(problem, numeric(x)):
        return Finding(problem, active, x, u, None, {}, [], solution.family)
    others = {i: problem.g[i].formula for i in problem.inequalities if i not in active}
    violated = {i: value_at(g, values) for i, g in others.items() if sign_at(g, values) == 1}
    negative = [i for i in active if sign_at(u[i], {}) == -1]
    value = value_at(problem.f.formula, values)
    return Finding(problem, active, x, u, value, violated, negative, solution.family)


def _stationarity(problem: NonlinearProblem, used: Sequence[int]) -> list[Expr]:
    idle = {u: S.Zero for i, u in enumerate(problem.u) if i not in used}
    return [formula.xreplace(idle) for formula in problem.stationarity]


def _by_value(a: Finding, b: Finding) -> int:
    assert a.value is not None and b.value is not None
    return sign_at(a.value - b.value, {}) or 0


@dataclass
class _Search:
    """With `regular`, every local minimum is known to be a Kuhn-Tucker point."""

    problem: NonlinearProblem
    budget: Budget
    convex: bool
    regular: bool
    kept: list[Finding] = field(default_factory=list)
    open_cases: list[int] = field(default_factory=list)
    complete: bool = False

    def _active_sets(self) -> Iterator[tuple[int, ...]]:
        for size in range(len(self.problem.variables) + 1):
            yield from combinations(self.problem.inequalities, size)

    def _case(self, number: int, active: Sequence[int]) -> Case:
        problem = self.problem
        used = sorted((*active, *problem.equations))
        equations = [*_stationarity(problem, used), *(problem.g[i].formula for i in used)]
        wanted = [
            -problem.u[i] if i in active else problem.g[i].formula for i in problem.inequalities
        ]
        unknowns = [*(problem.u[i] for i in used), *problem.variables]
        solved = solutions(equations, unknowns, wanted, self.budget)
        findings = [_finding(problem, active, solution) for solution in solved.found]
        findings.sort(key=lambda finding: [float(x) for x in finding.x])
        return Case(problem, number, active, equations, findings, solved.gap)

    def cases(self) -> Working[None]:
        problem, timeouts = self.problem, 0
        m = len(problem.inequalities)
        count = sum(comb(m, size) for size in range(len(problem.variables) + 1))
        for number, active in enumerate(self._active_sets(), 1):
            if self.convex and self.kept and (count > _ALL_SHOWN or timeouts):
                yield Skipped(problem, 2**m - number + 1, "convex")
                return
            if timeouts == _MOST_TIMEOUTS:
                self.open_cases += range(number, min(count, MOST_CASES) + 1)
                yield Skipped(problem, count - number + 1, "time")
                return
            if self.budget.limit is None and number > MOST_CASES:
                raise LimitReached("steps", MOST_CASES)
            self.budget.spend()
            case = self._case(number, active)
            if case.gap == "time":
                timeouts += 1
            yield from self._shown(case)
        self.budget.check_time()
        self.complete = not self.open_cases
        if count < 2**m:
            yield Skipped(problem, 2**m - count, "dependent")

    def _shown(self, case: Case) -> Working[None]:
        self.open_cases += [case.number] if case.gap else []
        yield case
        for finding in case.findings:
            known = any(_same(finding, earlier) for earlier in self.kept)
            # Of a known point, and of a family that fails as a whole, the page has the verdict.
            told = known or case.gap == "family"
            if finding.value is not None and self.problem.inequalities and not told:
                yield Judgement.of(finding)
            yield finding
            if finding.outcome == "kept" and not known:
                self.kept.append(finding)

    def _candidate(self, finding: Finding) -> Candidate:
        if self.convex:
            return Candidate(finding, "minimum", "minimum")
        test = second_order(finding)
        return Candidate(finding, test.nature, test.shape)

    def listed(self) -> NonlinearResult:
        """The points as candidates, the best first, with no claim about them."""
        ranked = sorted(self.kept, key=cmp_to_key(_by_value))
        candidates = list(map(self._candidate, ranked))
        result = NonlinearResult(
            method="kkt",
            status="inconclusive",
            problem=self.problem,
            candidates=candidates,
            open_cases=self.open_cases,
        )
        hopeful = [c.finding for c in candidates if c.nature != "no-minimum"]
        return _at(replace(result, status="feasible"), hopeful[0]) if hopeful else result

    def _direct_argument(self, finding: Finding) -> Argument | None:
        if self.convex:
            return "convex"
        if proofs.is_saddle_point(finding):
            return "saddle-point"
        return "squares" if proofs.is_least_conceivable(finding) else None

    def conclusion(self) -> NonlinearResult:
        problem, budget, result = self.problem, self.budget, self.listed()
        if not self.kept and (weights := contradiction(problem, budget)):
            return replace(result, status="infeasible", weights=weights)
        best = result.candidates[0].finding if result.candidates else None
        argument = self._direct_argument(best) if best else None
        if not argument and self.complete:
            argument = proofs.existence(problem, budget)
            if argument and not (self.regular or proofs.is_regular(problem, budget)):
                return replace(result, reason="irregular")
        if argument and best:
            return _at(replace(result, status="optimal", argument=argument), best)
        if argument:
            return replace(result, status="infeasible", argument=argument)
        points = [*(numeric(f.x) for f in self.kept[:5]), problem.start or problem.f.origin]
        if ray := proofs.falling_ray(problem, points, budget):
            nowhere = replace(result, objective=None, point=None, multipliers=None)
            return replace(nowhere, status="unbounded", ray=ray)
        return result if result.point else replace(result, reason="no-candidate")

    def test(self, x: Sequence[Expr]) -> Working[NonlinearResult]:
        problem = self.problem
        test = self._tested(x)
        if test.excesses is not None and not test.gap:
            yield MeetsConditions.of(test)
        yield test
        result = NonlinearResult(
            method="kkt", status="inconclusive", problem=problem, point=tuple(map(published, x))
        )
        if test.excesses is None or test.violated:
            return replace(
                result, reason="point-infeasible" if test.violated else "point-undefined"
            )
        finding = test.finding
        if finding is None or finding.negative:
            value = value_at(problem.objective, dict(zip(problem.variables, x, strict=True)))
            failure: Reason = "point-fails" if self.regular else "irregular"
            reason: Reason = "no-candidate" if test.gap else failure
            return replace(result, status="feasible", objective=published(value), reason=reason)
        argument = self._direct_argument(finding)
        shape = None if argument else (yield from _classified(finding)).shape
        result = replace(result, argument=argument, shape=shape)
        return _at(replace(result, status="optimal" if argument else "feasible"), finding)

    def _tested(self, x: Sequence[Expr]) -> PointTest:
        problem = self.problem
        if not is_smooth_at(problem, numeric(x)):
            return PointTest(problem, x)
        values = dict(zip(problem.variables, x, strict=True))
        excesses = [value_at(g.formula, values) for g in problem.g]
        violated = [i for i, g in enumerate(excesses) if g > 0 or (g and i in problem.equations)]
        used = [i for i, g in enumerate(excesses) if g == 0]
        if violated:
            return PointTest(problem, x, excesses, violated, used)
        active = [i for i in used if i in problem.inequalities]
        equations = [substituted(e, values).expand() for e in _stationarity(problem, used)]
        test = PointTest(problem, x, excesses, (), used, equations)
        if not used:
            stationary = all(sign_at(equation, {}) == 0 for equation in equations)
            return (
                replace(test, finding=_finding(problem, (), Solution(values)))
                if stationary
                else test
            )
        wanted = [-problem.u[i] for i in active]
        solved = solutions(equations, [problem.u[i] for i in used], wanted, self.budget)
        found = [
            _finding(problem, active, replace(s, values={**values, **s.values}))
            for s in solved.found
        ]
        # The equations are linear in the multipliers, so sympy misses none of their solutions.
        gap = (
            None
            if solved.gap == "transcendental" and not any(f.family for f in found)
            else solved.gap
        )
        return replace(test, finding=next(iter(found), None), gap=gap)


def _same(a: Finding, b: Finding) -> bool:
    return all(sign_at(x - y, {}) == 0 for x, y in zip(a.x, b.x, strict=True))


def _at(result: NonlinearResult, finding: Finding) -> NonlinearResult:
    assert finding.value is not None
    return replace(
        result,
        objective=published(result.problem.sign * finding.value),
        point=tuple(map(published, finding.x)),
        multipliers=tuple(map(published, finding.u)),
    )
