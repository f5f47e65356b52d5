"""A teacher's own text. Its lines and lists are kept, and nothing else in it is markup."""

import re
from collections.abc import Iterator
from itertools import groupby

from tutor.document.blocks import Block, Item, Items, Lines, Paragraph

_ITEM = re.compile(r"(\s*)([-*•–]|[0-9]{1,2}[.)]|\(?[a-z]\)|\([0-9ivx]{1,4}\))\s+(\S.*)")


def prose(text: str) -> Iterator[Block]:
    for paragraph in re.split(r"\n\s*\n", text):
        for is_list, group in groupby(_items(paragraph), lambda item: bool(item.marker)):
            items = list(group)
            if is_list:
                yield Items(items)
            elif len(items) == 1:
                yield Paragraph(items[0].text)
            else:
                yield Lines([item.text for item in items])


def _items(paragraph: str) -> list[Item]:
    """A line without a marker is an item without one. Indented, it continues a list's item."""
    lines = [line for line in paragraph.split("\n") if line.strip()]
    if len(lines) == 1:  # "- 3 is negative" and "1. Mai" begin no list
        return [Item("", " ".join(lines[0].split()))]
    items: list[Item] = []
    margin = None
    for line in lines:
        if found := _ITEM.fullmatch(line):
            margin = len(found[1]) if margin is None else margin
            marker = "•" if found[2] in "-*•–" else found[2]
            items.append(Item(marker, " ".join(found[3].split()), len(found[1]) > margin))
        elif items and items[-1].marker and line[0].isspace():
            last = items.pop()
            items.append(Item(last.marker, " ".join([str(last.text), *line.split()]), last.nested))
        else:
            items.append(Item("", " ".join(line.split())))
    return items
