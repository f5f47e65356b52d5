"""Text in a drawing, as SVG text elements. Lengths are points, and y grows downwards."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from html import escape
from typing import Literal, NamedTuple

from tutor.core.message import Language
from tutor.document.figure import Point
from tutor.document.maths import Math, Name, Raised
from tutor.document.placing import SCRIPT_SIZE, width_of
from tutor.document.text import Text, printable, spans
from tutor.render.plain import Plain, plain_atoms, plain_math

POINTS_PER_CM = 72 / 2.54
LINE_HEIGHT = 10.2
_LOWERED, _RAISED = 1.8, -3.2
_BASELINE = 3.0  # below the middle of a line
_NOT_XML = re.compile("[\ufffe\uffff]")

Anchor = Literal["start", "middle", "end"]


class Font(NamedTuple):
    family: str
    size: float


# Labels are placed for the widths of DejaVu Sans, which Verdana shares. The others are narrower.
SCREEN = Font("'DejaVu Sans', Verdana, Helvetica, Arial, sans-serif", 8.5)
# The fonts that typst brings along. They run narrower, so they are set larger.
PRINT = Font("'Libertinus Serif', 'New Computer Modern Math'", 10)


class _Run(NamedTuple):
    text: str
    shift: float = 0  # from the baseline


def _math_runs(math: Math) -> Iterator[_Run]:
    for atom, plain in zip(math.atoms, plain_atoms(math.atoms), strict=True):
        if isinstance(atom, Name):
            yield _Run(printable(atom.base))
            yield _Run(atom.sub, _LOWERED)
            # A prime or star stands high by itself.
            yield _Run(atom.sup, _RAISED if atom.sup.strip("′*") else 0)
        elif isinstance(atom, Raised):
            yield _Run(plain_math(atom.exponent).replace(" ", ""), _RAISED)
        else:
            yield _Run(plain)


@dataclass(frozen=True)
class TextLine:
    runs: tuple[_Run, ...]

    @classmethod
    def of(cls, text: Text, language: Language) -> "TextLine":
        runs: list[_Run] = []
        for span in spans(text, language):
            parts = _math_runs(span) if isinstance(span, Math) else [_Run(Plain().span(span))]
            for run in parts:
                if runs and runs[-1].shift == run.shift:
                    runs[-1] = _Run(runs[-1].text + run.text, run.shift)
                elif run.text:
                    runs.append(run)
        return cls(tuple(runs))

    @property
    def width(self) -> float:
        """An estimate: only the viewer knows which font it has."""
        widths = (width_of(run.text) * (SCRIPT_SIZE if run.shift else 1) for run in self.runs)
        return POINTS_PER_CM * sum(widths)

    def element(self, middle: Point, anchor: Anchor, colour: str, font: Font) -> str:
        """Scripts are moved with `dy`, since Firefox ignores `baseline-shift`."""
        parts, level = [], 0.0
        for run in self.runs:
            text = escape(_NOT_XML.sub("\ufffd", run.text), quote=False)
            if run.shift != level:
                size = f' font-size="{SCRIPT_SIZE * font.size:.1f}"' if run.shift else ""
                text = f'<tspan dy="{run.shift - level:.1f}"{size}>{text}</tspan>'
            parts.append(text)
            level = run.shift
        return (
            f'<text x="{middle[0]:.2f}" y="{middle[1] + _BASELINE:.2f}" text-anchor="{anchor}" '
            f'fill="#{colour}">{"".join(parts)}</text>'
        )
