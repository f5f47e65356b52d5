"""Text and maths in LaTeX, for pdflatex."""

import re
import unicodedata
from collections.abc import Iterator

from tutor.core.message import Language
from tutor.core.numbers import Q, is_whole
from tutor.document.maths import (
    TIMES,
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
from tutor.document.text import Code, printable, spans
from tutor.render.glyphs import code

_GREEK = {
    char: "\\" + unicodedata.name(char).split()[-1].lower().replace("lamda", "lambda")
    for char in "αβγδεζηθικλμνξπρστυφχψω"
} | {"Γ": r"\Gamma", "Δ": r"\Delta", "Θ": r"\Theta", "Λ": r"\Lambda", "Π": r"\Pi", "Σ": r"\Sigma"}
_SYMBOLS = _GREEK | {
    "−": "-", "·": r"\cdot", "≤": r"\le", "≥": r"\ge", "≈": r"\approx", "≠": r"\ne", "÷": r"\div",
    "∞": r"\infty", "→": r"\to", "⇒": r"\Rightarrow", "←": r"\leftarrow", "↓": r"\downarrow",
    "…": r"\dots", "±": r"\pm", "×": r"\times", "∇": r"\nabla", "∂": r"\partial", "√": r"\surd",
    "∈": r"\in", "′": "'", "%": r"\%", "{": r"\{", "}": r"\}", "‖": r"\|", "Φ": r"\Phi",
    "Ξ": r"\Xi", "Ψ": r"\Psi", "Ω": r"\Omega", "∑": r"\sum", "∀": r"\forall",
    "ℝ": r"\mathbb{R}", "ℤ": r"\mathbb{Z}", "ℕ": r"\mathbb{N}", "ℚ": r"\mathbb{Q}",
}  # fmt: skip
_ESCAPES = {char: "\\" + char for char in "&%$#_{}"} | {
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}",
    "[": "{[}", "]": "{]}", "`": r"\textasciigrave{}", "*": "{*}", "\xa0": "~", "…": r"\dots{}",
    "│": r"\textbar{}", "├": "+", "└": "+", "─": "-{}", "⁻": r"\textsuperscript{--}",
    "⁺": r"\textsuperscript{+}", "′": "$'$", "•": r"\textbullet{}",
    **{digit: rf"\textsuperscript{{{k}}}" for k, digit in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{digit: rf"\textsubscript{{{k}}}" for k, digit in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}  # fmt: skip
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0326\u0327\u0328",
        "`'^~=u.\"rHvdcck",
        strict=True,
    )
)
_IN_THE_FONT = "–—„“”‚‘’€ŁłĐđŒœı"


def escape(text: str) -> str:
    return re.sub(r"([-,'])(?=\1)", r"\1{}", "".join(map(_character, printable(text))))


def _character(char: str) -> str:
    if char in _ESCAPES:
        return _ESCAPES[char]
    if char in _SYMBOLS:
        return f"${_SYMBOLS[char]}$"
    if char <= "ÿ" or char in _IN_THE_FONT:
        return char
    letter, *marks = list(unicodedata.normalize("NFD", char))
    if letter.isascii() and all(mark in _ACCENTS for mark in marks):
        for mark in marks:
            letter = f"\\{_ACCENTS[mark]}{{{letter}}}"
        return letter
    return f"{{[{code(char)}]}}"  # pdflatex has no glyph for it


def without_glyph(source: str) -> list[str]:
    """The characters that stand in `source` as their code. A user's own bracket is escaped."""
    codes = re.findall(r"\{\[U\+([0-9A-F]+)\]\}", source)
    return [chr(int(digits, 16)) for digits in dict.fromkeys(codes)]


_NAME_ACCENTS = {"\u0303": "tilde", "\u0304": "bar"}


def _name(name: Name) -> str:
    accent = _NAME_ACCENTS.get(name.base[-1:])
    base = name.base[:-1] if accent else name.base
    if (
        len(base) <= 2
        and all(char in _GREEK for char in base[:-1])
        and (base[-1:] in _GREEK or re.fullmatch("[A-Za-z]", base[-1:]))
    ):
        text = " ".join(_GREEK.get(char, char) for char in base)
    else:
        text = rf"\textit{{{escape(base)}}}"
    text = rf"\{accent}{{{text}}}" if accent else text
    sup = name.sup.replace("−", "-").replace("′", r"\prime")
    return text + _script("_", name.sub.replace("−", "-")) + _script("^", sup)


def _script(sign: str, text: str) -> str:
    if not text:
        return ""
    return f"{sign}{text}" if len(text) == 1 else f"{sign}{{{text}}}"


def _number(value: Q) -> str:
    if is_whole(value):
        return str(value)
    return ("-" if value < 0 else "") + rf"\frac{{{abs(value.numerator)}}}{{{value.denominator}}}"


def _nested(atom: Function | Raised | Root | Fraction) -> str:
    match atom:
        case Function():
            return rf"\operatorname{{{escape(atom.text)}}}"
        case Raised():
            return f"^{{{math(atom.exponent)}}}"
        case Root():
            return rf"\sqrt{{{math(atom.radicand)}}}"
        case Fraction():
            return rf"\frac{{{math(atom.top)}}}{{{math(atom.bottom)}}}"


def _times(before: Atom, after: Atom | None) -> str:
    if not isinstance(after, Name | Root | Function):
        return r" \cdot "
    long = any(isinstance(atom, Name) and len(atom.base) > 1 for atom in (before, after))
    return r"\," if long else " "


def _atoms(atoms: tuple[Atom, ...]) -> Iterator[str]:
    # TeX never breaks a list by itself.
    long = sum(atom in (",", ";") for atom in atoms) >= 3 or sum(len(str(a)) for a in atoms) > 45
    for index, atom in enumerate(atoms):
        following = atoms[index + 1] if index + 1 < len(atoms) else None
        match atom:
            case Q():
                yield _number(atom)
            case Name():
                twice = atom.sup and (following in ("′", "^") or isinstance(following, Raised))
                yield f"{{{_name(atom)}}}" if twice else _name(atom)
            case Function() | Raised() | Root() | Fraction():
                follows_power = index > 0 and isinstance(atoms[index - 1], Raised)
                yield ("{}" if follows_power else "") + _nested(atom)
            case Word():
                yield rf"\text{{{escape(atom.text)}}}"
            case Decimal():
                yield atom.digits.replace("−", "-").replace(",", "{,}")
            case _ if atom == TIMES:
                yield _times(atoms[index - 1], following)
            case "," | ";":
                yield rf"{atom}\allowbreak " if long else atom
            case _:
                symbol = _SYMBOLS.get(atom, atom)
                yield symbol + " " if symbol[-1].isalpha() and following != " " else symbol


def math(formula: Math) -> str:
    return "".join(_atoms(formula.atoms)).strip()


def _span(span: str | Math | Code) -> str:
    if isinstance(span, Math):
        return f"${math(span)}$" if span else ""
    return rf"\texttt{{{escape(span.text)}}}" if isinstance(span, Code) else escape(span)


def text(content: object, language: Language) -> str:
    return "".join(map(_span, spans(content, language)))


def in_math_mode(content: object, language: Language) -> str:
    parts = list(spans(content, language))
    if all(isinstance(span, Math) for span in parts):
        return " ".join(math(span) for span in parts if isinstance(span, Math))
    words = text(content, language)
    return rf"\text{{{words}}}" if words else ""
