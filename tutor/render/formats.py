"""The document formats by name. Each is imported when it is first used."""

from collections.abc import Iterable
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from tutor.render.page import Document, Page

if TYPE_CHECKING:
    from tutor.document.blocks import Block

ENDINGS = {
    "text": ".txt",
    "json": ".json",
    "markdown": ".md",
    "latex": ".tex",
    "html": ".html",
    "pdf": ".pdf",
}
_BY_ENDING = {ending: name for name, ending in ENDINGS.items()} | {
    ".markdown": "markdown",
    ".htm": "html",
}


def format_of(path: Path) -> str | None:
    return _BY_ENDING.get(path.suffix.lower())


def render(blocks: Iterable["Block"], format_name: str, page: Page) -> Document:
    document: Document = import_module(f"tutor.render.{format_name}").render(blocks, page)
    return document
