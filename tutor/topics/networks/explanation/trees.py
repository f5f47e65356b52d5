"""The trees of the network simplex: their tables, and their decisions as questions."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import ZERO
from tutor.document.amounts import cost_factor, cost_math
from tutor.document.blocks import Block, Cell, Formulas, Heading, Marked, Paragraph, Table
from tutor.document.explain import Blank, Drill, Question, View, drills, explain_step, pose
from tutor.document.maths import Math, Name, Piece, equals, join, least_of, name, names
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.networks import messages as say
from tutor.topics.networks.explanation.answer import arc_name, capacity_of
from tutor.topics.networks.network_simplex import Entering, Fault, Leaving
from tutor.topics.networks.steps import Position, TreeStep
from tutor.topics.networks.tree import Tree


def _reduced_cost(tree: Tree, k: int) -> Math:
    arc, y = tree.arcs[k], tree.potentials
    terms: list[Piece] = [
        cost_math(tree.cost(k)),
        " + ",
        cost_factor(y[arc.tail]),
        " − ",
        cost_factor(y[arc.head]),
    ]
    return equals(join(terms), cost_math(tree.reduced_cost(k)))


def _table(tree: Tree, enter: int | None = None, leave: int | None = None) -> Table:
    signs = {} if enter is None else dict(tree.cycle(enter))
    rows: list[list[Cell]] = []
    for k, arc in enumerate(tree.arcs):
        if k in tree.basis or not tree.is_artificial(k):
            basic = k in tree.basis
            at_bound = say.FULL if tree.flows[k] else say.EMPTY
            state = say.IN_TREE if basic else at_bound
            reduced: Text = "" if basic else cost_math(tree.reduced_cost(k))
            rows.append(
                [
                    Marked(arc_name(arc), "leave") if k == leave else arc_name(arc),
                    cost_math(tree.cost(k)),
                    capacity_of(arc),
                    tree.flows[k],
                    state(),
                    Marked(reduced, "pivot") if k == enter else reduced,
                    {1: "+", -1: "−", 0: ""}[signs.get(k, 0)],
                ]
            )
    head = [say.ARC, say.COST, say.CAPACITY, say.FLOW, say.STATE, say.REDUCED, say.CYCLE]
    width = len(head) if signs else len(head) - 1
    return listing([h() for h in head[:width]], (row[:width] for row in rows), left=(0, 4))


def _pricing(position: Position) -> Iterator[Block]:
    tree = position.tree
    yield Heading(say.TREE(n=position.number))
    if position.number == 1:
        yield Paragraph(say.ARTIFICIAL_START(root=name(tree.root)))
        yield Paragraph(say.POTENTIALS())
        used = ((tree.cost(k), flow) for k, flow in enumerate(tree.flows) if flow)
        terms = [join([cost_factor(cost), "·", flow]) for cost, flow in used]
        if terms:
            yield Paragraph(equals("z", equals(join(terms, " + "), cost_math(tree.value))))
    nodes = tree.problem.nodes
    yield Table(
        [[say.NODE(), *names(nodes)], [Name("y"), *(cost_math(tree.potentials[n]) for n in nodes)]]
    )


def _why_enter(position: Position, k: int) -> Text:
    tree = position.tree
    steepest = tree.rates[k] == min(tree.rates[other] for other in tree.improving)
    return (
        (say.ENTERS_FULL if tree.flows[k] else say.ENTERS_EMPTY)(
            arc=arc_name(tree.arcs[k]), reduced=_reduced_cost(tree, k)
        ),
        (" ", say.SAVES_MOST()) if steepest else "",
    )


def _its_cycle(tree: Tree, enter: int) -> Text:
    moves = (join(["+" if s > 0 else "−", arc_name(tree.arcs[k])]) for k, s in tree.cycle(enter))
    return say.ITS_CYCLE(cycle=join(moves, ", "))


def _why_leave(tree: Tree, enter: int, leave: int | None) -> Text:
    if leave is None:
        return say.NOTHING_BLOCKS()
    rooms, grows = tree.rooms(enter), dict(tree.cycle(enter))[leave] > 0
    leaves = say.LEAVES_FULL if grows else say.LEAVES_EMPTY
    phrase = say.FLIPS if leave == enter else leaves
    return phrase(
        arc=arc_name(tree.arcs[leave]), least=least_of(list(rooms.values()), rooms[leave])
    )


def _verdict(tree: Tree) -> Text:
    return say.TREE_OPTIMAL() if tree.feasible else say.TREE_INFEASIBLE()


@explain_step.register
def _tree(step: TreeStep, view: View) -> Iterator[Block]:
    tree, enter, leave = step.position.tree, step.enter, step.leave
    yield from _pricing(step.position)
    yield _table(tree, enter, leave)
    if step.repeats:
        yield Paragraph(say.CYCLING(n=step.repeats), "note")
    if enter is not None:
        yield Paragraph((_why_enter(step.position, enter), " ", _its_cycle(tree, enter)))
        yield Paragraph(_why_leave(tree, enter, leave))
    elif not tree.improving:
        yield Paragraph(_verdict(tree))
    if enter is not None and leave is not None:
        change = join([tree.rooms(enter)[leave], "·", cost_factor(tree.rates[enter])])
        new = cost_math(tree.pivot(enter, leave).value)
        yield Formulas([join([Name("z"), " = ", cost_math(tree.value), " + ", change, " = ", new])])


def _not_entering(choice: Entering, answer: Answer) -> Text:
    tree = choice.tree
    if isinstance(answer, Ending):
        return say.STILL_IMPROVING() if tree.improving else _verdict(tree)
    k = choice.index(answer)
    arc, reduced = arc_name(tree.arcs[k]), cost_math(tree.reduced_cost(k))
    if choice.objection(answer) is Fault.IN_TREE:
        return say.IS_IN_TREE(arc=arc)
    if k not in tree.rates:
        return say.NO_CAPACITY(arc=arc)
    if tree.rates[k] < ZERO:
        return say.M_FIRST(arc=arc)
    return (say.FULL_STAYS if tree.flows[k] else say.EMPTY_STAYS)(arc=arc, reduced=reduced)


@pose.register
def _entering(choice: Entering, view: View) -> Question:
    tree, best = choice.tree, choice.default
    saving = [arc_name(tree.arcs[k]) for k in tree.improving]
    return Question(
        scene=[*_pricing(choice.position), _table(tree)],
        prompt=say.ASK_ENTER(),
        hints=[
            say.HINT_ENTER(),
            say.THESE_SAVE(arcs=saving) if saving else say.LOOK_AT_ARTIFICIALS(),
            _verdict(tree)
            if isinstance(best, Ending)
            else _why_enter(choice.position, choice.index(best)),
        ],
        why=say.WHY_ENTER(),
        objection=lambda answer: _not_entering(choice, answer),
        label=lambda candidate: arc_name(tree.arcs[choice.index(candidate)]),
    )


def _not_leaving(choice: Leaving, answer: Answer) -> Text:
    rooms = choice.tree.rooms(choice.enter)
    if isinstance(answer, Ending):
        return say.SOMETHING_BLOCKS()
    arc = arc_name(choice.tree.arcs[k := choice.index(answer)])
    if choice.objection(answer) is Fault.OFF_CYCLE:
        return say.IS_OFF_CYCLE(arc=arc)
    if k not in rooms:
        return say.HAS_NO_LIMIT(arc=arc)
    return say.HAS_MORE_ROOM(arc=arc, room=rooms[k], least=min(rooms.values()))


@pose.register
def _leaving(choice: Leaving, view: View) -> Question:
    tree, enter, best = choice.tree, choice.enter, choice.default
    leave = None if isinstance(best, Ending) else choice.index(best)
    return Question(
        scene=[*_pricing(choice.position), _table(tree)],
        prompt=say.ASK_LEAVE(arc=arc_name(tree.arcs[enter])),
        hints=[say.HINT_LEAVE(), _its_cycle(tree, enter), _why_leave(tree, enter, leave)],
        why=say.WHY_LEAVE(),
        objection=lambda answer: _not_leaving(choice, answer),
        label=lambda candidate: arc_name(tree.arcs[choice.index(candidate)]),
        seen=True,
    )


def _potential(tree: Tree, node: str) -> Blank:
    k = tree.spanning.parents[node]
    sign = " + " if tree.arcs[k].head == node else " − "
    known, y = tree.potentials[tree.spanning.across(k, node)], tree.potentials[node]
    how = equals(join([cost_math(known), sign, cost_factor(tree.cost(k))]), cost_math(y))
    return Blank(name(node), y, how)


@drills.register
def _next_tree(step: TreeStep, view: View) -> Sequence[Drill]:
    if step.enter is None or step.leave is None:
        return ()
    tree = step.position.tree
    after, delta = tree.pivot(step.enter, step.leave), tree.rooms(step.enter)[step.leave]
    flows = [
        Blank(
            arc_name(tree.arcs[k]),
            after.flows[k],
            join([tree.flows[k], " + " if sign > 0 else " − ", delta, " = ", after.flows[k]]),
        )
        for k, sign in tree.cycle(step.enter)
    ]
    potentials = [_potential(after, node) for node in tree.problem.nodes]
    return [
        Drill(say.DRILL_FLOWS(arcs=[blank.label for blank in flows]), flows, rule=say.RULE_FLOWS()),
        Drill(
            say.DRILL_POTENTIALS(nodes=names(tree.problem.nodes)),
            potentials,
            rule=say.RULE_POTENTIALS(),
        ),
    ]
