"""Level curves, the feasible region and the iterates of a problem in two variables."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from tutor.core.steps import Step
from tutor.document.figure import Dots, Figure, Point, Polygon, Role, Shape, Stroke, Window
from tutor.document.placing import Placer, with_gaps
from tutor.document.symbolic import symbolic
from tutor.document.text import Text, separated
from tutor.topics.nonlinear.calculus import Smooth, Undefined
from tutor.topics.nonlinear.contours import Samples
from tutor.topics.nonlinear.explanation.notation import iterate_name, objective_name, shown
from tutor.topics.nonlinear.iterates import Iterate, Round, Start
from tutor.topics.nonlinear.messages import answer as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import Finding, NonlinearResult
from tutor.topics.nonlinear.vectors import floats

_CELLS = 100  # along each side of the window
_SHARES = (0.02, 0.07, 0.16, 0.28, 0.43, 0.6, 0.78, 0.92)  # of the window below each level
_MOST_STAGED = 25
_STRAIGHT = 0.004  # centimetres that a simplified curve may stray


def _point(numbers: Sequence[Any]) -> Point:
    x, y = floats(numbers)
    return x, y


class _Grid:
    def __init__(self, window: Window) -> None:
        self.window = window
        shares = [k / _CELLS for k in range(_CELLS + 1)]
        self.xs = [window.left + t * (window.right - window.left) for t in shares]
        self.ys = [window.bottom + t * (window.top - window.bottom) for t in shares]

    def values(self, function: Smooth) -> list[list[float]]:
        return [[_value(function, (x, y)) for x in self.xs] for y in self.ys]

    def curves(self, values: Sequence[Sequence[float]], level: float) -> list[list[Point]]:
        return [self._thinned(line) for line in Samples(self.xs, self.ys, values).curves(level)]

    def regions(self, values: Sequence[Sequence[float]]) -> list[list[Point]]:
        """Where the values are ≤ 0."""
        return [self._thinned(ring) for ring in Samples(self.xs, self.ys, values).regions(0)]

    def _thinned(self, points: list[Point]) -> list[Point]:
        """Douglas and Peucker's simplification, which keeps the documents small."""
        if len(points) < 3:
            return points
        (x0, y0), *inner, (x1, y1) = map(self.window.on_paper, points)
        length = math.hypot(x1 - x0, y1 - y0)
        gap, k = max(
            (
                abs((x - x0) * (y1 - y0) - (y - y0) * (x1 - x0)) / length
                if length
                else math.hypot(x - x0, y - y0),
                k,
            )
            for k, (x, y) in enumerate(inner, 1)
        )
        if gap < _STRAIGHT:
            return [points[0], points[-1]]
        return self._thinned(points[: k + 1])[:-1] + self._thinned(points[k:])


def _value(function: Smooth, point: Point) -> float:
    try:
        return float(function.value(point))
    except Undefined:
        return math.nan


