"""Markdown as the same pieces that LaTeX gives: prose, formulas and blocks of code."""

import re
from collections.abc import Iterator
from contextlib import suppress

from tutor.core.errors import InputError
from tutor.files import document_messages as say
from tutor.files.latex_pieces import Latex, Piece
from tutor.files.latex_symbols import ARRAYS, FORMULAS
from tutor.files.text import Source

_QUOTE = re.compile(r"(?m)^[ \t]*+(?:>(?!=| *[-\d.]+ *\\\\) ?)++")
_MARKUP = re.compile(
    r"""(?P<fence>^[ \t]*+(?P<bars>`{3,}+|~{3,}+)(?P<language>[^`\n]*+)$)
    |(?P<indented>(?<=\n\n)(?:(?:[ ]{4}|\t)(?![ \t]*+(?:[-*+]|\d+[.)])[ ])[^\n$\\`]*+(?:\n++|\Z))++)
    |(?P<heading>^[ ]{0,3}\#{1,6}[ ])
    |(?P<item>^[ \t]*+(?:[-*+•]|\d{1,3}[.)]|\(?[a-z]\))[ \t]++|^[ \t]*+\|)
    |(?P<paragraph>\n(?:[ \t]*+\n)++)
    |(?P<newline>\n|<br[ ]?/?>)
    |(?P<span>\$\$|\\\[|\\\(|<!--|\\begin\{[a-zA-Z]{1,20}\*?\})
    |(?P<macro>^[ \t]*+\\(?:(?:re)?newcommand|def|DeclareMathOperator)\b.*)
    |(?P<inline>\$`?(?P<maths>(?:\\[^\n]|[^$\n`\\]|\\?\n(?!\n)){1,2000}+)`?\$(?!\d))
    |(?P<tick>`(?P<typed>[^`\n]{1,2000}+)`)
    |(?P<index><sub>(?P<lowered>\w{1,20})</sub>)
    |(?P<silent>\*\*++|__++|\\\$|&nbsp;|</?(?:p|b|i|em|strong|center|div|span|img)\b[^<>\n]{0,300}>
      |(?<![\w*)\ ])\*(?=\S)|(?<=[^\s\d*])\*(?![\w*(]))""",
    re.VERBOSE | re.MULTILINE,
)
_CLOSERS = {"$$": "$$", "\\[": "\\]", "\\(": "\\)", "<!--": "-->"}
_PRICES = re.compile(r"[\d.,]+(?:[ ,.][^\\=<>≤≥]*|[-/])")  # between the signs of `$5 or $ 6`


def unquoted(source: Source) -> Source:
    """With blanks for the `>` of a quotation, which a formula would take for a relation."""
    return Source(source.name, _QUOTE.sub(lambda mark: " " * len(mark[0]), source.text))


class Markdown:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.latex = Latex(source)
        self.at = 0
        self._absent: set[str] = set()  # closing marks that the rest of the text lacks

    def pieces(self) -> Iterator[Piece]:
        text = self.source.text
        while found := _MARKUP.search(text, self.at):
            if self.at < found.start():
                yield from self._prose(self.at, found.start())
            self.at = found.end()
            yield from self._markup(found)
        yield from self._prose(self.at, len(text))

    def _prose(self, start: int, end: int) -> list[Piece]:
        """People write `\\le` outside a formula too."""
        text = self.source.text[start:end]
        if re.search(r"\\[a-z]{2}", text) and "%" not in text:
            with suppress(InputError):
                return [p for p in self.latex.pieces(start, end) if p.kind != "dollar"]
        return [Piece("text", text, start)]

    def _markup(self, found: re.Match[str]) -> Iterator[Piece]:
        start = found.start()
        match found.lastgroup:
            case "fence":
                yield from self._fenced(found)
            case "indented":
                yield Piece("code", found[0], start)
            case "heading":
                yield Piece("paragraph", "section", start)
            case "item" | "paragraph" | "newline" as kind:
                yield Piece(kind, "", start)
            case "span":
                yield from self._span(found[0], start)
            case "macro":
                self.latex.pieces(start, found.end())
            case "inline" | "tick":
                yield from self._inline(found)
            case "index":
                yield Piece("text", "_" + found["lowered"], start)

    def _inline(self, found: re.Match[str]) -> Iterator[Piece]:
        start = found.start()
        if found["typed"]:
            yield Piece("dollar", "\\(", start)
            yield Piece("text", found["typed"], start + 1)
            yield Piece("dollar", "\\)", found.end())
        elif _PRICES.fullmatch(found["maths"]) and re.search(r"[^\W\d]{2}|[-/]$", found["maths"]):
            self.at = start + 1
        else:
            yield from self._formula("\\(", *found.span("maths"))

    def _formula(self, opening: str, start: int, end: int) -> Iterator[Piece]:
        yield Piece("dollar", opening, start)
        yield from (p for p in self.latex.pieces(start, end) if p.kind != "dollar")
        yield Piece("dollar", _CLOSERS[opening], end)

    def _span(self, opening: str, start: int) -> Iterator[Piece]:
        closing = _CLOSERS.get(opening) or opening.replace("begin", "end", 1)
        name = opening[7:-1].rstrip("*")
        if opening not in _CLOSERS and name not in FORMULAS and name not in ARRAYS:
            return
        end = -1 if closing in self._absent else self.source.text.find(closing, self.at)
        if end < 0 and (opening == "$$" or opening not in _CLOSERS):
            raise InputError(say.OPEN_FORMULA(closing=closing), self.source.place(start))
        if end < 0:
            self._absent.add(closing)
            return
        inner, self.at = self.at, end + len(closing)
        if opening not in _CLOSERS:
            yield from self.latex.pieces(start, self.at)
        elif opening != "<!--":
            yield from self._formula("\\(" if opening == "\\(" else "\\[", inner, end)

    def _fenced(self, opening: re.Match[str]) -> Iterator[Piece]:
        text, language = self.source.text, opening["language"].strip(" {}.").lower()
        if language in ("markdown", "md"):
            return
        closing = re.compile(rf"(?m)^[ \t]*+{opening['bars'][:9]}.*").search(text, self.at)
        start = min(self.at + 1, len(text))
        end, self.at = closing.span() if closing else (len(text), len(text))
        body = text[start:end]
        if language in ("latex", "tex") and re.search(r"\$|\\\[|\\begin\{document", body):
            yield from self.latex.pieces(start, end)
        elif language in ("math", "latex", "tex", "katex") or re.match(r"\s*\\begin\{", body):
            yield from self._formula("\\[", start, end)
        else:
            yield Piece("code", body, start)
