"""Figures as SVG, PNG or PDF, through matplotlib."""

import warnings
from collections.abc import Sequence
from io import BytesIO
from math import dist
from typing import Any

from matplotlib import rc_context
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch
from matplotlib.patches import Polygon as Patch
from matplotlib.path import Path

from tutor.core.message import Language
from tutor.document.figure import Dots, Figure, Label, Point, Polygon, Shape, Stroke
from tutor.document.placing import size_of
from tutor.render.palette import LOOKS
from tutor.render.plain import Plain
from tutor.render.ticks import tick_label, ticks

_INCH = 2.54
_HEAD = 0.22
_SETTINGS: Any = {"font.size": 8.5, "text.parse_math": False, "svg.hashsalt": "lp-tutor"}
_NO_DATE: dict[str, dict[str, Any]] = {
    "svg": dict.fromkeys(("Date", "Creator", "Format", "Type")),
    "pdf": {"CreationDate": None},
}


def margins(figure: Figure) -> tuple[float, float, float, float]:
    """Left, right, below and above the window, in centimetres."""
    if figure.lanes:
        return 2 * size_of(figure.lanes)[0] + 0.4, 0.4, 1.1, 0.1
    return (1.3, 0.4, 1.1, 0.6) if figure.axes else (0.1, 0.1, 0.1, 0.1)


def draw(figure: Figure, language: Language, kind: str = "svg") -> bytes:
    window, plain = figure.window, Plain(language)
    left, right, below, above = margins(figure)
    width, height = window.width + left + right, window.height + below + above
    output = BytesIO()
    with rc_context(_SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        canvas = Canvas((width / _INCH, height / _INCH))
        box = (left / width, below / height, window.width / width, window.height / height)
        axes = canvas.add_axes(
            box, xlim=(window.left, window.right), ylim=(window.bottom, window.top)
        )
        _scales(axes, figure, plain)
        for index, shape in enumerate(figure.shapes):
            artist = _artist(axes, shape, plain)
            artist.set_zorder(index + 10 + len(figure.shapes) * isinstance(shape, Label))
            if shape.stage is not None:
                artist.set_gid(f"stage-{shape.stage}-{index}")
        canvas.savefig(output, format=kind, dpi=200, metadata=_NO_DATE.get(kind))
    return output.getvalue()


def _scales(axes: Axes, figure: Figure, plain: Plain) -> None:
    if not figure.axes:
        axes.set_axis_off()
        return
    window = figure.window
    across, up = map(plain, figure.axes)
    xs, ys = ticks(window.left, window.right), ticks(window.bottom, window.top) if up else []
    axes.set_xticks(xs, [tick_label(x, plain.language) for x in xs])
    axes.set_yticks(ys, [tick_label(y, plain.language) for y in ys])
    if figure.lanes:
        axes.set_yticks(range(0, -len(figure.lanes), -1), list(map(plain, figure.lanes)))
    axes.set_xlabel(across, labelpad=2)
    axes.text(0, 1.015, up, transform=axes.transAxes, ha="center" if len(up) < 8 else "left")
    axes.spines[["top", "right"]].set_visible(False)


def _artist(axes: Axes, shape: Shape, plain: Plain) -> Artist:
    look = LOOKS[shape.role]
    colour = f"#{look.colour}"
    line: Any = {"linewidth": look.width, "linestyle": look.dash}
    match shape:
        case Polygon():
            return axes.add_artist(
                Patch(shape.points, facecolor=f"#{look.fill}", edgecolor=colour, **line)
            )
        case Stroke(arrow=True):
            arrow = FancyArrowPatch(
                path=_course(shape.points),
                arrowstyle="-|>",
                mutation_scale=7 + 2.5 * look.width,
                color=colour,
                **line,
            )
            return axes.add_artist(arrow)
        case Stroke():
            return axes.add_artist(Line2D(*zip(*shape.points, strict=True), color=colour, **line))
        case Dots():
            xs, ys = [x for x, _ in shape.points], [y for _, y in shape.points]
            dots = Line2D(
                xs,
                ys,
                color=colour,
                linestyle="",
                marker="o",
                markersize=look.dot,
                markeredgewidth=0,
            )
            return axes.add_artist(dots)
        case Label():
            frame = {"boxstyle": "round,pad=0.12", "fc": "white", "ec": "none", "alpha": 0.8}
            if shape.boxed:
                frame = {"boxstyle": "round,pad=0.35", "fc": f"#{look.fill}", "ec": colour, **line}
            text = "\n".join(map(plain, shape.lines))
            ink = "#222222" if shape.boxed else colour
            behind = None if shape.bare else frame
            return axes.text(*shape.at, text, color=ink, ha="center", va="center", bbox=behind)


def _course(points: Sequence[Point]) -> Path:
    """The head needs a last piece that is longer than itself, so a curve ends straight."""
    inner = list(points[1:-1])
    while inner and dist(inner[-1], points[-1]) < _HEAD:
        inner.pop()
    return Path([points[0], *inner, points[-1]])
