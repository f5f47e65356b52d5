"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.framework.options import typed
from tutor.framework.topic import Posed
from tutor.topics.knapsack import messages as say
from tutor.topics.knapsack.options import KnapsackOptions
from tutor.topics.knapsack.problem import Knapsack


def instructions(posed: Posed[Knapsack]) -> Iterator[Text]:
    if typed(posed.options, KnapsackOptions).relax:
        yield say.TASK_RELAXED_FILLING()
    else:
        greedily = posed.options.method == "greedy"
        yield (say.TASK_FILLING if greedily else say.TASK_BEST_FILLING)(method=posed.method)
