"""The sheet's TOML file."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import cast

from tutor.core.errors import Place, unknown
from tutor.core.message import LANGUAGES, Language
from tutor.core.numbers import Q
from tutor.core.options import Options, Setting
from tutor.document.layout import Layout
from tutor.files.fields import Field, read_toml
from tutor.files.options import AS_WRITTEN, ReadOptions
from tutor.files.text import read_source
from tutor.framework.layout_table import layout_in
from tutor.library.examples import examples
from tutor.teaching.sheets import messages as say

_SOURCES = ("file", "example", "generate")
_EXERCISE_KEYS = (
    *_SOURCES,
    "title",
    "text",
    "tasks",
    "points",
    "method",
    "rule",
    "options",
    "tableaus",
    "kind",
    "sheet",
    "problem",
    "sense",
    "encoding",
)


@dataclass(frozen=True)
class ExerciseSpec:
    """The problem is in `file`, or is generated on `topic` to `demands`."""

    place: Place
    file: Path | None
    topic: str
    demands: Options
    options: Options
    tasks: Sequence[str] = ("solve",)
    title: str = ""
    text: str = ""
    points: Q | None = None
    tableaus: int | bool = 0  # True: as many as the solution has
    reading: ReadOptions = AS_WRITTEN
    seed: int | None = None  # fixes a generated problem for all variants
    bundled: bool = False


@dataclass(frozen=True)
class Sheet:
    title: str
    exercises: Sequence[ExerciseSpec]
    course: str = ""
    due: str = ""
    text: str = ""
    language: Language | None = None
    layout: Layout | None = None
    seed: int = 0
    files: Sequence[Path] = field(default=())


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


def _exercise(table: Field, folder: Path) -> ExerciseSpec:
    entries = table.table((), _EXERCISE_KEYS)
    if sum(key in entries for key in _SOURCES) != 1:
        table.fail(say.ONE_SOURCE())
    demands = entries["generate"].entries() if "generate" in entries else {}
    if "generate" in entries and "topic" not in demands:
        entries["generate"].fail(say.NO_TOPIC())
    topic, seed = demands.pop("topic", None), demands.pop("seed", None)
    settings = _settings(entries["options"].entries() if "options" in entries else {})
    settings |= _settings({key: entries[key] for key in ("method", "rule") if key in entries})
    method, path = str(settings.pop("method", "auto")), str(settings.pop("path", ""))
    tasks, tableaus = entries.get("tasks"), entries.get("tableaus")
    return ExerciseSpec(
        table.place,
        _file(entries, folder),
        topic.text() if topic else "",
        Options(settings=_settings(demands)),
        Options(method=method, path=path, settings=settings),
        ["solve"]
        if not tasks
        else [tasks.text()]
        if isinstance(tasks.value, str)
        else [t.text() for t in tasks.items()],
        title=entries["title"].text() if "title" in entries else "",
        text=entries["text"].text() if "text" in entries else "",
        points=entries["points"].non_negative() if "points" in entries else None,
        tableaus=0
        if not tableaus
        else tableaus.value
        if isinstance(tableaus.value, bool)
        else min(tableaus.count(), 30),
        reading=_read_options(entries),
        seed=seed.count() if seed else None,
        bundled="example" in entries,
    )


def read_sheet(path: Path) -> Sheet:
    words = ("course", "due", "text")
    entries = read_toml(read_source(path)).table(
        ("title", "exercise"), (*words, "language", "style", "layout", "seed")
    )
    exercises = [_exercise(table, path.parent) for table in entries["exercise"].items()]
    course, due, text = (entries[key].text() if key in entries else "" for key in words)
    return Sheet(
        entries["title"].text(),
        exercises,
        course,
        due,
        text,
        cast(Language, entries["language"].one_of(LANGUAGES)) if "language" in entries else None,
        layout_in(entries),
        entries["seed"].count() if "seed" in entries else 0,
        [path, *(exercise.file for exercise in exercises if exercise.file)],
    )
