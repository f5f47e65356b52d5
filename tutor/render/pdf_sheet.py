"""The blocks of sheets, exams and model solutions, and their running head, in typst."""

from collections.abc import Callable

from tutor.document.blocks import (
    Block,
    Fields,
    Items,
    Lines,
    PageBreak,
    SheetBlock,
    Space,
    System,
    Table,
)
from tutor.document.figure import Figure
from tutor.render.columns import PLOT_SCALE, Abreast, Annotated
from tutor.render.messages import PAGE_OF
from tutor.render.page import Page

Words = Callable[[object], str]
_FRAME = "breakable: false, width: 100%, stroke: 0.4pt + luma(150), radius: 2pt"
COMPACT = """
#set page(margin: (x: 1.8cm, y: 1.7cm))
#set text(size: 10pt)
#set par(leading: 0.52em, spacing: 0.65em)
#let cell-inset = (x: 5pt, y: 3.2pt)
#let term-inset = (x: 0.17em, y: 2.2pt)
#show heading: set block(above: 1.1em, below: 0.65em)
#show heading.where(level: 1): set block(above: 1.6em)
#show heading.where(level: 4): set text(size: 10pt, style: "italic")
"""


def in_columns(
    row: Abreast | Annotated,
    block: Callable[[Block], str],
    bare: Callable[[Table | System | Figure], str],
) -> str:
    """`bare` gives a block as an expression, without the room around it."""
    if isinstance(row, Abreast):
        cells = ", ".join(map(bare, row.tables))
        return f"#shown(fitted(grid(columns: {len(row.tables)}, gutter: 2.5em, {cells})))"
    subject = bare(row.subject)
    if isinstance(row.subject, Figure):
        subject = f"scale({PLOT_SCALE:.0%}, reflow: true, {subject})"
    remarks = "\n\n".join(map(block, row.remarks))
    grid = f"grid(columns: (auto, 1fr), gutter: 1.5em, align: horizon, {subject}, [{remarks}])"
    return f"#block(breakable: false, spacing: 0.8em, {grid})"


def running_head(page: Page, text: Words) -> str:
    if not page.header:
        return ""
    wording = PAGE_OF.de if page.language == "de" else PAGE_OF.en
    number = wording.format(page="#counter(page).display()", pages="#counter(page).final().at(0)")
    cells = f"columns: (1fr, auto), gutter: 1em, [{text(page.header)}], [{number}]"
    return f"#set page(numbering: none, header: context text(9pt, grid({cells})))\n"


def sheet_block(block: SheetBlock, text: Words) -> str:
    match block:
        case Lines():
            return "#linebreak()".join(map(text, block.lines))
        case Items():
            return "\n".join(
                f"#block(spacing: 0.7em, pad(left: {2.4 if item.nested else 0.4}em, grid("
                f"columns: (2em, 1fr), [{text(item.marker)}], [{text(item.text)}])))"
                for item in block.items
            )
        case Fields():
            cells = ", ".join(
                f"[{text(label)}], grid.cell(stroke: (bottom: 0.5pt))[{text(value)}]"
                for label, value in block.fields
            )
            shape = "columns: (auto, 1fr), column-gutter: 1em, inset: (top: 1.9em, bottom: 0.4em)"
            return f"#block(below: 2.5em, grid({shape}, {cells}))"
        case Space(fills=True):
            # The empty block turns the page if less than the least height is left.
            least = f"#block(breakable: false, height: {block.height}cm, below: 0pt)"
            return f"{least}#v(-{block.height}cm)#block({_FRAME}, above: 0pt, height: 1fr)"
        case Space():
            return f"#block({_FRAME}, height: {block.height}cm)"
        case PageBreak():
            return "#pagebreak(weak: true)"
