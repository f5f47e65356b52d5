"""Checks an answer against the problem as it was read. It shares no code with the methods."""

from collections.abc import Mapping

from tutor.core.errors import require
from tutor.core.numbers import ZERO, Q, combine, dot, is_whole
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Variable
from tutor.topics.linear.steps import LinearResult, OptimalSet, Ray


def verify(problem: LinearProblem, result: LinearResult) -> None:
    """Raise VerificationError unless the result is proved, as far as a short proof exists."""
    if result.values is not None:
        require(is_feasible(problem, result.values), "the solution is not feasible")
        require(problem.value(result.values) == result.objective, "the objective value is wrong")
    if result.status == "optimal":
        require(result.values is not None, "there is no solution")
        if problem.kind == "linear":
            _verify_optimum(problem, result)
    elif result.status == "unbounded":
        require(result.ray is not None and _is_ray(problem, result.ray), "the ray is wrong")
    elif result.status == "infeasible" and (problem.kind == "linear" or result.farkas is not None):
        proved = result.farkas is not None and _contradicts(problem.rounded(), result.farkas)
        require(proved, "the multipliers give no contradiction")


def is_feasible(problem: LinearProblem, point: Point) -> bool:
    return (
        point.keys() == set(problem.names)
        and all(_within(point[v.name], v) for v in problem.variables)
        and all(is_whole(point[v.name]) for v in problem.variables if v.integer)
        and all(_within(dot(c.terms, point), c) for c in problem.constraints)
    )


def _within(value: Q, limits: Variable | Constraint) -> bool:
    lower, upper = limits.lower, limits.upper
    return (lower is None or lower <= value) and (upper is None or value <= upper)


def _greatest(weights: Mapping[str, Q], limits: tuple[Variable | Constraint, ...]) -> Q | None:
    """The most that Σ weight·quantity can be within the limits. None if there is no most."""
    most = ZERO
    for item in limits:
        if weight := weights.get(item.name):
            side = item.upper if weight > 0 else item.lower
            if side is None:
                return None
            most += weight * side
    return most


def upper_bound(
    problem: LinearProblem, objective: Mapping[str, Q], weights: Mapping[str, Q]
) -> Q | None:
    """Weak duality: cᵀx = yᵀAx + (c − Aᵀy)ᵀx, and each part is bounded by itself."""
    rest = combine(
        [(Q(1), objective), *((-weights.get(c.name, ZERO), c.terms) for c in problem.constraints)]
    )
    rows, bounds = _greatest(weights, problem.constraints), _greatest(rest, problem.variables)
    return None if rows is None or bounds is None else rows + bounds


def _verify_optimum(problem: LinearProblem, result: LinearResult) -> None:
    prices = result.shadow_prices or {}
    require(prices.keys() == {c.name for c in problem.constraints}, "prices are missing")
    sign = problem.sign
    objective = {x: sign * c for x, c in problem.objective.items()}
    bound = upper_bound(problem, objective, {name: sign * y for name, y in prices.items()})
    require(
        bound is not None and sign * bound + problem.constant == result.objective,
        "the prices do not prove the optimum",
    )
    priced = combine((prices[c.name], c.terms) for c in problem.constraints)
    expected = {x: problem.objective.get(x, ZERO) - priced.get(x, ZERO) for x in problem.names}
    require(result.reduced_costs == expected, "the reduced costs are wrong")
    if result.optimal_set:
        _verify_optimal_set(problem, result.optimal_set, result.objective)


def _verify_optimal_set(problem: LinearProblem, optima: OptimalSet, value: Q | None) -> None:
    for vertex in optima.vertices:
        good = is_feasible(problem, vertex) and problem.value(vertex) == value
        require(good, "a further optimum is wrong")
    backwards = [{x: -d for x, d in line.items()} for line in optima.lines]
    for direction in (*optima.rays, *optima.lines, *backwards):
        good = _stays_feasible(problem, direction) and dot(problem.objective, direction) == 0
        require(good and any(direction.values()), "an optimal ray is wrong")


def _stays_feasible(problem: LinearProblem, direction: Point) -> bool:
    def open_towards(rate: Q, limits: Variable | Constraint) -> bool:
        return rate == 0 or (limits.upper if rate > 0 else limits.lower) is None

    return all(open_towards(direction[v.name], v) for v in problem.variables) and all(
        open_towards(dot(c.terms, direction), c) for c in problem.constraints
    )


def _is_ray(problem: LinearProblem, ray: Ray) -> bool:
    return (
        is_feasible(problem, ray.point)
        and _stays_feasible(problem, ray.direction)
        and all(is_whole(ray.direction[v.name]) for v in problem.variables if v.integer)
        and problem.sign * dot(problem.objective, ray.direction) > 0
    )


def crossed_limits(problem: LinearProblem) -> Variable | Constraint | None:
    """A variable or a range whose lower limit lies above its upper one."""
    items: tuple[Variable | Constraint, ...] = (*problem.variables, *problem.constraints)
    crossed = (
        x for x in items if x.lower is not None and x.upper is not None and x.lower > x.upper
    )
    return next(crossed, None)


def _contradicts(problem: LinearProblem, weights: Mapping[str, Q]) -> bool:
    """Farkas: the weighted constraints bound the zero objective below zero."""
    bound = upper_bound(problem, {}, weights)
    return crossed_limits(problem) is not None or (bound is not None and bound < 0)
