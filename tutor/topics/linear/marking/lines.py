"""A file of working as lines of bare cells, whatever it was typed in."""

import re
from pathlib import Path

from tutor.core.choice import plain_name
from tutor.files.cells import split_cells, straightened
from tutor.files.records import Record
from tutor.files.tables import delimited, read_records
from tutor.files.text import Source, read_source
from tutor.files.workbooks import WORKBOOKS

_RULE = re.compile(r"(?=.*[─━═=_-]{2}|.*:-|.*-:)[\s|│:+┼─━═=_*-]*|\s*\\hline\s*")
_BAR = re.compile(r"[|│‖┃&]")
_FRACTION = re.compile(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}")
_DECORATION = re.compile(r"[$`{}←↓→↑]|<-|->|\\\\|\\hline|\\(?=[\[\]_*])")
_PHRASES = re.compile(
    r"(?i)\b([cz]_?j) ?- ?([cz]_?j)\b|\b(rechte) (seite)\b|\b(right)[ -]hand (side)\b"
)


def read_lines(path: str) -> list[Record]:
    """Ruled lines are left out. An empty line is a record without cells."""
    if Path(path).suffix.lower() in WORKBOOKS:
        return [_tidied(record) for record in read_records(path)]
    source = read_source(path)
    if delimiter := _delimiter(source):
        return [_tidied(record) for record in delimited(source, delimiter)]
    lines = enumerate(source.text.split("\n"), 1)
    return [Record(_cells(line), source.line(n)) for n, line in lines if not _RULE.fullmatch(line)]


def _delimiter(source: Source) -> str | None:
    """The separator of a CSV: it stands between a row's label and its first two numbers."""
    text, named = source.text, source.name.lower().endswith((".csv", ".tsv"))
    for d in ";\t,":
        head = rf'(?m)^[^\n{d}]{{0,24}}(?:{d} ?"?[^\W\d][^\s;,"]*"? ?){{2,}}'
        row = rf'(?m)^[ {d}]*"?[^\s{d}]+"? ?(?:{d} ?"?[-−(\[]?[0-9][^\s{d}]*"? ?){{2}}'
        # Tabs that only line the columns up are blanks.
        aligning = d == "\t" and not named and re.search(r"\S(?:\t\t+|\t +| +\t)\S", text)
        if re.search(head, text) and (named or re.search(row, text)) and not aligning:
            return d
    return None


def _undecorated(text: str) -> str:
    text = re.sub(r"\*\*(\S+?)\*\*", r"\1", _FRACTION.sub(r"\1/\2", text))
    text = straightened(_DECORATION.sub("", text))
    return _PHRASES.sub(lambda match: "-".join(filter(None, match.groups())), text)


def _cells(line: str) -> list[str]:
    line = _undecorated(re.sub(r"(?:^|\s)(?:#|//).*", "", line))
    groups = [split_cells(group) for group in _BAR.split(line.strip().strip("|"))]
    # With a bar around every cell, nothing between two bars is an empty cell.
    boxed = len(groups) > 3 and all(len(group) <= 1 for group in groups[1:])
    cells = [cell for group in groups for cell in group or ([""] if boxed else [])]
    return _trimmed(cells)


def _tidied(record: Record) -> Record:
    return Record(_trimmed([_undecorated(cell) for cell in record.cells]), record.place)


def _trimmed(cells: list[str]) -> list[str]:
    bare = [_bare(cell) for cell in cells]
    while bare and not bare[-1]:
        bare.pop()
    return bare[next((k for k, cell in enumerate(bare) if cell), 0) :]


def _bare(cell: str) -> str:
    """Without what marks a pivot: [8], (8), 8*, <x5."""
    cell = plain_name(cell)
    if marked := re.fullmatch(
        r"[\[(<]([^\[\]()]+)[\])>]|\*?([-+]?[0-9][0-9/.,]*)\*?|<(\w.*)|([^\W\d].*):", cell
    ):
        return next(filter(None, marked.groups()))
    return cell
