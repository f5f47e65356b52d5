"""A file of working as lines of numbers and words, whatever it was typed in."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from tutor.core.errors import InputError, Place
from tutor.core.message import LANGUAGES
from tutor.document.messages import CONTINUED
from tutor.files.latex import cleaned
from tutor.files.latex_pieces import Latex
from tutor.files.latex_symbols import ARRAYS, FORMULAS
from tutor.files.markdown import unquoted
from tutor.files.records import Record
from tutor.files.tables import delimited, read_records
from tutor.files.text import Source, read_source
from tutor.files.workbooks import WORKBOOKS
from tutor.topics.linear.added_names import BAR, TILDE
from tutor.topics.linear.marking.markup import RawLine, html_lines, latex_lines
from tutor.topics.linear.marking.tokens import Token, cell_tokens, tokens_of, undecorated, width
from tutor.topics.linear.messages import marking as say

MAX_CHARACTERS = 1_000_000
_LONGEST_LINE = 4_000  # a longer one is no row
_RULE = re.compile(r"[\s|│║:+┼─-╿=_*-]*|\s*(?:\\hline|```\w*)\s*")
_STROKE = re.compile(r"[─━═=_-]{2}|:-|-:|\|-\||hline")
_BAR = re.compile(r"(?<!\\)[|│‖┃║]")
_ENVIRONMENTS = "|".join(map(re.escape, (*ARRAYS, *FORMULAS)))
_OPENING = re.compile(rf"(?i:<table\b)|\\begin\{{((?:{_ENVIRONMENTS})\*?)\}}")
_TABLE_END = re.compile(r"(?i)</table\s*>")
_NUMBER = re.compile(r'"?[-−(\[]?[0-9][0-9.,/]*[\])*]?"?')
_ACCENTS = {"bar": BAR, "tilde": TILDE}  # as LaTeX is read: xbar_4
_BAND = {CONTINUED().template(language).casefold() for language in LANGUAGES}


@dataclass(frozen=True, eq=False)
class Line:
    """`text` is free of markup. A `ruled` line has cells or bars."""

    text: str
    tokens: Sequence[Token]
    place: Place
    ruled: bool = False

    def at(self, token: Token) -> Place:
        column = token.span[0] if token.cell is None else self.place.text.find(token.text)
        return replace(self.place, column=max(column, 0) + 1)


def read_lines(path: str) -> list[Line]:
    """Rules are left out. An empty line has no tokens."""
    if Path(path).suffix.lower() in WORKBOOKS:
        return _of_records(read_records(path), path)
    source = read_source(path)
    if delimiter := _delimiter(source):
        return _of_records(delimited(source, delimiter), path)
    raw = _bands_joined(list(_raw_lines(source)))
    _require_short(sum(len(line.text) + 1 for line in raw), path)
    return [_line(line, source.line(line.number)) for line in raw]


def _require_short(characters: int, path: str) -> None:
    if characters > MAX_CHARACTERS:
        raise InputError(say.TOO_LONG(limit=MAX_CHARACTERS), Place(path))


def _of_records(records: Sequence[Record], path: str) -> list[Line]:
    _require_short(sum(len(record.place.text) + 1 for record in records), path)
    rows = ((r, RawLine(r.place.line, " ".join(r.cells), r.cells)) for r in records)
    return [_line(row, record.place) for record, row in rows if not _is_rule(row.text)]


def _delimiter(source: Source) -> str | None:
    """The separator of a CSV: it lays bare more numbers than blanks do."""
    lines = [line[:_LONGEST_LINE] for line in source.text.split("\n", 300)[:300]]

    def numbers(separator: str | None) -> int:
        cells = (line.split(separator) for line in lines)
        counts = (sum(bool(_NUMBER.fullmatch(cell.strip())) for cell in row) for row in cells)
        return sum(count for count in counts if count > 1)

    if re.search(r"\\begin|<t[dr]\b", source.text):
        return None
    best = max(";,，；", key=numbers)
    # Where it has a blank on either side, blanks lay bare just as many.
    between = sum(len(re.findall(rf"[0-9] +{best} +[-−]?[0-9]", line)) for line in lines)
    if numbers(best) > max(numbers(None) - between, numbers("|"), 3):
        return best
    separators = [d for d in ";," if d in lines[0]]
    return separators[0] if separators and source.name.lower().endswith(".csv") else None


def _raw_lines(source: Source) -> Iterator[RawLine]:
    if re.search(r"(?i)<(?:html|body)\b", source.text):
        yield from html_lines(source.text, 1)
        return
    _require_short(len(source.text), source.name)
    if (start := source.text.find("\\begin{document}")) >= 0 or source.name.endswith(".tex"):
        with suppress(InputError):  # then its tables are read one by one
            latex = Latex(source)
            latex.pieces(0, max(start, 0))  # for the macros
            yield from list(latex_lines(latex, max(start, 0), len(source.text)))
            return
    yield from _mixed_lines(unquoted(source))


def _mixed_lines(source: Source) -> Iterator[RawLine]:
    """Text or Markdown, with tables in LaTeX or HTML here and there."""
    text, latex, at = source.text, Latex(source), 0
    while opening := _OPENING.search(text, at):
        start = opening.start()
        yield from _text_lines(source, at, start)
        closer = re.compile(re.escape(f"\\end{{{opening[1]}}}")) if opening[1] else _TABLE_END
        closing = closer.search(text, start)
        at = closing.end() if closing else len(text)
        if not opening[1]:
            yield from html_lines(text[start:at], source.line_of(start))
            continue
        try:
            yield from list(latex_lines(latex, start, at))
        except InputError:
            yield from _text_lines(source, start, at)
    yield from _text_lines(source, at, len(text))


def _text_lines(source: Source, start: int, end: int) -> Iterator[RawLine]:
    for number, text in enumerate(source.text[start:end].split("\n"), source.line_of(start)):
        if not _is_rule(text):
            yield RawLine(number, re.sub(r"(?:^|\s)(?:#|//).*", "", text))


def _is_rule(text: str) -> bool:
    return bool(_RULE.fullmatch(text[:_LONGEST_LINE]) and _STROKE.search(text))


def _bands_joined(lines: list[RawLine]) -> list[RawLine]:
    """A table that `solve` has cut into bands, side by side again."""
    joined: list[RawLine] = []
    at = 0
    while at < len(lines):
        line, at = lines[at], at + 1
        if line.text.strip().casefold() not in _BAND:
            joined.append(line)
            continue
        while joined and not joined[-1].text.strip():
            joined.pop()
        end = at
        while end < len(lines) and end - at < len(joined) and _BAR.search(lines[end].text):
            end += 1
        if end > at:
            joined[at - end :] = _side_by_side(joined[at - end :], lines[at:end])
        at = end
    return joined


def _side_by_side(table: Sequence[RawLine], band: Sequence[RawLine]) -> Iterator[RawLine]:
    """The band repeats the labels, which end at a bar or before a gap in every line."""
    pairs = list(zip(table, band, strict=True))
    size = max(len(line.text) for line in table) + 2
    padded = [(old.text.ljust(size), new.text.ljust(size)) for old, new in pairs]
    labels = next((k for k in range(size) if any(a[k] != b[k] for a, b in padded)), 0)
    while labels and any(b.text[labels - 1 : labels].strip(" |│") for b in band):
        labels -= 1
    for old, new in pairs:
        yield old._replace(text=old.text + " " * (size - width(old.text)) + new.text[labels:])


def _unmarked(text: str) -> str:
    """Without Markdown's escapes, HTML's tags and LaTeX's commands."""
    text = re.sub(r"\\(?=[\[\]_*<>|$&])|</?(?:su[bp]|b|i|u|em|strong|span|mark)\b[^<>]*>", "", text)
    text = re.sub(r"(?<=\w)\\tilde(?=_|$)", TILDE, text.replace("&nbsp;", " "))
    if "\\" in text or "{" in text:
        with suppress(InputError):
            text = cleaned(text.replace("$", " "))
    text = re.sub(r"(?<=\b[^\W\d])(bar|tilde)(?=\b|_)", lambda word: _ACCENTS[word[1]], text)
    return re.sub(r"(?<=\w) (?=['′⁺⁻])|\^(?=[-+*])", "", text)


