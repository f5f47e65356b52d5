"""The layout of directed graphs."""

import random
from itertools import combinations, pairwise

import pytest
from pictures import faults

from tutor.document.figure import Label, Polygon, Stroke
from tutor.document.layering import layers_of
from tutor.document.network import MOST_NODES, Arc, Node, network


def bounds(box):
    xs, ys = zip(*box.points, strict=True)
    return min(xs), max(xs), min(ys), max(ys)


def inside(point, box, slack):
    left, right, bottom, top = box
    return left - slack < point[0] < right + slack and bottom - slack < point[1] < top + slack


def trace(stroke):
    for (x0, y0), (x1, y1) in pairwise(stroke.points):
        yield from ((x0 + (x1 - x0) * k / 10, y0 + (y1 - y0) * k / 10) for k in range(11))


@pytest.mark.parametrize("seed", range(24))
def test_arcs_join_their_nodes_and_cross_no_other(seed):
    rng = random.Random(seed)
    count = rng.randint(1, 7)
    nodes = [
        Node(k, ["n" * rng.randint(1, 9)], layer=rng.randrange(3) if seed % 2 else None)
        for k in range(count)
    ]
    arcs = [Arc(rng.randrange(count), rng.randrange(count), k) for k in range(rng.randint(0, 11))]
    figure = network(nodes, arcs, "", rng.choice(["right", "down"]))
    boxes = [bounds(shape) for shape in figure.shapes if isinstance(shape, Polygon)]
    strokes = [shape for shape in figure.shapes if isinstance(shape, Stroke)]
    # A label may part its arc in two, and then only the second piece has the arrow.
    starts = [b for a, b in pairwise([None, *strokes]) if a is None or a.arrow]
    ends = [stroke for stroke in strokes if stroke.arrow]
    for arc, start, end in zip(arcs, starts, ends, strict=True):
        assert inside(start.points[0], boxes[arc.tail], 0.01)
        assert inside(end.points[-1], boxes[arc.head], 0.01)
    for stroke in strokes:
        assert not any(inside(point, box, -0.01) for point in trace(stroke) for box in boxes)
    assert not list(faults(figure, "en"))
    for a, b in combinations(boxes, 2):
        assert a[1] < b[0] or b[1] < a[0] or a[3] < b[2] or b[3] < a[2]
    window = figure.window
    frame = window.left, window.right, window.bottom, window.top
    labels = [shape for shape in figure.shapes if isinstance(shape, Label)]
    assert len(labels) == len(arcs) + count
    assert all(inside(label.at, frame, 0) for label in labels)


def test_arcs_point_forwards_unless_they_close_a_cycle():
    assert layers_of(4, [(2, 1), (1, 0), (2, 0), (3, 0)]) == [2, 1, 0, 1]
    assert layers_of(3, [(0, 1), (1, 2), (2, 0), (1, 1)]) == [0, 1, 2]


def test_too_much_is_not_drawn():
    assert network([Node(k, [k]) for k in range(MOST_NODES + 1)], [], "") is None
