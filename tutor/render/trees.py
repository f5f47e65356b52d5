"""A tree as a figure of boxes, for the formats that draw."""

from collections.abc import Sequence

from tutor.core.message import Language
from tutor.document.blocks import Block, Listing, Tone, Tree
from tutor.document.figure import Figure, Label, Role, Shape, Stroke, Window
from tutor.document.placing import size_of
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines

_ROLES: dict[Tone, Role] = {"good": "good", "bad": "bad"}
_FORK, _STEM = 0.55, 0.12  # above and below a branch's label; all lengths are centimetres
_LARGEST = (20.0, 22.0)


def tree_block(tree: Tree, language: Language) -> Block:
    """A figure, or the terminal's indented lines where that would be too large to read."""
    boxes = [size_of([branch.title, *branch.details]) for branch in tree.branches]
    edges = [size_of([branch.edge]) for branch in tree.branches]
    slot = 2 * max(w for w, _ in (*boxes, *edges)) + 0.4
    heights = [h + 0.07 for _, h in boxes]  # halves, with the frame
    tallest, label = max(heights), 2 * edges[0][1] + 0.06
    parents = _parents(tree)
    xs = [slot * x for x in _positions(parents)]
    tops = [-(2 * tallest + _FORK + label + _STEM) * branch.depth for branch in tree.branches]
    left, right, bottom = min(xs) - slot / 2, max(xs) + slot / 2, min(tops) - 2 * tallest - 0.1
    if right - left > _LARGEST[0] or -bottom > _LARGEST[1]:
        return Listing("".join(text_lines([tree], Plain(language), 90)))
    shapes: list[Shape] = []
    for branch, x, top, half, parent in zip(tree.branches, xs, tops, heights, parents, strict=True):
        if parent is not None:
            fork = (xs[parent], tops[parent] - 2 * heights[parent])
            below_row = (xs[parent], tops[parent] - 2 * tallest)
            shapes.append(Stroke([fork, below_row, (x, top + _STEM + label)], "edge"))
            shapes.append(Label((x, top + _STEM + label / 2), [branch.edge], "edge"))
            shapes.append(Stroke([(x, top + _STEM), (x, top)], "edge"))
        role = _ROLES.get(branch.tone, "box")
        shapes.append(Label((x, top - half), [branch.title, *branch.details], role, boxed=True))
    return Figure(shapes, Window(left, right, bottom, 0.1, right - left, 0.1 - bottom), "")


def _parents(tree: Tree) -> list[int | None]:
    latest: dict[int, int] = {}
    parents = []
    for index, branch in enumerate(tree.branches):
        latest[branch.depth] = index
        parents.append(latest.get(branch.depth - 1))
    return parents


def _positions(parents: Sequence[int | None]) -> list[float]:
    """Leaves side by side, and each parent above the middle of its children."""
    inner = set(parents)
    leaves = [index for index in range(len(parents)) if index not in inner]
    xs = {leaf: float(k) for k, leaf in enumerate(leaves)}
    below: dict[int | None, list[float]] = {}
    for index in reversed(range(len(parents))):
        if index not in xs:
            xs[index] = (min(below[index]) + max(below[index])) / 2
        below.setdefault(parents[index], []).append(xs[index])
    return [xs[index] for index in range(len(parents))]
