"""The assignment methods, from the problem to its result."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.engines.grid import Cell
from tutor.framework.options import MethodOptions
from tutor.topics.assignment.alternative import other_assignment
from tutor.topics.assignment.choices import NextPair
from tutor.topics.assignment.hungarian import hungarian
from tutor.topics.assignment.matching import Matching, extend
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.assignment.steps import (
    AssignmentResult,
    HallViolation,
    OnlyForbiddenLeft,
    Picked,
    Remark,
    Squared,
    Statement,
)
from tutor.topics.transport.methods import finish, first_plan
from tutor.topics.transport.options import TransportOptions


def _squared(problem: AssignmentProblem) -> Squared:
    m, n = len(problem.grid.rows), len(problem.grid.columns)
    size, costs, largest = max(m, n), problem.costs, None
    if problem.sense == "max":
        largest = max((c for row in costs for c in row if c is not None), default=ZERO)
        costs = [[None if c is None else largest - c for c in row] for row in costs]
    padded = [[*row, *[ZERO] * (size - n)] for row in costs] + [[ZERO] * size] * (size - m)
    return Squared(problem.grid.with_dummies(size - m, size - n), padded, largest)


def _completed(problem: AssignmentProblem, pairs: Sequence[Cell]) -> list[Cell] | HallViolation:
    """Partners for the whole shorter side, or the reason why there are none."""
    turned = len(problem.grid.rows) > len(problem.grid.columns)
    costs = list(zip(*problem.costs, strict=True)) if turned else problem.costs
    matching, forest = extend(costs, [(j, i) if turned else (i, j) for i, j in pairs])
    if forest:
        many, few = sorted(forest.rows), sorted(forest.columns)
        return HallViolation(few, many) if turned else HallViolation(many, few)
    return sorted((j, i) if turned else (i, j) for i, j in matching.pairs)


def _result(problem: AssignmentProblem, method: str, pairs: Sequence[Cell]) -> AssignmentResult:
    result = AssignmentResult(kind=problem.kind, method=method, status="feasible", problem=problem)
    found = _completed(problem, pairs)
    if isinstance(found, HallViolation):
        return replace(result, status="infeasible", violation=found)
    return replace(result, pairs=found, objective=problem.value(found))


def _optimal(result: AssignmentResult, u: Sequence[Q], v: Sequence[Q]) -> AssignmentResult:
    """Without the dummies, shifted so that the longer side's largest potential is 0."""
    m, n = len(result.problem.grid.rows), len(result.problem.grid.columns)
    shift = ZERO
    if m != n:
        shift = max(v[:n]) if m < n else -max(u[:m])
    potentials = ([x + shift for x in u[:m]], [x - shift for x in v[:n]])
    other = other_assignment(result.problem, result.pairs or (), *potentials)
    return replace(result, status="optimal", potentials=potentials, alternative=other)


def by_hungarian(
    problem: AssignmentProblem, options: MethodOptions, budget: Budget
) -> Working[AssignmentResult]:
    yield Statement(problem)
    return (yield from hungarian_result(problem, options, budget))


def hungarian_result(
    problem: AssignmentProblem, options: MethodOptions, budget: Budget
) -> Working[AssignmentResult]:
    square = _squared(problem)
    if square.largest is not None or square.grid.dummy_rows or square.grid.dummy_columns:
        yield square
    matching = yield from hungarian(square.costs, square.grid, budget)
    pairs = [cell for cell in matching.pairs if not square.grid.is_dummy(cell)]
    result = _result(problem, options.method, pairs if matching.complete else [])
    if not matching.complete:
        return result
    return _optimal(result, [x - (square.largest or ZERO) for x in matching.u], matching.v)


def greedy(
    problem: AssignmentProblem, options: MethodOptions, budget: Budget
) -> Working[AssignmentResult]:
    yield Statement(problem)
    yield Remark("greedy")
    grid, taken, sign = problem.grid, Matching.empty(problem.costs), problem.as_transport.sign
    entries = {c: cost for c in grid.cells if (cost := problem.costs[c[0]][c[1]]) is not None}
    free = sorted(entries, key=lambda cell: sign * entries[cell])
    while free:
        budget.spend()
        i, j = grid.cell((yield NextPair(grid, taken.copy(), free[0])))
        yield Picked(grid, (i, j), entries[i, j])
        taken.row_of[j] = i
        free = [cell for cell in free if cell[0] != i and cell[1] != j]
    if len(taken.row_of) < min(len(grid.rows), len(grid.columns)):
        yield OnlyForbiddenLeft()
    return _result(problem, options.method, taken.pairs)


def as_transport(
    problem: AssignmentProblem, options: TransportOptions, budget: Budget
) -> Working[AssignmentResult]:
    start = first_plan(problem.as_transport.balanced, options, budget)
    yield Statement(problem)
    yield Remark("transport")
    solved = yield from finish(problem.as_transport, start, options, budget)
    grid = problem.as_transport.balanced.grid
    pairs = [cell for cell in solved.amounts or () if not grid.is_dummy(cell)]
    result = _result(problem, options.method, pairs)
    if solved.stopped and not pairs:
        result = replace(result, pairs=None, objective=None, violation=None)
    if solved.stopped:
        return replace(result, status="limit", stopped=solved.stopped)
    return _optimal(result, *solved.potentials) if solved.potentials else result
