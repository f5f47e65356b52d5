"""One HTML file that needs no network, and no JavaScript to be read."""

from collections.abc import Iterable, Iterator
from html import escape
from importlib.resources import files

from tutor.core.numbers import Q, is_whole
from tutor.document import messages as say
from tutor.document.blocks import (
    Block,
    Fields,
    Formulas,
    Heading,
    Items,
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
    Fraction,
    Function,
    Math,
    Name,
    Raised,
    Root,
    is_single,
)
from tutor.document.text import Code, printable, spans
from tutor.render import paper
from tutor.render.columns import Abreast, Annotated, Arranged, arranged
from tutor.render.drawing import svg
from tutor.render.html import outline
from tutor.render.html.sheet import running_head, sheet_block
from tutor.render.messages import CONTENTS
from tutor.render.page import Document, Page
from tutor.render.trees import tree_block

_MARKS = {"pivot": "<b>{}</b>", "enter": "{}↓", "leave": "←{}"}
_LONG = 30  # a formula wider than this may break on a phone


def render(blocks: Iterable[Block], page: Page) -> Document:
    writer = Writer(page)
    sections = writer.with_contents(list(blocks)) if page.compact else writer.sections(blocks)
    style = f"<style>\n{stylesheet()}{running_head(page)}</style>"
    main = "<main>\n" + "\n".join(sections) + "\n</main>"
    if page.fragment:
        return Document(f'<div class="lp-tutor" lang="{page.language}">\n{style}\n{main}\n</div>\n')
    controls = writer.controls() if page.stepping and len(sections) > 1 else ""
    return Document(
        f'<!DOCTYPE html>\n<html lang="{page.language}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(printable(page.title))}</title>\n{style}\n</head>\n"
        f'<body class="lp-tutor">\n{main}\n{controls}</body>\n</html>\n'
    )


def stylesheet() -> str:
    return _asset("page.css")


def _asset(name: str) -> str:
    return files(__name__).joinpath(name).read_text("utf-8")


def _math(math: Math) -> str:
    return "".join(map(_atom, math.atoms, (None, *math.atoms), (*math.atoms[1:], None)))


def _grouped(math: Math) -> str:
    """Unseen brackets keep the meaning when the text is copied or read aloud."""
    unseen = '<span class="unseen">{}</span>'.format
    return _math(math) if is_single(math) else unseen("(") + _math(math) + unseen(")")


def _fraction(top: object, bottom: object) -> str:
    parts = f'<span>{top}</span><span class="slash">/</span><span>{bottom}</span>'
    return f'<span class="frac">{parts}</span>'


def _times(before: Atom | None, after: Atom | None) -> str:
    if not isinstance(after, Name | Root | Function):
        return "·"
    long = any(isinstance(atom, Name) and len(atom.base) > 1 for atom in (before, after))
    return "\u202f" if long or isinstance(after, Function) else ""


def _atom(atom: Atom, before: Atom | None, following: Atom | None) -> str:
    match atom:
        case Q() if is_whole(atom):
            return str(atom).replace("-", "−")
        case Q():
            return ("−" if atom < 0 else "") + _fraction(abs(atom.numerator), atom.denominator)
        case Fraction():
            return _fraction(_grouped(atom.top), _grouped(atom.bottom))
        case Raised():
            return f"<sup>{_math(atom.exponent)}</sup>"
        case Root():
            return f'√<span class="radicand">{_grouped(atom.radicand)}</span>'
        case Name():
            sub = f"<sub>{escape(atom.sub)}</sub>" if atom.sub else ""
            raised = atom.sup and atom.sup != "′"
            sup = f"<sup>{escape(atom.sup)}</sup>" if raised else atom.sup
            return f"<var>{escape(printable(atom.base))}</var>{sub}{sup}"
        case _ if atom == TIMES:
            return _times(before, following)
        case _:
            return escape(printable(str(atom)))


def _classes(**wanted: object) -> str:
    names = " ".join(name for name, on in wanted.items() if on)
    return f' class="{names}"' if names else ""


