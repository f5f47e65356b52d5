"""Stage graphs and allocations as the rest of the program sees them."""

from tutor.document.messages import SENSES
from tutor.framework.method import Method
from tutor.framework.options import MethodOptions
from tutor.framework.topic import Topic
from tutor.topics.dynamic import (
    answers,
    exercises,
    explanation,  # noqa: F401  (registers the explanations)
)
from tutor.topics.dynamic import messages as say
from tutor.topics.dynamic.figure import stage_graph
from tutor.topics.dynamic.methods import solve, statement
from tutor.topics.dynamic.problem import Allocation, StageGraph
from tutor.topics.dynamic.reading import read_allocation, read_stages
from tutor.topics.dynamic.verify import verify

_BELLMAN = Method(solve, verify, say.TITLE, MethodOptions)

STAGES = Topic[StageGraph](
    read_toml=read_stages,
    methods={"bellman": _BELLMAN},
    statement=statement,
    summary=lambda p: say.STAGES_SUMMARY(n=p.stages, m=len(p.transitions), sense=SENSES[p.sense]()),
    cells=lambda problem: len(problem.transitions) // problem.stages,
    figure=stage_graph,
    recipes=lambda: {"stages": exercises.STAGES},
    instructions=lambda posed: [say.TASK_POLICY(method=posed.method)],
    form=answers.stages_form,
)
ALLOCATION = Topic[Allocation](
    read_toml=read_allocation,
    methods={"bellman": _BELLMAN},
    statement=statement,
    summary=lambda p: say.ALLOCATION_SUMMARY(
        budget=p.budget, n=len(p.returns), sense=SENSES[p.sense]()
    ),
    cells=lambda problem: (
        min(problem.budget + 1, sum(map(len, problem.returns))) * max(map(len, problem.returns))
    ),
    figure=stage_graph,
    recipes=lambda: {"allocation": exercises.ALLOCATION},
    instructions=lambda posed: [say.TASK_ALLOCATION(method=posed.method)],
    form=answers.allocation_form,
)
