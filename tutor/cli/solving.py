"""The body of every command that works a problem and shows it."""

import sys
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import NoReturn

import typer

from tutor.cli import messages as say
from tutor.cli.deadline import Deadline, OutOfTime
from tutor.cli.output import Destination, protect, session
from tutor.cli.parameters import Request
from tutor.cli.reporting import Progress, warn
from tutor.core.errors import InputError, Notice, Place
from tutor.core.limits import Budget
from tutor.core.message import Language
from tutor.core.steps import Result, Step
from tutor.document.explain import View, explain
from tutor.library import catalog
from tutor.library.loading import glossary_for, load
from tutor.library.running import Task, prepare
from tutor.render.json import json_text
from tutor.teaching.working import document_blocks, summary

LIMIT = 3
_READABLE_CELLS = 2_500


def task_for(file: str, request: Request, language: Language, view: View = View()) -> Task:
    protect(request.output, [file])
    glossary = glossary_for(file, "en" if is_for_programs(request) else language)
    problem = load(file, request.reading, glossary)
    warn(problem.warnings, language)
    task = prepare(problem, glossary.in_options(request.options), view)
    return replace(task, glossary=glossary)


def is_for_programs(request: Request) -> bool:
    """JSON and problem files do not depend on the language."""
    ending = request.output.suffix.lower() if request.output else ""
    target = request.options.text("to") or ""
    formats = (ending, f".{request.format}".lower(), "." + target.partition("-")[0])
    return any(name == ".json" or name in catalog.endings() for name in formats)


def work(file: str, request: Request) -> None:
    with session(request.lang, request.style) as settings:
        view = View(settings.layout.with_z_column() if request.z_column else settings.layout)
        interactive = request.interactive or request.drill
        deadline = Deadline(None if interactive else request.options.time_limit)
        try:
            with deadline.enforced():
                task = task_for(file, request, settings.language, view)
        except OutOfTime:
            _stop_unread(deadline, request, settings.language)
        if interactive:
            from tutor.cli.tutoring import tutor

            result = tutor(file, task, view, request, settings.language)
        else:
            shown = task.method.always_shown
            run = _Run(
                task,
                replace(request, steps=True) if shown else request,
                settings.language,
                deadline,
            )
            run.present(task.viewed(view), Path(file).stem if file != "-" else "lp-tutor")
            result = run.result
    if result and result.status == "limit":
        raise typer.Exit(LIMIT)


def _stop_unread(deadline: Deadline, request: Request, language: Language) -> NoReturn:
    result = deadline.result(request.reading.kind or "unknown", request.options.method)
    if request.output and request.output.suffix.lower() in catalog.endings():
        request = replace(request, output=None)  # there is no problem to save
    destination = Destination.of(request, language)
    if destination.format == "json":
        destination.write(json_text([result]))
    else:
        destination.show(explain([result], View()))
    raise typer.Exit(LIMIT)


class _Run:
    def __init__(
        self, task: Task, request: Request, language: Language, deadline: Deadline
    ) -> None:
        self.deadline = deadline
        self.task = task
        self.request = request
        self.language = language
        self.result: Result | None = None

    def steps(self) -> Iterator[Step]:
        """All steps with `--steps`, else only the result."""
        options, request = self.task.options, self.request
        streaming = request.steps and not request.output and sys.stdout.isatty()
        progress = Progress(self.language, wanted=not streaming)
        budget = Budget(options.limit, options.time_limit, progress, self.deadline.start)
        steps = self.task.steps(budget)
        return self._watched(self._in_time(steps) if options.time_limit else steps, progress)

    def _in_time(self, steps: Iterator[Step]) -> Iterator[Step]:
        try:
            while True:
                with self.deadline.enforced():
                    step = next(steps)
                yield step
                if isinstance(step, Result):
                    return
        except OutOfTime:
            yield self.deadline.result(self.task.problem.kind, self.task.options.method)

    def _watched(self, steps: Iterable[Step], progress: Progress) -> Iterator[Step]:
        try:
            for step in steps:
                if isinstance(step, Result):
                    self.result = step
                    progress.clear()
                if self.request.steps or step is self.result:
                    yield step
        finally:
            progress.clear()

    def present(self, view: View, title: str) -> None:
        output = self.request.output
        if output and output.suffix.lower() in catalog.endings() and not self.request.format:
            return self._save_problem(output, view)
        destination = Destination.of(self.request, self.language)
        if (
            self.request.steps
            and (cells := self.task.topic.cells(self.task.problem)) > _READABLE_CELLS
        ):
            warn([Notice(say.LONG_WORKING(cells=cells))], self.language)
        steps = _started(self.steps())
        if destination.format == "json":
            return destination.write(json_text(steps))
        if destination.format != "text" and self.request.steps:
            return destination.show(document_blocks(self.task, steps, view), title)
        # A result that is a file comes with no steps before it, so it is known by now.
        if destination.format == "text" and self.result and (text := self.result.as_file("")):
            return destination.write(text)
        opening = [] if self.request.steps else [summary(self.task)]
        return destination.show(chain(opening, explain(steps, view)), title)

    def _save_problem(self, path: Path, view: View) -> None:
        """`-o dual.lp` keeps the problem that the command made. Any working goes to the screen."""
        steps = list(self.steps())
        text = self.result.as_file(path.suffix.lower()) if self.result else None
        if text is None:
            raise InputError(say.MAKES_NO_PROBLEM(), Place(str(path)))
        destination = Destination("text", path, self.language)
        if len(steps) > 1:
            replace(destination, path=None).show(explain(steps, view))
        destination.write(text)


def _started(steps: Iterator[Step]) -> Iterator[Step]:
    """Run up to the first step now, so that a refusal comes before any output."""
    return chain([next(steps)], steps)
