"""Checks a flow, a cut or a cycle against the problem as it was read."""

from collections.abc import Mapping, Sequence

from tutor.core.errors import present, require
from tutor.core.numbers import ZERO, Q, total
from tutor.topics.networks.problem import Arc, FlowProblem, MaxFlowProblem
from tutor.topics.networks.steps import NetworkResult


def _net_outflow(nodes: Sequence[str], arcs: Sequence[Arc], flows: Sequence[Q]) -> dict[str, Q]:
    net = dict.fromkeys(nodes, ZERO)
    for arc, flow in zip(arcs, flows, strict=True):
        require(flow >= 0 and (arc.capacity is None or flow <= arc.capacity), "an arc is overfull")
        net[arc.tail] += flow
        net[arc.head] -= flow
    return net


def _capacity_out_of(nodes: Sequence[str], arcs: Sequence[Arc]) -> Q:
    inside = set(nodes)
    limits = [a.capacity for a in arcs if a.tail in inside and a.head not in inside]
    require(None not in limits, "an endless arc leaves the cut")
    return total(limit or ZERO for limit in limits)


def _endless(arcs: Sequence[Arc], start: str, end: str) -> None:
    require(all(arc.capacity is None for arc in arcs), "the way is not endless")
    joined = [start, *(arc.head for arc in arcs)] == [*(arc.tail for arc in arcs), end]
    require(joined, "the arcs do not join")


def _optimal(arcs: Sequence[Arc], flows: Sequence[Q], y: Mapping[str, Q]) -> None:
    for arc, flow in zip(arcs, flows, strict=True):
        reduced = arc.cost + y[arc.tail] - y[arc.head]
        require(reduced <= 0 or flow == 0, "an arc should carry less")
        require(reduced >= 0 or flow == arc.capacity, "an arc should carry more")


def _as_good(
    nodes: Sequence[str], arcs: Sequence[Arc], flows: Sequence[Q], other: Sequence[Q] | None
) -> None:
    if other is not None:
        balanced = _net_outflow(nodes, arcs, other) == _net_outflow(nodes, arcs, flows)
        more = total(arc.cost * (b - a) for arc, a, b in zip(arcs, flows, other, strict=True))
        require(balanced and not more and list(other) != list(flows), "no second optimal flow")


def verify_flow(problem: FlowProblem, result: NetworkResult) -> None:
    network = problem.balanced
    if result.status == "infeasible":
        supply = total(network.supply[node] for node in result.cut or ())
        require(supply > _capacity_out_of(result.cut or (), network.arcs), "the cut is wide enough")
    if result.flows is None:
        return require(result.status in ("infeasible", "limit"), "the flow is missing")
    net = _net_outflow(network.nodes, network.arcs, result.flows)
    require(net == network.supply, "a node is out of balance")
    if result.status == "unbounded":
        cycle = [problem.arcs[k] for k in result.ray or ()]
        require(total(arc.cost for arc in cycle) < 0, "the cycle is not negative")
        return _endless(cycle, cycle[0].tail, cycle[0].tail)
    cost = total(arc.cost * flow for arc, flow in zip(problem.arcs, result.flows, strict=False))
    require(cost == result.objective, "the total is wrong")
    if result.status == "optimal":
        potentials = present(result.potentials, "the potentials are missing")
        _optimal(network.arcs, result.flows, potentials)
        _as_good(network.nodes, network.arcs, result.flows, result.alternative)
    return None


def verify_max_flow(problem: MaxFlowProblem, result: NetworkResult) -> None:
    require(result.status != "infeasible", "the empty flow is always feasible")
    if result.status == "unbounded":
        return _endless([problem.arcs[k] for k in result.ray or ()], problem.source, problem.sink)
    if result.flows is None:
        return require(result.status == "limit", "the flow is missing")
    net = _net_outflow(problem.nodes, problem.arcs, result.flows)
    value, _ = net.pop(problem.source), net.pop(problem.sink)
    require(not any(net.values()) and value == result.objective, "flow is lost on the way")
    if result.status == "optimal":
        cut = result.cut or ()
        require(problem.source in cut and problem.sink not in cut, "this is no cut")
        require(_capacity_out_of(cut, problem.arcs) == value, "the cut is wider than the flow")
        _as_good(problem.nodes, problem.arcs, result.flows, result.alternative)
    return None
