"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.framework.topic import Posed
from tutor.topics.linear.messages import tasks as ask
from tutor.topics.linear.problem import LinearProblem


def instructions(posed: Posed[LinearProblem]) -> Iterator[Text]:
    yield ask.TASK_OPTIMUM(method=posed.method)
    if order := posed.options.text("order"):
        yield ask.TASK_IN_ORDER(order=order)
