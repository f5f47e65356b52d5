"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.engines.search.messages import TASK_BEST_FIRST, TASK_DEPTH_FIRST
from tutor.framework.topic import Posed
from tutor.topics.integer import messages as say
from tutor.topics.linear.messages.tasks import TASK_OPTIMUM
from tutor.topics.linear.problem import LinearProblem


def instructions(posed: Posed[LinearProblem]) -> Iterator[Text]:
    yield TASK_OPTIMUM(method=posed.method)
    if posed.options.method == "branch-and-bound":
        yield (
            TASK_BEST_FIRST()
            if posed.options.text("search") == "best-first"
            else TASK_DEPTH_FIRST()
        )
        rule = posed.options.text("branch") or "first"
        yield say.TASK_BRANCH_ON.get(rule, say.TASK_BRANCH_IN_ORDER)(order=rule)
