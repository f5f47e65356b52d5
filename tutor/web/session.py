"""Answers the page. This runs in the browser's worker, and all that passes is JSON."""

import json
from base64 import b64decode
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from tutor.core.errors import InputError, Notice, Place, VerificationError
from tutor.core.message import Language
from tutor.core.steps import Data, Result, Step
from tutor.document.blocks import Block, Paragraph
from tutor.document.explain import View, explain
from tutor.document.text import Text
from tutor.files.options import AS_WRITTEN
from tutor.files.output import write_file
from tutor.files.text import decode
from tutor.files.workbooks import is_workbook
from tutor.library import catalog
from tutor.render.formats import ENDINGS, render
from tutor.render.html import Writer
from tutor.render.page import Page
from tutor.render.plain import Plain
from tutor.teaching.marking import TaskForm
from tutor.teaching.noted_options import with_noted
from tutor.teaching.tasks import posed_task, refuse_unused
from tutor.teaching.working import document_blocks
from tutor.web import messages as say
from tutor.web.practice import Practice
from tutor.web.request import Request, source_of

_MOST_CELLS = 100_000  # of all steps on the page together
_MOST_STEPS = 1_000
_MOST_WARNINGS = 10


class Session:
    def __init__(self) -> None:
        self._practice: Practice | None = None

    def answer(self, message: str) -> str:
        """`message` holds the `action`, its arguments and the fields of a `Request`."""
        arguments = json.loads(message)
        action, request = arguments.pop("action"), Request(**arguments.pop("request"))
        actions: dict[str, Callable[..., Data]] = {
            "follow": self._follow,
            "practise": self._practise,
            "form": _form,
            "mark": _mark,
            "download": self._download,
        }
        reply: dict[str, Any] = {}
        try:
            if action == "open":
                return json.dumps(_opened(request, **arguments))
            reply |= _about_the_problem(request, marking=action in ("form", "mark"))
            reply |= actions[action](request, **arguments)
        except InputError as error:
            reply["error"] = _notice(Notice(error.message, error.place), request.language)
        except VerificationError as error:
            reply["error"] = _notice(Notice(say.NOT_VERIFIED(fault=str(error))), request.language)
        except (MemoryError, RecursionError):
            reply["error"] = _notice(Notice(say.TOO_LARGE()), request.language)
        return json.dumps(reply)

    def _follow(self, request: Request) -> Data:
        return {"html": Writer(Page(request.language)).sections(_working(request))}

    def _practise(self, request: Request, lines: Sequence[str]) -> Data:
        return self._practised(request, lines).state()

    def _practised(self, request: Request, lines: Sequence[str]) -> Practice:
        practice, self._practice = self._practice, None  # one that has raised cannot go on
        if practice is None or not practice.leads_to(request, lines):
            practice = Practice(request)
        practice.go_through(lines)
        self._practice = practice
        return practice

    def _download(self, request: Request, format: str, lines: Sequence[str] | None = None) -> Data:
        """With `lines`, the student's own way as far as it goes."""
        task = request.task
        steps = task.steps() if lines is None else self._practised(request, lines).dialogue.steps
        blocks = document_blocks(task, steps, request.view)
        document = render(blocks, format, Page(request.language, request.stem))
        return {"name": request.stem + ENDINGS[format], "content": document.content}


def _task_form(request: Request) -> tuple[Text, TaskForm]:
    """As in `check`, options that the problem's first comments note count too."""
    problem, name, given = request.problem, request.command, request.run_options
    with TemporaryDirectory() as folder:
        path = Path(folder, "problem")
        write_file(path, request.text)
        options = with_noted(path, AS_WRITTEN, given)[1]
    refuse_unused(name, problem, options, given.settings)
    wording = posed_task(name, problem, options, request.view)[0]
    return wording, TaskForm(problem, name, options, request.view)


def _form(request: Request) -> Data:
    wording, form = _task_form(request)
    task = form.task
    statement = explain([task.topic.statement(task.problem)], task.viewed(request.view))
    blocks = [*statement, Paragraph(wording)]
    html = Writer(Page(request.language)).sections(blocks)
    return {"html": html, "form": form.text(request.language)}


def _mark(request: Request, work: str) -> Data:
    form = _task_form(request)[1]
    try:
        marking = form.mark(source_of("work", work))
    except InputError as error:
        return {"unreadable": _notice(Notice(error.message, error.place), request.language)}
    return {"html": Writer(Page(request.language)).sections(explain([marking], View()))}


def _opened(request: Request, content: str) -> Data:
    data = b64decode(content)
    if is_workbook(data, request.name):
        raise InputError(say.NO_WORKBOOKS(), Place(request.name))
    source = decode(data, request.name)
    return {"text": source.text, "warnings": _notices(source.warnings, request.language)}


def _about_the_problem(request: Request, marking: bool) -> Data:
    """What the page can offer for this problem, and the warnings about its text."""
    problem, plain = request.problem, Plain(request.language)
    topic = catalog.topic(problem.kind)
    methods = topic.methods_of(request.command)
    commands = topic.tasks() if marking else [name for name in topic.commands if name != "check"]
    return {
        "commands": ["solve", *commands],
        "methods": {name: plain(method.title()) for name, method in methods.items()},
        "warnings": _notices(problem.warnings, request.language),
    }


def _working(request: Request) -> Iterator[Block]:
    """Of a very long run, the beginning and the result."""
    task, view = request.task, request.task.viewed(request.view)
    most = min(_MOST_STEPS, _MOST_CELLS // max(task.topic.cells(task.problem), 1))
    steps: list[Step] = []
    left_out = 0
    for step in task.steps():
        if len(steps) < most or isinstance(step, Result):
            steps.append(step)
        else:
            left_out += 1
    if not left_out:
        yield from document_blocks(task, steps, view)
        return
    yield from explain(steps[:-1], view)
    yield Paragraph(say.LEFT_OUT(count=left_out), "note")
    yield from explain(steps[-1:], view)


def _notices(notices: Iterable[Notice], language: Language) -> list[Data]:
    return [_notice(notice, language) for notice in list(notices)[:_MOST_WARNINGS]]


def _notice(notice: Notice, language: Language) -> Data:
    place = notice.place or Place("")
    return {
        "html": Writer(Page(language)).text(notice.message),
        "file": place.file,
        "line": place.line,
        "column": place.column,
        "text": place.text,
    }
