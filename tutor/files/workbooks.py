"""The sheets of xlsx, xls and ods workbooks, as text cells."""

import io
import zipfile
from collections.abc import Iterator, Sequence
from datetime import date, time, timedelta
from fractions import Fraction
from xml.etree.ElementTree import ParseError

from tutor.core.errors import InputError, Notice, Place
from tutor.core.optional import needs
from tutor.files import messages as say
from tutor.files.records import Record, Sheet, trimmed
from tutor.files.text import clean
from tutor.files.workbook_details import Details, details_of

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
_DAMAGE = (zipfile.BadZipFile, ParseError, OSError, KeyError, ValueError, EOFError, RuntimeError)


def is_workbook(data: bytes, name: str) -> bool:
    if name.lower().endswith(WORKBOOKS):
        return data.startswith((b"PK", b"\xd0\xcf"))
    return data.startswith(b"PK") and (b"xl/workbook.xml" in data or b".spreadsheet" in data[:100])


def workbook_sheets(data: bytes, name: str) -> list[Sheet]:
    """The sheets that hold anything, the hidden ones too."""
    with needs("python-calamine", say.NO_WORKBOOKS()):
        from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        details = details_of(data, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        found = [
            (about, book.get_sheet_by_name(about.name).to_python(skip_empty_area=False))
            for about in book.sheets_metadata
        ]
    except (CalamineError, *_DAMAGE):
        raise InputError(say.BAD_WORKBOOK(), Place(name)) from None
    filled = [(about, rows) for about, rows in found if rows or details[about.name].errors]
    sheets = []
    for about, rows in filled:
        file = name if len(filled) == 1 else f"{name} [{about.name}]"
        own = details[about.name]
        records = list(_records(rows, own, file))
        hidden = about.visible != SheetVisibleEnum.Visible
        sheets.append(Sheet(file, records, _unseen(records, own), about.name, hidden, own.names))
    return sheets


def stored_numbers(data: bytes) -> set[float]:
    """The cells of a readable workbook that are numbers, and not digits typed as text."""
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    rows = (row for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python())
    return {value for row in rows for value in row if isinstance(value, float)}


def _records(rows: Sequence[Sequence[object]], details: Details, file: str) -> Iterator[Record]:
    last = max([len(rows) - 1, *details.errors, *details.uncomputed])
    for index in range(last + 1):
        cells = [_text(value) for value in rows[index]] if index < len(rows) else []
        uncomputed = details.uncomputed.get(index, {})
        for column, shown in (details.errors.get(index, {}) | uncomputed).items():
            cells += [""] * (column + 1 - len(cells))
            cells[column] = clean(shown)
        place = Place(file, index + 1, 0, "; ".join(cells).rstrip("; "))
        yield Record(trimmed(cells), place, "", details.formulas.get(index, {}), uncomputed)


def _unseen(records: Sequence[Record], details: Details) -> list[Notice]:
    """Hidden rows and columns count, as they do in the spreadsheet's own formulas."""
    for index, record in enumerate(records):
        for entry in record.filled if details.hidden_rows or details.hidden_columns else ():
            if index in details.hidden_rows or entry.column in details.hidden_columns:
                return [Notice(say.HIDDEN_CELLS(), entry.place)]
    return []


def _text(value: object) -> str:
    """A workbook stores 1/3 as a float. The nearest simple fraction is what was meant."""
    if isinstance(value, date | time | timedelta):
        return str(value).removesuffix(" 00:00:00")
    if not isinstance(value, float):
        return clean(str(value))
    if value.is_integer() and abs(value) < 2**53:
        return str(int(value))
    short = f"{value:.10g}"
    if not abs(float(short) - value) > 1e-14 * max(1.0, abs(value)):
        return "0" if abs(value) < 1e-12 else short
    fraction = Fraction(value).limit_denominator(1_000_000)
    return str(fraction) if abs(fraction - value) <= 1e-13 * max(1.0, abs(value)) else repr(value)
