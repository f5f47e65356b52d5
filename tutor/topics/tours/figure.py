"""Tours on a map, or round a circle where the places have no coordinates."""

from collections.abc import Iterator, Sequence
from math import cos, dist, sin, tau

from tutor.core.numbers import ONE, ZERO
from tutor.core.steps import Step
from tutor.document.figure import Dots, Figure, Label, Point, Shape, Stroke, Window
from tutor.document.ink import between
from tutor.document.maths import join
from tutor.document.placing import MIDDLE_FIRST, Placer
from tutor.document.text import Text, separated
from tutor.topics.tours.distances import on_the_map
from tutor.topics.tours.explanation.limits import window
from tutor.topics.tours.explanation.notation import amount, cost, length
from tutor.topics.tours.limits import timetable
from tutor.topics.tours.messages import answer as say
from tutor.topics.tours.messages.limits import TIMES_DRAWN
from tutor.topics.tours.problem import Arc, Network, Plan, arcs
from tutor.topics.tours.steps import Opening, Tours

_WIDTH, _HEIGHT, _MARGIN = 11, 8, 0.9  # centimetres, like all lengths here
_MOST_NAMED, _MOST_MEASURED = 40, 12


def _map(network: Network) -> list[Point]:
    """The same scale on both axes. It is found exactly, so no coordinate can overflow a float."""
    points = on_the_map(network)
    xs, ys = zip(*points, strict=True)
    left, low = min(xs), min(ys)
    size = max((max(xs) - left) / _WIDTH, (max(ys) - low) / _HEIGHT) or ONE
    return [(float((x - left) / size), float((y - low) / size)) for x, y in points]


def _circle(network: Network, plan: Plan) -> list[Point]:
    """In the order of the tours, round the depot if there is one."""
    depot = 1 if network.kind == "vrp" else 0
    order = [place for route in plan for place in route[depot:]] or network.places[depot:]
    spots = {0: (0.0, 0.0)}
    for k, place in enumerate(order):
        angle = tau * k / len(order)
        spots[place] = (3.2 * sin(angle), 3.2 * cos(angle))
    return [spots[place] for place in network.places]


def _window(spots: Sequence[Point], network: Network) -> Window:
    xs, ys = zip(*spots, strict=True)
    side = 2.5 if network.time_windows else min(2.5, _MARGIN + 0.13 * max(map(len, network.names)))
    above = 1.4 if network.time_windows else _MARGIN
    left, right, low, high = min(xs) - side, max(xs) + side, min(ys) - above, max(ys) + above
    return Window(left, right, low, high, right - left, high - low)


def _leg(start: Point, end: Point, series: int, arrow: bool) -> Iterator[Shape]:
    """The arrow's head stands past the middle, clear of the dots."""
    if arrow and dist(start, end) > 0.7:
        tip = between(start, end, 0.7)
        yield Stroke([start, tip], "curve", arrow=True, series=series)
        yield Stroke([tip, end], "curve", series=series)
    else:
        yield Stroke([start, end], "curve", series=series)


def _dropped(steps: Sequence[Step], plan: Plan) -> list[Arc]:
    """The edges of the opening tours that the improvement has taken out."""
    kept = {frozenset(arc) for route in plan for arc in arcs(route)}
    first = (route for step in steps if isinstance(step, Opening) for route in step.plan)
    return [arc for route in first for arc in arcs(route) if frozenset(arc) not in kept]


def _labels(
    network: Network, plan: Plan, spots: Sequence[Point], placer: Placer
) -> Iterator[Label]:
    timed = plan if network.time_windows and len(spots) <= _MOST_MEASURED else ()
    starts = {v.place: v.start for route in timed for v in timetable(network, route) if v.place}
    for place in network.places if len(spots) <= _MOST_NAMED else [0]:
        lines: list[Text] = [network.names[place]]
        if place in starts:
            lines.append(join([amount(starts[place]), " ∈ ", window(network, place)]))
        yield placer.near(spots[place], lines, "vertex")
    for series, route in enumerate(plan):
        for i, j in arcs(route) if len(spots) <= _MOST_MEASURED else ():
            if len(route) > 2 or i == route[0] or network.costs[i][j] != network.costs[j][i]:
                leg = Stroke([spots[j], spots[i]], "curve", series=series)
                distance = cost(network, network.priced[i][j])
                yield placer.beside(leg, [distance], MIDDLE_FIRST, framed=False)
    for series, route in enumerate(plan) if 1 < len(plan) <= _MOST_NAMED else ():
        tour = Stroke([spots[place] for place in (*route, route[0])], "curve", series=series)
        yield placer.beside(tour, [f"T{series + 1}"], MIDDLE_FIRST)


def figure(network: Network, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    if not isinstance(result, Tours):
        return None
    plan = result.plan
    spots = _map(network) if network.points else _circle(network, plan)
    dropped = _dropped(steps, plan) if network.points else []
    shapes: list[Shape] = [Stroke([spots[i], spots[j]], "hidden") for i, j in dropped]
    for series, route in enumerate(plan):
        for i, j in arcs(route):
            shapes += _leg(spots[i], spots[j], series, arrow=len(spots) <= _MOST_NAMED)
    shapes += [Dots(spots, "vertex"), Dots([spots[plan[0][0] if plan else 0]], "optimum")]
    placer = Placer(_window(spots, network), shapes)
    shapes += _labels(network, plan, spots, placer)
    total = length(network, result.objective or ZERO)
    remarks: list[Text] = [
        say.CAPTIONS[network.kind](length=total) if plan else say.NO_TOUR_DRAWN()
    ]
    if plan and network.time_windows and len(spots) <= _MOST_MEASURED:
        remarks.append(TIMES_DRAWN())
    if dropped:
        remarks.append(say.DASHED())
    if not network.points:
        remarks.append(say.NOT_TO_SCALE())
    return Figure(shapes, placer.window, separated(remarks, " "))
