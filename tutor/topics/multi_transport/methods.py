"""The methods for the multi-index problem, from the problem to its result."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.amounts import Amount, Cost, as_amount, at, large_enough
from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ZERO, Q
from tutor.core.stepper import silently
from tutor.topics.linear import explanation, questions  # noqa: F401  (for the tableaus)
from tutor.topics.linear.methods import simplex_method, solved
from tutor.topics.linear.steps import LinearResult
from tutor.topics.multi_transport.decomposition import Decomposition, Solution
from tutor.topics.multi_transport.northwest import Perturbation, northwest, perturbed
from tutor.topics.multi_transport.options import AxialOptions
from tutor.topics.multi_transport.problem import AxialProblem, Point, as_linear, row_name
from tutor.topics.multi_transport.steps import AxialResult, FirstPlan, Remark, Statement


def _with_plan(result: AxialResult, plan: Point | None) -> AxialResult:
    """A plan that uses a forbidden cell is none."""
    value = None if plan is None else result.problem.value(plan)
    return replace(result, plan=plan, objective=value) if isinstance(value, Q) else result


def _proved(result: AxialResult, solution: Solution) -> AxialResult:
    problem, potentials = result.problem, solution.potentials
    if not isinstance(problem.value(solution.plan), Q):
        multiples = [[as_amount(y).m for y in side] for side in potentials]
        return replace(result, status="infeasible", potentials=multiples)
    prices = []
    for index, cost in problem.costs.items():
        price: Cost = cost
        for side, k in zip(potentials, index, strict=True):
            price = price - side[k]
        if isinstance(cost, Q):
            prices.append(price)
    m = large_enough(prices)
    finite = [[at(y, m) for y in side] for side in potentials]
    return replace(_with_plan(result, solution.plan), status="optimal", potentials=finite)


def _plan_of(problem: AxialProblem, found: LinearResult) -> Point | None:
    if (values := found.values) is None:
        return None
    return {index: a for index in problem.costs if (a := values.get(problem.name(index)))}


def _at_a_vertex(result: AxialResult, budget: Budget) -> Working[AxialResult]:
    """The λ may blend several optimal vertices, and so show fractions that need not be."""
    if not result.plan or not result.fractional:
        return result
    used = replace(result.problem, costs={i: result.problem.costs[i] for i in result.plan})
    vertex = _plan_of(used, solved(as_linear(used), budget))
    if vertex != result.plan:
        yield Remark("vertex")
    return replace(result, plan=vertex)


def _decomposed(result: AxialResult, depth: int, budget: Budget) -> Working[AxialResult]:
    problem = result.problem
    if not problem.totals[0]:
        least = min((c for c in problem.costs.values() if isinstance(c, Q)), default=ZERO)
        first, *others = problem.margins
        potentials: list[Sequence[Cost]] = [[least] * len(first), *others]
        return _proved(result, Solution({}, potentials))
    decomposition = Decomposition(budget, depth, until_feasible=result.method == "start-only")
    try:
        solution = yield from decomposition.solve(problem)
        if not solution.potentials:
            return replace(_with_plan(result, solution.plan), status="feasible")
        return (yield from _at_a_vertex(_proved(result, solution), budget))
    except LimitReached as limit:
        latest = decomposition.latest
        return _with_plan(replace(result, stopped=limit), latest.plan if latest else None)


def _by_simplex(result: AxialResult, options: AxialOptions, budget: Budget) -> Working[AxialResult]:
    problem = result.problem
    yield Remark("linear")
    found = yield from simplex_method(as_linear(problem), options, budget)
    if found.status == "infeasible":
        return silently(_decomposed(result, 0, Budget()))  # for a proof in the problem's terms
    result = _with_plan(replace(result, stopped=found.stopped), _plan_of(problem, found))
    if found.stopped:
        return result
    prices = found.shadow_prices or {}
    sides = (range(len(margin)) for margin in problem.margins)
    potentials = [[prices[row_name(axis, k)] for k in side] for axis, side in enumerate(sides)]
    return replace(result, status="optimal", potentials=potentials)


def solve(problem: AxialProblem, options: AxialOptions, budget: Budget) -> Working[AxialResult]:
    depth = options.depth
    result = AxialResult(kind=problem.kind, method=options.method, status="limit", problem=problem)
    yield Statement(problem)
    if len(set(problem.totals)) > 1:
        return replace(result, status="infeasible")
    if options.method == "simplex":
        return (yield from _by_simplex(result, options, budget))
    margins: Sequence[Sequence[Amount]] = [[Amount(a) for a in m] for m in problem.margins]
    if options.perturb:
        yield Perturbation(margins := perturbed(problem.margins))
    plan = yield from northwest(problem, margins)
    yield FirstPlan(problem, plan)
    if options.method == "start-only":
        if isinstance(problem.value(plan), Q):
            return replace(_with_plan(result, plan), status="feasible")
        yield Remark("repair")
    else:
        yield Remark("bound" if isinstance(problem.value(plan), Q) else "forbidden")
    if options.perturb:
        yield Remark("unperturbed")
    return (yield from _decomposed(result, depth, budget))
