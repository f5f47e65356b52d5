"""The picture of a problem in two variables."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product
from math import ceil, dist, floor, hypot

from tutor.core.numbers import ZERO, Q
from tutor.document.explain import View
from tutor.document.figure import Dots, Figure, Label, Point, Polygon, Role, Shape, Stroke, Window
from tutor.document.maths import Math, equals, name, vector
from tutor.document.placing import Placer, with_gaps
from tutor.document.text import Text, separated
from tutor.topics.linear.explanation.notation import objective_name
from tutor.topics.linear.explanation.systems import side_text
from tutor.topics.linear.geometry import messages as say
from tutor.topics.linear.geometry.region import (
    HalfSpace,
    Vector,
    boundaries,
    clipped,
    corners,
    half_spaces,
    intersection,
    sides_of,
)
from tutor.topics.linear.geometry.trail import Trail, extent
from tutor.topics.linear.problem import Constraint, LinearProblem

_MOST_LATTICE = 1_200
_MOST_SPELLED_OUT = 5
_AXES = (HalfSpace((Q(1), ZERO), ZERO), HalfSpace((ZERO, Q(1)), ZERO))


def _float(point: Vector) -> Point:
    return float(point[0]), float(point[1])


def inequality(constraint: Constraint) -> Math:
    return side_text(constraint, constraint.sides[0])


def _window(spaces: Sequence[HalfSpace], vertices: Sequence[Vector], trail: Trail) -> Window:
    """All corners and stops, and the lines' intercepts unless they lie far off."""
    points = [*vertices, *(point for _, point in trail.stops), *trail.optima]
    intercepts = [p for s in boundaries(spaces) for axis in _AXES if (p := intersection([s, axis]))]
    if len(set(points)) < 3 or not vertices:
        bounds = [space for space in spaces if space.is_bound]
        points += [p for p in intercepts if all(bound.excess(p) <= 0 for bound in bounds)]
    sides = []
    for j in (0, 1):
        values = [float(point[j]) for point in points] or [0.0]
        reach = 1.7 * max(map(abs, values))
        near = [float(p[j]) for p in intercepts if min(*values, 0) * 1.7 <= float(p[j]) <= reach]
        near += [
            float(b.space.offset / b.space.normal[j]) for b in trail.branches if b.space.normal[j]
        ]
        low, high = extent([*values, *near])
        endless = trail.rays or len(vertices) < 3
        sides += [low, high + (high - low) * 0.45 if endless and vertices else high]
    return Window(*sides)


