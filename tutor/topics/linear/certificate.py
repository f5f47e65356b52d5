"""Reads the answer and its proof off the last tableau."""

from collections.abc import Mapping
from dataclasses import replace

from tutor.core.choice import Ending
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ONE, ZERO, Q, combine, scaled, whole_factor
from tutor.core.stepper import silently
from tutor.topics.linear.algebra import solve
from tutor.topics.linear.form import Form
from tutor.topics.linear.optimal_set import optimal_set
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Tableau
from tutor.topics.linear.steps import LinearResult, Ray


def multipliers(form: Form, tableau: Tableau, row: Row, costs: Mapping[str, Q]) -> dict[str, Q]:
    """The y, by row of the form, for which `row` is yᵀA − costs.

    It stands under each row's slack or artificial. For an equation whose artificial was dropped
    it follows from the basic columns.
    """
    y: dict[str, Q] = {}
    for r in form.rows:
        if (unit := r.slack or r.artificial) in tableau.columns.index:
            y[r.name] = (row[unit] + costs.get(unit, ZERO)) / r.terms[unit]
    unknown = [r for r in form.rows if r.name not in y]
    if unknown:
        known = combine((y[r.name], r.terms) for r in form.rows if r.name in y)
        columns: dict[str, dict[str, Q]] = {name: {} for name in tableau.basis}
        for r in unknown:
            for name in r.terms.keys() & columns.keys():
                columns[name][r.name] = r.terms[name]
        equations = [
            (a, row[x] + costs.get(x, ZERO) - known.get(x, ZERO)) for x, a in columns.items()
        ]
        y |= solve(equations, [r.name for r in unknown]) or {}
    return y


def by_constraint(form: Form, y: Mapping[str, Q]) -> dict[str, Q]:
    """Multipliers of the form's rows, as multipliers of the constraints as they were written."""
    result = {constraint.name: ZERO for constraint in form.problem.constraints}
    for row in form.rows:
        if row.constraint is not None:
            result[row.constraint] += y[row.name] * row.factor
    return result


def reduced_costs(problem: LinearProblem, prices: Mapping[str, Q]) -> dict[str, Q]:
    priced = combine((prices[c.name], c.terms) for c in problem.constraints)
    return {x: problem.objective.get(x, ZERO) - priced.get(x, ZERO) for x in problem.names}


def without_artificials(position: Position) -> Position:
    """An optimal big-M tableau as an ordinary one at the same vertex, so no price holds an M."""
    if position.tableau.auxiliary is None:
        return position
    simplex = Simplex(position.form, "bland", Budget())
    tableau = silently(simplex.drive_out(TableauStep(position))).position.tableau
    last = silently(simplex.pivots(tableau.without(position.form.artificials), Phase.PRIMAL))
    return replace(last.position, number=position.number)


def is_degenerate(position: Position) -> bool:
    """Whether a price may hold on one side only. Zeros that the rewriting made do not count."""
    tableau, columns = position.tableau, position.tableau.columns
    if len(tableau.rows) < len(position.form.rows):
        return True
    return any(
        row.rhs == 0 and not columns[name].twin and not all(columns[x].pinned for x in row)
        for name, row in tableau.row_of.items()
    )


def optimum(position: Position, problem: LinearProblem, method: str) -> LinearResult:
    position = without_artificials(position)
    form, tableau = position.form, position.tableau
    y = multipliers(form, tableau, tableau.z, form.objective.terms)
    prices = scaled(by_constraint(form, y), Q(problem.sign))
    return LinearResult(
        kind=problem.kind,
        method=method,
        status="optimal",
        objective=position.objective(),
        problem=problem,
        values=position.point(),
        shadow_prices=prices,
        reduced_costs=reduced_costs(problem, prices),
        optimal_set=optimal_set(form, tableau),
        degenerate=is_degenerate(position),
    )


def ray(last: TableauStep) -> Ray:
    position = last.position
    assert last.witness
    return Ray(position.point(), position.form.direction(position.tableau.edge(last.witness)))


def farkas(last: TableauStep) -> dict[str, Q]:
    """Whole multipliers: at least 0 on a ≤ row, at most 0 on a ≥ row."""
    form, tableau = last.position.form, last.position.tableau
    if tableau.auxiliary is not None:
        y = multipliers(form, tableau, tableau.auxiliary, dict.fromkeys(form.artificials, -ONE))
    else:
        y = multipliers(form, tableau, tableau.row_of[last.witness or ""], {})
    weights = by_constraint(form, y)
    return scaled(weights, whole_factor(weights.values()))


def read_off(last: TableauStep, problem: LinearProblem, method: str) -> LinearResult:
    if last.ending is Ending.OPTIMAL:
        return optimum(last.position, problem, method)
    blank = LinearResult(kind=problem.kind, method=method, status="infeasible", problem=problem)
    if last.ending is Ending.UNBOUNDED:
        return replace(blank, status="unbounded", ray=ray(last))
    return replace(blank, farkas=farkas(last))


def stopped(
    limit: LimitReached, position: Position | None, problem: LinearProblem, method: str
) -> LinearResult:
    """The result at a limit, with the current vertex if that is a solution at all."""
    usable = position is not None and position.feasible and problem.kind == "linear"
    values = position.point() if position and usable else None
    return LinearResult(
        kind=problem.kind,
        method=method,
        status="limit",
        stopped=limit,
        problem=problem,
        values=values,
        objective=None if values is None else problem.value(values),
    )
