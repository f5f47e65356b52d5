"""Augmenting paths: their tables, and their nodes as questions."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer, Ending
from tutor.document.blocks import Block, Cell, Heading, Paragraph, Table
from tutor.document.explain import Blank, Drill, Question, View, drills, explain_step, pose
from tutor.document.maths import Math, Name, bound, join, least_of, name, names
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.networks import messages as say
from tutor.topics.networks.augmenting import Fault, NextNode, Residual
from tutor.topics.networks.explanation.answer import arc_name, capacity_of
from tutor.topics.networks.steps import Augmentation, NoPath


def _table(residual: Residual) -> Table:
    rows: list[list[Cell]] = [
        [arc_name(arc), residual.flows[k], capacity_of(arc)]
        for k, arc in enumerate(residual.problem.arcs)
    ]
    return listing([say.ARC(), say.FLOW(), say.CAPACITY()], rows)


def _way(nodes: Sequence[str]) -> Math:
    return join(names(nodes), " → ")


def _path(step: Augmentation) -> Math:
    arcs = step.problem.arcs
    return _way(
        [step.problem.source, *(arcs[k].head if s > 0 else arcs[k].tail for k, s in step.path)]
    )


def _least_room(step: Augmentation) -> Math:
    residual = Residual(step.problem, step.flows)
    return least_of(
        [bound(residual.room(move), "∞") for move in step.path], bound(step.amount, "∞")
    )


@explain_step.register
def _augmentation(step: Augmentation, view: View) -> Iterator[Block]:
    arcs, residual = step.problem.arcs, Residual(step.problem, step.flows)
    yield Heading((say.PATH(n=step.number), ": ", _path(step)))
    if step.number == 1:
        yield Paragraph(say.ROOM_IS())
    if step.amount is None:
        return
    rows: list[list[Cell]] = [
        [
            arc_name(arcs[k]),
            (say.FORWARD if sign > 0 else say.BACKWARD)(),
            step.flows[k],
            capacity_of(arcs[k]),
            bound(residual.room((k, sign)), "∞"),
            step.flows[k] + sign * step.amount,
        ]
        for k, sign in step.path
    ]
    head = [say.ARC, say.USED, say.FLOW, say.CAPACITY, say.ROOM, say.NEW_FLOW]
    yield listing([phrase() for phrase in head], rows, left=(0, 1))
    yield Paragraph(say.AUGMENTED(least=_least_room(step), value=residual.value + step.amount))


@explain_step.register
def _no_path(step: NoPath, view: View) -> Iterator[Block]:
    yield Heading(say.NO_MORE_PATHS())
    yield _table(Residual(step.problem, step.flows))
    yield Paragraph(say.REACHED(nodes=names(step.reached), sink=name(step.problem.sink)))


@pose.register
def _next_node(choice: NextNode, view: View) -> Question:
    here, first = name(choice.walk[-1]), len(choice.walk) == 1

    def objection(answer: Answer) -> Text:
        if isinstance(answer, Ending):
            return say.A_PATH_REMAINS()
        phrase = say.NO_ROOM if choice.objection(answer) is Fault.NO_ROOM else say.LEADS_NOWHERE
        return phrase(here=here, there=name(answer))

    onward = [node for node in choice.residual.moves[choice.walk[-1]] if node not in choice.walk]
    return Question(
        scene=[_table(choice.residual)],
        prompt=(say.ASK_FIRST_NODE if first else say.ASK_NODE)(walk=_way(choice.walk)),
        hints=[
            say.ROOM_IS(),
            say.ROOM_TO(here=here, nodes=names(onward)) if onward else say.NO_WAY_ON(here=here),
            say.SHORTEST(path=_way(choice.planned)) if choice.planned else say.IS_MAXIMAL(),
        ],
        why=say.WHY_PATH(),
        objection=objection,
        seen=not first,
    )


@drills.register
def _amount(step: Augmentation, view: View) -> Sequence[Drill]:
    if step.amount is None:
        return ()
    return [
        Drill(
            say.DRILL_DELTA(path=_path(step)),
            [Blank(Name("Δ"), step.amount, _least_room(step))],
            True,
            rule=say.RULE_DELTA(),
        )
    ]
