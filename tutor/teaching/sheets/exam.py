"""An exam's cover page, and all its variants as one file to print."""

from collections.abc import Iterable, Iterator
from io import BytesIO
from pathlib import Path

from tutor.core.numbers import total
from tutor.document.blocks import Block, Cell, Fields, Table
from tutor.document.text import Text, separated
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.definition import Sheet
from tutor.teaching.sheets.points import as_number
from tutor.teaching.sheets.roster import Student

PRINT = "print.pdf"


def variant_name(student: Student) -> Text:
    person = separated(filter(None, (student.name, student.number)), ", ")
    return person or say.VARIANT(n=student.key)


def cover(sheet: Sheet, student: Student | None) -> Iterator[Block]:
    """The fields, filled in as far as the roster tells, and the table of points."""
    name, number = (student.name, student.number) if student else ("", "")
    yield Fields([(say.NAME(), name), (say.STUDENT_ID(), number), (say.SIGNATURE(), "")])
    points = [spec.points for spec in sheet.exercises]
    known = [p for p in points if p is not None]
    possible: list[Cell] = ["" if p is None else as_number(p) for p in points]
    rows: list[list[Cell]] = [
        [say.EXERCISE_HEAD(), *range(1, len(points) + 1), say.TOTAL()],
        [say.POSSIBLE(), *possible, as_number(total(known)) if known else ""],
        [say.ACHIEVED(), *[""] * (len(points) + 1)],
    ]
    yield Table(rows, (1,), (1, len(points) + 1), roomy=True)


def for_printing(variants: Iterable[Path], title: str) -> bytes:
    """A blank page follows each variant of an odd length, so that none shares a leaf."""
    from pypdf import PdfWriter
    from pypdf.generic import NameObject

    writer = PdfWriter()
    for path in variants:
        writer.append(path, import_outline=False)
        if len(writer.pages) % 2:
            writer.add_blank_page()
    writer.add_metadata({"/Title": title})
    writer.create_viewer_preferences()[NameObject("/Duplex")] = NameObject("/DuplexFlipLongEdge")
    output = BytesIO()
    writer.write(output)
    return output.getvalue()
