"""The assignment topic as the rest of the program sees it."""

from collections.abc import Iterator

from tutor.document.messages import SENSES
from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.assignment import answer, questions  # noqa: F401  (registers the explanations)
from tutor.topics.assignment import messages as say
from tutor.topics.assignment.methods import as_transport, by_hungarian, greedy
from tutor.topics.assignment.problem import Statement
from tutor.topics.assignment.verify import verify
from tutor.topics.topic import Method, Posed, Topic, converting
from tutor.topics.transport.messages.working import TITLES
from tutor.topics.transport.problem import as_linear
from tutor.topics.transport.topic import TAKES, opening


def _instructions(posed: Posed) -> Iterator[Text]:
    method = posed.options.method
    yield (ask.ASSIGNMENT if method == "greedy" else ask.BEST_ASSIGNMENT)(method=posed.method)
    if method in TAKES:
        yield from opening(posed)


ASSIGNMENT = Topic(
    summary=lambda p: say.SUMMARY(
        m=len(p.grid.rows), n=len(p.grid.columns), sense=SENSES[p.sense]()
    ),
    commands={
        "solve": {
            "hungarian": Method(by_hungarian, verify, say.TITLES["hungarian"]),
            "greedy": Method(greedy, verify, say.TITLES["greedy"]),
        }
        | {
            name: Method(as_transport, verify, TITLES[name], TAKES[name])
            for name in ("modi", "stepping-stone", "u-v")
        },
        "convert": converting(lambda problem: as_linear(problem.as_transport.balanced)),
    },
    statement=Statement,
    cells=lambda problem: max(len(problem.grid.rows), len(problem.grid.columns)) ** 2,
    figure=answer.picture,
    instructions=_instructions,
)
