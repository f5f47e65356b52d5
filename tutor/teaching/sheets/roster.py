"""The list of students, as spreadsheets and learning platforms export it."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from tutor.core.dice import derived_seed
from tutor.core.errors import InputError, Place
from tutor.files.tables import read_sheets
from tutor.files.text import read_bytes
from tutor.files.workbooks import WORKBOOKS, is_workbook, stored_numbers
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.roster_rows import Warn, people

_DEVICES = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)$")


@dataclass(frozen=True)
class Student:
    """`key` alone decides the variant, so it does not depend on who else is on the list."""

    key: str
    folder: str
    name: str = ""
    number: str = ""
    mail: str = ""
    login: str = ""


def numbered(count: int) -> list[Student]:
    return [Student(str(k), f"variant-{k:03}") for k in range(1, count + 1)]


def folder_name(text: str) -> str:
    """Letters, digits and hyphens only, so that no name can lead out of the output folder."""
    name = re.sub(r"[\W_]+", "-", unicodedata.normalize("NFC", text)).strip("-")
    name = name.encode()[:100].decode(errors="ignore").strip("-") or "student"
    return f"{name}-" + "student" if _DEVICES.match(name) else name


def read_roster(
    path: Path, encoding: str | None = None, warn: Warn = lambda notice: None
) -> list[Student]:
    """`warn` hears of every line and sheet that is set aside."""
    students, keys, folders = [], Counter[str](), set()
    sheets = read_sheets(path, encoding)
    long_numbers = _long_numbers(path)
    for person in people(sheets, warn):
        name, number = person.known_as
        key = (long_numbers.get(number, number) or name).casefold()
        keys[key] += 1
        if keys[key] > 1:
            key += f"#{keys[key]}"
        folder = folder_name(f"{name} {number.partition('@')[0]}")
        if folder.casefold() in folders:
            folder += f"-{derived_seed(key):x}"[:7]
        folders.add(folder.casefold())
        students.append(Student(key, folder, person.name, person.number, person.mail, person.login))
    if not students:
        raise InputError(say.EMPTY_ROSTER(), Place(str(path)))
    return students


def _long_numbers(path: Path) -> dict[str, str]:
    """A workbook's number 12345678900 has the key 1.23456789e+10, which stored classes rely on."""
    if path.suffix.lower() not in WORKBOOKS or not is_workbook(data := read_bytes(path), path.name):
        return {}
    numbers = (x for x in stored_numbers(data) if x >= 1e10 and float(f"{x:.10g}") == x)
    return {f"{x:.0f}": f"{x:.10g}" for x in numbers}


def namesakes(students: Sequence[Student]) -> list[str]:
    """The names of students whom only the order of the list tells apart."""
    names = [s.name for s in students if s.name and s.key.startswith(f"{s.name.casefold()}#")]
    return list({name.casefold(): name for name in names}.values())
