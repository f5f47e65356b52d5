"""What a sheet's folder tells of the tasks and the students.

A folder of the first release has no `grading.json`. Its answer key and problem files stand in.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from tutor.core.errors import InputError, Notice, Place
from tutor.core.message import LANGUAGES, Language
from tutor.core.numbers import ONE, rational
from tutor.core.options import Options
from tutor.files.options import AS_WRITTEN
from tutor.files.records import Record as Row
from tutor.files.tables import read_records
from tutor.files.text import read_bytes
from tutor.library.loading import load
from tutor.render.plain import Plain
from tutor.teaching.grading import messages as say
from tutor.teaching.noted_options import with_noted
from tutor.teaching.sheets.building import ANSWER_KEY
from tutor.teaching.sheets.messages import KEY_HEAD, TASKS
from tutor.teaching.sheets.record import (
    RECORD,
    TEXT_ONLY,
    Record,
    SetProblem,
    SetTask,
    Variant,
    read_record,
)
from tutor.teaching.sheets.roster import Student
from tutor.teaching.sheets.roster_columns import cell
from tutor.teaching.sheets.worked import code_of, letters
from tutor.teaching.tasks import posed_task

_VARIANT, _NAME, _ID, _EXERCISE, _TASK, _POINTS, _STATUS, _OBJECTIVE, _SOLUTION = range(9)
_STORY = b"\\   "  # how the comment that tells a story begins
_TASKS = {word: name for name, phrase in TASKS.items() for word in (phrase.en, phrase.de)}


def read_sheet_folder(folder: Path) -> tuple[Record, list[Notice]]:
    place, notices = Place(str(folder)), []
    if (folder / RECORD).is_file():
        record = read_record(folder / RECORD)
    elif (folder / ANSWER_KEY).is_file():
        record = _from_answer_key(folder)
        notices.append(Notice(say.OLD_FOLDER(), place))
        if unknown := [task.label for task in record.tasks if task.name == TEXT_ONLY]:
            notices.append(Notice(say.UNKNOWN_OPTIONS(tasks=unknown), place))
    else:
        raise InputError(say.NO_SHEET_FOLDER(), place)
    for variant in record.variants:
        for problem in variant.problems.values():
            if problem.file:  # better to miss a file now than to flag its student's work
                read_bytes(folder / variant.student.folder / problem.file)
    without = [task.label for task in record.tasks if task.points is None]
    if len(without) == len(record.tasks):
        record = replace(record, tasks=[replace(task, points=ONE) for task in record.tasks])
        notices.append(Notice(say.NO_POINTS_AT_ALL(), place))
    elif without:
        notices.append(Notice(say.WITHOUT_POINTS(tasks=without), place))
    return record, notices


def _from_answer_key(folder: Path) -> Record:
    rows = [row for row in read_records(folder / ANSWER_KEY) if row.cells]
    heads = {KEY_HEAD().template(language): language for language in LANGUAGES}
    language = heads.get(",".join(rows[0].cells)) if rows else None
    by_variant: dict[str, dict[int, list[Row]]] = {}
    for row in rows[1:]:
        if not re.fullmatch("[0-9]{1,4}", cell(row, _EXERCISE)) or cell(row, _TASK) not in _TASKS:
            raise InputError(say.DAMAGED_KEY(), row.place)
        exercises = by_variant.setdefault(cell(row, _VARIANT), {})
        exercises.setdefault(int(cell(row, _EXERCISE)), []).append(row)
    if language is None or len({tuple(exercises) for exercises in by_variant.values()}) != 1:
        raise InputError(say.DAMAGED_KEY(), Place(str(folder / ANSWER_KEY)))
    variants = [_variant(folder, exercises) for exercises in by_variant.values()]
    first, own = variants[0], folder / variants[0].student.folder
    tasks = [
        task
        for number, lines in by_variant[first.student.folder].items()
        for task in _tasks(number, lines, own, first.problems[number], language)
    ]
    return Record(folder.resolve().name, language, tasks, variants)


def _variant(folder: Path, exercises: Mapping[int, Sequence[Row]]) -> Variant:
    row = next(iter(exercises.values()))[0]
    own, name, number = (cell(row, j).removeprefix("'") for j in (_VARIANT, _NAME, _ID))
    key = own if name or number else own.removeprefix("variant-").lstrip("0")
    problems = {}
    for exercise in exercises:
        files = sorted((folder / own).glob(f"exercise-{exercise}.*"))
        path = files[0] if files else folder / own / f"exercise-{exercise}"
        reading, options = with_noted(path, AS_WRITTEN, Options())
        problems[exercise] = SetProblem(code_of(read_bytes(path)), path.name, options, reading)
    return Variant(Student(key, own, name, number, number if "@" in number else ""), problems)


def _tasks(
    number: int, rows: Sequence[Row], folder: Path, given: SetProblem, language: Language
) -> Iterator[SetTask]:
    names = [_TASKS[cell(row, _TASK)] for row in rows]
    points = rational(cell(rows[0], _POINTS).replace(",", "."))
    story = read_bytes(folder / given.file).startswith(_STORY)
    # A story's first task, the model, has a letter but no line in the key.
    lettered = letters(["model", *names])[1:] if story and "model" not in names else letters(names)
    for name, letter, row in zip(names, lettered, rows, strict=True):
        known = name == "solve" or _gives_the_answer(name, folder, given, row, Plain(language))
        share = None if points is None else points / len(rows)
        yield SetTask(number, letter, name if known else TEXT_ONLY, share)


def _gives_the_answer(name: str, folder: Path, given: SetProblem, row: Row, plain: Plain) -> bool:
    """Only the options of `solve` were noted. The key shows whether a task had others."""
    try:
        task = posed_task(name, load(folder / given.file, given.reading), given.options)[1]
        result = task.result()
    except InputError:
        return False
    answer = [plain(result.brief_objective()), plain(result.brief())]
    return any(answer) and answer == [cell(row, j).lstrip("'") for j in (_OBJECTIVE, _SOLUTION)]
