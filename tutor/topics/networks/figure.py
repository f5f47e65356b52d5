"""The network with its flow."""

from collections.abc import Sequence

from tutor.core.numbers import ZERO
from tutor.core.steps import Step
from tutor.document import network as graph
from tutor.document.figure import Figure, Role
from tutor.document.text import Text
from tutor.topics.networks import messages as say
from tutor.topics.networks.explanation.answer import capacity_of, node_lines
from tutor.topics.networks.problem import FlowProblem, MaxFlowProblem
from tutor.topics.networks.steps import NetworkResult


def picture(problem: FlowProblem | MaxFlowProblem, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    if not isinstance(result, NetworkResult):
        return None
    cut, nodes, arcs = set(result.cut or ()), [], []
    for node in problem.nodes:
        lines = node_lines(problem, node)
        nodes.append(graph.Node(node, lines, "good" if node in cut else "box"))
    for k, arc in enumerate(problem.arcs):
        flow = result.flows[k] if result.flows else ZERO
        price: Text = ("; ", arc.cost) if isinstance(problem, FlowProblem) else ""
        critical = arc.leaves(cut) or k in (result.ray or ())
        usual: Role = "constraint" if flow else "hidden"
        role: Role = "optimum" if critical else usual
        arcs.append(graph.Arc(arc.tail, arc.head, (flow, " | ", capacity_of(arc), price), role))
    marked: Text = ""
    if cut or result.ray:
        marked = say.CUT_IS_BOLD() if cut else say.RAY_IS_BOLD()
    return graph.network(nodes, arcs, (say.CAPTION[problem.kind](), " ", marked))
