"""The form of any task that a sheet can set, and the marking of a student's work on it."""

from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from tutor.core.errors import InputError
from tutor.core.message import Language
from tutor.core.options import Options
from tutor.document.blocks import content
from tutor.document.explain import View
from tutor.files.text import Source
from tutor.framework.marking import Marking
from tutor.framework.topic import Problem
from tutor.library.running import Task, prepare
from tutor.render.plain import Plain
from tutor.teaching.tasks import posed_task

_DEFAULTS = Options()


def form(
    problem: Problem,
    task: str = "solve",
    options: Options = _DEFAULTS,
    *,
    language: Language = "en",
    solved: bool = False,
) -> str:
    """The plain text to fill in, or filled in. Its help stands on lines that begin with `#`.

    `options` are an exercise's: the task takes those that apply to it.
    """
    posed = posed_task(task, problem, options)[1]
    if solved or task != "solve" or not posed.topic.template:
        raise InputError(posed.topic.lacks(name="check", kind=problem.kind))
    table = posed.topic.template(posed.problem, posed.options, View()).first
    plain = Plain(language, "latin-1")
    return "".join(f"| {' | '.join(plain(content(c)) for c in row)} |\n" for row in table.rows)


def mark(
    problem: Problem, work: Source | str | Path, task: str = "solve", options: Options = _DEFAULTS
) -> Marking:
    """Mark text in memory, or the file at a path. Raises InputError if nothing can be read."""
    posed = posed_task(task, problem, options)[1]
    if not isinstance(work, Source):
        return _tableaus(posed, str(work))
    with TemporaryDirectory(prefix="lp-tutor-") as folder:
        path = Path(folder, "work.txt")
        path.write_text(work.text, "utf-8")
        try:
            return _tableaus(posed, str(path))
        except InputError as error:
            raise InputError(
                error.message, error.place and replace(error.place, file=work.name)
            ) from None


def _tableaus(task: Task, path: str) -> Marking:
    settings = {**task.options.settings, "work": path}
    settings = {k: v for k, v in settings.items() if k not in ("style", "z_column")}
    options = replace(task.options, command="check", path="", settings=settings)
    result = prepare(task.problem, options).result()
    assert isinstance(result, Marking)
    count = sum(step.type in ("tableau", "plan") for step in task.steps())
    return replace(result, model_tableaus=count)
