"""A file as sheets of text cells, whatever it is: CSV, blanks, brackets or a workbook."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from tutor.core.errors import InputError, Place
from tutor.core.limits import MAX_CELLS
from tutor.files import messages as say
from tutor.files.brackets import bracketed_rows
from tutor.files.cells import is_numeral
from tutor.files.latex import arrays, cleaned, has_arrays
from tutor.files.records import GROUPED, Record, Sheet, trimmed
from tutor.files.text import Source, decode, name_of, read_bytes
from tutor.files.workbooks import WORKBOOKS, is_workbook, workbook_sheets

TABLES = (".csv", ".tsv", *WORKBOOKS)
_DELIMITERS = ";\t,|"
_SAMPLE = 200  # lines that decide the separator
_DECIMAL = re.compile(r"[+−-]?[0-9., ]*([.,])[0-9]+")
_PLAIN_NUMBER = re.compile(r"[+−-]?[0-9]+(?:[.,/][0-9]+)?")
_RULE = re.compile(r"(?=.*(?:---|===|──|:-|-:))[\s|│+┼:=─-]+|```\w*")
_CURRENCY = re.compile(r"[$£¥\u20a0-\u20bf]")
_FORMULA = re.compile(r"\s*[=+\-@\t\r＝＋－＠]")


def read_sheets(path: str | Path, encoding: str | None = None) -> list[Sheet]:
    """A workbook's sheets, the hidden ones too, or the one sheet of a CSV file."""
    data, name = read_bytes(path), name_of(path)
    if is_workbook(data, name):
        return workbook_sheets(data, name)
    source = decode(data, name, encoding)
    return [Sheet(name, delimited(source), source.warnings)]


def read_records(path: str | Path) -> list[Record]:
    """The visible sheets one below the other, with an empty line after each."""
    visible = (sheet for sheet in read_sheets(path) if not sheet.hidden)
    return [r for sheet in visible for r in (*sheet.records, Record([], Place(sheet.file)))]


def text_sheet(source: Source, number: int | None = None) -> Sheet:
    """A table in a text, however its cells are set apart. `number` picks one of a LaTeX file's."""
    if has_arrays(source):
        return _latex_sheet(source, number)
    if number not in (None, 1):
        raise InputError(say.WHICH_TABLE(count=1), Place(source.name))
    if rows := bracketed_rows(source):
        records = _checked([Record(trimmed(cells), place) for cells, place in rows], source)
    elif _parted_by_blanks(source.text):
        records = _at_blanks(source)
    else:
        records = delimited(source)
    records = [_unmarked(record) for record in records if not _is_rule(record)]
    return Sheet(source.name, _without_currency(records))


def _latex_sheet(source: Source, number: int | None) -> Sheet:
    """Of several tables, each has the prose that leads up to it."""
    found = arrays(source)
    if not (len(found) == 1 if number is None else 0 < number <= len(found)):
        raise InputError(say.WHICH_TABLE(count=len(found)), Place(source.name))
    *earlier, array = found[: number or 1]
    records = [
        Record(trimmed([cell.text for cell in r.cells]), source.line(r.line)) for r in array.rows
    ]
    prose = source.text[earlier[-1].end if earlier else 0 : array.start]
    prose += source.text[array.end :] if len(found) == 1 else ""
    prose = re.sub(r"(?<!\\)%.*", "", prose)
    return Sheet(source.name, _without_currency(_checked(records, source)), prose=prose)


def _without_currency(records: list[Record]) -> list[Record]:
    """Amounts in one currency are numbers. In a head or a first column they may be labels."""
    signs = [sign for r in records for cell in r.cells for sign in _CURRENCY.findall(cell)]
    if len(signs) < 2 or len(set(signs)) > 1:
        return records

    def bare(cell: str) -> str:
        amount = _CURRENCY.sub("", cell, count=1).strip()
        return amount if is_numeral(amount) else cell

    wide = [record for record in records if len(record.filled) > 1]
    labels = [*wide[0].cells, *(record.filled[0].value for record in wide)] if wide else []
    if any(bare(label) != label for label in labels):
        return records
    records = [replace(record, cells=list(map(bare, record.cells))) for record in records]
    point = _decimal_mark(records)
    return [replace(record, point=point or record.point) for record in records]


def _unmarked(record: Record) -> Record:
    """A row of a Markdown table may have bold cells, and formulas."""
    if not record.place.text.lstrip().startswith("|"):
        return record
    cells = [re.sub(r"^\*\*(.+)\*\*$", r"\1", cell) for cell in record.cells]
    return replace(record, cells=[cleaned(c) if c[:1] == c[-1:] == "$" else c for c in cells])


