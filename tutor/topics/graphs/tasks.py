"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text, separated
from tutor.framework.topic import Posed
from tutor.topics.graphs.messages import tasks as ask
from tutor.topics.graphs.problem import PathProblem, TreeProblem
from tutor.topics.graphs.steps import Start


def path_instructions(posed: Posed[PathProblem]) -> Iterator[Text]:
    problem, method = posed.problem, posed.options.method
    if method == "floyd":
        yield ask.TASK_ALL_PAIRS(method=posed.method, nodes=separated(problem.nodes))
    else:
        yield ask.TASK_DISTANCES(method=posed.method, source=problem.source)
    if problem.target is not None:
        yield ask.TASK_PATH(source=problem.source, target=problem.target)
    if problem.negative_edge:
        yield ask.TASK_CYCLE()
    if method == "bellman-ford":
        yield ask.TASK_ROUNDS()


def tree_instructions(posed: Posed[TreeProblem]) -> Iterator[Text]:
    yield ask.TASK_TREE(method=posed.method)
    for step in posed.steps:
        if isinstance(step, Start) and step.method == "prim":
            yield ask.TASK_ROOT(root=step.node)
