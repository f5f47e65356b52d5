"""A directed graph as a figure. Lengths are centimetres on the paper.

Nodes stand in layers and arcs run in the gaps between them, so no arc meets a node that is not
its own. An arc that skips a layer gets a passage there. The layout is worked out from left to
right, with y counting downwards, and mirrored at the end if the figure is to run downwards.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import copysign, cos, dist, pi, sin, sqrt
from typing import Literal

from tutor.document.arc_labels import labelled, labelled_with_leaders
from tutor.document.figure import Figure, Label, Point, Polygon, Role, Shape, Stroke, Window
from tutor.document.ink import Box, between
from tutor.document.layering import Layered, layers_of
from tutor.document.placing import size_of
from tutor.document.text import Text

MOST_NODES, MOST_ARCS = 80, 200  # more cannot be read on a page
_PAGE = (16.0, 20.0)
_MARGIN = 0.15
_BOW = 0.55
# How far the nodes are moved apart, and whether labels interrupt their arcs: the first that fits.
_ATTEMPTS = ((1.0, False), (1.3, False), (1.0, True), (1.3, True), (1.7, True), (2.3, True))


@dataclass(frozen=True)
class Node:
    """Layers count only if every node has one."""

    key: Hashable
    lines: Sequence[Text]
    role: Role = "box"
    layer: int | None = None


@dataclass(frozen=True)
class Arc:
    tail: Hashable
    head: Hashable
    label: Text = ""
    role: Role = "edge"
    directed: bool = True


def network(
    nodes: Sequence[Node],
    arcs: Sequence[Arc],
    caption: Text,
    direction: Literal["auto", "right", "down"] = "auto",
    keep_order: bool = False,
) -> Figure | None:
    """The figure, or None if there is nothing or too much to draw.

    With `keep_order` the nodes of a layer stay in the order given, whatever crosses.
    """
    if not nodes or len(nodes) > MOST_NODES or len(arcs) > MOST_ARCS:
        return None
    figure = _Layout(nodes, arcs, direction == "down", keep_order).figure(caption)
    if direction == "auto" and _shrinkage(figure) > 1.3:
        turned = _Layout(nodes, arcs, True, keep_order).figure(caption)
        return min(figure, turned, key=_shrinkage)
    return figure


def _shrinkage(figure: Figure) -> float:
    return max(figure.window.width / _PAGE[0], figure.window.height / _PAGE[1])


def _layers(nodes: Sequence[Node], ends: Sequence[tuple[int, int]]) -> list[int]:
    given = [node.layer for node in nodes if node.layer is not None]
    layers = given if len(given) == len(nodes) else layers_of(len(nodes), ends)
    used = sorted(set(layers))
    return [used.index(layer) for layer in layers]


class _Layout:
    """Nodes and passages share one numbering; an arc's route lists them from left to right."""

    def __init__(
        self, nodes: Sequence[Node], arcs: Sequence[Arc], down: bool, keep_order: bool
    ) -> None:
        self.nodes, self.arcs, self.down = nodes, arcs, down
        index = {node.key: k for k, node in enumerate(nodes)}
        self.ends = [(index[arc.tail], index[arc.head]) for arc in arcs]
        self.layer = _layers(nodes, self.ends)
        self.routes = [self._route(*pair) for pair in self.ends]
        links = [p for r in self.routes if not self._level(r) for p in pairwise(r)]
        # A link between two passages counts several times, which keeps long arcs straight.
        links += 4 * [link for link in links if min(link) >= len(nodes)]
        layered = Layered(self.layer, links)
        if not keep_order:
            layered.untangle()
        self.columns = layered.columns
        self.labels = [self._turn(size_of([a.label])) if a.label != "" else (0, 0) for a in arcs]
        self.half = self._sizes()
        self._positions = layered.positions(self._room())
        self._spread(1.0)

    def _spread(self, factor: float) -> None:
        self.y = {node: factor * y for node, y in self._positions.items()}
        self.x = self._across(sqrt(factor))
        self.ports = self._ports()

    def _turn(self, point: Point) -> Point:
        return (point[1], point[0]) if self.down else point

    def _level(self, route: Sequence[int]) -> bool:
        return self.layer[route[0]] == self.layer[route[-1]]

    def _route(self, tail: int, head: int) -> list[int]:
        first, last = sorted((tail, head), key=lambda node: (self.layer[node], node))
        start = len(self.layer)
        self.layer += range(self.layer[first] + 1, self.layer[last])
        return [first, *range(start, len(self.layer)), last]

    def _sizes(self) -> list[Point]:
        """Half of each box. A layer's boxes are equally deep, and have room for their arcs."""
        texts = [size_of(node.lines or [""]) for node in self.nodes]
        boxes = [self._turn((max(w + 0.14, 0.36), h + 0.14)) for w, h in texts]
        depth = [max(boxes[n][0] for n in column if n < len(boxes)) for column in self.columns]
        leaving, entering = (Counter(route[end] for route in self.routes) for end in (0, -1))
        return [
            (depth[layer], max(boxes[n][1], 0.1 * max(leaving[n], entering[n])))
            if n < len(boxes)
            else (depth[layer], 0.0)
            for n, layer in enumerate(self.layer)
        ]

    def _room(self) -> list[float]:
        """The more labelled arcs a node has, the further it stands from its neighbours."""
        label = max((h for _, h in self.labels), default=0.0)
        leaving, entering = (Counter(route[end] for route in self.routes) for end in (0, -1))
        return [
            max(h + 0.4, 1.6 * label * max(leaving[n], entering[n])) if h else max(0.25, label)
            for n, (_, h) in enumerate(self.half)
        ]

    def _across(self, factor: float) -> list[float]:
        """The middle of each layer."""
        xs, edge = [], 0.0
        for layer, column in enumerate(self.columns):
            here = [k for k, route in enumerate(self.routes) if self.layer[route[0]] == layer]
            widest = 2 * max((self.labels[k][0] for k in here), default=0.0)
            crowd = len(here) > len(column) + 2
            bows = any(self._level(self.routes[k]) for k in here)
            xs.append(edge + self.half[column[0]][0])
            gap = max(1.1, widest + 0.7)
            gap += (0.5 * widest + 1.3 if crowd else 0) + (_BOW + widest / 2 if bows else 0)
            edge = xs[-1] + self.half[column[0]][0] + factor * gap
        return xs

    def _ports(self) -> dict[tuple[int, int], Point]:
        """Where each end (0 or −1) of each arc meets its box, in the order of where they lead."""
        sides: defaultdict[tuple[int, int], list[tuple[float, int, int]]] = defaultdict(list)
        for k, route in enumerate(self.routes):
            level = self._level(route)
            for end, other in ((0, route[1]), (-1, route[-2])):
                side = 1 if end == 0 or level else -1
                slope = self.y[other] - self.y[route[end]]
                # Bows leave outside the other arcs, and the long ones span the short.
                order = copysign(1000, slope) - slope if level and slope else slope
                sides[route[end], side].append((order, k, end))
        ports = {}
        for (node, side), ends in sides.items():
            (w, h), count = self.half[node], len(ends)
            for place, (_, k, end) in enumerate(sorted(ends)):
                shift = (place - (count - 1) / 2) * min(0.3, 1.7 * h / count)
                ports[k, end] = (self.x[self.layer[node]] + side * w, self.y[node] + shift)
        return ports

    def _line(self, k: int) -> list[Point]:
        route, start, end = self.routes[k], self.ports[k, 0], self.ports[k, -1]
        twins = [j for j, other in enumerate(self.routes) if other == route]
        if route[0] == route[-1]:
            reach = 1.0 + 0.4 * twins.index(k)
            return _curve(
                start, (start[0] + reach, start[1] + 0.4), (end[0] + reach, end[1] - 0.4), end
            )
        if self._level(route):
            x = start[0] + _BOW + min(0.6, 0.12 * dist(start, end)) + 0.5 * twins.index(k)
            return _curve(start, (x, start[1]), (x, end[1]), end)
        if len(twins) > 1:
            shift = (twins.index(k) - (len(twins) - 1) / 2) * (0.2 + 2.6 * self.labels[k][1])
            (x0, y0), (x1, y1) = between(start, end, 0.3), between(start, end, 0.7)
            return _curve(start, (x0, y0 + shift), (x1, y1 + shift), end)
        passages = [
            (self.x[self.layer[n]] + side * self.half[n][0], self.y[n])
            for n in route[1:-1]
            for side in (-1, 1)
        ]
        return _rounded([start, *passages, end])

    def _on_paper(self, point: Point) -> Point:
        x, y = self._turn(point)
        return x, -y

    def _arrows(self) -> Iterator[Stroke]:
        for k, arc in enumerate(self.arcs):
            points = [self._on_paper(point) for point in self._line(k)]
            forward = self.routes[k][0] == self.ends[k][0]
            yield Stroke(points if forward else points[::-1], arc.role, arrow=arc.directed)

    def _boxes(self) -> list[Box]:
        return [
            Box(self._on_paper((self.x[self.layer[n]], self.y[n])), self._turn(self.half[n]))
            for n in range(len(self.nodes))
        ]

    def _labelled_arcs(self) -> list[Shape]:
        for factor, in_gaps in _ATTEMPTS:
            self._spread(factor)
            arcs = list(zip(self._arrows(), (arc.label for arc in self.arcs), strict=True))
            boxes = self._boxes()
            paper = _around([box.grown(3.0) for box in boxes])
            if (shapes := labelled(arcs, boxes, paper, in_gaps)) is not None:
                return shapes
        return labelled_with_leaders(arcs, boxes, paper)

    def figure(self, caption: Text) -> Figure:
        shapes = self._labelled_arcs()
        extents = self._boxes()
        for shape in shapes:
            if isinstance(shape, Label):
                extents.append(Box(shape.at, size_of(shape.lines)))
            else:
                extents += [Box(point, (0.0, 0.0)) for point in shape.points]
        for node, (at, half) in zip(self.nodes, self._boxes(), strict=True):
            shapes.append(Polygon(_box(at, half), node.role))
            shapes.append(Label(at, node.lines, "edge", bare=True))
        return Figure(shapes, _around(extents), caption)


