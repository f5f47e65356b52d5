"""A network and its answer, in words and tables."""

from collections.abc import Iterable, Iterator, Sequence

from tutor.core.numbers import ZERO, Q, total
from tutor.document import network as graph
from tutor.document.blocks import Block, Formulas, Heading, Paragraph, Table
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import View, explain_step
from tutor.document.figure import Figure
from tutor.document.maths import Math, Piece, bound, factor, join, name, names, with_decimal
from tutor.document.messages import KEPT, PROBLEM, SHORT
from tutor.document.posing import tables_or_drawing
from tutor.document.tables import answer_table, listing
from tutor.document.text import Text
from tutor.topics.networks import messages as say
from tutor.topics.networks.problem import Arc, FlowProblem, MaxFlowProblem, variable
from tutor.topics.networks.steps import NetworkResult, Preparation, Statement, Variables


def arc_name(arc: Arc) -> Math:
    return join([name(arc.tail), "→", name(arc.head), "′" * arc.twin])


def capacity_of(arc: Arc) -> Math:
    return bound(arc.capacity, "∞")


def added(values: Iterable[Q]) -> Math:
    """3 + 4 = 7"""
    terms = list(values)
    worked: list[Piece] = [join(map(factor, terms), " + "), " = "] if len(terms) > 1 else []
    return join([*worked, total(terms)])


def node_lines(problem: FlowProblem | MaxFlowProblem, node: str) -> list[Text]:
    supply = problem.supply[node] if isinstance(problem, FlowProblem) else ZERO
    if not supply:
        return [name(node)]
    return [name(node), join(["+" if supply > 0 else "", supply])]


def _drawing(problem: FlowProblem | MaxFlowProblem) -> Figure | None:
    priced = isinstance(problem, FlowProblem)
    nodes = [graph.Node(node, node_lines(problem, node)) for node in problem.nodes]
    arcs = [
        graph.Arc(a.tail, a.head, (capacity_of(a), "; ", a.cost) if priced else capacity_of(a))
        for a in problem.arcs
    ]
    # The network simplex's rule for ties speaks of the arc that is listed first.
    order = say.ARC_ORDER(arcs=[arc_name(arc) for arc in problem.arcs])
    caption = (say.POSED_CAPTION[problem.kind](), (" ", order) if priced else "")
    return graph.network(nodes, arcs, caption)


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(PROBLEM())
    if isinstance(problem, MaxFlowProblem):
        yield Paragraph(say.MAX_STATEMENT(source=name(problem.source), sink=name(problem.sink)))
        rows = [[arc_name(arc), capacity_of(arc)] for arc in problem.arcs]
        tables = [listing([say.ARC(), say.CAPACITY()], rows)]
    else:
        yield Paragraph(say.STATEMENT())
        arcs: list[list[Text]] = [[arc_name(a), a.cost, capacity_of(a)] for a in problem.arcs]
        tables = [
            Table([[say.NODE(), *names(problem.nodes)], [say.SUPPLY(), *problem.supply.values()]]),
            listing([say.ARC(), say.COST(), say.CAPACITY()], arcs),
        ]
    yield from tables_or_drawing(tables, lambda: _drawing(problem), len(problem.arcs), view)


@explain_step.register
def _preparation(step: Preparation, view: View) -> Iterator[Block]:
    problem = step.problem
    if len(problem.parts) > 1:
        groups = [join(["{", join(names(part), ", "), "}"]) for part in problem.parts]
        yield Paragraph(say.DISCONNECTED(parts=groups), "note")
    if problem.balanced.dummy:
        phrase = say.DUMMY_DEMAND if problem.surplus > 0 else say.DUMMY_SUPPLY
        yield Paragraph(
            phrase(gap=abs(problem.surplus), dummy=name(problem.balanced.dummy)), "note"
        )


@explain_step.register
def _variables(step: Variables, view: View) -> Iterator[Block]:
    yield Heading(say.AS_LINEAR())
    yield Paragraph(say.ONE_PER_ARC())
    yield Formulas([join([name(variable(k)), ": ", arc_name(a)]) for k, a in enumerate(step.arcs)])


