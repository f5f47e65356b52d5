"""`grades.csv`, which is both the table for a gradebook and the place for points by hand.

A hidden file remembers what `grade` wrote into it. Whatever differs from that is the teacher's.
"""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path

from tutor.core.errors import InputError, Notice, Place
from tutor.core.numbers import Q, rational
from tutor.document.text import separated
from tutor.files.output import write_file
from tutor.files.records import Record
from tutor.files.tables import csv_text, read_sheets
from tutor.render.plain import Plain
from tutor.teaching.grading import messages as say
from tutor.teaching.grading.matching import Submission
from tutor.teaching.grading.scheme import Grade, HandEntries
from tutor.teaching.sheets.messages import EXERCISE
from tutor.teaching.sheets.points import in_hundredths
from tutor.teaching.sheets.record import SetTask
from tutor.teaching.sheets.roster_columns import cell

GRADES, MEMORY, FORMAT = "grades.csv", ".lp-tutor-grades.json", 1
_TOTAL, _COMMENT, _KEY = "points", "comment", "key"


@dataclass
class _Row:
    """Numbers are exact, as text, by a task's label or `_TOTAL`."""

    problems: str = ""
    written: dict[str, str] = field(default_factory=dict)
    by_hand: dict[str, str] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)  # the comment, and the teacher's columns


def _problems(submission: Submission) -> str:
    return " ".join(problem.code for problem in submission.variant.problems.values())


class Gradebook:
    def __init__(self, folder: Path, tasks: Sequence[SetTask], force: bool) -> None:
        self.path, self.memory, self.tasks = folder / GRADES, folder / MEMORY, tasks
        self.rows: dict[str, _Row] = {}
        self.columns: dict[str, str] = {}  # what each title stood for when it was written
        if self._remember():
            if self.path.exists():
                self._read_entries()
        elif self.path.exists() and not force:
            raise InputError(say.FOREIGN_GRADES(), Place(str(self.path)))

    def _remember(self) -> bool:
        try:
            data = json.loads(self.memory.read_text("utf-8"))
            self.rows = {key: _Row(**row) for key, row in data["rows"].items()}
            self.columns = dict(data["columns"])
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            return False
        return True

    def _read_entries(self) -> None:
        records = [r for sheet in read_sheets(self.path) for r in sheet.records if r.cells]
        if not records:
            return
        head, *records = records
        columns = [self.columns.get(title, f"+{title}") for title in head.cells]
        if _KEY not in columns:
            raise InputError(say.NO_KEY_COLUMN(), head.place)
        if lost := [t for t, c in self.columns.items() if c[0].isdigit() and c not in columns]:
            raise InputError(say.LOST_COLUMN(title=lost[0]), head.place)
        # A spreadsheet drops the leading zeros of a key that is a number.
        unread = {key.lstrip("0"): row for key, row in self.rows.items()}
        for record in records:
            row = unread.pop(cell(record, columns.index(_KEY)).lstrip("0"), None)
            if row is None or len(record.cells) > len(columns):
                raise InputError(say.UNKNOWN_ROW(), record.place)
            for j, column in enumerate(columns):
                if column == _COMMENT or column.startswith("+"):
                    row.texts[column] = cell(record, j)
                elif column == _TOTAL or column[0].isdigit():
                    _enter(row, column, cell(record, j), record)

    def entries(self, submission: Submission) -> HandEntries:
        row = self.rows.get(submission.student.folder, _Row())
        points = {column: _number(text) for column, text in row.by_hand.items()}
        known = {_TOTAL, *(task.label for task in self.tasks)}
        if points and (row.problems != _problems(submission) or not points.keys() <= known):
            raise InputError(say.OTHER_SHEET(name=submission.student.folder), Place(str(self.path)))
        total = points.pop(_TOTAL, None)
        return HandEntries(points, total, row.texts.get(_COMMENT, "").removeprefix("'"))

    def notices(self, grades: Sequence[Grade]) -> list[Notice]:
        place, present = Place(str(self.path)), {g.submission.student.folder for g in grades}
        gone = [key for key, row in self.rows.items() if row.by_hand and key not in present]
        above = [
            grade.submission.student.folder
            for grade in grades
            if (grade.points or 0) > grade.of or any((t.points or 0) > t.of for t in grade.tasks)
        ]
        found = ((say.NO_LONGER_LISTED, gone), (say.ABOVE_MAXIMUM, above))
        return [Notice(phrase(names=names), place) for phrase, names in found if names]

    def write(self, grades: Sequence[Grade], plain: Plain) -> None:
        def titles(*columns: str) -> dict[str, str]:
            return {column: plain(say.COLUMNS[column]()) for column in columns}

        head = titles("name", "id", "mail", _TOTAL, "of")
        head |= {task.label: plain(EXERCISE(n=task.label)) for task in self.tasks}
        head |= titles("so far", "review", _COMMENT, _KEY)
        added = (column for row in self.rows.values() for column in row.texts)
        extra = {column: column[1:] for column in added if column.startswith("+")}
        lines = [self._line(grade, plain) for grade in grades]
        table = [[line.get(column, "") for column in head | extra] for line in lines]
        write_file(
            self.path, csv_text([[*(head | extra).values()], *table], plain.language == "de")
        )
        rows = {key: asdict(row) for key, row in self.rows.items()}
        columns = {title: column for column, title in head.items()}
        memory = {"format": FORMAT, "columns": columns, "rows": rows}
        write_file(self.memory, json.dumps(memory, indent=1))

    def _line(self, grade: Grade, plain: Plain) -> dict[str, object]:
        student = grade.submission.student
        row = self.rows.setdefault(student.folder, _Row())
        points = {_TOTAL: grade.final, **{one.task.label: one.points for one in grade.tasks}}
        shown = {column: in_hundredths(p) for column, p in points.items() if p is not None}
        row.problems = _problems(grade.submission)
        row.written = {column: str(_number(f"{value:.2f}")) for column, value in shown.items()}
        return {
            "name": student.name,
            "id": student.number,
            "mail": student.mail,
            "of": in_hundredths(grade.of),
            "so far": "" if grade.points is None else in_hundredths(grade.points),
            "review": plain(separated(grade.to_review, " ")),
            _KEY: student.folder,
            **shown,
            **row.texts,
        }


def _number(text: str) -> Q:
    value = rational(text)
    assert value is not None
    return value


def _enter(row: _Row, column: str, text: str, record: Record) -> None:
    if text in ("", "-"):
        row.by_hand.pop(column, None)
        return
    value = rational(text.replace(",", "."))
    if value is None or value < 0:
        raise InputError(say.NOT_POINTS(found=text[:40]), record.place)
    if str(value) != row.written.get(column):
        row.by_hand[column] = str(value)
