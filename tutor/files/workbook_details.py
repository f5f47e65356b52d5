"""What calamine does not tell of a workbook: formulas, error cells, hidden lines, defined names.

It reads an error cell, and a formula without a stored value, as empty.
"""

import io
import posixpath
import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element, fromstring

from tutor.core.errors import InputError, Place
from tutor.core.limits import MAX_CELLS, MAX_FILE_BYTES
from tutor.core.optional import needs
from tutor.files import messages as say

ByRow = dict[int, dict[int, str]]  # rows and columns count from 0
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]{1,7})")
_LAST_COLUMN = 16_384


@dataclass(frozen=True)
class Details:
    formulas: ByRow = field(default_factory=lambda: defaultdict(dict))
    uncomputed: ByRow = field(default_factory=lambda: defaultdict(dict))
    errors: ByRow = field(default_factory=lambda: defaultdict(dict))
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    names: dict[str, str] = field(default_factory=dict)


def addresses(text: str) -> list[tuple[int, int]]:
    """Row and column, from 0, of each cell that a formula names, as in Model!$B$3:$C$3."""
    return [
        (int(digits) - 1, sum((ord(c) - 64) * 26**k for k, c in enumerate(reversed(letters))) - 1)
        for letters, digits in _ADDRESS.findall(text.rpartition("!")[2])
    ]


def details_of(data: bytes, name: str) -> dict[str, Details]:
    """By sheet. A small archive that would unpack to a huge table is refused."""
    found: dict[str, Details] = defaultdict(Details)
    if not data.startswith(b"PK"):
        _read_xls(data, found)
        return found
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(part.file_size for part in archive.infolist()) > 4 * MAX_FILE_BYTES:
        raise InputError(say.TOO_LARGE(limit=MAX_FILE_BYTES // 1_000_000), Place(name))
    if "content.xml" in archive.namelist():
        for table in fromstring(archive.read("content.xml")).iterfind(".//{*}spreadsheet/{*}table"):
            _read_ods_sheet(table, found[_attribute(table, "name")], name)
    else:
        _read_xlsx(archive, found, name)
    return found


def _attribute(element: Element, name: str, default: str = "") -> str:
    """In whatever namespace."""
    return next((v for k, v in element.items() if k.rpartition("}")[2] == name), default)


def _check_size(rows: int, columns: int, name: str) -> None:
    if rows * columns > MAX_CELLS:
        raise InputError(say.TOO_MANY_CELLS(limit=MAX_CELLS), Place(name))


def _read_xlsx(archive: zipfile.ZipFile, found: dict[str, Details], name: str) -> None:
    book = fromstring(archive.read("xl/workbook.xml"))
    links = fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    recomputed = book.find("{*}calcPr[@fullCalcOnLoad]") is not None
    for index, sheet in enumerate(book.iterfind("{*}sheets/{*}sheet")):
        details = found[sheet.get("name", "")]
        part = posixpath.normpath(posixpath.join("/xl", targets[_attribute(sheet, "id")]))
        _read_xlsx_sheet(fromstring(archive.read(part[1:])), details, recomputed, name)
        for defined in book.iterfind(
            f"{{*}}definedNames/{{*}}definedName[@localSheetId='{index}']"
        ):
            details.names[defined.get("name", "")] = defined.text or ""


def _xlsx_cells(sheet: Element, details: Details) -> Iterator[tuple[int, int, Element]]:
    """A row or cell without an address follows the one before it."""
    row = -1
    for line in sheet.iterfind("{*}sheetData/{*}row"):
        row, column = int(line.get("r", row + 2)) - 1, -1
        if line.get("hidden") in ("1", "true"):
            details.hidden_rows.add(row)
        for cell in line:
            row, column = next(iter(addresses(cell.get("r", ""))), (row, column + 1))
            if len(cell):
                yield row, column, cell


def _read_xlsx_sheet(sheet: Element, details: Details, recomputed: bool, name: str) -> None:
    for span in sheet.iterfind("{*}cols/{*}col"):
        if span.get("hidden") in ("1", "true"):
            last = min(int(span.get("max", 0)), _LAST_COLUMN)
            details.hidden_columns.update(range(max(int(span.get("min", 1)) - 1, 0), last))
    height, width, stored = 0, 0, set()
    for row, column, cell in _xlsx_cells(sheet, details):
        height, width = max(height, row + 1), max(width, column + 1)
        value, formula = cell.findtext("{*}v", ""), cell.findtext("{*}f")
        if cell.get("t") == "e":
            details.errors[row][column] = value or "#N/A"
        if formula is not None:
            details.formulas[row][column] = f"={formula}"
            stored.add(value)
            if not value and cell.get("t") not in ("str", "e", "inlineStr"):
                details.uncomputed[row][column] = f"={formula}"
    _check_size(height, width, name)
    # Some libraries store 0 for every formula, and ask the spreadsheet to compute them anew.
    if recomputed and stored == {"0"}:
        details.uncomputed.update(details.formulas)


def _repeated(elements: Iterator[Element], count: str) -> Iterator[tuple[range, Element]]:
    start = 0
    for element in elements:
        end = start + int(_attribute(element, count, "1"))
        yield range(start, end), element
        start = end


def _read_ods_sheet(sheet: Element, details: Details, name: str) -> None:
    for columns, head in _repeated(sheet.iterfind(".//{*}table-column"), "number-columns-repeated"):
        if _attribute(head, "visibility", "visible") != "visible":
            details.hidden_columns.update(range(columns.start, min(columns.stop, _LAST_COLUMN)))
    width = 0
    for rows, line in _repeated(sheet.iterfind(".//{*}table-row"), "number-rows-repeated"):
        for columns, cell in _repeated(iter(line), "number-columns-repeated"):
            if len(cell) or _attribute(cell, "formula") or _attribute(cell, "value-type"):
                width = max(width, columns.stop)
                _check_size(rows.stop, width, name)
                _read_ods_cell(cell, rows, columns, details)
                if _attribute(line, "visibility", "visible") != "visible":
                    details.hidden_rows.update(rows)


def _read_ods_cell(cell: Element, rows: range, columns: range, details: Details) -> None:
    formula = _attribute(cell, "formula").removeprefix("of:")
    kinds = [value for key, value in cell.items() if key.endswith("}value-type")]
    for row in rows if formula or "error" in kinds else ():
        if formula:
            details.formulas[row] |= dict.fromkeys(columns, formula)
        if "error" in kinds:
            details.errors[row] |= dict.fromkeys(columns, "".join(cell.itertext()) or "#N/A")
        elif not kinds and not len(cell):
            details.uncomputed[row] |= dict.fromkeys(columns, formula)


def _read_xls(data: bytes, found: dict[str, Details]) -> None:
    with needs("xlrd", say.NO_WORKBOOKS()):
        import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    except Exception as error:  # a damaged file trips it in many ways
        raise ValueError from error
    for sheet in book.sheets():
        details = found[sheet.name]
        details.hidden_rows.update(k for k, row in sheet.rowinfo_map.items() if row.hidden)
        details.hidden_columns.update(k for k, head in sheet.colinfo_map.items() if head.hidden)
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    details.errors[row][column] = xlrd.error_text_from_code.get(cell.value, "#N/A")
