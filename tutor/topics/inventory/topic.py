"""The inventory problems as the rest of the program sees them."""

from tutor.core.numbers import total
from tutor.document.decimals import shown
from tutor.engines.bellman import explanation  # noqa: F401  (registers Bellman's explanations)
from tutor.framework.method import Method
from tutor.framework.options import MethodOptions
from tutor.framework.topic import Topic
from tutor.topics.inventory import (
    answers,
    eoq_questions,  # noqa: F401  (registers the questions)
    exercises,
    questions,  # noqa: F401  (registers the explanations)
)
from tutor.topics.inventory import messages as say
from tutor.topics.inventory.eoq import harris_wilson
from tutor.topics.inventory.figure import lot_size_picture, plan_picture
from tutor.topics.inventory.options import LotSizeOptions
from tutor.topics.inventory.problem import LotSizing, SteadyDemand
from tutor.topics.inventory.reading import read_eoq, read_lot_sizing
from tutor.topics.inventory.steps import Statement, SteadyStatement
from tutor.topics.inventory.stock_process import by_bellman
from tutor.topics.inventory.tasks import instructions
from tutor.topics.inventory.verify import verify_lot_size, verify_plan
from tutor.topics.inventory.wagner_whitin import wagner_whitin

LOT_SIZING = Topic[LotSizing](
    read_toml=read_lot_sizing,
    methods={
        "wagner-whitin": Method(wagner_whitin, verify_plan, say.WAGNER_WHITIN, MethodOptions),
        "bellman": Method(by_bellman, verify_plan, say.BELLMAN, MethodOptions),
    },
    statement=Statement,
    summary=lambda p: say.PLAN_SUMMARY(n=len(p.demands), demand=p.written(total(p.demands))),
    cells=lambda problem: 4 * len(problem.demands),
    figure=plan_picture,
    recipes=lambda: {"lot-sizing": exercises.LOT_SIZING},
    instructions=lambda posed: [say.TASK_ORDERS(method=posed.method)],
    form=answers.lot_sizing_form,
)
EOQ = Topic[SteadyDemand](
    read_toml=read_eoq,
    methods={
        "harris-wilson": Method(harris_wilson, verify_lot_size, say.HARRIS_WILSON, LotSizeOptions)
    },
    statement=SteadyStatement,
    summary=lambda p: say.SIZE_SUMMARY(
        demand=shown(p.demand, True),
        order=shown(p.order_cost, True),
        holding=shown(p.holding_cost, True),
    ),
    cells=lambda problem: 10,
    figure=lot_size_picture,
    recipes=lambda: {"eoq": exercises.EOQ},
    instructions=instructions,
    form=answers.lot_size_form,
)