def _line(raw: RawLine, place: Place) -> Line:
    if len(raw.text) > _LONGEST_LINE:
        return Line("", [Token("…")], place)
    cells = raw.cells or _boxes(raw.text)
    if cells:
        bare = [_unmarked(cell) for cell in cells]
        mixed = raw.cells is not None or raw.text.lstrip().startswith("|")
        tokens = [token for k, cell in enumerate(bare) for token in cell_tokens(cell, k, mixed)]
        if raw.cells or len({token.cell for token in tokens}) == len(tokens):
            return Line(undecorated(" ".join(filter(None, bare))), tokens, place, ruled=True)
    text = _unmarked(raw.text).expandtabs()
    return Line(undecorated(text), tokens_of(text), place, bool(_BAR.search(text)))


def _boxes(text: str) -> list[str] | None:
    """The cells of a line that has a tab or a bar between any two."""
    if "\t" in text.strip():
        return text.split("\t")
    cells = _BAR.split(text.strip())
    if len(cells) == 1 and "&" in text.replace("&nbsp;", ""):
        return text.strip().removesuffix("\\\\").split("&")
    if len(cells) > 2 and text.lstrip().startswith("|"):
        return cells[1:]
    # Bars that only part the labels, the body and the values leave it to the blanks.
    return (
        cells if len(cells) > 4 and all(cell.strip().count("  ") == 0 for cell in cells) else None
    )
