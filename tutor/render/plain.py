"""Text and maths as plain characters, for the terminal, Markdown and figures."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from tutor.core.message import Language
from tutor.core.numbers import Q, is_whole
from tutor.document.maths import TIMES, Atom, Math, Name
from tutor.document.text import Code, Span, printable, spans

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUPERSCRIPTS = str.maketrans("+−1", "⁺⁻¹")
_FALLBACKS = {
    **dict(zip("₀₁₂₃₄₅₆₇₈₉⁺⁻−′·│─┼├└↓←–×÷≈✓✗●░▸", "0123456789+--'*|-++`v<-x:~+xo.>", strict=True)),
    **{"≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "⇒": "=>", "∞": "inf", "…": "...", "±": "+-"},
    **{"λ": "lambda", "α": "a", "β": "b", "Θ": "theta", "Δ": "D", "π": "pi", "η": "eta", "¹": "1"},
    **{"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"},
    **{"\u0303": "~", "„": '"', "“": '"', "”": '"', "’": "'", "€": "EUR", "\xa0": " "},
}  # fmt: skip


def plain_math(math: Math) -> str:
    return "".join(_atoms(math.atoms))


def _atoms(atoms: tuple[Atom, ...]) -> Iterator[str]:
    for index, atom in enumerate(atoms):
        if isinstance(atom, Q):
            yield str(atom).replace("-", "−")
        elif isinstance(atom, Name):
            yield _name(atom)
        elif atom == TIMES:
            yield _times(atoms[index - 1], atoms[index + 1])
        else:
            yield printable(str(atom))


@lru_cache(maxsize=4096)
def _name(name: Name) -> str:
    sub = name.sub.translate(_SUBSCRIPTS) if name.sub.isdigit() or not name.sub else f"_{name.sub}"
    return printable(name.base) + sub + name.sup.translate(_SUPERSCRIPTS)


def _times(before: Atom, after: Atom) -> str:
    """3x and 3 chairs, but 5/8·x, which could otherwise be read as 5/(8x)."""
    if not isinstance(after, Name) or (isinstance(before, Q) and not is_whole(before)):
        return "·"
    return "" if len(after.base) == 1 and after.base not in "eE" else " "


@dataclass(frozen=True)
class Plain:
    """Writes text in one language, with the characters that `encoding` has."""

    language: Language = "en"
    encoding: str = "utf-8"

    def __call__(self, text: object) -> str:
        if isinstance(text, Q):
            return self.spell(str(text).replace("-", "−"))
        return "".join(map(self.span, spans(text, self.language)))

    def span(self, span: Span) -> str:
        if isinstance(span, Math):
            return self.spell(plain_math(span))
        return self.spell(f"`{span.text}`" if isinstance(span, Code) else span)

    def spell(self, text: str) -> str:
        if self.encoding == "utf-8" or text.isascii():
            return text
        return "".join(_spelled(char, self.encoding) for char in text.replace("⁻¹", "^-1"))


@lru_cache(maxsize=1024)
def _spelled(char: str, encoding: str) -> str:
    bare = unicodedata.normalize("NFKD", char)[0]
    # Old code pages have some subscripts and box characters but not all; a mixture looks wrong.
    own = char if char.isalpha() or char not in _FALLBACKS else _FALLBACKS[char]
    for option in (own, _FALLBACKS.get(char, bare)):
        if option.encode(encoding, "ignore"):
            return option
    return char.encode("ascii", "backslashreplace").decode()
