"""Whether a text is a LaTeX or Markdown document. Telling that is quicker than reading one."""

import re

from tutor.files.text import Source
from tutor.topics.linear.reading.dialects import ending_of, has_sections

_LATEX = (".tex", ".latex")
MARKDOWN = (".md", ".markdown", ".rmd", ".qmd")
FENCE = re.compile(r"(?m)^[ \t]*+(?:```|~~~)")
_DOLLARS = re.compile(r"(?m)^(?![ \t]*+[/*]{2})[^#!$\n]*+(?<!\w)\$(?:\$|[^$\n]{0,500}?[\\<>=≤≥+])")
_COMMANDS = re.compile(r"\\(?:begin\{|documentclass|\]|\))")
HEAD = 200_000  # characters


def is_named(source: Source) -> bool:
    return ending_of(source) in (*_LATEX, *MARKDOWN)


def has_markup(source: Source) -> bool:
    """Whether formulas or code are set off from prose."""
    head = source.text[:HEAD]
    if FENCE.search(head):
        return True
    if not is_named(source) and has_sections(head):
        return False
    return bool(_DOLLARS.search(head) or _COMMANDS.search(head))
