"""The transport methods, from the problem to its result."""

from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import Q
from tutor.core.stepper import silently
from tutor.topics.transport import certificate
from tutor.topics.transport.improving import improve
from tutor.topics.transport.messages import reading as say
from tutor.topics.transport.opening import opening
from tutor.topics.transport.options import TransportOptions
from tutor.topics.transport.plan import Plan
from tutor.topics.transport.problem import Balanced, TransportProblem
from tutor.topics.transport.steps import Balancing, Opened, Repair, Statement, TransportResult
from tutor.topics.transport.written import given_plan


def first_plan(table: Balanced, options: TransportOptions, budget: Budget) -> Working[Plan]:
    """The options are checked at once, before any step is asked for."""
    rule, file = options.start or "northwest", options.plan
    if file and options.start:
        raise InputError(say.PLAN_AND_START())
    given = given_plan(table, file) if file else None

    def working() -> Working[Plan]:
        amounts, zeros = given or ((yield from opening(table, rule, budget)), [])
        plan = Plan(table, amounts, options.anchor)
        yield Opened(plan, options.method, bool(given), zeros)
        return plan

    return working()


def _pivots(
    plan: Plan, options: TransportOptions, budget: Budget
) -> Working[tuple[Plan, LimitReached | None]]:
    if options.method == "simplex":
        from tutor.topics.transport.as_tableau import pivot_in_tableau

        plan, stopped = yield from pivot_in_tableau(plan, options, budget)
        # The tableau never prices forbidden routes back in; the certificate needs all prices.
        return (plan, stopped) if stopped else silently(improve(plan, "modi", budget.check_time))
    if options.method != "start-only":
        return (yield from improve(plan, options.method, budget.spend))
    if not certificate.is_feasible(plan):
        yield Repair()
    return (yield from improve(plan, "modi", budget.spend, certificate.is_feasible))


def prepared(problem: TransportProblem) -> Working[None]:
    table = problem.balanced
    forbidden = not all(map(table.allows, table.grid.cells))
    if problem.surplus or problem.sense == "max" or forbidden:
        yield Balancing(table)


def finish(
    problem: TransportProblem, start: Working[Plan], options: TransportOptions, budget: Budget
) -> Working[TransportResult]:
    yield from prepared(problem)
    return (yield from solved_from(problem, start, options, budget))


def solved_from(
    problem: TransportProblem, start: Working[Plan], options: TransportOptions, budget: Budget
) -> Working[TransportResult]:
    plan, stopped = yield from _pivots((yield from start), options, budget)
    method = "modi" if options.method == "u-v" else options.method
    result = TransportResult(
        kind=problem.kind,
        method=method,
        status="limit",
        stopped=stopped,
        problem=problem,
        basis=plan.amounts,
    )
    if not isinstance(plan.value, Q):
        proof = None if stopped else certificate.bottleneck(plan)
        return result if stopped else replace(result, status="infeasible", bottleneck=proof)
    amounts = {cell: amount for cell, amount in sorted(plan.amounts.items()) if amount}
    result = replace(result, objective=problem.sign * plan.value, amounts=amounts)
    if stopped or method == "start-only":
        return result if stopped else replace(result, status="feasible")
    potentials = certificate.finite_potentials(plan)
    if other := certificate.alternative(plan, potentials):
        yield other
    second = other.amounts if other else None
    return replace(result, status="optimal", potentials=potentials, alternative=second)


def transport(
    problem: TransportProblem, options: TransportOptions, budget: Budget
) -> Working[TransportResult]:
    start = first_plan(problem.balanced, options, budget)
    yield Statement(problem)
    return (yield from finish(problem, start, options, budget))