class Plane:
    def __init__(
        self,
        problem: LinearProblem,
        trail: Trail,
        letters: Sequence[tuple[str, Vector]] = (),
        view: View = View(),
    ) -> None:
        self.problem = problem
        self.trail = trail
        self.view = view
        self.letters = {point: letter for letter, point in letters}
        self.spaces = half_spaces(problem)
        self.vertices = corners(self.spaces, 2)
        self.window = w = _window(self.spaces, self.vertices, trail)
        left, right, bottom, top = (
            Q(*value.as_integer_ratio()) for value in (w.left, w.right, w.bottom, w.top)
        )
        self.frame: list[Vector] = [(left, bottom), (right, bottom), (right, top), (left, top)]
        self.region = clipped(self.frame, self.spaces)
        self._named: list[tuple[Stroke, list[Text]]] = []
        self._series: dict[tuple[str, bool], int] = {}

    def figure(self, sketch: bool = False, later: Sequence[Shape] = ()) -> Figure:
        """Its labels keep clear of the shapes that will be added `later`."""
        shapes = [
            *self._areas(),
            *self._strips(),
            *self._boundaries(),
            *self._branches(),
            *self._levels(),
            *self._lattice(),
            *self._path(),
            *self._end(),
        ]
        shapes.sort(key=lambda shape: shape.role != "outside")  # pale dots would break the lines
        shapes += self._labels(Placer(self.window, [*shapes, *later]))
        axes = name(self.problem.names[0]), name(self.problem.names[1])
        caption = say.SKETCH_KEY() if sketch else ""
        return Figure(with_gaps(shapes, self.window), self.window, self._caption(), axes, caption)

    def _caption(self) -> Text:
        shown = (
            (say.REGION if self.region else say.NO_REGION, True),
            (say.LATTICE, self.problem.kind == "integer"),
            (say.LEVELS, self.problem.objective and self.region),
            (say.PATH, len(self.trail.stops) > 1),
            (say.CUTS, self.trail.cuts),
            (say.BRANCHES, self.trail.branches),
            (say.FIRST_BRANCHES, self.trail.more_branches),
            (say.RAY, self.trail.rays),
        )
        return separated([phrase() for phrase, there in shown if there], " ")

    def _segment(
        self, space: HalfSpace, within: Sequence[HalfSpace] = ()
    ) -> tuple[Point, Point] | None:
        """The line across the window, with its excluded side on the right."""
        ends = clipped(self.frame, [*within, space, space.flipped()])
        if len(ends) < 2:
            return None
        a, b = space.normal
        ends.sort(key=lambda point: a * point[1] - b * point[0])
        return _float(ends[0]), _float(ends[-1])

    def _line(
        self, space: HalfSpace, role: Role, label: list[Text], stage: int | None = None
    ) -> Iterator[Shape]:
        if not (segment := self._segment(space)):
            return
        series = None
        if source := space.source:
            series = self._series.setdefault((source.name, space.is_bound), len(self._series))
        stroke = Stroke(segment, role, stage, series=series)
        yield stroke
        if (
            role == "constraint"
            and len(self.region) < 3
            and source
            and source.lower != source.upper
        ):
            yield from self._feasible_side(stroke)
        if label:
            self._named.append((stroke, label))

    def _feasible_side(self, line: Stroke) -> Iterator[Shape]:
        """Without a shaded region, short arrows show which side of a line is allowed."""
        (x0, y0), (x1, y1) = map(self.window.on_paper, line.points)
        scale = 0.45 / (hypot(x1 - x0, y1 - y0) or 1)
        for t in (0.2, 0.5, 0.8):
            x, y = x0 + t * (x1 - x0), y0 + t * (y1 - y0)
            ends = [(x, y), (x - scale * (y1 - y0), y + scale * (x1 - x0))]
            yield replace(line, points=list(map(self.window.in_plane, ends)), arrow=True)

    def _areas(self) -> Iterator[Shape]:
        region = self.region
        if len(region) > 2:
            yield Polygon(list(map(_float, region)), "region")
        elif len(region) == 2:
            yield Stroke(list(map(_float, region)), "band")
        for stage, cut in self.trail.cuts:
            [space] = sides_of(cut, self.problem.names)
            if len(removed := clipped(region, [space.flipped()])) > 2:
                yield Polygon(list(map(_float, removed)), "removed", stage)
            region = clipped(region, [space])

    def _strips(self) -> Iterator[Shape]:
        """What neither child of a subproblem keeps."""
        branches = self.trail.branches
        for parent in dict.fromkeys(branch.parent for branch in branches):
            children = [branch for branch in branches if branch.parent == parent]
            lost = [*children[0].inherited, *(child.space.flipped() for child in children)]
            if len(children) == 2 and len(strip := clipped(self.region, lost)) > 2:
                yield Polygon(list(map(_float, strip)), "removed", children[0].stage)

    def _branches(self) -> Iterator[Shape]:
        """Each line ends where its parent does. Its label prefers the side that is kept.

        Where several subproblems have the same bound, the longest line bears the label.
        """
        alike: dict[Math, list[Stroke]] = {}
        for branch in self.trail.branches:
            space = branch.space
            if space.source and (segment := self._segment(space, branch.inherited)):
                stroke = Stroke(segment[::-1], "branch", branch.stage)
                alike.setdefault(inequality(space.source), []).append(stroke)
                yield stroke
        for text, strokes in alike.items():
            self._named.append((max(strokes, key=lambda s: dist(*s.points)), [text]))

    def _boundaries(self) -> Iterator[Shape]:
        for axis in _AXES:
            yield from self._line(axis, "axis", [])
        lines = [s for s in boundaries(self.spaces) if s.offset or not s.is_bound]
        spelled = len(lines) + len(self.trail.cuts) <= _MOST_SPELLED_OUT + 1
        for space in lines:
            assert space.source
            text = inequality(space.source)
            label: list[Text] = [] if space.is_bound else [space.source.name]
            if space.is_bound or spelled:
                label.append(text)
            yield from self._line(space, "constraint", label)
        for stage, cut in self.trail.cuts:
            [space] = sides_of(cut, self.problem.names)
            yield from self._line(space, "cut", [name(cut.name)], stage)

    def _levels(self) -> Iterator[Shape]:
        problem, result = self.problem, self.trail.result
        if not (problem.objective and self.region):
            return
        normal = tuple(problem.sign * problem.objective.get(x, ZERO) for x in problem.names)
        heights = [HalfSpace(normal, ZERO).excess(point) for point in self.frame]
        for k in range(1, 8):
            yield from self._line(
                HalfSpace(normal, min(heights) + (max(heights) - min(heights)) * Q(k, 8)),
                "level",
                [],
            )
        if result and result.status == "optimal" and result.objective is not None:
            best = HalfSpace(normal, problem.sign * (result.objective - problem.constant))
            yield from self._line(
                best,
                "best",
                [equals(objective_name(problem, self.view), result.objective)],
                self.trail.last_stage,
            )
            if problem.kind == "linear" and len(edge := clipped(self.region, [best.flipped()])) > 1:
                yield Stroke(list(map(_float, edge)), "optimum", self.trail.last_stage)

    def _lattice(self) -> Iterator[Shape]:
        """Dots for a pure integer problem; for a mixed one, the lines on which it may move."""
        w, whole = self.window, [v.integer for v in self.problem.variables]
        steps = [range(ceil(w.left), floor(w.right) + 1), range(ceil(w.bottom), floor(w.top) + 1)]
        if all(whole) and (w.right - w.left) * (w.top - w.bottom) <= _MOST_LATTICE:
            points = [(Q(x), Q(y)) for x, y in product(*steps)]
            inside = {p for p in points if all(space.excess(p) <= 0 for space in self.spaces)}
            groups: dict[Role, list[Vector]] = {
                "outside": [p for p in points if p not in inside],
                "lattice": sorted(inside),
            }
            yield from (
                Dots(list(map(_float, group)), role) for role, group in groups.items() if group
            )
        elif sum(whole) == 1 and len(values := steps[whole.index(True)][:61]) <= 60:
            for value in values:
                line = HalfSpace(_AXES[whole.index(True)].normal, Q(value))
                if len(ends := clipped(self.region, [line, line.flipped()])) > 1:
                    yield Stroke(list(map(_float, ends)), "lattice")

    def _path(self) -> Iterator[Shape]:
        if self.vertices and self.problem.kind == "linear":
            yield Dots(list(map(_float, self.vertices)), "vertex")
        for (_, start), (stage, end) in pairwise(self.trail.stops):
            yield Stroke([_float(start), _float(end)], "path", stage, arrow=True)
        for stage, point in self.trail.stops:
            yield Dots([_float(point)], "path", stage)

    def _end(self) -> Iterator[Shape]:
        stage = self.trail.last_stage
        for point, direction in self.trail.rays:
            (x, y), (dx, dy) = _float(point), _float(direction)
            (u0, v0), (u1, v1) = (
                self.window.on_paper((x, y)),
                self.window.on_paper((x + dx, y + dy)),
            )
            t = 2.5 / hypot(u1 - u0, v1 - v0)
            yield Stroke([(x, y), (x + t * dx, y + t * dy)], "optimum", stage, arrow=True)
        if self.trail.optima:
            yield Dots(list(map(_float, self.trail.optima)), "optimum", stage)

    def _labels(self, placer: Placer) -> Iterator[Label]:
        optima, stage = self.trail.optima, self.trail.last_stage
        plain = self.vertices if self.problem.kind == "linear" and len(self.vertices) <= 10 else []
        for point in dict.fromkeys([*optima, *plain]):
            lines: list[Text] = [self.letters[point]] if point in self.letters else [vector(point)]
            best = point in optima
            yield placer.near(
                _float(point), lines, "optimum" if best else "vertex", stage if best else None
            )
        for stroke, lines in self._named:
            yield placer.beside(stroke, lines)
