"""Turns LaTeX into what a reader of the printed page sees, piece by piece."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

from tutor.core.limits import MAX_NESTING
from tutor.files import document_messages as say
from tutor.files import latex_symbols as known
from tutor.files.latex_tokens import Token, Tokens
from tutor.files.text import Source

Kind = Literal[
    "text",  # characters; a command that is not known stays as it is written
    "words",  # the content of \text{…}
    "newline",  # of the file, which LaTeX takes for a blank
    "paragraph", "item",  # an empty line or a heading; \item
    "dollar",  # $, $$, \(, \), \[ or \]
    "begin", "end",  # with the environment's name
    "cell", "span", "row", "rule",  # &; a further column of \multicolumn; \\; \hline
    "box",  # what follows is framed or underlined
    "tag",  # a row's name, from \tag
    "under",  # what stands below max or min
    "code",  # the content of a verbatim environment
]  # fmt: skip
_SIGNS: dict[str, Kind] = {"&": "cell", "\n": "newline"}
_NUMBER = re.compile(r"[0-9.,]+")
_SIMPLE = re.compile(r"[\w.,]+")
_LENGTH = re.compile(r"\s*-?[0-9.,]*\s*(?:[a-z]{2}|\\[a-z]+)\s*")
_OPERATOR = re.compile(r"(?i) *m(?:ax|in)(?:imi\w+)? *")
_RAISED = {"+": "⁺", "-": "⁻", "'": "'", "''": "''"}


class Piece(NamedTuple):
    kind: Kind
    text: str
    start: int  # in the file


def shown(piece: Piece) -> str:
    """A piece within running text."""
    if piece.kind in ("text", "code"):
        return piece.text
    if piece.kind == "words":
        return f" {piece.text} "
    return "" if piece.kind in ("box", "tag", "under") else " "


def joined(pieces: Iterable[Piece]) -> str:
    return " ".join("".join(map(shown, pieces)).split())


class Latex:
    """Reads a file, or spans of it in their order. A macro holds in all that follows it."""

    def __init__(self, source: Source) -> None:
        self.tokens = Tokens(source)
        self._out: list[Piece] = []
        self._depth = 0
        self._inline = False  # after an opening `$`

    def pieces(self, start: int = 0, end: int | None = None) -> list[Piece]:
        self.tokens.open(start, len(self.tokens.source.text) if end is None else end)
        self._out, self._depth, self._inline = [], 0, False
        while token := self.tokens.expanded():
            if token.text == "}":
                self.tokens.fail(say.STRAY_BRACE(), token)
            self._token(token)
        return self._out

    def _add(self, kind: Kind, text: str, token: Token) -> None:
        self._out.append(Piece(kind, text, token.start))

    def _token(self, token: Token) -> None:
        text = token.text
        if text[0] == "\\":
            self._command(text[1:], token)
        elif text == "{":
            self._group(token)
        elif text == "$":
            self._add("dollar", "$$" if self._second_dollar() else "$", token)
        elif text in ("_", "^"):
            self._script(token)
        elif text in _SIGNS:
            self._add(_SIGNS[text], text, token)
        elif text[0] == "\n":
            self._add("paragraph", "", token)
            self._inline = False
        else:
            self._add("text", " " if text == "~" else text, token)

    def _second_dollar(self) -> bool:
        """`$a$$b$` holds two formulas, so a `$` that closes one is never doubled."""
        doubled = not self._inline and bool(self.tokens.accept("$"))
        self._inline = not (self._inline or doubled)
        return doubled

    def _group(self, opening: Token) -> None:
        self._depth += 1
        if self._depth > MAX_NESTING:
            self.tokens.fail(say.TOO_DEEP(limit=MAX_NESTING), opening)
        while (token := self.tokens.expanded()) and token.text != "}":
            self._token(token)
        if not token:
            self.tokens.fail(say.OPEN_BRACE(), opening)
        self._depth -= 1

    def _argument(self, command: Token) -> list[Piece]:
        outer, self._out = self._out, []
        opening = self.tokens.accept("{", after_blanks=True)
        if not opening:
            self.tokens.put_back([*self.tokens.argument(), Token("}", command.start)])
        self._group(opening or command)
        inner, self._out = self._out, outer
        return inner

    def _flat(self, command: Token) -> str:
        return joined(self._argument(command))

    def _script(self, token: Token) -> None:
        """x_{1} is x_1, x_{1,2} is x_1_2, and x^+ is x⁺."""
        while self._out and self._out[-1].kind == "text" and not self._out[-1].text.strip():
            self._out.pop()
        if self._out and self._out[-1].kind == "words":
            self._out[-1] = self._out[-1]._replace(kind="text")
        if self._out and _OPERATOR.fullmatch(self._out[-1].text):
            self._add("under", self._flat(token), token)
            self._add("text", " ", token)
            return
        if token.text == "_" and (following := self.tokens.take()):
            self.tokens.put_back([following])
            if following.text[0].isalnum():  # whoever types x_12 means x_{12}
                self._add("text", "_", token)
                return
        script = self._flat(token).replace(" ", "")
        if token.text == "^":
            raised = script if len(script) == 1 or _SIMPLE.fullmatch(script) else f"({script})"
            self._add("text", _RAISED.get(script, f"^{raised}"), token)
        elif _SIMPLE.fullmatch(script):
            self._add("text", "_" + script.replace(",", "_"), token)
        else:
            self._add("text", f"_({script})", token)
        self._add("text", " ", token)

    def _command(self, name: str, token: Token) -> None:
        if name in known.SYMBOLS:
            self._add("text", known.SYMBOLS[name], token)
        elif name in known.OPERATORS:
            self._add("text", f" {known.OPERATORS[name]} ", token)
        elif name in known.FRACTIONS:
            self._fraction(token)
        elif name in known.WORDS:
            self.tokens.accept("*")
            self._words(token)
        elif name in known.FONTS:
            self._out += self._argument(token)
        elif name in known.HIDDEN:
            self.tokens.accept("*")
            for _ in range(known.HIDDEN[name]):
                while self.tokens.optional() is not None:
                    pass
                self.tokens.argument()
        elif not (self._layout(name, token) or self._ornament(name, token)):
            self._add("text", f"{token.text} ", token)

    def _words(self, token: Token) -> None:
        inner = self._argument(token)
        if any(piece.kind in ("dollar", "under", "row") for piece in inner):
            self._out += [Piece("text", " ", p.start) if p.kind == "dollar" else p for p in inner]
        elif _NUMBER.fullmatch(text := joined(inner)):
            self._add("text", text, token)
        else:
            self._add("words", text, token)

    def _fraction(self, token: Token) -> None:
        """Brackets only where they are needed, so that a cell holds 2/3."""
        last = next((p.text.strip() for p in reversed(self._out) if p.text.strip()), "")[-1:]
        top, bottom = self._flat(token), self._flat(token)
        after_factor = last.isalnum() or last == ")"
        if not _SIMPLE.fullmatch(top if after_factor else top.removeprefix("-")):
            top = f"({top})"
        quotient = f"{top}/{bottom}" if _NUMBER.fullmatch(bottom) else f"{top}/({bottom})"
        self._add("text", f" ({quotient}) " if last in ("/", "^") else f" {quotient} ", token)

    def _ornament(self, name: str, token: Token) -> bool:
        if name in ("mathbb", "mathds", "Bbb", "mathbbm"):
            self._add("text", self._flat(token).translate(known.BLACKBOARD), token)
        elif name in known.ACCENTS:
            letter = self._flat(token) + known.ACCENTS[name]
            self._add("text", unicodedata.normalize("NFC", letter), token)
        elif name in known.DECORATIONS:
            stem, bar, index = self._flat(token).partition("_")
            # Over digits a bar marks a period, which no reader must take for a name.
            mark = known.DECORATIONS[name] if stem.isalpha() else token.text
            self._add("text", stem + mark + bar + index, token)
        elif name in known.BOXES:
            self._add("box", "", token)
            self._out += self._argument(token)
        elif name in ("underset", "overset", "stackrel"):
            note = self._flat(token)
            self._out += self._argument(token)
            self._add("under", note, token)
        elif name in ("left", "right"):
            self._delimiter()
        elif name == ",":
            self._thin_space(token)
        else:
            return False
        return True

    def _delimiter(self) -> None:
        sign = self.tokens.argument()
        if sign and sign[0].text != ".":
            self.tokens.put_back(sign)

    def _thin_space(self, token: Token) -> None:
        """It groups the digits of 10\\,000."""
        following = self.tokens.take()
        self.tokens.put_back([following] if following else [])
        before = self._out[-1].text[-1:] if self._out else ""
        if not (before.isdigit() and following and re.match(r"[0-9]{3}(?![0-9])", following.text)):
            self._add("text", " ", token)

    def _layout(self, name: str, token: Token) -> bool:
        if name in known.ROW_ENDS:
            self._row_end(token)
        elif name in ("(", ")", "[", "]"):
            self._add("dollar", token.text, token)
        elif name in ("begin", "end"):
            self._environment(name, token)
        elif name.startswith(("begin{", "verb")) and not name.isalpha():
            self._code(token)
        elif name in known.RULES:
            self._add("rule", "", token)
        elif name == "multicolumn":
            count, _ = self.tokens.word(), self.tokens.argument()
            self._out += self._argument(token)
            further = int(count) - 1 if re.fullmatch("[0-9]{1,2}", count) else 0
            self._out += [Piece("span", "", token.start)] * further
        elif name == "tag":
            self.tokens.accept("*")
            self._add("tag", self._flat(token), token)
        elif name in ("intertext", "shortintertext", "addConstraint"):
            self._own_row(name, token)
        elif name == "item" or name in known.HEADINGS:
            self.tokens.accept("*")
            self._add("item" if name == "item" else "paragraph", name, token)
        else:
            return False
        return True

    def _row_end(self, token: Token) -> None:
        self.tokens.accept("*")
        gap = self.tokens.optional()
        self._add("row", "", token)
        if gap is not None and not _LENGTH.fullmatch("".join(part.text for part in gap)):
            self.tokens.put_back([Token("[", token.start), *gap, Token("]", token.start)])

    def _own_row(self, name: str, token: Token) -> None:
        self._add("row", "", token)
        if name == "addConstraint":
            while opening := self.tokens.accept("{", after_blanks=True):
                self._group(opening)
                self._add("cell", "&", token)
        else:
            self._words(token)
        self._add("row", "", token)

    def _code(self, token: Token) -> None:
        if token.text.startswith("\\verb"):
            self._add("text", token.text[6:-1], token)
            return
        head, _, body = token.text.partition("\n")
        self._out.append(Piece("code", body.rpartition("\\end{")[0], token.start + len(head) + 1))

    def _environment(self, side: str, token: Token) -> None:
        written = self.tokens.word()
        name = written if written in known.ARRAYS else written.rstrip("*!")
        self._add("begin" if side == "begin" else "end", name, token)
        if side == "end":
            return
        for _ in range(known.ARRAYS.get(name) or known.FORMULAS.get(name, 0)):
            self.tokens.optional()
            self.tokens.argument()
        if name in ("aligned", "gathered", "enumerate", "itemize", "table", "figure"):
            self.tokens.optional()
        if name in ("maxi", "mini", "maxie", "minie"):
            self._optidef(name[:3], token)

    def _optidef(self, sense: str, token: Token) -> None:
        """\\begin{maxi}|s|{variables}{objective}{label}{result}"""
        self.tokens.optional("|", "|")
        self.tokens.optional()
        if following := self.tokens.take():
            self.tokens.put_back([] if following.text.startswith("<") else [following])
        self._add("text", f" {sense} ", token)
        self._add("under", self._flat(token), token)
        self._out += self._argument(token)
        self.tokens.argument()
        self.tokens.argument()
        self._add("row", "", token)
