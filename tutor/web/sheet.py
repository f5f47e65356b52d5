"""A sheet's variants for the site: what each student is handed, without the name.

Nothing is taken from the solutions or the problem files, which hold a story's model. A variant's
file is named by its code, which comes from its problems and from no name or id.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from tutor.core.errors import InputError, Place
from tutor.core.message import Language
from tutor.files.text import read_source
from tutor.teaching.sheets.forms import FORM
from tutor.teaching.sheets.record import RECORD, Variant, read_record
from tutor.teaching.sheets.variant import HANDOUT
from tutor.teaching.sheets.worked import variant_code
from tutor.web import messages as say

FOLDER = "sheet"
_HEADING = re.compile(r"(?m)^(=== (\D+(\d+).*?) \[[0-9a-f]+\] ===)\n")


@dataclass(frozen=True)
class OnlineSheet:
    title: str
    language: Language
    variants: dict[str, bytes]  # JSON, by code

    @property
    def files(self) -> dict[str, bytes]:
        return {f"{FOLDER}/{code}.json": content for code, content in self.variants.items()}

    @property
    def index(self) -> dict[str, object]:
        """It lists no codes. A sheet that is the same for all opens without one."""
        only = next(iter(self.variants)) if len(self.variants) == 1 else None
        return {"title": self.title, "language": self.language, "onlyCode": only}


def read_sheet(folder: Path) -> OnlineSheet:
    if not (folder / RECORD).is_file():
        raise InputError(say.NO_SHEET_FOLDER(), Place(str(folder)))
    record, variants = read_record(folder / RECORD), {}
    for variant in record.variants:
        if not variant.pages:
            raise InputError(say.NO_SHEET_FOLDER(), Place(str(folder)))
        code = variant_code(problem.code for problem in variant.problems.values())
        pages = list(_pages(variant, folder / HANDOUT / variant.student.folder / FORM))
        variants[code] = json.dumps({"pages": pages}, ensure_ascii=False).encode()
    return OnlineSheet(record.title, record.language, variants)


def _pages(variant: Variant, form: Path) -> Iterator[dict[str, object]]:
    """The sheet's head and its exercises. The name stands before the form's first heading."""
    _, *pieces = _HEADING.split(read_source(form).text)
    tasks = [pieces[k : k + 4] for k in range(0, len(pieces), 4)]
    for number, html in enumerate(variant.pages):
        forms = [
            {"heading": heading, "title": title, "blank": blank.strip("\n") + "\n"}
            for heading, title, exercise, blank in tasks
            if int(exercise) == number
        ]
        if number and not forms:
            raise InputError(say.FORM_CHANGED(number=number), Place(str(form)))
        yield {"html": html, "forms": forms}
