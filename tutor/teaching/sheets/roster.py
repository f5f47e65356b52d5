"""The list of students, as spreadsheets and learning platforms export it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from tutor.core.dice import derived_seed
from tutor.core.errors import InputError, Place
from tutor.files.records import Record
from tutor.files.tables import read_records
from tutor.teaching.sheets import messages as say

# In each list, the better heading comes first.
_HEADINGS = {
    "name": "name|fullname|studentname|student|vollständigername"
    "|studentin|teilnehmer|teilnehmerin|participant",
    "first": "firstname|givenname|forename|vorname|vornamen|rufname|first",
    "last": "lastname|surname|familyname|nachname|familienname|zuname|last",
    "id": "matrikelnummer|matrikelnr|matrnr|matrikel|mtknr|mtknummer|matnr|matrnummer|mnr"
    "|immatrikulationsnummer|matriculationnumber|matriculationno|registrationnumber"
    "|studentid|studentnumber|studentno|idnumber|idnummer|sisuserid|orgdefinedid|id"
    "|username|benutzername|nutzername|anmeldename|kennung|benutzerkennung|login|userid",
    "mail": "email|emailaddress|emailadresse|mailadresse|mail",
}
_NO_STUDENTS = ("pointspossible", "studenttest", "teststudent")  # lines that Canvas adds
_DEVICES = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)$")


@dataclass(frozen=True)
class Student:
    """`key` alone decides the variant, so it does not depend on who else is on the list."""

    key: str
    folder: str
    name: str = ""
    number: str = ""


def numbered(count: int) -> list[Student]:
    return [Student(str(k), f"variant-{k:03}") for k in range(1, count + 1)]


def _bare(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def _columns(record: Record) -> dict[str, int]:
    cells = list(map(_bare, record.cells))
    found = {
        role: next((cells.index(word) for word in words.split("|") if word in cells), None)
        for role, words in _HEADINGS.items()
    }
    return {role: index for role, index in found.items() if index is not None}


def _people(records: Sequence[Record]) -> Iterator[tuple[str, str]]:
    """Name and number. Without a heading, a cell with digits or @ is the number."""
    start = next((k for k, record in enumerate(records[:15]) if _columns(record)), None)
    columns = {} if start is None else _columns(records[start])
    for record in records[0 if start is None else start + 1 :]:
        cells = record.cells
        if start is None:
            numbers = [cell for cell in cells if re.fullmatch(r"\S*\d{3}\S*|\S+@\S+", cell)]
            yield (
                " ".join(cell for cell in cells if cell and cell not in numbers),
                next(iter(numbers), ""),
            )
            continue
        value = {
            role: cells[index] if index < len(cells) else "" for role, index in columns.items()
        }
        # Beside "Vorname", "Name" is the surname.
        parts = [value.get("first", ""), value.get("last") or value.get("name", "")]
        name, number = " ".join(filter(None, parts)), value.get("id") or value.get("mail", "")
        if not (name or number):
            raise InputError(say.NAMELESS(), record.place)
        if _bare(name) not in _NO_STUDENTS and cells != records[start].cells:
            yield name, number


def folder_name(text: str) -> str:
    """Letters, digits and hyphens only, so that no name can lead out of the output folder."""
    name = re.sub(r"[\W_]+", "-", unicodedata.normalize("NFC", text)).strip("-")
    name = name.encode()[:100].decode(errors="ignore").strip("-") or "student"
    return f"{name}-" + "student" if _DEVICES.match(name) else name


def read_roster(path: Path) -> list[Student]:
    records = [record for record in read_records(path) if record.cells]
    students, keys, folders = [], Counter[str](), set()
    for name, number in _people(records):
        key = (number or name).casefold()
        keys[key] += 1
        key += f"#{keys[key]}" * (keys[key] > 1)
        folder = folder_name(f"{name} {number.partition('@')[0]}")
        if folder.casefold() in folders:
            folder += f"-{derived_seed(key):x}"[:7]
        folders.add(folder.casefold())
        students.append(Student(key, folder, name, number))
    if not students:
        raise InputError(say.EMPTY_ROSTER(), Place(str(path)))
    return students


def namesakes(students: Sequence[Student]) -> list[str]:
    """The names that several students share who have no number."""
    unnumbered = [student.name for student in students if student.name and not student.number]
    counts = Counter(name.casefold() for name in unnumbered)
    return list({n.casefold(): n for n in unnumbered if counts[n.casefold()] > 1}.values())
