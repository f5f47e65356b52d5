"""The labels of a network's arcs, placed all at once. Lengths are centimetres on the paper."""

from collections.abc import Iterator, Sequence

from tutor.document.figure import Label, Shape, Stroke, Window
from tutor.document.ink import Box
from tutor.document.placing import MIDDLE_FIRST, Placer, parted, size_of
from tutor.document.text import Text

Named = Sequence[tuple[Stroke, Text]]


def _placer(arcs: Named, nodes: Sequence[Box], window: Window) -> Placer:
    placer = Placer(window, [arc for arc, _ in arcs])
    for centre, half in nodes:
        placer.take(Box(window.on_paper(centre), half))
    return placer


def _spots(arc: Stroke, text: Text, placer: Placer, in_gaps: bool) -> Iterator[Box]:
    half = size_of([text])
    if in_gaps:
        yield from placer.spots_on(arc, half, MIDDLE_FIRST)
        return
    # Near a crossing a label could be either arc's, so places far from other arcs come first.
    for clearance in (0.55, 0.42, 0.3):
        yield from placer.spots_beside(arc, half, MIDDLE_FIRST, clearance)


def _assigned(arcs: Named, placer: Placer, in_gaps: bool, complete: bool) -> dict[int, Box]:
    """Arcs with few places choose first. If it must be `complete`, it ends at the first failure."""
    spots: dict[int, list[Box]] = {}
    for k, (arc, text) in enumerate(arcs):
        if text != "":
            spots[k] = list(filter(placer.is_vacant, _spots(arc, text, placer, in_gaps)))
            if complete and not spots[k]:
                return {}
    chosen = {}
    for k in sorted(spots, key=lambda k: len(spots[k])):
        if box := next(filter(placer.is_vacant, spots[k]), None):
            placer.take(box)
            chosen[k] = box
    return chosen


def _shapes(arcs: Named, chosen: dict[int, Box], window: Window, in_gaps: bool) -> list[Shape]:
    shapes: list[Shape] = []
    for k, (arc, text) in enumerate(arcs):
        shapes += parted(arc, [chosen[k]], window) if in_gaps and k in chosen else [arc]
        if k in chosen:
            shapes.append(Label(window.in_plane(chosen[k].centre), [text], arc.role))
    return shapes


def labelled(
    arcs: Named, nodes: Sequence[Box], window: Window, in_gaps: bool
) -> list[Shape] | None:
    """The arcs with their labels beside them, or in a gap of each. None if one finds no place."""
    chosen = _assigned(arcs, _placer(arcs, nodes, window), in_gaps, complete=True)
    if len(chosen) < sum(text != "" for _, text in arcs):
        return None
    return _shapes(arcs, chosen, window, in_gaps)


def labelled_with_leaders(arcs: Named, nodes: Sequence[Box], window: Window) -> list[Shape]:
    """For a network so dense that some arcs have no gap to offer."""
    placer = _placer(arcs, nodes, window)
    chosen = _assigned(arcs, placer, in_gaps=True, complete=False)
    left = [(arc, text) for k, (arc, text) in enumerate(arcs) if text != "" and k not in chosen]
    labels = [placer.beside(arc, [text], MIDDLE_FIRST) for arc, text in left]
    return [*_shapes(arcs, chosen, window, in_gaps=True), *labels]
