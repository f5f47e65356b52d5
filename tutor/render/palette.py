"""How each role in a figure looks. Dashes and shapes carry the meaning where colour is lost."""

from dataclasses import dataclass
from typing import Literal

from tutor.document.figure import Role

INK, BLUE, RED, GREEN, ORANGE, GREY = "222222", "1F5FA8", "C0262D", "1B7F4B", "C76A00", "8A8A8A"


@dataclass(frozen=True)
class Look:
    """`width` is a line's thickness and `dot` a dot's diameter, both in points."""

    colour: str
    width: float = 1.0
    dash: Literal["solid", "dashed", "dotted"] = "solid"
    fill: str = "FFFFFF"
    dot: float = 4.0


LOOKS: dict[Role, Look] = {
    "region": Look(BLUE, 0, fill="D9E7F6"),
    "band": Look("B5D0EE", 6),
    "face": Look(BLUE, 0, fill="E6EFF9"),
    "removed": Look(ORANGE, 0, fill="FBE3C8"),
    "edge": Look(INK, 0.7),
    "hidden": Look(GREY, 0.6, "dashed", dot=2.5),
    "grid": Look("CCCCCC", 0.4),
    "axis": Look(INK, 0.6),
    "constraint": Look(BLUE, 1.1),
    "cut": Look(ORANGE, 1.2),
    "level": Look(GREY, 0.7, "dotted"),
    "best": Look(RED, 1.1, "dashed"),
    "path": Look(GREEN, 2.0, dot=5),
    "vertex": Look(INK, dot=3.5),
    "optimum": Look(RED, 2.6, dot=7),
    "lattice": Look(INK, dot=2.6),
    "outside": Look("BBBBBB", dot=1.6),
    "curve": Look(BLUE, 1.6),
    "box": Look(INK, 0.6, fill="F4F6F9"),
    "good": Look(GREEN, 1.2, fill="E3F3E9"),
    "bad": Look(RED, 0.8, "dashed", fill="FBE9E9"),
    "critical": Look(RED, 1.8, fill="F6CFCF"),
    "dummy": Look(INK, 0.7, "dashed"),
    "bar": Look(BLUE, 0.6, fill="B5D0EE"),
    "float": Look(GREY, 0.7, "dashed"),
}
