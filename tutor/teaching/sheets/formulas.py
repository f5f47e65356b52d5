"""A teacher's formulas, in a small part of LaTeX's notation, as maths that every format can set."""

import re
from collections.abc import Iterator
from dataclasses import replace

from tutor.core.errors import InputError
from tutor.core.limits import MAX_NESTING
from tutor.document.maths import (
    Atom,
    Decimal,
    Fraction,
    Function,
    Math,
    Name,
    Raised,
    Root,
    Word,
)
from tutor.document.text import Text
from tutor.files.latex_symbols import SYMBOLS
from tutor.teaching.sheets import messages as say

_GREEK = {
    command: letter
    for command, letter in SYMBOLS.items()
    if len(letter) == 1 and letter in "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΠΣΦΨΩ"
}
_SIGNS = {
    "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "approx": "≈",
    "cdot": "·", "times": "×", "pm": "±", "in": "∈", "to": "→", "Rightarrow": "⇒", "infty": "∞",
    "dots": "…", "ldots": "…", "nabla": "∇", "partial": "∂", "sum": "∑", "forall": "∀",
    "mid": "|", "|": "‖", "{": "{", "}": "}", "%": "%", ",": " ", ";": " ", " ": " ", "quad": " ",
}  # fmt: skip
_TYPED = {"<=": "≤", ">=": "≥", "!=": "≠", "->": "→", "-": "−", "*": "·", "'": "′"}
_PLAIN_SIGNS = {*"+−=<>()[]|/,;:!. ′", *_SIGNS.values()}
_SETS = {"R": "ℝ", "Z": "ℤ", "N": "ℕ", "Q": "ℚ"}
_FUNCTIONS = ("max", "min", "ln", "log", "exp", "sin", "cos", "det")
_TOKEN = re.compile(
    r"\\(?:text|mathrm|mathbb)\{[^{}]*\}|\\[A-Za-z]+|\\.|[<>!]=|->|[0-9]+(?:\.[0-9]+)?"
    rf"|(?:{'|'.join(_FUNCTIONS)})(?![A-Za-z])|."
)
_INDEX = re.compile(r"[A-Za-z0-9,+=-]+")


def with_formulas(text: str) -> Text:
    """What stands between dollar signs is maths. Without any, all of it is."""
    if "$" not in text:
        return _Reader(text).whole()
    pieces = re.split(r"(?<!\\)\$", text)
    if len(pieces) % 2 == 0:
        raise InputError(say.OPEN_FORMULA(dollar="$"))
    return tuple(
        _Reader(piece).whole() if k % 2 else piece.replace("\\$", "$")
        for k, piece in enumerate(pieces)
    )


class _Reader:
    def __init__(self, text: str) -> None:
        self.ahead: list[str] = _TOKEN.findall(" ".join(text.split()))[::-1]
        self.depth = 0

    def whole(self) -> Math:
        math = self._run()
        if self.ahead:
            raise InputError(say.UNPAIRED_BRACES())
        return math

    def _run(self) -> Math:
        atoms: list[Atom] = []
        while self.ahead and self.ahead[-1] != "}":
            token = self.ahead.pop()
            if token in "_^" and not (atoms and atoms[-1] != " "):
                raise InputError(say.NOT_IN_FORMULA(found=token))
            if token == "_":
                atoms = self._subscripted(atoms)
            elif token == "^":
                atoms = self._raised(atoms)
            else:
                atoms += self._atoms(token)
        return Math(tuple(atoms))

    def _raised(self, atoms: list[Atom]) -> list[Atom]:
        exponent = self._argument()
        if exponent.atoms == (_TYPED["*"],) and isinstance(atoms[-1], Name):
            return [*atoms[:-1], replace(atoms[-1], sup="*")]
        return [*atoms, Raised(exponent)]

    def _subscripted(self, atoms: list[Atom]) -> list[Atom]:
        index = str(self._argument()).replace("−", "-").replace(" ", "")
        place = len(atoms) - 2 if isinstance(atoms[-1], Raised) else len(atoms) - 1
        base = atoms[place]
        if not _INDEX.fullmatch(index) or (isinstance(base, Name) and base.sub):
            raise InputError(say.BAD_INDEX(found=index))
        if not (isinstance(base, Name | Function) or base == "∑"):
            raise InputError(say.NOT_IN_FORMULA(found=f"{base}_"))
        name = base if isinstance(base, Name) else Name(str(base))
        return [*atoms[:place], replace(name, sub=index), *atoms[place + 1 :]]

    def _argument(self) -> Math:
        while self.ahead and self.ahead[-1] == " ":
            self.ahead.pop()
        if not self.ahead or self.ahead[-1] == "}":
            raise InputError(say.UNPAIRED_BRACES())
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise InputError(say.UNPAIRED_BRACES())
        math = Math(tuple(self._atoms(self.ahead.pop())))
        self.depth -= 1
        if not str(math).strip():
            raise InputError(say.NOT_IN_FORMULA(found="{}"))
        return math

    def _group(self) -> Math:
        self.depth += 1
        math = self._run() if self.depth <= MAX_NESTING else Math()
        if not self.ahead or self.ahead.pop() != "}":
            raise InputError(say.UNPAIRED_BRACES())
        self.depth -= 1
        return math

    def _atoms(self, token: str) -> Iterator[Atom]:
        if token == "{":
            yield from self._group().atoms
        elif token == r"\frac":
            yield Fraction(self._argument(), self._argument())
        elif token == r"\sqrt":
            yield Root(self._argument())
        elif token not in (r"\left", r"\right"):
            yield _single(token)


def _single(token: str) -> Atom:
    word = token.removeprefix("\\")
    command, brace, inner = word.removesuffix("}").partition("{")
    if brace and command in ("text", "mathrm"):
        return Word(inner)
    if brace and command == "mathbb" and inner in _SETS:
        return _SETS[inner]
    if word in _FUNCTIONS:
        return Function(word)
    if token[0] in "0123456789":
        return Decimal(token)
    if token[0] == "\\" and word in _SIGNS:
        return _SIGNS[word]
    letter = _GREEK.get(word, token)
    if letter in _GREEK.values() or re.fullmatch("[A-Za-z]", letter):
        return Name(letter)
    if (sign := _TYPED.get(token, token)) in _PLAIN_SIGNS or sign in _SETS.values():
        return sign
    raise InputError(say.NOT_IN_FORMULA(found=token))
