"""The labels and matrices of a shortest path, each from the student's own numbers before it."""

import re
from collections.abc import Mapping, Sequence

from tutor.core.numbers import ZERO, Q
from tutor.document.text import Text
from tutor.framework.forms import messages as say_form
from tutor.framework.forms.entries import Entry
from tutor.framework.forms.numbers import Typed, read_number, says_no_number
from tutor.framework.forms.paper import MOST_CELLS, Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.topics.graphs.explanation.notation import number, summed
from tutor.topics.graphs.messages import form as say
from tutor.topics.graphs.messages import working as words
from tutor.topics.graphs.problem import PathProblem
from tutor.topics.graphs.steps import Matrices, PathResult, Round, distance_in, path_to

Distances = dict[str, Q | None]  # None is ∞
Way = tuple[str, Q | None, Q | None]  # through a node, in two parts


def _read(text: str) -> Typed | str:
    """A label may be written as the working shows it: [5 (C)]."""
    bare = re.sub(r"(?<=\S)\s*\([^()]*\)$", "", text.strip("[] "))
    return bare if says_no_number(bare) else read_number(bare)


def _best(problem: PathProblem, old: Q | None, ways: Sequence[Way]) -> tuple[Q | None, Text]:
    """The least of `old` and the ways, with its calculation."""
    how: Text = ""
    for via, first, second in ways:
        if first is not None and second is not None and (old is None or first + second < old):
            old, how = first + second, say.BY_WAY_OF(node=via, sum=summed(problem, [first, second]))
    return old, how


def _mark(
    problem: PathProblem, field: Field, allowed: Sequence[Q | None], how: Text, optional: bool
) -> Q | None:
    """The first of `allowed` is true, and the last follows from the student's numbers.

    Returns the distance to go on with.
    """
    true, follows = allowed[0], allowed[-1]
    typed = field.read(_read, "inf" if true is None else str(true), optional)
    if typed is None:
        return follows
    if isinstance(typed, str):
        if None not in allowed:
            why = say_form.BUT_IT_IS(found=typed, expected=number(problem, follows))
            field.wrong(str(follows), (why, " ", how), "arithmetic")
        return None
    for value in allowed:
        if value is not None and typed.means(value):
            return value
    if follows is None:
        why = say_form.BUT_IT_IS(found=typed.text, expected=number(problem, None))
        field.wrong("inf", why, "arithmetic")
    else:
        field.miscalculated(typed, follows, how)
    return typed.value


def _ways_to(problem: PathProblem, node: str, known: Mapping[str, Q | None]) -> list[Way]:
    return [(i, d, problem.successors[i].get(node)) for i, d in known.items()]


def ask_rounds(paper: Paper, model: ModelSolution[PathProblem]) -> Distances:
    """There is a row for every round that may be needed, so the form does not tell how many are."""
    problem, nodes = model.problem, model.problem.nodes
    if len(nodes) ** 2 > MOST_CELLS:
        return {}
    paper.step(say.ROUNDS())
    paper.help(say.ROUNDS_HELP())
    numbers = [str(k) for k in range(1, len(nodes) + 1)]
    table = paper.table(Entry(say.ROUNDS(), "table", numbers, nodes, words.ROUND()))
    own: Distances = dict.fromkeys(nodes) | {problem.source: ZERO}
    rounds = model.all(Round)
    for k in range(len(nodes)):
        step, before = rounds[min(k, len(rounds) - 1)], dict(own)
        for j, node in enumerate(nodes):
            field = table[k, j]
            if k < len(rounds) or field.text:
                follows, how = _best(problem, before[node], _ways_to(problem, node, before))
                allowed = [distance_in(step.labels, node), follows]
                own[node] = _mark(problem, field, allowed, how, node not in step.changed)
    return own


def ask_matrices(paper: Paper, model: ModelSolution[PathProblem]) -> Distances:
    """Returns the source's row."""
    problem, nodes = model.problem, model.problem.nodes
    if len(nodes) ** 3 > MOST_CELLS:
        return {}
    steps = {step.via: step for step in model.all(Matrices)}
    own = {i: {j: distance_in(steps[None].matrix[i], j) for j in nodes} for i in nodes}
    paper.help(say.MATRICES_HELP())
    for via in nodes:
        paper.step(say.THROUGH(node=via))
        table = paper.table(Entry(say.THROUGH(node=via), "table", nodes, nodes))
        if not (step := steps.get(via)):
            continue
        before = {i: dict(row) for i, row in own.items()}
        for i, j in ((i, j) for i in step.nodes for j in step.nodes):
            follows, how = _best(problem, before[i][j], [(via, before[i][via], before[via][j])])
            field = table[nodes.index(i), nodes.index(j)]
            allowed = [distance_in(step.matrix[i], j), follows]
            own[i][j] = _mark(problem, field, allowed, how, (i, j) not in step.changed)
    return own[problem.source]


def ask_distances(paper: Paper, result: PathResult, worked: Distances) -> Distances:
    """A distance may follow from the `worked` one, or from those of the nodes before it."""
    problem, labels, nodes = result.problem, result.labels, result.problem.nodes
    paper.step(say.DISTANCES())
    paper.help(say.DISTANCES_HELP())
    table = paper.table(Entry(say.DISTANCES(), "table", nodes, [words.DISTANCE()], words.NODE()))
    own: Distances = {}
    if result.status == "unbounded":
        return own
    behind = result.behind_cycles
    for node in sorted(nodes, key=lambda n: len(path_to(labels, n)) if n in labels else 0):
        field, true = table[nodes.index(node), 0], distance_in(labels, node)
        if node in behind:
            if isinstance(typed := field.read(_read, "-inf"), Typed):
                field.wrong("-inf", say_form.BUT_IT_IS(found=typed.text, expected="−∞"), "outcome")
            continue
        start = ZERO if node == problem.source else None
        follows, how = _best(problem, start, _ways_to(problem, node, own))
        allowed = [true, worked.get(node, true), follows]
        own[node] = _mark(problem, field, allowed, how, node == problem.source)
    return own
