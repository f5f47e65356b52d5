"""How Moodle names a student's folder, and its offline grading worksheet."""

import csv
import io
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from tutor.core.errors import InputError, Notice, Place
from tutor.core.numbers import Q, rational
from tutor.files.records import Record, trimmed
from tutor.files.tables import as_text, read_sheets
from tutor.files.text import decode, read_bytes
from tutor.files.workbooks import is_workbook
from tutor.teaching.grading import messages as say
from tutor.teaching.sheets.points import in_hundredths
from tutor.teaching.sheets.roster_columns import bare, cell, key_columns

_FOLDER = re.compile(r"(.*?)_([0-9]{1,12})_assignsubmission_([a-z]+)(_?)(.*)")
_IDENTIFIER = re.compile(r"[^\d@]*[^\W\d_][^\d@]*?([0-9]{1,12})")
_GRADE, _MAXIMUM = ("grade", "bewertung"), ("maximumgrade", "bestwertung", "maximalebewertung")


@dataclass(frozen=True)
class MoodleFolder:
    """`participant` is a number within one assignment, and no student id."""

    person: str
    participant: int
    plugin: str = "file"
    old_style: bool = False  # before Moodle 4.1 it ended in `_`

    @property
    def name(self) -> str:
        """For the feedback upload, which reads only the number and the plugin."""
        person = re.sub(r"[^\w'’,() .-]|_", " ", self.person).lstrip(". ")
        person = person.encode()[:150].decode(errors="ignore") or "Participant"
        end = "_" if self.old_style else ""
        return f"{person}_{self.participant}_assignsubmission_{self.plugin[:30]}{end}"


def moodle_folder(path: Sequence[str]) -> tuple[MoodleFolder, tuple[str, ...]] | None:
    """The folder, and the rest of the path. Without folders, its name stands before the file's."""
    for k, part in enumerate(path):
        if found := _FOLDER.fullmatch(part):
            old_style = bool(found[4]) and not found[5]
            folder = MoodleFolder(found[1], int(found[2]), found[3], old_style)
            return folder, tuple(filter(None, (found[5], *path[k + 1 :]))) or (part,)
    return None


@dataclass(frozen=True)
class Participant:
    number: int
    name: str
    mail: str
    ids: Sequence[str]


@dataclass(frozen=True)
class Worksheet:
    head: Record
    rows: Mapping[int, Record]  # by participant
    identifier: int
    grade: int
    maximum: int | None
    verbatim: Mapping[int, Sequence[str]]  # a CSV file's cells with their line breaks, by line

    def participants(self) -> Iterator[Participant]:
        titles = [("" if j == self.identifier else t) for j, t in enumerate(self.head.cells)]
        ids = [j for j, t in enumerate(titles) if "id" in key_columns(Record([t], self.head.place))]
        known = key_columns(Record(titles, self.head.place))
        name = known.get("name", self.identifier + 1)
        for number, row in self.rows.items():
            # Under a title in another language it stands before the grade, unlike a student's text.
            texts = [cell(row, known["mail"])] if "mail" in known else row.cells[: self.grade]
            mail = next((text for text in texts if re.fullmatch(r"\S+@\S+\.\S+", text)), "")
            own_ids = [text for j in ids if (text := cell(row, j))]
            yield Participant(number, cell(row, name), mail, own_ids)

    def maximum_notices(self, possible: Q) -> list[Notice]:
        for row in self.rows.values():
            most = rational(cell(row, self.maximum).replace(",", "."))
            if most is not None and in_hundredths(most) != in_hundredths(possible):
                found, points = cell(row, self.maximum), f"{in_hundredths(possible):g}"
                return [
                    Notice(say.OTHER_MAXIMUM(found=found, points=points), Place(row.place.file))
                ]
        return []

    def filled(self, grades: Mapping[int, Q]) -> str:
        """As Moodle writes it: commas, UTF-8, and the decimal mark of the maximum grade."""
        output = io.StringIO()
        writer = csv.writer(output)
        writer.writerow(map(as_text, self.head.cells))
        for number, row in self.rows.items():
            texts = self.verbatim.get(row.place.line, row.cells)
            padding = [""] * (len(self.head.cells) - len(texts))
            # Moodle reads a lone dash as "never".
            cells = [c if c == "-" else as_text(c) for c in (*texts, *padding)]
            if number in grades:
                mark = "," if "," in cell(row, self.maximum) else "."
                cells[self.grade] = f"{in_hundredths(grades[number]):.2f}".replace(".", mark)
            writer.writerow(cells)
        return "\ufeff" + output.getvalue()


def _grade_column(record: Record) -> int | None:
    """In any language, the title comes again in brackets: "Last modified (grade)"."""
    titles = list(map(bare, record.cells))
    bracketed = [bare(word) for text in record.cells for word in re.findall(r"\((.+?)\)", text)]
    wanted = (word for word in (*_GRADE, *reversed(bracketed)) if word and word in titles)
    return next(map(titles.index, wanted), None)


def read_worksheet(path: Path) -> tuple[Worksheet, list[Notice]]:
    csv.field_size_limit(2**30)  # it holds each student's online text
    sheets = [sheet for sheet in read_sheets(path) if not sheet.hidden]
    records = [record for sheet in sheets[:1] for record in sheet.records if record.cells]
    for k, head in enumerate(records):
        if len(head.cells) > 1 and (grade := _grade_column(head)) is not None:
            worksheet = _worksheet(head, records[k + 1 :], grade, _verbatim(path, head))
            return worksheet, list(sheets[0].warnings)
    raise InputError(say.NO_GRADE_COLUMN(), Place(str(path)))


def _verbatim(path: Path, head: Record) -> dict[int, Sequence[str]]:
    data = read_bytes(path)
    text = "" if is_workbook(data, path.name) else decode(data, path.name).text
    for delimiter in ",;\t":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        rows: dict[int, Sequence[str]] = {}
        for cells in reader:
            rows[reader.line_num] = cells
        if trimmed(rows.get(head.place.line, ())) == head.cells:
            return rows
    return {}


def _worksheet(
    head: Record, records: Sequence[Record], grade: int, verbatim: Mapping[int, Sequence[str]]
) -> Worksheet:
    columns = (j for j in range(len(head.cells)) if records and j != grade)
    identifier = next((j for j in columns if _IDENTIFIER.fullmatch(cell(records[0], j))), None)
    if identifier is None:
        raise InputError(say.NO_PARTICIPANT(), records[0].place if records else head.place)
    rows: dict[int, Record] = {}
    for record in records:
        found = _IDENTIFIER.fullmatch(cell(record, identifier))
        if not found or int(found[1]) in rows:
            raise InputError(say.NO_PARTICIPANT(), record.place)
        rows[int(found[1])] = record
    titles = list(map(bare, head.cells))
    maximum = next((titles.index(word) for word in _MAXIMUM if word in titles), None)
    if maximum is None and re.fullmatch(r"[0-9]+[.,][0-9]+", cell(records[0], grade + 1)):
        maximum = grade + 1
    return Worksheet(head, rows, identifier, grade, maximum, verbatim)
