"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.framework.topic import Posed
from tutor.topics.linear.interior.explanation import start_sentence
from tutor.topics.linear.interior.messages import TASK, TASK_START
from tutor.topics.linear.interior.steps import InteriorStart
from tutor.topics.linear.messages import tasks as ask
from tutor.topics.linear.problem import LinearProblem


def instructions(posed: Posed[LinearProblem]) -> Iterator[Text]:
    yield ask.TASK_OPTIMUM(method=posed.method)
    for start in (step for step in posed.steps if isinstance(step, InteriorStart)):
        yield start_sentence(start.model, TASK_START)
        yield TASK()
    if order := posed.options.text("order"):
        yield ask.TASK_IN_ORDER(order=order)
