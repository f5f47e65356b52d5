"""The options that `sheet` and `generate` note in a problem file, or in a file beside it."""

import re
import shlex
from collections.abc import Iterator
from dataclasses import asdict, fields, replace
from pathlib import Path

from tutor.core.errors import InputError, Place
from tutor.core.messages import GIVEN_TWICE
from tutor.core.options import Options, Setting
from tutor.files.options import ReadOptions
from tutor.files.text import read_source
from tutor.library import catalog
from tutor.teaching import messages as say
from tutor.teaching.sheets.messages import CHECK_WITH

_NOTES = [
    re.compile(re.escape(template).replace(re.escape("{options}"), "(--.*)"))
    for phrase in (say.SOLVE_WITH, CHECK_WITH)
    for template in (phrase.en, phrase.de)
]
_COMMENT = "#\\"


def with_noted(
    file: str | Path, reading: ReadOptions, given: Options
) -> tuple[ReadOptions, Options]:
    """The noted options, and over them those that were given."""
    noted: dict[str, Setting] = {}
    for words, place in _notes(Path(file)):
        noted |= _settings(words, place)
    if plan := noted.get("plan"):
        beside = Path(file).parent / str(plan)
        noted["plan"] = str(beside) if beside.is_file() else plan
    return _merged(noted, reading, given)


def with_typed(text: str, reading: ReadOptions, given: Options) -> tuple[ReadOptions, Options]:
    """The same for options that are typed as on the command line."""
    try:
        return _merged(_settings(text, Place("")), reading, given)
    except InputError:
        raise InputError(say.BAD_OPTIONS(text=text)) from None


def _merged(
    noted: dict[str, Setting], reading: ReadOptions, given: Options
) -> tuple[ReadOptions, Options]:
    told = {f.name: str(noted.pop(f.name)) for f in fields(ReadOptions) if f.name in noted}
    number = told.pop("problem", "")
    reading = replace(
        ReadOptions(**told, problem=int(number) if number.isdecimal() else None),
        **{name: value for name, value in asdict(reading).items() if value is not None},
    )
    method, path = str(noted.pop("method", "auto")), str(noted.pop("path", ""))
    if given.method not in ("auto", method):
        method, path = given.method, ""
    return reading, replace(
        given, method=method, path=given.path or path, settings={**noted, **given.settings}
    )


def _notes(path: Path) -> Iterator[tuple[str, Place]]:
    for file, marks in ((path, _COMMENT), (path.parent / f"{path.stem}-options.txt", "")):
        if str(file) == "-" or not file.is_file():
            continue
        try:
            source = read_source(file)
        except InputError:
            if marks:
                continue  # a workbook has no comments, and its loader names any other fault
            raise
        for number, line in enumerate(source.text.split("\n"), 1):
            if marks and line.strip() and line.lstrip()[0] not in marks:
                break
            for note in _NOTES:
                if found := note.fullmatch(line.strip().lstrip(_COMMENT).strip()):
                    yield found[1], source.line(number)


def _settings(text: str, place: Place) -> dict[str, Setting]:
    takes = {flag.name: flag.takes for flag in catalog.flags("check")} | {"z_column": "nothing"}
    try:
        words = shlex.split(text)
    except ValueError:
        raise InputError(say.BAD_NOTE(), place) from None
    settings: dict[str, Setting] = {}
    repeated: dict[str, list[str]] = {}
    while words:
        word, equals, value = words.pop(0).partition("=")
        name = word.removeprefix("--").replace("-", "_")
        if takes.get(name) == "nothing":
            settings[name] = True
        elif not word.startswith("--") or not (equals or words):
            raise InputError(say.BAD_NOTE(), place)
        elif takes.get(name) == "several":
            repeated.setdefault(name, []).append(value if equals else words.pop(0))
        else:
            value = value if equals else words.pop(0)
            if (first := settings.setdefault(name, value)) != value:
                raise InputError(GIVEN_TWICE(option=word, first=first, second=value), place)
    return {**settings, **repeated}
