"""A matrix as programs write it: [[5, 2], [1, 3]], {{5, 2}, {1, 3}} or [5 2; 1 3]."""

import re

from tutor.core.errors import InputError, Place
from tutor.files import messages as say
from tutor.files.text import Source

Row = tuple[list[str], Place]
# Perhaps after a name and a call, as in `A = np.array(`.
_OPENING = re.compile(
    r"(?m)^[ \t]*+(?:(?P<name>[\w.]++)[ \t]*+(?:=|:=|<-)\s*+)?(?:[\w.]++\()?"
    r"(?=[\[{][\s\[{]{0,200}+(?:[+−-]|\.?[0-9]|(?i:inf|np\.inf|math\.inf|float\()))"
)
_TOKEN = re.compile(r"""float\(["']inf["']\)|[\[\]{};\n]|[#%].*|[^\s\[\]{},;#%]+""")
_INFINITY = re.compile(r"""float\(["']inf["']\)|(?:np|numpy|math)\.inf""")


def bracketed_rows(source: Source) -> list[Row]:
    """The lines before the matrix, its rows, and the lines after it; none if there is no matrix."""
    opening = _OPENING.search(source.text)
    if not opening:
        return []
    start = source.place(opening.start())
    rows = _lines(source, range(1, start.line))
    if opening["name"]:
        rows.append(([opening["name"]], start))
    end = _read_rows(source, opening.end(), rows)
    last = source.place(end)
    rest = last.text[last.column - 1 :]
    if re.match(r"[ \t]*[^\s);.\[{#%]", rest):
        return []  # a label such as [1] before other cells
    rows.append((_cells(rest.lstrip(" );.")), last))
    return rows + _lines(source, range(last.line + 1, source.text.count("\n") + 2))


def _cells(line: str) -> list[str]:
    """A line with words is one cell, a title or a remark."""
    return [line] if re.search(r"[^\W\d]", line) else re.findall(r"[^\s\[\]{}(),;]+", line)


def _lines(source: Source, numbers: range) -> list[Row]:
    return [(_cells(place.text), place) for place in map(source.line, numbers)]


def _read_rows(source: Source, start: int, rows: list[Row]) -> int:
    """Add the rows, and return where the matrix ends. Rows may each stand in their own brackets."""
    depth, end = 0, start
    row: list[str] | None = None
    for token in _TOKEN.finditer(source.text, start):
        text = token[0]
        if depth == 0 and text not in "[{\n":
            return end
        if text in "[{":
            depth, row = depth + 1, None
            if depth > 2:
                raise InputError(say.TOO_NESTED(), source.place(token.start()))
        elif text in "]}":
            depth, row, end = depth - 1, None, token.end()
        elif text == ";" or (text == "\n" and depth < 2):
            row = None
        elif text[0] not in "#%\n":
            if row is None:
                row = []
                rows.append((row, _short(source, token.start())))
            row.append("inf" if _INFINITY.fullmatch(text) else text)
    if depth:
        raise InputError(say.UNCLOSED_MATRIX(), source.place(start))
    return end


def _short(source: Source, offset: int) -> Place:
    """A whole matrix may stand in one line, which each row must not copy."""
    text = source.text[offset : offset + 200].partition("\n")[0]
    return Place(source.name, source.line_of(offset), 0, text)
