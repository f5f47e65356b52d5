"""`grading.json`: what a sheet's folder tells `grade` and `web`."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from tutor.core.errors import InputError, Place
from tutor.core.message import LANGUAGES, Language
from tutor.core.numbers import ONE, Q, rational
from tutor.core.options import Options
from tutor.document.explain import View
from tutor.files.fields import read_toml
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.text import Source
from tutor.framework.layout_table import layout_in
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.roster import Student

RECORD, FORMAT = "grading.json", 1
TEXT_ONLY = "text"  # the one task of an exercise without a problem


@dataclass(frozen=True)
class SetTask:
    """A task as the sheet sets it. `points` is None where the sheet gives none."""

    exercise: int
    letter: str
    name: str
    points: Q | None

    @property
    def label(self) -> str:
        return f"{self.exercise}{self.letter}"


@dataclass(frozen=True)
class SetProblem:
    """One variant's problem of one exercise. `file` lies in the variant's folder."""

    code: str
    file: str = ""
    options: Options = field(default_factory=Options)
    reading: ReadOptions = AS_WRITTEN
    layout: str = ""  # its `[layout]` table, in whose names the student works
    command: str = ""  # generates it again

    @property
    def view(self) -> View:
        layout = layout_in(read_toml(Source(RECORD, self.layout)).entries())
        return View(layout) if layout else View()


@dataclass(frozen=True)
class Variant:
    """A sheet that is the same for all has one variant, without a key and a folder."""

    student: Student
    problems: Mapping[int, SetProblem]
    pages: Sequence[str] = ()  # the head and each exercise as HTML, without the student's name


@dataclass(frozen=True)
class Record:
    title: str
    language: Language
    tasks: Sequence[SetTask]
    variants: Sequence[Variant]
    deduction: Q = ONE

    def as_json(self) -> str:
        return json.dumps({"format": FORMAT, **asdict(self)}, default=str, indent=1)


def read_record(path: Path) -> Record:
    try:
        data = json.loads(path.read_text("utf-8-sig"))
        if data["format"] > FORMAT:
            raise InputError(say.NEWER_RECORD(), Place(str(path)))
        tasks = [
            SetTask(**{**task, "points": task["points"] and _exact(task["points"])})
            for task in data["tasks"]
        ]
        variants = [
            Variant(
                Student(**v["student"]),
                {t.exercise: _problem(v, t) for t in tasks},
                v.get("pages", ()),
            )
            for v in data["variants"]
        ]
        language = LANGUAGES[LANGUAGES.index(data["language"])]
        return Record(str(data["title"]), language, tasks, variants, _exact(data["deduction"]))
    except (ValueError, KeyError, TypeError):
        raise InputError(say.DAMAGED_RECORD(), Place(str(path))) from None


def _exact(written: object) -> Q:
    value = rational(str(written))
    if value is None:
        raise ValueError(written)
    return value


def _problem(variant: Mapping[str, Any], task: SetTask) -> SetProblem:
    data = variant["problems"][str(task.exercise)]
    options, reading = Options(**data["options"]), ReadOptions(**data["reading"])
    return SetProblem(
        data["code"],
        data["file"],
        options,
        reading,
        data.get("layout", ""),
        data.get("command", ""),
    )
