"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.framework.topic import Posed
from tutor.topics.assignment import messages as say
from tutor.topics.assignment.problem import AssignmentProblem
from tutor.topics.transport.options import REFUSED
from tutor.topics.transport.tasks import opening


def instructions(posed: Posed[AssignmentProblem]) -> Iterator[Text]:
    method = posed.options.method
    yield (say.TASK_ASSIGNMENT if method == "greedy" else say.TASK_BEST_ASSIGNMENT)(
        method=posed.method
    )
    if method in REFUSED:
        yield from opening(posed)