def _is_rule(record: Record) -> bool:
    return len(record.place.text) < 2_000 and bool(_RULE.fullmatch(record.place.text))


def _sample(text: str) -> list[str]:
    lines = text.split("\n", _SAMPLE)[:_SAMPLE]
    return [re.sub(r'"[^"]*"', '""', line[:2_000]) for line in lines if line.strip()]


def _delimiter_of(text: str) -> str:
    """The separator that most lines hold. A comma loses to the others: it may be a decimal one."""
    lines = _sample(text)
    counts = {d: sum(d in line for line in lines) for d in _DELIMITERS}
    return next((d for d in _DELIMITERS if 2 * counts[d] > max(counts.values())), ",")


def _parted_by_blanks(text: str) -> bool:
    """Whether blanks lay bare more numbers than the separator, which may only stand in lists."""
    lines, delimiter = _sample(text), _delimiter_of(text)
    if not any(delimiter in line for line in lines):
        return True
    if delimiter not in ",;" or (all(delimiter in line for line in lines) and delimiter == ";"):
        return False

    def numbers(separator: str | None) -> int:
        cells = (cell.strip() for line in lines for cell in line.split(separator))
        return sum(1 for cell in cells if cell == '""' or _PLAIN_NUMBER.fullmatch(cell))

    if any(re.search(r"[0-9] +[0-9]", line) for line in lines):
        return numbers(None) >= numbers(delimiter)
    return numbers(None) > numbers(delimiter)


def _at_blanks(source: Source) -> list[Record]:
    """Where wide gaps part all lines into as many cells, a single blank belongs to its cell."""
    gaps = [len(re.split(r"\s{2,}", line.strip())) for line in _sample(source.text)]
    numbers_touch = re.search(r"(?<!\S)[+−-]?[0-9][0-9.,/]* [+−-]?[0-9]", source.text)
    aligned = len(gaps) > 1 and min(gaps[1:]) > 1 and not numbers_touch
    cell = r'"[^"]*"|\S+(?: \S+)*' if aligned else r'"[^"]*"|(?:\S*, (?=\S))*+\S+'
    records = [
        Record(trimmed([found.strip('"') for found in re.findall(cell, line)]), source.line(number))
        for number, line in enumerate(source.text.split("\n"), 1)
    ]
    return _checked(records, source)


def delimited(source: Source, delimiter: str | None = None) -> list[Record]:
    declared = re.match(r'"?sep=(.)"?\n', source.text)
    delimiter = declared[1] if declared else delimiter or _delimiter_of(source.text)
    reader = csv.reader(
        io.StringIO(source.text), delimiter=delimiter, skipinitialspace=delimiter != " "
    )
    try:
        records = [Record(trimmed(cells), source.line(reader.line_num)) for cells in reader]
    except csv.Error as error:
        raise InputError(say.BAD_CSV(reason=str(error)), source.line(reader.line_num)) from None
    return _checked(records[1:] if declared else records, source, "?" if delimiter == ";" else "")


def _checked(records: Sequence[Record], source: Source, usual_point: str = "") -> list[Record]:
    """The records with the file's decimal mark, unless they are too many."""
    if len(records) * max((len(record.cells) for record in records), default=0) > MAX_CELLS:
        raise InputError(say.TOO_MANY_CELLS(limit=MAX_CELLS), Place(source.name))
    point = _decimal_mark(records) or usual_point
    return [replace(record, point=point) for record in records]


def _decimal_mark(records: Sequence[Record]) -> str:
    """Only a number such as 2,5 tells; in 1,250 the mark may group digits."""
    cells = (cell for record in records for cell in record.cells if len(cell) < 100)
    marks = {
        m[1] for cell in cells if (m := _DECIMAL.fullmatch(cell)) and not GROUPED.fullmatch(cell)
    }
    return "?" if len(marks) > 1 else "".join(marks)


def as_text(cell: str) -> str:
    """The cell such that no spreadsheet takes it for a formula."""
    return f"'{cell}" if _FORMULA.match(cell) else cell


def csv_text(rows: Sequence[Sequence[object]], german: bool = False) -> str:
    """A table that a spreadsheet opens as it is: text never becomes a formula.

    A `german` one has semicolons and decimal commas.
    """

    def safe(cell: object) -> object:
        if isinstance(cell, float) and cell.is_integer():
            return int(cell)
        if isinstance(cell, float) and german:
            return str(cell).replace(".", ",")
        return as_text(cell) if isinstance(cell, str) else cell

    output = io.StringIO()
    writer = csv.writer(output, delimiter=";" if german else ",", quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows([map(safe, row) for row in rows])
    return "\ufeff" + output.getvalue()
