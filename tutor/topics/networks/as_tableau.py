"""A network problem as a linear one, solved in the ordinary tableau."""

from dataclasses import replace

from tutor.core.choice import Working
from tutor.core.errors import require
from tutor.core.limits import Budget
from tutor.core.stepper import silently
from tutor.topics.linear import explanation, questions  # noqa: F401  (for the tableaus)
from tutor.topics.linear.methods import simplex_method
from tutor.topics.linear.options import TableauOptions
from tutor.topics.networks.augmenting import Residual, maximise, read_off
from tutor.topics.networks.network_simplex import stated, transship
from tutor.topics.networks.problem import FlowProblem, MaxFlowProblem, as_linear
from tutor.topics.networks.steps import NetworkResult, Statement, Variables


def simplex(
    problem: FlowProblem | MaxFlowProblem, options: TableauOptions, budget: Budget
) -> Working[NetworkResult]:
    result = NetworkResult(kind=problem.kind, method="simplex", status="limit", problem=problem)
    if isinstance(problem, FlowProblem):
        yield from stated(problem)
    else:
        yield Statement(problem)
    yield Variables(result.arcs)
    solved = yield from simplex_method(as_linear(problem), options, budget)
    flows = None if solved.values is None else list(solved.values.values())
    result = replace(result, status=solved.status, objective=solved.objective, flows=flows)
    if solved.stopped:
        return replace(result, stopped=solved.stopped)
    if solved.status != "optimal" or flows is None:
        return replace(_in_network_terms(problem, solved.status), method="simplex")
    if isinstance(problem, MaxFlowProblem):
        return replace(result, cut=read_off(Residual(problem, flows)).cut)
    prices = solved.shadow_prices or {}
    return replace(result, potentials={node: -price for node, price in prices.items()})


def _in_network_terms(problem: FlowProblem | MaxFlowProblem, status: str) -> NetworkResult:
    """A cut or a cycle tells more than multipliers or a ray would."""
    free = Budget()
    result = silently(
        transship(problem, free) if isinstance(problem, FlowProblem) else maximise(problem, free)
    )
    require(result.status == status, "the tableau and the network disagree")
    return result
