"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.symbolic import decimal
from tutor.document.text import Text
from tutor.framework.topic import Posed
from tutor.topics.linear.messages.tasks import TASK_OPTIMUM
from tutor.topics.nonlinear.explanation.notation import iterate_name, says
from tutor.topics.nonlinear.iterates import Start
from tutor.topics.nonlinear.messages import tasks as ask
from tutor.topics.nonlinear.problem import NonlinearProblem

_RULES = {
    "gradient": ask.TASK_GRADIENT,
    "newton": ask.TASK_NEWTON,
    "zoutendijk": ask.TASK_ZOUTENDIJK,
    "penalty": ask.TASK_PENALTY,
    "barrier": ask.TASK_BARRIER,
}


def instructions(posed: Posed[NonlinearProblem]) -> Iterator[Text]:
    start = next((step for step in posed.steps if isinstance(step, Start)), None)
    if start:
        yield ask.TASK_ITERATE(method=posed.method, point=says(iterate_name(0), start.point))
        schedule = vars(start.schedule) if start.schedule else {}
        yield _RULES[start.method](eps=decimal(start.tolerance), m=len(posed.problem.g), **schedule)
    elif point := posed.options.text("point"):
        yield ask.TASK_TEST_POINT(point=point)
    elif posed.options.method == "kkt":
        yield ask.TASK_KUHN_TUCKER()
    else:
        yield TASK_OPTIMUM(method=posed.method)
    if posed.options.text("signs") == "implicit":
        yield ask.TASK_IMPLICIT_SIGNS()
