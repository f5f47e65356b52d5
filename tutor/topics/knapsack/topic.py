"""The knapsack topic as the rest of the program sees it."""

from tutor.framework.method import Method, followed_by
from tutor.framework.options import MethodOptions
from tutor.framework.topic import Topic
from tutor.topics.knapsack import answers, exercises, explanation, questions  # noqa: F401  (registers the explanations)
from tutor.topics.knapsack import messages as say
from tutor.topics.knapsack.alternative import with_alternative
from tutor.topics.knapsack.best_first import best_first
from tutor.topics.knapsack.branching import branch_and_bound
from tutor.topics.knapsack.dynamic import dynamic
from tutor.topics.knapsack.figure import figure
from tutor.topics.knapsack.greedy import greedy
from tutor.topics.knapsack.options import KnapsackOptions
from tutor.topics.knapsack.problem import Knapsack, as_linear
from tutor.topics.knapsack.reading import read
from tutor.topics.knapsack.spreadsheet import TABLE
from tutor.topics.knapsack.steps import Statement
from tutor.topics.knapsack.tasks import instructions
from tutor.topics.knapsack.verify import verify
from tutor.topics.linear.converting import converting

KNAPSACK = Topic[Knapsack](
    read_toml=read,
    read_table=TABLE,
    methods={
        "branch-and-bound": Method(
            followed_by(branch_and_bound, with_alternative), verify, say.BY_BOUNDS, KnapsackOptions
        ),
        "best-first": Method(
            followed_by(best_first, with_alternative), verify, say.BY_BEST_FIRST, MethodOptions
        ),
        "greedy": Method(greedy, verify, say.BY_GREEDY, KnapsackOptions),
        "dynamic": Method(
            followed_by(dynamic, with_alternative), verify, say.BY_STAGES, MethodOptions
        ),
    },
    commands={"convert": converting(as_linear)},
    statement=Statement,
    numbers=lambda p: [*p.values, *p.weights, p.capacity],
    summary=lambda problem: say.SUMMARY(n=len(problem.values), capacity=problem.capacity),
    cells=lambda problem: len(problem.items) ** 2,
    figure=figure,
    recipes=lambda: {"knapsack": exercises.KNAPSACK},
    instructions=instructions,
    form=answers.form,
)
