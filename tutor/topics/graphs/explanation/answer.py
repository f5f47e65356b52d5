"""The answers: distances and a path, a negative cycle, or a tree."""

from collections.abc import Iterator

from tutor.document.blocks import Block, Cell, Paragraph, Table
from tutor.document.endings import answer_heading, checked
from tutor.document.explain import View, explain_step
from tutor.document.maths import join
from tutor.document.tables import listing
from tutor.topics.graphs.explanation.notation import (
    edge_table,
    edge_text,
    number,
    some,
    summed,
    walk_text,
)
from tutor.topics.graphs.explanation.working import distance_table
from tutor.topics.graphs.messages import working as say
from tutor.topics.graphs.steps import PathResult, TreeResult, path_to

_MOST_PATHS = 26  # for more nodes, the predecessors stand for the paths


@explain_step.register
def _paths(result: PathResult, view: View) -> Iterator[Block]:
    problem = result.problem
    yield from answer_heading(result)
    if result.status == "unbounded":
        yield from _unbounded(result)
    elif result.status == "infeasible":
        reached = problem.reached_from([problem.source])
        nodes = some([node for node in problem.nodes if node in reached])
        text = say.NO_PATH(source=problem.source, target=problem.target, nodes=nodes)
        yield Paragraph(text, "answer")
    else:
        yield from _shortest(result)
    yield Paragraph(say.PATHS_VERIFIED(), "good") if result.status == "optimal" else checked(result)


def _unbounded(result: PathResult) -> Iterator[Block]:
    problem, cycle = result.problem, result.cycles[0]
    length = summed(problem, problem.lengths_along(cycle))
    yield Paragraph(say.UNBOUNDED(cycle=walk_text(cycle), sum=length), "answer")
    target = problem.target or next((n for n in cycle if n != problem.source), cycle[0])
    yield Paragraph(say.ROUND_AND_ROUND(source=problem.source, target=target))
    if not problem.directed and len(cycle) == 3:
        yield Paragraph(say.THERE_AND_BACK())


def _shortest(result: PathResult) -> Iterator[Block]:
    problem, source, behind = result.problem, result.problem.source, result.behind_cycles
    if path := result.path:
        length = summed(problem, problem.lengths_along(path))
        text = say.SHORTEST(source=source, target=path[-1], path=walk_text(path), sum=length)
        yield Paragraph(text, "answer")
    else:
        yield Paragraph(say.ALL_SHORTEST(source=source), "answer")
    yield _table(result)
    if other := result.other_path:
        length = summed(problem, problem.lengths_along(other))
        yield Paragraph(say.JUST_AS_SHORT(node=other[-1], path=walk_text(other), sum=length))
    if unreached := [n for n in problem.nodes if n not in result.labels and n not in behind]:
        yield Paragraph(say.UNREACHED(nodes=some(unreached)))
    if behind:
        nodes = some([node for node in problem.nodes if node in behind])
        yield Paragraph(say.BEHIND(nodes=nodes, cycle=walk_text(result.cycles[0])))
    if result.matrix:
        yield Paragraph(say.ALL_PAIRS())
        yield distance_table(problem, result.matrix, problem.nodes)


def _table(result: PathResult) -> Table:
    problem, labels, behind = result.problem, result.labels, result.behind_cycles
    whole = len(problem.nodes) <= _MOST_PATHS
    rows: list[list[Cell]] = []
    for node in problem.nodes:
        if node in labels:
            way = walk_text(path_to(labels, node)) if whole else labels[node].before or "–"
            rows.append([node, number(problem, labels[node].distance), way])
        else:
            rows.append([node, join(["−∞" if node in behind else "∞"]), "–"])
    head = [say.NODE(), say.DISTANCE(), say.PATH() if whole else say.PREDECESSOR()]
    return listing(head, rows, left=(0, 2))


@explain_step.register
def _tree(result: TreeResult, view: View) -> Iterator[Block]:
    problem = result.problem
    yield from answer_heading(result)
    if result.status == "infeasible":
        rest = [node for node in problem.nodes if node not in result.island]
        yield Paragraph(say.NO_TREE(island=some(result.island), rest=some(rest)), "answer")
        yield checked(result)
        return
    length = summed(problem, [problem.edges[k].length for k in result.tree])
    yield Paragraph(say.MINIMUM_TREE(sum=length), "answer")
    if result.tree:
        yield edge_table(problem, result.tree)
    if result.exchange:
        new, old = (edge_text(problem, k) for k in result.exchange)
        same = number(problem, problem.edges[result.exchange[0]].length)
        yield Paragraph(say.OTHER_TREE(new=new, old=old, length=same))
    else:
        yield Paragraph(say.ONLY_TREE())
    yield Paragraph(say.TREE_VERIFIED(), "good")
