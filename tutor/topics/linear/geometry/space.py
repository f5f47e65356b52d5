"""The picture of a problem in three variables: its polytope, seen from one side."""

from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise
from math import atan2, cos, radians, sin

from tutor.core.numbers import ZERO, Q
from tutor.document.figure import Dots, Figure, Label, Point, Polygon, Shape, Stroke, Window
from tutor.document.maths import name, vector
from tutor.document.placing import Placer, with_gaps
from tutor.document.text import separated
from tutor.topics.linear.geometry import messages as say
from tutor.topics.linear.geometry.region import HalfSpace, Vector, corners, half_spaces
from tutor.topics.linear.geometry.trail import Trail
from tutor.topics.linear.problem import LinearProblem

_TURN, _TILT = radians(32), radians(22)
_RIGHT = (-sin(_TURN), cos(_TURN), 0.0)
_UP = (-cos(_TURN) * sin(_TILT), -sin(_TURN) * sin(_TILT), cos(_TILT))
_EYE = (cos(_TURN) * cos(_TILT), sin(_TURN) * cos(_TILT), sin(_TILT))


def _unit(j: int, length: Q) -> Vector:
    return tuple(length if k == j else ZERO for k in range(3))


class Space:
    def __init__(self, problem: LinearProblem, trail: Trail) -> None:
        self.problem = problem
        self.trail = trail
        spaces = half_spaces(problem)
        self.true_corners = corners(spaces, 3)
        points = [*self.true_corners, *(p for _, p in trail.stops), *trail.optima, (ZERO,) * 3]
        self.reach = [
            max(abs(p[j]) for p in points) or max(abs(x) for p in points for x in p) or Q(1)
            for j in range(3)
        ]
        # An unbounded region is cut off at a box.
        box = [
            HalfSpace(_unit(j, Q(sign)), self.reach[j] * Q(13, 10))
            for j in range(3)
            for sign in (1, -1)
        ]
        self.corners = corners([*spaces, *box], 3)
        self.faces = [
            (s, on)
            for s in (*spaces, *box)
            if any(s.normal) and (on := [p for p in self.corners if not s.excess(p)])
        ]

    def flat(self, point: Vector) -> Point:
        scaled = [float(x / size) for x, size in zip(point, self.reach, strict=True)]
        x, y = (sum(a * b for a, b in zip(scaled, axis, strict=True)) for axis in (_RIGHT, _UP))
        return x, y

    def _faces_the_eye(self, space: HalfSpace) -> bool:
        return (
            sum(
                float(a * size) * e
                for a, size, e in zip(space.normal, self.reach, _EYE, strict=True)
            )
            > 0
        )

    def figure(self, later: Sequence[Shape] = ()) -> Figure:
        """Its labels keep clear of the shapes that will be added `later`."""
        tips = [_unit(j, self.reach[j] * Q(3, 2)) for j in range(3)]
        shapes: list[Shape] = [*self._polytope(), *self._path()]
        for tip in tips:
            at = sum(isinstance(shape, Polygon) for shape in shapes)
            shapes.insert(
                at, Stroke([self.flat((ZERO,) * 3), self.flat(tip)], "hidden", arrow=True)
            )
        window = _window([p for s in shapes if not isinstance(s, Label) for p in s.points])
        cut_off = len(self.corners) > len(self.true_corners)
        shown = (
            (say.POLYTOPE if self.corners else say.NO_REGION, True),
            (say.CUT_OFF, cut_off),
            (say.PATH, len(self.trail.stops) > 1),
            (say.RAY, self.trail.rays),
        )
        caption = separated([phrase() for phrase, there in shown if there], " ")
        shapes += self._labels([*shapes, *later], tips, window)
        return Figure(with_gaps(shapes, window, "hidden"), window, caption)

    def _polytope(self) -> Iterator[Shape]:
        for space, points in self.faces:
            if len(points) > 2 and self._faces_the_eye(space):
                yield Polygon(
                    _around([self.flat(p) for p in points]), "region" if space.source else "face"
                )
        edges: dict[tuple[Vector, Vector], bool] = {}
        for (one, first), (other, second) in combinations(self.faces, 2):
            if len(ends := [p for p in first if p in second]) == 2:
                seen = self._faces_the_eye(one) or self._faces_the_eye(other)
                edges[ends[0], ends[1]] = edges.get((ends[0], ends[1]), False) or seen
        for (p, q), seen in sorted(edges.items(), key=lambda edge: edge[1]):
            yield Stroke([self.flat(p), self.flat(q)], "edge" if seen else "hidden")
        if self.true_corners:
            yield Dots([self.flat(p) for p in self.true_corners], "vertex")

    def _path(self) -> Iterator[Shape]:
        trail = self.trail
        for (_, start), (stage, end) in pairwise(trail.stops):
            yield Stroke([self.flat(start), self.flat(end)], "path", stage, arrow=True)
        for stage, point in trail.stops:
            yield Dots([self.flat(point)], "path", stage)
        for point, direction in trail.rays:
            t = min(size / abs(d) for size, d in zip(self.reach, direction, strict=True) if d) / 2
            tip = tuple(x + t * d for x, d in zip(point, direction, strict=True))
            yield Stroke(
                [self.flat(point), self.flat(tip)], "optimum", trail.last_stage, arrow=True
            )
        if trail.optima:
            yield Dots([self.flat(p) for p in trail.optima], "optimum", trail.last_stage)

    def _labels(
        self, shapes: Sequence[Shape], tips: Sequence[Vector], window: Window
    ) -> Iterator[Label]:
        """A face's name must stand in it, so the dashed lines behind give way to that."""
        dashed = [shape for shape in shapes if shape.role == "hidden"]
        placer = Placer(window, [shape for shape in shapes if shape.role != "hidden"])
        for space, points in self.faces:
            seen = len(points) > 2 and self._faces_the_eye(space)
            if seen and space.source and not space.is_bound:
                yield placer.inside(list(map(self.flat, points)), [space.source.name], "constraint")
        placer.avoid(dashed)
        trail = self.trail
        for point in trail.optima[:4]:
            yield placer.near(self.flat(point), [vector(point)], "optimum", trail.last_stage)
        named = set(trail.optima)
        for stage, point in trail.stops[:10]:
            if point not in named:
                named.add(point)
                yield placer.near(self.flat(point), [vector(point)], "path", stage)
        for variable, tip in zip(self.problem.names, tips, strict=True):
            yield placer.near(self.flat(tip), [name(variable)], "axis")


def _around(points: Sequence[Point]) -> list[Point]:
    x, y = (sum(values) / len(points) for values in zip(*points, strict=True))
    return sorted(points, key=lambda p: atan2(p[1] - y, p[0] - x))


def _window(points: Sequence[Point]) -> Window:
    xs, ys = [x for x, _ in points], [y for _, y in points]
    return Window(min(xs) - 0.3, max(xs) + 0.3, min(ys) - 0.2, max(ys) + 0.2, 11.0, 9.5)
