"""The statement, and the tables of the five methods."""

from collections.abc import Collection, Iterator, Sequence

from tutor.document.blocks import Block, Cell, Heading, Marked, Paragraph, Table
from tutor.document.explain import View, explain_step, explains_series
from tutor.document.maths import Name
from tutor.document.messages import PROBLEM
from tutor.document.posing import tables_or_drawing
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.topics.graphs.explanation.notation import (
    compared,
    edge_table,
    edge_text,
    label_text,
    number,
    offer,
    size_text,
    some,
    summed,
    walk_text,
)
from tutor.topics.graphs.figure import bare_graph
from tutor.topics.graphs.messages import working as say
from tutor.topics.graphs.problem import Graph, PathProblem, TreeProblem
from tutor.topics.graphs.steps import (
    Attached,
    Joined,
    Label,
    Labels,
    Matrices,
    Matrix,
    NegativeCycle,
    Round,
    Settled,
    Start,
    Statement,
    distance_in,
)
from tutor.topics.graphs.trees import cycle_closed_by

_MOST_CONNECTED = 10


def _wanted(problem: PathProblem | TreeProblem) -> Text:
    if isinstance(problem, TreeProblem):
        return say.WANTED_TREE()
    phrase = say.WANTED_PATHS if problem.target is None else say.WANTED_PATH
    return phrase(source=problem.source, target=problem.target)


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(PROBLEM())
    wanted = "" if view.as_exercise else (" ", _wanted(problem))
    yield Paragraph((say.GRAPH(size=size_text(problem)), wanted))
    tables = [edge_table(problem, range(len(problem.edges)))] if problem.edges else []
    count = len(problem.edges)
    # Of a tree's equally short edges the one listed first is taken, so the list must be seen.
    has_ties = (
        not isinstance(problem, PathProblem) and len({e.length for e in problem.edges}) < count
    )
    yield from tables_or_drawing(tables, lambda: bare_graph(problem), count, view, has_ties)
    pairs = {edge[:2] if problem.directed else frozenset(edge[:2]) for edge in problem.edges}
    if (
        not view.as_exercise
        and isinstance(problem, PathProblem)
        and len(pairs) < len(problem.edges)
    ):
        yield Paragraph(say.PARALLEL())


@explain_step.register
def _start(step: Start, view: View) -> Iterator[Block]:
    yield Heading(say.HEADINGS[step.method]())
    yield Paragraph(say.RULES[step.method](node=step.node))


def label_cells(
    graph: Graph, labels: Labels, shown: Collection[str], marked: Collection[str] = ()
) -> list[Cell]:
    """A cell for each node, which is empty unless the node is `shown`."""
    cells: list[Cell] = []
    for node in graph.nodes:
        text = label_text(graph, labels.get(node)) if node in shown else ""
        cells.append(Marked(text, "pivot") if node in marked else text)
    return cells


@explains_series(Settled)
def _label_table(series: Iterator[Settled], view: View) -> Iterator[Block]:
    steps = list(series)
    problem = steps[0].problem
    rows: list[list[Cell]] = [[say.STEP(), *problem.nodes, say.FINAL()]]
    rows += [
        [s.number, *label_cells(problem, s.labels, set(s.open), [s.node]), s.node] for s in steps
    ]
    yield listing(rows[0], rows[1:], left=(len(rows[0]) - 1,))
    for step in steps:
        sums = [offer(problem, way) for way in step.comparisons]
        if sums:
            yield Paragraph(say.IN_STEP(n=step.number, sums=_listed(sums)))
        elif len(step.open) > 1:
            yield Paragraph(say.NO_OPEN_NEIGHBOUR(n=step.number, node=step.node))


def _listed(items: Sequence[Text]) -> Text:
    return separated(items, "; ")


@explains_series(Round)
def _rounds(series: Iterator[Round], view: View) -> Iterator[Block]:
    steps = list(series)
    problem, first, every = steps[0].problem, steps[0], set(steps[0].problem.nodes)
    rows: list[list[Cell]] = [[say.ROUND(), *problem.nodes]]
    rows.append([first.number - 1, *label_cells(problem, first.before, every)])
    rows += [[s.number, *label_cells(problem, s.labels, every, s.changed)] for s in steps]
    yield listing(rows[0], rows[1:], left=())
    for step in steps:
        sums = [offer(problem, way) for way in step.comparisons]
        phrase = say.IN_ROUND if sums else say.NOTHING_LEAVES
        yield Paragraph(phrase(n=step.number, sums=_listed(sums)))
    if not steps[-1].changed:
        yield Paragraph(say.NONE_FELL())


