"""PDF through typst. All of the user's text enters as string literals, never as markup."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from tutor.core.numbers import Q, is_whole
from tutor.core.optional import needs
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
from tutor.document.maths import (
    TIMES,
    Atom,
    Decimal,
    Fraction,
    Function,
    Math,
    Name,
    Raised,
    Root,
    Word,
)
from tutor.document.text import Code, printable, spans
from tutor.render import paper
from tutor.render.columns import Abreast, Annotated, Arranged, arranged, breadth, leading
from tutor.render.drawing import svg
from tutor.render.glyphs import lettering
from tutor.render.page import Document, Page
from tutor.render.pdf_sheet import COMPACT, in_columns, running_head, sheet_block
from tutor.render.svg_text import PRINT
from tutor.render.trees import tree_block

_PREAMBLE = """
#set page(paper: "a4", margin: 2.3cm, numbering: "1")
#set text(font: "New Computer Modern", size: 10.5pt)
#set par(spacing: 0.85em)
#show heading: set block(above: 1.5em, below: 0.8em)
#show heading.where(level: 1): set text(size: 13.5pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 3): set text(size: 10.5pt)
// Without their true bounds, fractions touch the rules of a table.
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#let accent = rgb("1F5FA8")
#let fitted(body) = layout(size => {
  let width = measure(body).width
  if width <= size.width { body } else {
    scale(size.width / width * 100%, reflow: true, box(width: width, body))
  }
})
#let shown(body) = block(breakable: false, width: 100%, spacing: 1.2em, align(center, body))
#let note(body) = block(stroke: (left: 1.5pt + accent), inset: (left: 8pt, y: 3pt), body)
#let task(body) = block(sticky: true, width: 100%, above: 1.3em, inset: 6pt, fill: luma(232), body)
#let pivot(body) = box(stroke: 0.9pt, outset: (x: 3pt, y: 2.5pt), radius: 1pt, body)
#let cell-inset = (x: 6pt, y: 4pt)
#let term-inset = (x: 0.17em, y: 3pt)
#let room = box(width: 2.3em, height: 0.7em)
#let lit(body) = table.cell(fill: accent.lighten(89%), body)
"""
_OPERATORS = {"/": "slash", "′": "prime", " ": "", ":": "colon", ",": r"\,", ";": r"\;"}
_MARKS = {
    "pivot": "lit(pivot[{}])",
    "enter": "lit[{}$arrow.b$]",
    "leave": "lit[$arrow.l$#h(2pt){}]",
    "line": "lit[{}]",
    "wrong": "[#text(red, underline[{}]) !]",
}
_TONES = {
    "answer": "#strong[{}]",
    "good": '#text(rgb("1B7F4B"))[$checkmark$] {}',
    "bad": '#text(rgb("C0262D"))[$crossmark$] {}',
    "quiet": "#text(luma(90))[{}]",
}


def render(blocks: Iterable[Block], page: Page) -> Document:
    with needs("typst", say.INSTEAD_OF_PDF()):
        import typst
    writer = _Writer(page)
    parts = list(arranged(list(blocks), page.language) if page.compact else blocks)
    body = "\n\n".join(
        f"#block(sticky: true, spacing: 0.85em)[{writer.part(part)}]"
        if paper.introduces(part, leading(following))
        else writer.part(part)
        for part, following in pairwise([*parts, Paragraph("")])
    )
    head = f"#set document(title: {_string(page.title)}, date: none)\n"
    head += f'#set text(lang: "{page.language}")'
    shown = lettering(running_head(page, writer.text) + body)
    source = (head + _PREAMBLE + (COMPACT if page.compact else "") + shown.text).encode()
    pdf = typst.compile(source, ignore_system_fonts=not shown.system_fonts)
    return Document(pdf, warnings=shown.warnings)


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


_NAME_ACCENTS = {"\u0303": "tilde", "\u0304": "macron"}


def _name(name: Name) -> str:
    accent = _NAME_ACCENTS.get(name.base[-1:])
    base = name.base[:-1] if accent else name.base
    letters = re.fullmatch("Δ?[A-Za-zΑ-ΡΣ-Ωα-ω]", base)
    text = " ".join(base) if letters else f"italic({_string(printable(base))})"
    text = f"{accent}({text})" if accent else text
    sub = f"_({' '.join(re.findall('[0-9]+|.', name.sub))})" if name.sub else ""
    return text + sub + (f"^({name.sup.replace('′', ' prime ')})" if name.sup else "")


def _math(math: Math) -> str:
    return " ".join(filter(None, _atoms(math.atoms)))


def _nested(atom: Function | Raised | Root | Fraction) -> str:
    match atom:
        case Function():
            return f"op({_string(atom.text)})"
        case Raised():
            return f"^({_math(atom.exponent)})"
        case Root():
            return f"sqrt({_math(atom.radicand)})"
        case Fraction():
            return f"frac({_math(atom.top)}, {_math(atom.bottom)})"


def _number(value: Q) -> str:
    if is_whole(value):
        return str(value)
    return ("- " if value < 0 else "") + f"frac({abs(value.numerator)}, {value.denominator})"


def _times(before: Atom, after: Atom | None) -> str:
    if not isinstance(after, Name | Root | Function):
        return "dot"
    long = any(isinstance(atom, Name) and len(atom.base) > 1 for atom in (before, after))
    return "thin" if long else ""


def _atoms(atoms: tuple[Atom, ...]) -> Iterator[str]:
    for index, atom in enumerate(atoms):
        following = atoms[index + 1] if index + 1 < len(atoms) else None
        match atom:
            case Q():
                yield _number(atom)
            case Name():
                yield _name(atom) + (" zws" if atom.sup and isinstance(following, Raised) else "")
            case Function() | Raised() | Root() | Fraction():
                yield _nested(atom)
            case Word():
                # A row's name is set sign by sign, or its prime would stand apart.
                numeral = re.fullmatch(r"[IVXLCDM]+|R[0-9]+|\([0-9]+\)", atom.text)
                signs = re.findall("[0-9]+|.", atom.text)
                letters = " ".join(signs) if numeral else _string(printable(atom.text))
                yield f"upright({letters})"
            case Decimal():
                yield f"upright({_string(atom.digits)})"
            case "′":
                yield "zws^prime"
            case _ if atom == TIMES:
                yield _times(atoms[index - 1], following)
            case _:
                yield _OPERATORS.get(atom, "\\" + atom if atom in '#$"\\_^&@{}' else atom)


class _Writer:
    def __init__(self, page: Page) -> None:
        self.language = page.language

    def text(self, words: object, unbroken: bool = False) -> str:
        parts = []
        for span in spans(words, self.language):
            if isinstance(span, Math):
                if unbroken or paper.breadth(span, self.language) < paper.LONG_FORMULA:
                    parts.append(f"#box[${_math(span)}$];" if span else "")
                else:
                    parts.append(" ".join(f"${_math(item)}$" for item in paper.list_items(span)))
            else:
                parts.append(
                    f"#raw({_string(span.text)});"
                    if isinstance(span, Code)
                    else f"#{_string(span)};"
                )
        return "".join(parts)

    def part(self, part: Arranged) -> str:
        if isinstance(part, Abreast | Annotated):
            return in_columns(part, self.block, self._bare)
        return self.block(part)

    def _bare(self, block: Table | System | Figure) -> str:
        if isinstance(block, System):
            share = breadth(block, self.language) / paper.LINE
            return f"box(width: {share * 17:.1f}cm)[{self._system(block)}]"
        if isinstance(block, Table):
            return self._grid(block)
        return f'image(bytes({_string(svg(block, self.language, PRINT))}), format: "svg")'

    def block(self, block: Block) -> str:
        match block:
            case Heading():
                return self._heading(block)
            case Paragraph():
                return self._paragraph(block)
            case Formulas():
                return (
                    "#pad(left: 1.5em)["
                    + " #h(2em, weak: true) ".join(
                        f"#box[{self.text(item)}]" for item in block.items
                    )
                    + "]"
                )
            case System():
                return self._system(block)
            case Table():
                return "\n".join(map(self._table, paper.pieces(block, self.language)))
            case Tree():
                return self.block(tree_block(block, self.language))
            case Listing():
                lines = "\\n".join(
                    _string(printable(line))[1:-1] for line in block.text.splitlines()
                )
                return f'#pad(left: 1.5em, raw(block: true, "{lines}"))'
            case Figure():
                return self._figure(block)
            case Lines() | Items() | Fields() | Space() | PageBreak():
                return sheet_block(block, self.text)

    def _paragraph(self, block: Paragraph) -> str:
        if block.tone == "note":
            return f"#note[#strong[{self.text(say.NOTE())}] {self.text(block.text)}]"
        return _TONES.get(block.tone, "{}").format(self.text(block.text))

    def _heading(self, heading: Heading) -> str:
        if heading.level == 0:
            return f"#block(below: 1em, text(17pt, strong[{self.text(heading.text)}]))"
        if heading.is_task:
            return f"#task[{self.text(heading.text)}]"
        return f"#heading(level: {heading.level})[{self.text(heading.text)}]"

    def _figure(self, figure: Figure) -> str:
        image = f"#shown(fitted({self._bare(figure)}))"
        return f"#block(breakable: false)[{image} #text(9.5pt)[{self.text(figure.caption)}]]"

    def _cell(self, cell: Cell, wraps: bool) -> str:
        return _MARKS.get(mark_of(cell) or "", "[{}]").format(self.text(content(cell), not wraps))

    def _grid(self, table: Table) -> str:
        count, share = len(table.rows[0]), paper.prose_share(table, self.language)
        widths = [*["auto"] * (count - 1), f"{share * 16:.1f}cm" if share else "auto"]
        usual = "center" if table.roomy else "right"
        aligns = ["left" if j in table.left else usual for j in range(count)]
        parts = [
            f"columns: ({', '.join(widths)},)",
            f"align: ({', '.join(f'{side} + horizon' for side in aligns)},)",
            "stroke: 0.3pt + luma(170), inset: (x: 6pt, y: 9pt)"
            if table.roomy
            else "stroke: none, inset: cell-inset",
            *(
                f"table.hline(y: {i}, stroke: 0.6pt)"
                for i in table.row_rules
                if i < len(table.rows)
            ),
            *(f"table.vline(x: {j}, stroke: 0.6pt)" for j in table.column_rules if j < count),
            *(
                "room" if table.roomy and cell == "" else self._cell(cell, bool(share))
                for row in table.rows
                for cell in row
            ),
        ]
        return f"table({', '.join(parts)})"

    def _table(self, table: Table) -> str:
        # Measuring lays a table out once more, so only those that may be too wide are measured.
        body = self._grid(table)
        narrow = sum(paper.column_breadths(table, self.language)) < 0.6 * paper.LINE
        return f"#shown({body})" if narrow and not table.roomy else f"#shown(fitted({body}))"

    def _tag(self, line: Line) -> str:
        return self.text(("(", line.tag, ")")) if line.tag else ""

    def _system(self, system: System) -> str:
        aligned = paper.fits_in_columns(system, self.language)
        used = paper.used_columns(system) if aligned else []
        count = len(used) + 1
        parts = [
            f"columns: ({'auto, ' * count}1fr)",
            "inset: term-inset",
            f"align: (x, _) => horizon + if x == 0 or x == {count} {{ left }} else {{ right }}",
        ]
        if system.rule is not None:
            end = count if used else count + 1
            parts.append(f"grid.hline(y: {system.rule}, end: {end}, stroke: 0.5pt)")
        for line in system.lines:
            parts.append(f"[{self.text(line.lead)}#h(1em)]" if line.lead else "[]")
            tag = f"#h(1.5em){self._tag(line)}" if line.tag else ""
            if used and len(line.cells) > 1:
                parts += [
                    f"[{self.text(line.cells[j] if j < len(line.cells) else '', True)}]"
                    for j in used
                ]
                parts.append(f"[{tag}]")
            else:
                whole = self.text(run_together(line)) + tag
                parts.append(f"grid.cell(colspan: {count}, align: left + horizon)[{whole}]")
        keep = "false" if aligned else "true"
        grid = f"grid({', '.join(parts)})"
        return f"#block(breakable: {keep}, spacing: 1em, inset: (left: 1.5em), {grid})"
