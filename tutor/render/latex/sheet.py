"""The blocks of sheets and exams, and their running head, in LaTeX."""

from collections.abc import Callable

from tutor.core.message import Language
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
from tutor.render import paper
from tutor.render.columns import Abreast, Annotated, breadth
from tutor.render.latex.inline import text
from tutor.render.messages import PAGE_OF
from tutor.render.page import Page


def running_head(page: Page) -> tuple[str, str]:
    """What goes before the body and after it. The number of pages takes a second run."""
    if not page.header:
        return "", ""
    wording = PAGE_OF.de if page.language == "de" else PAGE_OF.en
    number = wording.format(page=r"\thepage{}", pages=r"\pageref{lastpage}")
    line = rf"\small {text(page.header, page.language)}\hfill {number}"
    style = rf"\makeatletter\def\@oddhead{{{line}}}\def\@oddfoot{{}}\makeatother"
    return style + "\n\n", "\\label{lastpage}\n"


def sheet_block(block: SheetBlock, language: Language) -> str:
    match block:
        case Lines():
            return "\\newline\n".join(text(line, language) for line in block.lines)
        case Items():
            items = (
                rf"\item[{text(item.marker, language)}] {text(item.text, language)}"
                for item in block.items
            )
            lines = (
                rf"\begin{{itemize}}{line}\end{{itemize}}" if item.nested else line
                for item, line in zip(block.items, items, strict=True)
            )
            return "\n".join(
                [r"\begin{itemize}\setlength{\itemsep}{0pt}", *lines, r"\end{itemize}"]
            )
        case Fields():
            rows = (
                rf"\bigskip\makebox[9em][l]{{{text(label, language)}}}"
                rf"\underline{{\makebox[0.7\linewidth][l]{{\strut {text(value, language)}}}}}\par"
                for label, value in block.fields
            )
            return "\n".join([*rows, r"\bigskip"])
        case Space():
            width = r"\dimexpr\linewidth-2\fboxsep-2\fboxrule"
            box = rf"\fbox{{\rule{{0pt}}{{{block.height:g}cm}}\hspace{{{width}}}}}"
            # An exam leaves the rest of the page free, which a box of fixed height would hide.
            return rf"\rule{{0pt}}{{{block.height:g}cm}}\vfill" if block.fills else box
        case PageBreak():
            return r"\clearpage"


def in_columns(row: Abreast | Annotated, block: Callable[[Block], str], language: Language) -> str:
    """Each column is a minipage, to which a table or picture shrinks."""

    def share(subject: Table | System) -> float:
        return breadth(subject, language) / paper.LINE

    if isinstance(row, Abreast):
        whole = sum(map(share, row.tables))
        columns = [(0.96 * share(table) / whole, block(table)) for table in row.tables]
    else:
        left = 0.5 if isinstance(row.subject, Figure) else share(row.subject)
        columns = [(left, block(row.subject)), (0.96 - left, "\n\n".join(map(block, row.remarks)))]
    pages = (
        f"\\begin{{minipage}}{{{width:.2f}\\linewidth}}\\raggedright\n{body}\n\\end{{minipage}}"
        for width, body in columns
    )
    return "\\hfill\n".join(pages) + r"\par\medskip"