def distance_table(
    graph: Graph, matrix: Matrix, nodes: Sequence[str], marked: Collection[tuple[str, str]] = ()
) -> Table:
    rows: list[list[Cell]] = [[Name("D"), *nodes]]
    for i in nodes:
        texts = {j: number(graph, distance_in(matrix[i], j)) for j in nodes}
        rows.append([i, *(Marked(t, "pivot") if (i, j) in marked else t for j, t in texts.items())])
    return Table(rows)


def _both_matrices(step: Matrices) -> Table:
    nodes, changed = step.nodes, set(step.changed)
    head, *distances = distance_table(step.problem, step.matrix, nodes, changed).rows
    rows: list[list[Cell]] = [[*head, Name("P"), *nodes]]
    for i, row in zip(nodes, distances, strict=True):
        known = {j: label.before for j, label in step.matrix[i].items()}
        rows.append([*row, i, *(known.get(j) or "–" for j in nodes)])
    return Table(rows, column_rules=(1, len(head), len(head) + 1), left=(0, len(head)))


@explain_step.register
def _matrices(step: Matrices, view: View) -> Iterator[Block]:
    if step.via is None:
        yield Heading(say.DIRECT(), 2)
        yield _both_matrices(step)
        return
    yield Heading(say.THROUGH(n=step.number, node=step.via), 2)
    ways = ((pair, way) for pair in step.changed if (way := step.comparison(*pair)))
    if sums := [(walk_text(pair), ": ", compared(step.problem, way)) for pair, way in ways]:
        yield Paragraph((_listed(sums), "."))
        yield _both_matrices(step)
    else:
        yield Paragraph(say.NO_SHORTCUT(node=step.via))


@explain_step.register
def _negative_cycle(step: NegativeCycle, view: View) -> Iterator[Block]:
    problem, cycle = step.problem, step.cycle
    yield Heading(say.CYCLE_TITLE(), 2)
    length = summed(problem, problem.lengths_along(cycle))
    seen = say.CYCLE_SEEN[step.method]
    yield Paragraph(
        seen(node=step.seen_at, n=len(problem.nodes), cycle=walk_text(cycle), sum=length)
    )
    if cycle[0] not in problem.reached_from([problem.source]):
        yield Paragraph(say.CYCLE_UNREACHED(source=problem.source))
    elif problem.target is not None and problem.target not in problem.reached_from(cycle):
        yield Paragraph(say.CYCLE_ASIDE(target=problem.target))
    if step.struck:
        yield Paragraph(say.STRUCK(nodes=some(step.struck)))


def running_total(problem: TreeProblem, tree: Sequence[int]) -> Text:
    before = [problem.length_of(tree[:-1])] if len(tree) > 1 else []
    return summed(problem, [*before, problem.edges[tree[-1]].length])


@explains_series(Joined)
def _kruskal_table(series: Iterator[Joined], view: View) -> Iterator[Block]:
    rows: list[list[Cell]] = []
    for step in series:
        problem, count = step.problem, len(step.component)
        taken = say.TAKEN(nodes=separated(step.component))
        for k in [*step.rejected, step.tree[-1]]:
            row: list[Cell] = [edge_text(problem, k), number(problem, problem.edges[k].length)]
            if k in step.rejected:
                cycle = cycle_closed_by(problem, step.tree[:-1], k)
                row += [say.CLOSES(cycle=walk_text(cycle, False)), ""]
            else:
                row.append(taken if count <= _MOST_CONNECTED else say.TAKEN_MANY(n=count))
                row.append(running_total(problem, step.tree))
            rows.append(row)
    yield listing([say.LINK[False](), say.LENGTH(), say.DECISION(), say.TOTAL()], rows, (0, 2))


@explains_series(Attached)
def _prim_table(series: Iterator[Attached], view: View) -> Iterator[Block]:
    steps = list(series)
    problem, rows = steps[0].problem, []
    others = Graph(nodes=[n for n in problem.nodes if n != steps[0].root], edges=problem.edges)
    for step in steps:
        labels = {}
        for node, k in step.links.items():
            tail, head, length = problem.edges[k]
            labels[node] = Label(length, tail if head == node else head)
        cells = label_cells(others, labels, set(step.outside), [step.node])
        edge = edge_text(problem, step.tree[-1])
        rows.append([len(step.tree), *cells, edge, running_total(problem, step.tree)])
    last = len(others.nodes) + 1
    heads: list[Cell] = [say.STEP(), *others.nodes, say.LINK[False](), say.TOTAL()]
    yield listing(heads, rows, left=(last,))
