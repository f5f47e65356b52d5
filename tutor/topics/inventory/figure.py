"""The stock over time, and the costs as functions of the lot size."""

from collections.abc import Callable, Sequence

from tutor.core.steps import Step
from tutor.document.figure import Dots, Figure, Label, Point, Role, Shape, Stroke, Window
from tutor.document.maths import Name, formula, join
from tutor.document.placing import Placer
from tutor.document.symbolic import with_approximation
from tutor.document.text import Text
from tutor.topics.inventory import messages as say
from tutor.topics.inventory.problem import LotSizing, SteadyDemand
from tutor.topics.inventory.steps import Cycle, LotSize, Plan

_CYCLES = 3
_MOST_PERIODS = 120
_DRAWABLE = 10**30


def lot_size_picture(problem: SteadyDemand, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    if not isinstance(result, LotSize):
        return None
    return (cost_curves if result.picture == "cost" else stock_curve)(result.cycle)


def stock_curve(cycle: Cycle) -> Figure:
    period, peak, backlog = map(float, (cycle.period, cycle.peak_stock, cycle.backlog))
    size, end = peak + backlog, _CYCLES * period
    window = Window(
        0, 1.03 * end, -backlog - 0.1 * size if backlog else 0.0, peak + 0.2 * size, height=5.5
    )
    teeth = [p for k in range(_CYCLES) for p in ((k * period, peak), ((k + 1) * period, -backlog))]
    shapes: list[Shape] = [Stroke([(0, 0), (window.right, 0)], "constraint")] if backlog else []
    shapes.append(Stroke(teeth, "curve"))
    placer = Placer(window)
    placer.avoid_line(teeth)
    top = formula("y*" if backlog else "Q*")
    shapes.append(placer.near((period, peak), [top], "curve"))
    caption: Text = say.STOCK_CAPTION(top=top)
    if cycle.problem.lead_time:
        level = float(cycle.reorder_point)
        moments = [((k + (peak - level) / size) * period, level) for k in range(_CYCLES)]
        shapes += [Stroke([(0, level), (window.right, level)], "best"), Dots(moments, "optimum")]
        shapes.append(placer.near(moments[1], [formula("r*")], "best"))
        caption = (caption, " ", say.ORDER_MOMENTS())
    return Figure(shapes, window, caption, (say.TIME(), say.STOCK()), sketch=caption)


def cost_curves(cycle: Cycle) -> Figure:
    """Without the price of the goods, which would only lift the total."""
    best, half = float(cycle.quantity), float(cycle.costs["ordering"])
    window = Window(0, 3 * best, 0, 4.5 * half, height=6.5)
    storing = say.HOLDING_AND_SHORTAGE if cycle.problem.shortage_cost else say.HOLDING
    # In units of Q* and of half the least cost, the picture is the same for every problem.
    curves: list[tuple[Callable[[float], float], Role, Text, Point]] = [
        (lambda x: x, "constraint", storing(), (2.4, 1.6)),
        (lambda x: 1 / x, "constraint", say.ORDERING(), (2.5, 0.7)),
        (lambda x: x + 1 / x, "best", say.TOTAL(), (2.1, 3.0)),
    ]
    shapes: list[Shape] = [Stroke([(best, 0), (best, 2 * half)], "level")]
    for height, role, name, (across, up) in curves:
        xs = (k / 20 for k in range(1, 61))
        points = [(x * best, height(x) * half) for x in xs if height(x) <= 4.5]
        shapes += [Stroke(points, role), Label((across * best, up * half), [name], role)]
    shapes.append(Dots([(best, 2 * half)], "optimum"))
    shapes.append(Label((1.05 * best, 2.35 * half), [formula("Q = Q*")], "optimum"))
    caption = say.COST_CAPTION(quantity=with_approximation(cycle.quantity))
    return Figure(shapes, window, caption, (Name("Q"), say.COST()), sketch=caption)


def plan_picture(problem: LotSizing, steps: Sequence[Step]) -> Figure | None:
    """Period j lies between the times j − 1 and j."""
    plan = steps[-1]
    if not isinstance(plan, Plan) or len(plan.orders) > _MOST_PERIODS:
        return None
    highest = max(*plan.orders, problem.initial_stock)
    if not highest < _DRAWABLE or 0 < highest * _DRAWABLE < 1:
        return None
    points: list[Point] = [(0, float(problem.initial_stock))]
    for j, (stock, demand) in enumerate(zip(plan.stocks, problem.demands, strict=True)):
        points += [(j, float(stock + demand)), (j + 1, float(stock))]
    window = Window(0, len(plan.orders), 0, 1.25 * max(y for _, y in points) or 1, height=5.5)
    placer = Placer(window)
    placer.avoid_line(points)
    deliveries = [(points[2 * j + 1], j + 1, order) for j, order in enumerate(plan.orders) if order]
    shapes: list[Shape] = [Stroke(points, "curve")]
    if deliveries:
        shapes.append(Dots([at for at, _, _ in deliveries], "vertex"))
    if len(deliveries) <= 8:
        shapes += [
            placer.near(at, [join([Name("u", str(j)), " = ", problem.written(order)])], "vertex")
            for at, j, order in deliveries
        ]
    return Figure(shapes, window, say.PLAN_CAPTION(), (say.TIME(), say.STOCK()))
