"""How a graph is stated: by its tables, or in an exercise by its drawing."""

from collections.abc import Callable, Sequence

from tutor.document.blocks import Block
from tutor.document.explain import View
from tutor.document.figure import Figure

_MOST_LEGIBLE = 24  # with more arcs, a number is easily read for the wrong one


def tables_or_drawing(
    tables: Sequence[Block],
    draw: Callable[[], Figure | None],
    arcs: int,
    view: View,
    order_matters: bool = False,
) -> Sequence[Block]:
    figure = draw() if view.as_exercise and view.pictures else None
    if figure is None:
        return tables
    return [figure] if arcs <= _MOST_LEGIBLE and not order_matters else [*tables, figure]
