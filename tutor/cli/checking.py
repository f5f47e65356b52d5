"""`check`: marks one student's working or many, or writes the form."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import typer

from tutor.cli import messages as say
from tutor.cli.output import Destination, protect, session
from tutor.cli.parameters import Request
from tutor.cli.reporting import BAD_INPUT, fail, warn
from tutor.cli.solving import is_for_programs
from tutor.core.errors import InputError, Place
from tutor.core.message import Language
from tutor.core.steps import Result
from tutor.document.blocks import Listing, content
from tutor.document.explain import View, explain
from tutor.files.tables import csv_text
from tutor.framework.forms.words import written
from tutor.library.german_names import Glossary
from tutor.library.loading import glossary_for, load
from tutor.library.running import Task
from tutor.render.json import json_text
from tutor.render.plain import Plain
from tutor.teaching.class_marks import ClassMarks, mark_class
from tutor.teaching.marking import TaskForm
from tutor.teaching.noted_options import with_noted
from tutor.teaching.tasks import refuse_unused

NOT_CORRECT = 1


def check(
    file: str, works: Sequence[str], request: Request, name: str, template: bool, solved: bool
) -> None:
    with session(request.lang) as settings:
        language, view = settings.language, View(settings.layout)
        if solved and not template:
            raise InputError(say.SOLVED_ALONE())
        protect(request.output, [file])
        reading, options = with_noted(file, request.reading, request.options)
        glossary = _glossary(file, works[:1], request, language)
        problem = load(file, reading, glossary)
        warn(problem.warnings, language)
        refuse_unused(name, problem, glossary.in_options(options), request.options.settings)
        if not (works or template):
            raise InputError(say.NO_WORK())
        form = TaskForm(problem, name, glossary.in_options(options), view)

        def form_for(work: str) -> TaskForm:
            """One student may use an example's German names, and another its English ones."""
            own = _glossary(file, [work], request, language)
            if own.names == glossary.names:
                return form
            return TaskForm(load(file, reading, own), name, own.in_options(options), view)

        if template:
            return _write_form(form, solved, works, request, language)
        protect(request.output, works)
        as_csv = request.output is not None and request.output.suffix.lower() == ".csv"
        forms = ((work, form_for(work)) for work in works)
        result = mark_class(forms) if as_csv or len(works) > 1 else form.mark(works[0])
        _present(result, form.task, request, as_csv, language)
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


def _glossary(file: str, works: Sequence[str], request: Request, language: Language) -> Glossary:
    """An example has the names that the work uses. A form in text has those of the language."""
    if not works:
        is_workbook = request.output is not None and request.output.suffix.lower() == ".xlsx"
        return glossary_for(file, "en" if is_workbook or is_for_programs(request) else language)
    german = glossary_for(file, "de")
    texts = (Path(work).read_text("utf-8", "ignore") for work in works if Path(work).is_file())
    return german if german.names and any(map(german.is_used_in, texts)) else Glossary()


def _write_form(
    form: TaskForm, solved: bool, works: Sequence[str], request: Request, language: Language
) -> None:
    """To `-o`, or to WORK, which must not hold a student's working already.

    A spreadsheet or a document gets just the first table, where the working is a series of tables.
    """
    path = request.output or (Path(works[0]) if works else None)
    if path and path.is_file():
        raise InputError(say.EXISTS(), Place(str(path)))
    ending, table = path.suffix.lower() if path else "", None if solved else form.first_table
    if ending in ("", ".txt", ".md") and request.format in (None, "text", "markdown"):
        Destination("text", path, language).write(form.text(language, solved))
    elif ending == ".csv" and table:
        rows = [[written(content(cell), language) for cell in row] for row in table.rows]
        Destination("text", path, language).write(csv_text(rows))
    else:
        destination = Destination.of(replace(request, output=path), language)
        if destination.format == "json":
            raise InputError(say.FORM_IS_TEXT())
        destination.show([table or Listing(form.text(language, solved))])