def _around(boxes: Sequence[Box]) -> Window:
    left, right, bottom, top = (
        sign * (max(sign * at[axis] + half[axis] for at, half in boxes) + _MARGIN)
        for axis in (0, 1)
        for sign in (-1, 1)
    )
    return Window(left, right, bottom, top, right - left, top - bottom)


def _curve(*controls: Point, pieces: int = 12) -> list[Point]:
    """Points on a Bézier curve."""

    def at(share: float) -> Point:
        points = list(controls)
        while len(points) > 1:
            points = [between(a, b, share) for a, b in pairwise(points)]
        return points[0]

    return [at(k / pieces) for k in range(pieces + 1)]


def _rounded(points: Sequence[Point]) -> list[Point]:
    line = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        a, b = (between(corner, p, min(0.45, 0.3 / dist(corner, p))) for p in (before, after))
        line += _curve(a, corner, b, pieces=4)
    return [*line, points[-1]]


def _box(at: Point, half: Point, radius: float = 0.1) -> list[Point]:
    corners = ((1, 1), (-1, 1), (-1, -1), (1, -1))
    return [
        (
            at[0] + right * (half[0] - radius) + radius * cos(angle),
            at[1] + up * (half[1] - radius) + radius * sin(angle),
        )
        for quarter, (right, up) in enumerate(corners)
        for angle in ((quarter + k / 3) * pi / 2 for k in range(4))
    ]
