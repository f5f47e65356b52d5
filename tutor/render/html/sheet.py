"""The blocks of sheets and exams, and their running head, in HTML."""

from collections.abc import Callable

from tutor.document.blocks import Fields, Items, Lines, PageBreak, SheetBlock, Space
from tutor.render.messages import PAGE_OF
from tutor.render.page import Page
from tutor.render.plain import Plain


def running_head(page: Page) -> str:
    """CSS for print. Each character is escaped, so that none ends the string or the style."""
    if not page.header:
        return ""
    header = "".join(f"\\{ord(char):06x}" for char in Plain(page.language)(page.header))
    wording = PAGE_OF.de if page.language == "de" else PAGE_OF.en
    number = wording.format(page='" counter(page) "', pages='" counter(pages) "')
    corners = f'@top-left {{ content: "{header}"; }} @top-right {{ content: "{number}"; }}'
    return f"@page {{ {corners} }}\n"


def sheet_block(block: SheetBlock, text: Callable[[object], str]) -> str:
    match block:
        case Lines():
            return "<p>" + "<br>\n".join(map(text, block.lines)) + "</p>"
        case Items():
            items = (
                f"<li style=\"list-style-type: '{text(item.marker)} ';"
                f' margin-left: {2 if item.nested else 0}em">{text(item.text)}</li>'
                for item in block.items
            )
            return "\n".join(["<ul>", *items, "</ul>"])
        case Fields():
            return "\n".join(
                f'<div class="field"><span>{text(label)}</span><span>{text(value)}</span></div>'
                for label, value in block.fields
            )
        case Space():
            return f'<div class="space" style="height: {block.height:g}cm"></div>'
        case PageBreak():
            return '<div style="break-after: page"></div>'
