"""What the comments at the head of a file say that its names stand for."""

import re
from collections.abc import Collection

from tutor.core.choice import plain_name

_COMMENT = re.compile(r"(?:[\\#!]|//)+ ?(.*)|\s*")
_HEAD = 20_000


def meanings(text: str, names: Collection[str]) -> dict[str, str]:
    """From `x1 (tables)` in running text, or from a line `x1: tables`."""
    lines = []
    for line in text[:_HEAD].split("\n"):
        if not (comment := _COMMENT.fullmatch(line)):
            break
        lines.append((comment[1] or "").strip())
    found = re.findall(r"\b(\w{1,40}) \(([^()]{1,60})\)", " ".join(lines))
    found += re.findall(r"(?m)^(\w{1,40}) ?[:=] ?([^\W\d][^=<>\n]{0,60})$", "\n".join(lines))
    return {plain_name(word): meaning for word, meaning in found if plain_name(word) in names}
