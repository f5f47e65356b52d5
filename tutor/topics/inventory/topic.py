"""The inventory problems as the rest of the program sees them."""

from collections.abc import Iterator

from tutor.core.numbers import total
from tutor.document.decimals import shown
from tutor.document.text import Text
from tutor.topics import task_messages as ask
from tutor.topics.dynamic import tables  # noqa: F401  (registers Bellman's explanations)
from tutor.topics.inventory import messages as say
from tutor.topics.inventory import questions  # noqa: F401  (registers the explanations)
from tutor.topics.inventory.eoq import Given, harris_wilson
from tutor.topics.inventory.figure import lot_size_picture, plan_picture
from tutor.topics.inventory.steps import Stated
from tutor.topics.inventory.stock_process import by_bellman
from tutor.topics.inventory.verify import verify_lot_size, verify_plan
from tutor.topics.inventory.wagner_whitin import wagner_whitin
from tutor.topics.topic import Method, Posed, Topic


def _lot_size_instructions(posed: Posed) -> Iterator[Text]:
    yield ask.LOT_SIZE(method=posed.method)
    if posed.problem.shortage_cost is not None:
        yield ask.BACKLOG()
    if posed.problem.lead_time:
        yield ask.REORDER()


LOT_SIZING = Topic(
    summary=lambda p: say.PLAN_SUMMARY(n=len(p.demands), demand=p.written(total(p.demands))),
    commands={
        "solve": {
            "wagner-whitin": Method(wagner_whitin, verify_plan, say.WAGNER_WHITIN),
            "bellman": Method(by_bellman, verify_plan, say.BELLMAN),
        }
    },
    statement=Stated,
    cells=lambda problem: 4 * len(problem.demands),
    figure=plan_picture,
    instructions=lambda posed: [ask.ORDERS(method=posed.method)],
)
EOQ = Topic(
    summary=lambda p: say.SIZE_SUMMARY(
        demand=shown(p.demand, True),
        order=shown(p.order_cost, True),
        holding=shown(p.holding_cost, True),
    ),
    commands={
        "solve": {
            "harris-wilson": Method(harris_wilson, verify_lot_size, say.HARRIS_WILSON, ("picture",))
        }
    },
    statement=Given,
    cells=lambda problem: 10,
    figure=lot_size_picture,
    instructions=_lot_size_instructions,
)
