"""What every document format is told, and what it gives back."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from tutor.core.errors import Notice
from tutor.core.message import Language

if TYPE_CHECKING:  # it loads sympy, which --help does without
    from tutor.document.text import Text


@dataclass(frozen=True)
class Page:
    """`stem` names the files that go beside the document; with none there is no place for them."""

    language: Language = "en"
    title: str = "lp-tutor"
    stem: str | None = None
    fragment: bool = False
    stepping: bool = True  # HTML shows one step at a time
    compact: bool = False  # a model solution: blocks side by side, and contents in HTML
    header: "Text" = ""  # stands on each printed page, beside "page x of y"


@dataclass(frozen=True)
class Document:
    content: str | bytes
    beside: Mapping[str, str | bytes] = field(default_factory=dict)
    warnings: tuple[Notice, ...] = ()  # about characters that it cannot show
