"""A figure as data. Shapes say what they are; each renderer decides how that looks."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from tutor.document.text import Text

Point = tuple[float, float]
Role = Literal[
    "region", "band", "face", "removed", "edge", "hidden", "axis", "constraint", "cut", "level",
    "best", "path", "vertex", "optimum", "lattice", "outside", "curve", "box", "good", "bad",
    "critical", "dummy", "bar", "float", "grid", "branch",
]  # fmt: skip


@dataclass(frozen=True)
class Polygon:
    points: Sequence[Point]
    role: Role
    stage: int | None = None  # the stage of the working at which the shape appears


@dataclass(frozen=True)
class Stroke:
    points: Sequence[Point]
    role: Role
    stage: int | None = None
    arrow: bool = False
    series: int | None = None  # lines of one role are told apart by it, in colour and dash


@dataclass(frozen=True)
class Dots:
    points: Sequence[Point]
    role: Role
    stage: int | None = None


@dataclass(frozen=True)
class Label:
    """Lines of text centred on `at`, in a frame if `boxed`. Unless `bare`, it hides lines.

    It shares its `series` with its line. A `leader` runs from its rim to what it names.
    """

    at: Point
    lines: Sequence[Text]
    role: Role
    stage: int | None = None
    boxed: bool = False
    bare: bool = False
    series: int | None = None
    leader: Sequence[Point] = ()


Shape = Polygon | Stroke | Dots | Label


@dataclass(frozen=True)
class Window:
    """The part of the plane that is shown, and its size on paper in centimetres."""

    left: float
    right: float
    bottom: float
    top: float
    width: float = 11.0
    height: float = 8.5

    def on_paper(self, point: Point) -> Point:
        return (
            (point[0] - self.left) / (self.right - self.left) * self.width,
            (point[1] - self.bottom) / (self.top - self.bottom) * self.height,
        )

    def in_plane(self, spot: Point) -> Point:
        return (
            self.left + spot[0] / self.width * (self.right - self.left),
            self.bottom + spot[1] / self.height * (self.top - self.bottom),
        )


@dataclass(frozen=True)
class Figure:
    """With `axes` (their two titles) it has scales. `sketch` is its key in the terminal,
    which draws only figures that have one. `lanes` names the heights 0, −1, −2… of a bar chart.
    """

    shapes: Sequence[Shape]
    window: Window
    caption: Text
    axes: tuple[Text, Text] | None = None
    sketch: Text = ""
    lanes: Sequence[Text] = ()

    @property
    def staged(self) -> bool:
        return any(shape.stage is not None for shape in self.shapes)
