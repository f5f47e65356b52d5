"""The problem files beside a sheet. They tell how to work a problem, never what comes out."""

import re
import shlex
from collections.abc import Collection, Iterator
from dataclasses import replace

from tutor.core.message import Language, Message
from tutor.document.explain import View
from tutor.library import catalog
from tutor.render.plain import Plain
from tutor.teaching.exercises import commented
from tutor.teaching.messages import SOLVE_WITH
from tutor.teaching.sheets import messages as say
from tutor.teaching.sheets.worked import Worked

_LESSON = re.compile(r"\A(?:[#\\].*\n|\s*\n)+")


def _words(worked: Worked, takes: Collection[str]) -> list[str]:
    options = worked.given.options
    settings = {k: v for k, v in options.settings.items() if k in takes or k == "relax"}
    method = [] if options.method == "auto" else ["--method", options.method]
    return [*worked.spec.reading.words(), *method, *replace(options, settings=settings).words()]


def _standard_path(worked: Worked) -> str:
    """The student may not have the sheet's layout, and the standard names hold in every one."""
    tasks = (part.task for part in worked.parts if part.task.options.path)
    return next((task.path_in(View()) for task in tasks), worked.given.options.path)


def _notes(worked: Worked) -> Iterator[Message]:
    options, topic = worked.given.options, catalog.topic(worked.problem.kind)
    for command, phrase in (("solve", SOLVE_WITH), ("check", say.CHECK_WITH)):
        methods = topic.methods_of(command)
        name = next(iter(methods), "") if options.method == "auto" else options.method
        if name in methods:
            path = ["--path", _standard_path(worked)] if options.path and command == "solve" else []
            if words := _words(worked, methods[name].takes) + path:
                yield phrase(options=shlex.join(words))


def problem_files(worked: Worked, language: Language) -> dict[str, str | bytes]:
    """A teacher's own file is copied as it is, so its notes get a file of their own."""
    given, spec, plain = worked.given, worked.spec, Plain(language)
    stem, notes = f"exercise-{worked.number}", list(map(plain, _notes(worked)))
    if (spec.bundled or not spec.file) and given.ending in (".lp", ".toml"):
        text = _LESSON.sub("", given.content.decode())
        return {stem + given.ending: commented(text, given.ending, notes, given.story, plain)}
    files: dict[str, str | bytes] = {stem + given.ending: given.content}
    if notes:
        files[f"{stem}-options.txt"] = "".join(f"{note}\n" for note in notes)
    return files
