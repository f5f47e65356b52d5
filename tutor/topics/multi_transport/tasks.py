"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.framework.options import typed
from tutor.framework.topic import Posed
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.options import AxialOptions
from tutor.topics.multi_transport.problem import AxialProblem
from tutor.topics.transport.messages.marking import PLAN_OF
from tutor.topics.transport.messages.tasks import TASK_OPENING_PLAN, TASK_PLAN


def instructions(posed: Posed[AxialProblem]) -> Iterator[Text]:
    if posed.options.method == "start-only":
        yield TASK_OPENING_PLAN(plan=PLAN_OF["northwest"]())
    else:
        yield TASK_PLAN(method=posed.method)
    if typed(posed.options, AxialOptions).perturb:
        yield say.TASK_PERTURB()