class Writer:
    """Blocks and text as pieces of HTML, for an element of the class `lp-tutor`."""

    def __init__(self, page: Page) -> None:
        self.language, self.compact = page.language, page.compact
        self.listed: list[Heading] = []  # for the table of contents

    def text(self, words: object) -> str:
        parts = []
        for span in spans(words, self.language):
            if not isinstance(span, Math):
                parts.append(
                    f"<code>{escape(span.text)}</code>" if isinstance(span, Code) else escape(span)
                )
            elif span:
                long = paper.breadth(span, self.language) > _LONG
                parts.append(f"<span{_classes(math=not long, long=long)}>{_math(span)}</span>")
        return "".join(parts)

    def controls(self) -> str:
        previous, following, everything = map(
            self.text, (say.PREVIOUS(), say.NEXT(), say.SHOW_ALL())
        )
        link = f'<a href="#contents">{self.text(CONTENTS())}</a>' if self.compact else ""
        return (
            f'<nav hidden>{link}<button title="←">{previous}</button><output></output>'
            f'<button title="→">{following}</button><button title="a">{everything}</button></nav>\n'
            f"<script>\n{_asset('steps.js')}</script>\n"
        )

    def sections(self, blocks: Iterable[Block]) -> list[str]:
        return [self._section(group) for group in outline.sections(blocks)]

    def with_contents(self, blocks: list[Block]) -> list[str]:
        """The first section is the title, with links to the exercises and their tasks."""
        start = next((k for k, b in enumerate(blocks) if outline.is_listed(b)), len(blocks))
        rest = self.sections(blocks[start:])
        title = [*map(self.block, blocks[:start]), outline.contents(self.listed, self.text)]
        return ["\n".join(["<section>", *title, "</section>"]), *rest]

    def _section(self, blocks: list[Block]) -> str:
        stage = outline.stage_of(blocks)
        opening = "<section>" if stage is None else f'<section data-stage="{stage}">'
        parts = arranged(blocks, self.language) if self.compact else blocks
        return "\n".join([opening, *map(self._part, parts), "</section>"])

    def _part(self, part: Arranged) -> str:
        if isinstance(part, Abreast):
            return f'<div class="beside">{"".join(map(self.block, part.tables))}</div>'
        if isinstance(part, Annotated):
            remarks = "\n".join(map(self.block, part.remarks))
            subject = self.block(part.subject)
            return f'<div class="beside">{subject}<div class="remarks">{remarks}</div></div>'
        return self.block(part)

    def _heading(self, heading: Heading) -> str:
        tag, attributes = f"h{heading.level + 1}", _classes(task=heading.is_task)
        if self.compact and outline.is_listed(heading):
            self.listed.append(heading)
            attributes += f' id="part-{len(self.listed)}"'
        return f"<{tag}{attributes}>{self.text(heading.text)}</{tag}>"

    def block(self, block: Block) -> str:
        match block:
            case Heading():
                return self._heading(block)
            case Paragraph():
                lead = f"<b>{self.text(say.NOTE())}</b> " if block.tone == "note" else ""
                tone = _classes(**{block.tone: block.tone != "plain"})
                return f"<p{tone}>{lead}{self.text(block.text)}</p>"
            case Formulas():
                return f'<div class="formulas">{" ".join(map(self.text, block.items))}</div>'
            case System():
                return self._scrolling("system", self._system(block))
            case Table():
                return self._scrolling("roomy" if block.roomy else "grid", self._table(block))
            case Tree():
                return self.block(tree_block(block, self.language))
            case Listing():
                lines = (escape(printable(line)) for line in block.text.splitlines())
                return "<pre>" + "\n".join(lines) + "</pre>"
            case Figure():
                return self._figure(block)
            case Lines() | Items() | Fields() | Space() | PageBreak():
                return sheet_block(block, self.text)

    def _scrolling(self, kind: str, rows: Iterable[str]) -> str:
        return f'<div class="wide"><table class="{kind}">\n' + "\n".join(rows) + "\n</table></div>"

    def _table(self, table: Table) -> Iterator[str]:
        prose = len(table.rows[0]) - 1 if paper.prose_share(table, self.language) else None
        for i, row in enumerate(table.rows):
            cells = []
            for j, cell in enumerate(row):
                mark, tag = mark_of(cell), "th" if i < table.head or j < table.labels else "td"
                look = _classes(
                    left=j in table.left,
                    ruled=j in table.column_rules,
                    prose=j == prose,
                    **{mark or "": mark},
                )
                body = _MARKS.get(mark or "", "{}").format(self.text(content(cell)))
                cells.append(f"<{tag}{look}>{body}</{tag}>")
            yield f"<tr{_classes(over=i in table.row_rules)}>{''.join(cells)}</tr>"

    def _system(self, system: System) -> Iterator[str]:
        used = paper.used_columns(system) if paper.fits_in_columns(system, self.language) else []
        for i, line in enumerate(system.lines):
            tag = f"({self.text(line.tag)})" if line.tag else ""
            if used and len(line.cells) > 1:
                pieces = (line.cells[j] if j < len(line.cells) else "" for j in used)
                cells = "".join(f"<td>{self.text(piece)}</td>" for piece in pieces)
                cells += f'<td class="left tag">{tag}</td>'
            else:
                whole = f"{self.text(run_together(line))}&emsp;{tag}"
                cells = f'<td class="left prose" colspan="{len(used) + 1}">{whole}</td>'
            lead = f'<td class="left">{self.text(line.lead)}</td>'
            yield f"<tr{_classes(over=i == system.rule)}>{lead}{cells}</tr>"

    def _figure(self, figure: Figure) -> str:
        caption = f"<figcaption>{self.text(figure.caption)}</figcaption>" if figure.caption else ""
        drawn = svg(figure, self.language)
        return f"<figure{_classes(staged=figure.staged)}>{drawn}{caption}</figure>"
