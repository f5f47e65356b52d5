"""A tree as a figure of boxes, for the formats that draw."""

from collections.abc import Sequence

from tutor.core.message import Language
from tutor.document.blocks import Block, Listing, Tone, Tree
from tutor.document.figure import Figure, Label, Role, Shape, Stroke, Window
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines

_ROLES: dict[Tone, Role] = {"good": "good", "bad": "bad"}
_LEVEL = 2.1  # centimetres, like all lengths here
_LETTER = 0.17
_LARGEST = (20.0, 22.0)


def tree_block(tree: Tree, language: Language) -> Block:
    """A figure, or the terminal's indented lines where that would be too large to read."""
    plain = Plain(language)
    texts = (plain(text) for b in tree.branches for text in (b.title, b.edge, *b.details))
    slot = _LETTER * max(map(len, texts)) + 0.7
    parents = _parents(tree)
    xs = [slot * x for x in _positions(parents)]
    ys = [-_LEVEL * branch.depth for branch in tree.branches]
    left, right, bottom = min(xs) - slot / 2, max(xs) + slot / 2, min(ys) - 0.8
    if right - left > _LARGEST[0] or -bottom > _LARGEST[1]:
        return Listing("".join(text_lines([tree], plain, 90)))
    shapes: list[Shape] = []
    for branch, x, y, parent in zip(tree.branches, xs, ys, parents, strict=True):
        if parent is not None:
            shapes.insert(0, Stroke([(xs[parent], ys[parent] - 0.4), (x, y + 0.55)], "edge"))
            middle = (0.35 * xs[parent] + 0.65 * x, y + 0.97)
            shapes.append(Label(middle, [branch.edge], "edge"))
        role = _ROLES.get(branch.tone, "box")
        shapes.append(Label((x, y), [branch.title, *branch.details], role, boxed=True))
    return Figure(shapes, Window(left, right, bottom, 0.7, right - left, 0.7 - bottom), "")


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