def _window(points: Sequence[Point]) -> Window:
    """Equal scales where the points allow it, so that right angles look right."""
    xs, ys = zip(*points, strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    aspect = Window.width / Window.height
    if 1 / 8 < (width or height or 1) / (height or width or 1) < 8 or max(width, height) < 10:
        height = max(height, width / aspect) or 4
        width = height * aspect
    x, y = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    width, height = max(width, 1e-6 * abs(x)), max(height, 1e-6 * abs(y))
    return Window(x - 0.7 * width, x + 0.7 * width, y - 0.7 * height, y + 0.7 * height)


def _extent(problem: NonlinearProblem, points: Sequence[Point]) -> list[Point]:
    """The points, with a feasible region that is bounded and not far larger than they are."""
    reach = 4 * max(1.0, *(abs(v) for point in points for v in point))
    steps = [reach * k / 24 for k in range(-24, 25)]

    def inside(point: Point) -> bool:
        slack = [reach / 12 if c.is_equation else 0 for c in problem.constraints]
        values = (_value(g, point) for g in problem.g)
        return all(abs(v) <= s if s else v <= 0 for v, s in zip(values, slack, strict=True))

    region = [(x, y) for x in steps for y in steps if inside((x, y))]
    if region and max(abs(v) for point in region for v in point) < 0.99 * reach:
        return [*points, *region]
    return [*points, (0.0, 0.0)] if len(set(points)) < 2 else list(points)


def _region(problem: NonlinearProblem, grid: _Grid) -> tuple[list[Shape], dict[str, Stroke]]:
    """The shapes, and the longest piece of each constraint's curve."""
    tables = [grid.values(g) for g in problem.g]
    shapes: list[Shape] = []
    if tables and not problem.equations:
        # Where the objective has no value, no point is feasible.
        worst = [
            [
                math.nan if any(map(math.isnan, (value, *cell))) else max(cell)
                for value, *cell in zip(*rows, strict=True)
            ]
            for rows in zip(grid.values(problem.f), *tables, strict=True)
        ]
        shapes += [Polygon(outline, "region") for outline in grid.regions(worst)]
    longest = {}
    for series, (constraint, table) in enumerate(zip(problem.constraints, tables, strict=True)):
        role: Role = "curve" if constraint.is_equation else "constraint"
        curves = [Stroke(curve, role, series=series) for curve in grid.curves(table, 0)]
        shapes += curves
        if curves:
            longest[constraint.name] = max(curves, key=lambda curve: len(curve.points))
    return shapes, longest


def _levels(problem: NonlinearProblem, grid: _Grid, best: Point | None) -> Iterator[Shape]:
    values = grid.values(problem.f)
    ranked = sorted(v for row in values for v in row if not math.isnan(v))
    levels: dict[float, Role] = {ranked[int(s * len(ranked))]: "level" for s in _SHARES if ranked}
    if best and problem.constraints:
        levels[_value(problem.f, best)] = "best"
    for level, role in levels.items():
        if not math.isnan(level):
            yield from (Stroke(curve, role) for curve in grid.curves(values, level))


def _path(path: Sequence[Point]) -> Iterator[Shape]:
    for k in range(1, min(len(path), _MOST_STAGED)):
        yield Stroke(path[k - 1 : k + 1], "path", k)
        yield Dots([path[k]], "vertex", k)
    if len(path) > _MOST_STAGED:
        yield Stroke(path[_MOST_STAGED - 1 :], "path")
    if path:
        yield Dots(path[:1], "path")


def _label(point: Sequence[Any], window: Window) -> Text:
    """A float gets no more places than the picture can show."""
    places = 3 - math.floor(math.log10(window.right - window.left))
    return shown([round(x, places) if isinstance(x, float) else x for x in point])


def figure(problem: NonlinearProblem, steps: Sequence[Step]) -> Figure | None:
    if len(problem.variables) != 2:
        return None
    result = next((step for step in steps if isinstance(step, NonlinearResult)), None)
    path = [_point(s.point) for s in steps if isinstance(s, Start | Iterate | Round)]
    kept = [_point(s.x) for s in steps if isinstance(s, Finding) and s.outcome == "kept"]
    answer = result.point if result and result.objective is not None else None
    best = _point(answer) if answer else None
    # A diverging run would squeeze its own beginning into a dot.
    near = [p for p in path if max(map(abs, p)) <= 100 * (1 + max(map(abs, path[0])))]
    points = [*near, *kept, *([best] if best else [])] or [(0.0, 0.0)]
    window = _window(_extent(problem, points))
    grid = _Grid(window)
    shapes, borders = _region(problem, grid)
    shapes += [*_levels(problem, grid, best), *_path(near)]
    shapes += [Dots(kept, "vertex")] if kept else []
    shapes += [Dots([best], "optimum")] if best else []
    placer = Placer(window, shapes)
    if best and answer:
        shapes.append(placer.near(best, [_label(answer, window)], "optimum"))
    if near and near[0] != best:
        shapes.append(placer.near(near[0], [iterate_name(0)], "path"))
    shapes += [placer.beside(curve, [name]) for name, curve in borders.items()]
    caption: list[Text] = [say.CONTOURS(f=objective_name(problem))]
    if any(isinstance(shape, Polygon) for shape in shapes):
        caption.append(say.REGION())
    if len(near) > 1:
        caption.append(say.PATH())
    across, up = map(symbolic, problem.variables)
    return Figure(with_gaps(shapes, window), window, separated(caption, " "), (across, up))
