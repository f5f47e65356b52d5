"""The knapsack topic as the rest of the program sees it."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.knapsack import explanation, questions  # noqa: F401  (registers the explanations)
from tutor.topics.knapsack import messages as say
from tutor.topics.knapsack.best_first import best_first
from tutor.topics.knapsack.branching import branch_and_bound
from tutor.topics.knapsack.greedy import greedy
from tutor.topics.knapsack.problem import as_linear
from tutor.topics.knapsack.steps import Statement
from tutor.topics.knapsack.verify import verify
from tutor.topics.topic import Method, Posed, Topic, converting, lazily


def _instructions(posed: Posed) -> Iterator[Text]:
    if "relax" in posed.options.settings:
        yield ask.RELAXED_FILLING()
    else:
        greedily = posed.options.method == "greedy"
        yield (ask.FILLING if greedily else ask.BEST_FILLING)(method=posed.method)


KNAPSACK = Topic(
    summary=lambda problem: say.SUMMARY(n=len(problem.values), capacity=problem.capacity),
    commands={
        "solve": {
            "branch-and-bound": Method(branch_and_bound, verify, say.BY_BOUNDS, ("relax",)),
            "best-first": Method(best_first, verify, say.BY_BEST_FIRST),
            "greedy": Method(greedy, verify, say.BY_GREEDY, ("relax",)),
            "dynamic": Method(
                lazily("tutor.topics.knapsack.dynamic:dynamic"), verify, say.BY_STAGES
            ),
        },
        "convert": converting(as_linear),
    },
    statement=Statement,
    cells=lambda problem: len(problem.items) ** 2,
    figure=lazily("tutor.topics.knapsack.figure:figure"),
    instructions=_instructions,
)
