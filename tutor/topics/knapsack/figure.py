"""Value against weight: the relaxation's curve, the capacity, and the filling under them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from tutor.core.numbers import ONE, ZERO, Q
from tutor.core.steps import Step
from tutor.document.figure import Dots, Figure, Point, Shape, Stroke, Window
from tutor.document.maths import equals
from tutor.document.placing import MIDDLE_FIRST, Placer
from tutor.topics.knapsack import messages as say
from tutor.topics.knapsack.problem import Knapsack
from tutor.topics.knapsack.steps import Packing

_MOST_NAMED = 15
_DRAWABLE = (Q(1, 10**100), Q(10**100))  # beyond this, floats fail


def _chain(problem: Knapsack, shares: Mapping[int, Q]) -> list[Point]:
    weight, value, points = ZERO, ZERO, [(0.0, 0.0)]
    for j in (j for j in problem.order if j in shares):
        weight += shares[j] * problem.weights[j]
        value += shares[j] * problem.values[j]
        points.append((float(weight), float(value)))
    return points


def _whole(items: Iterable[int]) -> dict[int, Q]:
    return dict.fromkeys(items, ONE)


def figure(problem: Knapsack, steps: Sequence[Step]) -> Figure | None:
    result = steps[-1]
    wide = max(problem.weight(problem.items), problem.capacity) or ONE
    high = problem.value(problem.items) or ONE
    if not isinstance(result, Packing) or not all(
        _DRAWABLE[0] < size < _DRAWABLE[1] for size in (wide, high)
    ):
        return None
    window = Window(0, 1.06 * float(wide), 0, 1.1 * float(high))
    curve = _chain(problem, _whole(problem.items))
    packed = _chain(problem, _whole(result.chosen) | dict(result.part))
    limit = [(float(problem.capacity), y) for y in (0, window.top)]
    few = len(problem.items) <= _MOST_NAMED
    shapes: list[Shape] = [Stroke(curve, "band"), Stroke(limit, "best"), Stroke(packed, "path")]
    if few:
        shapes += [Dots(curve, "vertex"), Dots(packed, "path")]
    shapes.append(Dots(packed[-1:], "optimum"))
    placer = Placer(window, shapes)
    shapes.append(placer.near(packed[-1], [equals("z", result.objective or ZERO)], "optimum"))
    shapes.append(placer.beside(Stroke(limit, "best"), [say.CAPACITY()]))
    for j, (start, end) in zip(problem.order, pairwise(curve), strict=True) if few else ():
        label = placer.beside(Stroke([end, start], "band"), [problem.names[j]], MIDDLE_FIRST)
        shapes.append(replace(label, role="curve"))
    return Figure(shapes, window, say.CAPTION(), (say.WEIGHT(), say.VALUE()))
