"""The decisions as questions, and the arithmetic as drills."""

from collections.abc import Sequence

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import Q
from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import equals
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.topics.graphs.choices import NONE, FallingLabel, Fault, NextEdge, NextNode, Shortcut
from tutor.topics.graphs.explanation.notation import (
    compared,
    edge_table,
    edge_text,
    number,
    offer,
    plus,
    some,
    walk_text,
)
from tutor.topics.graphs.explanation.working import distance_table, label_cells, running_total
from tutor.topics.graphs.messages import questions as say
from tutor.topics.graphs.messages import working as words
from tutor.topics.graphs.problem import Graph
from tutor.topics.graphs.steps import (
    Attached,
    Comparison,
    Joined,
    Matrices,
    Round,
    Settled,
    distance_in,
)
from tutor.topics.graphs.trees import cycle_closed_by

_MOST_BLANKS = 8


@pose.register
def _next_node(choice: NextNode, view: View) -> Question:
    problem, labels, best = choice.problem, choice.labels, choice.nearest[0]

    def objection(answer: Answer) -> Text:
        if choice.objection(answer) is Fault.ALREADY_FINAL:
            return say.IS_FINAL(node=answer)
        label = number(problem, distance_in(labels, str(answer)))
        return say.NOT_SMALLEST(node=answer, label=label)

    row = [choice.number, *label_cells(problem, labels, choice.open)]
    finite = some([node for node in choice.open if node in labels])
    return Question(
        scene=[listing([words.STEP(), *problem.nodes], [row], left=())],
        prompt=say.ASK_NODE(),
        hints=[
            say.RULE_NODE(),
            say.COMPARE_LABELS(nodes=finite) if len(finite) > 1 else say.ONE_LABEL(),
            say.SMALLEST(node=best, label=number(problem, labels[best].distance)),
        ],
        why=say.WHY_NODE(),
        objection=objection,
        label=str,
    )


@pose.register
def _falling_label(choice: FallingLabel, view: View) -> Question:
    step, problem = choice.round, choice.round.problem

    def offers(node: str) -> list[Text]:
        return [offer(problem, way) for way in step.comparisons if way.head == node]

    def objection(answer: Answer) -> Text:
        if isinstance(answer, Ending):
            return say.ONE_FALLS()
        phrase = say.STAYS if offers(answer) else say.NO_OFFER
        return phrase(node=answer, sums=separated(offers(answer), "; "))

    solution = say.NONE_FALLS()
    if step.changed:
        solution = say.FALLS(node=step.changed[0], sum=separated(offers(step.changed[0]), "; "))
    row = [step.number - 1, *label_cells(problem, step.before, problem.nodes)]
    return Question(
        scene=[
            edge_table(problem, range(len(problem.edges))),
            listing([words.ROUND(), *problem.nodes], [row], left=()),
        ],
        prompt=say.ASK_FALLING(n=step.number),
        hints=[say.RULE_FALLING(), say.LOOK_FROM(nodes=some(step.offering)), solution],
        why=say.WHY_ROUND(),
        objection=objection,
        label=str,
    )


@pose.register
def _shortcut(choice: Shortcut, view: View) -> Question:
    step, problem = choice.step, choice.step.problem

    def verdict(tail: str, head: str) -> Text:
        way = step.comparison(tail, head)
        if way is None:
            return say.NO_WAY_THROUGH(tail=tail, head=head, node=step.via)
        phrase = say.SHORTER if way.is_shorter else say.NOT_SHORTER
        return phrase(pair=walk_text([tail, head]), sum=compared(problem, way))

    def objection(answer: Answer) -> Text:
        return say.ONE_SHORTER(node=step.via) if answer == NONE else verdict(*choice.pairs[answer])

    return Question(
        scene=[
            Heading(words.THROUGH(n=step.number, node=step.via), 2),
            distance_table(problem, step.before, step.nodes),
        ],
        prompt=say.ASK_SHORTCUT(node=step.via),
        hints=[
            say.RULE_SHORTCUT(),
            say.LOOK_AT_CROSS(node=step.via),
            verdict(*step.changed[0]) if step.changed else say.NONE_SHORTER(),
        ],
        why=say.WHY_SHORTCUT(),
        objection=objection,
        label=lambda answer: say.NONE() if answer == NONE else answer,
    )


