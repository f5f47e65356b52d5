"""A search told node by node, and its tree."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer
from tutor.document.blocks import Block, Branch, Heading, Paragraph, Tone, Tree
from tutor.document.explain import Question, View, explain_step, explains_series, pose
from tutor.document.maths import Math, equals, join, name, relation, with_decimal
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.search import messages as say
from tutor.topics.search.steps import (
    Assessment,
    Fate,
    NextNode,
    NodeStep,
    Outcome,
    Restriction,
    SearchStart,
    Split,
    Verdict,
    Visit,
)

_TONES: dict[Outcome, Tone] = {"integer": "good", "infeasible": "bad", "bounded": "quiet"}
_DEEPEST_DRAWN = 30
_MOST_LISTED = 12


def _added(restrictions: Sequence[Restriction]) -> list[Math]:
    return [join([name(r.variable), relation(r.relation), r.value], " ") for r in restrictions]


@explain_step.register
def _start(step: SearchStart, view: View) -> Iterator[Block]:
    yield Heading(say.TITLE())
    bounding = say.BOUNDS_ABOVE if step.goal.sign > 0 else say.BOUNDS_BELOW
    yield Paragraph((bounding(z=name(step.goal.symbol)), " ", say.STRATEGIES[step.strategy]()))


@explain_step.register
def _visit(step: Visit, view: View) -> Iterator[Block]:
    if step.parent is None:
        yield Heading(say.ROOT(node=step.name))
    else:
        yield Heading(
            say.CHILD(node=step.name, parent=step.parent, added=_added(step.restrictions))
        )


def _reason(assessment: Assessment, outcome: Outcome) -> Text:
    bound, best = assessment.bound, assessment.best
    known = say.NONE_KNOWN() if best is None else say.BEST_KNOWN(best=with_decimal(best))
    value = "" if bound is None else equals(assessment.goal.symbol, with_decimal(bound))
    return say.VERDICTS[outcome](node=assessment.name, value=value, best=best, known=known)


@explain_step.register
def _verdict(step: Verdict, view: View) -> Iterator[Block]:
    if step.resumed:
        yield Heading(say.BACK_TO(node=step.assessment.name))
    yield Paragraph(_reason(step.assessment, step.outcome), "answer")


@explain_step.register
def _split(step: Split, view: View) -> Iterator[Block]:
    parts = [say.WITH(node=x, added=join(_added(r), ", ")) for x, r in step.children.items()]
    yield Paragraph(say.SPLIT(children=parts))


@explains_series(NodeStep)
def _tree(steps: Iterator[NodeStep], view: View) -> Iterator[Block]:
    children: dict[str | None, list[NodeStep]] = defaultdict(list)
    for step in steps:
        children[step.visit.parent].append(step)
    branches = []
    waiting = [(0, root) for root in children[None]]
    while waiting:
        depth, node = waiting.pop()
        branches.append(_branch(depth, node))
        below = sorted(children[node.visit.name], key=lambda child: -int(child.visit.name[1:]))
        waiting += [(depth + 1, child) for child in below]
    if len(branches) > 1:
        yield Heading(say.TREE())
        yield Tree([branch for branch in branches if branch.depth <= _DEEPEST_DRAWN])
        if any(branch.depth > _DEEPEST_DRAWN for branch in branches):
            yield Paragraph(say.TREE_CUT(depth=_DEEPEST_DRAWN))


def _branch(depth: int, node: NodeStep) -> Branch:
    value = [] if node.bound is None else [equals(node.goal.symbol, node.bound)]
    outcome = [] if node.outcome == "branched" else [say.OUTCOMES[node.outcome]()]
    added = _added(node.visit.restrictions)
    edge = join([*added[:1], *["…"] * (len(added) > 1)], ", ")
    tone = _TONES.get(node.outcome, "plain")
    return Branch(depth, edge, name(node.visit.name), [*value, *outcome], tone)


@pose.register
def _fate(choice: Fate, view: View) -> Question:
    a = choice.assessment
    known = say.NONE_KNOWN() if a.best is None else say.BEST_KNOWN(best=with_decimal(a.best))

    def objection(answer: Answer) -> Text:
        if a.bound is None:
            return say.IS_INFEASIBLE(node=a.name)
        phrase = say.NOT_THAT[str(answer)]
        if a.outcome == "bounded" and answer != "infeasible":
            phrase = say.IS_NO_BETTER
        return phrase(node=a.name, bound=a.bound, best=a.best, known=known)

    return Question(
        scene=[Paragraph(say.SO_FAR(known=known))],
        prompt=say.ASK_FATE(node=a.name),
        hints=[say.HINT_FATE(), say.LOOK_FATE(), _reason(a, a.outcome)],
        why=say.WHY_FATE(),
        objection=objection,
        label=lambda answer: say.ANSWERS[answer](),
    )


@pose.register
def _next_node(choice: NextNode, view: View) -> Question:
    nodes = list(choice.bounds.items())[-_MOST_LISTED:]
    rows: list[list[Text]] = [[name(node), "" if bound is None else bound] for node, bound in nodes]
    return Question(
        scene=[listing([say.OPEN_NODE(), say.AT_BEST()], rows)],
        prompt=say.ASK_NODE(),
        hints=[say.STRATEGIES[choice.strategy](), say.LOOK_NODE(), say.TAKE(node=choice.first)],
        why=say.WHY_NODE(),
        objection=lambda answer: "",
    )