def _flow_table(problem: FlowProblem | MaxFlowProblem, flows: Sequence[Q]) -> Iterator[Block]:
    used = [(arc, flow) for arc, flow in zip(problem.arcs, flows, strict=False) if flow]
    head: list[Text] = [say.ARC(), say.FLOW(), say.CAPACITY()]
    rows: list[list[Text]] = [[arc_name(arc), flow, capacity_of(arc)] for arc, flow in used]
    if isinstance(problem, FlowProblem):
        head += [say.PER_UNIT(), say.COST()]
        rows = [[*row, a.cost, a.cost * flow] for row, (a, flow) in zip(rows, used, strict=True)]
    yield answer_table(head, rows) if rows else Paragraph(say.NO_FLOW())


def _infeasible(problem: FlowProblem, cut: Sequence[str]) -> Iterator[Block]:
    network, inside = problem.balanced, set(cut)
    exits = [arc for arc in network.arcs if arc.leaves(inside)]
    yield Paragraph(say.INFEASIBLE(), "answer")
    yield Paragraph(
        (say.TOO_NARROW if exits else say.NO_EXIT)(
            nodes=names(cut),
            supply=added(network.supply[node] for node in cut if network.supply[node]),
            arcs=[arc_name(arc) for arc in exits],
            capacity=added(arc.capacity or ZERO for arc in exits),
        )
    )
    if dummy := network.dummy:
        yield Paragraph(say.IS_DUMMY(dummy=name(dummy)))


def _unbounded(result: NetworkResult, ray: Sequence[int]) -> Iterator[Block]:
    arcs = [result.arcs[k] for k in ray]
    way = join(names([arcs[0].tail, *(arc.head for arc in arcs)]), " → ")
    if isinstance(result.problem, MaxFlowProblem):
        yield Paragraph(say.ENDLESS_PATH(path=way), "answer")
    else:
        yield Paragraph(say.UNBOUNDED(), "answer")
        yield Paragraph(say.NEGATIVE_CYCLE(cycle=way, cost=added(arc.cost for arc in arcs)))


def _minimum_cut(result: NetworkResult, cut: Sequence[str]) -> Paragraph:
    exits = [arc for arc in result.arcs if arc.leaves(set(cut))]
    return Paragraph(
        (say.MINIMUM_CUT if exits else say.EMPTY_CUT)(
            nodes=names(cut),
            arcs=[arc_name(arc) for arc in exits],
            capacity=added(arc.capacity or ZERO for arc in exits),
        )
    )


def _other_flow(result: NetworkResult) -> Iterator[Block]:
    if result.unique:
        yield Paragraph(say.ONLY_FLOW())
    elif result.alternative and result.flows:
        both = zip(result.problem.arcs, result.flows, result.alternative, strict=False)
        changes = [say.ON_ARC(flow=new, arc=arc_name(arc)) for arc, old, new in both if new != old]
        yield Paragraph(say.OTHER_FLOW(changes=changes))


@explain_step.register
def _result(result: NetworkResult, view: View) -> Iterator[Block]:
    problem = result.problem
    yield from answer_heading(result)
    if result.ray:
        yield from _unbounded(result, result.ray)
    elif result.status == "infeasible" and isinstance(problem, FlowProblem):
        yield from _infeasible(problem, result.cut or ())
    elif result.flows is not None and result.objective is not None:
        phrase = say.SO_FAR if result.stopped else say.OPTIMAL[problem.kind]
        yield Paragraph(phrase(z=with_decimal(result.objective)), "answer")
        yield from _flow_table(problem, result.flows)
        for node, amount in result.left_over.items():
            keeps = isinstance(problem, FlowProblem) and problem.surplus > 0
            yield Paragraph((KEPT if keeps else SHORT)(name=name(node), amount=amount))
        if result.cut:
            yield _minimum_cut(result, result.cut)
        yield from _other_flow(result)
    if result.status == "optimal":
        yield Paragraph(say.VERIFIED[problem.kind](), "good")
    elif result.flows is not None or result.cut:
        yield checked(result)
