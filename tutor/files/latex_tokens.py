"""Cuts LaTeX into tokens, drops its comments and expands the author's macros."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, NoReturn

from tutor.core.errors import InputError
from tutor.core.limits import MAX_NESTING
from tutor.core.message import Message
from tutor.files import document_messages as say
from tutor.files.text import Source

MAX_EXPANSION = 500_000  # tokens that macros may add to one file
_CODE = "verbatim|Verbatim|lstlisting|minted|alltt|comment"
_TOKEN = re.compile(
    rf"\\begin\{{({_CODE})\*?\}}(?s:.*?)(?:\\end\{{\1\*?\}}|\Z)"
    r"|\\iffalse(?s:.*?)(?:\\fi\b|\\else\b|\Z)"
    r"|\\verb\*?([^a-zA-Z\s]).{0,200}?\2"
    r"|\\(?:url|href)\{[^{}\n]{0,500}\}"
    r"|\\[a-zA-Z]++|\\(?s:.)"
    r"|(?<![0-9])%.*+|%[ \t]*+(?=\n)"  # the sign in `5% of` was hardly meant as a comment
    r"|\n(?:[ \t]*+\n)++|#[1-9]|[ \t]++|[^\\%{}$&_^~#\[\]|*\s]++|(?s:.)"
)
_DROPPED = ("%", "\\iffalse", "\\begin{comment}", "\\url{", "\\href{")
_DEFINERS = ("\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareMathOperator")
_LOOK_AHEAD = 200  # tokens, for the `]` of an optional argument


class Token(NamedTuple):
    text: str
    start: int


@dataclass(frozen=True)
class Macro:
    arguments: int
    default: list[Token] | None  # of the first argument, if that is optional
    body: list[Token]


class Tokens:
    """The tokens of a file, a span at a time. Macros hold from one span to the next."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.macros: dict[str, Macro] = {}
        self._ahead: list[Token] = []  # the next one last
        self._rest: Iterator[Token] = iter(())
        self._expanded = 0

    def open(self, start: int, end: int) -> None:
        found = _TOKEN.finditer(self.source.text, start, end)
        self._ahead = []
        self._rest = (
            Token(m[0], m.start()) for m in found if m[0] == "%" or not m[0].startswith(_DROPPED)
        )

    def fail(self, message: Message, token: Token) -> NoReturn:
        raise InputError(message, self.source.place(token.start))

    def take(self) -> Token | None:
        return self._ahead.pop() if self._ahead else next(self._rest, None)

    def put_back(self, tokens: list[Token]) -> None:
        self._ahead += reversed(tokens)

    def accept(self, text: str, after_blanks: bool = False) -> Token | None:
        blanks = []
        while (token := self.take()) and after_blanks and token.text.isspace():
            blanks.append(token)
            after_blanks = len(blanks) < _LOOK_AHEAD
        if token and token.text == text:
            return token
        self.put_back([*blanks, token] if token else blanks)
        return None

    def expanded(self) -> Token | None:
        """The next token that is neither a macro nor its definition."""
        while (token := self.take()) and token.text[0] == "\\":
            if token.text in _DEFINERS:
                self._new_command()
            elif token.text in ("\\def", "\\gdef", "\\let"):
                self._def()
            elif token.text in self.macros:
                self._expand(token)
            else:
                break
        return token

    def argument(self) -> list[Token]:
        """What stands in the next braces, or else the next character or command."""
        while (token := self.take()) and token.text.isspace():
            pass
        if token is None:
            return []
        if token.text == "{":
            return self._group(token)
        if token.text == "}":
            self.put_back([token])
            return []
        if token.text[0] not in "\\#" and len(token.text) > 1:
            self.put_back([Token(token.text[1:], token.start + 1)])
            return [Token(token.text[0], token.start)]
        return [token]

    def word(self) -> str:
        """The next argument, as it is written."""
        return "".join(token.text for token in self.argument()).strip()

    def optional(self, opening: str = "[", closing: str = "]") -> list[Token] | None:
        first = self.accept(opening)
        if not first:
            return None
        found: list[Token] = []
        while len(found) < _LOOK_AHEAD and (token := self.take()):
            if token.text == closing:
                return found
            found.append(token)
            if token.text == opening:
                break
        self.put_back([first, *found])
        return None

    def _group(self, opening: Token) -> list[Token]:
        found: list[Token] = []
        depth = 1
        while True:
            token = self.take() or self.fail(say.OPEN_BRACE(), opening)
            if token.text == "{":
                depth += 1
            elif token.text == "}":
                depth -= 1
            if depth == 0:
                return found
            if depth > MAX_NESTING:
                self.fail(say.TOO_DEEP(limit=MAX_NESTING), token)
            found.append(token)

    def _new_command(self) -> None:
        self.accept("*")
        name = self.word()
        count = "".join(token.text for token in self.optional() or ()).strip()
        default = self.optional()
        arguments = int(count) if re.fullmatch("[0-9]", count) else 0
        self.macros[name] = Macro(arguments, default, self.argument())

    def _def(self) -> None:
        name, arguments = self.word(), 0
        self.accept("=", after_blanks=True)
        while self.accept(f"#{arguments + 1}"):
            arguments += 1
        body = self.argument()
        # `\let\old\le` keeps today's meaning, even if `\le` is then defined by `\old`.
        self.macros[name] = Macro(arguments, None, body)
        if len(body) == 1 and body[0].text in self.macros:
            self.macros[name] = self.macros[body[0].text]

    def _expand(self, use: Token) -> None:
        macro = self.macros[use.text]
        given = []
        if macro.default is not None:
            first = self.optional()
            given.append(macro.default if first is None else first)
        given += [self.argument() for _ in range(macro.arguments - len(given))]
        by_number = {f"#{number}": tokens for number, tokens in enumerate(given, 1)}
        result: list[Token] = []
        for token in macro.body:
            added = by_number.get(token.text, [Token(token.text, use.start)])
            self._expanded += sum(1 + len(new.text) // 20 for new in added) or 1
            if self._expanded > MAX_EXPANSION:
                self.fail(say.ENDLESS_MACRO(name=use.text), use)
            result += added
        self.put_back(result)
