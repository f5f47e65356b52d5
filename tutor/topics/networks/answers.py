"""The forms of a cheapest and of a maximum flow."""

from collections.abc import Iterator, Sequence
from functools import partial

from tutor.core.numbers import ZERO, Q, total
from tutor.document.text import Text
from tutor.framework.forms import messages as say_form
from tutor.framework.forms.answer import (
    NOTHING_FOLLOWS,
    Solution,
    amounts,
    ask_answer,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Lookup
from tutor.topics.networks import form_messages as say
from tutor.topics.networks.marking import ask_paths
from tutor.topics.networks.problem import Arc, FlowProblem, MaxFlowProblem
from tutor.topics.networks.steps import NetworkResult


def flow_form(paper: Paper, model: ModelSolution[FlowProblem]) -> None:
    problem, arcs = model.problem, model.problem.arcs

    def faults(flows: Sequence[Q]) -> Iterator[Text]:
        yield from _overfull(arcs, flows)
        for node, supply in problem.supply.items():
            net = _net_outflow(arcs, flows, node)
            spare = supply * problem.surplus > 0 and min(ZERO, supply) <= net <= max(ZERO, supply)
            if net != supply and not spare:
                yield say.UNBALANCED(node=node, net=net, supply=supply)

    def cost(flows: Sequence[Q]) -> Q:
        return total(arc.cost * flow for arc, flow in zip(arcs, flows, strict=True))

    ask_answer(paper, model, Solution(partial(_ask_flows, paper, model), faults, cost))


def max_flow_form(paper: Paper, model: ModelSolution[MaxFlowProblem]) -> None:
    problem, arcs = model.problem, model.problem.arcs

    def faults(flows: Sequence[Q]) -> Iterator[Text]:
        yield from _overfull(arcs, flows)
        for node in problem.nodes:
            net = _net_outflow(arcs, flows, node)
            if net and node not in (problem.source, problem.sink):
                yield say.UNBALANCED(node=node, net=net, supply=0)

    def value(flows: Sequence[Q]) -> Q:
        return _net_outflow(arcs, flows, problem.source)

    by_paths = model.options.method == "augmenting-paths"
    follow_on = ask_paths(paper, model) if by_paths else NOTHING_FOLLOWS
    ask_answer(paper, model, Solution(partial(_ask_flows, paper, model), faults, value), follow_on)
    _ask_cut(paper, problem, model.last(NetworkResult))


def _ask_flows(paper: Paper, model: ModelSolution[FlowProblem | MaxFlowProblem]) -> list[list[Q]]:
    arcs, result = model.problem.arcs, model.last(NetworkResult)
    paper.help(say.FLOWS_HELP())
    table = paper.table(
        Entry(say.FLOWS(), "table", [a.name for a in arcs], [say.FLOW()], say.ARC())
    )
    solved = result.flows[: len(arcs)] if result.flows and result.status == "optimal" else None
    return amounts([table[k, 0] for k in range(len(arcs))], solved, empty_is_zero=True)


def _net_outflow(arcs: Sequence[Arc], flows: Sequence[Q], node: str) -> Q:
    pairs = list(zip(arcs, flows, strict=True))
    return total(x for a, x in pairs if a.tail == node) - total(
        x for a, x in pairs if a.head == node
    )


def _overfull(arcs: Sequence[Arc], flows: Sequence[Q]) -> Iterator[Text]:
    for arc, flow in zip(arcs, flows, strict=True):
        if flow < 0:
            yield say_form.NEGATIVE(name=arc.name, value=flow)
        elif arc.capacity is not None and flow > arc.capacity:
            yield say.OVERFULL(arc=arc.name, flow=flow, capacity=arc.capacity)


def _ask_cut(paper: Paper, problem: MaxFlowProblem, result: NetworkResult) -> None:
    paper.step(say.CUT())
    paper.help(say.CUT_HELP())
    field, nodes = paper.line(say.CUT()), Lookup((node, node) for node in problem.nodes)
    solved = ", ".join(result.cut or ())
    side = field.read(nodes.several, solved, optional=not solved)
    if side is None or not solved:
        return
    capacities = [arc.capacity for arc in problem.arcs if arc.leaves(side)]
    capacity = None if None in capacities else total(c or ZERO for c in capacities)
    if problem.source not in side or problem.sink in side:
        field.wrong(solved, say.NO_CUT(source=problem.source, sink=problem.sink), "infeasible")
    elif capacity != result.objective:
        why = say.WIDER(capacity="∞" if capacity is None else capacity, least=result.objective)
        field.wrong(solved, why, "not-optimal")
