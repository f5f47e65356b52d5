"""The sheet's TOML file."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

from tutor.core.errors import InputError, Place, unknown
from tutor.core.message import LANGUAGES, Language
from tutor.core.numbers import ONE, Q, total
from tutor.core.options import Options, Setting
from tutor.document.layout import Layout
from tutor.document.text import Text
from tutor.files.fields import Field, read_toml
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.text import read_source
from tutor.framework.layout_table import layout_in
from tutor.framework.recipe import NEWEST_GENERATOR
from tutor.library import catalog
from tutor.library.examples import examples
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.formulas import with_formulas

_SOURCES = ("file", "example", "generate")
_OF_A_PROBLEM = (
    "tasks", "method", "rule", "options", "tableaus", "kind", "sheet", "problem", "sense",
    "encoding",
)  # fmt: skip
_EXERCISE_KEYS = (
    *_SOURCES, "title", "text", "formulas", "solution", "points", "space", *_OF_A_PROBLEM,
)  # fmt: skip
_MOST_TASKS, _MOST_TABLEAUS, _MOST_SPACE = 25, 30, 200


@dataclass(frozen=True)
class ExerciseSpec:
    """The problem is in `file`, or is generated on `topic` to `demands`, or there is none."""

    place: Place
    file: Path | None
    topic: str
    demands: Options
    options: Options
    tasks: Sequence[str] = ("solve",)
    title: str = ""
    text: str = ""
    formulas: Sequence[Text] = ()
    solution: str = ""
    points: Q | None = None
    by_task: Sequence[Q] = ()  # where the sheet lists the points
    space: float | None = None  # for the answer, in centimetres
    tableaus: int | bool = 0  # True: as many as the solution has
    reading: ReadOptions = AS_WRITTEN
    seed: int | None = None  # fixes a generated problem for all variants
    bundled: bool = False
    implies_model: bool = False  # the first task comes from the story, not from `tasks`

    @property
    def has_problem(self) -> bool:
        return bool(self.file or self.topic)

    @property
    def task_points(self) -> Sequence[Q | None]:
        """Unless they are listed, the tasks share the points equally."""
        share = None if self.points is None else self.points / len(self.tasks)
        return self.by_task or [share] * len(self.tasks)


@dataclass(frozen=True)
class Sheet:
    title: str
    exercises: Sequence[ExerciseSpec]
    course: str = ""
    due: str = ""
    text: str = ""
    language: Language | None = None
    layout: Layout | None = None
    seed: int | None = None  # none draws the problems of 0
    files: Sequence[Path] = field(default=())
    formulas: Sequence[Text] = ()
    exam: bool = False
    deduction: Q = ONE  # the share of a step's points that a slip in it costs


def _settings(entries: Mapping[str, Field]) -> dict[str, Setting]:
    """Keys are the command line's options, with `_` or `-`."""

    def setting(entry: Field) -> Setting:
        if isinstance(entry.value, list):
            return [item.text() for item in entry.items(empty=True)]
        return entry.value if isinstance(entry.value, bool) else entry.text()

    return {
        key.replace("-", "_"): setting(entry)
        for key, entry in entries.items()
        if entry.value is not False
    }


def _file(entries: Mapping[str, Field], folder: Path) -> Path | None:
    if "file" in entries:
        return folder / entries["file"].text()
    if "example" not in entries:
        return None
    name, known = entries["example"].text(), examples()
    if name not in known:
        raise unknown(say.AN_EXAMPLE(), name, known, entries["example"].place)
    return known[name].path


def _read_options(entries: Mapping[str, Field]) -> ReadOptions:
    kind, sheet, sense, encoding = (
        entries[key].text() if key in entries else None
        for key in ("kind", "sheet", "sense", "encoding")
    )
    problem = entries["problem"].count() if "problem" in entries else None
    return ReadOptions(kind, sheet, problem, sense, encoding)


def _one_or_more(entry: Field | None) -> list[Field]:
    if entry is None:
        return []
    return entry.items() if isinstance(entry.value, list) else [entry]


def _formulas(entry: Field | None) -> list[Text]:
    found = []
    for item in _one_or_more(entry):
        text = item.text()
        if re.search("[\b\f\r\t]", str(item.value)):  # "\frac" in double quotes
            item.fail(say.SINGLE_QUOTES())
        try:
            found.append(with_formulas(text))
        except InputError as error:
            item.fail(error.message)
    return found


def _tableaus(entry: Field | None) -> int | bool:
    if entry is None:
        return 0
    return entry.value if isinstance(entry.value, bool) else min(entry.count(), _MOST_TABLEAUS)


