"""`check`: marks one student's working or many, or writes the template."""

from collections.abc import Sequence
from pathlib import Path

import typer

from tutor.cli import messages as say
from tutor.cli.output import Destination, protect, session
from tutor.cli.parameters import Request
from tutor.cli.reporting import BAD_INPUT, fail, warn
from tutor.core.errors import InputError, Place
from tutor.core.message import Language
from tutor.core.steps import Result
from tutor.document.blocks import Table, content
from tutor.document.explain import View, explain
from tutor.files.tables import csv_text
from tutor.library.loading import load
from tutor.library.running import Task
from tutor.render.json import json_text
from tutor.render.plain import Plain
from tutor.teaching.class_marks import ClassMarks, mark_class
from tutor.teaching.marking import mark
from tutor.teaching.noted_options import with_noted
from tutor.teaching.tasks import posed_task, refuse_unused

NOT_CORRECT = 1


def check(file: str, works: Sequence[str], template: bool, request: Request) -> None:
    with session(request.lang) as settings:
        language = settings.language
        protect(request.output, [file])
        reading, options = with_noted(file, request.reading, request.options)
        problem = load(file, reading)
        warn(problem.warnings, language)
        refuse_unused("solve", problem, options, request.options.settings)
        task = posed_task("solve", problem, options)[1]
        if template:
            return _write_template(task, View(settings.layout), works, request, language)
        if not works:
            raise InputError(say.NO_WORK())
        protect(request.output, works)
        as_csv = request.output is not None and request.output.suffix.lower() == ".csv"
        result: Result
        if as_csv or len(works) > 1:
            result = mark_class(problem, works, "solve", options)
        else:
            result = mark(problem, works[0], "solve", options)
        _present(result, task, request, as_csv, language)
    errors = [p.outcome for p in getattr(result, "papers", ()) if isinstance(p.outcome, InputError)]
    for error in errors:
        fail(error, language)
    verdict = 0 if result.status == "correct" else NOT_CORRECT
    raise typer.Exit(BAD_INPUT if errors else verdict)


def _present(
    result: Result, task: Task, request: Request, as_csv: bool, language: Language
) -> None:
    if as_csv and isinstance(result, ClassMarks):
        Destination("text", None, language).show(explain([result], View()))
        Destination("text", request.output, language).write(result.as_csv(Plain(language)))
        return
    destination = Destination.of(request, language)
    steps = [task.topic.statement(task.problem)] if request.steps else []
    if destination.format == "json":
        destination.write(json_text([*steps, result]))
    else:
        destination.show(explain([*steps, result], View()))


def _write_template(
    task: Task, view: View, works: Sequence[str], request: Request, language: Language
) -> None:
    """To `-o`, or to WORK, which must not hold a student's working already."""
    if not task.topic.template:
        raise InputError(task.topic.lacks(name="check", kind=task.problem.kind))
    table = task.topic.template(task.problem, task.options, view).first
    path = request.output or (Path(works[0]) if works else None)
    if path and path.exists() and path.is_file():
        raise InputError(say.EXISTS(), Place(str(path)))
    rows = [[Plain(language, "latin-1")(content(cell)) for cell in row] for row in table.rows]
    ending = path.suffix.lower() if path else ".txt"
    if ending == ".csv":
        Destination("text", path, language).write(csv_text(rows))
    elif ending in ("", ".txt", ".md") and request.format in (None, "text", "markdown"):
        Destination("text", path, language).write(_boxes(rows, table))
    else:
        Destination.of(Request(request.options, format=request.format, output=path), language).show(
            [table]
        )


def _boxes(rows: list[list[str]], table: Table) -> str:
    """A Markdown table, which is also easy to type into."""
    sizes = [max(5, *map(len, column)) for column in zip(*rows, strict=True)]
    lines = [[cell.rjust(size) for cell, size in zip(row, sizes, strict=True)] for row in rows]
    lines.insert(table.head, ["-" * size for size in sizes])
    return "".join("| " + " | ".join(line) + " |\n" for line in lines)
