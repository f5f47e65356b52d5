"""LaTeX for pdflatex, with standard packages only."""

import textwrap
from collections.abc import Iterable, Sequence

from tutor.document import messages as say
from tutor.document.blocks import (
    Block,
    Cell,
    Fields,
    Formulas,
    Heading,
    Items,
    Line,
    Lines,
    Listing,
    Mark,
    PageBreak,
    Paragraph,
    Space,
    System,
    Table,
    Tree,
    content,
    mark_of,
    run_together,
)
from tutor.document.figure import Figure
from tutor.render import paper
from tutor.render.columns import Abreast, Annotated, Arranged, arranged
from tutor.render.glyphs import unshown
from tutor.render.latex.inline import escape, in_math_mode, text, without_glyph
from tutor.render.latex.sheet import in_columns, running_head, sheet_block
from tutor.render.latex.tikz import picture
from tutor.render.messages import NOT_IN_LATEX
from tutor.render.page import Document, Page
from tutor.render.trees import tree_block

_PREAMBLE = r"""\documentclass[11pt,a4paper]{article}
\usepackage[utf8]{inputenc}
\usepackage[T1]{fontenc}
\usepackage{lmodern}
\usepackage[margin=2.3cm]{geometry}
\usepackage{amsmath,amssymb,graphicx,tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6ex}
\setlength{\emergencystretch}{3em}
"""
_GERMAN = "\\IfFileExists{ngerman.ldf}{\\usepackage[ngerman]{babel}}{}\n"
_FRAGMENT = "% Needs \\usepackage[T1]{fontenc} and \\usepackage{amsmath,amssymb,graphicx,tikz}.\n"
_MACROS = r"""% \pivot marks a pivot. \fitted displays a table or picture, shrunk if it is too wide.
\providecommand{\pivot}[1]{\boxed{\textstyle #1}}
\providecommand{\fitted}[1]{\[\renewcommand{\arraystretch}{1.35}\sbox0{#1}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0\fi\]}
"""
_HEADINGS = (
    r"{{\LARGE\bfseries {}\par}}\medskip",
    r"\section*{{{}}}",
    r"\subsection*{{{}}}",
    r"\subsubsection*{{{}}}",
    r"\subsubsection*{{\itshape {}}}",
)
_TASK = (
    r"\par\medskip\fbox{{\parbox{{\dimexpr\linewidth-2\fboxsep-2\fboxrule}}{{{}}}}}\par\nopagebreak"
)
_TONES = {
    "answer": r"{{\boldmath\textbf{{{}}}}}",
    "good": r"$\checkmark$ {}",
    "bad": r"$\times$ {}",
}
_MARKS: dict[Mark | None, str] = {
    "pivot": r"\pivot{{{}}}",
    "enter": r"{}{{\downarrow}}",
    "leave": r"{{\leftarrow}}\,{}",
    "wrong": r"\underline{{{}}}\,!",
}


def render(blocks: Iterable[Block], page: Page) -> Document:
    before, after = ("", "") if page.fragment else running_head(page)
    parts = arranged(list(blocks), page.language) if page.compact else blocks
    body = before + "\n\n".join(map(_Writer(page).part, parts)) + "\n" + after
    warnings = unshown(NOT_IN_LATEX, without_glyph(body))
    if page.fragment:
        return Document(f"{_FRAGMENT}{_MACROS}\n{body}", warnings=warnings)
    head = _PREAMBLE.replace("11pt", "10pt").replace("2.3cm", "2cm") if page.compact else _PREAMBLE
    head += (_GERMAN if page.language == "de" else "") + _MACROS
    return Document(
        f"{head}\n\\begin{{document}}\n\n{body}\n\\end{{document}}\n", warnings=warnings
    )


def _filled(source: str) -> str:
    return textwrap.fill(source, 96, break_long_words=False, break_on_hyphens=False)


def _array(columns: str, rows: Sequence[str]) -> str:
    return "\n".join([rf"\fitted{{$\begin{{array}}{{{columns}}}", *rows, r"\end{array}$}"])


def _row(cells: Sequence[str]) -> str:
    # A bracket straight after \\ would be taken for its argument.
    return ("  {}" if cells[0].startswith("[") else "  ") + " & ".join(cells) + r" \\"


