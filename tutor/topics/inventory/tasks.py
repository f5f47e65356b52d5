"""What a sheet asks, with whatever the model solution depends on."""

from collections.abc import Iterator

from tutor.document.text import Text
from tutor.framework.topic import Posed
from tutor.topics.inventory import messages as say
from tutor.topics.inventory.problem import SteadyDemand


def instructions(posed: Posed[SteadyDemand]) -> Iterator[Text]:
    yield say.TASK_LOT_SIZE(method=posed.method)
    if posed.problem.shortage_cost is not None:
        yield say.TASK_BACKLOG()
    if posed.problem.lead_time:
        yield say.TASK_REORDER()
