"""CSV, TSV and workbooks as rows of text cells."""

import csv
import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date, time, timedelta
from fractions import Fraction
from pathlib import Path

from tutor.core.errors import InputError, Place
from tutor.core.limits import MAX_CELLS, MAX_FILE_BYTES
from tutor.files import messages as say
from tutor.files.text import Source, clean, decode, read_bytes

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
TABLES = (".csv", ".tsv", *WORKBOOKS)
_DELIMITERS = ";\t,|"
_DECIMAL = re.compile(r"[+−-]?[0-9., ]*([.,])[0-9]+")
GROUPED = re.compile(r"[+−-]?[1-9][0-9]{0,2}([., ])[0-9]{3}(?:\1[0-9]{3})*")
_FORMULA = re.compile(r"\s*[=+\-@\t\r＝＋－＠]")


@dataclass(frozen=True)
class Record:
    """A row of cells, trimmed, without the empty ones at its end.

    `point` is the file's decimal mark, as far as its numbers tell; "?" where it may be either.
    """

    cells: Sequence[str]
    place: Place
    point: str = ""

    def at(self, column: int) -> Place:
        """The row's place, with the caret on a cell where that can be found."""
        text, offset = self.place.text, 0
        for cell in self.cells[:column]:
            offset = max(offset, text.find(cell, offset)) + len(cell) + 1
        found = text.find(self.cells[column], offset) if column < len(self.cells) else len(text)
        return Place(self.place.file, self.place.line, max(found, 0) + 1, text)


def read_records(path: str | Path, encoding: str | None = None) -> list[Record]:
    data, name = read_bytes(path), str(path)
    if Path(name).suffix.lower() in WORKBOOKS and data.startswith((b"PK", b"\xd0\xcf")):
        return list(_workbook(data, name))
    return delimited(decode(data, name, encoding))


def _record(cells: Sequence[str], place: Place) -> Record:
    trimmed = [" ".join(cell.split()) for cell in cells]
    while trimmed and not trimmed[-1]:
        trimmed.pop()
    return Record(trimmed, place)


def delimiter_of(text: str) -> str:
    """The separator that most lines hold. A comma loses to the others: it may be a decimal one."""
    lines = [re.sub(r'"[^"]*"', "", line) for line in text.splitlines()[:200] if line.strip()]
    counts = {d: sum(d in line for line in lines) for d in _DELIMITERS}
    return (
        next(d for d in _DELIMITERS if counts[d] and 2 * counts[d] > max(counts.values()))
        if any(counts.values())
        else ","
    )


def delimited(source: Source, delimiter: str | None = None) -> list[Record]:
    declared = re.match(r'"?sep=(.)"?\n', source.text)
    delimiter = declared[1] if declared else delimiter or delimiter_of(source.text)
    reader = csv.reader(
        io.StringIO(source.text), delimiter=delimiter, skipinitialspace=delimiter != " "
    )
    records, width = [], 0
    try:
        for cells in reader:
            records.append(_record(cells, source.line(reader.line_num)))
            width = max(width, len(records[-1].cells))
            if width * len(records) > MAX_CELLS:
                raise InputError(say.TOO_MANY_CELLS(limit=MAX_CELLS), Place(source.name))
    except csv.Error as error:
        raise InputError(say.BAD_CSV(reason=str(error)), source.line(reader.line_num)) from None
    point = _decimal_mark(records) or "?" * (delimiter == ";")
    return [replace(record, point=point) for record in records[bool(declared) :]]


def _decimal_mark(records: Sequence[Record]) -> str:
    """Only a number such as 2,5 tells; in 1,250 the mark may group digits."""
    cells = (cell for record in records for cell in record.cells)
    marks = {
        m[1] for cell in cells if (m := _DECIMAL.fullmatch(cell)) and not GROUPED.fullmatch(cell)
    }
    return marks.pop() if len(marks) == 1 else "?" * bool(marks)


def _workbook(data: bytes, name: str) -> Iterator[Record]:
    """The sheets that hold anything, one below the other."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        _refuse_huge(data, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [
            (title, book.get_sheet_by_name(title).to_python(skip_empty_area=False))
            for title in book.sheet_names
        ]
    except (CalamineError, zipfile.BadZipFile, OSError):
        raise InputError(say.BAD_WORKBOOK(), Place(name)) from None
    filled = [(title, rows) for title, rows in sheets if rows]
    for title, rows in filled:
        for number, row in enumerate(rows, 1):
            cells = [_text(value) for value in row]
            where = name if len(filled) == 1 else f"{name} [{title}]"
            yield _record(cells, Place(where, number, 0, "; ".join(cells).rstrip("; ")))
        yield Record([], Place(name))


def _refuse_huge(data: bytes, name: str) -> None:
    """A small archive can unpack to gigabytes, or name a cell a million rows down."""
    if not data.startswith(b"PK"):
        return
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(part.file_size for part in archive.infolist()) > 4 * MAX_FILE_BYTES:
        raise InputError(say.TOO_LARGE(limit=MAX_FILE_BYTES // 1_000_000), Place(name))
    for part in archive.namelist():
        if part.startswith("xl/worksheets/"):
            cells = re.findall(rb'<c r="([A-Z]+)([0-9]+)"[^>/]*>', archive.read(part))
            columns = max((_column_number(letters) for letters, _ in cells), default=0)
            if columns * max((int(row) for _, row in cells), default=0) > MAX_CELLS:
                raise InputError(say.TOO_MANY_CELLS(limit=MAX_CELLS), Place(name))


def _column_number(letters: bytes) -> int:
    return sum((letter - 64) * 26**k for k, letter in enumerate(reversed(letters)))


def _text(value: object) -> str:
    """A workbook stores 1/3 as a float. The nearest simple fraction is what was meant."""
    if isinstance(value, date | time | timedelta):
        return str(value).removesuffix(" 00:00:00")
    if not isinstance(value, float):
        return clean(str(value))
    short = f"{value:.10g}"
    if abs(float(short) - value) <= 1e-14 * max(1.0, abs(value)):
        return "0" if abs(value) < 1e-12 else short
    fraction = Fraction(value).limit_denominator(1_000_000)
    return str(fraction) if abs(fraction - value) <= 1e-13 * max(1.0, abs(value)) else repr(value)


def csv_text(rows: Sequence[Sequence[object]], german: bool = False) -> str:
    """A table that a spreadsheet opens as it is: text never becomes a formula.

    A `german` one has semicolons and decimal commas.
    """

    def safe(cell: object) -> object:
        if isinstance(cell, float):
            return (
                int(cell) if cell.is_integer() else str(cell).replace(".", ",") if german else cell
            )
        return f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell

    output = io.StringIO()
    writer = csv.writer(output, delimiter=";" if german else ",", quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows([map(safe, row) for row in rows])
    return "\ufeff" + output.getvalue()
