"""The answer: values, prices and the whole optimal set, or the proof that there is none."""

from collections.abc import Iterator, Mapping

from tutor.core.numbers import ZERO, Q, combine, scaled, total
from tutor.document.blocks import Block, Formulas, Line, Paragraph, System
from tutor.document.decimals import as_typed
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import (
    Math,
    Name,
    Piece,
    equals,
    expression,
    formula,
    join,
    linear,
    name,
    relation,
    vector,
    with_decimal,
)
from tutor.document.tables import answer_table
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import coordinates, objective_name, point_text
from tutor.topics.linear.explanation.systems import Grid, constraint_line, grouped_by_bounds
from tutor.topics.linear.messages import answer as say
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Variable
from tutor.topics.linear.steps import LinearResult, OptimalSet, Ray
from tutor.topics.linear.verify import crossed_limits
from tutor.topics.linear.whole_optima import other_optimum


@explain_step.register
def _result(result: LinearResult, view: View) -> Iterator[Block]:
    yield from answer_heading(result)
    yield from answer(result, view)


def answer(result: LinearResult, view: View) -> Iterator[Block]:
    return as_typed(_answer(result, view), result.problem.decimals)


def _answer(result: LinearResult, view: View) -> Iterator[Block]:
    if result.status == "optimal" and result.problem.is_system:
        yield from _solvable(result)
    elif result.status == "optimal":
        yield from _optimum(result, view)
    elif result.ray:
        yield from _unbounded(result.problem, result.ray, view)
    elif result.status == "infeasible":
        yield from _infeasible(result)
    else:
        yield from _so_far(result, view)


def objective_value(result: LinearResult, view: View) -> Math:
    assert result.objective is not None
    return equals(objective_name(result.problem, view), with_decimal(result.objective))


def _solvable(result: LinearResult) -> Iterator[Block]:
    yield Paragraph(say.SOLVABLE(point=point_text(result.values or {})), "answer")
    if slacks := result.slacks:
        yield answer_table([say.CONSTRAINT(), say.SLACK()], slacks.items())
    if result.optimal_set and not result.optimal_set.is_one_point:
        yield Paragraph(say.MANY_SOLUTIONS())
    elif result.optimal_set and result.optimal_set.complete:
        yield Paragraph(say.ONE_SOLUTION())
    yield Paragraph(say.VERIFIED_SOLUTION(), "good")


def _other_whole_optimum(result: LinearResult) -> Paragraph:
    other = other_optimum(result.problem, result.values or {})
    if other.point:
        return Paragraph(say.ALSO_OPTIMAL(point=point_text(other.point)), "note")
    return Paragraph(say.UNIQUE() if other.settled else say.OTHERS_NOT_SOUGHT())


def _optimum(result: LinearResult, view: View) -> Iterator[Block]:
    phrase = say.MAXIMUM if result.problem.sense == "max" else say.MINIMUM
    yield Paragraph(phrase(value=objective_value(result, view)), "answer")
    yield from solution_tables(result)
    if result.shadow_prices is None:
        yield _other_whole_optimum(result)
        yield Paragraph(say.NO_PRICES())
        yield Paragraph(say.CHECKED_INTEGER(), "good")
        return
    yield from _prices(result, result.shadow_prices, view)
    if result.optimal_set:
        yield from _optimal_set(result, result.optimal_set, view)
    yield Paragraph(say.VERIFIED_OPTIMUM(), "good")


def solution_tables(result: LinearResult) -> Iterator[Block]:
    values, costs = result.values or {}, result.reduced_costs or {}
    with_costs = any(costs.values())
    head = [say.VARIABLE(), say.VALUE(), *([say.REDUCED_COST()] if with_costs else [])]
    rows: list[list[Text]] = [
        [name(x), value, *([costs[x]] if with_costs else [])] for x, value in values.items()
    ]
    yield answer_table(head, rows)
    if slacks := result.slacks:
        prices = result.shadow_prices
        head = [say.CONSTRAINT(), say.SLACK(), *([say.SHADOW_PRICE()] if prices else [])]
        rows = [[c, slack, *([prices[c]] if prices else [])] for c, slack in slacks.items()]
        yield answer_table(head, rows)


