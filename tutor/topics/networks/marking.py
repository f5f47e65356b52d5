"""Augmenting paths, each in what the student's own paths before it have left."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from tutor.core.numbers import ZERO, Q, total
from tutor.framework.forms.answer import (
    NOTHING_FOLLOWS,
    FollowOn,
)
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.paper import MOST_CELLS, Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Lookup
from tutor.topics.networks import form_messages as say
from tutor.topics.networks.problem import MaxFlowProblem
from tutor.topics.networks.steps import Augmentation

Pair = tuple[str, str]


class _Rooms:
    """How much more can go from one node to another, over all arcs between them."""

    def __init__(self, problem: MaxFlowProblem) -> None:
        self.problem = problem
        self.endless = {(a.tail, a.head) for a in problem.arcs if a.capacity is None}
        self.left: dict[Pair, Q] = {}
        for arc in problem.arcs:
            self._add((arc.tail, arc.head), arc.capacity or ZERO)

    def _add(self, pair: Pair, amount: Q) -> None:
        self.left[pair] = self.left.get(pair, ZERO) + amount

    def bottleneck(self, path: Sequence[str]) -> tuple[Q, Pair] | None:
        pairs = (pair for pair in pairwise(path) if pair not in self.endless)
        return min(((self.left.get(pair, ZERO), pair) for pair in pairs), default=None)

    def send(self, path: Sequence[str], amount: Q) -> None:
        for tail, head in pairwise(path):
            self._add((tail, head), -amount)
            self._add((head, tail), amount)

    @property
    def exhausted(self) -> bool:
        reached = [self.problem.source]
        for node in reached:
            pairs = (p for p, room in self.left.items() if room > 0 or p in self.endless)
            reached += [head for tail, head in pairs if tail == node and head not in reached]
        return self.problem.sink not in reached


def ask_paths(paper: Paper, model: ModelSolution[MaxFlowProblem]) -> FollowOn:
    problem, solved = model.problem, model.all(Augmentation)
    if 2 * len(solved) > MOST_CELLS:
        return NOTHING_FOLLOWS
    paper.step(say.PATH_N(n=1))
    paper.help(say.PATHS_HELP())
    table = paper.table(Entry(say.PATHS(), "table", columns=[say.PATH(), say.AMOUNT()]))
    if table.solved is not None:
        for i, step in enumerate(solved):
            ends = (
                problem.arcs[k].head if sign > 0 else problem.arcs[k].tail for k, sign in step.path
            )
            table.solved[i, 0] = " -> ".join([problem.source, *ends])
            table.solved[i, 1] = "inf" if step.amount is None else step.amount
        return NOTHING_FOLLOWS
    own, mended = _Rooms(problem), _Rooms(problem)
    count, endless = 0, False
    for count, i in enumerate(sorted({i for i, _ in table.cells}), 1):
        if count > 1:
            paper.step(say.PATH_N(n=count))
        endless |= _mark_path(table[i, 0], table[i, 1], own, mended)
    if not (endless or own.exhausted or mended.exhausted or paper.slipped):
        for number in range(count, max(count + 1, len(solved))):
            paper.step(say.PATH_N(n=number + 1))
            paper.lacks()
    sent = total(room for (_, head), room in _Rooms(problem).left.items() if head == problem.sink)
    sent -= total(room for (_, head), room in own.left.items() if head == problem.sink)
    return FollowOn(lambda flows: _is_sent(own, flows), [sent])


def _is_sent(own: _Rooms, flows: Sequence[Q]) -> bool:
    rooms = _Rooms(own.problem)
    for arc, flow in zip(own.problem.arcs, flows, strict=True):
        rooms.send([arc.tail, arc.head], flow)
    return all(own.left.get(pair, ZERO) == room for pair, room in rooms.left.items())


def _mark_path(path_field: Field, amount_field: Field, own: _Rooms, mended: _Rooms) -> bool:
    """`mended` is what is left had each amount been right. Returns whether nothing limits it."""
    problem = own.problem
    path = path_field.read(Lookup((node, node) for node in problem.nodes).several, "")
    if not path:
        return False
    if (path[0], path[-1]) != (problem.source, problem.sink) or len(set(path)) < len(path):
        why = say.NO_PATH(source=problem.source, sink=problem.sink)
        path_field.wrong(say.ANOTHER_PATH(), why, "rule")
        return False
    limit, true = own.bottleneck(path), mended.bottleneck(path)
    if limit is None or true is None:
        return True
    room, (tail, head) = limit
    if room <= 0 and true[0] <= 0:
        path_field.wrong(say.ANOTHER_PATH(), say.NO_ROOM(tail=tail, head=head), "rule")
        return False
    # Where several arcs join two nodes, a path may fill just one of them.
    joined = Counter(frozenset((arc.tail, arc.head)) for arc in problem.arcs)
    several = any(joined[frozenset(pair)] > 1 for pair in pairwise(path))
    typed = amount_field.typed(None)
    amount = typed.unrounded(room) if typed else room
    if amount in (room, true[0]) or (several and 0 < amount < room):
        mended.send(path, amount)
    elif typed:
        amount_field.miscalculated(typed, room, say.BOTTLENECK(tail=tail, head=head))
        mended.send(path, true[0])
    own.send(path, amount)
    return False