class _Writer:
    def __init__(self, page: Page) -> None:
        self.language = page.language

    def text(self, words: object) -> str:
        return text(words, self.language)

    def math(self, words: object) -> str:
        return in_math_mode(words, self.language)

    def part(self, part: Arranged) -> str:
        if isinstance(part, Abreast | Annotated):
            return in_columns(part, self.block, self.language)
        return self.block(part)

    def block(self, block: Block) -> str:
        match block:
            case Heading():
                look = _TASK if block.is_task else _HEADINGS[block.level]
                return look.format(self.text(block.text))
            case Paragraph():
                lead = rf"\textbf{{{self.text(say.NOTE())}}} " if block.tone == "note" else ""
                return _filled(lead + _TONES.get(block.tone, "{}").format(self.text(block.text)))
            case Formulas():
                return self._quoted([self.text(item) for item in block.items], " \\qquad\n")
            case System():
                return self._system(block)
            case Table():
                return "\n".join(map(self._table, paper.pieces(block, self.language)))
            case Tree():
                return self.block(tree_block(block, self.language))
            case Listing():
                lines = [escape(line).replace(" ", "~") for line in block.text.splitlines()]
                return self._quoted([rf"\texttt{{\small\mbox{{}}{line}}}" for line in lines])
            case Lines() | Items() | Fields() | Space() | PageBreak():
                return sheet_block(block, self.language)
            case Figure():
                caption = _filled(self.text(block.caption))
                drawn = rf"\fitted{{{picture(block, self.language)}}}"
                return f"{drawn}\n\\nopagebreak{{\\small {caption}\\par}}" if caption else drawn

    def _quoted(self, items: Sequence[str], separator: str = " \\par\n") -> str:
        body = separator.join(map(_filled, items))
        return f"\\begin{{quote}}\\raggedright\n{body}\n\\end{{quote}}"

    def _cell(self, cell: Cell) -> str:
        return _MARKS.get(mark_of(cell), "{}").format(self.math(content(cell)))

    def _table(self, table: Table) -> str:
        cells = [[self._cell(cell) for cell in row] for row in table.rows]
        if share := paper.prose_share(table, self.language):
            for row, source in zip(cells, table.rows, strict=True):
                words = self.text(content(source[-1]))
                row[-1] = rf"\parbox[t]{{{share:.2f}\linewidth}}{{\raggedright {words}\strut}}"
        if table.roomy:
            cells = [[cell or r"\rule{2.2em}{0pt}\rule{0pt}{3ex}" for cell in row] for row in cells]
        sizes = [min(24, max(map(len, column))) for column in zip(*cells, strict=True)]
        rows = []
        for i, row in enumerate(cells):
            if i in table.row_rules or (table.roomy and i > 0):
                rows.append(r"  \hline")
            rows.append(_row([cell.rjust(size) for cell, size in zip(row, sizes, strict=True)]))
        columns = "".join(
            ("|" if j in table.column_rules or (table.roomy and j > 0) else "")
            + ("l" if j in table.left else "r")
            for j in range(len(sizes))
        )
        return _array(columns, rows)

    def _tag(self, line: Line) -> str:
        return f"({self.text(line.tag)})" if line.tag else ""

    def _system(self, system: System) -> str:
        if not paper.fits_in_columns(system, self.language):
            parts = (
                (self.text(x.lead), self.text(run_together(x)), self._tag(x)) for x in system.lines
            )
            return self._quoted([r"\quad ".join(filter(None, line)) for line in parts])
        used = paper.used_columns(system)
        count = max(1, len(used))
        rows = []
        for i, line in enumerate(system.lines):
            tag = rf"\text{{{self._tag(line)}}}" if line.tag else ""
            if len(line.cells) > 1:
                cells = [
                    *(self.math(line.cells[j]) if j < len(line.cells) else "" for j in used),
                    tag,
                ]
            else:
                width = count if tag else count + 1
                span = rf"\multicolumn{{{width}}}{{@{{}}l}}{{{self.math(line.cells[0])}}}"
                cells = [span, tag] if tag else [span]
            if i == system.rule:
                rows.append(r"  \hline")
            rows.append(_row([self.math(line.lead), *cells]))
        return _array(rf"l@{{\quad}}*{{{count}}}{{r@{{\;}}}}@{{\quad}}l", rows)
