"""Takes the comments out of an LP file, and tells them from mathematics that looks like one."""

import re
from collections.abc import Iterator
from functools import cached_property

from tutor.core.errors import InputError
from tutor.files import latex_symbols as latex
from tutor.files.excerpt import rewritten
from tutor.files.text import Source
from tutor.topics.linear.messages import reading as say
from tutor.topics.linear.reading.tools import by_tool

_BLOCKS = (
    r"\\\*(?:(?!\\\*|\*\\)[^\n])*+\n(?:(?!\\\*|\*\\).)*+\*\\"  # \* over several lines *\
    r"|\\[^\n]*|/\*.*?(?:\*/|\Z)|//[^\n]*"
)
_COMMENT = re.compile(_BLOCKS + r"|(?<![^\s;])#[^\n]*", re.DOTALL)
_TOOLS_COMMENT = re.compile(_BLOCKS + r"|(?<![^\s;])#(?![\w(\[])[^\n]*", re.DOTALL)
_REACH = 300  # characters on either side of a comment's mark
_NAME = re.compile(r"[^\W\d]\w*")
_COMMAND = re.compile(r"\\([a-zA-Z]+|.?)\s*")
_COMPLETE = re.compile(r"(?:[<>≤≥]=?|\w *=) *[-+]?[\d.,/]+$|;$")
_COEFFICIENT = re.compile(r"(?<![\w.])[\d.,/]+$")
_OPERAND = re.compile(r"[-+]? *(?:[\d{(\\&]|[^\W\d](?:[\d_]|\b))")
_PROSE = re.compile(r"(?<![\w\\])[^\W\d_]{2,}+[.,:]? ++\w")
_SENSE = re.compile(r"(?i)\b(?:max|min)(?:imi\w+|imum)?\b")
_JOINING = {
    *(name for name, shown in latex.SYMBOLS.items() if shown and not shown.isalpha()),
    *latex.FRACTIONS, *latex.WORDS, "\\", ",", "!",
} - {" ", "\t", "st"}  # fmt: skip
_KNOWN = {
    *_JOINING, *latex.SYMBOLS, *latex.OPERATORS, *latex.FONTS, *latex.DECORATIONS,
    "left", "right", "mathbb", "underset", "(", "[",
} - {" ", "\t", "-", "/"}  # fmt: skip


def blanked(text: str) -> str:
    """As long as the text, so that positions still point into the file."""
    return "\n".join(" " * len(line) for line in text.split("\n"))


def is_prose(text: str) -> bool:
    """In mathematics an operator follows each name."""
    return bool(_PROSE.search(_SENSE.sub("", text)))


class Comments:
    def __init__(self, source: Source) -> None:
        self.source = source
        self._pattern = _TOOLS_COMMENT if by_tool(source) else _COMMENT
        self.text = self._pattern.sub(self._blank, source.text)

    def _blank(self, comment: re.Match[str]) -> str:
        if comment[0].startswith("/*") and not comment[0].endswith("*/"):
            raise InputError(say.OPEN_COMMENT(), self.source.place(comment.start()))
        return blanked(comment[0])

    def __iter__(self) -> Iterator[re.Match[str]]:
        return self._pattern.finditer(self.source.text)

    def mathematics(self) -> re.Match[str] | None:
        """The first comment that is really a part of the problem."""
        return next(filter(self.is_mathematics, self), None)

    def is_mathematics(self, comment: re.Match[str]) -> bool:
        body, before = comment[0][:_REACH], self.before(comment)
        if body.startswith(("/*", "\\*")) or re.search(r"(?:^|\s)!", before):
            return False
        if body[0] == "\\":
            return self._is_command(body, before) if before else self._opens_line(body)
        if not before or _COMPLETE.search(before):
            return False
        if body[0] == "#":  # 3 #workers + 2 x
            return bool(_NAME.match(body, 1)) and self._continues(body, before)
        return bool(re.match(r"// *[\d.]+ *[-+<>=≤≥]", body)) and self._names_variable(body)

    def further_terms(self) -> Iterator[int]:
        """In `3 x \\ + 2 y` the author has either switched a term off or typed LaTeX's blank."""
        for comment in self:
            if re.match(r"\\\\? *[-+] *\w", body := comment[0][:_REACH]):
                before = self.before(comment)
                if before and not _COMPLETE.search(before) and not is_prose(body):
                    yield comment.start()

    def only_latex(self) -> Source:
        """The source without those comments that are not LaTeX."""
        return rewritten(self.source, self._pattern, self._if_latex)

    def _if_latex(self, comment: re.Match[str]) -> str:
        name, rest = _command(comment[0])
        is_command = comment[0][0] == "\\" and name not in ("*", "\\")
        is_text = not name.strip() or (name not in _KNOWN and not self.before(comment))
        keeps = is_command and not (is_text and (is_prose(rest) or not self.before(comment)))
        if keeps or self.is_mathematics(comment):
            return re.sub(r"(?<=\s)(?:#|//).*", "", comment[0])
        return "\n" * comment[0].count("\n")

    def before(self, comment: re.Match[str]) -> str:
        """What stands before a comment on its line."""
        start = comment.start()
        return self.text[max(0, start - _REACH) : start].rpartition("\n")[2].strip()

    def _is_command(self, body: str, before: str) -> bool:
        name, rest = _command(body)
        operand = bool(_OPERAND.match(rest)) or self._names_variable(rest.partition(" ")[0])
        if _COMPLETE.search(before):
            return name in _JOINING and operand and not (name == "\\" and is_prose(rest))
        if name in _KNOWN:
            dangling = _COEFFICIENT.search(before) or before[-1] in "+-*/<>=≤≥"
            return (operand and name != "\\") or bool((dangling or operand) and not is_prose(rest))
        if before.lower().endswith(("s.t.", "u.d.n.")) and re.search("[<>=≤≥]", rest):
            return not is_prose(rest)
        return rest[:1] == "{" or self._continues(rest, before)

    def _opens_line(self, body: str) -> bool:
        """`\\frac{2}{3} x <= 4` is a row, but `\\x + y <= 4` is one that was switched off."""
        name, rest = _command(body)
        if rest[:1] in ("{", "_") and name.isalpha():
            return name in _KNOWN or bool(re.search(r"[<>=≤≥]|\\[lg]e", rest))
        if name not in _KNOWN or name == "\\" or re.match(r"\\\w+ *:", body):
            return False
        if _SENSE.fullmatch(name) and "\\" not in rest:
            return not self._has_sense and bool(_NAME.search(rest)) and not is_prose(rest)
        words = re.sub(r"\\text\w*\{[^{}]*\}", "", rest)
        return bool(re.search(r"[<>=≤≥+\\]", rest)) and not is_prose(words)

    def _continues(self, rest: str, before: str) -> bool:
        """The comment has cut a coefficient off from its variable."""
        cut = bool(_COEFFICIENT.search(before))
        return cut and self._names_variable(rest) and not is_prose(rest) and rest[0] not in "+-"

    def _names_variable(self, text: str) -> bool:
        return any(name in self._names for name in _NAME.findall(text))

    @cached_property
    def _names(self) -> set[str]:
        """Those that stand in a sum or a relation."""
        found = re.finditer(r"[-+\d] *+([^\W\d]\w*+)|\b([^\W\d]\w*+) *+[-+<>=≤≥]", self.text)
        return {match[1] or match[2] for match in found}

    @cached_property
    def _has_sense(self) -> bool:
        return bool(_SENSE.search(self.text))


def _command(comment: str) -> tuple[str, str]:
    found = _COMMAND.match(comment)
    return (found[1], comment[found.end() :]) if found else ("", comment)
