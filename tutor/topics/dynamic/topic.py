"""Stage graphs and allocations as the rest of the program sees them."""

from dataclasses import replace

from tutor.document.messages import SENSES
from tutor.topics import task_messages as ask
from tutor.topics.dynamic import explanation  # noqa: F401  (registers the explanations)
from tutor.topics.dynamic import messages as say
from tutor.topics.dynamic.processes import solve, statement
from tutor.topics.dynamic.verify import verify
from tutor.topics.topic import Method, Topic, lazily

STAGES = Topic(
    summary=lambda p: say.STAGES_SUMMARY(n=p.stages, m=len(p.transitions), sense=SENSES[p.sense]()),
    commands={"solve": {"bellman": Method(solve, verify, say.TITLE)}},
    statement=statement,
    cells=lambda problem: len(problem.transitions) // problem.stages,
    figure=lazily("tutor.topics.dynamic.figure:stage_graph"),
    instructions=lambda posed: [ask.POLICY(method=posed.method)],
)
ALLOCATION = replace(
    STAGES,
    summary=lambda p: say.ALLOCATION_SUMMARY(
        budget=p.budget, n=len(p.returns), sense=SENSES[p.sense]()
    ),
    cells=lambda problem: (
        min(problem.budget + 1, sum(map(len, problem.returns))) * max(map(len, problem.returns))
    ),
    instructions=lambda posed: [ask.ALLOCATION(method=posed.method)],
)