def _moves(result: LinearResult, rate: Q, view: View) -> Text:
    """At a degenerate optimum a rate is only a bound: the gain may be less, the loss more."""
    amount: Text = abs(rate)
    if result.degenerate:
        amount = (say.AT_MOST if rate * result.problem.sign > 0 else say.AT_LEAST)(amount=amount)
    return (say.RAISES if rate > 0 else say.LOWERS)(
        z=objective_name(result.problem, view), amount=amount
    )


def _prices(result: LinearResult, prices: Mapping[str, Q], view: View) -> Iterator[Block]:
    z = objective_name(result.problem, view)
    for row, slack in (result.slacks or {}).items():
        price = prices[row]
        free = say.SPARE if slack else say.TIGHT_AND_FREE
        phrase = say.PRICED if price else free
        yield Paragraph(phrase(row=row, slack=slack, z=z, moves=_moves(result, price, view)))
    for x, cost in (result.reduced_costs or {}).items():
        if cost and result.values:
            moves = _moves(result, cost, view)
            yield Paragraph(say.HELD_AT_BOUND(x=x, value=result.values[x], moves=moves))
    if result.degenerate and prices:
        yield Paragraph(say.DEGENERATE_PRICES(), "note")
    elif any(prices.values()):
        yield Paragraph(say.PRICES_ARE_LOCAL())


def _optimal_set(result: LinearResult, optima: OptimalSet, view: View) -> Iterator[Block]:
    if optima.is_one_point:
        yield Paragraph(say.UNIQUE() if optima.complete else say.PERHAPS_UNIQUE())
        return
    yield Paragraph(say.MANY_OPTIMA() if optima.complete else say.TOO_MANY_OPTIMA(), "note")
    if optima.complete:
        yield Formulas(_parametrised(optima, view))
    tight = [row for row, price in (result.shadow_prices or {}).items() if price]
    values = result.values or {}
    fixed = [equals(x, values[x]) for x, cost in (result.reduced_costs or {}).items() if cost]
    conditions = [say.ARE_TIGHT(rows=tight)] if tight else []
    if fixed:
        conditions.append(say.HOLD(equations=fixed))
    yield Paragraph(say.OPTIMAL_FACE(conditions=conditions) if conditions else say.ALL_OPTIMAL())


def _slacks_are_letters(view: View) -> bool:
    """Then s and t cannot be parameters."""
    return view.layout.slacks == "letters"


def _parametrised(optima: OptimalSet, view: View) -> list[Math]:
    def family(letter: str, count: int) -> list[Piece]:
        return [Name(letter, str(k + 1) if count > 1 else "") for k in range(count)]

    def times(weight: Piece, point: Point) -> Math:
        return join([weight, "·", vector(point.values())])

    count = len(optima.vertices)
    ray, line = ("λ", "μ") if _slacks_are_letters(view) else ("t", "s")
    alphas, ts, ss = (
        family("α", count),
        family(ray, len(optima.rays)),
        family(line, len(optima.lines)),
    )
    ranges = [formula("{a} ≥ 0", a=alphas), equals(join(alphas, " + "), 1)]
    if count == 2:
        alphas, ranges = [Name("α"), formula("(1 − α)")], [formula("0 ≤ α ≤ 1")]
    terms = list(map(times, alphas, optima.vertices))
    if count == 1:
        terms, ranges = [vector(optima.vertices[0].values())], []
    terms += map(times, [*ts, *ss], [*optima.rays, *optima.lines])
    if ts:
        ranges.append(formula("{t} ≥ 0", t=ts))
    if ss:
        ranges.append(formula("−∞ < {s} < ∞", s=ss))
    return [equals(coordinates(optima.vertices[0]), join(terms, " + ")), *ranges]


