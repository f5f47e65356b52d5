"""The central path and the iterates, drawn beside the path that the simplex method takes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.core.stepper import recorded
from tutor.core.steps import Step
from tutor.document.explain import View
from tutor.document.figure import Dots, Figure, Label, Point, Role, Shape, Stroke, Window
from tutor.document.placing import MIDDLE_FIRST, Placer, with_gaps
from tutor.document.text import Text, separated
from tutor.topics.linear.geometry import figure as geometry
from tutor.topics.linear.geometry.messages import PATH
from tutor.topics.linear.geometry.plane import Plane
from tutor.topics.linear.geometry.space import Space
from tutor.topics.linear.geometry.trail import Trail
from tutor.topics.linear.interior import messages as say
from tutor.topics.linear.interior.newton import Equations, InnerPoint, NewtonStep, Vector, largest
from tutor.topics.linear.interior.start import Model
from tutor.topics.linear.interior.steps import InteriorTable
from tutor.topics.linear.methods import simplex_method
from tutor.topics.linear.options import TableauOptions
from tutor.topics.linear.problem import LinearProblem

_SAMPLES, _SHRINKING = 60, 1.4  # μ falls by nine powers of ten
_MOST_STEPS = 60


def _centred(point: InnerPoint, mu: float, accuracy: float) -> InnerPoint | None:
    for _ in range(_MOST_STEPS):
        products = (x * v / mu - 1 for x, v in zip(point.x, point.v, strict=True))
        if largest(products) < 1e-3 and max(point.errors[1:]) < accuracy:
            return point
        point = NewtonStep.towards(mu, point).target
        if not all(1e-100 < value < 1e100 for value in (*point.x, *point.v)):
            break
    return None


def central_path(model: Model) -> Iterator[Vector]:
    """Its points in the user's variables, from a large μ down."""
    start, exact = model.start, model.equations
    accuracy, far = 1e-6 * (1 + max(start.errors[1:])), 1000 * largest(start.x)
    point, b = start, exact.b
    for k in range(_SAMPLES):
        mu = 100 * start.gap / _SHRINKING**k
        # The barrier would drive both parts of a free variable to ∞. A tiny cost holds them.
        pairs = zip(exact.c, model.form.columns, strict=True)
        c = [cost - mu / far if column.twin else cost for cost, column in pairs]
        centre = _centred(replace(point, equations=Equations(exact.columns, b, c)), mu, accuracy)
        if centre is None:
            return
        # A region without an interior gets one from the tiny residuals that remain.
        point, b = centre, [value - r for value, r in zip(b, centre.r, strict=True)]
        yield model.point(point.x)


def _is_within(point: Point, window: Window) -> bool:
    return window.left <= point[0] <= window.right and window.bottom <= point[1] <= window.top


def _strokes(points: Sequence[Point], window: Window, role: Role) -> list[Stroke]:
    runs = groupby(points, lambda point: _is_within(point, window))
    return [Stroke(line, role) for seen, run in runs if seen and len(line := list(run)) > 1]


def _with_simplex_path(
    problem: LinearProblem, view: View, lines: Sequence[Sequence[Vector]]
) -> tuple[Figure, Callable[[Vector], Point]]:
    """The ordinary picture, and where a point lies in it. Its labels keep clear of `lines`."""
    steps, result = recorded(simplex_method(problem, TableauOptions(), Budget()))
    trail = Trail.of(problem, [*steps, result])
    if len(problem.names) == 3:
        space = Space(problem, trail)

        def place(point: Vector) -> Point:
            return space.flat(tuple(Q(*x.as_integer_ratio()) for x in point))

        return space.figure(_traces(lines, place)), place
    return Plane(problem, trail, view=view).figure(later=_traces(lines, _flat)), _flat


def _flat(point: Vector) -> Point:
    return point[0], point[1]


def _traces(lines: Sequence[Sequence[Vector]], place: Callable[[Vector], Point]) -> list[Shape]:
    return [kind(list(map(place, line)), "cut") for line in lines for kind in (Stroke, Dots)]


def _labels(
    shapes: Sequence[Shape], window: Window, curve: Sequence[Stroke], start: Point | None
) -> list[Label]:
    placer, labels = Placer(window, shapes), []
    if curve:
        labels.append(placer.beside(curve[-1], [say.CENTRAL_LABEL()], MIDDLE_FIRST))
    if start and _is_within(start, window):
        labels.append(placer.near(start, [say.START_LABEL()], "dummy"))
    return labels


def picture(problem: LinearProblem, steps: Sequence[Step], view: View = View()) -> Figure | None:
    """The picture of any run on a linear problem."""
    table = next((step for step in steps if isinstance(step, InteriorTable)), None)
    if table is None or not geometry.is_drawable(problem):
        return geometry.picture(problem, steps, view)
    model = table.model
    visited = [model.point(p.x) for p in (*(newton.origin for newton in table.steps), table.last)]
    central = list(central_path(model)) if table.outcome == "converged" else []
    figure, place = _with_simplex_path(problem, view, [visited, central])
    window, iterates = figure.window, list(map(place, visited))
    curve = _strokes(list(map(place, central)), window, "cut")
    seen = [point for point in iterates if _is_within(point, window)]
    # The stages are the simplex's tableaus, which this working does not show.
    old = [replace(shape, stage=None) for shape in figure.shapes]
    on_top = [s for s in old if isinstance(s, Label) or s.role == "optimum"]
    new: list[Shape] = [
        *curve,
        *_strokes(iterates, window, "dummy"),
        *([Dots(seen, "cut")] if seen else []),
    ]
    new += _labels([*old, *new], window, curve, iterates[0] if figure.axes else None)
    assert isinstance(figure.caption, tuple)
    usual = tuple(say.SIMPLEX_PATH() if part == PATH() else part for part in figure.caption)
    caption: list[Text] = [usual, *([say.CENTRAL_PATH()] if curve else []), say.ITERATES()]
    if len(seen) < len(iterates):
        caption.append(say.OUT_OF_VIEW(n=len(iterates) - len(seen)))
    shapes = [*(shape for shape in old if shape not in on_top), *new, *on_top]
    return replace(figure, shapes=with_gaps(shapes, window), caption=separated(caption, " "))
