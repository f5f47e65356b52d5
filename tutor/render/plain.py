"""Text and maths as plain characters, for the terminal, Markdown and figures."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from tutor.core.message import Language
from tutor.core.numbers import Q, is_whole
from tutor.document.maths import (
    LEVEL,
    RAISED,
    TIMES,
    Atom,
    Fraction,
    Function,
    Math,
    Name,
    Raised,
    Root,
    is_single,
    top_level,
)
from tutor.document.text import Code, Span, printable, spans

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUPERSCRIPTS = str.maketrans("+−1", "⁺⁻¹")
_RAISE, _LOWER = str.maketrans(LEVEL, RAISED), str.maketrans(RAISED, LEVEL)
_EXPONENT = re.compile(f"(?![⁺⁻](?![{RAISED}]))[{RAISED}]+")  # but not the sign of x⁺
_BARE_ROOT = re.compile(r"√(\w+(?:[.,][0-9]+)?)")
_FALLBACKS = {
    **dict(zip("₀₁₂₃₄₅₆₇₈₉⁺⁻−′·│─┼├└↓←–×÷≈✓✗●░▸", "0123456789+--'*|-++`v<-x:~+xo.>", strict=True)),
    **{"≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "⇒": "=>", "∞": "inf", "…": "...", "±": "+-"},
    **{"λ": "lambda", "α": "a", "β": "b", "Θ": "theta", "Δ": "D", "π": "pi", "η": "eta", "¹": "1"},
    **{"√": "sqrt", "∇": "grad ", "∂": "d", "‖": "||", "μ": "mu", "τ": "tau", "σ": "sigma"},
    **{"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"},
    **{"ζ": "zeta", "ξ": "xi", "θ": "theta", "\u0304": ""},
    **{"\u0303": "~", "„": '"', "“": '"', "”": '"', "’": "'", "€": "EUR", "\xa0": " "},
}  # fmt: skip


def plain_math(math: Math) -> str:
    return "".join(plain_atoms(math.atoms))


def plain_atoms(atoms: tuple[Atom, ...]) -> Iterator[str]:
    """One string for each atom."""
    for index, atom in enumerate(atoms):
        if isinstance(atom, Q):
            yield str(atom).replace("-", "−")
        elif isinstance(atom, Name):
            yield _name(atom)
        elif isinstance(atom, Raised):
            yield _exponent(atom.exponent)
        elif isinstance(atom, Root):
            yield "√" + _enclosed(atom.radicand, not is_single(atom.radicand))
        elif isinstance(atom, Fraction):
            yield _fraction(atom)
        elif atom == TIMES:
            yield _times(atoms[index - 1], atoms[index + 1])
        else:
            yield printable(str(atom))


def _enclosed(math: Math, needed: bool) -> str:
    return f"({plain_math(math)})" if needed else plain_math(math)


def _exponent(exponent: Math) -> str:
    text = plain_math(exponent).replace(" ", "")
    if all(char in LEVEL for char in text):
        return text.translate(_RAISE)
    return "^" + _enclosed(exponent, not is_single(exponent))


def _fraction(fraction: Fraction) -> str:
    """Above the slash a sum needs brackets, and below it a product as well."""
    top, bottom = list(top_level(fraction.top)), list(top_level(fraction.bottom))
    above = any(atom in ("+", "−") or _has_slash(atom) for atom in top)
    below = any(isinstance(atom, str) or _has_slash(atom) for atom in bottom)
    return f"{_enclosed(fraction.top, above)}/{_enclosed(fraction.bottom, below)}"


def _has_slash(atom: Atom) -> bool:
    return isinstance(atom, Fraction) or (isinstance(atom, Q) and not is_whole(atom))


@lru_cache(maxsize=4096)
def _name(name: Name) -> str:
    sub = name.sub.translate(_SUBSCRIPTS) if name.sub.isdigit() or not name.sub else f"_{name.sub}"
    return printable(name.base) + sub + name.sup.translate(_SUPERSCRIPTS)


def _times(before: Atom, after: Atom) -> str:
    """3x and 3 chairs, but 5/8·x, which could otherwise be read as 5/(8x)."""
    open_ended = isinstance(before, Raised) and _exponent(before.exponent).startswith("^")
    if _has_slash(before) or isinstance(before, Root) or open_ended:
        return "·"
    if not isinstance(after, Name):
        if isinstance(after, Root):
            return ""
        return " " if isinstance(after, Function) else "·"
    if isinstance(before, Name) and len(before.base) > 1:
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
        text = _BARE_ROOT.sub(r"√(\1)", _EXPONENT.sub(_lowered, text))
        return "".join(_spelled(char, self.encoding) for char in text)


def _lowered(match: re.Match[str]) -> str:
    """A blank keeps x^2 y apart from x^(2y)."""
    following = match.string[match.end() : match.end() + 1]
    return "^" + match[0].translate(_LOWER) + (" " if following.isalnum() else "")


@lru_cache(maxsize=1024)
def _spelled(char: str, encoding: str) -> str:
    bare = unicodedata.normalize("NFKD", char)[0]
    # Old code pages have some subscripts and box characters but not all; a mixture looks wrong.
    own = char if char.isalpha() or char not in _FALLBACKS else _FALLBACKS[char]
    for option in (own, _FALLBACKS.get(char, bare)):
        if not option or option.encode(encoding, "ignore"):  # a bar is left out
            return option
    return char.encode("ascii", "backslashreplace").decode()