def _where_to_look(choice: NextEdge) -> Text:
    parts: dict[str, list[str]] = {}
    for node, component in choice.component.items():
        parts.setdefault(component, []).append(node)
    if choice.root is not None:
        return say.TREE_HOLDS(nodes=some(parts[choice.component[choice.root]]))
    return say.PARTS(parts=separated(map(separated, parts.values()), " | "))


@pose.register
def _next_edge(choice: NextEdge, view: View) -> Question:
    problem, tree = choice.problem, choice.tree

    def facts(k: int) -> dict[str, Text]:
        return {"edge": edge_text(problem, k), "length": number(problem, problem.edges[k].length)}

    def objection(answer: Answer) -> Text:
        k = choice.edge(answer)
        if choice.fault(k) is Fault.CYCLE:
            cycle = walk_text(cycle_closed_by(problem, tree, k), False)
            return say.WOULD_CLOSE(edge=edge_text(problem, k), cycle=cycle)
        return (say.DETACHED if choice.fault(k) is Fault.DETACHED else say.NOT_SHORTEST)(**facts(k))

    scene: list[Block] = [edge_table(problem, list(map(choice.edge, choice.candidates)))]
    if tree:
        scene.append(Paragraph(say.TAKEN_SO_FAR(edges=[edge_text(problem, k) for k in tree])))
    return Question(
        scene=scene,
        prompt=say.ASK_EDGE(),
        hints=[
            say.RULE_KRUSKAL() if choice.root is None else say.RULE_PRIM(),
            _where_to_look(choice),
            say.BEST_EDGE(**facts(choice.best)),
        ],
        why=say.WHY_EDGE(),
        objection=objection,
        label=lambda answer: edge_text(problem, choice.edge(answer)),
    )


def _blank(graph: Graph, label: Text, way: Comparison, old: Q | None) -> Blank:
    sum_ = plus(graph, [way.first, way.second])
    if old is None:
        return Blank(label, way.length, equals(sum_, number(graph, way.length)))
    new = min(old, way.length)
    return Blank(label, new, say.LEAST(old=number(graph, old), sum=sum_, new=number(graph, new)))


@drills.register
def _neighbours(step: Settled, view: View) -> Sequence[Drill]:
    blanks = [_blank(step.problem, w.head, w, w.old) for w in step.comparisons[:_MOST_BLANKS]]
    prompt = say.DRILL_NEIGHBOURS(node=step.node, nodes=[blank.label for blank in blanks])
    return [Drill(prompt, blanks, before=True, rule=say.RULE_FOR_LABELS())] if blanks else []


@drills.register
def _round(step: Round, view: View) -> Sequence[Drill]:
    longest_first = sorted(step.comparisons, key=lambda way: -way.length)
    best = {way.head: way for way in longest_first}
    nodes = [node for node in step.problem.nodes if node in best][:_MOST_BLANKS]
    blanks = [_blank(step.problem, n, best[n], distance_in(step.before, n)) for n in nodes]
    prompt = say.DRILL_ROUND(n=step.number, nodes=nodes)
    return [Drill(prompt, blanks, before=True, rule=say.RULE_FOR_LABELS())] if blanks else []


@drills.register
def _pairs(step: Matrices, view: View) -> Sequence[Drill]:
    others = [node for node in step.nodes if node != step.via]
    ways = [(i, way) for i in others for j in others if i != j and (way := step.comparison(i, j))]
    blanks = [
        _blank(step.problem, walk_text([i, w.head]), w, w.old) for i, w in ways[:_MOST_BLANKS]
    ]
    prompt = say.DRILL_PAIRS(node=step.via, pairs=[blank.label for blank in blanks])
    return [Drill(prompt, blanks, before=True, rule=say.RULE_FOR_PAIRS())] if blanks else []


@drills.register
def _total(step: Joined | Attached, view: View) -> Sequence[Drill]:
    problem, tree = step.problem, step.tree
    blank = Blank(words.TOTAL(), problem.length_of(tree), running_total(problem, tree))
    return (
        [Drill(say.DRILL_TOTAL(), [blank], before=True, rule=say.RULE_FOR_TOTAL())]
        if len(tree) > 1
        else []
    )
