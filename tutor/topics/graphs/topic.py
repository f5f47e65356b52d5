"""Shortest paths and spanning trees as the rest of the program sees them."""

from tutor.document.text import Text
from tutor.framework.method import Method
from tutor.framework.options import MethodOptions
from tutor.framework.topic import Topic
from tutor.topics.graphs import answers, exercises, questions, spreadsheet  # noqa: F401
from tutor.topics.graphs.bellman_ford import bellman_ford
from tutor.topics.graphs.dijkstra import dijkstra
from tutor.topics.graphs.explanation import answer  # noqa: F401  (registers the explanations)
from tutor.topics.graphs.explanation.notation import size_text
from tutor.topics.graphs.figure import path_picture, tree_picture
from tutor.topics.graphs.floyd import floyd
from tutor.topics.graphs.messages import working as say
from tutor.topics.graphs.messages.tasks import TITLES
from tutor.topics.graphs.options import PrimOptions
from tutor.topics.graphs.problem import PathProblem, TreeProblem
from tutor.topics.graphs.reading import read_shortest_path, read_spanning_tree
from tutor.topics.graphs.steps import Statement
from tutor.topics.graphs.tasks import path_instructions, tree_instructions
from tutor.topics.graphs.trees import kruskal, prim
from tutor.topics.graphs.verify import verify_paths, verify_tree


def _summary(problem: PathProblem) -> Text:
    phrase = say.TO_ALL if problem.target is None else say.TO_TARGET
    return phrase(size=size_text(problem), source=problem.source, target=problem.target)


SHORTEST_PATH = Topic[PathProblem](
    read_toml=read_shortest_path,
    read_table=spreadsheet.SHORTEST_PATH,
    methods={
        "dijkstra": Method(dijkstra, verify_paths, TITLES["dijkstra"], MethodOptions),
        "bellman-ford": Method(bellman_ford, verify_paths, TITLES["bellman-ford"], MethodOptions),
        "floyd": Method(floyd, verify_paths, TITLES["floyd"], MethodOptions),
    },
    default=lambda problem: "bellman-ford" if problem.negative_edge else "dijkstra",
    statement=Statement,
    summary=_summary,
    cells=lambda problem: len(problem.nodes) + len(problem.edges),
    figure=path_picture,
    recipes=lambda: {"shortest-path": exercises.SHORTEST_PATH},
    instructions=path_instructions,
    form=answers.path_form,
)
SPANNING_TREE = Topic[TreeProblem](
    read_toml=read_spanning_tree,
    read_table=spreadsheet.SPANNING_TREE,
    methods={
        "kruskal": Method(kruskal, verify_tree, TITLES["kruskal"], MethodOptions),
        "prim": Method(prim, verify_tree, TITLES["prim"], PrimOptions),
    },
    statement=Statement,
    summary=size_text,
    cells=lambda problem: len(problem.nodes),
    figure=tree_picture,
    recipes=lambda: {"spanning-tree": exercises.SPANNING_TREE},
    instructions=tree_instructions,
    form=answers.tree_form,
)
