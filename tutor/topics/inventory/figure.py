"""The stock over time, and the costs as functions of the lot size."""

from collections.abc import Callable, Sequence

from tutor.core.steps import Step
from tutor.document.figure import Dots, Figure, Point, Role, Shape, Stroke, Window
from tutor.document.maths import Name, formula, join
from tutor.document.placing import Placer, with_gaps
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
    top = formula("y*" if backlog else "Q*")
    named: list[tuple[Point, Text, Role]] = [((period, peak), top, "curve")]
    caption: Text = say.STOCK_CAPTION(top=top)
    if cycle.problem.lead_time:
        level = float(cycle.reorder_point)
        moments = [((k + (peak - level) / size) * period, level) for k in range(_CYCLES)]
        shapes += [Stroke([(0, level), (window.right, level)], "best"), Dots(moments, "optimum")]
        named.append((moments[1], formula("r*"), "best"))
        caption = (caption, " ", say.ORDER_MOMENTS())
    placer = Placer(window, shapes)
    shapes += [placer.near(point, [text], role) for point, text, role in named]
    return Figure(shapes, window, caption, (say.TIME(), say.STOCK()), sketch=caption)


def cost_curves(cycle: Cycle) -> Figure:
    """Without the price of the goods, which would only lift the total."""
    best, half = float(cycle.quantity), float(cycle.costs["ordering"])
    window = Window(0, 3 * best, 0, 4.5 * half, height=6.5)
    storing = say.HOLDING_AND_SHORTAGE if cycle.problem.shortage_cost else say.HOLDING
    # In units of Q* and of half the least cost, the picture is the same for every problem.
    curves: list[tuple[Callable[[float], float], Role, int | None, Text]] = [
        (lambda x: x, "constraint", 0, storing()),
        (lambda x: 1 / x, "constraint", 2, say.ORDERING()),
        (lambda x: x + 1 / x, "best", None, say.TOTAL()),
    ]
    strokes = []
    for height, role, series, _ in curves:
        xs = (k / 20 for k in range(1, 61))
        points = [(x * best, height(x) * half) for x in xs if height(x) <= 4.5]
        strokes.append(Stroke(points, role, series=series))
    least = (best, 2 * half)
    shapes: list[Shape] = [Stroke([(best, 0), least], "level"), *strokes, Dots([least], "optimum")]
    placer = Placer(window, shapes)
    shapes.append(placer.near(least, [formula("Q = Q*")], "optimum"))
    for stroke, (*_, name) in zip(strokes, curves, strict=True):
        shapes.append(placer.beside(stroke, [name], shares=(0.8, 0.7)))
    shapes = with_gaps(shapes, window)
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
    deliveries = [(points[2 * j + 1], j + 1, order) for j, order in enumerate(plan.orders) if order]
    shapes: list[Shape] = [Stroke(points, "curve")]
    if deliveries:
        shapes.append(Dots([at for at, _, _ in deliveries], "vertex"))
    if len(deliveries) <= 8:
        placer = Placer(window, shapes)
        shapes += [
            placer.near(at, [join([Name("u", str(j)), " = ", problem.written(order)])], "vertex")
            for at, j, order in deliveries
        ]
    return Figure(shapes, window, say.PLAN_CAPTION(), (say.TIME(), say.STOCK()))
