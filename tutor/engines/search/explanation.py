"""A search told node by node, and its tree."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import singledispatch

from tutor.core.choice import Answer
from tutor.core.message import Message, Phrase
from tutor.core.numbers import Q
from tutor.document.blocks import Block, Branch, Heading, Paragraph, Tone, Tree
from tutor.document.decimals import in_answer, shown
from tutor.document.explain import Question, View, explain_step, explains_series, pose
from tutor.document.maths import Math, equals, join, name, relation
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.engines.search import messages as say
from tutor.engines.search.steps import (
    Assessment,
    Condition,
    Goal,
    NextNode,
    NodeOutcome,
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


@singledispatch
def worded(condition: Condition) -> Text:
    """The condition in a few words, for a heading or the tree."""
    raise NotImplementedError(type(condition))


@worded.register
def _restriction(r: Restriction) -> Text:
    return join([name(r.variable), relation(r.relation), r.value], " ")


@singledispatch
def own_words(goal: Goal) -> Mapping[Phrase, Phrase]:
    """The sentences that a topic puts differently. It registers its own subclass of `Goal`."""
    return {}


def _put(phrase: Phrase, goal: Goal) -> Phrase:
    return own_words(goal).get(phrase, phrase)


def _added(conditions: Sequence[Condition]) -> list[Text]:
    return list(map(worded, conditions))


def _short(value: Q, goal: Goal) -> Math:
    return shown(value, goal.decimal)


def _long(value: Q, goal: Goal) -> Math:
    return in_answer(value, goal.decimal)


def _known(a: Assessment) -> Message:
    return say.NONE_KNOWN() if a.best is None else say.BEST_KNOWN(best=_long(a.best, a.goal))


@explain_step.register
def _start(step: SearchStart, view: View) -> Iterator[Block]:
    yield Heading(say.TITLE())
    bounding = say.BOUNDS_ABOVE if step.goal.sign > 0 else say.BOUNDS_BELOW
    bounding = _put(bounding, step.goal)
    yield Paragraph(
        (bounding(z=name(step.goal.named(view.layout))), " ", say.STRATEGIES[step.strategy]())
    )


@explain_step.register
def _visit(step: Visit, view: View) -> Iterator[Block]:
    if step.parent is None:
        yield Heading(say.ROOT(node=step.name))
    else:
        yield Heading(
            say.CHILD(node=step.name, parent=step.parent, added=_added(step.restrictions))
        )


def _reason(assessment: Assessment, outcome: Outcome, view: View) -> Text:
    bound, goal = assessment.bound, assessment.goal
    best = "" if assessment.best is None else _short(assessment.best, goal)
    value = "" if bound is None else equals(goal.named(view.layout), _long(bound, goal))
    if outcome == "bounded" and bound is not None and goal.reach(bound) != bound:
        return say.ROUNDED(node=assessment.name, value=value, reach=goal.reach(bound), best=best)
    known = _known(assessment)
    return say.VERDICTS[outcome](node=assessment.name, value=value, best=best, known=known)


@explain_step.register
def _verdict(step: Verdict, view: View) -> Iterator[Block]:
    if step.resumed:
        yield Heading(say.BACK_TO(node=step.assessment.name))
    yield Paragraph(_reason(step.assessment, step.outcome, view), "answer")


@explain_step.register
def _split(step: Split, view: View) -> Iterator[Block]:
    parts = [say.WITH(node=x, added=separated(_added(r))) for x, r in step.children.items()]
    yield Paragraph(say.SPLIT(children=parts))


@explains_series(NodeStep)
def _tree(steps: Iterator[NodeStep], view: View) -> Iterator[Block]:
    children: dict[str | None, list[NodeStep]] = defaultdict(list)
    for step in (node for last in steps for node in last.tree):
        children[step.visit.parent].append(step)
    branches = []
    waiting = [(0, root) for root in children[None]]
    while waiting:
        depth, node = waiting.pop()
        branches.append(_branch(depth, node, view))
        below = sorted(children[node.visit.name], key=lambda child: -int(child.visit.name[1:]))
        waiting += [(depth + 1, child) for child in below]
    if len(branches) > 1:
        yield Heading(say.TREE())
        yield Tree([branch for branch in branches if branch.depth <= _DEEPEST_DRAWN])
        if any(branch.depth > _DEEPEST_DRAWN for branch in branches):
            yield Paragraph(say.TREE_CUT(depth=_DEEPEST_DRAWN))


def _branch(depth: int, node: NodeStep, view: View) -> Branch:
    value = (
        []
        if node.bound is None
        else [equals(node.goal.named(view.layout), _short(node.bound, node.goal))]
    )
    outcome = [] if node.outcome == "branched" else [say.OUTCOMES[node.outcome]()]
    # Only a bound on a variable is short enough for an edge.
    conditions = node.visit.restrictions
    added = _added([c for c in conditions if isinstance(c, Restriction)])
    boxed = _added([c for c in conditions if not isinstance(c, Restriction)])
    edge = separated([added[0], "…"] if len(added) > 1 else added)
    tone = _TONES.get(node.outcome, "plain")
    return Branch(
        depth, edge, name(node.visit.name), [*boxed, *value, *_added(node.remarks), *outcome], tone
    )


@pose.register
def _node_outcome(choice: NodeOutcome, view: View) -> Question:
    a = choice.assessment
    known, goal = _known(a), a.goal

    def objection(answer: Answer) -> Text:
        if a.bound is None:
            return _put(say.IS_INFEASIBLE, goal)(node=a.name)
        phrase = say.NOT_THAT[str(answer)]
        if a.outcome == "bounded" and answer != "infeasible":
            phrase = say.IS_NO_BETTER
        if phrase is say.IS_NO_BETTER and goal.reach(a.bound) != a.bound:
            return _reason(a, a.outcome, view)
        best = "" if a.best is None else _short(a.best, goal)
        return _put(phrase, goal)(node=a.name, bound=_short(a.bound, goal), best=best, known=known)

    return Question(
        scene=[Paragraph(say.SO_FAR(known=known))],
        prompt=say.ASK_FATE(node=a.name),
        hints=[
            _put(say.HINT_FATE, goal)(),
            _put(say.LOOK_FATE, goal)(),
            _reason(a, a.outcome, view),
        ],
        why=_put(say.WHY_FATE, goal)(),
        objection=objection,
        label=lambda answer: say.ANSWERS[answer](),
    )


@pose.register
def _next_node(choice: NextNode, view: View) -> Question:
    listed = {choice.first, *list(choice.bounds)[-_MOST_LISTED:]}
    nodes = [(node, bound) for node, bound in choice.bounds.items() if node in listed]
    rows: list[list[Text]] = [
        [name(node), "" if bound is None else _short(bound, choice.goal)] for node, bound in nodes
    ]
    return Question(
        scene=[listing([say.OPEN_NODE(), say.AT_BEST()], rows)],
        prompt=say.ASK_NODE(),
        hints=[say.STRATEGIES[choice.strategy](), say.LOOK_NODE(), say.TAKE(node=choice.first)],
        why=say.WHY_NODE(),
        objection=lambda answer: "",
    )
