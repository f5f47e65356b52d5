"""The figures of a problem, and what could be misread in one. Lengths are points on the paper.

The geometry here is the tests' own, and texts are measured as the SVG writer measures them.
"""

from itertools import combinations, pairwise, product
from math import dist

from tutor.core.errors import InputError
from tutor.core.options import Options
from tutor.document.blocks import Tree
from tutor.document.explain import View
from tutor.document.figure import Dots, Figure, Label, Stroke
from tutor.library import catalog
from tutor.library.running import prepare
from tutor.render.palette import look_of
from tutor.render.svg_text import LINE_HEIGHT, POINTS_PER_CM, TextLine
from tutor.render.trees import tree_block
from tutor.teaching.working import document_blocks, picture_of

OTHER_PICTURES = {"project": ["gantt", "network"], "eoq": ["cost"]}


def figures_of(problem, options, language="en"):
    """What `plot` draws, and the figures and trees of the working."""
    task = prepare(problem, options)
    steps = list(task.steps())
    found = []
    for block in [picture_of(task, steps), *document_blocks(task, steps, View())]:
        figure = tree_block(block, language) if isinstance(block, Tree) else block
        if isinstance(figure, Figure) and figure not in found:
            found.append(figure)
    return found


def all_figures(problem, language="en"):
    """By every method that applies, each with its method."""
    choices = [Options(method=m, limit=300) for m in catalog.topic(problem.kind).methods]
    choices += [Options(settings={"picture": p}) for p in OTHER_PICTURES.get(problem.kind, ())]
    seen = []
    for options in choices:
        try:
            figures = figures_of(problem, options, language)
        except InputError as error:
            assert "--method" in str(error), error
            continue
        for figure in figures:
            if figure not in seen:
                seen.append(figure)
                yield options.method, figure


def spot(point, figure):
    return tuple(POINTS_PER_CM * x for x in figure.window.on_paper(point))


def words(label, language):
    lines = (TextLine.of(line, language) for line in label.lines)
    return " / ".join("".join(run.text for run in line.runs) for line in lines)


def frame(label, figure, language):
    (x, y), pad = spot(label.at, figure), 1.5 if label.boxed else 0
    w = max(TextLine.of(line, language).width for line in label.lines) / 2 + pad
    h = LINE_HEIGHT * len(label.lines) / 2 - 0.3 + pad
    return x - w, x + w, y - h, y + h


def meets(start, end, box):
    """They are apart if an axis or the segment's own line separates them."""
    (x0, y0), (x1, y1), (left, right, low, high) = start, end, box
    if max(x0, x1) < left or min(x0, x1) > right or max(y0, y1) < low or min(y0, y1) > high:
        return False
    corners = product((left, right), (low, high))
    sides = [(x - x0) * (y1 - y0) - (y - y0) * (x1 - x0) for x, y in corners]
    return min(sides) <= 0 <= max(sides)


def gap(points, box):
    """From a line to a box that it does not meet."""
    left, right, low, high = box

    def to_segment(p, a, b):
        along = sum((p[k] - a[k]) * (b[k] - a[k]) for k in (0, 1)) / (dist(a, b) ** 2 or 1)
        return dist(p, [a[k] + min(1, max(0, along)) * (b[k] - a[k]) for k in (0, 1)])

    corners = list(product((left, right), (low, high)))
    return min(
        *(to_segment(corner, a, b) for corner in corners for a, b in pairwise(points)),
        *(dist((x, y), (min(max(x, left), right), min(max(y, low), high))) for x, y in points),
    )


def faults(figure, language):
    labels = [s for s in figure.shapes if isinstance(s, Label) and words(s, language)]
    boxes = [(words(label, language), frame(label, figure, language)) for label in labels]
    strokes = [s for s in figure.shapes if isinstance(s, Stroke)]
    lines = [(s.role, [spot(p, figure) for p in s.points]) for s in strokes]
    lines += [("leader", [spot(p, figure) for p in s.leader]) for s in labels]
    dots = [s for s in figure.shapes if isinstance(s, Dots) and s.role != "outside"]
    lines += [(f"{s.role} dot", 2 * [spot(p, figure)]) for s in dots for p in s.points]
    for (text, box), (role, points) in product(boxes, lines):
        if any(meets(start, end, box) for start, end in pairwise(points)):
            yield f"{role} runs through {text}"
    for (one, a), (other, b) in combinations(boxes, 2):
        if a[0] < b[1] and b[0] < a[1] and a[2] < b[3] and b[2] < a[3]:
            yield f"{one} covers {other}"
    yield from _confusions(figure, labels, strokes, language)


def _confusions(figure, labels, strokes, language):
    """A named line looks like no other, and its name is nearest to it or points at it."""
    looks = {s.series: look_of(s) for s in strokes if s.series is not None}
    for a, b in combinations(list(looks.values())[:8], 2):
        if a.colour == b.colour or a.dash == b.dash:
            yield "two lines look alike"
    for label in (label for label in labels if label.series is not None):
        text, box = words(label, language), frame(label, figure, language)
        if label.leader:
            x, y = spot(label.leader[-1], figure)
            box = x, x, y, y
        gaps = [
            (gap([spot(p, figure) for p in s.points], box), s.series)
            for s in strokes
            if s.series is not None
        ]
        own = min(distance for distance, series in gaps if series == label.series)
        if own > min(gaps)[0] + 0.5 or own > 10:
            yield f"{text} is not at its own line"
        look, line = look_of(label), looks[label.series]
        if (look.colour, look.dash) != (line.colour, line.dash):
            yield f"{text} does not look like its line"
