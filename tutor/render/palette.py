"""How each role in a figure looks. Dashes and shapes carry the meaning where colour is lost."""

from dataclasses import dataclass, replace

from tutor.document.figure import Label, Role, Shape, Stroke

INK, BLUE, RED, GREEN, ORANGE, GREY = "222222", "1F5FA8", "C0262D", "1B7F4B", "C76A00", "8A8A8A"
DASHED, DOTTED = (3.7, 1.6), (1.0, 1.65)
# Dark enough for text on white. Red and green are left to the optimum and the path.
SERIES_COLOURS = (BLUE, "A85A00", "882288", "00757A", "3A3A3A", "6E6E00", "332299", "B8336A")
# One more than there are colours, so that a pair comes round again only after 72 lines.
SERIES_DASHES = (
    (),
    (8.0, 2.0),
    (5.0, 1.5, 1.0, 1.5),
    (1.8, 1.2),
    (5.0, 1.3, 1.0, 1.3, 1.0, 1.3),
    (9.0, 1.5, 3.0, 1.5),
    (3.0, 3.5),
    (1.0, 1.0, 1.0, 3.5),
    (4.0, 1.2, 4.0, 1.2, 1.0, 1.2),
)


@dataclass(frozen=True)
class Look:
    """`width` is a line's thickness and `dot` a dot's diameter, both in points.

    `dash` holds the lengths of dashes and gaps by turns, in thicknesses.
    """

    colour: str
    width: float = 1.0
    dash: tuple[float, ...] = ()
    fill: str = "FFFFFF"
    dot: float = 4.0

    @property
    def dash_lengths(self) -> list[float]:
        return [self.width * length for length in self.dash]


LOOKS: dict[Role, Look] = {
    "region": Look(BLUE, 0, fill="D9E7F6"),
    "band": Look("B5D0EE", 6),
    "face": Look(BLUE, 0, fill="E6EFF9"),
    "removed": Look(ORANGE, 0, fill="FBE3C8"),
    "edge": Look(INK, 0.7),
    "hidden": Look(GREY, 0.6, DASHED, dot=2.5),
    "grid": Look("CCCCCC", 0.4),
    "axis": Look(INK, 0.6),
    "constraint": Look(BLUE, 1.1),
    "cut": Look(ORANGE, 1.2),
    "level": Look(GREY, 0.7, DOTTED),
    "best": Look(RED, 1.1, DASHED),
    "path": Look(GREEN, 2.0, dot=5),
    "vertex": Look(INK, dot=3.5),
    "optimum": Look(RED, 2.6, dot=7),
    "lattice": Look(INK, dot=2.6),
    "outside": Look("BBBBBB", dot=1.6),
    "curve": Look(BLUE, 1.6),
    "box": Look(INK, 0.6, fill="F4F6F9"),
    "good": Look(GREEN, 1.2, fill="E3F3E9"),
    "bad": Look(RED, 0.8, DASHED, fill="FBE9E9"),
    "critical": Look(RED, 1.8, fill="F6CFCF"),
    "dummy": Look(INK, 0.7, DASHED),
    "bar": Look(BLUE, 0.6, fill="B5D0EE"),
    "float": Look(GREY, 0.7, DASHED),
    "branch": Look(INK, 1.1),
}
LEADER_WIDTH = 0.55


def look_of(shape: Shape) -> Look:
    look = LOOKS[shape.role]
    if not isinstance(shape, Stroke | Label) or shape.series is None:
        return look
    colour = SERIES_COLOURS[shape.series % len(SERIES_COLOURS)]
    dash = SERIES_DASHES[shape.series % len(SERIES_DASHES)]
    return replace(look, colour=colour, dash=dash, fill="FFFFFF")


def ink_of(label: Label) -> str:
    """The colour of its text. Grey lines are too faint to lend theirs."""
    colour = look_of(label).colour
    if label.boxed and label.series is None:
        return INK
    return "666666" if colour == GREY else colour