def _unbounded(problem: LinearProblem, ray: Ray, view: View) -> Iterator[Block]:
    taken = "t" in problem.names or _slacks_are_letters(view)
    z, t = objective_name(problem, view), Name("λ" if taken else "t")
    yield Paragraph((say.GROWS if problem.sense == "max" else say.FALLS)(z=z), "answer")
    yield Paragraph((say.RAY if problem.kind == "linear" else say.INTEGER_RAY)(t=t))
    along = [equals(x, linear([(ray.point[x], None), (d, t)])) for x, d in ray.direction.items()]
    rate = problem.value(ray.direction) - problem.constant
    yield Formulas([*along, equals(z, linear([(problem.value(ray.point), None), (rate, t)]))])
    yield Paragraph(say.VERIFIED_RAY(z=z), "good")


def _infeasible(result: LinearResult) -> Iterator[Block]:
    if result.farkas is None:
        yield Paragraph(say.NO_INTEGER_POINT(), "answer")
        yield Paragraph(say.NO_SHORT_PROOF())
        return
    yield Paragraph(say.UNSOLVABLE() if result.problem.is_system else say.INFEASIBLE(), "answer")
    problem = result.problem.rounded()
    crossed = crossed_limits(problem)
    if isinstance(crossed, Variable):
        yield Paragraph(say.CROSSED_BOUNDS(bounds=grouped_by_bounds([crossed])))
    elif isinstance(crossed, Constraint):
        yield Paragraph(say.CROSSED_RANGE(row=crossed.name))
        yield System([constraint_line(crossed, Grid(problem.names), ranged=True)])
    else:
        yield from _contradiction(problem, result.farkas)
    yield Paragraph(say.VERIFIED_CONTRADICTION(), "good")


def weighted_sum(
    problem: LinearProblem, weights: Mapping[str, Q], sign: str = "<="
) -> tuple[System, dict[str, Q], Q]:
    """Each constraint times its weight, all facing one way, and their sum with its two sides."""
    grid, used = Grid(problem.names), [c for c in problem.constraints if weights.get(c.name)]
    lines: list[Line] = []
    sides = []
    for c in used:
        weight = weights[c.name]
        side = c.upper if (weight > 0) == (sign == "<=") else c.lower
        sides.append(weight * (c.sides[0][1] if side is None else side))
        facing = "=" if c.lower == c.upper else sign
        lead = (join([weight, " · "]), c.name)
        lines.append(grid.line(scaled(c.terms, weight), facing, sides[-1], lead=lead))
    summed = combine((weights[c.name], c.terms) for c in used)
    terms = {x: summed[x] for x in problem.names if x in summed}
    lines.append(grid.line(terms, sign, total(sides), lead=say.SUM()))
    return System(lines, rule=len(used)), terms, total(sides)


def _contradiction(problem: LinearProblem, weights: Mapping[str, Q]) -> Iterator[Block]:
    system, terms, rhs = weighted_sum(problem, weights)
    yield Paragraph(say.FARKAS())
    yield system
    if not terms:
        yield Paragraph(say.ABSURD(rhs=rhs))
        return
    used = [
        Variable(v.name, v.lower, None) if terms[v.name] > 0 else Variable(v.name, None, v.upper)
        for v in problem.variables
        if v.name in terms
    ]
    least = total(terms[v.name] * (v.lower or v.upper or ZERO) for v in used)
    at_least = join([expression(terms), relation(">="), least], " ")
    yield Paragraph(say.BUT_AT_LEAST(bounds=grouped_by_bounds(used), at_least=at_least, rhs=rhs))


def _so_far(result: LinearResult, view: View) -> Iterator[Block]:
    if result.values is None:
        yield Paragraph(say.NOTHING_YET())
    else:
        yield Paragraph(
            say.BEST_SO_FAR(point=point_text(result.values), value=objective_value(result, view))
        )
    if result.bound is not None:
        problem = result.problem
        sign = relation("<=" if problem.sense == "max" else ">=")
        bound = join([objective_name(problem, view), sign, with_decimal(result.bound)], " ")
        yield Paragraph(say.BOUND_SO_FAR(bound=bound))
