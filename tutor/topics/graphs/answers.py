"""The forms of a shortest path and of a spanning tree."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from tutor.core.choice import Answer, Choice
from tutor.core.numbers import Q, total
from tutor.document.explain import View, pose
from tutor.document.text import Text
from tutor.engines.spanning_tree import forest
from tutor.framework.forms.answer import FollowOn, Solution, ask_answer, ask_outcome
from tutor.framework.forms.paper import Field, Paper
from tutor.framework.forms.solution import ModelSolution
from tutor.framework.forms.words import Lookup
from tutor.topics.graphs.explanation.notation import edge_text, summed, walk_text
from tutor.topics.graphs.marking import ask_distances, ask_matrices, ask_rounds
from tutor.topics.graphs.messages import form as say
from tutor.topics.graphs.messages.questions import WOULD_CLOSE
from tutor.topics.graphs.paths import is_in_the_way
from tutor.topics.graphs.problem import PathProblem, TreeProblem
from tutor.topics.graphs.steps import PathResult, Settled, TreeResult, distance_in
from tutor.topics.graphs.trees import cycle_closed_by


def _nodes_in(field: Field, problem: PathProblem, solved: Sequence[str], due: bool) -> list[str]:
    names = Lookup((node, node) for node in problem.nodes)
    return field.read(names.several, " -> ".join(solved), optional=not due) or []


def _gaps(problem: PathProblem, walk: Sequence[str]) -> list[Text]:
    return [say.NO_ARC(tail=i, head=j) for i, j in pairwise(walk) if j not in problem.successors[i]]


def _check_order(field: Field, model: ModelSolution[object], taken: Sequence[str]) -> None:
    """Replays the method with the student's decisions, and names the first that it forbids."""
    waiting = list(taken)

    def choose(choice: Choice) -> Answer:
        if not waiting:
            return choice.default
        if not choice.objection(answer := waiting.pop(0)):
            return answer
        field.wrong(str(choice.default), pose(choice, View()).objection(answer), "rule")
        waiting.clear()
        return choice.default

    model.replayed(choose)


def path_form(paper: Paper, model: ModelSolution[PathProblem]) -> None:
    problem, result, method = model.problem, model.last(PathResult), model.options.method
    working = {"bellman-ford": ask_rounds, "floyd": ask_matrices}.get(method)
    own = ask_distances(paper, result, working(paper, model) if working else {})
    if method == "dijkstra":
        _ask_order(paper, model)
    if problem.target is not None:
        _ask_path(paper, model, problem.target, own)
    elif problem.negative_edge:
        paper.step(say.CYCLE())
        ask_outcome(paper, result)
    if problem.negative_edge:
        _ask_cycle(paper, result)


def _ask_order(paper: Paper, model: ModelSolution[PathProblem]) -> None:
    """After a wrong distance, another order is no second mistake."""
    problem, slipped = model.problem, paper.slipped
    paper.step(say.ORDER())
    paper.help(say.ORDER_HELP())
    field, true = paper.line(say.ORDER()), [step.node for step in model.all(Settled)]
    typed = _nodes_in(field, problem, true, due=True)
    taken = typed[1:] if typed[:1] == [problem.source] else typed
    if not slipped:
        _check_order(field, model, taken)
        if len(taken) < len(true) - 1 and not paper.current.mistakes:
            paper.lacks()


def _ask_path(
    paper: Paper, model: ModelSolution[PathProblem], target: str, own: Mapping[str, Q | None]
) -> None:
    problem, result = model.problem, model.last(PathResult)

    def ask() -> list[list[str]]:
        paper.help(say.PATH_HELP())
        path = _nodes_in(paper.line(say.PATH()), problem, result.path or (), bool(result.path))
        return [path] if path else []

    def faults(path: Sequence[str]) -> Iterator[Text]:
        if (path[0], path[-1]) != (problem.source, target):
            yield say.OTHER_ENDS(source=problem.source, target=target)
        yield from _gaps(problem, path)

    def length(path: Sequence[str]) -> Q:
        return total(problem.successors[i].get(j, Q(0)) for i, j in pairwise(path))

    misled = any(d != distance_in(result.labels, node) for node, d in own.items())
    values = [d for d in [own.get(target)] if d is not None]
    follow_on = FollowOn(lambda path: misled and not any(faults(path)), values)
    ask_answer(paper, model, Solution(ask, faults, length, say.LENGTH()), follow_on)


def _ask_cycle(paper: Paper, result: PathResult) -> None:
    problem, due = result.problem, result.status == "unbounded"
    if problem.target is not None:
        paper.step(say.CYCLE())
    paper.help(say.CYCLE_HELP())
    field, told = paper.line(say.CYCLE()), paper.slipped
    solved = result.cycles[0] if due else ()
    cycle = _nodes_in(field, problem, solved, due)
    if not cycle or (told and not due):
        return
    if len(cycle) == 1 or cycle[0] != cycle[-1]:
        cycle.append(cycle[0])
    faults = _gaps(problem, cycle)
    if not faults and total(lengths := problem.lengths_along(cycle)) >= 0:
        faults = [say.NOT_NEGATIVE(sum=summed(problem, lengths))]
    if not faults and not is_in_the_way(problem, cycle):
        faults = [say.NOT_IN_THE_WAY()]
    if faults:
        field.wrong(walk_text(solved) or "-", faults[0], "outcome")


def _edge_lookup(problem: TreeProblem) -> Lookup[int]:
    others: list[tuple[str, int]] = []
    for k, name in enumerate(problem.edge_names):
        tail, head = problem.ends(k)
        twin = name.removeprefix(f"{tail}-{head}")
        joints = ["-", ",", *([""] if len(tail) == len(head) == 1 else [])]
        others += [(a + x + b + twin, k) for a, b in ((tail, head), (head, tail)) for x in joints]
    return Lookup(((name, k) for k, name in enumerate(problem.edge_names)), others)


def _tree_faults(problem: TreeProblem, tree: Sequence[int]) -> Iterator[Text]:
    kept = forest(dict.fromkeys(tree), problem.ends)
    for k in dict.fromkeys(tree):
        if k not in kept:
            cycle = walk_text(cycle_closed_by(problem, kept, k), False)
            yield WOULD_CLOSE(edge=edge_text(problem, k), cycle=cycle)
        elif tree.count(k) > 1:
            yield say.TWICE(edge=edge_text(problem, k))
    if len(tree) < (needed := len(problem.nodes) - 1):
        yield say.TOO_FEW(nodes=len(problem.nodes), needed=needed, count=len(tree))


def tree_form(paper: Paper, model: ModelSolution[TreeProblem]) -> None:
    problem, result = model.problem, model.last(TreeResult)
    names, fields = problem.edge_names, []

    def ask() -> list[list[int]]:
        paper.help(say.EDGES_HELP())
        fields.append(paper.line(say.EDGES()))
        solved = ", ".join(names[k] for k in result.tree)
        tree = fields[0].read(_edge_lookup(problem).several, solved, optional=not solved)
        return [tree] if tree else []

    solution = Solution(ask, lambda x: _tree_faults(problem, x), problem.length_of, say.LENGTH())
    tree = ask_answer(paper, model, solution)
    if tree and problem.length_of(tree) == result.objective:
        paper.step(say.ORDER())
        _check_order(fields[0], model, [names[k] for k in tree])
