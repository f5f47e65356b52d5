"""`-i` and `--drill`: connects the dialogue to the terminal and to files."""

import shlex
import sys
from collections.abc import Sequence
from pathlib import Path

from tutor.cli import messages as say
from tutor.cli.keyboard import keyboard
from tutor.cli.output import Destination, protect
from tutor.cli.parameters import Request
from tutor.cli.reporting import warn
from tutor.core.errors import InputError
from tutor.core.message import Language
from tutor.core.steps import Result, Step
from tutor.document.explain import View
from tutor.files.output import write_file
from tutor.library.running import Task
from tutor.render.json import json_text
from tutor.render.page import Page
from tutor.render.terminal.screen import Screen
from tutor.teaching.interactive.dialogue import Dialogue
from tutor.teaching.working import document_blocks, save_document


def tutor(file: str, task: Task, view: View, request: Request, language: Language) -> Result | None:
    _refuse_what_does_not_fit(file, request, language)
    task.check_path()

    def save(name: str, steps: Sequence[Step]) -> None:
        path = Path(name).expanduser()
        protect(path, [file])
        own = request if path == request.output else Request(request.options, output=path)
        destination = Destination.of(own, language)
        if destination.format == "json":
            write_file(path, map(task.glossary.back_in_json, json_text(steps)))
        else:
            page = Page(language, Path(file).stem, fragment=destination.fragment)
            blocks = document_blocks(task, steps, view)
            warn(save_document(path, blocks, destination.format, page), language)

    dialogue = Dialogue(
        task, view, language, save, lambda path: _replay(file, request, path), request.drill
    )
    screen = Screen(sys.stdout, language)
    keys = keyboard(screen)
    screen.show(dialogue.begin())
    while dialogue.prompt:
        screen.show(dialogue.reply(keys.read(dialogue.prompt.words)))
    if request.output:
        save(str(request.output), dialogue.steps)
    return dialogue.result


def _refuse_what_does_not_fit(file: str, request: Request, language: Language) -> None:
    if file == "-":
        raise InputError(say.NO_STDIN())
    if request.options.time_limit is not None:
        raise InputError(say.NOT_INTERACTIVE(option="--time-limit"))
    if not request.output and request.format not in (None, "text"):
        raise InputError(say.NOT_INTERACTIVE(option=f"--format {request.format}"))
    Destination.of(request, language)


def _replay(file: str, request: Request, path: str) -> str:
    options = request.options
    words = ["lp-tutor", options.command, file, "--steps"]
    if options.method != "auto":
        words += ["--method", options.method]
    words += request.reading.words()
    words += options.words()
    return shlex.join([*words, *(["--path", path] if path else [])])