def _implies_model(topic: str, demands: Options, tasks: Sequence[str]) -> bool:
    """A story's first task is to find its model, in a topic that has this task."""
    if "story" not in demands.settings or "model" in tasks or topic not in catalog.generators():
        return False
    return "model" in catalog.topic(catalog.generators()[topic]).tasks()


def _tasks(entry: Field | None) -> list[str]:
    tasks = [task.text() for task in _one_or_more(entry)] or ["solve"]
    if entry and len(tasks) > _MOST_TASKS:
        entry.fail(say.TOO_MANY_TASKS(most=_MOST_TASKS))
    return tasks


def _points_by_task(entry: Field | None, tasks: Sequence[str]) -> list[Q]:
    if entry is None or not isinstance(entry.value, list):
        return []
    points = [item.non_negative() for item in entry.items()]
    if len(points) != len(tasks):
        entry.fail(say.POINTS_BY_TASK(count=len(tasks), tasks=", ".join(tasks)))
    return points


def _generator(entry: Field | None) -> dict[str, Setting]:
    """The sheet's demand on all its generated problems."""
    if entry is None:
        return {}
    return {"generator": entry.one_of([str(k + 1) for k in range(NEWEST_GENERATOR)])}


def _check_source(table: Field, entries: Mapping[str, Field]) -> None:
    sources = [key for key in _SOURCES if key in entries]
    if len(sources) > 1 or not (sources or entries.keys() & {"text", "formulas"}):
        table.fail(say.ONE_SOURCE())
    for key in _OF_A_PROBLEM:
        if key in entries and not sources:
            entries[key].fail(say.NEEDS_PROBLEM())


def _exercise(table: Field, folder: Path, of_sheet: Mapping[str, Setting]) -> ExerciseSpec:
    entries = table.table((), _EXERCISE_KEYS)
    _check_source(table, entries)
    demands = entries["generate"].entries() if "generate" in entries else {}
    if "generate" in entries and "topic" not in demands:
        entries["generate"].fail(say.NO_TOPIC())
    topic, seed = demands.pop("topic", None), demands.pop("seed", None)
    settings = _settings(entries["options"].entries() if "options" in entries else {})
    settings |= _settings({key: entries[key] for key in ("method", "rule") if key in entries})
    method, path = str(settings.pop("method", "auto")), str(settings.pop("path", ""))
    asked, tasks = (
        Options(settings={**of_sheet, **_settings(demands)}),
        _tasks(entries.get("tasks")),
    )
    implied = topic is not None and _implies_model(topic.text(), asked, tasks)
    tasks = ["model", *tasks] if implied else tasks
    by_task = _points_by_task(entries.get("points"), tasks)
    points = total(by_task) if by_task else None
    if "points" in entries and not by_task:
        points = entries["points"].non_negative()
    space = entries.get("space")
    return ExerciseSpec(
        table.place,
        _file(entries, folder),
        topic.text() if topic else "",
        asked,
        Options(method=method, path=path, settings=settings),
        tasks,
        title=entries["title"].text() if "title" in entries else "",
        text=entries["text"].text() if "text" in entries else "",
        formulas=_formulas(entries.get("formulas")),
        solution=entries["solution"].text() if "solution" in entries else "",
        points=points,
        by_task=by_task,
        tableaus=_tableaus(entries.get("tableaus")),
        space=float(min(space.non_negative(), Q(_MOST_SPACE))) if space else None,
        reading=_read_options(entries),
        seed=seed.count() if seed else None,
        bundled="example" in entries,
        implies_model=implied,
    )


def _is_exam(entry: Field | None) -> bool:
    if entry and not isinstance(entry.value, bool):
        entry.fail(say.TRUE_OR_FALSE())
    return bool(entry and entry.value)


def _deduction(entry: Field | None) -> Q:
    if entry and entry.non_negative() > 1:
        entry.fail(say.A_SHARE())
    return entry.number() if entry else ONE


def read_sheet(path: Path) -> Sheet:
    words = ("course", "due", "text")
    entries = read_toml(read_source(path)).table(
        ("title", "exercise"),
        (
            *words,
            "language",
            "style",
            "layout",
            "seed",
            "generator",
            "formulas",
            "exam",
            "deduction",
        ),
    )
    generator = _generator(entries.get("generator"))
    exercises = [_exercise(table, path.parent, generator) for table in entries["exercise"].items()]
    course, due, text = (entries[key].text() if key in entries else "" for key in words)
    return Sheet(
        entries["title"].text(),
        exercises,
        course,
        due,
        text,
        cast(Language, entries["language"].one_of(LANGUAGES)) if "language" in entries else None,
        layout_in(entries),
        entries["seed"].count() if "seed" in entries else None,
        [path, *(exercise.file for exercise in exercises if exercise.file)],
        _formulas(entries.get("formulas")),
        _is_exam(entries.get("exam")),
        _deduction(entries.get("deduction")),
    )
